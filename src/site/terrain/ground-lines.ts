import { GROUND_LINE_OFFSET } from "../../document/ground.js";
import { LIMITS } from "../../document/limits.js";
import type { Ground } from "../../document/types.js";
import type { Point, Ring } from "../../geometry/ring.js";
import { simplifyPath } from "../../geometry/simplify.js";
import { distance, moved } from "../../geometry/vector2.js";
import type { Vector } from "../../geometry/vector3.js";
import { directionOf, lengthOf, outwardOf, type Segment, segmentsOf } from "../../roof/plan/plan.js";
import { stationsOn } from "./relief.js";
import type { Terrain } from "./terrain.js";

/** In metres: how far the lines may be from the terrain. It is a fraction of a door's step. */
const TOLERANCE = 0.04;

/**
 * The ground along the walls of some plans, and a little way out from them, with heights from `level`. Undefined if it
 * is as good as flat, or if the lines would pass the document's limit.
 */
export function groundLines(plans: readonly Ring[][], level: number, terrain: Terrain): Ground["lines"] {
  const rings = plans.flat().flatMap((ring) => [ring, pushedOut(ring)]);
  const lines = rings
    .map((ring) => sidesOf(ring).flatMap((side, i) => profileOf(side, level, terrain).slice(i === 0 ? 0 : 1)))
    .filter(({ length }) => length >= 2);
  const points = lines.flat();
  const isWanted = points.length <= LIMITS.groundPoints && points.some(([, , height]) => height < -TOLERANCE);
  return isWanted ? lines : undefined;
}

function sidesOf(ring: Ring): Segment[] {
  return segmentsOf(ring).filter((side) => lengthOf(side) > 0);
}

/** It may cross itself at an inner corner, which does no harm: every point of it is on the ground. */
function pushedOut(ring: Ring): Ring {
  return sidesOf(ring).flatMap((side) =>
    [side.from, side.to].map((end) => moved(end, outwardOf(side), GROUND_LINE_OFFSET)),
  );
}

function profileOf(side: Segment, level: number, terrain: Terrain): Vector[] {
  const section = stationsOn(side, terrain).map((point): Point => [
    distance(side.from, point),
    terrain.heightNear(point) - level || 0,
  ]);
  return simplifyPath(section, TOLERANCE).map(([along, height]) => {
    const [x, y] = moved(side.from, directionOf(side), along);
    return [
      inCentimetres(x),
      inCentimetres(y),
      inCentimetres(Math.max(-LIMITS.length, Math.min(LIMITS.length, height))),
    ];
  });
}

function inCentimetres(metres: number): number {
  return Math.round(metres * 100) / 100 + 0;
}
