import { crossingOf, isNearSegment } from "./contact.js";
import { RoofwrightError } from "./error.js";
import { type Extent, segmentExtent, visitOverlaps } from "./extent.js";
import { repeated, sortFew } from "./lists.js";
import type { Point, Ring } from "./ring.js";
import { Welder } from "./welder.js";

/**
 * Edges that meet only at their ends. Edge i has two half-edges, 2i and 2i + 1, that run opposite ways, so `half ^ 1`
 * is the twin of `half` and `half >> 1` is its edge.
 */
export interface LineGraph {
  points: Point[];
  /** For each half-edge, the point that it leaves. */
  starts: number[];
  /** For each path of the input, the point that it begins at and the half-edges that it runs along. */
  origins: number[];
  routes: number[][];
  /** Whether paths passed through each other before they were cut. */
  crossed: boolean;
}

export interface NodingLimits {
  crossings: number;
  /** Pairs of nearby edges looked at in one round. Only long edges in dense bundles make many. */
  pairs: number;
  refusal(): Error;
}

const DRAWING_LIMITS: NodingLimits = {
  crossings: 100_000,
  pairs: 50_000_000,
  refusal: () =>
    new RoofwrightError(
      "too-tangled",
      `its lines are too tangled to repair (limit: ${DRAWING_LIMITS.crossings} crossings)`,
    ),
};

/** Up to this many, comparing every pair of a ring's edges is quicker than looking for those that are near. */
export const FEW_CORNERS = 14;
/** Two rounds nearly always settle it. */
const MAX_ROUNDS = 32;
/** An edge that is cut at points within this share of the tolerance of it has moved only by roundoff. */
const UNBENT = 1e-6;

/**
 * Cuts polylines wherever they cross or touch. Afterwards no two points are nearer than `tolerance`, and no corner is
 * nearer than half of it to another edge. Where points are welded, the earlier path's stays put.
 */
export function nodePaths(
  paths: readonly (readonly Point[])[],
  tolerance: number,
  limits: NodingLimits = DRAWING_LIMITS,
): LineGraph {
  const welder = new Welder(tolerance);
  const { points } = welder;
  let edges = new EdgeTable();
  const origins: number[] = [];
  let routes = paths.map((path) => {
    const nodes = path.map((point) => welder.add(point));
    origins.push(nodes[0]);
    return edges.routeThrough(nodes, false);
  });
  const corners = points.length;
  let crossed = false;
  // Bending an edge through a nearby point can make a new contact, so this repeats until nothing moves.
  for (let round = 0; edges.settled.includes(false); round++) {
    const { cuts, crossings } = findCuts(edges, welder, limits);
    if (cuts.length === 0) break;
    if (round === MAX_ROUNDS || points.length - corners > limits.crossings) throw limits.refusal();
    crossed ||= crossings > 0;
    [edges, routes] = cutEdges(edges, routes, cuts, welder);
  }
  return { points, starts: edges.starts, origins, routes, crossed };
}

/** Whether noding would change a ring. A ring too dense to tell counts as clean, and is left to the skeleton's check. */
export function touchesItself(ring: Ring, tolerance: number): boolean {
  const { length } = ring;
  function touch(i: number, j: number): boolean {
    const [a, c] = [ring[i], ring[j]];
    const [b, d] = [ring[(i + 1) % length], ring[(j + 1) % length]];
    const [follows, precedes] = [i === (j + 1) % length, j === (i + 1) % length];
    return (
      (!follows && isNearSegment(a, c, d, tolerance / 2)) ||
      (!precedes && isNearSegment(c, a, b, tolerance / 2)) ||
      (!follows && !precedes && crossingOf(a, b, c, d) !== undefined)
    );
  }
  if (length <= FEW_CORNERS) {
    for (let j = 1; j < length; j++) for (let i = 0; i < j; i++) if (touch(i, j)) return true;
    return false;
  }
  const extents = ring.map((corner, i) => segmentExtent(corner, ring[(i + 1) % length], tolerance));
  let [touches, pairs] = [false, 0];
  visitOverlaps(extents, (i, j) => !(touches = touch(i, j)) && ++pairs <= DRAWING_LIMITS.pairs);
  return touches;
}

/** One edge for each pair of points, in the order and direction in which they are first asked for. */
class EdgeTable {
  readonly starts: number[] = [];
  /** For each edge, whether it lies where it did in the last round. Two such edges are known not to touch. */
  readonly settled: boolean[] = [];
  /** The half-edges that leave each point, as linked lists. */
  private readonly latest: number[] = [];
  private readonly earlier: number[] = [];

  routeThrough(nodes: number[], settled: boolean): number[] {
    const route: number[] = [];
    for (let i = 1; i < nodes.length; i++) {
      if (nodes[i] !== nodes[i - 1]) route.push(this.halfEdge(nodes[i - 1], nodes[i], settled));
    }
    return route.slice();
  }

  halfEdge(from: number, to: number, settled: boolean): number {
    const { starts, latest, earlier } = this;
    while (latest.length <= Math.max(from, to)) latest.push(-1);
    // Both ends' lists are searched in step, so that a point with very many edges costs no more than the other end.
    for (let out = latest[from], back = latest[to]; out >= 0 && back >= 0; out = earlier[out], back = earlier[back]) {
      const found = starts[out ^ 1] === to ? out : starts[back ^ 1] === from ? back ^ 1 : -1;
      if (found < 0) continue;
      this.settled[found >> 1] &&= settled;
      return found;
    }
    const half = starts.length;
    starts.push(from, to);
    earlier.push(latest[from], latest[to]);
    this.settled.push(settled);
    latest[from] = half;
    latest[to] = half + 1;
    return half;
  }
}

/** For each edge that needs cutting, the points to cut it at. The list is empty if there is no such edge. */
type Cuts = (number[] | undefined)[];

function findCuts(
  { starts, settled }: EdgeTable,
  welder: Welder,
  limits: NodingLimits,
): { cuts: Cuts; crossings: number } {
  const { points, tolerance } = welder;
  const cuts: Cuts = repeated(undefined, settled.length);
  let [count, crossings, pairs] = [0, 0, 0];

  function cut(edge: number, point: number): void {
    if (point === starts[2 * edge] || point === starts[2 * edge + 1]) return;
    (cuts[edge] ??= []).push(point);
    count++;
  }

  // With points a tolerance apart, a cut within half of it leaves two shorter pieces, so cuts cannot go round in circles.
  function cutIfNear(edge: number, point: number): void {
    const from = starts[2 * edge];
    const to = starts[2 * edge + 1];
    if (point !== from && point !== to && isNearSegment(points[point], points[from], points[to], tolerance / 2)) {
      cut(edge, point);
    }
  }

  function visit(e: number, f: number): boolean {
    if (settled[e] && settled[f]) return true;
    const a = starts[2 * e];
    const b = starts[2 * e + 1];
    const c = starts[2 * f];
    const d = starts[2 * f + 1];
    if (isBeside(points[a], points[b], points[c], points[d], tolerance)) return ++pairs <= limits.pairs;
    const before = count;
    cutIfNear(e, c);
    cutIfNear(e, d);
    cutIfNear(f, a);
    cutIfNear(f, b);
    const mayCross = count === before && a !== c && a !== d && b !== c && b !== d;
    const crossing = mayCross && crossingOf(points[a], points[b], points[c], points[d]);
    if (crossing) {
      const point = welder.add(crossing);
      cut(e, point);
      cut(f, point);
      crossings++;
    }
    return ++pairs <= limits.pairs && crossings <= limits.crossings;
  }

  const extents = settled.map((_, e): Extent =>
    segmentExtent(points[starts[2 * e]], points[starts[2 * e + 1]], tolerance),
  );
  if (!visitOverlaps(extents, visit)) throw limits.refusal();
  return { cuts: count > 0 ? cuts : [], crossings };
}

/** Whether `c` and `d` are both on one side of the line ab, and clear of it. That quickly rules out most pairs. */
function isBeside(a: Point, b: Point, c: Point, d: Point, clearance: number): boolean {
  const x = b[0] - a[0];
  const y = b[1] - a[1];
  const first = x * (c[1] - a[1]) - y * (c[0] - a[0]);
  const second = x * (d[1] - a[1]) - y * (d[0] - a[0]);
  return first * second > 0 && Math.min(first * first, second * second) > clearance * clearance * (x * x + y * y);
}

function cutEdges(
  { starts }: EdgeTable,
  routes: number[][],
  cuts: Cuts,
  { points, tolerance }: Welder,
): [EdgeTable, number[][]] {
  const edges = new EdgeTable();
  const pieces = cuts.map((between, edge) => {
    const [from, to] = [starts[2 * edge], starts[2 * edge + 1]];
    if (!between) return [edges.halfEdge(from, to, true)];
    const [a, b] = [points[from], points[to]];
    const along = (i: number): number => (points[i][0] - a[0]) * (b[0] - a[0]) + (points[i][1] - a[1]) * (b[1] - a[1]);
    const isStraight = between.every((i) => isNearSegment(points[i], a, b, UNBENT * tolerance));
    return edges.routeThrough([from, ...sortFew(between, (i, j) => along(i) - along(j) || i - j), to], isStraight);
  });
  const rerouted = routes.map((route) => {
    if (route.length === 1 && (route[0] & 1) === 0) return pieces[route[0] >> 1];
    const halves: number[] = [];
    for (const half of route) {
      const own = pieces[half >> 1];
      for (let i = 0; i < own.length; i++) halves.push(half & 1 ? own[own.length - 1 - i] ^ 1 : own[i]);
    }
    return halves;
  });
  return [edges, rerouted];
}
