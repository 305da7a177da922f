import { storeyCount } from "../document/defaults.js";
import { leaveToStyle } from "../document/style-fields.js";
import type { Building, GuessedField, RoofShape } from "../document/types.js";
import type { Attributes } from "./attributes.js";
import { guessRise, guessRoof, limitStyledRoof, type RoofGuess } from "./guess-roof.js";
import { type Kind, statedKind } from "./kinds.js";
import type { PlanSize } from "./plan-size.js";
import { MAX_GUESSED_RISE, roomForRoof } from "./roof-room.js";
import { ofStoreys, usualRoof, type UsualWalls } from "./usual-forms.js";

/** What a guess goes by. */
export interface Evidence {
  tags: Attributes;
  kind: Kind;
  size: PlanSize;
  /** The shape that the buildings beside it, or its own parts, call for. */
  shape?: RoofShape | undefined;
}

/** The kinds that a style's storeys and roof were made for. */
const LIVED_IN: readonly Kind[] = ["house", "block", "civic", "office"];
const STYLE_ROOFED: readonly Kind[] = [...LIVED_IN, "cottage", "shop", "barn", "church", "temple"];

/** Those of an L. */
const MOST_GABLED_CORNERS = 6;

/** In metres: the most that a roof with no storey in it rises. */
const LOW_ROOF = 2.5;

/** The storeys that a building's height or levels give it. */
export function statedStoreys({ storeys, height }: Building): number | undefined {
  return storeys ?? (height === undefined ? undefined : storeysIn(height));
}

/** About how many storeys there are in a height that includes a roof. */
export function storeysIn(height: number): number {
  return storeyCount({}, Math.max(height - 3, 0.7 * height));
}

/** Gives walls to a building that states no height, unless a style that the user chose has storeys that suit it. */
export function guessWalls(building: Building, kind: Kind, walls: UsualWalls, levelHeight?: number): void {
  const isStyled = building.leftToStyle?.includes("storeys") && building.storeys !== undefined;
  if (isStyled && LIVED_IN.includes(kind) && !building.guessed?.includes("style")) return;
  Object.assign(building, levelHeight && walls.storeys > 1 ? ofStoreys(walls.storeys, levelHeight) : walls);
  markGuessed(building, ["wallHeight", "storeys"]);
}

/** Fills in the shape of a roof, its size or both, whichever are open. */
export function guessOpenRoof(building: Building, evidence: Evidence, open: { shape: boolean; size: boolean }): void {
  const guess = roofFor(building, evidence, open);
  Object.assign(building.roof, guess);
  markGuessed(building, Object.keys(guess) as GuessedField[]);
  // A style's parapet counts towards a stated height.
  if (building.leftToStyle?.includes("parapet") && building.roof.parapet > 0) {
    if (building.roof.parapet <= roomForRoof(building)) return;
    building.roof.parapet = 0;
    markGuessed(building, ["parapet"]);
  }
}

function roofFor(building: Building, evidence: Evidence, open: { shape: boolean; size: boolean }): RoofGuess {
  const { tags, kind, size, shape } = evidence;
  const { roof, style } = building;
  const isLow = tags.denies("roof:levels");
  const most = isLow ? LOW_ROOF : MAX_GUESSED_RISE;
  if (!open.shape) return open.size ? guessRise(building, size, most) : {};
  let usual = usualRoof(kind, size, statedStoreys(building) ?? 1);
  // Gables on an intricate plan are often wrong and slow to find, so only a stated house gets them there.
  const isIntricate = building.footprint.length > 1 || building.footprint[0]?.length > MOST_GABLED_CORNERS;
  if (kind === "house" && isIntricate && !statedKind(tags)) usual = { ...usual, shape: "hipped" };
  if (shape) usual = { ...usual, shape, cap: usual.cap || LOW_ROOF };
  const hasRidge = roof.direction !== undefined || tags.has("roof:orientation");
  if (hasRidge) usual = { ...usual, shape: "gabled", cap: usual.cap || LOW_ROOF };
  // A roof with a height or a pitch of its own slopes, whatever is usual.
  if (!open.size) return style ? {} : { shape: usual.shape === "flat" ? "hipped" : usual.shape };
  const isAutomatic = building.guessed?.includes("style");
  const styleSuits = STYLE_ROOFED.includes(kind) && !(isAutomatic && (usual.shape === "flat" || shape));
  return style && styleSuits ? limitStyledRoof(building, size, most) : guessRoof(building, usual, size, most);
}

/** Lists fields as guessed, and takes them from the style, whose other values may depend on them. */
export function markGuessed(building: Building, fields: readonly GuessedField[]): void {
  if (fields.length === 0) return;
  building.guessed = [...new Set([...(building.guessed ?? []), ...fields])];
  const left = building.leftToStyle?.filter((field) => !fields.some((guessed) => guessed === field));
  if (left) leaveToStyle(building, building, left);
}
