import type { Node } from "@gltf-transform/core";
import type { InstancedMesh } from "@gltf-transform/extensions";
import { Matrix4, Quaternion, Vector3 } from "three";
import { describe, expect, it } from "vitest";
import { encodeGltfPart } from "../../src/formats/write/gltf-part.js";
import { GltfAssembler } from "../../src/formats/write/gltf.js";
import { TARGETS } from "../../src/formats/write/targets.js";
import {
  buildMesh,
  createDocument,
  type DocumentInput,
  exportDocument,
  type ExportOptions,
  type Target,
} from "../../src/index.js";
import { modelOf } from "../../src/mesh/detail.js";
import { house, inspect, openSides, volumeOf } from "../mesh/inspect.js";
import { complaints, readGltf, trianglesIn } from "./gltf-reader.js";
import { TWINS, variedHouses } from "./street.js";

const write = async (options: ExportOptions, input: DocumentInput = TWINS) =>
  (await exportDocument(input, options))[0].data;
const jsonOf = (data: Uint8Array) =>
  JSON.parse(Buffer.from(data).toString("utf8", 20, 20 + Buffer.from(data).readUInt32LE(12)));
const isFinest = (node: Node) => !/_LOD[12]$|_collider|^UCX_/.test(node.getName());

function placesOf(node: Node): Matrix4[] {
  const world = new Matrix4().fromArray(node.getWorldMatrix());
  const instances = node.getExtension<InstancedMesh>("EXT_mesh_gpu_instancing");
  if (!instances) return [world];
  const [translations, rotations] = ["TRANSLATION", "ROTATION"].map((name) => instances.getAttribute(name)!);
  return Array.from({ length: translations.getCount() }, (_, i) => {
    const [at, turn] = [new Vector3(...translations.getElement(i, [])), new Quaternion(...rotations.getElement(i, []))];
    return world.clone().multiply(new Matrix4().compose(at, turn, new Vector3(1, 1, 1)));
  });
}

/** Changes if any piece is missing, moved or turned. */
const spread = (corners: Vector3[]) => corners.reduce((sum, corner) => sum + corner.lengthSq(), 0) / corners.length;

const WHOLE = TWINS.buildings.flatMap((building) => {
  const mesh = buildMesh(building);
  return inspect(mesh)
    .triangles.flat()
    .map((corner) => new Vector3(...corner).add(new Vector3(...mesh.origin)));
});

describe.each(TARGETS)("for %s", (target) => {
  it.each([{}, { merge: true }])("two houses with %j are valid, closed and all there", async (options) => {
    const data = await write({ target, ...options });
    expect(await complaints(data)).toEqual([]);
    expect(JSON.stringify(jsonOf(data))).not.toContain("KHR_texture_transform");
    const root = await readGltf(data);
    for (const triangles of root.listMeshes().map(trianglesIn)) {
      expect(openSides(triangles)).toEqual([]);
      expect(volumeOf(triangles)).toBeGreaterThan(0);
    }
    const drawn = root.listNodes().filter((node) => node.getMesh() && isFinest(node));
    const corners = drawn.flatMap((node) => {
      const own = trianglesIn(node.getMesh()!).flat();
      return placesOf(node).flatMap((place) => own.map((corner) => new Vector3(...corner).applyMatrix4(place)));
    });
    expect(corners.length / WHOLE.length).toBeCloseTo(1, 3);
    expect(spread(corners) / spread(WHOLE)).toBeCloseTo(1, 3);
  });
});

// The other targets have the materials of one of these, or fewer.
it.each(["unity", "unreal"] as const)(
  "ten varied half-timbered houses use at most 12 materials for %s",
  async (target) => {
    const houses = variedHouses("half-timbered", 10);
    const root = await readGltf(await write({ target, textures: false }, houses));
    expect(root.listMaterials().length).toBeLessThanOrEqual(12);
    const primitives = root.listMeshes().flatMap((mesh) => mesh.listPrimitives());
    const colours = primitives.map((primitive) => String(primitive.getAttribute("COLOR_0")?.getElement(0, [])));
    expect(new Set(colours).size).toBeGreaterThan(12);
  },
);

/** The scene's nodes, a name for each, with those that are only listed as levels in brackets. */
async function outline(options: ExportOptions, buildings = [house()]): Promise<string[]> {
  const { scenes, nodes } = jsonOf(await write(options, { buildings }));
  const namesOf = (index: number): string[] => {
    const { name, scale, children = [], extensions } = nodes[index];
    const listed = (extensions?.MSFT_lod.ids ?? []).map((id: number) => `(${nodes[id].name})`);
    return [scale ? `${name} x${scale[0]}` : name, ...listed, ...children.flatMap(namesOf)];
  };
  return scenes[0].nodes.flatMap(namesOf);
}

it.each<[ExportOptions, string]>([
  [{ target: "blender" }, "House, House_LOD0, House_LOD1 x0, House_LOD2 x0, House_collider x0"],
  [{ target: "godot" }, "House, House_collider-colonly"],
  [{ target: "godot", lods: true }, "House, House_LOD0, (House_LOD1), (House_LOD2), House_collider-colonly"],
  [{ target: "unity" }, "House, House_LOD0, House_LOD1, House_LOD2, House_collider"],
  [{ target: "unity", detail: "high" }, "House, House_collider"],
  [{ target: "unreal" }, "SM_House, SM_House_LOD0, (SM_House_LOD1), (SM_House_LOD2), UCX_SM_House_LOD0_00"],
  [{ target: "unreal", lods: false, merge: true }, "SM_tile_0_0, UCX_SM_tile_0_0_00"],
  [{ target: "three" }, "House, House_LOD0, (House_LOD1), (House_LOD2), House_collider"],
])("names its nodes with %j", async (options, names) => {
  expect((await outline(options)).join(", ")).toBe(names);
});

it.each<[Target, string[], string[]]>([
  [
    "godot",
    ["a-col", "b_NoImp.001", "c$rigid d", "e_col!", "my_college"],
    ["a col", "b NoImp.001", "c rigid d", "e col!", "my_college"],
  ],
  ["unreal", ["UCX_Inn", "Inn", "Inn 00", "inn"], ["SM_UCX_Inn", "SM_Inn", "SM_Inn-00", "SM_inn_2"]],
  ["unity", ["Inn", "Inn_LOD1", "Inn_collider", "Inn", ""], ["Inn", "Inn-LOD1", "Inn-collider", "Inn_2", "Building"]],
  ["blender", ["ä".repeat(40), "ä".repeat(41)], ["ä".repeat(25), `${"ä".repeat(24)}_2`]],
])("keeps users' names from meaning anything to %s", async (target, names, expected) => {
  const { scenes, nodes } = jsonOf(await write({ target }, { buildings: names.map((name) => house({ name })) }));
  const roots = scenes[0].nodes.map((index: number) => nodes[index]);
  expect(roots.map(({ name }) => name)).toEqual(expected);
  expect(roots.map(({ name, extras }) => extras?.name ?? name)).toEqual(names);
});

it("shares pieces between buildings, even those that different threads encode", async () => {
  const options = { target: "godot" } as const;
  const assembler = new GltfAssembler(options);
  const parts = [];
  for (const building of createDocument(TWINS).buildings) {
    parts.push(structuredClone(await encodeGltfPart([modelOf(building)], options)));
    assembler.add(parts.at(-1)!);
  }
  const { head, tail } = await assembler.glbFrame();
  const data = Buffer.concat([head, ...parts.map(({ bytes }) => bytes), tail]);
  expect(await complaints(data)).toEqual([]);
  const [first, second] = (await readGltf(data))
    .getDefaultScene()!
    .listChildren()
    .map((node) =>
      node
        .listChildren()
        .filter(isFinest)
        .map((piece) => piece.getMesh()),
    );
  expect(new Set(first).size).toBeLessThan(first.length / 2);
  expect(second.filter((mesh) => first.includes(mesh)).length).toBeGreaterThan(first.length / 2);
});

it.each<[ExportOptions, RegExp]>([
  [{ target: "godot", format: "obj" }, /needs a .glb or .gltf/],
  [{ target: "quake" as Target }, /one of blender, godot, unity, unreal, three, not quake/],
])("refuses %j", async (options, message) => {
  await expect(write(options)).rejects.toMatchObject({
    code: "invalid-option",
    message: expect.stringMatching(message),
  });
});
