import { getBounds } from "@gltf-transform/core";
import { Box3 } from "three";
import { expect, test } from "vitest";
import { TARGETS } from "../../src/formats/write/targets.js";
import { exportDocument, placeOnTerrain } from "../../src/index.js";
import { createBuildingObject } from "../../src/three/index.js";
import { folderWith } from "../cli/terminal.js";
import { rectangle } from "../plans/buildings.js";
import { cityJsonFaults } from "../write/cityjson-rules.js";
import { complaints, readGltf } from "../write/gltf-reader.js";
import { asciiGrid, collectionOf, EAST, featureOn, gridFile, hill, NORTH } from "./hill.js";

/** On the hill, its foot is at 300 m and its floor at 302 m. */
const HOUSE = { name: "House", footprint: [rectangle(10, 5)], wallHeight: 6, roof: { shape: "flat" as const } };
const placedHouse = (more = {}, options = {}, heightAt = hill) =>
  placeOnTerrain({ document: { buildings: [{ ...HOUSE, ...more }] } }, asciiGrid(heightAt), options);
const spanOf = (heights: number[]) =>
  [Math.min(...heights), Math.max(...heights)].map((height) => Number(height.toFixed(2)));

/** Every point of a file, as east, north and up from the document's origin. */
const POINTS: Record<string, (data: Buffer) => number[][]> = {
  obj: (data) => [...data.toString().matchAll(/^v (\S+) (\S+) (\S+)/gm)].map(([, x, y, z]) => [+x, -z, +y]),
  stl: (data) =>
    Array.from({ length: 3 * data.readUInt32LE(80) }, (_, i) =>
      [0, 4, 8].map((at) => data.readFloatLE(96 + 50 * Math.floor(i / 3) + 12 * (i % 3) + at)),
    ),
  cityjson: (data) => JSON.parse(data.toString()).vertices.map((steps) => steps.map((step) => step / 1000)),
};

test.each(Object.keys(POINTS))("%s has the building and the ground at their heights", async (format) => {
  for (const more of [{}, { facade: { door: false } }]) {
    const { document, ground } = await placedHouse(more, { mesh: 200 });
    const [bare, whole] = await Promise.all(
      [{}, { ground }].map((options) => exportDocument(document, { format, ...options })),
    );
    const [own, all] = [bare, whole].map(([{ data }]) => POINTS[format](Buffer.from(data)));
    expect(spanOf(own.map(([, , z]) => z))).toEqual([300, 308]);
    expect(all.length).toBeGreaterThan(own.length + 80);
    for (const [x, y, z] of all.slice(own.length)) expect(z).toBeCloseTo(hill(x, y), 2);
    if (format === "cityjson") expect(cityJsonFaults(JSON.parse(Buffer.from(bare[0].data).toString()))).toEqual([]);
  }
});

test.each([
  {},
  { lods: true },
  { merge: true, compress: true },
  ...TARGETS.flatMap((target) => [{ target }, { target, merge: true }]),
])("glTF with %j has every level, piece and collider in its place", async (options) => {
  const { document, ground } = await placedHouse({ facade: { door: false } }, { mesh: 200 });
  const [{ data }] = await exportDocument(document, { ...options, ground, textures: false });
  if (!("compress" in options)) expect(await complaints(data)).toEqual([]);
  const [building, terrain] = (await readGltf(data)).listScenes()[0].listChildren();
  building.traverse((node) => {
    if (!node.getMesh() || node.getScale()[0] < 1 || node.getExtension("EXT_mesh_gpu_instancing")) return;
    const { min, max } = getBounds(node);
    if (/piece/.test(node.getName())) expect(min[1] > 302 && max[1] < 308).toBe(true);
    else expect(spanOf([min[1], max[1]]), node.getName()).toEqual([300, 308]);
  });
  expect(getBounds(terrain).min[1]).toBeCloseTo(hill(-30, -30), 1);
  expect(getBounds(terrain).max[1]).toBeCloseTo(hill(40, 35), 1);
});

test("a three.js object stands at its level", async () => {
  const object = createBuildingObject((await placedHouse()).document.buildings[0], { look: "plain" });
  const { min, max } = new Box3().setFromObject(object);
  expect(spanOf([min.y, max.y])).toEqual([300, 308]);
});

test("the ground keeps to its cap, faces up, and leaves out cells without data", async () => {
  for (const mesh of [2, 9, 500]) {
    const { indices, normals } = (await placedHouse({}, { mesh })).ground!;
    expect(indices.length / 3).toSatisfy((count) => count <= mesh && count > mesh / 2);
    expect(normals[0] / normals[1]).toBeCloseTo(-0.12, 3);
    expect(normals[2] / normals[1]).toBeCloseTo(0.16, 3);
  }
  const { positions, origin } = (await placedHouse({}, { mesh: true }, (x, y) => (x > 20 ? NaN : hill(x, y)))).ground!;
  expect(spanOf([...positions.filter((_, i) => i % 3 === 0)].map((x) => x + origin[0]))).toEqual([-30, 18]);
  await expect(placedHouse({}, { mesh: 1 })).rejects.toMatchObject({ code: "invalid-option" });
});

const PLANS = collectionOf([featureOn(rectangle(10, 5), { id: "house" }, true)]);

test("build and measure take a terrain, and its .prj", async () => {
  const { run, json, read } = folderWith({
    "a.geojson": PLANS,
    "hill.asc": gridFile("utm33.asc"),
    "HILL.PRJ": gridFile("utm33.prj"),
  });
  expect(await run("build a.geojson --terrain hill.asc -o a.roof.json")).toMatchObject({ status: 0 });
  expect(json("a.roof.json").buildings[0].ground.level).toBeCloseTo(302, 2);
  expect((await run("measure a.geojson --terrain hill.asc --json")).stdout).toMatch(/"groundLevel": ?30(2|1.99)/);
  await run("build a.geojson --terrain hill.asc -o direct.glb");
  await run("build a.roof.json -o saved.glb");
  expect(read("saved.glb").equals(read("direct.glb"))).toBe(true);
  await run("build a.geojson --terrain hill.asc --terrain-triangles 50 -o ground.glb");
  expect((await readGltf(read("ground.glb"))).listNodes().map((node) => node.getName())).toEqual(["house", "Ground"]);
  await run("build a.geojson --terrain hill.asc --terrain-mesh -o ground.obj");
  expect(read("ground.obj").toString()).toContain("\no Ground\n");
});

test.each([
  ["--terrain none.tif -o a.glb", /none.tif/],
  ["--terrain a.geojson -o a.glb", /a.geojson: it is neither/],
  ["--terrain-mesh -o a.glb", /need --terrain/],
  ["--terrain hill.tif --terrain-crs nowhere -o a.glb", /set --terrain-crs/],
  ["--terrain hill.tif -o a.glb --report hill.tif", /written over/],
])("build %s fails, and says why", async (words, message) => {
  const { run, list } = folderWith({ "a.geojson": PLANS, "hill.tif": gridFile("strips.tif") });
  const { status, stderr } = await run(`build a.geojson ${words}`);
  expect([status > 0, stderr]).toEqual([true, expect.stringMatching(message)]);
  expect(list()).toEqual(["a.geojson", "hill.tif"]);
});

test("a streamed file stands on the terrain, and parts share a level from one end of it to the other", async () => {
  const filler = { note: "x".repeat(6000), building: "house" };
  const features = [
    featureOn(rectangle(20, 10, 0, -30), { name: "outline", building: "yes" }),
    ...Array.from({ length: 300 }, (_, i) =>
      featureOn(rectangle(10, 5, 15 * (i % 20), 15 * Math.floor(i / 20)), { ...filler, name: `h${i}` }),
    ),
    featureOn(rectangle(5, 5, 0, -30), { name: "part", "building:part": "yes", height: 20 }),
  ];
  const grid = asciiGrid((x, y) => hill(x - EAST, y - NORTH), { from: [EAST - 100, NORTH - 100], cell: 10 });
  const { run, read } = folderWith({
    "a.geojsonl": features.map((each) => JSON.stringify(each)).join("\n"),
    "hill.asc": grid,
  });
  expect(
    await run("build a.geojsonl --crs EPSG:32632 --terrain hill.asc --terrain-triangles 99 -o a.glb"),
  ).toMatchObject({ status: 0 });
  const levels = new Map(
    (await readGltf(read("a.glb"))).listNodes().map((node) => [node.getName(), node.getTranslation()[1]]),
  );
  expect(levels.size).toBe(303);
  expect(levels.get("part")).toBeCloseTo(hill(20, -20), 2);
  expect(levels.get("h299")).toBeCloseTo(hill(295, 215), 2);
});
