import { decode } from "fast-png";
import { describe, expect, it } from "vitest";
import { addScaled, cross, dot, subtract, unit, type Vector } from "../../src/geometry/vector3.js";
import { vertexAt } from "../../src/geometry/vertices.js";
import { buildMesh, type DocumentInput, exportDocument, type ExportOptions } from "../../src/index.js";
import { tangentsOf } from "../../src/mesh/tangents.js";
import { house, inspect, openSides, volumeOf } from "../mesh/inspect.js";
import { rectangle } from "../plans/buildings.js";
import { exportText } from "./files.js";
import { complaints, readGltf, trianglesIn } from "./gltf-reader.js";
import { STREET, TWINS } from "./street.js";

const stone = (colour: string, x: number) =>
  house({ footprint: [rectangle(10, 4, x, 0)], materials: { wall: { texture: "stone", colour } } });
const STONE: DocumentInput = { buildings: [stone("#ff8040", 0), stone("#4080ff", 20)] };
const write = async (options: ExportOptions, input = STONE) => (await exportDocument(input, options))[0].data;

describe("glTF", () => {
  const settings = [{}, { format: "gltf" as const }, { merge: true, lods: true }, { merge: true, compress: true }];
  it.each(settings)("of styled houses with %j is valid and closed, with tangents for normal maps", async (options) => {
    const data = await write(options, TWINS);
    expect(await complaints(data)).toEqual([]);
    const meshes = (await readGltf(data)).listMeshes();
    expect(meshes.map(trianglesIn).flatMap(openSides)).toEqual([]);
    const primitives = meshes.flatMap((mesh) => mesh.listPrimitives());
    const mapped = primitives.map((primitive) => primitive.getMaterial()!.getNormalTexture() !== null);
    expect(mapped).toContain(true);
    expect(primitives.map((primitive) => primitive.getAttribute("TANGENT") !== null)).toEqual(mapped);
  });

  it("holds each image once, and scales only the classic ones in the material", async () => {
    const root = await readGltf(await write({}));
    expect(root.listTextures().map((image) => `${image.getName()} ${image.getMimeType()}`)).toEqual([
      "tile image/png",
      ...["colour", "roughness", "normal"].map((map) => `stone-${map} image/jpeg`),
    ]);
    const [roof, wall] = root.listMeshes()[0].listPrimitives();
    const transforms = [roof, wall].map((part) => part.getMaterial()!.getBaseColorTextureInfo()!.listExtensions());
    expect(transforms.map(({ length }) => length)).toEqual([1, 0]);
    const [left, right] = [0, 1].map((i) => wall.getAttribute("TEXCOORD_0")!.getElement(i, []));
    const [from, to] = [0, 1].map((i) => wall.getAttribute("POSITION")!.getElement(i, [0, 0, 0]));
    const metres = Math.hypot(...subtract(to, from));
    expect(metres / Math.hypot(right[0] - left[0], right[1] - left[1])).toBeCloseTo(2.4, 4);
  });

  it("has neither maps nor tangents without textures", async () => {
    const root = await readGltf(await write({ textures: false }));
    expect(root.listTextures()).toEqual([]);
    const wall = root.listMeshes()[0].listPrimitives()[1];
    expect([wall.getAttribute("TANGENT"), wall.getMaterial()!.getRoughnessFactor()]).toEqual([null, 0.85]);
  });
});

it.each([1, -1])("points tangents along u, and bitangents up the wall (u times %i)", (mirror) => {
  const mesh = buildMesh(stone("#ffffff", 0));
  mesh.uvs = mesh.uvs.map((value, i) => (i % 2 === 0 ? mirror * value : value));
  const group = mesh.groups.find(({ material }) => material.role === "wall")!;
  const tangents = tangentsOf(mesh, group);
  for (let i = 0; i < group.vertexCount; i++) {
    const normal = vertexAt(mesh.normals, group.firstVertex + i);
    const tangent: Vector = [tangents[4 * i], tangents[4 * i + 1], tangents[4 * i + 2]];
    const toTheRight = unit(cross([0, 1, 0], normal));
    expect(dot(tangent, toTheRight)).toBeCloseTo(mirror, 5);
    expect(addScaled([0, 0, 0], cross(normal, tangent), tangents[4 * i + 3])[1]).toBeCloseTo(1, 5);
  }
});

describe("OBJ", () => {
  it("writes a styled building as closed triangles on shared vertices", async () => {
    const building = STREET.buildings[2];
    const lines = (await exportText({ buildings: [building] }, { format: "obj", textures: false })).split("\n");
    const fields = (kind: string) =>
      lines.filter((line) => line.startsWith(`${kind} `)).map((line) => line.split(" ").slice(1));
    const positions = fields("v").flat().map(Number);
    const faces = fields("f").map((corners) => corners.map((corner) => parseInt(corner) - 1));
    expect(openSides(faces)).toEqual([]);
    const { triangles } = inspect({ positions: Float32Array.from(positions), indices: Uint32Array.from(faces.flat()) });
    expect(volumeOf(triangles)).toBeCloseTo(inspect(buildMesh(building)).volume, 1);
  });

  it("paints each colour into a copy of the colour map, and shares the other maps", async () => {
    const [, mtl, ...images] = await exportDocument(STONE, { fileName: "a.obj" });
    const named = Buffer.from(mtl.data)
      .toString()
      .match(/a-stone\S+/g)!;
    const files = images.filter(({ name }) => name.includes("stone"));
    expect(files.map(({ name }) => name)).toEqual([...new Set(named)]);
    expect([...new Set(named)]).toEqual([
      "a-stone-colour-ff8040.png",
      "a-stone-normal.jpg",
      "a-stone-roughness.jpg",
      "a-stone-colour-4080ff.png",
    ]);
    const { data, palette } = decode(files[0].data);
    const [red, , blue] = [0, 1, 2].map(
      (k) => (data as Uint8Array).reduce((sum, entry) => sum + palette![entry][k], 0) / data.length,
    );
    expect(red).toBeGreaterThan(150);
    expect(blue / red).toBeCloseTo(0.25, 1);
  });
});

it.each(["cityjson", "svg", "dxf"] as const)("%s shows the bare solid, whatever covers it", async (format) => {
  const plain = house({ roof: { shape: "gabled" } });
  const dressed = {
    ...plain,
    facade: {},
    materials: { wall: { texture: "rubble" }, frame: { texture: "wood" } },
  } as const;
  expect(buildMesh(dressed).indices.length).toBeGreaterThan(5 * buildMesh(plain).indices.length);
  expect(await exportText({ buildings: [dressed] }, { format })).toBe(
    await exportText({ buildings: [plain] }, { format }),
  );
});
