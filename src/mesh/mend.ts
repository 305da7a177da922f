import { refine } from "earcut";
import { best, cyclic } from "../geometry/lists.js";

/**
 * earcut drops corners that lie on a straight side, which would open T-junctions. Flat triangles put them back, and
 * Delaunay flips then trade those for proper ones.
 */
export function mend(triangles: number[], loops: readonly (readonly number[])[], points: readonly number[]): number[] {
  const { outlines, sameCorner } = joinRepeatedCorners(loops);
  const mended = triangles.map((corner) => sameCorner[corner]);
  fillGaps(mended, outlines, points);
  refine(mended, points);
  // Flips keep the outline unless triangles overlapped, as they do where loops cross.
  fillGaps(mended, outlines, points);
  return mended;
}

/** Where loops touch, a vertex is several corners. The first of them stands for all. */
function joinRepeatedCorners(loops: readonly (readonly number[])[]): { outlines: number[][]; sameCorner: number[] } {
  const firstCorner = new Map<number, number>();
  const sameCorner: number[] = [];
  const outlines = loops.map((loop) =>
    loop.map((vertex) => {
      const corner = firstCorner.get(vertex) ?? sameCorner.length;
      firstCorner.set(vertex, corner);
      sameCorner.push(corner);
      return corner;
    }),
  );
  return { outlines, sameCorner };
}

/** Adds triangles over each cycle of sides by which the triangles' outline differs from the face's. */
function fillGaps(triangles: number[], outlines: number[][], points: readonly number[]): void {
  const onward = missingSides(triangles, outlines);
  const path: number[] = [];
  const placeInPath = new Map<number, number>();
  for (const start of onward.keys()) {
    // As many sides leave each corner as reach it, so a walk can only end where it began.
    for (let at: number | undefined = start; at !== undefined; at = onward.get(at)?.pop()) {
      const place = placeInPath.get(at) ?? path.length;
      const cycle = path.splice(place);
      for (const corner of cycle) placeInPath.delete(corner);
      if (cycle.length >= 3) zip(triangles, cycle, points);
      placeInPath.set(at, place);
      path.push(at);
    }
    path.length = 0;
    placeInPath.clear();
  }
}

/** A gap is flat: two chains along one line. Joining them in order from one end gives triangles that flips can mend. */
function zip(triangles: number[], cycle: number[], points: readonly number[]): void {
  const end = best(cycle, (corner) => cornerDistance(points, cycle[0], corner));
  const first = cycle.indexOf(end);
  let [tip, behind, ahead] = [end, first - 1, first + 1];
  for (let left = cycle.length - 2; left > 0; left--) {
    const [previous, next] = [cyclic(cycle, behind), cyclic(cycle, ahead)];
    triangles.push(previous, tip, next);
    if (cornerDistance(points, end, previous) < cornerDistance(points, end, next))
      [tip, behind] = [previous, behind - 1];
    else [tip, ahead] = [next, ahead + 1];
  }
}

export function cornerDistance(points: readonly number[], a: number, b: number): number {
  return Math.sqrt((points[2 * b] - points[2 * a]) ** 2 + (points[2 * b + 1] - points[2 * a + 1]) ** 2);
}

/** The outlines' sides less the triangles' sides, as the corners that follow each corner. */
function missingSides(triangles: number[], outlines: number[][]): Map<number, number[]> {
  const corners = outlines.reduce((sum, outline) => sum + outline.length, 0);
  const balance = new Map<number, number>();
  const count = (from: number, to: number): void => {
    if (from === to) return;
    const side = from < to ? from * corners + to : to * corners + from;
    balance.set(side, (balance.get(side) ?? 0) + (from < to ? 1 : -1));
  };
  for (const outline of outlines) outline.forEach((corner, i) => count(corner, outline[(i + 1) % outline.length]));
  for (let i = 0; i < triangles.length; i++) count(triangles[i % 3 === 2 ? i - 2 : i + 1], triangles[i]);

  const onward = new Map<number, number[]>();
  balance.forEach((surplus, side) => {
    if (surplus === 0) return;
    const [low, high] = [Math.floor(side / corners), side % corners];
    const [from, to] = surplus > 0 ? [low, high] : [high, low];
    const following = onward.get(from) ?? [];
    for (let i = 0; i < Math.abs(surplus); i++) following.push(to);
    onward.set(from, following);
  });
  return onward;
}
