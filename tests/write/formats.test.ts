import { decode } from "fast-png";
import { SaxesParser } from "saxes";
import { OBJLoader } from "three/addons/loaders/OBJLoader.js";
import { STLLoader } from "three/addons/loaders/STLLoader.js";
import { describe, expect, it } from "vitest";
import { checkSize } from "../../src/formats/write/bytes.js";
import { formatOfFile, OUTPUT_FORMATS } from "../../src/formats/write/formats.js";
import { type DocumentInput, exportDocument, type OutputFormat } from "../../src/index.js";
import { house, HOUSE_VOLUME, openSides, trianglesOf, volumeOf } from "../mesh/inspect.js";
import { rectangle } from "../plans/buildings.js";
import { cityJsonFaults, cityVolume } from "./cityjson-rules.js";
import { BLOCK_VOLUME, exportText, SITE } from "./files.js";
import { complaints, readGltf } from "./gltf-reader.js";

const soup = (positions: ArrayLike<number>) =>
  trianglesOf(
    positions,
    Array.from({ length: positions.length / 3 }, (_, i) => i),
  );

const statements = (text: string, keyword: string) =>
  text
    .split("\n")
    .filter((line) => line.startsWith(`${keyword} `))
    .map((line) => line.slice(keyword.length + 1));

function readXml(text: string) {
  const elements: { name: string; attributes: Record<string, string>; text: string }[] = [];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => elements.push({ name, attributes, text: "" }));
  parser.on("text", (content) => elements.length > 0 && (elements.at(-1)!.text += content.replace(/\n/g, "")));
  parser.write(text).close();
  return elements;
}

/** Each record of a DXF file as its groups by code. */
function readDxf(text: string) {
  const lines = text.trimEnd().split("\n");
  const records: Record<number, string>[] = [{}];
  for (let i = 0; i < lines.length; i += 2) {
    expect(lines[i]).toMatch(/^\d+$/);
    if (lines[i] === "0") records.push({});
    records.at(-1)![Number(lines[i])] = lines[i + 1];
  }
  return records;
}

describe("OBJ", () => {
  it("keeps polygons whole, and cuts a face with a hole in two", async () => {
    const objects = (await exportText(SITE, { format: "obj" })).split("\no ").slice(1);
    const [ofHouse, ofBlock] = objects.map((text) =>
      statements(text, "f").map((face) => face.split(" ").map((c) => parseInt(c))),
    );
    expect(ofHouse.map(({ length }) => length).sort()).toEqual([3, 3, 4, 4, 4, 4, 4, 4, 4]);
    expect(ofBlock).toHaveLength(8 + 2 * 2);
    expect(openSides([...ofHouse, ...ofBlock])).toEqual([]);
  });

  it("is read by three.js with its names and size", async () => {
    const [first, second] = new OBJLoader().parse(await exportText(SITE, { format: "obj" })).children;
    expect([first.name, second.name]).toEqual(["House", "Block"]);
    expect(volumeOf(soup(first.geometry.attributes.position.array))).toBeCloseTo(HOUSE_VOLUME, 3);
  });

  it("brings a far site to the origin and says so", async () => {
    const buildings = [house({ footprint: [rectangle(10, 4, 385_000, 6_672_000)] })];
    const text = await exportText({ buildings }, { format: "obj" });
    expect(statements(text, "#")).toContain("Add 385005 to x and -6672002 to z.");
    expect(statements(text, "v")).toContain("5 0 -2");
  });

  it("puts its materials in its own folder", async () => {
    const [obj, mtl] = await exportDocument(SITE, { fileName: "out/a.obj" });
    expect([mtl.name, ...statements(Buffer.from(obj.data).toString(), "mtllib")]).toEqual(["out/a.mtl", "a.mtl"]);
  });

  it("comes with every material and image that it names, in the material's colour", async () => {
    const [obj, mtl, ...images] = await exportDocument(SITE, { fileName: "my site.obj" });
    const [objText, mtlText] = [obj, mtl].map(({ data }) => Buffer.from(data).toString());
    expect([obj.name, mtl.name, ...statements(objText, "mtllib")]).toEqual([
      "my site.obj",
      "my_site.mtl",
      "my_site.mtl",
    ]);
    expect(new Set(statements(objText, "usemtl"))).toEqual(new Set(statements(mtlText, "newmtl")));
    expect(statements(mtlText, "map_Kd").map((line) => line.split(" ").at(-1))).toEqual(images.map(({ name }) => name));
    for (const [red, , blue] of decode(images[0].data).palette!) expect(red).toBeGreaterThan(1.5 * blue);
    expect(await exportDocument(SITE, { format: "obj", textures: false })).toHaveLength(2);
  });
});

describe("STL", () => {
  async function readStl(input: DocumentInput) {
    const [{ data }] = await exportDocument(input, { format: "stl" });
    const geometry = new STLLoader().parse(data.buffer);
    geometry.computeBoundingBox();
    const header = Buffer.from(data).toString("latin1", 0, 80);
    return { header, max: geometry.boundingBox.max.toArray(), triangles: soup(geometry.attributes.position.array) };
  }

  it("is closed, in metres, with z up", async () => {
    const { triangles, max } = await readStl(SITE);
    expect([openSides(triangles), max]).toEqual([[], [20, 42, 6]]);
    expect(volumeOf(triangles)).toBeCloseTo(HOUSE_VOLUME + BLOCK_VOLUME, 3);
  });

  it("brings a far site to the origin and says so", async () => {
    const { header, max } = await readStl({
      buildings: [house({ footprint: [rectangle(10, 4, 385_000, 6_672_000)] })],
    });
    expect(max).toEqual([5, 2, 5]);
    expect(header).toContain("Add 385005 to x and 6672002 to y");
  });
});

describe("a roof plan", () => {
  it("as SVG is to scale, north up, with lines by kind", async () => {
    const elements = readXml(await exportText({ buildings: [house()] }, { format: "svg" }));
    const strokes = (kind: string) => {
      const { d } = elements.find(({ attributes }) => attributes.class === kind)!.attributes;
      return d
        .split("M")
        .slice(1)
        .map((stroke) => stroke.split(/[ LZ]/).map(Number));
    };
    const [[x1, y1, x2, y2]] = strokes("ridge");
    expect(elements.at(-1)!.text).toContain("1:50");
    expect([Math.abs(x2 - x1), y2 - y1]).toEqual([6000 / 50, 0]);
    expect([strokes("hip").length, strokes("eave").length]).toEqual([4, 4]);
    const [[, southWest, , , , northEast]] = strokes("wall");
    expect(northEast).toBeLessThan(southWest);
  });

  it("as DXF is in metres, with a layer for each kind", async () => {
    const records = readDxf(await exportText({ buildings: [house()] }, { format: "dxf" }));
    const length = (layer: string) =>
      records
        .filter((record) => record[0] === "LINE" && record[8] === layer)
        .reduce((sum, line) => sum + Math.hypot(+line[11] - +line[10], +line[21] - +line[20]), 0);
    expect(["EAVE", "RIDGE", "HIP"].map(length)).toEqual([28, 6, expect.closeTo(8 * Math.SQRT2)]);
    const layers = records.filter((record) => record[0] === "LAYER").map((record) => record[2]);
    expect(layers).toEqual([
      "WALL",
      "EAVE",
      "RAKE",
      "VALLEY",
      "HIP",
      "RIDGE",
      "ABUTMENT",
      "CHIMNEY",
      "SKYLIGHT",
      "NAME",
    ]);
    expect(records.at(-1)).toEqual({ 0: "EOF" });
  });

  it("shows the top of a chimney", async () => {
    const buildings = [house({ chimneys: [{ edge: 0, setback: 0.8 }] })];
    const records = readDxf(await exportText({ buildings }, { format: "dxf" }));
    expect(records.filter((record) => record[0] === "LINE" && record[8] === "CHIMNEY")).toHaveLength(4);
    expect(await exportText({ buildings }, { format: "svg" })).toMatch(/class="chimney"[^>]* d="(M[^M"]+){4}"/);
  });

  it("as DXF lies over the drawing that it came from", async () => {
    const moved = { origin: { projected: { x: 385_000, y: 6_672_000 } }, buildings: [house()] };
    const corners = readDxf(await exportText(moved, { format: "dxf" })).filter((record) => record[0] === "VERTEX");
    expect(corners[2]).toMatchObject({ 10: "385010", 20: "6672004" });
  });
});

describe("CityJSON", () => {
  const readCity = async (input: DocumentInput) => JSON.parse(await exportText(input, { format: "cityjson" }));

  it("has closed solids with roof, wall and ground surfaces", async () => {
    const city = await readCity({ buildings: SITE.buildings });
    expect(cityJsonFaults(city)).toEqual([]);
    expect(cityVolume(city)).toBeCloseTo(HOUSE_VOLUME + BLOCK_VOLUME, 3);
    const { surfaces, values } = city.CityObjects.House.geometry[0].semantics;
    const count = (type: string) => values[0].filter((value: number) => surfaces[value].type === type).length;
    expect(["RoofSurface", "WallSurface", "GroundSurface"].map(count)).toEqual([4, 4, 1]);
    expect(city.metadata.geographicalExtent).toEqual([0, 0, 0, 20, 42, 6]);
  });

  it.each([
    // On a zone's central meridian the easting is 500 km, and a degree of latitude from the equator is 110,530 m.
    [{ longitude: 27, latitude: 1 }, 32635, [500_000, 110_530, 0]],
    [{ longitude: -69, latitude: -1 }, 32719, [500_000, 10_000_000 - 110_530, 0]],
  ])("puts a site at %j in its UTM zone", async (origin, epsg, translate) => {
    const city = await readCity({ origin, buildings: [house()] });
    expect(city.metadata.referenceSystem).toBe(`https://www.opengis.net/def/crs/EPSG/0/${epsg}`);
    expect(city.transform.translate).toEqual(translate);
    expect(cityVolume(city) / HOUSE_VOLUME).toBeCloseTo(0.9996 ** 2, 3);
  });

  it("has a building with parts as one solid, with a void as its inner shell and a cantilever's floor as a ceiling", async () => {
    const flat = { shape: "flat" } as const;
    const parts = [
      { footprint: [rectangle(4, 4, 8, 0)], baseHeight: 3, wallHeight: 3, roof: flat },
      { footprint: [rectangle(2, 2, 1, 1)], baseHeight: 1, wallHeight: 1, roof: flat, cut: true },
    ];
    const city = await readCity({ buildings: [house({ roof: flat, parts })] });
    expect(cityJsonFaults(city)).toEqual([]);
    expect(cityVolume(city)).toBeCloseTo(120 + 48 - 4, 3);
    const [{ boundaries, semantics }] = city.CityObjects.House.geometry;
    expect(boundaries).toHaveLength(2);
    const count = (type: string) =>
      semantics.values[0].filter((value) => semantics.surfaces[value].type === type).length;
    expect(["GroundSurface", "OuterCeilingSurface"].map(count)).toEqual([1, 1]);
  });

  it("gives a building in two pieces two parts, and namesakes their own ids", async () => {
    const city = await readCity({
      buildings: [house({ footprint: [rectangle(10, 4), rectangle(10, 4, 20)] }), house()],
    });
    expect(cityJsonFaults(city)).toEqual([]);
    expect(Object.keys(city.CityObjects)).toEqual(["House", "House-1", "House-2", "House_2"]);
  });
});

describe.each([
  ['a "quoted" <b>&</b> name', 'a "quoted" <b>&</b> name'],
  ["two\nv 0 0 0\r\n0\nEOF", "two v 0 0 0 0 EOF"],
  ["=SUM(A1)", "=SUM(A1)"],
  ["]]></title><script>alert(1)</script>", "]]></title><script>alert(1)</script>"],
  ["\0bell\x07\u2028\ud800Töölö 🏠 %%d ^J", "bell Töölö 🏠 %%d ^J"],
  ["__proto__", "__proto__"],
])("the name %j", (name, onOneLine) => {
  const input = { name, buildings: [house({ name, attributes: { note: name } })] };

  it("stays whole in glTF and CityJSON", async () => {
    const [{ data }] = await exportDocument(input);
    expect(await complaints(data)).toEqual([]);
    const [node] = (await readGltf(data)).listNodes();
    expect([node.getName(), node.getExtras()]).toEqual([name, { note: name }]);
    expect(Object.keys(JSON.parse(await exportText(input, { format: "cityjson" })).CityObjects)).toEqual([name]);
  });

  it("stays text in OBJ, SVG and DXF", async () => {
    const obj = await exportText(input, { format: "obj" });
    expect([statements(obj, "o"), statements(obj, "v").length]).toEqual([[onOneLine], 10]);

    const titles = readXml(await exportText(input, { format: "svg" })).filter((element) => element.name === "title");
    expect(titles.map(({ text }) => text.replace(/ +/g, " "))).toEqual([onOneLine, onOneLine]);

    const [label] = readDxf(await exportText(input, { format: "dxf" })).filter((record) => record[0] === "TEXT");
    expect(label[1]).not.toMatch(/%%|\^|[^ -~]/);
    expect(label[1].replace(/\\U\+(....)/g, (_, code) => String.fromCharCode(parseInt(code, 16)))).toBe(onOneLine);
  });
});

it("keeps a name that ends in a backslash from swallowing the next line of an OBJ", async () => {
  expect(await exportText({ buildings: [house({ name: "dir\\" })] }, { format: "obj" })).toContain("o dir_\n");
});

describe("exportDocument", () => {
  const [a, b, c, d] = rectangle(10, 4);
  const mixed = { buildings: [house({ name: "Bow tie", footprint: [[a, b, d, c]] }), house()] };

  it("takes the format from the file's name", () => {
    const names = ["a.GLB", "a.b.city.json", "a.json", "glb"];
    expect(names.map(formatOfFile)).toEqual(["glb", "cityjson", undefined, undefined]);
  });

  it("names a building that it cannot build, or leaves it out if told to", async () => {
    await expect(exportDocument(mixed)).rejects.toMatchObject({
      code: "crossing-edges",
      message: expect.stringMatching(/^Bow tie: /),
    });
    const refused: string[] = [];
    const text = await exportText(mixed, { format: "obj", onError: (_, { name }) => refused.push(name) });
    expect([refused, statements(text, "o")]).toEqual([["Bow tie"], ["House"]]);
  });

  it.each(Object.keys(OUTPUT_FORMATS) as OutputFormat[])("writes no empty %s", async (format) => {
    await expect(exportDocument({ buildings: [] }, { format })).rejects.toMatchObject({ code: "nothing-to-write" });
  });

  it.each([
    [{ format: "constructor" }, "unknown-format"],
    [{ fileName: "house.fbx" }, "unknown-format"],
    [{ merge: true, tileSize: NaN }, "invalid-option"],
    [{ detail: "best", onError: () => {} }, "invalid-option"],
  ])("refuses %j", async (options, code) => {
    await expect(exportDocument(SITE, options as never)).rejects.toMatchObject({ code });
  });

  it("writes no empty mesh or shell for a building that rounding leaves nothing of", async () => {
    const speck = { buildings: [{ name: "Speck", footprint: [rectangle(1e-4, 1e-4, 40_000, 40_000)] }] };
    await expect(exportDocument(speck, { merge: true, tileSize: 1e5 })).rejects.toThrow("Speck is too small");
    expect(JSON.parse(await exportText(speck, { format: "cityjson" })).CityObjects.Speck.geometry).toEqual([]);
  });

  it("refuses a file just past the limit", () => {
    expect(() => checkSize(2e9)).not.toThrow();
    expect(() => checkSize(2e9 + 1)).toThrow("over the limit of 2 GB");
  });
});
