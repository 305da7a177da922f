import type { Style, StyleName } from "../../document/style-types.js";
import type { Attribute, RoofDocument, RoofShape } from "../../document/types.js";
import type { FillRule } from "../../geometry/repair.js";
import type { Ring } from "../../geometry/ring.js";
import type { Frame } from "./frame.js";
import type { Notes, Notice } from "./notes.js";
import type { COORDINATE_KINDS, INPUT_FORMATS, PART_MODES, UNITS } from "./vocabulary.js";

export type InputFormat = keyof typeof INPUT_FORMATS;
export type Unit = keyof typeof UNITS;

export interface ReadOptions {
  /** Without it, the content and the file's name decide. */
  format?: InputFormat;
  /** The text encoding, such as "windows-1251", of a file that is not Unicode and does not say. */
  encoding?: string;
  /** Whether coordinates are longitude and latitude, on a map grid, or plain lengths. */
  coordinates?: (typeof COORDINATE_KINDS)[number];
  /** The coordinate system, as "EPSG:3067", a PROJ string or WKT. Wins over the file's own. */
  crs?: string;
  /** The length of one unit of the file's coordinates. Wins over the file's own. */
  unit?: Unit;
  /** 100 for a plan drawn at 1:100. */
  scale?: number;
  /** The place on Earth of x = 0, y = 0. Without it, input on the globe is centred on its buildings. */
  origin?: { longitude: number; latitude: number };
  /** The layers of a drawing, or the Shapefiles of a zip, to read. Without it, all that are visible. */
  layers?: readonly string[];
  /** Take lines for the centre lines of buildings this many metres wide. Without it, only lines that close are read. */
  lineWidth?: number;
  /** How many edges a full circle gets. Default 64. */
  circleSegments?: number;
  /** The attribute that holds each building's total height. */
  heightAttribute?: string;
  /** The unit of heights that name none. Default "m". */
  heightUnit?: Unit;
  /** The attribute that holds each building's name. */
  nameAttribute?: string;
  /** Metres for each of `building:levels`. Default 3. */
  levelHeight?: number;
  /** The shape of roofs whose shape the file does not give. Without it, a guess, or "hipped" on a bare plan. */
  defaultRoof?: RoofShape;
  /** The style of every building. It decides only what the file does not state. "auto" chooses one for each. */
  style?: StyleName | Style | "auto";
  /** A whole number that changes the styles which "auto" chooses. */
  seed?: number;
  /** Keep outlines and their `building:part`s ("all", the default), let parts "replace" their outline, "merge" them into one building, or "ignore" parts. */
  parts?: (typeof PART_MODES)[number];
  /** Find party walls, and choose ridges and gables by them. Without it, in every format but a .roof.json. */
  neighbours?: boolean;
  /** The .dbf, .prj and .cpg that go with a bare .shp, or the images and modules that a .roof.json names, by name. */
  companions?: Readonly<Record<string, Uint8Array>>;
  /** Asked, in place of `companions`, for each image or module that a .roof.json names but does not hold. */
  findAsset?: (reference: { name: string; kind: "image" | "module"; path: string }) => Uint8Array | undefined;
}

export interface ReadResult {
  /** In local metres, with footprints repaired. It has no buildings if every feature was refused. */
  document: RoofDocument;
  format: InputFormat;
  /** What was assumed or not understood. */
  warnings: Notice[];
  repairs: Notice[];
  /** The features that were left out, each with the cause. */
  refusals: Notice[];
  /** The roofs, heights and styles that the file did not state, and that were chosen for it. */
  guesses: Notice[];
  /** The layers that have something on them, whether or not they were read. */
  layers: string[];
  /** How the file's coordinates became the document's, for `placeOnTerrain`. Its fields may change. */
  frame?: Frame | undefined;
}

export interface Geometry {
  polygons: Ring[][];
  /** "lines": the rings are polylines, which need not close. */
  fill: FillRule | "lines";
}

/** One building as its file gives it, in the file's own coordinates. */
export interface Feature extends Geometry {
  /** What messages call it: its id, or else its place in the file. */
  label: string;
  id?: string | undefined;
  attributes: Record<string, Attribute>;
  crs?: string | undefined;
}

/** What a format's parser finds. */
export interface Source {
  features: Feature[];
  /** What the format or the file says that its coordinates are. "usually-lonlat" is a rule that people break. */
  coordinates?: "lonlat" | "usually-lonlat" | "plain" | undefined;
  /** Metres in one unit, where the file says. */
  metres?: number | undefined;
  layers?: string[];
}

export interface Reading {
  options: ReadOptions;
  notes: Notes;
}
