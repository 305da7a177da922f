import { RoofwrightError } from "../../geometry/error.js";
import { indexExtents, segmentExtent } from "../../geometry/extent.js";
import type { Point } from "../../geometry/ring.js";
import { distance, minus, moved } from "../../geometry/vector2.js";
import type { Link } from "../shell/loops.js";
import { LENGTH_ROUNDOFF } from "../tolerances.js";
import type { Segment } from "./plan.js";

/** Cutting moves a segment by up to LENGTH_ROUNDOFF, which can bring it onto another point; two rounds nearly always settle it. */
const MAX_ROUNDS = 12;
const BUCKET = 1e-3;
/** Keeps round coordinates off the buckets' borders. */
const BUCKET_SHIFT = 0.3183;

/** Points that are more than LENGTH_ROUNDOFF apart. */
class Nodes {
  readonly points: Point[] = [];
  /** The nodes in each bucket, as linked lists. */
  private readonly latest = new Map<number, number>();
  private readonly earlier: number[] = [];

  at(point: Point): number {
    const x = point[0];
    const y = point[1];
    for (let i = bucketOf(x - LENGTH_ROUNDOFF); i <= bucketOf(x + LENGTH_ROUNDOFF); i++) {
      for (let j = bucketOf(y - LENGTH_ROUNDOFF); j <= bucketOf(y + LENGTH_ROUNDOFF); j++) {
        for (let node = this.latest.get(hash(i, j)) ?? -1; node >= 0; node = this.earlier[node]) {
          if (distance(this.points[node], point) <= LENGTH_ROUNDOFF) return node;
        }
      }
    }
    const bucket = hash(bucketOf(x), bucketOf(y));
    this.earlier.push(this.latest.get(bucket) ?? -1);
    this.latest.set(bucket, this.points.length);
    return this.points.push(point) - 1;
  }
}

function bucketOf(coordinate: number): number {
  return Math.floor(coordinate / BUCKET + BUCKET_SHIFT);
}

function hash(i: number, j: number): number {
  return (Math.imul(i, 73856093) ^ Math.imul(j, 19349663)) & 0x3fffffff;
}

/** A stretch between two nodes, lower index first, that any number of segments run along. */
interface Stretch extends Link {
  cuts: number[];
  /** What it was cut into, in order. */
  path: number[] | undefined;
  /** The previous stretch from the same node. */
  sibling: Stretch | undefined;
}

/**
 * Cuts segments wherever they cross or pass within LENGTH_ROUNDOFF of a corner, so that they meet only at shared nodes. Returns
 * the nodes that each passes through. Where points are welded, the earlier segment's stays put.
 */
export function nodeSegments(segments: readonly Segment[]): { points: Point[]; paths: number[][] } {
  const nodes = new Nodes();
  const leaving: (Stretch | undefined)[] = [];
  let fresh: Stretch[] = [];
  let settled: Stretch[] = [];

  function stretchOf(a: number, b: number): Stretch {
    const from = Math.min(a, b);
    const to = Math.max(a, b);
    let stretch = leaving[from];
    while (stretch && stretch.to !== to) stretch = stretch.sibling;
    if (!stretch) {
      stretch = leaving[from] = { from, to, cuts: [], path: undefined, sibling: leaving[from] };
      fresh.push(stretch);
    }
    return stretch;
  }

  function follow(a: number, b: number, path: number[]): number[] {
    if (a === b) return path;
    const pieces = stretchOf(a, b).path;
    if (!pieces) path.push(b);
    else for (const next of (a < b ? pieces : pieces.toReversed()).slice(1)) follow(path.at(-1)!, next, path);
    return path;
  }

  const ends = segments.map(({ from, to }): Link => ({ from: nodes.at(from), to: nodes.at(to) }));
  for (const { from, to } of ends) if (from !== to) stretchOf(from, to);
  for (let round = 0; fresh.length > 0; round++) {
    if (round === MAX_ROUNDS)
      throw new RoofwrightError("unresolved", "lines of the roof pass too close to be told apart");
    const all = fresh.concat(settled);
    findCuts(all, fresh.length, nodes);
    settled = all.filter(({ cuts }) => cuts.length === 0);
    fresh = [];
    for (const stretch of all.filter(({ cuts }) => cuts.length > 0)) {
      const start = nodes.points[stretch.from];
      const cuts = [...new Set(stretch.cuts)];
      cuts.sort((a, b) => distance(start, nodes.points[a]) - distance(start, nodes.points[b]));
      const path = (stretch.path = [stretch.from, ...cuts, stretch.to]);
      for (let i = 1; i < path.length; i++) stretchOf(path[i - 1], path[i]);
    }
  }
  return { points: nodes.points, paths: ends.map(({ from, to }) => follow(from, to, [from])) };
}

/** Only pairs with one of the first `freshCount` stretches are new. */
function findCuts(stretches: Stretch[], freshCount: number, nodes: Nodes): void {
  const extents = stretches.map(({ from, to }) => segmentExtent(nodes.points[from], nodes.points[to], LENGTH_ROUNDOFF));
  const search = indexExtents(extents);
  for (let i = 0; i < freshCount; i++) {
    for (const j of search(extents[i])) if (j > i) cutPair(stretches[i], stretches[j], nodes);
  }
}

function cutPair(s: Stretch, t: Stretch, nodes: Nodes): void {
  const { points } = nodes;
  const before = s.cuts.length + t.cuts.length;
  const tFrom = offsetOrCut(s, t.from, points);
  const tTo = offsetOrCut(s, t.to, points);
  const sFrom = offsetOrCut(t, s.from, points);
  const sTo = offsetOrCut(t, s.to, points);
  if (s.cuts.length + t.cuts.length > before || tFrom * tTo >= 0 || sFrom * sTo >= 0) return;
  const node = nodes.at(moved(points[s.from], minus(points[s.to], points[s.from]), sFrom / (sFrom - sTo)));
  if (node !== s.from && node !== s.to) s.cuts.push(node);
  if (node !== t.from && node !== t.to) t.cuts.push(node);
}

/** How far left of a stretch a node lies. If it lies on the stretch, it becomes one of its cuts. */
function offsetOrCut(stretch: Stretch, node: number, points: Point[]): number {
  if (node === stretch.from || node === stretch.to) return 0;
  const a = points[stretch.from];
  const b = points[stretch.to];
  const p = points[node];
  const length = distance(a, b);
  const offset = ((b[0] - a[0]) * (p[1] - a[1]) - (b[1] - a[1]) * (p[0] - a[0])) / length;
  // Both pieces must be shorter than the whole, or cutting would never end.
  if (Math.abs(offset) <= LENGTH_ROUNDOFF && distance(a, p) < length && distance(b, p) < length)
    stretch.cuts.push(node);
  return offset;
}
