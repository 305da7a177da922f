import type { Building } from "./types.js";

/** In metres: how far out from the walls a terrain's second lines run, which tell how the ground falls at a door. */
export const GROUND_LINE_OFFSET = 2.5;

/** The height in the terrain of the ground that a building's own heights count from. */
export function groundLevelOf({ ground }: Pick<Building, "ground">): number {
  return ground?.level ?? 0;
}
