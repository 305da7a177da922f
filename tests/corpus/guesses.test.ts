import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { withoutFittings } from "../../src/document/parts.js";
import { readBuildings, STYLE_NAMES } from "../../src/index.js";
import { built } from "../read/mapped.js";

const read = async (path, options) =>
  (await readBuildings(readFileSync(new URL(`../../../shared/${path}`, import.meta.url)), path, options)).document
    .buildings;

test.each([undefined, "auto", ...STYLE_NAMES])("Helsinki's guesses keep their limits in style %s", async (style) => {
  const buildings = await read("files/osm/helsinki.osm", { style });
  expect(buildings.length).toBeGreaterThan(500);
  const faults = buildings.flatMap((building) => {
    const { attributes: tags, name, height, storeys } = building;
    if (tags["roof:height"] || tags["roof:angle"] || Number(tags["roof:levels"])) return [];
    const { rise, walls } = built(withoutFittings(building));
    const levels = tags["building:levels"] ? storeys : undefined;
    const isForced = height < 2.4 * levels + 0.05 || tags["building:levels"] - (tags["building:min_level"] ?? 0) < 1;
    return [
      rise > 8.001 && `${name} rises ${rise}`,
      walls / levels < 2.399 && !isForced && `${name} has walls of ${walls}`,
    ];
  });
  expect(faults.filter(Boolean)).toEqual([]);
});

test("a surveyed roof with a height but no shape stays pitched", async () => {
  const buildings = await read("surveyed/den-haag.geojson", { coordinates: "plain" });
  const unnamed = buildings.filter(({ attributes }) => !attributes["roof:shape"]);
  expect(unnamed.length).toBeGreaterThan(50);
  for (const { roof, attributes } of unnamed) {
    expect(roof.shape).not.toBe("flat");
    expect(roof.height).toBe(attributes["roof:height"]);
  }
});
