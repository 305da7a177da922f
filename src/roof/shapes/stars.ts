import { cyclic, range } from "../../geometry/lists.js";
import type { Point } from "../../geometry/ring.js";
import { cross, DEGREE, distance, minus, moved, turn } from "../../geometry/vector2.js";
import { heightOf, planPoint } from "../../geometry/vertices.js";
import { sweep } from "../extrusion/sweep-plan.js";
import {
  cornersOf,
  depthBehind,
  directionOf,
  lengthOf,
  nearestOn,
  type Plan,
  segmentsOf,
  type Side,
} from "../plan/plan.js";
import { NO_EDGE, peakOf } from "../shell/shell.js";
import { LENGTH_ROUNDOFF, SURVEY_NOISE } from "../tolerances.js";
import type { RoofParameters } from "./parameters.js";
import { frameOf } from "./frame.js";
import { hullOf } from "./hull.js";
import { areaOf, isValid, jogOf } from "./outlines.js";
import { straighten } from "./straighten.js";

/** An outline that can be seen whole from its centre, and how far the walls may stand outside it. */
export interface StarShapedOutline {
  ring: Side[];
  centre: Point;
  maxWallOffset: number;
}

/** A side that the centre sees at a more grazing angle than this would get a face like a cliff. */
const GRAZING = Math.sin(12 * DEGREE);
/** A plan whose corners all turn by less is round. */
const ROUND = 46 * DEGREE;
/** The most hips that run to one apex. Cutting them costs the square of their number. */
const MAX_RAYS = 720;
const RAY_ANGLE = (2 * Math.PI) / MAX_RAYS;

/** The outlines that a roof with one apex could stand on, best first. */
export function* starShapedOutlines(plan: Plan, parameters: RoofParameters): Generator<StarShapedOutline> {
  const { shape } = parameters.roof;
  const outlines = plan.filter((ring) => areaOf([ring]) > 0);
  const pointed = shape === "pyramidal" || shape === "cone";
  if (outlines.length === 1 && outlines[0].length <= MAX_RAYS && (pointed || plan.length === 1)) {
    const [ring] = outlines;
    const centre = centroidOf(ring);
    const own = { ring, centre, maxWallOffset: 0 };
    const isRound = ring.every(
      (side, i) => Math.abs(turn(directionOf(side), directionOf(cyclic(ring, i + 1)))) < ROUND,
    );
    const isConvex = areaOf([hullOf(ring)]) < areaOf(outlines) + LENGTH_ROUNDOFF;
    if (shape === "cone" || shape === "onion" || isConvex) {
      if ((isRound || shape !== "cone") && (isConvex || isStarShaped(own))) yield own;
    } else {
      yield* straightenedStars(outlines, pointed);
    }
  }
  if (!pointed) return;
  const hull = shape === "cone" ? ellipseRound(plan, parameters) : hullOf(plan.flat());
  const ring = hull.length > MAX_RAYS ? thinned(hull) : hull;
  yield {
    ring,
    centre: centroidOf(ring),
    maxWallOffset: SURVEY_NOISE + (ring === hull ? 0 : RAY_ANGLE * range(ring, lengthOf)[1]),
  };
}

/** Keeps the corners of a convex ring by which it has turned a ray's angle since the last one kept. */
function thinned(hull: Side[]): Side[] {
  let heading = directionOf(hull.at(-1)!);
  const kept = hull.filter((side) => {
    if (Math.abs(turn(heading, directionOf(side))) < RAY_ANGLE) return false;
    heading = directionOf(side);
    return true;
  });
  return kept.map((side, i) => ({ ...side, to: cyclic(kept, i + 1).from }));
}

function* straightenedStars(outlines: Plan, mayLean: boolean): Generator<StarShapedOutline> {
  const jog = jogOf(outlines);
  const [ring] = straighten(outlines, jog);
  if (!isValid([ring])) return;
  const centroid = centroidOf(ring);
  const centres = mayLean ? [centroid, ...summitsOf(ring, centroid)] : [centroid];
  yield* centres.map((centre) => ({ ring, centre, maxWallOffset: 4 * jog })).filter(isStarShaped);
}

function isStarShaped({ ring, centre }: StarShapedOutline): boolean {
  return ring.every((side) => depthBehind(side, centre) > GRAZING * distance(centre, nearestOn(side, centre)));
}

function centroidOf(ring: Side[]): Point {
  const origin = ring[0].from;
  let sum: Point = [0, 0];
  for (const { from, to } of ring) {
    const [a, b] = [minus(from, origin), minus(to, origin)];
    sum = moved(sum, moved(a, b, 1), cross(a, b));
  }
  return moved(origin, sum, 1 / (6 * areaOf([ring])));
}

/** The points that are furthest from the walls, those nearest the centroid first. */
function summitsOf(ring: Side[], centroid: Point): Point[] {
  const hipped = sweep([ring], () => 1);
  const least = peakOf(hipped) - SURVEY_NOISE;
  const summits: Point[] = [];
  for (let vertex = ring.length; 3 * vertex < hipped.vertices.length; vertex++) {
    if (heightOf(hipped.vertices, vertex) > least) summits.push(planPoint(hipped.vertices, vertex));
  }
  return summits.sort((a, b) => distance(a, centroid) - distance(b, centroid));
}

/** The smallest polygon round a plan that is an ellipse with the plan's own proportions. */
function ellipseRound(plan: Plan, { roof, curveSteps }: RoofParameters): Side[] {
  const { at, length, depth } = frameOf(plan, roof);
  const centre = at(length / 2, depth / 2);
  const count = 4 * Math.max(2, curveSteps);
  const corners = Array.from({ length: count }, (_, i) => {
    const angle = (2 * Math.PI * i) / count;
    return at((length / 2) * (1 + Math.cos(angle)), (depth / 2) * (1 + Math.sin(angle)));
  });
  const points = cornersOf(hullOf(plan.flat()));
  const [, scale] = range(
    segmentsOf(corners),
    (side) => 1 - range(points, (point) => depthBehind(side, point))[0] / depthBehind(side, centre),
  );
  return segmentsOf(corners.map((corner) => moved(centre, minus(corner, centre), scale))).map((side) => ({
    ...side,
    source: NO_EDGE,
  }));
}
