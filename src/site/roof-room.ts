// How high a roof may be guessed to rise.
import { defaultPitch } from "../document/defaults.js";
import type { Roof, Volume } from "../document/types.js";
import { DEGREE } from "../geometry/vector2.js";
import type { PlanSize } from "./plan-size.js";

/** In metres. Few roofs rise further, and those that do are landmarks, whose heights get mapped. */
export const MAX_GUESSED_RISE = 8;
/** In metres from floor to floor: the least that a stated storey keeps, and what it keeps if the roof can spare it. */
const LOWEST_STOREY = 2.4;
const LOW_STOREY = 2.7;
/** In metres. A roof with less room than this is better flat. */
export const LOWEST_PITCHED = 1;

/** The height that a volume's stated height leaves for its roof, over its storeys. It is infinite if none is stated. */
export function roomForRoof({ height, storeys, baseHeight, roofOnly }: Volume): number {
  if (height === undefined) return Infinity;
  if (storeys === undefined && (baseHeight > 0 || roofOnly)) return height / 2;
  if (storeys === undefined) return Math.max(height / 5, Math.min(height / 2, height - LOWEST_STOREY));
  const spare = roundedDown(height - storeys * LOWEST_STOREY);
  // The storeys are too low whatever the roof does, so it takes just enough to show its shape.
  if (spare < 0.05) return Math.min(height / 10, LOWEST_PITCHED / 2);
  return Math.max(height - storeys * LOW_STOREY, Math.min(spare, LOWEST_PITCHED));
}

export function slopeOf({ pitch, shape }: Pick<Roof, "pitch" | "shape">): number {
  return Math.tan((pitch ?? defaultPitch(shape)) * DEGREE);
}

/** About how far it is in plan from a roof's eave to its top. */
export function runOf({ shape, orientation }: Roof, { area, depth }: PlanSize): number {
  const width = orientation === "across" ? area / depth : depth;
  return shape === "skillion" ? width : width / 2;
}

/** To a centimetre, and never past a limit. */
export function roundedDown(length: number): number {
  return Math.max(0.01, Math.floor(100 * length + 1e-6) / 100);
}
