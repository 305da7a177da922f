import { act, createRoot, extend } from "@react-three/fiber";
import { StrictMode, type ReactNode } from "react";
import * as THREE from "three";
import { describe, expect, it, vi } from "vitest";
import { buildMesh } from "../../src/index.js";
import { mergeMeshes } from "../../src/mesh/merge.js";
import { createBuildingObject } from "../../src/three/index.js";
import { MeshView } from "../../src/three/mesh-view.js";
import { Building } from "../../src/three/react.js";
import { house } from "../mesh/inspect.js";

vi.stubGlobal("createImageBitmap", async () => ({ width: 512, height: 512 }));
vi.stubGlobal("IS_REACT_ACT_ENVIRONMENT", true);

/** With no edge left to slope, its roof is replaced by a flat one. */
const ALL_GABLES = house({ edges: [0, 1, 2, 3].map((edge) => ({ edge, kind: "gable" })) });

const viewIn = (object: THREE.Object3D) => object.getObjectByProperty("isMesh", true) as MeshView;

/** Follows what a view has held, and tells which of it has not been disposed of. */
function ledger() {
  const live = new Set<object>();
  const note = ({ geometry, material }: MeshView) => {
    for (const resource of [geometry, ...material, ...material.flatMap(({ map }) => map ?? [])]) {
      live.add(resource);
      (resource as THREE.Material).addEventListener("dispose", () => live.delete(resource));
    }
  };
  return { live, note };
}

describe("createBuildingObject", () => {
  it("stands where its footprint does, with a textured material for each role", async () => {
    const object = createBuildingObject(house());
    const { min, max } = new THREE.Box3().setFromObject(object);
    expect([object.name, min.toArray(), max.toArray()]).toEqual(["House", [0, 0, -4], [10, 5, 0]]);
    await object.ready;
    const finishes = viewIn(object).material.map(({ name, map }) => `${name} ${map?.name}`);
    expect(finishes).toEqual(["roof tile", "wall windows", "floor undefined"]);
  });

  it("tells of a replaced roof: to its listener, or else on the console", () => {
    const [onWarning, warn] = [vi.fn(), vi.spyOn(console, "warn").mockImplementation(() => {})];
    const object = createBuildingObject(ALL_GABLES, { onWarning });
    expect(object.warnings).toMatchObject([{ code: "shape-replaced" }]);
    expect([onWarning.mock.calls, warn.mock.calls]).toEqual([[object.warnings], []]);
    object.update(house());
    expect(object.warnings).toEqual([]);
    createBuildingObject(ALL_GABLES);
    expect(warn.mock.calls.join()).toContain("flat");
    warn.mockRestore();
  });

  it("frees all that it made, over any number of updates", async () => {
    const { live, note } = ledger();
    const object = createBuildingObject(house());
    for (const shape of ["hipped", "gabled", "flat", "mansard", "hipped"] as const) {
      object.update(house({ roof: { shape } }));
      await object.ready;
      note(viewIn(object));
    }
    expect(live.size).toBe(1 + 3 + 2);
    object.dispose();
    expect(live.size).toBe(0);
  });

  it("takes no texture once it is disposed of", async () => {
    const object = createBuildingObject(house());
    object.dispose();
    await object.ready;
    expect(viewIn(object).material.map(({ map }) => map)).toEqual([null, null, null]);
  });

  it("keeps its materials through a drag, and its last building through a refusal", () => {
    const object = createBuildingObject(house());
    const [roof] = viewIn(object).material;
    object.update(house({ wallHeight: 4 }));
    expect(() => object.update(house({ wallHeight: -1 }))).toThrow("wallHeight");
    expect(viewIn(object).material[0]).toBe(roof);
    expect(new THREE.Box3().setFromObject(object).max.y).toBe(6);
  });

  it("can be cloned", () => {
    const object = createBuildingObject(house());
    expect(viewIn(object.clone()).geometry).toBe(viewIn(object).geometry);
  });
});

it("draws a district of many colours with one call for each texture", async () => {
  const meshes = [1, 2, 3, 4, 5, 6].map((i) => buildMesh(house({ materials: { roof: { colour: `#${i}00000` } } })));
  const mesh = mergeMeshes(meshes, "district", [0, 0, 0]);
  const view = new MeshView();
  await view.show(mesh);
  const { groups, attributes } = view.geometry;
  expect(groups.map(({ count }) => count / 3)).toEqual([6 * 6, 6 * 8, 6 * 2]);
  expect(attributes.color.getX(0)).toBeCloseTo(new THREE.Color("#100000").r, 6);
});

it("<Building> rebuilds only when its contents change, tells of warnings once, and frees all on unmounting", async () => {
  extend({ Group: THREE.Group });
  const scene = new THREE.Scene();
  const root = createRoot({} as HTMLCanvasElement);
  const gl = { render() {}, setSize() {}, setPixelRatio() {} };
  await root.configure({ gl, scene, frameloop: "never", size: { width: 1, height: 1, top: 0, left: 0 } });
  const render = (content: ReactNode) => act(async () => root.render(<StrictMode>{content}</StrictMode>));
  const { live, note } = ledger();

  await render(<Building building={house()} position={[0, 1, 0]} />);
  const { geometry } = viewIn(scene);
  note(viewIn(scene));
  await render(<Building building={house()} position={[0, 2, 0]} />);
  expect(viewIn(scene).geometry).toBe(geometry);
  await render(<Building building={house({ wallHeight: 4 })} position={[0, 2, 0]} />);
  expect(new THREE.Box3().setFromObject(scene).max.y).toBe(8);
  note(viewIn(scene));

  const onWarning = vi.fn();
  await render(<Building building={ALL_GABLES} onWarning={onWarning} />);
  await render(<Building building={ALL_GABLES} onWarning={(warning) => onWarning(warning)} />);
  expect(onWarning.mock.calls).toMatchObject([[{ code: "shape-replaced" }]]);

  await render(null);
  expect([scene.children, live.size]).toEqual([[], 0]);
});
