import { describe, expect, test } from "vitest";
import { Notes } from "../../src/formats/read/notes.js";
import { frameOfOrigin } from "../../src/formats/read/terrain/align.js";
import { surveyTerrain } from "../../src/formats/read/terrain/place.js";
import { createBuilding, parseDocument, placeOnTerrain, readBuildings, serialiseDocument } from "../../src/index.js";
import { rectangle } from "../plans/buildings.js";
import { asciiGrid, collectionOf, EAST, featureOn, gridFile, hill, NORTH } from "./hill.js";

const RING = rectangle(10, 8, -3, -5);
const [LEVEL, DEPTH] = [hill(7, 3), hill(7, 3) - hill(-3, -5)];
const house = { document: { buildings: [{ footprint: [RING] }] } };

const plansIn = (inDegrees: boolean) =>
  readBuildings(collectionOf([featureOn(RING, { id: "house" }, inDegrees)], inDegrees ? undefined : "EPSG:32632"));
const prjOf = (name: string) => (name.endsWith(".asc") ? gridFile(name.replace(".asc", ".prj")).toString() : undefined);

function expectOnHill({ document }): void {
  const { level, depth } = document.buildings[0].ground;
  // Half a cell amiss would be 0.24 m or more.
  expect(Math.abs(level - LEVEL)).toBeLessThan(0.004);
  expect(Math.abs(depth - DEPTH)).toBeLessThan(0.015);
}

describe.each([false, true])("plans in degrees: %s", (inDegrees) => {
  const tiffs =
    "strips point tiles big-endian cog lerc scaled scaled-axis turned feet us-feet degrees mercator laea ed50 lambert";
  test.each([...tiffs.split(" ").map((name) => `${name}.tif`), "utm33.asc", "degrees.asc"])(
    "GDAL's %s",
    async (name) => {
      const plans = await plansIn(inDegrees);
      const placed = await placeOnTerrain(plans, gridFile(name), { prj: prjOf(name) });
      expectOnHill(placed);
      expect(placed.warnings).toEqual([]);
      const saved = parseDocument(serialiseDocument(plans.document));
      expectOnHill(await placeOnTerrain({ document: saved }, new Blob([gridFile(name)]), { prj: prjOf(name) }));
    },
  );
});

describe("coordinate systems", () => {
  test("a terrain that names none is in the plans' own", async () => {
    expectOnHill(await placeOnTerrain(await plansIn(false), gridFile("unnamed.tif")));
    expectOnHill(await placeOnTerrain(await plansIn(true), gridFile("degrees.asc")));
    expectOnHill(await placeOnTerrain(house, asciiGrid(hill)));
    const inFeet = await readBuildings(
      JSON.stringify(RING.map((point) => point.map((metres) => metres / 0.3048))),
      "",
      { unit: "ft" },
    );
    expectOnHill(
      await placeOnTerrain(
        inFeet,
        asciiGrid((x, y) => hill(x * 0.3048, y * 0.3048)),
      ),
    );
  });

  test("plans that name none are on the terrain's grid, which must not be in degrees", async () => {
    const plans = await readBuildings(JSON.stringify(RING.map(([x, y]) => [EAST + x, NORTH + y])));
    const placed = await placeOnTerrain(plans, gridFile("strips.tif"));
    expectOnHill(placed);
    expect(placed.warnings.map(({ code }) => code)).toEqual(["assumed-coordinates"]);
    await expect(placeOnTerrain(plans, gridFile("degrees.tif"))).rejects.toThrow(/no place on Earth/);
  });

  test("the options win over the file", async () => {
    const plans = await plansIn(true);
    expectOnHill(await placeOnTerrain(plans, gridFile("unnamed.tif"), { crs: "EPSG:32632" }));
    const { document } = await placeOnTerrain(plans, gridFile("feet.tif"), { unit: "m" });
    expect(document.buildings[0].ground!.level).toBeCloseTo(LEVEL / 0.3048, 2);
    await expect(placeOnTerrain(plans, gridFile("strips.tif"), { crs: "EPSG:999999" })).rejects.toMatchObject({
      code: "unknown-crs",
    });
  });

  test("a .prj without its datum's shift is matched to the plans' grid, or else warned of", async () => {
    const [grid, prj] = [gridFile("gauss.asc"), prjOf("gauss.asc")];
    const corner = [/xllcorner\s+(\S+)/, /yllcorner\s+(\S+)/].map((pattern) =>
      Number(pattern.exec(grid.toString())![1]),
    );
    const ring = RING.map(([x, y]) => [corner[0] + 40 + x, corner[1] + 36 + y]);
    expectOnHill(
      await placeOnTerrain(await readBuildings(JSON.stringify(ring), "", { crs: "EPSG:31467" }), grid, { prj }),
    );
    const { warnings } = await placeOnTerrain(await plansIn(true), grid, { prj });
    expect(warnings.map(({ code }) => code)).toContain("unknown-datum");
  });

  test("a .prj may give the unit of the heights", async () => {
    const prj = `${prjOf("utm33.asc")},VERTCS["NAVD_1988",VDATUM["North_American_Vertical_Datum_1988"],PARAMETER["Direction",1.0],UNIT["Foot",0.3048]]`;
    const { document } = await placeOnTerrain(await plansIn(true), gridFile("utm33.asc"), { prj });
    expect(document.buildings[0].ground!.level).toBeCloseTo(LEVEL * 0.3048, 2);
  });
});

describe("ASCII grids", () => {
  const grid = asciiGrid(hill);
  test.each(
    Object.entries({
      "centres in the header": grid.replace("xllcorner -60", "XLLCENTER -59").replace("yllcorner -60", "YLLCENTER -59"),
      "dx and dy": grid.replace("cellsize 2", "dx 2\ndy 2"),
      "a byte order mark, tabs and CR LF": `\uFEFF${grid.replaceAll("\n", "\r\n").replaceAll(" ", "\t")}`,
      "one height on each line, with decimal commas": grid.replace(/(\.\d{4}) /g, "$1\n").replaceAll(".", ","),
    }),
  )("%s", async (_, text) => expectOnHill(await placeOnTerrain(house, text)));

  test("a long one is read a piece at a time, and only as far as the buildings", async () => {
    const bytes = Buffer.from(asciiGrid(hill, { from: [-500, -400], columns: 1000, rows: 700, cell: 1 }));
    const lengths: number[] = [];
    const read = async (offset: number, length: number) => (
      lengths.push(length),
      bytes.subarray(offset, offset + length)
    );
    const buildings = [createBuilding({ footprint: [RING] })];
    const { terrain, stand } = await surveyTerrain(
      { size: bytes.length, read },
      { buildings, frame: frameOfOrigin() },
      {},
      new Notes(),
    );
    expectOnHill({ document: { buildings: buildings.map(stand) } });
    expect(Math.max(...lengths)).toBeLessThan(bytes.length / 5);
    expect(lengths.reduce((sum, length) => sum + length)).toBeLessThan(0.6 * bytes.length);
    expect(terrain.grid.size).toBeLessThan(70_000);
  });
});

test.each([
  ["text", "hello", "unknown-format", /neither a GeoTIFF nor/],
  ["nothing", "", "unknown-format", /neither/],
  ["no cell size", asciiGrid(hill).replace("cellsize 2\n", ""), "malformed", /no number for cellsize/],
  ["half a column", asciiGrid(hill).replace("ncols 60", "ncols 0.5"), "malformed", /0.5 columns/],
  ["a vast header", asciiGrid(hill).replace("ncols 60", "ncols 1e12"), "too-large", /limit/],
  ["a short grid", asciiGrid(hill).slice(0, 9000), "malformed", /ends after \d+ heights/],
  [
    "a word",
    asciiGrid(hill).replace(hill(1, 1).toFixed(4), "x").replaceAll(hill(1, 1).toFixed(4), "high"),
    "malformed",
    /for a height, in row/,
  ],
  ["a short TIFF", gridFile("strips.tif").subarray(0, 900), "malformed", /GeoTIFF/],
  ["a TIFF's first bytes", gridFile("strips.tif").subarray(0, 20), "malformed", /GeoTIFF/],
])("%s is refused", async (_, input, code, message) => {
  const plans = typeof input === "string" ? house : await plansIn(false);
  await expect(placeOnTerrain(plans, input)).rejects.toMatchObject({ code, message: expect.stringMatching(message) });
});

test("more cells than the limit are refused before any is read", async () => {
  const header = "ncols 100000\nnrows 100000\nxllcorner -50\nyllcorner -50\ncellsize 0.001\n";
  await expect(placeOnTerrain(house, header)).rejects.toThrow(/limit of 64000000/);
});

test.each(["hole.tif", "sparse.tif"])(
  "a building over the cells without data of %s takes the ground round it",
  async (name) => {
    const { document, warnings } = await placeOnTerrain(await plansIn(false), gridFile(name));
    expect(warnings).toMatchObject([{ code: "terrain-gap", feature: "house" }]);
    expect(Math.abs(document.buildings[0].ground!.level - LEVEL)).toBeLessThan(name === "hole.tif" ? 1 : 6);
    expect(document.buildings[0].ground!.depth).toBeLessThan(12);
  },
);
