import { CHIMNEY_DEFAULTS, DORMER_DEFAULTS } from "../document/defaults.js";
import { LIMITS } from "../document/limits.js";
import { merged } from "../document/merge.js";
import { isCut, volumesOf } from "../document/parts.js";
import { restyled } from "../document/style-fields.js";
import type {
  Building,
  DormerShape,
  EdgeAddress,
  Role,
  Roof,
  RoofShape,
  TextureName,
  Volume,
} from "../document/types.js";
import { ROLES } from "../document/vocabulary.js";
import { makeWayFor } from "../site/flags-over-guesses.js";
import type { SkeletonPolicies } from "../skeleton/types.js";

const ROOF_FIELDS = [
  "pitch",
  "overhang",
  "vergeOverhang",
  "thickness",
  "orientation",
  "direction",
  "cutOff",
  "parapet",
  "toothWidth",
  "profile",
  "caps",
  "covering",
] as const;
const BUILDING_FIELDS = ["wallHeight", "height", "baseHeight", "storeys", "wallProfile", "roofOnly", "posts"] as const;
const POLICY_FIELDS = ["pce", "dominance", "bias"] as const;

export type BuildingFlags = Partial<
  Pick<Roof, (typeof ROOF_FIELDS)[number]> &
    Pick<Building, (typeof BUILDING_FIELDS)[number] | "facade" | "trim" | "materials"> &
    SkeletonPolicies &
    Record<`${Role}Texture`, TextureName> &
    Record<`${Role}Colour`, string> & {
      style: Building["style"] | "auto";
      /** Where the style's file lies. */
      styleFolder: string;
      roof: RoofShape;
      roofHeight: number;
      dormers: DormerShape;
      dormerSpacing: number;
      chimneys: number;
      vary: number;
      varyAmount: number;
    }
>;

const DORMER_SPACING = 4;
const LOWEST_STOREY = 2;

/** Makes the function that applies the flags to a building in place, and gives it back or a variation of it. */
export async function overrider(flags: BuildingFlags): Promise<(building: Building, index: number) => Building> {
  const { vary, varyAmount: amount } = flags;
  const apply = (building: Building): Building =>
    volumesOf(building).some(({ style }) => style)
      ? restyled(building, (copy) => stateFields(override(copy, flags), flags))
      : override(building, flags);
  // The seed has already gone into the choice of automatic styles.
  if (vary === undefined || flags.style === "auto") return apply;
  const { varyBuilding } = await import("../roof/variation.js");
  return (building, index) => varyBuilding(apply(building), { seed: vary + index, amount });
}

/** What a flag sets is no longer left to the style. */
function stateFields(building: Building, flags: BuildingFlags): void {
  const { roof: shape, roofHeight: height, dormers = flags.dormerSpacing } = flags;
  const ofMain = { ...flags, shape, height, dormers };
  const ofPart = { ...ofMain, wallHeight: undefined, storeys: undefined, dormers: undefined, chimneys: undefined };
  for (const volume of volumesOf(building)) {
    const stated = volume === building ? ofMain : ofPart;
    volume.leftToStyle = volume.leftToStyle?.filter((field) => stated[field] === undefined);
  }
}

/** Roofs and materials change in every volume. Heights and walls are the main volume's, and its floor lifts the parts. */
function override(building: Building, flags: BuildingFlags): Building {
  makeWayFor(building, flags);
  const lift = (flags.baseHeight ?? building.baseHeight) - building.baseHeight;
  for (const part of building.parts ?? []) part.baseHeight += lift;
  if (flags.wallHeight !== undefined) delete building.height;
  const height = flags.wallHeight ?? flags.height;
  if (height !== undefined && height < (building.storeys ?? 0) * LOWEST_STOREY) delete building.storeys;
  copy(flags, BUILDING_FIELDS, building);
  for (const volume of volumesOf(building)) {
    if (!isCut(volume)) overrideRoof(volume, flags);
    if (flags.materials) volume.materials = merged(volume.materials, structuredClone(flags.materials));
    for (const role of ROLES) {
      const [texture, colour] = [flags[`${role}Texture`], flags[`${role}Colour`]];
      // A texture takes the place of any images, which would otherwise win over it.
      const { image, colour: earlier } = volume.materials[role] ?? {};
      if (texture)
        volume.materials[role] = { ...(image ? earlier && { colour: earlier } : volume.materials[role]), texture };
      if (colour) volume.materials[role] = { ...volume.materials[role], colour };
    }
  }
  if (flags.facade) building.facade = merged(building.facade, flags.facade);
  if (flags.trim) building.trim = merged(building.trim, flags.trim);
  place(building, flags);
  return building;
}

/** It first removes what in the file would win over a flag. */
function overrideRoof({ roof, edges, policies }: Volume, flags: BuildingFlags): void {
  if (flags.roof || flags.pitch || flags.roofHeight) delete roof.profile;
  if (flags.pitch) delete roof.height;
  if (flags.orientation) delete roof.direction;
  if (flags.overhang !== undefined) {
    delete roof.vergeOverhang;
    for (const edge of edges) if (edge.partyWall !== true) delete edge.overhang;
  }
  copy(flags, ROOF_FIELDS, roof);
  copy(flags, POLICY_FIELDS, policies);
  if (flags.roof) roof.shape = flags.roof;
  if (flags.roofHeight) roof.height = flags.roofHeight;
}

function copy<T, Key extends keyof T>(flags: Partial<Pick<T, Key>>, fields: readonly Key[], target: T): void {
  for (const field of fields) if (flags[field] !== undefined) target[field] = flags[field] as T[Key];
}

function place(building: Building, { dormers: shape, dormerSpacing, chimneys: count }: BuildingFlags): void {
  if (shape || dormerSpacing) {
    const row = { ...DORMER_DEFAULTS, shape: shape ?? DORMER_DEFAULTS.shape, spacing: dormerSpacing ?? DORMER_SPACING };
    const eaves = longestEdges(building, 1.5 * row.spacing).slice(0, LIMITS.placements);
    building.dormers = eaves.map((address) => ({ ...row, ...address }));
  }
  if (count !== undefined) {
    const edges = longestEdges(building, 0).slice(0, count > 0 ? 1 : 0);
    building.chimneys = edges.map((address) => ({ ...CHIMNEY_DEFAULTS, ...address, count }));
  }
}

function longestEdges({ footprint }: Building, least: number): EdgeAddress[] {
  const edges = footprint.flatMap((corners, ring) =>
    corners.map(([x, y], edge) => {
      const [nextX, nextY] = corners[(edge + 1) % corners.length];
      return { address: { ring, edge }, length: Math.hypot(nextX - x, nextY - y) };
    }),
  );
  const long = edges.filter(({ length }) => length >= least).sort((a, b) => b.length - a.length);
  return long.map(({ address }) => address);
}
