import { type Group, LOD, type Material, type Mesh } from "three";
import { GLTFLoader } from "three/addons/loaders/GLTFLoader.js";
import { expect, it } from "vitest";
import { exportDocument } from "../../src/index.js";
import { STREET } from "../write/street.js";

// Node cannot decode images, so this leaves them out.
it("shows one level and the vertex colours, and can be given the other levels as the docs say", async () => {
  const [{ data }] = await exportDocument(
    { buildings: STREET.buildings.slice(0, 1) },
    { target: "three", textures: false },
  );
  const { scene, parser } = await new GLTFLoader().parseAsync(data.buffer, "");
  const [finest, collider] = scene.children[0].children as [Group, Mesh];
  expect(scene.children[0].children.map(({ name }) => name)).toEqual(["Georgian_LOD0", "Georgian_collider"]);
  expect(finest.children[0]).toMatchObject({
    material: { vertexColors: true },
    geometry: { attributes: { uv1: { itemSize: 2 } } },
  });
  expect(collider.userData.collider).toBe("trimesh");
  const { opacity, alphaTest } = collider.material as Material;
  expect(opacity).toBeLessThan(alphaTest);

  const lod = new LOD().addLevel(finest, 0);
  for (const [i, id] of finest.userData.gltfExtensions.MSFT_lod.ids.entries()) {
    lod.addLevel(await parser.getDependency("node", id), 60 * (i + 1));
  }
  expect(lod.getObjectForDistance(200)!.name).toBe("Georgian_LOD2");
});
