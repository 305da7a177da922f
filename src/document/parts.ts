import { range } from "../geometry/lists.js";
import type { Building, Volume } from "./types.js";
import { ROLES } from "./vocabulary.js";

/** The main volume, then the parts. The volume of a face is at its `partIndex` plus 1. */
export function volumesOf(building: Volume & Pick<Building, "parts">): Volume[] {
  return building.parts ? [building, ...building.parts] : [building];
}

export function isCut(volume: Volume): boolean {
  return "cut" in volume && volume.cut === true;
}

/** The height above the ground that a building's own height and storeys are measured from. */
export function lowestFloorOf(building: Building): number {
  return range(volumesOf(building), (volume) => (isCut(volume) ? Infinity : volume.baseHeight))[0];
}

export function hasFittings({ dormers, chimneys, skylights }: Volume): boolean {
  return dormers.length + chimneys.length + (skylights?.length ?? 0) > 0;
}

/** A volume with nothing standing on its roof. */
export function withoutFittings<V extends Volume>(volume: V): V {
  return { ...volume, dormers: [], chimneys: [], skylights: [] };
}

/** The materials that a volume states or takes from its building. */
export function statedMaterials(building: Building, volume: Volume): Volume["materials"] {
  if (volume === building) return building.materials;
  const materials: Volume["materials"] = {};
  for (const role of ROLES) {
    const own = volume.materials[role];
    if (!own && !building.materials[role]) continue;
    // Gables follow the walls, so a part with walls of its own does not take the building's gables.
    const inherited = role === "gable" && volume.materials.wall ? undefined : building.materials[role];
    // A colour was chosen for one texture, and may not suit another.
    const isRetextured = own?.texture !== undefined && own.texture !== inherited?.texture;
    materials[role] = isRetextured ? own : { texture: inherited?.texture, colour: own?.colour ?? inherited?.colour };
  }
  return materials;
}

/** How messages name a part. */
export function partLabel({ parts }: Building, index: number): string {
  const name = parts?.[index].name;
  return name ? `parts[${index}] (${name})` : `parts[${index}]`;
}
