import { BUILDING_DEFAULTS } from "../../document/defaults.js";
import type { Building, Part, Volume } from "../../document/types.js";
import { patched } from "./settings.js";

/** The part index of a building's main volume, as in the faces of its solid. */
export const MAIN = -1;

/** A building, which has its parts with it, or a single part, which has none. */
export type WithParts = Volume & Pick<Building, "parts">;

/** The main volume is the building itself. */
export function volumeAt(building: Building, partIndex: number): Building | Part {
  return building.parts?.[partIndex] ?? building;
}

export function isPart(volume: Volume): volume is Part {
  return "cut" in volume;
}

/** Puts back an edited copy of what `volumeAt` gave, which must have kept the fields that it did not change. */
export function withVolume(building: Building, partIndex: number, volume: Volume): Building {
  return isPart(volume) ? withParts(building, building.parts!.with(partIndex, volume)) : (volume as Building);
}

/** A building that loses its last part is written as one that never had any. */
export function withParts(building: Building, parts: Part[]): Building {
  return patched(building, { parts: parts.length > 0 ? parts : undefined });
}

/** Makes the same edit to a volume and to any parts that it has. */
export function mapVolumes<V extends WithParts>(whole: V, edit: <Each extends Volume>(volume: Each) => Each): V {
  return whole.parts ? { ...edit(whole), parts: whole.parts.map(edit) } : edit(whole);
}

/** A building of just this volume: a part, even a cut, stands by itself, and a building loses its parts. */
export function asBuilding(volume: WithParts): Building {
  const building = { ...volume, name: BUILDING_DEFAULTS.name, attributes: {} };
  return patched<Building & { cut?: boolean }>(building, { cut: undefined, parts: undefined });
}

/** A part without a name is numbered as people count. */
export function partName({ parts }: Building, partIndex: number): string {
  return parts?.[partIndex]?.name || `Part ${partIndex + 1}`;
}
