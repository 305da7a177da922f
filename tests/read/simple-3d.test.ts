import { expect, test } from "vitest";
import { measureBuilding } from "../../src/index.js";
import { built, mapped, near, readMap } from "./mapped.js";
import { box, feature, read } from "./reading.js";

const building = "yes";

test.each([
  [
    { "building:levels": 0, "roof:levels": 2, "roof:shape": "gabled" },
    { walls: 0, top: near(6) },
  ],
  [
    { "building:levels": 0, "roof:shape": "gabled", height: 7 },
    { walls: near(0), top: near(7) },
  ],
  [
    { "building:levels": 2, "roof:levels": 0, "roof:shape": "gabled" },
    { walls: 6, rise: near(2.5) },
  ],
  [{ "building:levels": 2, "roof:height": 0 }, { top: 6 }],
  [
    { "building:levels": 3, "building:min_level": 2, min_height: 0 },
    { bottom: 0, walls: 9 },
  ],
  [
    { "building:levels": 3, "building:levels:underground": 2 },
    { bottom: 0, walls: 9, storeys: 3 },
  ],
  [
    { "building:levels": 3, "building:min_level": -1 },
    { bottom: 0, walls: 9, warned: [] },
  ],
  [{ "building:levels": 1.5 }, { walls: 4.5, storeys: 1 }],
  [
    { height: 0, "building:levels": 4 },
    { walls: 12, warned: ["unknown-value"] },
  ],
  [
    { height: 20, minHeight: 12, roofShape: "gabled", roofHeight: 2 },
    { bottom: 12, walls: near(6), gables: [1, 3] },
  ],
])("heights of %j", async (tags, expected) => {
  expect(await mapped({ building, ...tags })).toMatchObject(expected);
});

test.each([
  [{ location: "underground", height: 4 }, 0],
  [{ "building:levels": 0, "building:levels:underground": 2 }, 0],
  [{ parking: "underground" }, 0],
  [{ is_underground: true }, 0],
  [{ is_underground: false }, 1],
  [{ layer: -1 }, 1],
  [{ parking: "underground", "building:levels": 4 }, 1],
])("of %j, %d is above ground", async (tags, count) => {
  const { buildings, warned } = await readMap([feature([box(0, 0, 30, 20)], { building, ...tags })]);
  expect([buildings.length, warned]).toEqual([count, count ? [] : ["underground"]]);
});

test.each([{ building: "roof" }, { building: "carport", "building:levels": 0 }, { building: "barn", wall: "no" }])(
  "%j stands on posts",
  async (tags) => {
    const canopy = await mapped(tags);
    expect(canopy).toMatchObject({ roofOnly: true, bottom: 0, warned: [] });
    expect(canopy.solid.faces.some(({ part }) => part === "post")).toBe(true);
    expect(canopy.walls).toBeGreaterThan(2.5);
  },
);

test.each(["gabled", "dome", "pyramidal", "skillion", "flat", undefined])(
  "a %s roof part fills its height",
  async (shape) => {
    const part = await mapped({ "building:part": "roof", min_height: 6, height: 9, "roof:shape": shape });
    expect(part.top).toBeCloseTo(9, 2);
    expect(part.bottom).toBeCloseTo(6, 2);
    expect(part.solid.faces.some(({ role }) => role === "wall")).toBe(false);
  },
);

// The volume of each roof, 3 m high on 14 by 8 m, tells it from the shape that it starts from.
test.each([
  ["side_hipped", {}, [1], 168 - 16],
  ["side_hipped", { "roof:direction": "E" }, [3], 168 - 16],
  ["cross_gabled", {}, [0, 1, 2, 3], 224],
  ["crosspitched", {}, [0, 1, 2, 3], 224],
  ["double_saltbox", {}, [1, 3], 224],
  ["quadruple_saltbox", {}, [], 3 * (112 - 22 * (8 / 3) + (4 / 3) * (8 / 3) ** 2)],
  ["gabled_height_moved", {}, [0, 1, 3], 84 + 0.6 * 84],
])("roof:shape=%s %j", async (shape, more, gables, volume) => {
  const tags = { building, height: 9, "roof:height": 3, "roof:shape": shape, ...more };
  const { buildings } = await readMap([feature([box(0, 0, 14, 8)], tags)]);
  expect(built(buildings[0])).toMatchObject({ gables, top: near(9), walls: near(6), solid: { warnings: [] } });
  expect(measureBuilding(buildings[0]).volume - 6 * 112).toBeCloseTo(volume, 0);
});

test.each([
  ["half-dome", (Math.PI * 5 ** 3) / 3],
  ["apse_gabled", (Math.PI * 5 ** 3) / 6],
])("a %s roof on half a disc is half of a whole one", async (shape, volume) => {
  const arc = Array.from({ length: 13 }, (_, i) => [Math.cos, Math.sin].map((f) => 5 * f((i * Math.PI) / 12)));
  const tags = { building, "building:levels": 1, "roof:height": 5, "roof:shape": shape };
  const { buildings, areas } = await readMap([feature([[...arc, arc[0]]], tags)]);
  expect(built(buildings[0]).gables).toEqual([12]);
  expect((measureBuilding(buildings[0]).volume - 3 * areas[0]) / volume).toBeCloseTo(1, 1);
});

test("a wall keeps its painted windows unless a style models them", async () => {
  const tags = { building, "building:material": "stone", "roof:material": "thatch" };
  expect((await mapped(tags)).materials).toMatchObject({
    wall: { texture: "brick-windows" },
    roof: { texture: "thatch" },
  });
  expect((await mapped(tags, [14, 8], { style: "nordic" })).materials.wall.texture).toBe("stone");
});

const outline = { building, name: "Works", height: 30, "roof:shape": "flat", "building:colour": "red" };
const halves = [
  feature([box(0, 0, 20, 10)], outline),
  feature([box(0, 0, 10, 10)], { "building:part": "yes" }),
  feature([box(10, 0, 10, 10)], { "building:part": "yes", height: 8, "building:colour": "blue" }),
];

test("parts take what they lack from their outline", async () => {
  expect((await readMap(halves, { parts: "replace" })).buildings).toMatchObject([
    { height: 30, roof: { shape: "flat" }, materials: { wall: { colour: "#ff0000" } } },
    { height: 8, roof: { shape: "flat" }, materials: { wall: { colour: "#0000ff" } } },
  ]);
});

test("an outline and its parts merge into one building", async () => {
  const { buildings } = await readMap(halves, { parts: "merge" });
  expect(buildings).toMatchObject([{ name: "Works", parts: [{ height: 8 }] }]);
  expect(measureBuilding(buildings[0]).volume).toBeCloseTo(3800);
});

test("an outline that its parts do not cover is kept when they merge", async () => {
  const tower = feature([box(0, 0, 5, 5)], { "building:part": "yes", height: 40 });
  const { buildings } = await readMap([halves[0], tower], { parts: "merge" });
  expect(measureBuilding(buildings[0]).volume).toBeCloseTo(6000 + 250);
});

test("parts that cannot be one building stay separate ones", async () => {
  const strips = Array.from({ length: 1100 }, (_, i) => feature([box(i, 0, 1, 10)], { "building:part": "yes" }));
  const { buildings, warned } = await readMap([feature([box(0, 0, 1100, 10)], outline), ...strips], { parts: "merge" });
  expect([buildings.length, warned]).toEqual([1100, ["parts-not-merged"]]);
});

test("Overture's columns are read, and a part finds its building by id", async () => {
  const whole = { names: { primary: "Depot" }, class: "warehouse", has_parts: true, facade_color: "#123456" };
  const part = { building_id: "a", is_underground: false, num_floors: 4, min_floor: 1, roof_shape: "half_hipped" };
  const features = [feature([box(0, 0, 40, 20)], whole, "a"), feature([box(38, 0, 10, 10)], part, "b")];
  expect((await readMap(features, { parts: "merge" })).buildings).toMatchObject([
    {
      name: "Depot",
      storeys: 1,
      parts: [
        { baseHeight: 3, wallHeight: 9, roof: { shape: "half-hipped" }, materials: { wall: { colour: "#123456" } } },
      ],
    },
  ]);
});

test("a building relation joins a part that stands outside its outline", async () => {
  const way = (id, x, key) => {
    const nodes = box(x, 0, 1, 1).map(([east, north]) => `<nd lon="${10 + east / 1e4}" lat="${50 + north / 1e4}"/>`);
    return `<way id="${id}">${nodes.join("")}<tag k="${key}" v="yes"/></way>`;
  };
  const members = '<member type="way" ref="1" role="outline"/><member type="way" ref="2" role="part"/>';
  const relation = `<relation id="3">${members}<tag k="type" v="building"/></relation>`;
  const file = `<osm>${way(1, 0, "building")}${way(2, 1, "building:part")}${relation}</osm>`;
  expect((await read(file, "a.osm", { parts: "merge" })).buildings.map(({ parts }) => parts?.length)).toEqual([1]);
});

test("a cross-gabled roof is whole where a neighbour's corner divides a wall", async () => {
  const ring = [[0, 0], [4, 0], ...box(0, 0, 14, 8).slice(1)];
  const tags = { building, height: 9, "roof:height": 3, "roof:shape": "cross_gabled" };
  const { buildings } = await readMap([feature([ring], tags)]);
  expect(built(buildings[0])).toMatchObject({ gables: [0, 2, 3, 4], solid: { warnings: [] } });
  expect(measureBuilding(buildings[0]).volume).toBeCloseTo(6 * 112 + 224, 0);
});
