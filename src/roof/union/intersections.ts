import { sortFew } from "../../geometry/lists.js";
import type { Point, Ring } from "../../geometry/ring.js";
import { dot, left, minus, moved, scaled } from "../../geometry/vector2.js";
import type { Segment } from "../plan/plan.js";
import { heightOn, heightTolerance, type Plane } from "../shell/plane.js";
import { LENGTH_ROUNDOFF } from "../tolerances.js";

/**
 * The segments in plan along which two planes pass through each other, within all of some polygons. There are none if
 * the planes only touch there.
 */
export function intersectionsOf(a: Plane, b: Plane, polygons: readonly (readonly Ring[])[]): Segment[] {
  const gapAt = (point: Point): number => heightOn(a, point) - heightOn(b, point);
  // Half the tolerance leaves room for welding to move the polygons' corners.
  const least = heightTolerance(a, b) / 2;
  for (const [outline] of polygons) {
    let [isAbove, isBelow] = [false, false];
    for (const point of outline) {
      const gap = gapAt(point);
      isAbove ||= gap > least;
      isBelow ||= gap < -least;
    }
    if (!isAbove || !isBelow) return [];
  }

  const gradient: Point = [a.east - b.east, a.north - b.north];
  const steepness = Math.hypot(...gradient);
  const corner = polygons[0][0][0];
  const origin = moved(corner, gradient, -gapAt(corner) / steepness ** 2);
  const along = scaled(left(gradient), 1 / steepness);
  const placeOf = (point: Point): number => dot(minus(point, origin), along);
  const ends: { place: number; step: number }[] = [];
  for (const rings of polygons) {
    placesOnLine(rings, gapAt, placeOf).forEach((place, i) => ends.push({ place, step: i % 2 ? -1 : 1 }));
  }
  sortFew(ends, (p, q) => p.place - q.place);
  const segments: Segment[] = [];
  for (let i = 0, depth = 0; i < ends.length; i++) {
    depth += ends[i].step;
    if (depth < polygons.length || ends[i + 1].place - ends[i].place < LENGTH_ROUNDOFF) continue;
    segments.push({ from: moved(origin, along, ends[i].place), to: moved(origin, along, ends[i + 1].place) });
  }
  return segments;
}

/** Where along the line of no gap a polygon begins and ends, in order. */
function placesOnLine(
  rings: readonly Ring[],
  gapAt: (point: Point) => number,
  placeOf: (point: Point) => number,
): number[] {
  const places: number[] = [];
  for (const ring of rings) {
    for (let i = 0, from = ring[ring.length - 1]; i < ring.length; from = ring[i++]) {
      const [before, after] = [gapAt(from), gapAt(ring[i])];
      if (before > 0 === after > 0) continue;
      places.push(placeOf(from) + ((placeOf(ring[i]) - placeOf(from)) * before) / (before - after));
    }
  }
  return sortFew(places, (p, q) => p - q);
}
