import { expect, test } from "vitest";
import { type BuildingInput, buildSolid, createBuilding, varyBuilding } from "../../src/index.js";
import { rectangle } from "../plans/outlines.js";
import { ringOf } from "../plans/seeded.js";

const footprint = [rectangle(0, 0, 14, 8)];
const SEEDS = Array.from({ length: 200 }, (_, seed) => seed - 50);
const furnished: BuildingInput = {
  footprint,
  storeys: 2,
  roof: { shape: "gabled", pitch: 45, overhang: 0.4 },
  edges: [{ edge: 0, pitch: 30 }],
  dormers: [{ edge: 0, count: 3 }],
  chimneys: [{ edge: 2, at: 0.95 }],
  materials: { roof: { colour: "#804020" }, wall: { texture: "brick" } },
};

test("a seed gives one building, other seeds give others, and the input is left alone", () => {
  const house = createBuilding(furnished);
  const siblings = SEEDS.map((seed) => JSON.stringify(varyBuilding(house, { seed })));
  expect(SEEDS.map((seed) => JSON.stringify(varyBuilding(house, { seed })))).toEqual(siblings);
  expect(new Set(siblings).size).toBe(SEEDS.length);
  expect(house).toEqual(createBuilding(furnished));
});

test("amount 0 changes nothing", () => {
  expect(varyBuilding(furnished, { seed: 7, amount: 0 })).toEqual(createBuilding(furnished));
});

test("a plain house gets every kindred shape, a storey more or less, and several materials", () => {
  const siblings = SEEDS.map((seed) => varyBuilding({ footprint }, { seed }));
  expect(new Set(siblings.map(({ roof }) => roof.shape)).size).toBe(4);
  expect(new Set(siblings.map(({ wallHeight }) => Math.round(wallHeight / 3)))).toEqual(new Set([1, 2, 3]));
  expect(new Set(siblings.map(({ materials }) => materials.roof?.colour)).size).toBeGreaterThan(8);
});

test("footprint, chosen textures, the shape under dormers and the ratio of slopes stay", () => {
  const slope = (pitch = NaN) => Math.tan((pitch * Math.PI) / 180);
  for (const seed of SEEDS) {
    const { roof, edges, materials, ...rest } = varyBuilding(furnished, { seed, amount: 1 });
    expect([rest.footprint, roof.shape, materials.wall?.texture]).toEqual([footprint, "gabled", "brick"]);
    expect(slope(edges[0].pitch) / slope(roof.pitch)).toBeCloseTo(slope(30), 2);
  }
});

test("a building at the format's limits stays within them", () => {
  const extreme: BuildingInput = {
    footprint,
    wallHeight: 10_000,
    storeys: 1000,
    roof: { pitch: 89, cutOff: 0.01, overhang: 10_000, profile: ringOf(1, 0, 2, 10_000) },
    edges: [{ edge: 1, pitch: 1 }],
    dormers: [{ edge: 0, count: 200, spacing: 0.01 }],
    materials: { roof: { colour: "#FFFFFF" } },
  };
  for (const seed of SEEDS) {
    const sibling = varyBuilding(extreme, { seed, amount: 1 });
    expect(createBuilding(sibling)).toEqual(sibling);
  }
});

test.each([{ seed: 1.5 }, { seed: NaN }, { seed: 1, amount: 2 }])("refuses %o", (options) => {
  expect(() => varyBuilding({ footprint }, options)).toThrow(expect.objectContaining({ code: "invalid-option" }));
});

test("volumes that stand on each other still do, in every variation", () => {
  const lantern = { footprint: [rectangle(5, 3, 7, 5)], baseHeight: 9.1, wallHeight: 2 };
  const stacked = { footprint, wallHeight: 7.3, roof: { pitch: 40, cutOff: 1.8 }, parts: [lantern] };
  const solids = SEEDS.slice(0, 20).map((seed) => buildSolid(varyBuilding(stacked, { seed, amount: 1 })));
  expect(new Set(solids.map(({ wallHeight }) => wallHeight)).size).toBe(20);
  for (const { faces } of solids) expect(faces.filter(({ role }) => role === "floor")).toHaveLength(1);
});
