import type { Point, Ring } from "../geometry/ring.js";
import type { SkeletonPolicies } from "../skeleton/types.js";
import type { Covering, Facade, PlacedOpening, Style, StyleName, Trim } from "./style-types.js";
import type {
  DORMER_SHAPES,
  GUESSED_FIELDS,
  MATERIAL_ROLES,
  ROLES,
  ROOF_SHAPES,
  STYLED_FIELDS,
  TEXTURES,
} from "./vocabulary.js";

export type RoofShape = (typeof ROOF_SHAPES)[number];
export type DormerShape = (typeof DORMER_SHAPES)[number];
export type Role = (typeof ROLES)[number];
export type MaterialRole = (typeof MATERIAL_ROLES)[number];
export type Materials = Partial<Record<MaterialRole, Material>>;
export type StyledField = (typeof STYLED_FIELDS)[number];
export type GuessedField = (typeof GUESSED_FIELDS)[number];
export type TextureName = (typeof TEXTURES)[number];

/** The contents of a `.roof.json` file. Lengths are metres, angles are degrees, x is east and y is north. */
export interface RoofDocument {
  version: 1;
  name?: string;
  origin?: Origin;
  buildings: Building[];
  assets?: Assets;
}

/** A user's images and .glb modules by their names, each as a base64 `data:` URI. */
export type Assets = Record<string, string>;

/** Where on Earth the point x = 0, y = 0 lies. */
export interface Origin {
  longitude?: number;
  latitude?: number;
  /** The same point in the source's own projected coordinates. */
  projected?: { x: number; y: number; crs?: string };
}

/** What the main volume of a building and each of its parts have in common: a plan, walls and a roof. */
export interface Volume {
  /** Outlines and courtyards, in either winding. Empty when the volume is drawn by its centre line. */
  footprint: readonly Ring[];
  centreLine?: CentreLine;
  /** Height of the floor above the ground. */
  baseHeight: number;
  /** From the floor to the top of the walls. */
  wallHeight: number;
  /** From the floor to the top of the roof. When given, the walls take what the roof leaves, whatever `wallHeight` says. */
  height?: number;
  /** Without it, as many storeys of about 3 m as fit the walls. */
  storeys?: number;
  /** Setbacks, jetties and cornices, measured from the floor. Above its last point the wall is vertical. */
  wallProfile?: Profile;
  /** Leave out the walls. The roof stays at its height, and is closed underneath. */
  roofOnly: boolean;
  /** Stand a roof that has no walls on posts, at its corners and along its edges. */
  posts?: boolean;
  /** The greatest distance between two posts along an edge. */
  postSpacing?: number;
  postWidth?: number;
  roof: Roof;
  edges: EdgeOverride[];
  dormers: Dormer[];
  chimneys: Chimney[];
  skylights?: Skylight[];
  materials: Materials;
  /** A part without one takes its building's. */
  style?: StyleName | Style;
  /** Wins over the style's facade, field by field. `false` leaves the walls blank. */
  facade?: Facade | false;
  trim?: Trim;
  openings?: PlacedOpening[];
  /** The fields that the volume did not state, so that another style or a variation may change them. It is not saved. */
  leftToStyle?: StyledField[];
  /** The fields that a reader guessed, so that a flag or a neighbour may overrule them. The list is not saved. */
  guessed?: GuessedField[];
  policies: SkeletonPolicies;
}

export interface Building extends Volume {
  name: string;
  /** Further volumes, in the same coordinates. The solid is the union of them all, less the cuts. */
  parts?: Part[];
  /** Without it, the ground is flat and at height 0. */
  ground?: Ground;
  /** Whatever the source file said of the building. Exports carry it along. */
  attributes: Record<string, Attribute>;
}

/** Where a building stands in the terrain. */
export interface Ground {
  /** The terrain's height that the `baseHeight` of the building and of its parts counts from. */
  level: number;
  /** How far below `level` the walls and posts that stand on the ground are carried down. */
  depth?: number;
  /** Polylines on the ground at and round the walls, with heights from `level`. Doors, steps and downpipes heed them. */
  lines?: readonly (readonly (readonly [x: number, y: number, height: number])[])[];
}

/** A wing, tower or passage. Where its `materials` are silent, it takes the building's. */
export interface Part extends Volume {
  name?: string;
  /** Take this volume out of the building instead of adding it. */
  cut: boolean;
}

export type Attribute = string | number | boolean | null;

/** Open polylines, which may meet, and the width of the building around them. */
export interface CentreLine {
  lines: readonly (readonly Point[])[];
  width: number;
}

/**
 * A section through an edge, as a polyline that starts at [0, 0] without saying so. Heights never fall; two points at
 * one height make a horizontal step.
 */
export type Profile = readonly (readonly [inward: number, height: number])[];

export interface Roof {
  shape: RoofShape;
  /** Degrees from horizontal. Without it and `height`, the shape's own default. */
  pitch?: number;
  /** From the top of the walls to the top of the roof. Wins over `pitch`. */
  height?: number;
  /** Whether the ridge runs along the longer side or across it. */
  orientation: "along" | "across";
  /** The compass bearing that the main slope faces, clockwise from north. Wins over `orientation`. */
  direction?: number;
  /** How far the eaves reach past the walls. */
  overhang: number;
  /** How far the roof reaches past gables. Without it, as far as the eaves. */
  vergeOverhang?: number;
  /** The vertical depth of an overhang, which is the height of its fascia. */
  thickness: number;
  /** Cut the roof flat at this height above the walls. */
  cutOff?: number;
  /** The height of the low wall around a flat roof. */
  parapet: number;
  /** The width that each tooth of a sawtooth roof aims for. */
  toothWidth: number;
  /**
   * Takes the place of the shape's own section, measured from the top of the walls. A last piece that slopes inward goes
   * on until the roof closes; after any other, the top is flat.
   */
  profile?: Profile;
  /** Cover ridges and hips with caps. */
  caps: boolean;
  /** Model each tile, seam or course of thatch, at high detail. */
  covering?: Covering;
}

/** Edge `edge` of a ring runs from that corner to the next. Both count from 0. */
export interface EdgeAddress {
  ring: number;
  edge: number;
}

export interface EdgeOverride extends EdgeAddress {
  /** "join" runs the roof on across the edge, until it meets the volume beside it. */
  kind?: "gable" | "hip" | "join";
  /** With `kind: "gable"`: a cross gable this wide, and the rest of the edge keeps its eave. */
  width?: number;
  /** Where the middle of that cross gable stands: 0 at the edge's start, 1 at its end. Without it, halfway. */
  at?: number;
  /** The height of this edge's eave above the floor. */
  wallHeight?: number;
  pitch?: number;
  overhang?: number;
  /** Wins over `kind` and `pitch`. */
  profile?: Profile;
  wallProfile?: Profile;
  /** Wins over the volume's facade on this wall. `false` leaves the wall blank. */
  facade?: Facade | false;
  /** A neighbour stands against this wall, which gets no openings or trim: all of it, or up to this height above the floor. */
  partyWall?: boolean | number;
}

/** Something that stands on the roof face of an edge: one, or a row. */
export interface Placement extends EdgeAddress {
  /** Where one, or the middle of a row, stands along the edge: 0 at its start, 1 at its end. */
  at: number;
  /** How many. Without it: one, or as many as fit if `spacing` is given. */
  count?: number;
  /** From centre to centre. Without it, a row is spread evenly. */
  spacing?: number;
  /** From the wall to its front, in plan. */
  setback: number;
  width: number;
}

export interface Dormer extends Placement {
  shape: DormerShape;
  /** Of its front wall, up to its eaves. */
  height: number;
  /** Of its own roof. Without it, one that suits the shape. */
  pitch?: number;
  /** A wall dormer: its front carries the wall up through the eave, whatever `setback` says. */
  breaksEave?: boolean;
}

export interface Skylight extends Placement {
  /** Up the slope. */
  length: number;
}

export interface Chimney extends Placement {
  depth: number;
  /** Above the highest point of the roof that it touches. */
  height: number;
}

export interface Material {
  texture?: TextureName;
  /** "#rrggbb" */
  colour?: string;
  /** The name of an image among the document's assets. It takes the place of `texture`. */
  image?: string;
  /** Likewise, a tangent-space normal map with green up, and a map whose green is the roughness. */
  normalMap?: string;
  roughnessMap?: string;
  /** The width of those images in metres. Default 1. */
  size?: number;
}

type Needing<T, Key extends keyof T> = Partial<T> & Pick<T, Key>;

type WithDefaults = "roof" | "edges" | "dormers" | "chimneys" | "skylights" | "openings";

interface VolumeInput extends Partial<Omit<Volume, WithDefaults>> {
  roof?: Partial<Roof>;
  edges?: readonly Needing<EdgeOverride, "edge">[];
  dormers?: readonly Needing<Dormer, "edge">[];
  chimneys?: readonly Needing<Chimney, "edge">[];
  skylights?: readonly Needing<Skylight, "edge">[];
  openings?: readonly Needing<PlacedOpening, "edge">[];
}

/** A part with whatever has a default left out. */
export interface PartInput extends VolumeInput, Partial<Pick<Part, "name" | "cut">> {}

/** A building with whatever has a default left out: `{ footprint }` is enough. */
export interface BuildingInput extends VolumeInput, Partial<Pick<Building, "name" | "attributes" | "ground">> {
  parts?: readonly PartInput[];
}

export interface DocumentInput extends Partial<Omit<RoofDocument, "buildings">> {
  buildings: readonly BuildingInput[];
}
