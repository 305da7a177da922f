import { expect, test } from "vitest";
import {
  buildMesh,
  buildSolid,
  catchments,
  createBuilding,
  measureBuilding,
  parseDocument,
  placeOnTerrain,
  readBuildings,
  serialiseDocument,
} from "../../src/index.js";
import { inferFromNeighbours } from "../../src/site/neighbours/infer.js";
import { rectangle } from "../plans/buildings.js";
import { asciiGrid, collectionOf, featureOn, gridFile, hill } from "./hill.js";

const HOUSE = { footprint: [rectangle(10, 5)], wallHeight: 6 };
const stand = async (buildings, heightAt = hill) => placeOnTerrain({ document: { buildings } }, asciiGrid(heightAt));
const standOne = async (building, heightAt = hill) => (await stand([building], heightAt)).document.buildings[0];
const heightsOf = ({ vertices, faces }, isMeant = (face) => Boolean(face)) =>
  faces.filter(isMeant).flatMap(({ loops }) => loops.flat().map((vertex) => vertices[3 * vertex + 2]));

test("quantities count from the floor, and only the volume gains the foundation", async () => {
  const [flat, raised] = [measureBuilding(HOUSE), measureBuilding(await standOne(HOUSE))];
  expect(raised).toMatchObject({ groundLevel: 302, floorArea: 100, footprintArea: 50, storeys: flat.storeys });
  expect(raised.height).toBeCloseTo(flat.height, 9);
  expect(raised.volume).toBeCloseTo(flat.volume + 50 * 2, 6);
  expect(raised.catchments[0].points[0][2]).toBeCloseTo(308, 9);
});

test("rain is traced at the right height on a roof that a chimney has notched", async () => {
  const solid = buildSolid(await standOne({ ...HOUSE, chimneys: [{ edge: 0, setback: 2.2 }] }));
  expect(catchments(solid).flatMap(({ points }) => points.map(([, , z]) => Math.round(z)))).toEqual(Array(8).fill(308));
});

test("a pit and a mound inside the plan count, and those in its courtyard do not", async () => {
  const bumps = (x: number, y: number) => (x === 7 && y === 9 ? 47 : x === 13 && y === 11 ? 51 : 50);
  expect((await standOne({ footprint: [rectangle(20, 20)] }, bumps)).ground).toMatchObject({ level: 51, depth: 4 });
  const { ground } = await standOne({ footprint: [rectangle(20, 20), rectangle(12, 12, 4, 4)] }, bumps);
  expect([ground!.level, ground!.depth]).toEqual([50, undefined]);
});

test("walls, posts and passages go down, and what starts above the ground does not", async () => {
  const parts = [
    { footprint: [rectangle(4, 5, 10)], baseHeight: 3, wallHeight: 2, roof: { shape: "flat" } },
    { footprint: [rectangle(4, 4, -6)], wallHeight: 2.5, roofOnly: true, posts: true },
    { footprint: [rectangle(2, 7, 4, -1)], wallHeight: 2.5, roof: { shape: "flat" }, cut: true },
  ];
  const building = await standOne({ ...HOUSE, parts });
  const solid = buildSolid(building);
  const lowestOf = (isMeant) => Math.min(...heightsOf(solid, isMeant));
  expect(building.ground!.level).toBeCloseTo(hill(14, 5), 3);
  expect(lowestOf(({ partIndex }) => partIndex === -1)).toBeCloseTo(hill(-6, 0), 2);
  expect(lowestOf(({ partIndex }) => partIndex === 0)).toBeCloseTo(hill(14, 5) + 3, 3);
  expect(lowestOf(({ part }) => part === "post")).toBeCloseTo(hill(-6, 0), 2);
  expect(lowestOf(({ partIndex, part }) => partIndex === 1 && part === "body")).toBeGreaterThan(hill(14, 5) + 2);
  expect(solid.faces.filter(({ role, normal }) => role === "floor" && normal[2] > 0)).toEqual([]);
});

test("a basement keeps its depth, and what is wholly underground stays so", async () => {
  const deep = await standOne({ ...HOUSE, baseHeight: -3 });
  expect(Math.min(...heightsOf(buildSolid(deep)))).toBeCloseTo(299, 6);
  const buried = await standOne({ ...HOUSE, baseHeight: -3, wallHeight: 3, roof: { shape: "flat" } });
  expect(Math.max(...heightsOf(buildSolid(buried)))).toBeCloseTo(300, 6);
});

test("painted windows are the same, above a bare foundation", async () => {
  const wallUvs = ({ groups, uvs }) => {
    const { firstVertex, vertexCount } = groups.find(({ material }) => material.role === "wall");
    return uvs.slice(2 * firstVertex, 2 * (firstVertex + vertexCount));
  };
  const mesh = buildMesh(await standOne(HOUSE));
  expect(wallUvs(mesh)).toEqual(wallUvs(buildMesh(HOUSE)));
  expect(mesh.groups.map(({ material }) => material.role)).toContain("plinth");
  expect(mesh.origin[1]).toBe(302);
});

test("a saved document builds the same without the terrain", async () => {
  const { document } = await stand([
    { ...HOUSE, style: "georgian" },
    {
      centreLine: {
        lines: [
          [
            [0, 20],
            [20, 20],
          ],
        ],
        width: 6,
      },
    },
  ]);
  const saved = parseDocument(serialiseDocument(document));
  expect(saved.buildings[1].ground!.level).toBeCloseTo(hill(23, 23), 3);
  for (const i of [0, 1]) expect(buildMesh(saved.buildings[i])).toEqual(buildMesh(document.buildings[i]));
});

test.each(["all", "replace"] as const)("the parts in one outline share a level, with parts: %s", async (parts) => {
  const features = [
    featureOn(rectangle(20, 10, -10), { building: "yes" }),
    featureOn(rectangle(10, 10, -10), { "building:part": "yes", height: 9 }),
    featureOn(rectangle(10, 10), { "building:part": "yes", height: 12 }),
    featureOn(rectangle(8, 10, 10), { building: "house" }),
  ];
  const plans = await readBuildings(collectionOf(features, "EPSG:32632"), "", { parts });
  const grounds = (await placeOnTerrain(plans, gridFile("strips.tif"))).document.buildings.map(({ ground }) => ground!);
  expect(grounds.slice(-3).map(({ level }) => level)).toEqual([302.8, 302.8, 303.76]);
  expect(grounds.slice(-3, -1).map(({ depth }) => depth)).toEqual([4, 2.8]);
});

test("a building off the grid is named, and takes the level of the nearest", async () => {
  const at = (name: string, x: number) => ({ name, footprint: [rectangle(10, 5, x)] });
  const { document, warnings } = await stand([at("west", -40), at("east", 40), at("edge", 55), at("far", -400)]);
  expect(warnings).toMatchObject([
    { code: "terrain-gap", feature: "edge" },
    { code: "off-terrain", feature: "far" },
  ]);
  expect(document.buildings[3].ground).toEqual({ level: document.buildings[0].ground!.level });
  const alone = await stand([at("far", -400)]);
  expect(alone.warnings).toMatchObject([{ code: "off-terrain", feature: "far" }]);
  expect(alone.document.buildings[0].ground).toBeUndefined();
});

test("party walls are the same whether the terrain comes before the neighbours or after", async () => {
  const row = [9, 3, 9, 9].map((wallHeight, i) =>
    createBuilding({ footprint: [rectangle(12, 8, 12 * i - 30)], wallHeight, roof: { shape: "flat" } }),
  );
  const slope = (x: number) => 100 + 0.2 * x;
  const partyWalls = (buildings) => buildings.map(({ edges }) => edges.map(({ edge, partyWall }) => [edge, partyWall]));
  const expected = [
    [[1, 5.4]],
    [
      [1, true],
      [3, true],
    ],
    [
      [1, true],
      [3, 0.6],
    ],
    [[3, 6.6]],
  ];
  expect(partyWalls(inferFromNeighbours((await stand(row, slope)).document.buildings))).toEqual(expected);
  expect(partyWalls((await stand(inferFromNeighbours(row), slope)).document.buildings)).toEqual(expected);
});
