import type { Profile } from "../../document/types.js";
import { cyclic, range } from "../../geometry/lists.js";
import { distance, minus, moved } from "../../geometry/vector2.js";
import { cutAt, roofSection } from "../extrusion/section.js";
import { depthBehind, nearestOn, outwardOf, type Plan } from "../plan/plan.js";
import { withoutRepeats } from "../shell/stitch.js";
import { addFace, addVertex, emptyShell, faceLabel, leaningNormal, UP } from "../shell/shell.js";
import { LENGTH_ROUNDOFF } from "../tolerances.js";
import { type RoofParameters, riseOver } from "./parameters.js";
import { eaveSlope, isCurved, profileOf, smoothingGroups } from "./curves.js";
import { type Eave, overhangOf, type RoofSurface } from "./roof-surface.js";
import { type StarShapedOutline, starShapedOutlines } from "./stars.js";
import { isUnchanged } from "./straighten.js";

/** Roofs that rise to one point, best first. A dome or an onion has none on a plan with wings or a courtyard. */
export function* radial(plan: Plan, parameters: RoofParameters): Generator<RoofSurface> {
  for (const star of starShapedOutlines(plan, parameters)) yield loft(star, plan, parameters);
}

/** Stacks ever smaller copies of the outline round its centre. */
function loft({ ring, centre, maxWallOffset }: StarShapedOutline, plan: Plan, parameters: RoofParameters): RoofSurface {
  const { roof } = parameters;
  const rise = riseOver(range(ring, (side) => distance(centre, nearestOn(side, centre)))[0], parameters);
  const whole: Profile = profileOf(roof.shape, 1, rise, parameters.curveSteps) ?? [[1, rise]];
  const points: Profile = [[0, 0], ...cutAt(whole, roof.cutOff ?? Infinity)];
  const shell = emptyShell();
  const courses = points.map(([inward, z]) => {
    if (inward < 1 - LENGTH_ROUNDOFF)
      return ring.map(({ from }) => addVertex(shell, moved(from, minus(centre, from), inward), z));
    return new Array<number>(ring.length).fill(addVertex(shell, centre, z));
  });

  const groups = roof.shape === "cone" ? ring.map(() => 1) : isCurved(roof.shape) ? smoothingGroups([ring])[0] : [];
  const eaves = ring.map((side, i): Eave => {
    const [run, smoothing] = [depthBehind(side, centre), groups[i] ?? 0];
    for (let k = 1; k < points.length; k++) {
      const [low, high] = [courses[k - 1], courses[k]];
      const speed = (run * (points[k][0] - points[k - 1][0])) / (points[k][1] - points[k - 1][1]);
      const loop = withoutRepeats([low[i], cyclic(low, i + 1), cyclic(high, i + 1), high[i]]);
      addFace(shell, [loop], faceLabel("roof", leaningNormal(outwardOf(side), speed), side.source, smoothing));
    }
    if (whole.length === 1) return { ...side, slope: rise / run, smoothing };
    return { ...side, slope: eaveSlope(roofSection(whole.map(([inward, z]) => [inward * run, z]))), smoothing: 0 };
  });
  if (points.at(-1)![0] < 1 - LENGTH_ROUNDOFF) addFace(shell, [courses.at(-1)!], faceLabel("roof", UP));
  const standsOnPlan = isUnchanged([ring], plan);
  return {
    shell,
    eaves: [eaves],
    maxWallOffset,
    standsOnPlan,
    needsMerging: false,
    overhangOf: (side) => overhangOf(side, false, roof),
  };
}
