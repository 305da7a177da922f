// Where the ground falls away from a door, its steps go on down.
import { GROUND_LINE_OFFSET } from "../../document/ground.js";
import { range } from "../../geometry/lists.js";
import type { GroundProfile } from "../ground.js";
import { type Flight, lengthOfSteps } from "../openings/steps.js";
import type { LaidOpening } from "./plan.js";

/** In metres. Flights are rounded to this, so that doors share their piece, and one that is lower is no flight. */
const ROUNDING = 0.05;
/** In metres: the highest sill that is climbed to. A door above it is a hayloft's. */
const HIGHEST_SILL = 2;
/** Ground that falls away more steeply than this would hardly be met by steps, and is taken to level out. */
const STEEPEST = 0.4;
/** Each round brings the foot of the steps nearer to the ground, by the ratio of the two slopes. */
const ROUNDS = 12;

/** Undefined for a door that is not entered from the ground, or whose usual steps reach it. */
export function flightAt(
  { wall, design, middle, foot, storey }: LaidOpening,
  ground: GroundProfile,
): Flight | undefined {
  if (storey !== wall.elevation.groundStorey || design.sill > HIGHEST_SILL) return undefined;
  const [drop, further] = [0, GROUND_LINE_OFFSET].map((out) => ground.dropAt(wall, middle, out));
  if (Math.max(drop, further) < ROUNDING) return undefined;
  const fall = Math.min(STEEPEST, (further - drop) / GROUND_LINE_OFFSET);
  const sill = foot * wall.up[2];
  let rise = sill + drop;
  for (let i = 0; i < ROUNDS && fall > 0; i++) rise = sill + drop + fall * lengthOfSteps(design, rise);
  const length = lengthOfSteps(design, rise);
  // The steps stand on the lowest ground beside them.
  const half = design.width / 2 + 0.5;
  const [, beside] = range([middle - half, middle + half], (across) => ground.dropAt(wall, across) - drop);
  const depth = Math.max(rise, sill + drop + fall * length) + Math.max(0, beside) + 2 * ROUNDING;
  return { rise: Math.round(rise / ROUNDING) * ROUNDING || ROUNDING, depth: Math.ceil(depth / ROUNDING) * ROUNDING };
}
