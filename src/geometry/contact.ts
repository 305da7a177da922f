import { orient2d } from "robust-predicates";
import type { Point } from "./ring.js";

/** Positive when `c` is left of the line from `a` to `b`. The sign is exact. */
export function leftOf(a: Point, b: Point, c: Point): number {
  return -orient2d(a[0], a[1], b[0], b[1], c[0], c[1]);
}

export function arePointsNear(a: Point, b: Point, distance: number): boolean {
  return (a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 < distance * distance;
}

export function isNearSegment(point: Point, a: Point, b: Point, distance: number): boolean {
  const dx = b[0] - a[0];
  const dy = b[1] - a[1];
  const px = point[0] - a[0];
  const py = point[1] - a[1];
  const along = Math.max(0, Math.min(1, (px * dx + py * dy) / (dx * dx + dy * dy || 1)));
  return (px - along * dx) ** 2 + (py - along * dy) ** 2 < distance * distance;
}

/** Where the segments ab and cd pass through each other, if they do. Touching is not crossing. */
export function crossingOf(a: Point, b: Point, c: Point, d: Point): Point | undefined {
  if (Math.sign(leftOf(a, b, c)) * Math.sign(leftOf(a, b, d)) >= 0) return undefined;
  const sideA = leftOf(c, d, a);
  const sideB = leftOf(c, d, b);
  if (Math.sign(sideA) * Math.sign(sideB) >= 0) return undefined;
  const along = sideA / (sideA - sideB);
  return [a[0] + along * (b[0] - a[0]), a[1] + along * (b[1] - a[1])];
}

/** What the edge ab adds to the winding number of a point, counted along the ray that leaves the point westward. */
export function windingStep(point: Point, a: Point, b: Point): number {
  if (a[1] > point[1] === b[1] > point[1]) return 0;
  const side = leftOf(a, b, point);
  if (a[1] > point[1]) return side > 0 ? 1 : 0;
  return side < 0 ? -1 : 0;
}
