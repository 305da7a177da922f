import { best, cyclic, range } from "../../geometry/lists.js";
import type { Point } from "../../geometry/ring.js";
import { cross, DEGREE, dot, left, meeting, minus, moved, turn, unit } from "../../geometry/vector2.js";
import { heightOf } from "../../geometry/vertices.js";
import type { Skeleton } from "../../skeleton/index.js";
import { depthBehind, directionOf, lengthOf, type Plan, type Segment } from "../plan/plan.js";
import { peakOf } from "../shell/shell.js";
import { LENGTH_ROUNDOFF } from "../tolerances.js";
import { isReshaped } from "./roof-surface.js";
import type { OutlineSide } from "./straighten.js";

/** The end of a wing: the `count` sides after side `flank` of a ring, and the gable that takes their place. */
interface WingEnd {
  ring: number;
  flank: number;
  count: number;
  gable: Segment;
  rank: number;
}

/** The two long walls of a wing are within this of parallel. */
const FLANK_COSINE = Math.cos(40 * DEGREE);
/** A gable is within this of square to its ridge. */
const SKEW_COSINE = Math.cos(50 * DEGREE);
/** An end whose chamfers, bays and steps are deeper than this share of its width, such as an apse, stays hipped. */
const MAX_RELIEF = 0.25;
const MAX_END_SIDES = 24;
/** Anything narrower is a pier, not a wing, unless the whole building is as narrow. */
const MIN_WIDTH = 2;
/** How far a corner gable stands out from its wall, to be a side of its own. It is cut back with the rest. */
const STUB = 0.01;

/**
 * Replaces the end of each wing by one straight side. An end is a shallow run of sides between two flanks whose slopes
 * meet in the hipped roof, so a gable only ever lengthens a ridge that is there, and never lands on a long wall.
 */
export function withWingEnds(outline: Plan<OutlineSide>, hipped: Skeleton, ridge: Point): Plan<OutlineSide> {
  const touched = verticesBySide(outline, hipped);
  const minWidth = Math.min(MIN_WIDTH, peakOf(hipped));
  const ends: WingEnd[] = [];
  outline.forEach((sides, ring) => {
    sides.forEach((side, flank) => {
      for (let count = 1; count <= Math.min(MAX_END_SIDES, sides.length - 2); count++) {
        if (isReshaped(cyclic(sides, flank + count))) break;
        const other = cyclic(sides, flank + count + 1);
        if (dot(directionOf(side), directionOf(other)) > -FLANK_COSINE) continue;
        if (![...touched.get(side)!].some((vertex) => touched.get(other)!.has(vertex))) continue;
        const axis = unit(minus(directionOf(side), directionOf(other)));
        const width = cross(axis, minus(other.from, side.to));
        const run = Array.from({ length: count }, (_, k) => cyclic(sides, flank + 1 + k));
        const gable = width >= minWidth ? gableOver(run, side, other, axis, width) : undefined;
        // On a square, either pair of sides could be the ends.
        if (gable) ends.push({ ring, flank, count, gable, rank: width + LENGTH_ROUNDOFF * Math.abs(dot(axis, ridge)) });
      }
    });
  });
  return replaceEnds(
    outline,
    ends.sort((a, b) => b.rank - a.rank),
  );
}

function verticesBySide(outline: Plan<OutlineSide>, { faces }: Skeleton): Map<OutlineSide, Set<number>> {
  const sides = outline.flat();
  const touched = new Map(sides.map((side) => [side, new Set<number>()]));
  for (const { edges, loops } of faces) {
    const vertices = new Set(loops.flat());
    for (const edge of edges) touched.set(sides[edge], vertices);
  }
  return touched;
}

/** The straight side from flank to flank that has a whole run behind it, if the run is flat and square enough. */
function gableOver(
  run: OutlineSide[],
  flank: Segment,
  other: Segment,
  axis: Point,
  width: number,
): Segment | undefined {
  const longest = best(run, lengthOf);
  const line = lengthOf(longest) > 0.4 * width ? longest : { from: flank.to, to: other.from };
  if (dot(directionOf(line), left(axis)) < SKEW_COSINE) return undefined;
  if (run.length === 1) return longest;
  const [outermost, innermost] = range([flank, ...run], ({ to }) => depthBehind(line, to));
  if (innermost - outermost > MAX_RELIEF * width) return undefined;
  const through = moved(line.from, left(directionOf(line)), outermost);
  const [from, to] = [flank, other].map((side) => meeting(side.from, directionOf(side), through, directionOf(line)));
  return dot(minus(to, from), directionOf(line)) > width / 2 ? { from, to } : undefined;
}

/** Takes the ends in order, leaving out any that overlaps an earlier one or its flanks. */
function replaceEnds(outline: Plan<OutlineSide>, ends: WingEnd[]): Plan<OutlineSide> {
  const result = outline.map((ring) => ring.map((side) => ({ ...side })));
  const [flanks, replaced] = [new Set<OutlineSide>(), new Set<OutlineSide>()];
  for (const { ring, flank, count, gable } of ends) {
    const [first, ...run] = Array.from({ length: count + 2 }, (_, k) => cyclic(result[ring], flank + k));
    const last = run.pop()!;
    if ([first, ...run, last].some((side) => replaced.has(side)) || run.some((side) => flanks.has(side))) continue;
    flanks.add(first).add(last);
    for (const side of run) replaced.add(side);
    [first.to, last.from] = [gable.from, gable.to];
    const members = run.flatMap((side) => side.members);
    Object.assign(best(run, lengthOf), { from: gable.from, to: gable.to, members, isEnd: true });
  }
  return result.map((ring) => ring.filter((side) => side.isEnd || !replaced.has(side)));
}

/**
 * For a block whose wings have no free end: at each square outer corner, the longer wing runs through to a gable in the
 * shorter one's wall.
 */
export function withCornerEnds(outline: Plan<OutlineSide>, hipped: Skeleton): Plan<OutlineSide> {
  const halfWidths = hipHeights(outline, hipped);
  const least = peakOf(hipped) / 2;
  let corner = 0;
  return outline.map((ring) => {
    const carved = ring.map((side) => ({ side: { ...side }, before: [] as OutlineSide[], after: [] as OutlineSide[] }));
    ring.forEach((second, i) => {
      const [first, halfWidth] = [cyclic(ring, i - 1), halfWidths[corner++]];
      const angle = turn(directionOf(first), directionOf(second));
      if (halfWidth < least || Math.abs(angle - 90 * DEGREE) > 25 * DEGREE) return;
      if ([first, second].some((side) => side.isEnd || isReshaped(side))) return;
      const atStart = lengthOf(first) > lengthOf(second) + (i % 2 ? LENGTH_ROUNDOFF : -LENGTH_ROUNDOFF);
      const [wing, host] = atStart ? [cyclic(carved, i - 1), carved[i]] : [carved[i], cyclic(carved, i - 1)];
      const width = (2 * halfWidth) / Math.sin(angle);
      if (lengthOf(host.side) < width + halfWidth / 4) return;
      if (atStart) host.before = carveStart(wing.side, host.side, width);
      else
        host.after = carveStart(...([wing.side, host.side].map(flip) as [OutlineSide, OutlineSide]), width)
          .map(flip)
          .reverse();
      if (!atStart) [wing.side, host.side].forEach(flip);
    });
    return carved.flatMap(({ side, before, after }) => [...before, side, ...after]);
  });
}

/** Shortens `host` at its start, where `wing` arrives, and returns the gable and the return that fill the gap. */
function carveStart(wing: OutlineSide, host: OutlineSide, width: number): OutlineSide[] {
  const ahead = directionOf(wing);
  host.from = moved(host.from, directionOf(host), width);
  wing.to = moved(wing.to, ahead, STUB);
  const tip = moved(host.from, ahead, STUB);
  return [
    { ...host, from: wing.to, to: tip, members: [], isEnd: true },
    { ...host, from: tip, to: host.from, members: [] },
  ];
}

/** Turns a side round, in place. */
function flip(side: OutlineSide): OutlineSide {
  [side.from, side.to] = [side.to, side.from];
  return side;
}

/** For each corner, the height at which the hip from it ends. */
function hipHeights(outline: Plan<OutlineSide>, { vertices, faces }: Skeleton): number[] {
  const heights = outline.flat().map(() => 0);
  for (const loop of faces.flatMap(({ loops }) => loops)) {
    loop.forEach((vertex, i) => {
      if (vertex < heights.length) heights[vertex] = Math.max(heights[vertex], heightOf(vertices, cyclic(loop, i + 1)));
    });
  }
  return heights;
}
