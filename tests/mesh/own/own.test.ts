import { expect, test } from "vitest";
import { dot, unit, type Vector } from "../../../src/geometry/vector3.js";
import { ownMapsOf } from "../../../src/mesh/own/maps.js";
import { moduleOf, type ModuleSurface } from "../../../src/mesh/own/module.js";
import { trianglesOf, twiceArea, volumeOf } from "../inspect.js";
import { glb, JPEG, png, square, uri, WINDOW } from "./files.js";

const read = (bytes: Uint8Array) => moduleOf("m.glb", { "m.glb": uri(bytes) });
const rounded = (values: readonly number[]) => values.map((value) => Math.round(value * 1e4) / 1e4 + 0);
const areasOf = ({ positions, indices }: ModuleSurface) => trianglesOf(positions, indices).map(twiceArea).map(rounded);

test("a material's images are as high as their aspect makes them", () => {
  const assets = { photo: uri(JPEG), bumps: uri(png(4, 8)) };
  expect(ownMapsOf({ colour: "#ffffff", size: 2 }, assets)).toBeUndefined();
  const maps = ownMapsOf({ image: "photo", normalMap: "bumps", size: 3 }, assets)!;
  expect(maps).toMatchObject({ size: [3, 1.5], metalness: 0, normal: { mediaType: "image/png" } });
  expect(JPEG.equals(maps.colour!.bytes)).toBe(true);
  expect(ownMapsOf({ roughnessMap: "bumps" }, assets)).toMatchObject({ size: [1, 2], roughness: 1 });
  expect(() => ownMapsOf({ image: "toString" }, assets)).toThrow('"toString" is missing');
});

test("an asset is decoded once, even from a copy of the document, and its key follows its content", () => {
  const assets = { a: uri(png()), b: uri(png(4, 2, 129)), window: uri(WINDOW) };
  const [first, again] = [assets, structuredClone(assets)].map((each) => ownMapsOf({ image: "a" }, each)!.colour!);
  expect(again.bytes).toBe(first.bytes);
  expect(ownMapsOf({ image: "b" }, assets)!.colour!.key).not.toBe(first.key);
  expect(moduleOf("window", structuredClone(assets))).toBe(moduleOf("window", assets));
});

test("Blender's window keeps its place, and its mirrored and turned pieces face outwards", () => {
  const { min, max, surfaces } = read(WINDOW);
  expect([min, max].map(rounded)).toEqual([
    [-0.5, 1, -0.1],
    [0.5, 3, 0.1],
  ]);
  expect(volumeOf(trianglesOf(surfaces[0].positions, surfaces[0].indices))).toBeCloseTo(2 * 0.04 + 0.008, 6);
  for (const { positions, normals, indices } of surfaces) {
    const stated = trianglesOf(normals, indices).map(([normal]): Vector => normal);
    trianglesOf(positions, indices).forEach((each, i) => expect(dot(unit(twiceArea(each)), stated[i])).toBeCloseTo(1));
  }
});

test("Blender's materials come with their factors, images and mapping", () => {
  const [iron, pane] = read(WINDOW).surfaces;
  expect(iron.material).toMatchObject({ colour: "#bc0000", own: { roughness: 0.25, metalness: 1 } });
  expect(pane.material.own).toMatchObject({ metalness: 0, size: [1, 1], colour: { mediaType: "image/jpeg" } });
  for (let i = 0; i < 4; i++) {
    // The mapping node of window.py, in Blender's own UVs, where v runs up.
    const [u, v] = [pane.positions[3 * i] / 0.8 + 0.5, (pane.positions[3 * i + 1] - 1) / 2];
    expect(rounded(pane.uvs.slice(2 * i, 2 * i + 2))).toEqual(rounded([0.25 - 3 * v, 1 - (0.5 + 2 * u)]));
  }
});

test.each([
  ["a strip", {}],
  ["a fan with repeated corners", { mode: 6, indices: 1 }],
])("%s becomes triangles with normals", (_, primitive) => {
  const [surface] = read(square(primitive)).surfaces;
  expect(areasOf(surface)).toEqual(Array(2).fill([0, 0, 1]));
  expect(rounded(surface.normals)).toEqual(Array(6).fill([0, 0, 1]).flat());
});

test("a matrix that mirrors keeps the front in front", () => {
  const matrix = [-2, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 5, 0, 0, 1];
  const { min, surfaces } = read(square({}, { nodes: [{ mesh: 0, matrix }] }));
  expect([min, ...areasOf(surfaces[0])]).toEqual([[3, 0, 0], ...Array(2).fill([0, 0, 2])]);
});

test("interleaved, quantised, normalised and sparse numbers are read", () => {
  const accessors = [
    {
      ...{ bufferView: 0, componentType: 5122, count: 3, type: "VEC3" },
      sparse: { count: 1, indices: { bufferView: 1, componentType: 5121 }, values: { bufferView: 2 } },
    },
    { bufferView: 0, byteOffset: 8, componentType: 5123, normalized: true, count: 3, type: "VEC2" },
  ];
  const interleaved = new Int16Array([-4, 0, 0, 9, 0, 0, 4, 0, 0, 9, -1, 0, 7, 7, 7, 9, 0, 13107]);
  const bufferViews = [
    { buffer: 0, byteLength: 36, byteStride: 12 },
    { buffer: 0, byteOffset: 36, byteLength: 1 },
    { buffer: 0, byteOffset: 40, byteLength: 6 },
  ];
  const arrays = [interleaved, new Uint8Array([2]), new Int16Array([0, 6, 0])];
  const more = { bufferViews, extensionsRequired: ["KHR_mesh_quantization"] };
  const [{ positions, uvs }] = read(
    glb({ attributes: { POSITION: 0, TEXCOORD_0: 1 } }, accessors, arrays, more),
  ).surfaces;
  expect([positions, uvs]).toEqual([
    [-4, 0, 0, 4, 0, 0, 0, 6, 0],
    [0, 0, 1, 0, 0, 0.2],
  ]);
});

const chain = Array.from({ length: 70 }, (_, i) => (i < 69 ? { children: [i + 1] } : { mesh: 0 }));
const textured = { materials: [{ normalTexture: { index: 0 } }], textures: [{ source: 0 }] };
const accessor = { componentType: 5126, type: "VEC3" };

test.each([
  [square({}, { extensionsRequired: ["KHR_draco_mesh_compression"] }), /Draco; export it without compression/],
  [square({}, { buffers: [{ uri: "window.bin" }] }), /another file, "window.bin"; export it as one .glb/],
  [square({ material: 0 }, { ...textured, images: [{ uri: "oak.png" }] }), /another file, "oak.png"/],
  [square({ material: 0 }, { ...textured, images: [{ uri: uri(png().slice(0, 40)) }] }), /image that .* cut short/],
  [square({ mode: 1 }), /has no triangles/],
  [square({}, { scenes: [{ nodes: [0] }], nodes: [{ mesh: 0, children: [0] }] }), /node 0 is in a cycle/],
  [square({}, { nodes: chain }), /nested deeper than the limit of 64/],
  [square({}, { accessors: [{ ...accessor, count: 4e9 }] }), /more triangles than the limit of 50000/],
  [square({}, { accessors: [{ ...accessor, bufferView: 0, count: 5 }] }), /runs past the end/],
  [square({ material: 3 }), /it has no material 3/],
  [square({}, { nodes: [{ mesh: 0, scale: [1, "2", 1] }] }), /nodes.0.scale.1 is not valid/],
  [square({}, { nodes: [{ mesh: 0, scale: [1e300, 1, 1] }] }), /out of range/],
  [square({}, { nodes: [{ mesh: 0, rotation: [0.7071068, 0, 0, 0.7071068] }] }), /stand it upright/],
])("unreadable module %# is refused with its name and the cause", (bytes, message) => {
  expect(() => read(bytes)).toThrow(message);
  expect(() => read(bytes)).toThrow(/^"m.glb" /);
});

test("a module with any one byte changed is read, or refused with a DocumentError", () => {
  for (let at = 0; at < WINDOW.length; at += 7) {
    try {
      const { surfaces } = read(WINDOW.with(at, WINDOW[at] ^ 5));
      expect(surfaces.flatMap(({ positions }) => positions).every(Number.isFinite)).toBe(true);
    } catch (error) {
      expect(error.name, `byte ${at}: ${error}`).toBe("DocumentError");
    }
  }
});
