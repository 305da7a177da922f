import type { DormerShape, EdgeAddress, Materials, Roof } from "./types.js";
import type { COVERINGS, FRAMINGS, LINTELS, OPENING_KINDS, OPENING_SHAPES, STYLE_NAMES } from "./vocabulary.js";

export type StyleName = (typeof STYLE_NAMES)[number];
export type OpeningKind = (typeof OPENING_KINDS)[number];
export type OpeningShape = (typeof OPENING_SHAPES)[number];
export type Lintel = (typeof LINTELS)[number];
export type Framing = (typeof FRAMINGS)[number];
export type Covering = (typeof COVERINGS)[number];

/** A window, door or ornament. What it leaves out comes from the rule that it changes, or else from its kind. */
export interface Opening {
  kind?: OpeningKind;
  shape?: OpeningShape;
  width?: number;
  height?: number;
  /** The height of its foot above the floor. A door has steps up to it. */
  sill?: number;
  /** How far the glass or the door lies behind the face of the wall. */
  reveal?: number;
  /** The panes between its glazing bars, across and up. */
  panes?: readonly [across: number, up: number];
  lintel?: Lintel;
  /** Whether a stone or board sticks out under it. */
  ledge?: boolean;
  shutters?: boolean;
  /** The depth of a balcony in front of it, or 0 for none. */
  balcony?: number;
  /** The name of a .glb among the document's assets, which takes the place of its frame, bars or door. */
  module?: string;
}

/** One opening, placed by hand. The rule's openings give way to it. */
export interface PlacedOpening extends Opening, EdgeAddress {
  /** Where its middle stands along the edge: 0 at the edge's start, 1 at its end. */
  at: number;
  /** Counted from 0. The storey after the last is in the gable. */
  storey: number;
}

/** The rules by which walls get their openings. `false` leaves a kind of opening out. */
export interface Facade {
  /** The width that each bay aims for. */
  bay?: number;
  /** The blank wall at each corner, besides what the bay leaves. */
  margin?: number;
  /** One in each bay of each storey. */
  windows?: Opening | false;
  /** How the windows of the ground storey differ from `windows`, and likewise for the next three. */
  ground?: Opening | false;
  top?: Opening | false;
  gable?: Opening | false;
  dormer?: Opening | false;
  door?: Opening | false;
  /** Besides the one front door, a wall has a door for each whole stretch of this length. */
  doorSpacing?: number;
  balconies?: Balconies | false;
  /** A user's module, set above each of the rule's windows and doors where there is room. */
  ornament?: Opening | false;
}

export interface Balconies {
  /** Counted from 0, or back from -1 for the top storey. The ground storey has none. */
  storeys?: readonly number[];
  depth?: number;
  /** One for each window, one in the middle bay of the front, or one along each whole wall. */
  extent?: "each" | "middle" | "wall";
  railing?: "bars" | "boards" | "glass";
}

/** Mouldings and fittings that follow the solid. A size of 0 leaves one out. */
export interface Trim {
  /** The height of the plinth. */
  plinth?: number;
  stringCourses?: boolean;
  /** How far the cornice sticks out. */
  cornice?: number;
  dentils?: boolean;
  corners?: "none" | "quoins" | "boards";
  pilasters?: boolean;
  framing?: Framing;
  /** How far a narrow roof above the ground storey sticks out. */
  pentRoof?: number;
  bargeboards?: boolean;
  rafterTails?: boolean;
  /** Gutters, with their downpipes. */
  gutters?: boolean;
  ridgeTiles?: boolean;
  chimneyPots?: boolean;
}

/** A row of dormers on each eave that has room for one. */
export interface DormerRule {
  shape?: DormerShape;
  spacing?: number;
  setback?: number;
  width?: number;
  height?: number;
  pitch?: number;
}

/** Chimneys on the longest ridge. */
export interface ChimneyRule {
  count?: number;
  width?: number;
  depth?: number;
  height?: number;
}

/** What a style says of a building, and what one of its variations changes. */
export interface StyleSettings {
  storeys?: number;
  storeyHeight?: number;
  roof?: Partial<Roof>;
  dormers?: DormerRule | false;
  chimneys?: ChimneyRule | false;
  facade?: Facade;
  trim?: Trim;
  materials?: Materials;
}

/** A look for any building, as plain data. Whatever the building states wins over it. */
export interface Style extends StyleSettings {
  name?: string;
  /** A shipped style, which this one changes. */
  base?: StyleName;
  /** Named lists of alternatives. A variation takes one from each list. */
  vary?: Record<string, readonly StyleSettings[]>;
}
