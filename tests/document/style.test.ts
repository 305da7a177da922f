import { createHash } from "node:crypto";
import { describe, expect, test } from "vitest";
import { facadeOf, writtenOut } from "../../src/document/style.js";
import {
  applyStyle,
  buildMesh,
  buildOpenings,
  buildSolid,
  createBuilding,
  createDocument,
  createStyle,
  parseDocument,
  readBuildings,
  serialiseDocument,
  STYLE_NAMES,
  varyBuilding,
} from "../../src/index.js";
import { rectangle } from "../plans/buildings.js";

const footprint = [rectangle(11, 8)];
const styled = (more = {}, style = "half-timbered") => createBuilding({ footprint, style, ...more });
const partsOf = (building) => new Set(buildSolid(building).faces.map(({ part }) => part));
const materialOf = (building, role) =>
  buildMesh(building).groups.find(({ material }) => material.role === role).material;

describe("a style", () => {
  test("fills in what a building leaves out", () => {
    expect(styled()).toMatchObject({
      storeys: 2,
      wallHeight: 5.8,
      roof: { shape: "gabled", pitch: 52, overhang: 0.5 },
    });
    expect(styled({ storeys: 3 }).wallHeight).toBe(8.7);
    expect(partsOf(styled())).toEqual(new Set(["body", "dormer", "chimney"]));
  });

  test("yields to what is stated, even where that is the default", () => {
    const stated = { wallHeight: 6, roof: { shape: "hipped", overhang: 0 }, dormers: [], chimneys: [] };
    expect(styled(stated)).toMatchObject(stated);
    expect(styled(stated).roof.vergeOverhang).toBeUndefined();
    expect(partsOf(styled(stated))).toEqual(new Set(["body"]));
    expect(materialOf(styled({ materials: { wall: { colour: "#123456" } } }), "wall")).toMatchObject({
      texture: "plaster",
      colour: "#123456",
    });
    expect(facadeOf(styled({ facade: { windows: { width: 0.7 } } })).windows).toMatchObject({
      width: 0.7,
      height: 1.15,
    });
  });

  test("keeps its pitch from a shape that it was not meant for, and its flat roof from a stated pitch", () => {
    expect(styled({ roof: { shape: "dome" } }).roof.pitch).toBeUndefined();
    expect(styled({ roof: { height: 2 } }).roof.pitch).toBeUndefined();
    expect(styled({ roof: { pitch: 30 } }, "modern").roof).toMatchObject({ shape: "hipped", pitch: 30 });
    expect(styled({ roof: { profile: [[1, 1]] } }).roof).toMatchObject({ shape: "hipped", overhang: 0 });
  });

  test("lowers its roof to leave walls under a stated height, and hangs no eaves below the floor", () => {
    const { solid, openings, warnings } = buildOpenings(styled({ height: 6 }));
    expect(solid.wallHeight).toBeCloseTo(3);
    expect(openings.filter(({ kind }) => kind === "door")).toHaveLength(1);
    expect([...warnings, ...buildSolid(styled({ wallHeight: 0.3 })).warnings]).toEqual([]);
  });

  test("passes to parts that have none, and never to cuts", () => {
    const parts = [{}, { style: "modern" }, { cut: true }].map((more, i) => ({
      footprint: [rectangle(2, 2, 3 * i, -1)],
      ...more,
    }));
    expect(styled({ parts }).parts.map(({ roof }) => roof.shape)).toEqual(["gabled", "flat", "hipped"]);
  });

  test.each(STYLE_NAMES)("%s is plain data, which builds the same when written out", (name) => {
    const data = JSON.parse(JSON.stringify(createStyle(name)));
    const [own, named] = [data, name].map((style) => buildMesh({ footprint, style }));
    expect(own.groups).toEqual(named.groups);
    expect(Buffer.from(own.positions.buffer).equals(Buffer.from(named.positions.buffer))).toBe(true);
    data.roof.overhang = 3;
    expect(createStyle(name).roof.overhang).not.toBe(3);
  });

  test("may name a base, and change only some of it", () => {
    const building = styled({}, { base: "georgian", facade: { windows: { shape: "pointed" } } });
    expect(building.wallHeight).toBe(7);
    expect(buildOpenings(building).openings.filter(({ shape }) => shape === "pointed").length).toBeGreaterThan(20);
  });

  test.each([
    ["gothic", /^style: expected .*"georgian".* found "gothic"/],
    [{ facade: { windows: { width: -1 } } }, /^style\.facade\.windows\.width: expected >= 0.2/],
    [{ vary: { roof: [{ roof: { colour: 1 } }] } }, /^style\.vary\.roof\[0\]\.roof\.colour: unknown field/],
  ])("that is wrong is refused with the field at fault (%#)", (style, message) => {
    expect(() => styled({}, style)).toThrow(message);
  });

  test("is saved without what it filled in, and with what has been changed since", () => {
    const document = createDocument({ buildings: [styled()] });
    const saved = () => JSON.parse(serialiseDocument(document)).buildings[0];
    expect(saved()).toMatchObject({ style: "half-timbered", roof: {} });
    expect(saved().roof).toEqual({});
    expect(saved().leftToStyle).toBeUndefined();
    expect(saved().wallHeight).toBeUndefined();
    expect(parseDocument(serialiseDocument(document))).toEqual(document);
    document.buildings[0].roof.shape = "dome";
    expect(parseDocument(serialiseDocument(document)).buildings[0].roof).toEqual(document.buildings[0].roof);
  });

  test("can be changed for another, or taken off", () => {
    const modern = applyStyle(styled({ wallHeight: 4 }), "modern");
    expect(modern).toEqual(styled({ wallHeight: 4 }, "modern"));
    expect(applyStyle(modern, undefined)).toEqual(createBuilding({ footprint, wallHeight: 4 }));
    expect(applyStyle(createBuilding({ footprint }), "nordic")).toEqual(styled({}, "nordic"));
  });

  test("given to a reader yields to a map's tags and to a document's fields", async () => {
    const feature = (properties) => ({
      type: "Feature",
      properties,
      geometry: { type: "Polygon", coordinates: [rectangle(11, 8)] },
    });
    const features = [{}, { "roof:shape": "hipped", "building:levels": 2, "building:colour": "red" }].map(feature);
    const read = async (data) =>
      (await readBuildings(JSON.stringify(data), "", { style: "modern", coordinates: "plain" })).document.buildings;
    expect(await read({ type: "FeatureCollection", features })).toMatchObject([
      { wallHeight: 6.4, roof: { shape: "flat" } },
      { wallHeight: 6, roof: { shape: "hipped" }, materials: { wall: { colour: "#ff0000" } } },
    ]);
    const buildings = [{ footprint }, { footprint, roof: { shape: "hipped" } }];
    expect((await read({ version: 1, buildings })).map(({ roof }) => roof.shape)).toEqual(["flat", "hipped"]);
  });

  // Saved buildings name their style, so its data must stay as it was released.
  test("has the data that it was released with", () => {
    const digest = (name) =>
      createHash("sha256")
        .update(JSON.stringify(createStyle(name)))
        .digest("hex")
        .slice(0, 12);
    expect(Object.fromEntries(STYLE_NAMES.map((name) => [name, digest(name)]))).toMatchInlineSnapshot(`
      {
        "georgian": "2a81cb3339d7",
        "half-timbered": "4090cd34d75b",
        "industrial": "5b70c18e59ac",
        "japanese": "03483f263c67",
        "mediterranean": "46a35f89c3a8",
        "modern": "9cbaa5b1792d",
        "nordic": "26574f0634c4",
        "parisian": "ec0d79dcfa5b",
        "suburban": "58b9cdee7316",
      }
    `);
  });
});

describe("variations of a style", () => {
  const ten = (building) => Array.from({ length: 10 }, (_, seed) => varyBuilding(building, { seed }));

  test.each(STYLE_NAMES)("%s differ in roof, storeys, openings and colour, and build without a warning", (style) => {
    const houses = ten({ footprint, style });
    const kinds = (of) => new Set(houses.map((house) => JSON.stringify(of(house)))).size;
    expect(kinds(({ roof }) => [roof.shape, roof.pitch])).toBeGreaterThan(1);
    expect(kinds(({ storeys }) => storeys)).toBeGreaterThan(1);
    expect(kinds((house) => facadeOf(house))).toBeGreaterThan(2);
    expect(kinds((house) => writtenOut(house.style).materials)).toBeGreaterThan(2);
    expect(kinds((house) => house)).toBe(10);
    expect(houses.flatMap((house) => buildOpenings(house).warnings)).toEqual([]);
  });

  test("keep what is stated, even where the style says the same", () => {
    for (const house of ten(styled({ storeys: 2, roof: { shape: "gabled" } }))) {
      expect(house).toMatchObject({ storeys: 2, roof: { shape: "gabled" } });
    }
  });

  test("keep the storeys of a building that a part stands on", () => {
    const parts = [{ footprint: [rectangle(2, 2, 4, 3)], baseHeight: 5.8, wallHeight: 7 }];
    expect(new Set(ten(styled({ parts })).map(({ wallHeight }) => wallHeight))).toEqual(new Set([5.8]));
  });

  test("are the same for a seed, and after saving", () => {
    const document = createDocument({ buildings: ten(styled()) });
    expect(document.buildings).toEqual(ten({ footprint, style: "half-timbered" }));
    expect(parseDocument(serialiseDocument(document))).toEqual(document);
  });
});
