import { arePointsNear, isNearSegment } from "../../geometry/contact.js";
import { indexExtents, segmentExtent } from "../../geometry/extent.js";
import type { LineGraph } from "../../geometry/noding.js";
import type { Point } from "../../geometry/ring.js";

/** A vertex of the wavefront as it leaves one of the graph's points. */
export interface FrontCorner {
  point: Point;
  velocity: Point;
}

/** The wavefront that leaves a closed walk along the lines, to its right. */
export function frontAround(walk: Point[], mitreLimit: number): FrontCorner[] {
  return walk.flatMap((point, i) => {
    const [before, after] = [walk.at(i - 1)!, walk[(i + 1) % walk.length]];
    const [arriving, leaving] = [heading(before, point), heading(point, after)];
    const slide = slideOf(arriving, leaving);
    // A right angle must pass a limit of √2, however it is rounded.
    const isSquared = before === after || (slide > 0 && Math.hypot(1, slide) > mitreLimit * (1 + 1e-9));
    if (!isSquared) return [{ point, velocity: velocityOn(arriving, slide) }];
    const [x, y] = heading(leaving, arriving);
    const end: Point = [-y, x];
    return [
      { point, velocity: velocityOn(arriving, slideOf(arriving, end)) },
      { point, velocity: velocityOn(leaving, -slideOf(end, leaving)) },
    ];
  });
}

function heading(from: Point, to: Point): Point {
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
  return [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
}

/** How fast a corner moves along the edge before it: the tangent of half its turn, in the form that loses no digits. */
function slideOf([ax, ay]: Point, [bx, by]: Point): number {
  const sine = ax * by - ay * bx;
  const cosine = ax * bx + ay * by;
  return cosine > 0 ? sine / (1 + cosine) : (1 - cosine) / sine;
}

function velocityOn([x, y]: Point, slide: number): Point {
  return [y + slide * x, slide * y - x];
}

/**
 * A height, at most `limit`, at which no corner has come a quarter of the way to any other point or line. It is a
 * power of two, so that a plan on a grid stays on one.
 */
export function quietHeight({ points, starts }: LineGraph, corners: FrontCorner[], limit: number): number {
  const segments = Array.from({ length: starts.length / 2 }, (_, i) => [
    points[starts[2 * i]],
    points[starts[2 * i + 1]],
  ]);
  const search = indexExtents(segments.map(([a, b]) => segmentExtent(a, b)));
  let height = 2 ** Math.floor(Math.log2(limit));
  for (const { point, velocity } of corners) {
    const reach = 4 * Math.hypot(...velocity);
    for (const index of search(segmentExtent(point, point, reach * height))) {
      const [a, b] = segments[index];
      const isOwn = a === point || b === point;
      while (isOwn ? arePointsNear(a, b, reach * height) : isNearSegment(point, a, b, reach * height)) height /= 2;
    }
  }
  return height;
}
