import type { Volume } from "../../document/types.js";
import { flatten, range } from "../../geometry/lists.js";
import type { Plan } from "../plan/plan.js";
import { isPlanar } from "../shapes/catalogue.js";
import type { RoofParameters } from "../shapes/parameters.js";
import { wallHeightOf } from "../shapes/roof-surface.js";
import { HEIGHT_TOLERANCE, LENGTH_ROUNDOFF, MIN_RISE, WELD_DISTANCE } from "../tolerances.js";
import { canStretch, MAX_STRETCH, roofAsStated, roofWithin, separateRoofPlans } from "./fit-roofs.js";
import { fitShape, type ShapedRoof } from "./fit-shape.js";
import type { ProfiledWalls } from "./profiled-walls.js";
import { solveHeight, type Trial } from "./solve.js";
import { carryingHeight } from "./wall-height.js";

/** A roof for each part of the plan that stands clear of the others, and the walls under them. */
export interface Elevation {
  roofs: ShapedRoof[];
  wallHeight: number;
  /** From the floor to the top of the highest roof. */
  height: number;
  /** The height to which lower eaves were raised to carry the roof, if some edge's own `wallHeight` was among them. */
  raisedEaves?: number;
  /** Set if the roof's own pitch or height gave way to the building's height. */
  roofChange?: "lowered" | "raised";
}

/** What stays the same while heights are tried. */
interface HeightProblem {
  plans: Plan[];
  volume: Volume;
  profiledWalls: ProfiledWalls | undefined;
  parameters: RoofParameters;
  /** The least `wallHeight` that an edge states, or infinity. */
  lowestEave: number;
}

/** Makes the roof on one part of the plan. */
type RoofMaker = (plan: Plan, parameters: RoofParameters, part: number) => ShapedRoof;

/** Raising the lowest eaves can show others to be too low. After this many rounds, all are raised together. */
const MAX_RAISES = 3;

/** The roofs and walls that come nearest to the heights that a volume states. */
export function fitElevation(
  plan: Plan,
  volume: Volume,
  profiledWalls: ProfiledWalls | undefined,
  parameters: RoofParameters,
): Elevation {
  const plans = separateRoofPlans(plan, volume);
  if (plans.length === 0)
    return { roofs: [], wallHeight: profiledWalls?.height ?? 0, height: profiledWalls?.height ?? 0 };
  const [lowestEave] = isPlanar(volume.roof)
    ? [Infinity]
    : range(flatten(plan), (side) => wallHeightOf(side) ?? Infinity);
  const problem: HeightProblem = { plans, volume, profiledWalls, parameters, lowestEave };
  if (volume.height === undefined) return onWalls(problem, volume.wallHeight, roofAsStated);
  return lowestEave === Infinity ? withLevelEaves(problem, volume.height) : withOwnEaves(problem, volume.height);
}

/** Whether a volume states its roof's size. A style's pitch gives way to the building's height, as a default does. */
export function isSized({ roof, leftToStyle }: Volume): boolean {
  return roof.height !== undefined || (roof.pitch !== undefined && !leftToStyle?.includes("pitch"));
}

function topOf(roofs: ShapedRoof[]): number {
  return range(roofs, ({ top }) => top)[1];
}

function carried(problem: HeightProblem, roofs: ShapedRoof[], asked: number): Elevation {
  const wallHeight = carryingHeight(asked, roofs, problem.volume, problem.profiledWalls);
  return { roofs, wallHeight, height: wallHeight + topOf(roofs) };
}

/** Builds on walls of a given height. An eave that is too low to carry its roof is raised, and the others stay. */
function onWalls(problem: HeightProblem, asked: number, make: RoofMaker): Elevation {
  const { plans, parameters, lowestEave } = problem;
  if (lowestEave === Infinity)
    return carried(
      problem,
      plans.map((plan, part) => make(plan, parameters, part)),
      asked,
    );
  let least = 0;
  for (let round = 0; ; round++) {
    const wallHeight = Math.max(asked, least);
    const eaveHeightFor = (own: number): number => Math.max(own, least) - wallHeight;
    const roofs = plans.map((plan, part) => make(plan, { ...parameters, eaveHeightFor }, part));
    const elevation = carried(problem, roofs, wallHeight);
    const shortfall = elevation.wallHeight - wallHeight;
    const lowest = Math.max(least, wallHeight + range(roofs, ({ datum }) => datum)[0]);
    if (shortfall > WELD_DISTANCE && round < MAX_RAISES) least = lowest + shortfall;
    else return { ...elevation, raisedEaves: least > lowestEave ? least + shortfall : undefined };
  }
}

/** The roof does not depend on the walls, which take what it leaves. With no size of its own, it leaves them half. */
function withLevelEaves(problem: HeightProblem, height: number): Elevation {
  const { plans, volume, parameters } = problem;
  const roofs = plans.map((plan) =>
    isSized(volume) ? roofAsStated(plan, parameters) : roofWithin(plan, parameters, height / 2),
  );
  const first = carried(problem, roofs, height - topOf(roofs));
  return resized(problem, first, height, (make) => {
    const lowered = plans.map((plan, part) => make(plan, parameters, part));
    return carried(problem, lowered, 0);
  });
}

/** Eaves that keep their own height change the roof as the other walls rise, so the walls' height is solved for. */
function withOwnEaves(problem: HeightProblem, height: number): Elevation {
  const { volume } = problem;
  const attempt = (wallHeight: number): Trial<Elevation> => {
    const result = onWalls(problem, wallHeight, roofAsStated);
    return { setting: wallHeight, excess: result.height - height, result };
  };
  const lowest = isSized(volume) ? 0 : height / 2;
  const stated = volume.roof.height === undefined ? Math.min(volume.wallHeight, height) : height - volume.roof.height;
  const first = attempt(Math.max(lowest, stated));
  const isFree = volume.roof.height === undefined || !canStretch(volume.roof) || first.excess < 0;
  const solved = isFree ? solveHeight(attempt, first, first.setting - first.excess, [lowest, height]) : undefined;
  if (solved) return solved.result;
  // The walls leave half of the height to a roof that must be resized, or as much as it has below its cutOff.
  const shared = Math.max(height / 2, height - (volume.roof.cutOff ?? Infinity));
  const start = first.excess > 0 === first.setting > shared ? attempt(shared) : first;
  return resized(problem, start.result, height, (make) => onWalls(problem, start.setting, make));
}

/** Scales the rise of every roof until the building has its height. If none does, the first elevation stays. */
function resized(
  problem: HeightProblem,
  first: Elevation,
  height: number,
  build: (make: RoofMaker) => Elevation,
): Elevation {
  if (Math.abs(first.height - height) <= 2 * WELD_DISTANCE || !canStretch(problem.volume.roof)) return first;
  const rises = first.roofs.map(({ rise, top, datum }) => rise ?? top - datum);
  if (rises.some((rise) => rise < LENGTH_ROUNDOFF)) return first;
  const attempt = (scale: number): Trial<Elevation> => {
    const result = build((plan, parameters, part) =>
      fitShape(plan, { ...parameters, rise: Math.max(MIN_RISE, scale * rises[part]) }),
    );
    return { setting: scale, excess: result.height - height, result };
  };
  const [, tallest] = range(rises, (rise) => rise);
  const start = attempt(Math.min(1, height / tallest));
  const bounds = [start.setting / MAX_STRETCH, MAX_STRETCH] as const;
  const solved = solveHeight(attempt, start, start.setting - start.excess / tallest, bounds);
  return solved ? { ...solved.result, roofChange: first.height > height ? "lowered" : "raised" } : first;
}

/** Whether a height as built is the one that was stated, if any was. */
export function meets(built: number, stated: number | undefined): boolean {
  return stated === undefined || Math.abs(built - stated) <= HEIGHT_TOLERANCE;
}
