import earcut, { refine } from "earcut";
import { constrainedDelaunay } from "../axis/constrained.js";
import { AxisError } from "../axis/error.js";
import { best } from "../geometry/lists.js";
import type { Point } from "../geometry/ring.js";
import { AREA_ROUNDOFF, MAX_WELD_SHIFT, MIN_CONVEX_TURN, SLIVER_WIDTH } from "../roof/tolerances.js";
import { cornerDistance, mend } from "./mend.js";

/** earcut takes cubic time where it runs out of ears, as it does among rows of courtyards. */
const MOST_EARCUT_CORNERS = 1000;

/** Most faces are small and convex, and share these. */
const FANS = Array.from({ length: 8 }, (_, corners) => fan(corners));

/**
 * Cuts a face into triangles whose outline is exactly the face's, side for side, so that a closed solid stays closed.
 * That holds for any loops at all, even ones that cross or have no area.
 *
 * @param loops The face's vertex indices: its outline, then its holes.
 * @param points x and y of each corner, loop after loop, with the outline counter-clockwise.
 * @returns Three corners for each triangle, counted as in `points`.
 */
export function triangulate(loops: readonly (readonly number[])[], points: readonly number[]): readonly number[] {
  const corners = points.length / 2;
  if (loops.length === 1 && (corners <= 3 || isConvex(points))) return FANS[corners] ?? fan(corners);

  const holes = startsOfHoles(loops);
  const large = corners > MOST_EARCUT_CORNERS && delaunayOf(holes, points);
  if (large) return mend(large, loops, points);

  const clipped = earcut(points, holes);
  // Plain ear clipping keeps the outline. Each of earcut's remedies drops a corner, and so yields fewer triangles.
  const isWhole = loops.length === 1 && clipped.length === 3 * (corners - 2) && hasClearArea(points);
  if (isWhole) refine(clipped, points);
  const triangles = isWhole ? clipped : mend(clipped, loops, points);
  if (!hasSliver(triangles, points)) return triangles;

  // Holes in a row have corners in line, and flips cannot always undo the flat triangles that earcut lays along them.
  const exact = delaunayOf(holes, points);
  const candidates = exact
    ? [exact]
    : [SLIVER_WIDTH, MAX_WELD_SHIFT].map((width) => clipSliversFirst(holes, points, width));
  const mended = candidates.map((candidate) => mend(candidate, loops, points));
  return best([...mended, triangles], (candidate) => -backwardArea(candidate, points));
}

function startsOfHoles(loops: readonly (readonly unknown[])[]): number[] {
  let start = 0;
  return loops.slice(0, -1).map((loop) => (start += loop.length));
}

/** The constrained Delaunay triangles, or undefined if the loops cross. */
function delaunayOf(holes: number[], points: readonly number[]): number[] | undefined {
  const all = Array.from({ length: points.length / 2 }, (_, i): Point => [points[2 * i], points[2 * i + 1]]);
  try {
    const mesh = constrainedDelaunay([0, ...holes].map((start, i) => all.slice(start, holes[i])));
    // It numbers equal points once.
    if (mesh.points.length === all.length) return mesh.start;
    const cornerAt = new Map(all.map((point, corner) => [String(point), corner]));
    return mesh.start.map((point) => cornerAt.get(String(mesh.points[point]))!);
  } catch (error) {
    if (error instanceof AxisError) return undefined;
    throw error;
  }
}

function twiceArea(points: readonly number[], a: number, b: number, c: number): number {
  const x = points[2 * a];
  const y = points[2 * a + 1];
  return (points[2 * b] - x) * (points[2 * c + 1] - y) - (points[2 * b + 1] - y) * (points[2 * c] - x);
}

/** Whether a triangle is turned over, or so narrow that float32 may flatten it. */
function hasSliver(triangles: readonly number[], points: readonly number[]): boolean {
  for (let i = 0; i < triangles.length; i += 3) {
    const a = triangles[i];
    const b = triangles[i + 1];
    const c = triangles[i + 2];
    const across = Math.abs(points[2 * a] - points[2 * b]) + Math.abs(points[2 * b] - points[2 * c]);
    const up = Math.abs(points[2 * a + 1] - points[2 * b + 1]) + Math.abs(points[2 * b + 1] - points[2 * c + 1]);
    if (twiceArea(points, a, b, c) <= SLIVER_WIDTH * (across + up)) return true;
  }
  return false;
}

function backwardArea(triangles: readonly number[], points: readonly number[]): number {
  let area = 0;
  for (let i = 0; i < triangles.length; i += 3) {
    area -= Math.min(0, twiceArea(points, triangles[i], triangles[i + 1], triangles[i + 2]) / 2);
  }
  return area;
}

/** Rounding or welding can make the two sides of a very thin spike cross, which misleads earcut. So such ears come off first. */
function clipSliversFirst(holes: number[], points: readonly number[], width: number): number[] {
  const slivers: number[] = [];
  const clipSliver = (a: number, b: number, c: number): boolean => {
    const isSliver =
      Math.abs(twiceArea(points, a, b, c)) <= width * (cornerDistance(points, a, b) + cornerDistance(points, b, c));
    if (isSliver) slivers.push(a, b, c);
    return isSliver;
  };
  const loops = [0, ...holes].map((start, i) => {
    const kept: number[] = [];
    for (let corner = start; corner < (holes[i] ?? points.length / 2); corner++) {
      while (kept.length >= 2 && clipSliver(kept.at(-2)!, kept.at(-1)!, corner)) kept.pop();
      kept.push(corner);
    }
    while (kept.length >= 3) {
      if (clipSliver(kept.at(-2)!, kept.at(-1)!, kept[0])) kept.pop();
      else if (clipSliver(kept.at(-1)!, kept[0], kept[1])) kept.shift();
      else break;
    }
    return kept;
  });
  const kept = loops.flat();
  const keptPoints = kept.flatMap((corner) => points.slice(2 * corner, 2 * corner + 2));
  return [...earcut(keptPoints, startsOfHoles(loops)).map((corner) => kept[corner]), ...slivers];
}

function isConvex(points: readonly number[]): boolean {
  const last = points.length - 2;
  let inX = points[last] - points[last - 2];
  let inY = points[last + 1] - points[last - 1];
  for (let from = last, to = 0; to <= last; from = to, to += 2) {
    const outX = points[to] - points[from];
    const outY = points[to + 1] - points[from + 1];
    const turn = inX * outY - inY * outX;
    if (turn <= MIN_CONVEX_TURN * Math.abs(inX * outX + inY * outY)) return false;
    inX = outX;
    inY = outY;
  }
  return true;
}

function fan(corners: number): number[] {
  const triangles = [];
  for (let i = 2; i < corners; i++) triangles.push(0, i - 1, i);
  return triangles;
}

/** Whether the loop is counter-clockwise beyond rounding. earcut turns round a loop that it finds clockwise. */
function hasClearArea(points: readonly number[]): boolean {
  let area = 0;
  let magnitude = 0;
  for (let from = points.length - 2, to = 0; to < points.length; from = to, to += 2) {
    area += points[from] * points[to + 1] - points[to] * points[from + 1];
    magnitude += points[to] ** 2 + points[to + 1] ** 2;
  }
  return area > AREA_ROUNDOFF * magnitude;
}
