import { type Extent, extentOf, overlap } from "../../geometry/extent.js";
import { best, flatten, range } from "../../geometry/lists.js";
import type { Point, Ring } from "../../geometry/ring.js";
import { dot } from "../../geometry/vector2.js";
import { type Axes, rightOf, toPlan } from "../plan/axes.js";
import { type Border, bordersOf, overlay, ringsOf } from "../plan/overlay.js";
import { segmentsOf } from "../plan/plan.js";
import { heightOn, type Plane } from "../shell/plane.js";
import { firstHit } from "../shell/ray.js";
import type { Shell } from "../shell/shell.js";
import { WELD_DISTANCE } from "../tolerances.js";
import type { SolidFace } from "../types.js";
import { rectangle, type Seat } from "./fitting.js";

/** A face that looks up. */
export interface TopFace {
  face: SolidFace;
  plane: Plane;
  /** In plan: its outline, then its holes. */
  rings: Ring[];
  extent: Extent;
}

/** A seat, and the height and slope of the roof at the middle of its front. */
export interface PlacedSeat extends Seat {
  level: number;
  slope: number;
}

/** The seat of a fitting that stays inside one face. */
export function seatOnFace({ plane }: TopFace, { origin, back }: Axes): PlacedSeat {
  const uphill: Point = [plane.east, plane.north];
  const gradient: Point = [dot(uphill, rightOf(back)), dot(uphill, back)];
  return {
    level: heightOn(plane, origin),
    slope: plane.slope,
    gradient,
    under(half, depth) {
      const [low, high] = range(rectangle(half, depth), (point) => dot(gradient, point));
      return { low, high, slope: plane.slope };
    },
    depthAt: ([, up], climb) => up / (gradient[1] - climb),
  };
}

/** The side in metres of the patch just behind a fitting's front that gives its level, even at the very edge of a roof. */
const PROBE = 40 * WELD_DISTANCE;

/** The seat of a fitting that may span any of some faces. Undefined if none of them is under its front. */
export function seatAcross(shell: Shell, tops: readonly TopFace[], axes: Axes): PlacedSeat | undefined {
  const [front] = highestWithin(
    tops,
    rectangle(PROBE / 2, PROBE).map((point) => toPlan(axes, point)),
  );
  if (!front) return undefined;
  const level = heightOn(front.plane, axes.origin);
  const faces = tops.map(({ face }) => face);
  return {
    level,
    slope: front.plane.slope,
    under(half, depth) {
      const pieces = highestWithin(
        tops,
        rectangle(half, depth).map((point) => toPlan(axes, point)),
      );
      const heights = pieces.flatMap(({ plane, outline }) => outline.map((point) => heightOn(plane, point) - level));
      const [low, high] = range([0, ...heights], (z) => z);
      return { low, high, slope: Math.max(0, range(pieces, ({ plane }) => plane.slope)[1]) };
    },
    depthAt([right, up], climb) {
      // Starting a little aside keeps the line off a hip or a seam that it would run exactly under.
      const start = toPlan(axes, [right + WELD_DISTANCE, 0]);
      const hit = firstHit(shell.vertices, faces, [...start, level + up], [...axes.back, climb]);
      return hit && dot([hit.face.normal[0], hit.face.normal[1]], axes.back) < -climb * hit.face.normal[2]
        ? hit.distance
        : undefined;
    },
  };
}

/** The pieces of the highest faces over a ring. */
function highestWithin(tops: readonly TopFace[], ring: Ring): { plane: Plane; outline: Ring }[] {
  const extent = extentOf([ring]);
  const near = tops.filter((top) => overlap(top.extent, extent));
  const { arrangement, regions } = overlay([...bordersOfTops(near), ...bordersOf(segmentsOf(ring), near.length)]);
  return regions.flatMap((around, cell) => {
    const planes = around.flatMap((region) => near[region]?.plane ?? []);
    if (planes.length === 0 || !around.includes(near.length)) return [];
    const [outline] = ringsOf(arrangement, cell);
    const plane = best(planes, (candidate) => outline.reduce((sum, point) => sum + heightOn(candidate, point), 0));
    return [{ plane, outline }];
  });
}

/** The rings round what some faces cover in plan. */
export function outlineOf(tops: readonly TopFace[]): Ring[] {
  const { arrangement, regions } = overlay(bordersOfTops(tops));
  return arrangement.outlineOf((cell) => regions[cell].some((region) => region >= 0));
}

function bordersOfTops(tops: readonly TopFace[]): readonly Border[] {
  return flatten(tops.map(({ rings }, i) => bordersOf(rings.flatMap(segmentsOf), i)));
}
