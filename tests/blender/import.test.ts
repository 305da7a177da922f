import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { exportDocument, type ExportOptions, measureBuilding, parseDocument } from "../../src/index.js";
import { house, HOUSE_VOLUME } from "../mesh/inspect.js";
import { BLOCK_VOLUME, SITE } from "../write/files.js";
import { openInBlender } from "./blender.js";

const open = async (options: ExportOptions, input = SITE) => openInBlender(await exportDocument(input, options));

const HOUSE = {
  name: "House",
  min: [0, 0, 0],
  max: [10, 4, 5],
  volume: expect.closeTo(HOUSE_VOLUME, 2),
  materials: { roof: 1, wall: 1, floor: 0 },
};
const BLOCK = {
  name: "Block",
  min: [0, 30, 0],
  max: [20, 42, 6],
  volume: expect.closeTo(BLOCK_VOLUME, 2),
  materials: { roof_plaster_94928e: 1, wall_brick_b06040: 1, floor: 0 },
};
const BOTH = { min: [0, 0, 0], max: [20, 42, 6], volume: expect.closeTo(HOUSE_VOLUME + BLOCK_VOLUME, 2) };

it.each(["glb", "gltf"] as const)(
  "opens a .%s upright, in metres, with names, materials and attributes",
  async (format) => {
    expect(await open({ format })).toMatchObject([
      { ...HOUSE, properties: { "addr:street": "Pää", levels: 1 } },
      BLOCK,
    ]);
  },
);

it("opens a merged .glb", async () => {
  expect(await open({ merge: true })).toMatchObject([{ name: "tile_0_0", ...BOTH }]);
});

it("opens an OBJ with whole polygons, names and textured materials", async () => {
  const objects = await open({ fileName: "my site.obj" });
  expect(objects.sort((a, b) => a.faces - b.faces)).toMatchObject([{ ...HOUSE, faces: 9 }, BLOCK]);
});

it("opens an STL upright and in metres", async () => {
  expect(await open({ format: "stl" })).toMatchObject([BOTH]);
});

it.each(["glb", "obj"] as const)("keeps an awkward name in a .%s", async (format) => {
  const name = '="Töölö" <b>';
  expect(await open({ format }, { buildings: [house({ name })] })).toMatchObject([{ ...HOUSE, name }]);
});

it.each(["glb", "obj"] as const)("opens a building with parts from a .%s as one manifold object", async (format) => {
  const text = readFileSync(new URL("../document/version-1-parts.roof.json", import.meta.url), "utf8");
  const [joined] = parseDocument(text).buildings;
  expect(await open({ format }, { buildings: [joined] })).toMatchObject([
    { nonManifoldEdges: 0, volume: expect.closeTo(measureBuilding(joined).volume, 1) },
  ]);
});
