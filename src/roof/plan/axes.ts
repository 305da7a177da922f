import type { Point } from "../../geometry/ring.js";
import { dot, minus, moved } from "../../geometry/vector2.js";

/** Axes in plan for someone who stands at `origin` and looks in the direction `back`: to the right, and back. */
export interface Axes {
  origin: Point;
  back: Point;
}

export function rightOf(back: Point): Point {
  return [back[1], -back[0]];
}

export function toPlan({ origin, back }: Axes, [right, depth]: readonly number[]): Point {
  return moved(moved(origin, rightOf(back), right), back, depth);
}

export function toAxes({ origin, back }: Axes, point: Point): Point {
  const offset = minus(point, origin);
  return [dot(offset, rightOf(back)), dot(offset, back)];
}
