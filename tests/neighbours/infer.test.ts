import { expect, test } from "vitest";
import {
  type Building,
  buildMesh,
  buildOpenings,
  buildSolid,
  createBuilding,
  inferFromNeighbours,
} from "../../src/index.js";
import { withoutInferredGables } from "../../src/studio/edit/settings.js";
import { house, linesOf, partyWallsOf, rectangle } from "./street.js";

const FLAT = { roof: { shape: "flat" } } as const;
const terrace = (more = {}): Building[] => inferFromNeighbours([0, 5, 10].map((x) => house(x, 0, 5, 10, more)));

function cornersOf(building: Building): number[][] {
  const { vertices } = buildSolid(building);
  return Array.from({ length: vertices.length / 3 }, (_, i) => [...vertices.subarray(3 * i, 3 * i + 3)]);
}

test("a terrace has one ridge, and overhangs only where it is free", () => {
  const row = terrace({ roof: { overhang: 0.5 } });
  expect(row.map((one) => linesOf(one, "ridge"))).toEqual([["-0.5,5 5,5"], ["10,5 5,5"], ["10,5 15.5,5"]]);
  expect(row.map(partyWallsOf)).toEqual([{ 1: true }, { 1: true, 3: true }, { 3: true }]);
});

test("what was given is not changed, and a building that stands alone is not copied", () => {
  const given = [house(0), house(5), house(30)];
  const before = structuredClone(given);
  const once = inferFromNeighbours(given);
  expect(given).toEqual(before);
  expect(once[2]).toBe(given[2]);
  expect(inferFromNeighbours(once)).toEqual(once);
});

test.each([
  [0.3, true],
  [-0.5, true],
  [0.8, false],
  [-2, false],
])("walls %d m apart are shared: %s", (gap, isShared) => {
  const [west] = inferFromNeighbours([house(0), house(5 + gap)]);
  expect(partyWallsOf(west)).toEqual(isShared ? { 1: true } : {});
  expect(linesOf(west, "ridge")).toEqual([isShared ? "0,5 5,5" : "2.5,0 2.5,10"]);
});

test("a ring may wind either way, and its neighbour be slightly askew", () => {
  const clockwise = createBuilding({ footprint: [rectangle(0, 0, 5, 10).reverse()], roof: { shape: "gabled" } });
  const askew = createBuilding({
    footprint: [
      [
        [4.8, 0],
        [10, 0],
        [10, 5],
        [5.1, 5],
      ],
    ],
  });
  const [west] = inferFromNeighbours([clockwise, askew]);
  expect(west.footprint[0][2][1]).toBeCloseTo(5);
  expect(partyWallsOf(west)).toEqual({ 2: true });
});

test("a shed hides a wall up to its own height, and does not turn the ridge", () => {
  const [home, shed] = inferFromNeighbours([
    house(0, 0, 8, 10, { facade: {} }),
    house(8, 0, 3, 10, { ...FLAT, wallHeight: 2.5 }),
  ]);
  expect([partyWallsOf(home), partyWallsOf(shed)]).toEqual([{ 1: 2.5 }, { 3: true }]);
  expect(linesOf(home, "ridge")).toEqual(["4,0 4,10"]);
  const storeys = buildOpenings(home)
    .openings.filter(({ outline }) => outline.every(([x]) => x > 7.9))
    .map(({ storey }) => storey);
  expect(new Set(storeys)).toEqual(new Set([1]));
});

test("a neighbour along part of a wall leaves the rest its windows and its eave", () => {
  const long = house(0, 0, 20, 8, { facade: {}, roof: { overhang: 0.5 }, chimneys: [{ edge: 2 }] });
  const [home] = inferFromNeighbours([long, house(0, -6, 6, 6, FLAT)]);
  expect([home.footprint[0][1], partyWallsOf(home), home.chimneys[0].edge]).toEqual([[6, 0], { 0: true }, 3]);
  const windows = buildOpenings(home).openings.flatMap(({ outline }) => outline.filter(([, y]) => y < 0.1));
  expect([windows.some(([x]) => x < 6), windows.some(([x]) => x > 6)]).toEqual([false, true]);
  const eave = cornersOf(home)
    .filter(([, y]) => y < -0.1)
    .map(([x]) => x);
  expect(Math.min(...eave)).toBeCloseTo(6, 1);
  expect(Math.max(...eave)).toBeCloseTo(20.5);
});

test.each(["gabled", "hipped"] as const)("a %s ridge turns the corner, at the height of both rows", (shape) => {
  const more = { roof: { shape } };
  const [corner] = inferFromNeighbours([house(0, 0, 8, 8, more), house(8, 0, 5, 8, more), house(0, 8, 8, 5, more)]);
  expect(linesOf(corner, "ridge")).toEqual(["4,4 4,8", "4,4 8,4"]);
  expect([linesOf(corner, "hip"), linesOf(corner, "valley")]).toEqual([["0,0 4,4"], ["4,4 8,8"]]);
  expect(buildSolid(corner).warnings).toEqual([]);
});

test("each wing of an L ends in a gable against its own row", () => {
  const footprint = [
    [
      [0, 0],
      [20, 0],
      [20, 8],
      [8, 8],
      [8, 20],
      [0, 20],
    ],
  ] as const;
  const more = { roof: { shape: "hipped" } } as const;
  const [block] = inferFromNeighbours([
    createBuilding({ footprint }),
    house(20, 0, 9, 8, more),
    house(0, 20, 8, 9, more),
  ]);
  expect(linesOf(block, "ridge")).toEqual(["20,4 4,4", "4,20 4,4"]);
});

test("a hipped row is hipped only at its ends, but a stated hip stays beside another roof", () => {
  const row = inferFromNeighbours([0, 9, 18].map((x) => house(x, 0, 9, 10, { roof: { shape: "hipped" } })));
  expect(row.map((one) => linesOf(one, "hip").length)).toEqual([2, 0, 2]);
  const [hipped] = inferFromNeighbours([house(0, 0, 9, 10, { roof: { shape: "hipped" } }), house(9)]);
  expect(linesOf(hipped, "hip")).toHaveLength(4);
});

test("the ridge stays in line over a house with an outshut", () => {
  const footprint = [
    [
      [0, 0],
      [6, 0],
      [6, 10],
      [5, 10],
      [5, 12],
      [1, 12],
      [1, 10],
      [0, 10],
    ],
  ] as const;
  const deep = createBuilding({ footprint, height: 9, roof: { shape: "gabled", height: 5 } });
  const plain = { height: 9, roof: { height: 3.6 } };
  const [home] = inferFromNeighbours([deep, house(-5, 0, 5, 10, plain), house(6, 0, 5, 10, plain)]);
  expect(linesOf(home, "ridge")).toEqual(["0,5 6,5"]);
});

test("a lean-to falls away from the house", () => {
  const [, leanTo] = inferFromNeighbours([
    house(0),
    house(-3, 2, 3, 6, { wallHeight: 2.5, roof: { shape: "skillion" } }),
  ]);
  expect(linesOf(leanTo, "eave")).toEqual(["-3,2 -3,8"]);
});

test.each([
  { roof: { direction: 90 } },
  { attributes: { "roof:orientation": "along" } },
  { attributes: { "building:part": "yes" } },
])("a ridge that is stated by %j wins", (stated) => {
  const [, middle] = terrace(stated);
  expect(linesOf(middle, "ridge")).toEqual(["7.5,0 7.5,10"]);
  expect(partyWallsOf(middle)).toEqual({ 1: true, 3: true });
});

test.each([
  ["a duplicate", house(0)],
  ["a part inside its outline", house(0, 0, 5, 4)],
  ["a canopy", house(5, 0, 5, 10, { roofOnly: true })],
  ["a bridge above", house(5, 0, 5, 10, { baseHeight: 12 })],
  ["a cellar", house(5, 0, 5, 10, { ...FLAT, baseHeight: -6 })],
  ["a corner", house(5, 10)],
])("%s makes no party wall", (_, other) => {
  expect(inferFromNeighbours([house(0), other]).map(({ edges }) => edges)).toEqual([[], []]);
});

test("volumes that stand on each other hide a wall together", () => {
  const storey = (baseHeight: number): Building => house(5, 0, 5, 10, { ...FLAT, baseHeight, wallHeight: 4 });
  const [tower] = inferFromNeighbours([house(0, 0, 5, 10, { wallHeight: 20 }), storey(4), storey(0)]);
  expect(partyWallsOf(tower)).toEqual({ 1: 8 });
});

test("a part has party walls with other buildings, and not with its own", () => {
  const wing = { footprint: [rectangle(5, 0, 5, 10)] };
  const [home] = inferFromNeighbours([house(0, 0, 5, 10, { parts: [wing] }), house(10)]);
  expect([partyWallsOf(home), partyWallsOf(home.parts![0])]).toEqual([{}, { 1: true }]);
});

test("a heap of copies is left alone, in place of being compared pair by pair", () => {
  const heap = inferFromNeighbours([...Array<Building>(3000).fill(house(0)), ...Array<Building>(3000).fill(house(5))]);
  expect(heap.filter(({ edges }) => edges.length > 0)).toEqual([]);
});

test("painted windows are left off a wall where a neighbour would hide or cut them", () => {
  const uvsWith = (partyWall?: boolean | number): number[] => [
    ...buildMesh(house(0, 0, 5, 10, { edges: [{ edge: 1, partyWall }] })).uvs,
  ];
  expect(uvsWith(3)).toEqual(uvsWith(false));
  expect(uvsWith(true)).not.toEqual(uvsWith(false));
  expect(uvsWith(1.6)).toEqual(uvsWith(true));
});

test("the studio can give a terraced house a flat roof without a warning", () => {
  const edited = withoutInferredGables(terrace()[1]);
  expect(buildSolid({ ...edited, roof: { shape: "flat" } }).warnings).toEqual([]);
  expect(partyWallsOf(edited)).toEqual({ 1: true, 3: true });
});
