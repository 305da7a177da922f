import { range } from "../geometry/lists.js";
import { merged } from "./merge.js";
import { layersOf } from "./style.js";
import type { Building, Materials, StyledField, Volume } from "./types.js";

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

/** Whether anything stands on a volume's roof, or may if its style says so. */
export function hasFittings({ dormers, chimneys, skylights, leftToStyle }: Volume): boolean {
  return dormers.length + chimneys.length + (skylights?.length ?? 0) > 0 || (leftToStyle?.some(isFitting) ?? false);
}

function isFitting(field: StyledField): boolean {
  return field === "dormers" || field === "chimneys";
}

/** A volume with nothing standing on its roof. */
export function withoutFittings<V extends Volume>(volume: V): V {
  const bare = { ...volume, dormers: [], chimneys: [], skylights: [] };
  if (volume.leftToStyle) bare.leftToStyle = volume.leftToStyle.filter((field) => !isFitting(field));
  return bare;
}

/** The materials that a volume states or takes from its building or its style. */
export function statedMaterials(building: Building, volume: Volume): Materials {
  if (volume === building && !building.style) return building.materials;
  return layersOf("materials", volume, building).reduce<Materials>((under, over) => {
    // Gables follow the walls, so a part with walls of its own does not take the building's gables.
    return merged(over?.wall ? { ...under, gable: undefined } : under, over);
  }, {});
}

/** How messages name a part. */
export function partLabel({ parts }: Building, index: number): string {
  const name = parts?.[index].name;
  return name ? `parts[${index}] (${name})` : `parts[${index}]`;
}
