import type { Point } from "../../geometry/ring.js";
import { cross, distance, dot, left, meeting, minus, moved, plus, scaled } from "../../geometry/vector2.js";
import { roundTo, tidyPoint } from "./vector.js";

/** A line that attracts the pointer. */
export interface Guide {
  through: Point;
  /** A unit vector. */
  along: Point;
}

export interface SnapTargets {
  /** How far, in metres, a corner or a guide attracts. */
  reach: number;
  grid: number;
  corners: readonly Point[];
  guides: readonly Guide[];
}

export interface Snap {
  point: Point;
  onCorner: boolean;
  /** Those that hold the point, to be shown. */
  guides: Guide[];
}

/** The lines through each point along a direction and at right angles to it. */
export function rightAngles(points: readonly Point[], along: Point = [1, 0]): Guide[] {
  return points.flatMap((through) => [
    { through, along },
    { through, along: left(along) },
  ]);
}

/** Snaps to a corner, or else to where two guides cross, or else to one guide, or else to the grid. */
export function snap(pointer: Point, { reach, grid, corners, guides }: SnapTargets): Snap {
  const corner = nearest(corners, (point) => distance(point, pointer), reach);
  if (corner) return { point: corner, onCorner: true, guides: [] };

  const gap = ({ through, along }: Guide): number => Math.abs(cross(along, minus(pointer, through)));
  // Guides attract over less than corners do, or they would hide the grid lines beside them.
  const first = nearest(guides, gap, reach * 0.6);
  if (!first) return { point: [roundTo(pointer[0], grid), roundTo(pointer[1], grid)], onCorner: false, guides: [] };

  const crossing = guides.filter(({ along }) => Math.abs(cross(along, first.along)) > 0.5);
  const second = nearest(crossing, gap, reach * 0.6);
  const point = second
    ? meeting(first.through, first.along, second.through, second.along)
    : moved(first.through, first.along, roundTo(dot(minus(pointer, first.through), first.along), grid));
  return { point: tidyPoint(point), onCorner: false, guides: second ? [first, second] : [first] };
}

/** How far to push a line along its normal: up to a corner that it nearly reaches, or else by whole grid steps. */
export function snapPush(wanted: number, from: Point, normal: Point, { reach, grid, corners }: SnapTargets): number {
  const stops = corners.map((corner) => dot(minus(corner, from), normal));
  return nearest(stops, (stop) => Math.abs(stop - wanted), reach * 0.6) ?? roundTo(wanted, grid);
}

/** How far to move some corners: until one meets another corner, or else a guide, or else by whole grid steps. */
export function snapMove(wanted: Point, moving: readonly Point[], targets: SnapTargets): Point {
  const { reach, corners, guides } = targets;
  const meetings = moving.flatMap((from) => {
    const arrival = plus(from, wanted);
    return corners.filter((corner) => distance(corner, arrival) <= reach).map((corner) => minus(corner, from));
  });
  // The moves that put a corner on a guide form a line themselves, along which the grid counts from no move at all.
  const slides = moving.flatMap((from) =>
    guides.map(({ through, along }) => ({ through: scaled(left(along), cross(along, minus(through, from))), along })),
  );
  return snap(wanted, { ...targets, corners: meetings, guides: slides }).point;
}

/** The first of the items with the least gap, if that is within reach. */
export function nearest<T>(items: readonly T[], gap: (item: T) => number, reach: number): T | undefined {
  let best: T | undefined;
  let least = reach;
  for (const item of items) {
    const size = gap(item);
    if (size < least - 1e-9) [best, least] = [item, size];
  }
  return best;
}
