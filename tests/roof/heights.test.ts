import { describe, expect, test } from "vitest";
import { ROOF_SHAPES } from "../../src/document/vocabulary.js";
import { about, built } from "./built.js";
import { box } from "./placed.js";

// prettier-ignore
const BAY = [[[0, 0], [4, 0], [4, -0.8], [7, -0.8], [7, 0], [12, 0], [12, 7], [0, 7]]];
const says = (text) => [{ code: "setting-ignored", message: expect.stringContaining(text) }];
const metres = (value) => expect.closeTo(value, 4);

describe.each(ROOF_SHAPES.filter((shape) => shape !== "flat"))("a %s roof", (shape) => {
  test("meets both stated heights over a bay and with an overhang", () => {
    const { height, solid, warnings } = built({
      footprint: BAY,
      height: 9,
      roof: { shape, height: 2.5, overhang: 0.7 },
    });
    expect([height, solid.wallHeight, warnings]).toEqual([metres(9), metres(6.5), []]);
  });

  test("is lowered to leave the walls that carry it", () => {
    const { height, warnings } = built({ footprint: BAY, height: 4, roof: { shape, height: 4, overhang: 0.3 } });
    expect(height).toEqual(metres(4));
    expect(warnings).toContainEqual(says("lowered")[0]);
  });
});

test("roof.height is met by the slopes that have no pitch of their own", () => {
  const edges = [{ edge: 0, pitch: 45 }];
  const result = built({ footprint: [box(12, 8)], edges, roof: { shape: "gabled", height: 2 } });
  expect(result).toMatchObject({ height: metres(5), volume: metres(12 * (24 + 8)), warnings: [] });
});

test("a parapet counts towards the height", () => {
  expect(built({ height: 7, roof: { shape: "flat", parapet: 0.8 } })).toMatchObject(
    about({ height: 7, solid: { wallHeight: 6.2 } }),
  );
});

test("a wall profile that leaves no room for the roof ends under it", () => {
  const result = built({ height: 6, wallProfile: [[1, 10]], roof: { shape: "gabled", height: 2 } });
  expect(result).toMatchObject({ height: metres(6), warnings: says("ends at 4 m") });
});

test.each([
  [
    "pitches on all slopes",
    { edges: [0, 2].map((edge) => ({ edge, pitch: 45 })), roof: { shape: "gabled", height: 3 } },
    "rises 2 m",
  ],
  ["a profile", { height: 3, roof: { profile: [[1, 2]] } }, "are 4 m high"],
])("a height that cannot be met with %s is reported with what was built", (_, building, text) => {
  expect(built(building).warnings).toEqual(says(text));
});

test.each(["butterfly", "sawtooth"])("a %s roof without walls has depth at its valleys", (shape) => {
  const roof = { shape, height: 1, thickness: 0.3 };
  expect(built({ roofOnly: true, roof }).volume).toBeCloseTo(40 * (0.5 + 0.3), 6);
});

test("eaves that hang below the floor are reported with their depth", () => {
  const eaves = (wallHeight) => built({ wallHeight, roof: { overhang: 1, thickness: 0.2 } }).warnings;
  expect(eaves(0.5)).toEqual([{ code: "below-floor", message: expect.stringContaining("0.7 m") }]);
  expect(eaves(1.2)).toEqual([]);
});

test("a cutOff below the roof's height cuts the shape of that height, and is no cause for a warning", () => {
  expect(built({ roof: { height: 4, cutOff: 1 } })).toMatchObject({
    ...about({ height: 4, volume: 153 + 1 / 3 }),
    warnings: [],
  });
});
