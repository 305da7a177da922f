import type { Extent } from "../geometry/extent.js";
import type { Point, Ring } from "../geometry/ring.js";
import type { Span } from "./pieces.js";

/**
 * What lies of a polygon between two values of one coordinate (Sutherland and Hodgman). Where that is several pieces,
 * they stay joined by sides of no width, so the area is right.
 */
export function clipBetween<P extends readonly number[]>(
  polygon: readonly P[],
  axis: number,
  [low, high]: Span,
): readonly P[] {
  return clipBeyond(clipBeyond(polygon, axis, low, -1), axis, high, 1);
}

function clipBeyond<P extends readonly number[]>(
  polygon: readonly P[],
  axis: number,
  limit: number,
  side: number,
): readonly P[] {
  if (polygon.every((point) => side * (point[axis] - limit) <= 0)) return polygon;
  const kept: P[] = [];
  let from = polygon[polygon.length - 1];
  for (const to of polygon) {
    const before = side * (from[axis] - limit);
    const after = side * (to[axis] - limit);
    if (before * after < 0) {
      const share = before / (before - after);
      kept.push(from.map((value, i) => (i === axis ? limit : value + share * (to[i] - value))) as unknown as P);
    }
    if (after <= 0) kept.push(to);
    from = to;
  }
  return kept;
}

/** The shares of a segment, from 0 to 1, between which it passes through a box. Empty spans end before they start. */
export function spanInBox(from: Point, to: Point, box: Extent): Span {
  let enter = 0;
  let leave = 1;
  for (let axis = 0; axis < 2; axis++) {
    const step = to[axis] - from[axis];
    if (step === 0 && (from[axis] < box[axis] || from[axis] > box[axis + 2])) return [1, 0];
    if (step === 0) continue;
    const a = (box[axis] - from[axis]) / step;
    const b = (box[axis + 2] - from[axis]) / step;
    enter = Math.max(enter, Math.min(a, b));
    leave = Math.min(leave, Math.max(a, b));
  }
  return [enter, leave];
}

/** The shares of a segment, from 0 to 1, between which it is inside some rings and outside some boxes. */
export function spansInside(from: Point, to: Point, rings: readonly Ring[], boxes: readonly Extent[] = []): Span[] {
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  const crossings: number[] = [];
  for (const ring of rings) {
    let a = ring[ring.length - 1];
    for (const b of ring) {
      const sideOfA = dx * (a[1] - from[1]) - dy * (a[0] - from[0]);
      const sideOfB = dx * (b[1] - from[1]) - dy * (b[0] - from[0]);
      if (sideOfA > 0 !== sideOfB > 0) {
        const share = sideOfA / (sideOfA - sideOfB);
        const along = (a[0] + share * (b[0] - a[0]) - from[0]) * dx + (a[1] + share * (b[1] - a[1]) - from[1]) * dy;
        crossings.push(along / (dx * dx + dy * dy));
      }
      a = b;
    }
  }
  crossings.sort((a, b) => a - b);
  const gaps = boxes.map((box) => spanInBox(from, to, box)).filter(([enter, leave]) => enter < leave);
  gaps.sort((a, b) => a[0] - b[0]);
  const spans: Span[] = [];
  for (let i = 0; i + 1 < crossings.length; i += 2) {
    let start = Math.max(0, crossings[i]);
    const end = Math.min(1, crossings[i + 1]);
    for (const [enter, leave] of gaps) {
      if (enter >= end) break;
      if (enter > start) spans.push([start, enter]);
      start = Math.max(start, leave);
    }
    if (start < end) spans.push([start, end]);
  }
  return spans;
}
