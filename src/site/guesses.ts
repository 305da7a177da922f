import { BUILDING_DEFAULTS, ROOF_DEFAULTS, STOREY_HEIGHT } from "../document/defaults.js";
import { leaveToStyle } from "../document/style-fields.js";
import type { Building, GuessedField, RoofShape, Volume } from "../document/types.js";
import { STYLED_FIELDS } from "../document/vocabulary.js";
import { best } from "../geometry/lists.js";
import { Attributes } from "./attributes.js";
import { coverFlatRoof, revisedAutoStyle, type Subject } from "./auto-style.js";
import { directionBeside, wallAgainst, wallsOf } from "./gable-end.js";
import { guessOpenRoof, guessWalls, statedStoreys } from "./guess.js";
import { type Kind, kindOf, statedKind } from "./kinds.js";
import { sizeOf } from "./plan-size.js";
import { ofStoreys, usualWalls } from "./usual-forms.js";

export interface Neighbour {
  building: Building;
  /** Of the wall that it shares, in metres. */
  sharedLength: number;
}

/** An annex is under this many square metres, and stands against a building this many times its size. */
const ANNEX_AREA = 70;
const ANNEX_RATIO = 2.5;
/** A tower says nothing of the street at its foot. */
const MOST_BORROWED_STOREYS = 8;
/** The kinds that stand in rows of one height. */
const IN_ROWS: readonly Kind[] = ["house", "block", "civic", "office"];
const ROW_SHAPES: readonly RoofShape[] = ["flat", "gabled", "hipped", "mansard", "gambrel"];
const ROOF_SIZE: readonly GuessedField[] = ["pitch", "height", "cutOff", "parapet"];

/**
 * Revises what was guessed of a building from those that share a wall with it. Only their plans and what they state
 * count, so the order in which buildings are revised does not matter.
 */
export function refineGuesses(building: Building, neighbours: Neighbour[]): void {
  const { guessed } = building;
  if (!guessed || neighbours.length === 0 || building.parts?.length) return;
  const tags = new Attributes(building.attributes);
  if (guessed.includes("edges")) turnGableToNeighbour(building, tags, neighbours);
  const [size, named] = [sizeOf(building), statedKind(tags)];
  if (named && !IN_ROWS.includes(named)) return;
  const isHeightOpen = guessed.includes("storeys") && guessed.includes("wallHeight") && building.height === undefined;
  const areas = neighbours.map((each) => sizeOf(each.building).area);
  const isLow = isHeightOpen || statedStoreys(building) === 1;
  const isAnnex = !named && isLow && size.area < ANNEX_AREA && areas.some((area) => area > ANNEX_RATIO * size.area);
  const peers = neighbours.filter((each, i) => areas[i] > Math.min(ANNEX_AREA, size.area / 2) && standsInRow(each));

  let storeys = isHeightOpen ? (isAnnex ? 1 : storeysOfRow(peers)) : undefined;
  if (named === "house" && storeys) storeys = Math.min(storeys, 4);
  // A deep plan that is built against its neighbours is part of a town's block, and no hall.
  if (isHeightOpen && !storeys && !named && peers.length > 1 && kindOf(tags, size, undefined) === "hall")
    storeys = usualWalls("block", size).storeys;
  const shape = isAnnex ? "flat" : shapeOfRow(peers);
  if (storeys === undefined && shape === undefined) return;

  const kind = isAnnex ? "shed" : kindOf(tags, size, storeys ?? statedStoreys(building));
  if (storeys) {
    if (guessed.includes("style") && kind !== kindOf(tags, size, undefined)) restyle(building, { tags, kind, storeys });
    guessWalls(building, kind, ofStoreys(storeys));
  }
  const isSized = (["pitch", "height", "cutOff"] as const).some((field) => isStated(building, field));
  const isShapeOpen = guessed.includes("shape") || (guessed.includes("style") && !isStated(building, "shape"));
  if (!isShapeOpen || isSized || building.roof.profile) return;
  withdrawGuesses(building, ["shape", ...ROOF_SIZE]);
  guessOpenRoof(building, { tags, kind, size, shape }, { shape: true, size: true });
  coverFlatRoof(building);
}

function restyle(building: Building, subject: Subject): void {
  if (typeof building.style !== "object") return;
  // An annex is built as its house is, and not of boards.
  building.style = revisedAutoStyle(building.style, subject.kind === "shed" ? { ...subject, kind: "house" } : subject);
  leaveToStyle(building, building, building.leftToStyle ?? []);
}

/** Puts those of some fields that were guessed back to their defaults, or leaves them to the style. */
export function withdrawGuesses(volume: Volume, fields: readonly GuessedField[], building: Volume = volume): void {
  const withdrawn = fields.filter((field) => volume.guessed?.includes(field));
  if (withdrawn.length === 0) return;
  volume.guessed = volume.guessed?.filter((field) => !withdrawn.includes(field));
  for (const field of withdrawn) {
    if (field === "shape") volume.roof.shape = ROOF_DEFAULTS.shape;
    else if (field === "parapet") volume.roof.parapet = ROOF_DEFAULTS.parapet;
    else if (field === "wallHeight") volume.wallHeight = BUILDING_DEFAULTS.wallHeight;
    else if (field === "storeys") delete volume.storeys;
    else if (field === "edges") volume.edges = [];
    else if (field !== "style") delete volume.roof[field];
  }
  const { leftToStyle } = volume;
  if (!leftToStyle) return;
  const left = STYLED_FIELDS.filter((field) => leftToStyle.includes(field) || withdrawn.some((each) => each === field));
  leaveToStyle(volume, building, left);
}

function isStated({ roof, guessed, leftToStyle }: Building, field: "shape" | "pitch" | "height" | "cutOff"): boolean {
  return roof[field] !== undefined && !guessed?.includes(field) && !leftToStyle?.includes(field);
}

function standsInRow({ building }: Neighbour): boolean {
  const kind = statedKind(new Attributes(building.attributes));
  return !building.roofOnly && (kind === undefined || IN_ROWS.includes(kind));
}

/** The mean of the storeys that the neighbours state, by the length of wall that each shares. */
function storeysOfRow(peers: Neighbour[]): number | undefined {
  let [sum, length] = [0, 0];
  for (const { building, sharedLength } of peers) {
    if (building.guessed?.includes("storeys") || building.leftToStyle?.includes("wallHeight")) continue;
    const storeys = statedStoreys(building);
    if (storeys === undefined) continue;
    sum += Math.min(storeys + building.baseHeight / STOREY_HEIGHT, MOST_BORROWED_STOREYS) * sharedLength;
    length += sharedLength;
  }
  return length > 0 ? Math.max(1, Math.round(sum / length)) : undefined;
}

function shapeOfRow(peers: Neighbour[]): RoofShape | undefined {
  const stating = peers.filter(({ building }) => new Attributes(building.attributes).has("roof:shape"));
  const known = stating.filter(({ building }) => isStated(building, "shape"));
  const shape = best(known, ({ sharedLength }) => sharedLength)?.building.roof.shape;
  return ROW_SHAPES.includes(shape) ? shape : undefined;
}

/** Half of a semi-detached house, or an apse, has its one gable against the other half or the nave. */
function turnGableToNeighbour(building: Building, tags: Attributes, neighbours: Neighbour[]): void {
  const [gable, ...others] = building.edges;
  if (gable?.kind !== "gable" || others.length > 0 || tags.text("roof:direction") !== undefined) return;
  const { footprint } = best(neighbours, ({ sharedLength }) => sharedLength).building;
  if (footprint.length === 0) return;
  const walls = wallsOf(building.footprint);
  const [before, after] = [walls.find(({ edge }) => edge === gable.edge), wallAgainst(walls, footprint)];
  if (before && building.roof.direction === directionBeside(before)) building.roof.direction = directionBeside(after);
  Object.assign(gable, { ring: after.ring, edge: after.edge });
}
