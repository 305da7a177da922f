import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parseDocument } from "../../src/document/index.js";
import { buildOpenings } from "../../src/facade/index.js";
import { buildSolid, measureBuilding } from "../../src/roof/index.js";
import { piecesOf } from "../../src/roof/measure/pieces.js";
import { faultOf } from "./check.js";

const folder = new URL("../../examples/", import.meta.url);
const examples = readdirSync(folder).filter((name) => name.endsWith(".roof.json"));

test("there are a dozen examples", () => {
  expect(examples.length).toBeGreaterThanOrEqual(12);
});

test.each([...examples, "../tests/document/version-1.roof.json", "../tests/document/version-1-parts.roof.json"])(
  "%s is built as written",
  (name) => {
    for (const building of parseDocument(readFileSync(new URL(name, folder), "utf8")).buildings) {
      const solid = buildSolid(building);
      expect({ fault: faultOf(solid), warnings: solid.warnings }, building.name).toEqual({ fault: null, warnings: [] });
    }
  },
);

test.each(examples)("%s has a door, and room for all its openings", (name) => {
  const [building] = parseDocument(readFileSync(new URL(name, folder), "utf8")).buildings;
  const { openings, warnings } = buildOpenings(building);
  expect(openings.some(({ kind }) => kind.endsWith("door"))).toBe(true);
  expect(warnings).toEqual([]);
});

test.each(["family-house", "church", "farmhouse", "pagoda", "tower"])("the %s is one building in one piece", (name) => {
  const { buildings } = parseDocument(readFileSync(new URL(`${name}.roof.json`, folder), "utf8"));
  expect(buildings).toHaveLength(1);
  expect(piecesOf(buildSolid(buildings[0])).map((shells) => shells.length)).toEqual([1]);
  expect(measureBuilding(buildings[0]).pitches.at(-1).pitch).toBeLessThan(90);
});
