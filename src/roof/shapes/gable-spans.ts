import { append, best, flatten, groupBy, range } from "../../geometry/lists.js";
import { distance, midpoint } from "../../geometry/vector2.js";
import { distanceAlong, lengthOf, nearestOn, type Plan, type Side } from "../plan/plan.js";
import { STUB_LENGTH, SURVEY_NOISE } from "../tolerances.js";
import { edgeName, inMetres } from "../wording.js";
import type { RoofParameters } from "./parameters.js";
import type { RoofSide } from "./sections.js";

/** The walls of one cross gable, and the stretch of an outline's side that it takes, in metres from the side's start. */
export interface CrossGable {
  walls: Side[];
  start: number;
  end: number;
}

export function leaveOut([{ source }]: Side[], reason: string, { warn }: RoofParameters): void {
  warn("setting-ignored", `the cross gable on ${edgeName(source)} is left out, as ${reason}`);
}

/** The cross gables of a plan, by the side of the outline that each stands in. */
export function gablesByHost(
  outline: Plan<RoofSide>,
  plan: Plan,
  parameters: RoofParameters,
): Map<RoofSide, CrossGable[]> {
  const gables = new Map<RoofSide, CrossGable[]>();
  const walls = flatten(plan).filter(({ source }) => source.host);
  for (const own of groupBy(walls, ({ source }) => source.override).values()) {
    const host = hostOf(outline, own);
    const gable = host && !host.isGable && spanOn(host, own, parameters);
    if (gable) append(gables, host, gable);
    else leaveOut(own, host?.isGable ? "its whole wall is a gable" : "its wall has no eave there", parameters);
  }
  return gables;
}

/** Of the sides over the eave that a gable stands in, the one nearest to it. */
function hostOf(outline: Plan<RoofSide>, walls: Side[]): RoofSide | undefined {
  const wall = best(walls, lengthOf);
  const middle = midpoint(wall.from, wall.to);
  const sides = flatten(outline).filter(({ members }) => members.some(({ from }) => from === wall.from));
  return best(sides, (side) => -distance(middle, nearestOn(side, middle)));
}

function spanOn(host: RoofSide, walls: Side[], { warn }: RoofParameters): CrossGable | undefined {
  const [least, most] = range(
    walls.flatMap(({ from, to }) => [from, to]),
    (point) => distanceAlong(host, point),
  );
  const [start, end] = [Math.max(0, least), Math.min(lengthOf(host), most)];
  if (end - start <= STUB_LENGTH) return undefined;
  if (most - least - (end - start) > SURVEY_NOISE) {
    const name = `the cross gable on ${edgeName(walls[0].source)}`;
    warn("placement-changed", `${name} is narrowed to ${inMetres(end - start)} to fit its eave`);
  }
  return { walls, start, end };
}
