import { POST_DEFAULTS } from "../../document/defaults.js";
import type { Volume } from "../../document/types.js";
import { cyclic } from "../../geometry/lists.js";
import type { Point } from "../../geometry/ring.js";
import { DEGREE, left, moved, turn } from "../../geometry/vector2.js";
import { Welder } from "../../geometry/welder.js";
import { shifted } from "../extrusion/sweep-plan.js";
import { toPlan } from "../plan/axes.js";
import { directionOf, lengthOf, type Plan, type Side, totalLength } from "../plan/plan.js";
import { isJoin } from "../shapes/roof-surface.js";
import { levelPlane } from "../shell/plane.js";
import { prism } from "../shell/prism.js";
import { firstHit } from "../shell/ray.js";
import { faceLabel, type Shell } from "../shell/shell.js";
import { LENGTH_ROUNDOFF, MIN_RISE } from "../tolerances.js";
import { rectangle } from "./fitting.js";

/** A corner that turns by more than this gets a post of its own. Round a gentler curve they are spaced evenly. */
const CORNER = 25 * DEGREE;

interface Place {
  centre: Point;
  side: Side;
}

/** Posts from the floor to the underside of a roof, flush with where its walls would be. None is on a `join` edge. */
export function* postsUnder(shell: Shell, plan: Plan, volume: Volume): Generator<Shell> {
  const { postSpacing = POST_DEFAULTS.postSpacing, postWidth = POST_DEFAULTS.postWidth, baseHeight } = volume;
  const undersides = shell.faces.filter(({ role }) => role === "floor");
  // Of two posts that would stand nearly in one place, the first is built.
  const built = new Welder(2 * postWidth);
  for (const ring of shifted(plan, () => postWidth / 2)) {
    for (const { centre, side } of placesAlong(ring, postSpacing)) {
      const above = firstHit(shell.vertices, undersides, [...centre, baseHeight], [0, 0, 1]);
      if (!above || above.distance < MIN_RISE || built.points.length > built.add(centre)) continue;
      const axes = { origin: centre, back: left(directionOf(side)) };
      const square = rectangle(0, 0, postWidth / 2).map((point) => toPlan(axes, point));
      yield prism([square], levelPlane(baseHeight), levelPlane(baseHeight + above.distance), (normal) => ({
        ...faceLabel(normal[2] < 0 ? "floor" : "trim", normal, side.source),
        part: "post",
      }));
    }
  }
}

function* placesAlong(ring: Side[], spacing: number): Generator<Place> {
  const startsRun = (side: Side, i: number): boolean => {
    const before = cyclic(ring, i - 1);
    return Math.abs(turn(directionOf(before), directionOf(side))) > CORNER || isJoin(before) !== isJoin(side);
  };
  const corners = [...ring.keys()].filter((i) => startsRun(ring[i], i));
  const starts = corners.length > 0 ? corners : [0];
  for (const [k, first] of starts.entries()) {
    if (isJoin(ring[first])) continue;
    const length = (starts[k + 1] ?? starts[0] + ring.length) - first;
    const run = Array.from({ length }, (_, i) => cyclic(ring, first + i));
    yield* spacedAlong(run, spacing, isJoin(cyclic(ring, first - 1)));
  }
}

/** At equal distances from the start of some sides, but not at their end, where the next run starts. */
function* spacedAlong(run: Side[], spacing: number, skipsFirst: boolean): Generator<Place> {
  const length = totalLength(run);
  const count = Math.ceil((length - LENGTH_ROUNDOFF) / spacing);
  let [post, passed] = [Number(skipsFirst), 0];
  for (const side of run) {
    for (; post < count && (post * length) / count < passed + lengthOf(side); post++) {
      yield { centre: moved(side.from, directionOf(side), (post * length) / count - passed), side };
    }
    passed += lengthOf(side);
  }
}
