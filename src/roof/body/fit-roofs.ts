import type { Volume } from "../../document/types.js";
import { extentOf, longerSide } from "../../geometry/extent.js";
import { flatten, range } from "../../geometry/lists.js";
import { cornersOf, type Plan, separate, type Side } from "../plan/plan.js";
import type { RoofParameters } from "../shapes/parameters.js";
import { HEIGHT_TOLERANCE, LENGTH_ROUNDOFF, MIN_RISE } from "../tolerances.js";
import { fitShape, type ShapedRoof } from "./fit-shape.js";
import { solveHeight, type Trial } from "./solve.js";

/** To meet a height, a roof is made at most this many times steeper or flatter than it would be on a plain plan. */
export const MAX_STRETCH = 20;

/** The parts of a plan that stand clear of each other, and so each get a roof of their own. */
export function separateRoofPlans(plan: Plan, { roof }: Volume): Plan[] {
  return separate(plan, (ring) => maxReachOf(ring, roof));
}

/** More than the roof can reach past a ring. */
function maxReachOf(ring: Side[], roof: Volume["roof"]): number {
  const reach = ({ overhang = 0, profile = [] }: Pick<Partial<typeof roof>, "overhang" | "profile">): number =>
    Math.max(overhang, ...profile.map(([inward]) => -inward));
  const overrides = ring.flatMap(({ source }) => [source, ...(source.crossGables ?? [])]);
  const [, own] = range(overrides, ({ override }) => reach(override ?? {}));
  const bulge = roof.shape === "onion" ? longerSide(extentOf([cornersOf(ring)])) / 4 : 0;
  return 3 * Math.max(own, reach(roof), roof.vergeOverhang ?? 0) + bulge;
}

/** Whether a roof's height follows the rise that it is asked for. */
export function canStretch({ shape, profile }: Volume["roof"]): boolean {
  return shape !== "flat" && !profile;
}

/** The roof of the size that it was given itself: its height, or else its pitch. */
export function roofAsStated(plan: Plan, parameters: RoofParameters): ShapedRoof {
  const { height } = parameters.roof;
  return height === undefined ? fitShape(plan, parameters) : roofOfHeight(plan, parameters, height);
}

/**
 * The roof whose top is `height` above the walls. Its rise is another number where the walls cut its summit off, an
 * overhang rises past it or some edges go their own way. If no rise gives that height, the rise is the height.
 */
export function roofOfHeight(plan: Plan, parameters: RoofParameters, height: number): ShapedRoof {
  const attempt = (rise: number): Trial<ShapedRoof> => {
    const result = fitShape(plan, { ...parameters, rise });
    return { setting: rise, excess: result.top - height, result };
  };
  const first = attempt(height);
  const { top, datum } = first.result;
  const isCutLower = (parameters.roof.cutOff ?? Infinity) < height - HEIGHT_TOLERANCE;
  if (!canStretch(parameters.roof) || isCutLower || top - datum < LENGTH_ROUNDOFF) return first.result;
  const guess = (height * (height - datum)) / (top - datum);
  const bounds = [Math.max(MIN_RISE, height / MAX_STRETCH), MAX_STRETCH * (height + Math.abs(datum))] as const;
  return (solveHeight(attempt, first, guess, bounds) ?? first).result;
}

/** A roof with no size of its own is lowered to about `room`, but the slopes that its edges state do not give way. */
export function roofWithin(plan: Plan, parameters: RoofParameters, room: number): ShapedRoof {
  const roof = fitShape(plan, parameters);
  if (roof.top <= room + LENGTH_ROUNDOFF || !canStretch(parameters.roof)) return roof;
  const hasOwnSlope = ({ source: { override } }: Side): boolean => (override?.pitch ?? override?.profile) !== undefined;
  if (flatten(plan).some(hasOwnSlope)) return fitShape(plan, { ...parameters, rise: room });
  return roofOfHeight(plan, parameters, room);
}
