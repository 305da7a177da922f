import * as THREE from "three";
import { beforeEach, describe, expect, it, vi } from "vitest";
import { MATERIAL_ROLES } from "../../src/document/vocabulary.js";
import type { MeshMaterial, OwnMaps } from "../../src/mesh/types.js";
import { MeshView } from "../../src/three/mesh-view.js";
import { panels } from "./panels.js";

const decode = vi.fn(async (file: Blob) => {
  if (file.size < 2) throw new DOMException("The source image could not be decoded.");
  return { width: 4, height: 4 };
});
vi.stubGlobal("createImageBitmap", decode);
beforeEach(() => void decode.mockClear());

const BRICK: MeshMaterial = { role: "wall", texture: "brick", colour: "#c9947f", pbr: true };
const OWN: OwnMaps = { roughness: 0.5, metalness: 1, size: [2, 4] };
const image = (key: string, length: number) =>
  ({ key, mediaType: "image/png", bytes: new Uint8Array(length) }) as const;

describe("MeshView", () => {
  it("gives a PBR set's maps their scale and colour space", async () => {
    const view = new MeshView();
    await view.show(panels([BRICK]));
    const { map, normalMap, roughnessMap, metalnessMap } = view.material[0];
    expect([map, normalMap, roughnessMap].map((each) => [each!.name, each!.colorSpace, each!.repeat.x])).toEqual([
      ["brick-colour", THREE.SRGBColorSpace, 1 / 2.25],
      ["brick-normal", THREE.NoColorSpace, 1 / 2.25],
      ["brick-roughness", THREE.NoColorSpace, 1 / 2.25],
    ]);
    expect(metalnessMap).toBeNull();
    view.dispose();
  });

  it("draws a user's maps at their size, with their metalness", async () => {
    const view = new MeshView();
    await view.show(panels([{ ...BRICK, own: { ...OWN, roughnessMap: image("a", 9) } }]));
    expect(view.material[0]).toMatchObject({ map: null, roughness: 0.5, metalness: 1 });
    expect(view.material[0].metalnessMap!.repeat.toArray()).toEqual([0.5, 0.25]);
  });

  it("decodes an image once for all its users, and forgets it with the last", async () => {
    const [first, second] = [new MeshView(), new MeshView()];
    await Promise.all([first.show(panels([BRICK, { ...BRICK, role: "gable" }])), second.show(panels([BRICK]))]);
    first.dispose();
    await first.show(panels([BRICK]));
    expect(decode).toHaveBeenCalledTimes(3);
    for (const view of [first, second]) view.dispose();
    await first.show(panels([BRICK]));
    expect(decode).toHaveBeenCalledTimes(6);
    first.dispose();
  });

  it("keeps a material through a change of colour, and frees it and its maps on a change of surface", async () => {
    const view = new MeshView();
    await view.show(panels([BRICK]));
    const [material] = view.material;
    const freed = vi.fn();
    material.addEventListener("dispose", freed);
    for (const map of [material.map, material.normalMap, material.roughnessMap])
      map!.addEventListener("dispose", freed);
    await view.show(panels([{ ...BRICK, colour: "#ffffff" }]));
    expect([view.material[0] === material, freed.mock.calls.length]).toEqual([true, 0]);
    await view.show(panels([{ role: "wall", texture: "brick", colour: "#ffffff" }]));
    expect([view.material[0].normalMap, freed.mock.calls.length]).toEqual([null, 4]);
  });

  it("says which image is broken, and tries it again with the next mesh", async () => {
    const view = new MeshView();
    const own = (length: number) => ({ ...OWN, colour: image("sound", 9), normal: image("broken", length) });
    await expect(view.show(panels([{ ...BRICK, own: own(1) }]))).rejects.toThrow(
      'The normal map of the "wall" material did not load: it is not a readable PNG file',
    );
    await view.show(panels([{ ...BRICK, own: own(9) }]));
    expect(view.material[0].normalMap!.name).toBe("own-broken");
  });

  it("keeps a material for each role of one building, and has one for each surface of a district", async () => {
    const view = new MeshView();
    await view.show(panels(MATERIAL_ROLES.map((role) => ({ ...BRICK, role }))));
    expect(view.material.map(({ name }) => name)).toEqual(MATERIAL_ROLES);

    const classic: MeshMaterial = { role: "wall", texture: "brick", colour: "#808080" };
    await view.show(panels([BRICK, BRICK, BRICK, classic, classic, BRICK, BRICK]));
    expect(view.material.map(({ map }) => map!.name)).toEqual(["brick-colour", "brick"]);
    expect(view.geometry.groups.map(({ count, materialIndex }) => [count / 6, materialIndex])).toEqual([
      [3, 0],
      [2, 1],
      [2, 0],
    ]);
  });

  it("loads nothing for the plain and white looks, and keeps plain bricks as dark as textured ones", async () => {
    const view = new MeshView();
    const mesh = panels([BRICK, { ...BRICK, own: { ...OWN, colour: image("b", 9) } }]);
    await view.show(mesh, "plain");
    expect(view.material[0].color.g).toBeLessThan(0.6 * new THREE.Color(BRICK.colour).g);
    await view.show(mesh, "white");
    expect(view.material.map(({ color }) => color.getHexString())).toEqual(["f2f0ec", "f2f0ec"]);
    expect(decode).not.toHaveBeenCalled();
  });
});
