import { expect, test } from "vitest";
import { buildOpenings, createBuilding, readBuildings } from "../../src/index.js";
import { mapped, readMap } from "./mapped.js";
import { box, feature } from "./reading.js";

const style = "auto";
const street = Array.from({ length: 30 }, (_, i) => feature([box(15 * i, 0, 11, 8)], { building: "house" }));
const stylesOf = async (features, options = {}) =>
  (await readMap(features, { style, ...options })).buildings.map((building) => building.style);

test("a street is varied, whatever its order, and a seed changes it", async () => {
  const styles = await stylesOf(street);
  expect(new Set(styles.map(({ materials }) => materials.wall.colour)).size).toBeGreaterThan(4);
  expect(await stylesOf(street.slice(10).toReversed())).toEqual(styles.slice(10).toReversed());
  expect(await stylesOf(street, { seed: 1 })).not.toEqual(styles);
});

test.each([
  [[24.9, 60.2], {}, "nordic"],
  [[12.5, 41.9], {}, "mediterranean"],
  [[-87.6, 41.9], {}, "suburban"],
  [[135.8, 35], {}, "japanese"],
  [[12.5, 41.9], { "building:material": "timber_framing" }, "half-timbered"],
  [[12.5, 41.9], { "building:architecture": "georgian" }, "georgian"],
  [[12.5, 41.9], { start_date: "1972-05", "roof:shape": "flat" }, "modern"],
])("a house at %j with %j is %s", async ([longitude, latitude], tags, base) => {
  const house = await mapped({ building: "house", ...tags }, [11, 8], { style, origin: { longitude, latitude } });
  expect(house.style.base).toBe(base);
});

test.each([
  ["garage", [6, 4], ["garage-door"]],
  ["shed", [4, 3], ["door"]],
  ["barn", [20, 10], ["barn-door"]],
  ["carport", [6, 3], []],
  ["stadium", [90, 40], ["garage-door"]],
  ["warehouse", [80, 40], ["garage-door", "ribbon"]],
])("a %s has the openings of one", async (building, size, kinds) => {
  const { buildings } = await readMap([feature([box(0, 0, ...size)], { building })], { style });
  expect([...new Set(buildOpenings(buildings[0]).openings.map(({ kind }) => kind))].sort()).toEqual(kinds);
});

test("heights and the flat roofs of halls win over the style", async () => {
  const hall = await mapped({ building: "factory", "building:material": "brick" }, [200, 100], { style });
  expect(hall).toMatchObject({ style: { base: "industrial" }, storeys: 1, walls: 8, roof: { shape: "flat" } });
});

test("every kind in every region is a valid document", async () => {
  const kinds =
    "house apartments school office retail warehouse parking garage shed service barn greenhouse church mosque stadium tower roof";
  const features = kinds.split(" ").map((building, i) => feature([box(40 * i, 0, 24, 12)], { building }));
  for (const [longitude, latitude] of [
    [10, 50],
    [18, 59],
    [0, 52],
    [2, 48],
    [12, 42],
    [-80, 40],
    [139, 36],
  ]) {
    for (const seed of [1, 2, 3]) {
      const { buildings } = await readMap(features, { style, seed, origin: { longitude, latitude } });
      for (const building of buildings) expect(createBuilding(building).roof).toEqual(building.roof);
    }
  }
});

test("a document's buildings get a style, unless they have one", async () => {
  const footprint = [box(0, 0, 11, 8).slice(1)];
  const file = JSON.stringify({ version: 1, buildings: [{ footprint }, { footprint, style: "nordic" }] });
  const { document } = await readBuildings(file, "a.roof.json", { style });
  expect(document.buildings).toMatchObject([
    { style: { name: expect.stringMatching(/^central/) } },
    { style: "nordic" },
  ]);
});
