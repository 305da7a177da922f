import { LIMITS } from "../../../document/limits.js";
import type { Material, Roof, RoofShape } from "../../../document/types.js";
import { quote } from "../error.js";
import type { ReadOptions } from "../types.js";
import { UNITS } from "../vocabulary.js";
import type { Tags } from "./tags.js";
import { oneOf, parseAngle, parseBearing, parseColour, parseLength, parseNumber } from "./values.js";
import { type ComposedShape, PAINTED_WALLS, ROOF_MATERIALS, SHAPES, WALL_MATERIALS } from "./words.js";

/** What Simple 3D Buildings tags say. Heights are from the ground, and levels count from it too, without the roof's. */
export interface Mapped {
  top: number | undefined;
  bottom: number | undefined;
  levels: number | undefined;
  skippedLevels: number | undefined;
  /** Set where a part's outline shows how high a level is. */
  levelHeight?: number;
  isUnderground: boolean;
  shape: RoofShape | ComposedShape | undefined;
  roofHeight: number | undefined;
  roofLevels: number | undefined;
  pitch: number | undefined;
  direction: number | undefined;
  orientation: Roof["orientation"] | undefined;
  roofMaterial: Material | undefined;
  wallMaterial: Material | undefined;
}

/** The least height that the document allows. */
export const LOWEST = 0.01;

const parseShape = oneOf(SHAPES);
const parseOrientation = oneOf({ along: "along", across: "across" } as const);
const parseRoofMaterial = oneOf(ROOF_MATERIALS);
const parseWallMaterial = oneOf(WALL_MATERIALS);
const parsePaintedWall = oneOf({ ...WALL_MATERIALS, ...PAINTED_WALLS });
const parseLevels = within(parseNumber, 0, LIMITS.storeys);
const parseSignedLevels = within(parseNumber, -LIMITS.storeys, LIMITS.storeys);
const parsePitch = within(parseAngle, 0, LIMITS.maxPitch);

const WALL_KEYS = ["building:material", "building:facade:material", "facade:material", "building:wall:material"];
const WALL_COLOUR_KEYS = ["building:colour", "building:facade:colour", "facade:colour"];

export function readTags(tags: Tags, { heightAttribute, heightUnit = "m", style }: ReadOptions): Mapped {
  const length = (min: number): Parser => within((text) => parseLength(text, UNITS[heightUnit]), min, LIMITS.length);
  const chosen = heightAttribute === undefined ? [] : [heightAttribute];
  if (chosen.some((key) => tags.text(key) === undefined))
    tags.warn("missing-value", `it has no ${quote(heightAttribute)}`);
  const skippedLevels = tags.read(["building:min_level", "min_level", "min_floor"], parseSignedLevels);
  const mapped: Mapped = {
    pitch: tags.read(["roof:angle"], parsePitch),
    direction: tags.read(["roof:direction", "roof:slope:direction"], parseBearing),
    shape: tags.read(["roof:shape", "building:roof:shape"], parseShape),
    orientation: tags.read(["roof:orientation"], parseOrientation),
    top: tags.read([...chosen, "height", "building:height", "est_height", "render_height"], length(0)),
    bottom: tags.read(["min_height", "building:min_height", "render_min_height"], length(-LIMITS.length)),
    roofHeight: tags.read(["roof:height", "building:roof:height"], length(0)),
    levels: tags.read(["building:levels", "building:levels:aboveground", "levels", "num_floors"], parseLevels),
    // Levels under the ground are not built.
    skippedLevels: skippedLevels && Math.max(0, skippedLevels),
    roofLevels: tags.read(["roof:levels", "building:roof:levels"], parseLevels),
    isUnderground: false,
    roofMaterial: readMaterial(tags, ["roof:material"], parseRoofMaterial, ["roof:colour"]),
    wallMaterial: readMaterial(tags, WALL_KEYS, style ? parseWallMaterial : parsePaintedWall, WALL_COLOUR_KEYS),
  };
  mapped.isUnderground = isUnderground(tags, mapped, skippedLevels);
  if (!mapped.isUnderground) settleZeros(mapped, tags);
  return mapped;
}

function isUnderground(
  tags: Tags,
  { top, levels, roofLevels, roofHeight, bottom = 0 }: Mapped,
  lowestLevel = 0,
): boolean {
  if (tags.word("location") === "underground" || tags.has("is_underground")) return true;
  if (top || levels || roofLevels || roofHeight) return false;
  if (tags.word("parking") === "underground" || tags.word("building") === "underground") return true;
  const hasBasement = tags.has("building:levels:underground") || tags.has("num_floors_underground");
  const reachesDown = hasBasement || bottom < 0 || lowestLevel < 0 || Number(tags.text("layer")) < 0;
  return reachesDown && (top === 0 || levels === 0);
}

/** A roof of no height is flat. A building of no height is one whose height was not known, as tables write it. */
function settleZeros(mapped: Mapped, tags: Tags): void {
  if (mapped.top !== undefined && mapped.top < LOWEST) {
    tags.warn("unknown-value", "its height is 0, which was taken to mean that it is not known");
    mapped.top = undefined;
  }
  const hasNoPitch = (mapped.pitch ?? Infinity) < LIMITS.minPitch;
  const hasNoRise = (mapped.roofHeight ?? Infinity) < LOWEST;
  if (hasNoPitch) mapped.pitch = undefined;
  if (hasNoRise) mapped.roofHeight = undefined;
  if (!(hasNoPitch || hasNoRise) || mapped.pitch || mapped.roofHeight || mapped.roofLevels) return;
  if ((mapped.shape ?? "flat") !== "flat")
    tags.warn("conflicting-values", "its roof has no height, so it is flat whatever its shape");
  mapped.shape = "flat";
}

function readMaterial(
  tags: Tags,
  materialKeys: string[],
  parse: (text: string) => Material | undefined,
  colourKeys: string[],
): Material | undefined {
  const material = tags.read(materialKeys, parse);
  const colour = tags.read(colourKeys, parseColour);
  return colour ? { ...material, colour } : material && { ...material };
}

type Parser = (text: string) => number | undefined;

function within(parse: Parser, min: number, max: number): Parser {
  return (text) => {
    const value = parse(text);
    return value !== undefined && value >= min && value <= max ? value : undefined;
  };
}
