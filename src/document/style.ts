import { merged } from "./merge.js";
import type { Facade, Style, StyleName, Trim } from "./style-types.js";
import { STYLES } from "./styles/index.js";
import type { Building, EdgeOverride, Volume } from "./types.js";

/** A style with all that its name or its base says. It shares data with the shipped styles, and must not be changed. */
export function writtenOut(style: StyleName | Style): Style {
  if (typeof style === "string") return STYLES[style];
  const { base, ...changes } = style;
  return base ? merged(STYLES[base], changes) : style;
}

/** The style of a volume: its own, or else its building's. */
export function styleOf(volume: Volume, building: Volume = volume): Style | undefined {
  const style = volume.style ?? building.style;
  return style && writtenOut(style);
}

/** What a volume states, over what its building states, over its style. A part's own style wins over its building. */
export function layersOf<Key extends "facade" | "trim" | "materials">(
  key: Key,
  volume: Volume,
  building: Volume,
): Volume[Key][] {
  const own = [styleOf(volume, building)?.[key] as Volume[Key], volume[key]];
  return volume === building || volume.style ? own : [own[0], building[key], own[1]];
}

/** The rules for a volume's walls: `false` if they are blank, and undefined if nothing speaks of them. */
export function facadeOf(volume: Volume, building: Volume = volume): Facade | false | undefined {
  return layersOf("facade", volume, building).reduce(merged, styleOf(volume, building) && {});
}

export function trimOf(volume: Volume, building: Volume = volume): Trim {
  return layersOf("trim", volume, building).reduce<Trim>(merged, {});
}

/** Whether a building's openings are modelled. Its walls then have none painted on them. */
export function hasFacade(building: Building): boolean {
  return hasRules(building) || isTrueOfAny(building, ({ openings }) => openings?.[0] !== undefined);
}

/** Whether any volume or wall of a building has a style or a facade. */
export function hasRules(building: Building): boolean {
  return isTrueOfAny(building, speaksOfFacade);
}

function isTrueOfAny(building: Building, test: (volume: Volume) => boolean): boolean {
  return test(building) || (building.parts?.some(test) ?? false);
}

/** Whether a building's mesh is more than its solid: it has openings, trim or a modelled covering. */
export function hasDetail(building: Building): boolean {
  const hasTrim = ({ trim, roof }: Volume): boolean => trim !== undefined || (roof.covering ?? "none") !== "none";
  return hasFacade(building) || isTrueOfAny(building, hasTrim);
}

function speaksOfFacade({ style, facade, edges }: Volume): boolean {
  return (style ?? facade) !== undefined || edges.some((edge) => edge.facade !== undefined);
}

export type WallSettings = Pick<EdgeOverride, "facade" | "partyWall">;

/** What a volume's `edges` say of its walls, by "ring edge". Later entries win over earlier ones. */
export function wallSettingsOf({ edges }: Volume): Map<string, WallSettings> {
  const settings = new Map<string, WallSettings>();
  for (const { ring, edge, facade, partyWall } of edges) {
    if ((facade ?? partyWall) === undefined) continue;
    settings.set(`${ring} ${edge}`, merged(settings.get(`${ring} ${edge}`) ?? {}, { facade, partyWall }));
  }
  return settings;
}

/** Whether an entry of `edges` says nothing of the solid. */
export function isOnlyFacade(entry: EdgeOverride): boolean {
  const { kind, wallHeight, pitch, overhang, profile, wallProfile, facade, partyWall } = entry;
  const shapes = (kind ?? wallHeight ?? pitch ?? overhang ?? profile ?? wallProfile) !== undefined;
  return !shapes && (facade ?? partyWall) !== undefined;
}
