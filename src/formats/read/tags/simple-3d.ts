import { STOREY_HEIGHT } from "../../../document/defaults.js";
import { LIMITS } from "../../../document/limits.js";
import type { Building, Material, Roof } from "../../../document/types.js";
import { quote } from "../error.js";
import type { ReadOptions } from "../types.js";
import { UNITS } from "../vocabulary.js";
import type { Tags } from "./tags.js";
import { oneOf, parseAngle, parseBearing, parseColour, parseLength, parseNumber } from "./values.js";
import { ROOF_MATERIALS, SHAPES, WALL_MATERIALS } from "./words.js";

/** The least height that the document allows. */
const LOWEST = 0.01;

const parseShape = oneOf(SHAPES);
const parseOrientation = oneOf({ along: "along", across: "across" } as const);
const parseRoofMaterial = oneOf(ROOF_MATERIALS);
const parseWallMaterial = oneOf(WALL_MATERIALS);
const parseLevels = within(parseNumber, 0, LIMITS.storeys);
const parsePitch = within(parseAngle, 0, LIMITS.maxPitch);

/** Sets what OpenStreetMap's Simple 3D Buildings tags say, and says whether they give the roof's shape. */
export function applyTags(building: Building, tags: Tags, options: ReadOptions): boolean {
  const usual = building.roof.shape;
  const isNamed = applyRoofShape(building.roof, tags);
  applyHeights(building, readHeights(tags, options), tags);
  const roof = readMaterial(tags, ["roof:material"], parseRoofMaterial, ["roof:colour"]);
  const wallKeys = ["building:material", "building:facade:material", "facade:material"];
  const wall = readMaterial(tags, wallKeys, parseWallMaterial, ["building:colour", "facade:colour"]);
  if (roof) building.materials.roof = roof;
  if (wall) building.materials.wall = wall;
  return isNamed || building.roof.shape !== usual;
}

function applyRoofShape(roof: Roof, tags: Tags): boolean {
  const pitch = tags.read(["roof:angle"], parsePitch);
  const direction = tags.read(["roof:direction", "roof:slope:direction"], parseBearing);
  const level = pitch !== undefined && pitch < LIMITS.minPitch;
  const named = tags.read(["roof:shape", "building:roof:shape"], parseShape);
  roof.shape = named ?? (level ? "flat" : roof.shape);
  roof.orientation = tags.read(["roof:orientation"], parseOrientation) ?? roof.orientation;
  if (pitch !== undefined && !level) roof.pitch = pitch;
  if (direction !== undefined) roof.direction = direction;
  return named !== undefined;
}

/** Heights are from the ground, and levels count from it too, without those in the roof. */
interface Heights {
  top: number | undefined;
  bottom: number | undefined;
  roof: number | undefined;
  levels: number | undefined;
  skippedLevels: number | undefined;
  roofLevels: number | undefined;
  levelHeight: number;
}

function readHeights(tags: Tags, { heightAttribute, heightUnit = "m", levelHeight }: ReadOptions): Heights {
  const length = (min: number): Parser => within((text) => parseLength(text, UNITS[heightUnit]), min, LIMITS.length);
  const mapped = heightAttribute === undefined ? [] : [heightAttribute];
  if (mapped.some((key) => tags.text(key) === undefined))
    tags.warn("missing-value", `it has no ${quote(heightAttribute)}`);
  return {
    top: tags.read([...mapped, "height", "building:height"], length(LOWEST)),
    bottom: tags.read(["min_height", "building:min_height"], length(-LIMITS.length)),
    roof: tags.read(["roof:height"], length(0)),
    levels: tags.read(["building:levels", "levels", "num_floors"], parseLevels),
    skippedLevels: tags.read(["building:min_level", "min_level", "min_floor"], parseLevels),
    roofLevels: tags.read(["roof:levels"], parseLevels),
    levelHeight: levelHeight ?? STOREY_HEIGHT,
  };
}

function applyHeights(building: Building, heights: Heights, tags: Tags): void {
  const { top, levels, skippedLevels = 0, roofLevels = 0 } = heights;
  const { roof } = building;
  const levelHeight = heightOfLevel(heights);
  const roofHeight = heights.roof ?? (roof.pitch === undefined ? roofLevels * levelHeight : 0);
  if (heights.roof === 0 && tags.text("roof:shape") === undefined) roof.shape = "flat";
  if (roofHeight >= LOWEST && roof.shape !== "flat") roof.height = roofHeight;
  building.baseHeight = heights.bottom ?? skippedLevels * levelHeight;
  if (levels !== undefined && levels > skippedLevels) building.storeys = Math.ceil(levels - skippedLevels);

  if (top !== undefined && top - building.baseHeight >= LOWEST) {
    building.height = Math.min(top - building.baseHeight, LIMITS.length);
  } else if (top !== undefined) {
    tags.warn("conflicting-values", "its height is not above its base, and was measured from the base instead");
    building.height = top;
  } else if (levels !== undefined) {
    const walls = levels * levelHeight - building.baseHeight + (roof.shape === "flat" ? roofHeight : 0);
    if (walls >= LOWEST || (walls > -LOWEST && roof.height !== undefined)) {
      building.wallHeight = Math.min(Math.max(walls, 0), LIMITS.length);
    } else {
      tags.warn("conflicting-values", "its levels do not reach above its base, and were counted from the base instead");
      building.wallHeight = Math.max(levels, 1) * levelHeight;
    }
  }
}

/** Where both the height and the levels are known, they say how high a level is. */
function heightOfLevel({ top, roof, levels, roofLevels = 0, levelHeight }: Heights): number {
  if (top === undefined || !levels || levels < 1) return levelHeight;
  const found = roof === undefined ? top / (levels + roofLevels) : (top - roof) / levels;
  return found > 0 && found <= 10 ? found : levelHeight;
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
