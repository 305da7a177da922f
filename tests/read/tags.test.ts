import { expect, test } from "vitest";
import { box, collection, feature, read } from "./reading.js";

async function tagged(tags, options = {}) {
  const { buildings, warnings } = await read(collection([feature([box(0, 0, 10, 4)], tags)]), "", {
    unit: "m",
    ...options,
  });
  return { ...buildings[0], warnings: warnings.map(({ message }) => message) };
}

test.each([
  [14, 14],
  ["14 m", 14],
  [" 14M ", 14],
  ["12,5", 12.5],
  ["12.5 metres", 12.5],
  ["950 cm", 9.5],
  ["45 ft", 13.716],
  ["7'4\"", 2.2352],
  ["7′ 4″", 2.2352],
  ["30'", 9.144],
])("the height %j is %d m", async (height, metres) => {
  expect(await tagged({ height })).toMatchObject({ height: expect.closeTo(metres, 9), warnings: [] });
});

test.each([
  [
    { height: "20", min_height: "5", "roof:height": "4" },
    { baseHeight: 5, height: 15, roof: { height: 4 } },
  ],
  [
    { "building:levels": "4", "roof:levels": "1" },
    { wallHeight: 12, storeys: 4, roof: { height: 3 } },
  ],
  [
    { "building:levels": "5", "building:min_level": "2" },
    { baseHeight: 6, wallHeight: 9, storeys: 3 },
  ],
  [
    { height: "20", "building:levels": "4", "roof:levels": "1" },
    { height: 20, storeys: 4, roof: { height: 4 } },
  ],
  [{ "roof:shape": "Half_Hipped", "roof:angle": "30°" }, { roof: { shape: "half-hipped", pitch: 30 } }],
  [{ "roof:shape": "gabled", "roof:orientation": "across" }, { roof: { shape: "gabled", orientation: "across" } }],
  [{ "roof:shape": "lean_to", "roof:direction": "NE" }, { roof: { shape: "skillion", direction: 45 } }],
  [{ "roof:direction": "south-south-west" }, { roof: { direction: 202.5 } }],
  [{ "roof:direction": "-90" }, { roof: { direction: 270 } }],
  [{ "roof:height": "0" }, { roof: { shape: "flat" } }],
  [{ "roof:colour": "cccccc" }, { materials: { roof: { colour: "#cccccc" } } }],
  [
    { "roof:colour": "#C30", "roof:material": "slate" },
    { materials: { roof: { colour: "#cc3300", texture: "slate" } } },
  ],
  [{ "building:color": "Light Grey" }, { materials: { wall: { colour: "#d3d3d3" } } }],
  [{ "building:material": "brick" }, { materials: { wall: { texture: "brick-windows" } } }],
  [
    { HEIGHT: 9, Roof_Shape: "dome" },
    { height: 9, roof: { shape: "dome" } },
  ],
  [
    { building_l: 3, roof_heigh: 2 },
    { wallHeight: 9, roof: { height: 2 } },
  ],
])("%j", async (tags, expected) => {
  expect(await tagged(tags)).toMatchObject({ ...expected, warnings: [] });
});

test.each([
  ["height", "tall"],
  ["height", "-3"],
  ["height", "12-15"],
  ["building:levels", "5000"],
  ["roof:shape", "constructor"],
  ["roof:angle", "95"],
  ["roof:colour", "#12"],
  ["roof:direction", "up"],
])("%s=%s gets the default and a warning", async (key, value) => {
  const warnings = [`${key}="${value}" is not understood, so the default was used`];
  expect(await tagged({ [key]: value })).toEqual({ ...(await tagged({})), attributes: { [key]: value }, warnings });
});

test("options name other attributes and defaults", async () => {
  const options = { heightAttribute: "hgt", heightUnit: "ft", nameAttribute: "address", defaultRoof: "flat" };
  expect(await tagged({ HGT: 100, height: 5, address: "1 High St" }, options)).toMatchObject({
    name: "1 High St",
    height: 30.48,
    roof: { shape: "flat" },
  });
  expect((await tagged({}, options)).warnings).toEqual(['it has no "address"', 'it has no "hgt"']);
  expect((await tagged({ "building:levels": 2 }, { levelHeight: 4 })).wallHeight).toBe(8);
});

test.each([
  [undefined, ["church", "tower", "shed"], ["outline-with-parts"]],
  ["all", ["church", "tower", "shed"], []],
  ["replace", ["tower", "shed"], []],
  ["ignore", ["church", "shed"], []],
])("with parts %s", async (parts, names, warned) => {
  const file = collection([
    feature([box(0, 0, 30, 10)], { building: "church" }, "church"),
    feature([box(0, 0, 10, 10)], { "building:part": "yes" }, "tower"),
    feature([box(-5, 0, 5, 5)], { building: "shed" }, "shed"),
  ]);
  expect(await read(file, "", { unit: "m", parts, neighbours: false })).toMatchObject({ names, warned });
});
