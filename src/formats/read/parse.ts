import type { Building, RoofDocument } from "../../document/types.js";
import { gunzip, isGzip, isZip, unzip } from "./archive.js";
import { checkIsText, detectFormat, formatOfName, isShapefile } from "./detect.js";
import { malformed, quote, ReadError } from "./error.js";
import { readGeoJson, readGeoJsonLines } from "./geojson.js";
import { isObject, parseJson } from "./json.js";
import { checkMarks, checkSize } from "./limits.js";
import { readRings } from "./rings.js";
import { autoStyleOf } from "./tags/styles.js";
import { decodeText } from "./text.js";
import type { InputFormat, Reading, Source } from "./types.js";

export type Parsed = { format: InputFormat } & ({ source: Source } | { document: RoofDocument });

/** Each parser is loaded when a file needs it. */
const TEXT_PARSERS = {
  geojsonl: async () => readGeoJsonLines,
  osm: async () => (await import("./osm.js")).readOsm,
  wkt: async () => (await import("./wkt.js")).readWkt,
  csv: async () => (await import("./csv/read.js")).readCsv,
  svg: async () => (await import("./svg/read.js")).readSvg,
  dxf: async () => (await import("./dxf/read.js")).readDxf,
};

/** Unpacks and decodes a file, and hands it to the parser of its format. */
export async function parseFile(input: Uint8Array | string, name: string, reading: Reading): Promise<Parsed> {
  checkSize(input.length, "the file");
  if (typeof input === "string") return parseText(input, name, reading);
  const bytes = isGzip(input) ? await gunzip(input) : input;
  if (isZip(bytes)) return parseZip(bytes, reading);
  if (!isShapefile(bytes)) return parseEncoded(bytes, name, reading);
  const stem = name.replace(/\.shp(\.gz)?$/i, "");
  const companions = Object.entries(reading.options.companions ?? {});
  const files = companions.map(([path, data]) => [stem + path.slice(-4), data] as const);
  return parseShapefiles(new Map([...files, [`${stem}.shp`, bytes]]), reading);
}

async function parseZip(bytes: Uint8Array, reading: Reading): Promise<Parsed> {
  const files = await unzip(bytes, (path) => formatOfName(path) !== undefined || /\.(dbf|prj|cpg)$/i.test(path));
  const readable = [...files.keys()].filter(formatOfName);
  if (readable.some((path) => formatOfName(path) === "shapefile")) return parseShapefiles(files, reading);
  if (readable.length === 1) return parseEncoded(files.get(readable[0])!, readable[0], reading);
  const problem = readable.length
    ? `holds several files (${readable.slice(0, 3).map(quote).join(", ")}); unpack the one to read`
    : "holds no Shapefile and no other file that Roofwright reads; a spreadsheet must be saved as CSV";
  throw new ReadError("unknown-format", `the zip ${problem}`);
}

async function parseShapefiles(files: Map<string, Uint8Array>, reading: Reading): Promise<Parsed> {
  const { readShapefiles } = await import("./shapefile/read.js");
  return { format: "shapefile", source: readShapefiles(files, reading) };
}

/** In the wrong code page, half of a character can pass for a backslash or a delimiter. */
async function parseEncoded(bytes: Uint8Array, name: string, reading: Reading): Promise<Parsed> {
  return parseText(decodeText(bytes, reading), name, reading).catch((error) => {
    const isGuess = reading.notes.warnings.some(({ code }) => code === "assumed-encoding");
    if (!(isGuess && error instanceof ReadError && error.code === "malformed")) throw error;
    throw malformed(`${error.message}; the text is not UTF-8, so it may need the encoding option`);
  });
}

async function parseText(marked: string, name: string, reading: Reading): Promise<Parsed> {
  const text = marked.replace(/^\uFEFF+/, "");
  checkIsText(text);
  const format = reading.options.format ?? detectFormat(text, name);
  if (format === "shapefile") throw malformed("this is text, not a Shapefile");
  checkMarks(text, format);
  if (format === "roof" || format === "rings" || format === "geojson")
    return parseData(parseJson(text), format, reading);
  return { format, source: (await TEXT_PARSERS[format]())(text, reading) };
}

async function parseData(data: unknown, format: InputFormat, reading: Reading): Promise<Parsed> {
  if (isObject(data) && Array.isArray(data.elements)) {
    throw new ReadError("unknown-format", "this is Overpass JSON; ask for [out:xml], or export it as GeoJSON");
  }
  if (format === "roof" || (isObject(data) && !("type" in data) && ("buildings" in data || "version" in data))) {
    const { validateDocument } = await import("../../document/validate.js");
    const { finderAmong } = await import("../../document/assets.js");
    const { companions, findAsset = finderAmong(companions) } = reading.options;
    const { style, seed } = reading.options;
    if (style !== "auto")
      return { format: "roof", document: validateDocument(inStyle(data, style && (() => style)), findAsset) };
    const { buildings, origin } = validateDocument(data, findAsset);
    const styled = inStyle(data, (i) => buildings[i].style ?? autoStyleOf(buildings[i], origin, seed));
    return { format: "roof", document: validateDocument(styled, findAsset) };
  }
  if (Array.isArray(data) && !isObject(data[0])) return { format: "rings", source: readRings(data, reading) };
  return { format: "geojson", source: readGeoJson(data, reading) };
}

/** The style goes in before the defaults do, while it is still known what the file leaves unstated. */
function inStyle(data: unknown, styleAt: ((index: number) => Building["style"]) | undefined): unknown {
  if (!styleAt || !isObject(data) || !Array.isArray(data.buildings)) return data;
  return {
    ...data,
    buildings: data.buildings.map((building, i) =>
      isObject(building) ? { ...building, style: styleAt(i) } : building,
    ),
  };
}
