import { cyclic, flatten, range } from "../../geometry/lists.js";
import { UPRIGHT } from "../extrusion/section.js";
import { depthBehind, type Plan } from "../plan/plan.js";
import { areInLine, withSteps } from "../plan/steps.js";
import { LENGTH_ROUNDOFF } from "../tolerances.js";
import { edgeName } from "../wording.js";
import { isValid } from "./outlines.js";
import type { RoofParameters } from "./parameters.js";
import { wallHeightOf } from "./roof-surface.js";
import type { RoofSide } from "./sections.js";
import { carriedOut, reachOf } from "./verges.js";

/** Brings each eave that has a height of its own to that height at its wall, and parts split levels by upright steps. */
export function withEaveHeights(outline: Plan<RoofSide>, parameters: RoofParameters): Plan<RoofSide> {
  const levelled = outline.map((ring) => ring.map(throughWallTop));
  const stepped = levelled.map((ring) => withLevelSteps(ring, parameters));
  if (stepped.every((ring, r) => ring === levelled[r]) || isValid(stepped)) return stepped;
  parameters.warn(
    "setting-ignored",
    "the plan has no room for a step between two eaves in line, so one may swallow the other",
  );
  return levelled;
}

/** A side that passes in front of its walls starts lower, so as to reach its height above the nearest of them. */
function throughWallTop(side: RoofSide): RoofSide {
  const walls = side.members.filter((wall) => wallHeightOf(wall) !== undefined);
  if (side.isGable || walls.length === 0) return side;
  const [depth] = range(walls, ({ from, to }) => Math.min(depthBehind(side, from), depthBehind(side, to)));
  return depth > LENGTH_ROUNDOFF ? carriedOut(side, depth) : side;
}

function withLevelSteps(ring: RoofSide[], { roof }: RoofParameters): RoofSide[] {
  const stepped = withSteps(ring, {
    rankOf: ({ eaveHeight }) => eaveHeight,
    needsStep: (a, b) => !a.isGable && !b.isGable,
    // The lower eave's overhang must end before it comes in line with the higher.
    clearance: (low, high) => Math.max(0, reachOf(low, roof) - reachOf(high, roof)),
  });
  if (!stepped) return ring;
  return stepped.map(({ from, to, side, outset, isStep }) => {
    if (isStep) return { ...side, from, to, members: [], section: UPRIGHT, isGable: true, smoothing: 0, reach: 0 };
    return { ...carriedOut(side, outset), from, to, reach: reachOf(side, roof) };
  });
}

/** Warns of each edge whose `wallHeight` the outline does not give to an eave. */
export function warnOfUnusedHeights(outline: Plan<RoofSide>, plan: Plan, { roof, warn }: RoofParameters): void {
  const owners = new Map(flatten(outline).flatMap((side) => side.members.map(({ source }) => [source, side] as const)));
  for (const wall of flatten(plan)) {
    if (wallHeightOf(wall) === undefined) continue;
    const side = owners.get(wall.source);
    const ignore = (reason: string): void =>
      warn("setting-ignored", `${edgeName(wall.source)} ${reason}, so its wallHeight is not used`);
    if (wall.source.host || side?.isGable) ignore("is a gable");
    else if (!side || wallHeightOf(side) !== wallHeightOf(wall)) ignore("has no eave of its own");
    else if (side.eaveHeight > (roof.cutOff ?? Infinity)) ignore("has its eave above the roof's cutOff");
  }
}

/** Whether two eaves in line are at different heights. */
export function hasSplitLevel(outline: Plan<RoofSide>): boolean {
  const isSplit = (a: RoofSide, b: RoofSide): boolean =>
    !a.isGable && !b.isGable && a.eaveHeight !== b.eaveHeight && areInLine(a, b);
  return outline.some((ring) => ring.some((side, i) => isSplit(side, cyclic(ring, i + 1))));
}
