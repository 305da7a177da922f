import { flatten } from "../../geometry/lists.js";
import { signedArea } from "../../geometry/ring.js";
import { sweep } from "../extrusion/sweep-plan.js";
import { cornersOf, lengthOf, type Plan, type Side, totalLength } from "../plan/plan.js";
import { rolesIfValid } from "../plan/validity.js";
import { peakOf } from "../shell/shell.js";
import { SURVEY_NOISE } from "../tolerances.js";
import type { RoofParameters } from "./parameters.js";
import { type Frame, frameOf } from "./frame.js";
import { boxOutline } from "./box-outline.js";
import { withCornerEnds } from "./corner-gables.js";
import { withWingEnds } from "./gables.js";
import { terraceEndsOf } from "./terraces.js";
import { hullOf } from "./hull.js";
import { isJoin, isReshaped, isUpright } from "./roof-surface.js";
import { straighten, type OutlineSide, outlineSideOf } from "./straighten.js";

/** The plan that a roof is designed on, and how far the walls may stand outside it. */
export interface Outline {
  sides: Plan<OutlineSide>;
  maxWallOffset: number;
}

/** A gabled roof passes straight over jogs up to this deep, in metres, and up to this share of the building's depth. */
export const MAX_JOG = 1.2;
const MAX_JOG_SHARE = 0.15;
/** In metres. Passing over a deeper step in a terrace, the roof would leave a gable on the front of the next house. */
const MAX_TERRACE_JOG = 0.51;
/** A courtyard smaller than this share of the plan is a light well, which the roof is not built round. */
const WELL_SHARE = 0.04;
/** A plan that fills this much of its hull is one mass, and takes one ridge if it has no wings. */
export const COMPACT = 0.85;
const BOXLIKE = 0.92;

export function ownOutline(plan: Plan): Outline {
  return { sides: plan.map((ring) => ring.map(outlineSideOf)), maxWallOffset: 0 };
}

/** Outlines in which a noisy wall is one side, best first. */
export function* denoisedOutlines(plan: Plan): Generator<Outline> {
  const sides = straighten(plan, SURVEY_NOISE);
  if (isValid(sides)) yield { sides, maxWallOffset: 4 * SURVEY_NOISE };
  yield ownOutline(plan);
}

/** Outlines with their ends marked, best first. The last always covers the plan. */
export function* gabledOutlines(plan: Plan, { roof }: RoofParameters): Generator<Outline> {
  const frame = frameOf(plan, roof);
  if (roof.direction === undefined && roof.orientation === "along") {
    const mass = withoutWells(plan);
    const terraceEnds = new Set(terraceEndsOf(mass));
    const jog = terraceEnds.size > 0 ? Math.min(MAX_TERRACE_JOG, jogOf(mass) / 2) : jogOf(mass);
    for (const tolerance of [jog, jog / 3, 0]) {
      const straight = straighten(mass, tolerance);
      if (!isValid(straight)) continue;
      const sides = withEnds(straight, frame, terraceEnds);
      if (!sides) break;
      if (isValid(sides)) yield { sides, maxWallOffset: 4 * tolerance + SURVEY_NOISE };
    }
  }
  yield { sides: [boxOutline(plan, frame)], maxWallOffset: SURVEY_NOISE };
}

/** The depth of jog that a roof on this plan ignores. */
export function jogOf(plan: Plan): number {
  // Area over perimeter is at most half the depth, and spares a large plan its skeleton.
  const perimeter = totalLength(flatten(plan));
  if (MAX_JOG_SHARE * 2 * areaOf(plan) > MAX_JOG * perimeter) return MAX_JOG;
  return Math.min(MAX_JOG, MAX_JOG_SHARE * 2 * peakOf(sweep(plan, () => 1)));
}

/** Undefined if the plan is better served by a single ridge. */
function withEnds(
  outline: Plan<OutlineSide>,
  frame: Frame,
  terraceEnds: ReadonlySet<Side>,
): Plan<OutlineSide> | undefined {
  const hipped = sweep(outline, () => 1);
  const sides = withWingEnds(outline, hipped, frame.along, terraceEnds);
  const isGable = (side: OutlineSide): boolean => side.isEnd || isUpright(side);
  const isMain = (side: OutlineSide): boolean => isJoin(side) || lengthOf(side) > peakOf(hipped);
  const gables = flatten(sides).filter(isGable);
  const plainGables = gables.filter(({ isPointed }) => !isPointed);
  // Someone who has chosen hips for the ends wants no gables found elsewhere.
  if (flatten(sides).some(({ source }) => source.override?.kind === "hip")) return sides;
  if (plainGables.length < 2 && !flatten(sides).some(isReshaped) && isBoxlike(outline, frame)) return undefined;
  if (plainGables.some(isMain)) return sides;
  if (areaOf(outline) > COMPACT * areaOf([hullOf(outline.flat())]) && outline.length === 1) return undefined;
  if (gables.some(isMain)) return sides;
  if (!isValid(sides)) return sides;
  const cornered = withCornerEnds(
    sides,
    sweep(sides, () => 1),
  );
  return cornered.flat().some(isGable) ? cornered : undefined;
}

/** A rectangle but for a skew, a kink or a cut corner. */
function isBoxlike(outline: Plan, { length, depth }: Frame): boolean {
  return outline.length === 1 && outline[0].length <= 6 && areaOf(outline) > BOXLIKE * length * depth;
}

function withoutWells(plan: Plan): Plan {
  const areas = plan.map((ring) => areaOf([ring]));
  const outlines = areas.filter((area) => area > 0);
  if (outlines.length > 1) return plan;
  return plan.filter(
    (ring, r) => Math.abs(areas[r]) > WELL_SHARE * outlines[0] || ring.some(({ source }) => source.override),
  );
}

export function areaOf(plan: Plan): number {
  return plan.reduce((sum, ring) => sum + signedArea(cornersOf(ring)), 0);
}

export function isValid(plan: Plan): boolean {
  return rolesIfValid(plan.map(cornersOf))?.every(({ reversed }) => !reversed) ?? false;
}
