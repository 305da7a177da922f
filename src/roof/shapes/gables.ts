import { best, cyclic, flatten, range } from "../../geometry/lists.js";
import type { Point } from "../../geometry/ring.js";
import { cross, DEGREE, dot, left, meeting, minus, moved, unit } from "../../geometry/vector2.js";
import type { Skeleton } from "../../skeleton/index.js";
import { depthBehind, directionOf, lengthOf, type Plan, type Segment, type Side } from "../plan/plan.js";
import { peakOf } from "../shell/shell.js";
import { LENGTH_ROUNDOFF } from "../tolerances.js";
import { isJoin, isReshaped } from "./roof-surface.js";
import type { OutlineSide } from "./straighten.js";

/** The end of a wing: the `count` sides after side `flank` of a ring, and the gable that takes their place. */
interface WingEnd {
  ring: number;
  flank: number;
  count: number;
  gable: Segment;
  /** It is a point or has deep chamfers, and so yields to any plain end. */
  isPointed: boolean;
  rank: number;
}

/** The two long walls of a wing are within this of parallel. */
const FLANK_COSINE = Math.cos(40 * DEGREE);
/** A gable is within this of square to its ridge. */
const SKEW_COSINE = Math.cos(50 * DEGREE);
/** An end whose chamfers, bays and steps are deeper than this share of its width, such as an apse, stays hipped. */
const MAX_RELIEF = 0.25;
/** A side that spans this share of an end gives the gable its direction. */
const MAIN_SIDE = 0.4;
/** A pointed end of more sides than this is a curve. */
const MAX_CANTS = 3;
/** The flanks of a pointed end are this many times as long as its cants. Shorter ones are facets of an apse. */
const MIN_FLANK = 1.5;
const MAX_END_SIDES = 24;
/** Anything narrower is a pier, not a wing, unless the whole building is as narrow. */
const MIN_WIDTH = 2;

/**
 * Replaces the end of each wing by one straight side. An end is a shallow run of sides between two flanks whose slopes
 * meet in the hipped roof, so a gable only ever lengthens a ridge that is there, and never lands on a long wall.
 * The end of a terrace, and the end across from a join, are gables even if their flanks are too short to meet.
 */
export function withWingEnds(
  outline: Plan<OutlineSide>,
  hipped: Skeleton,
  ridge: Point,
  terraceEnds?: ReadonlySet<Side>,
): Plan<OutlineSide> {
  const touched = verticesBySide(outline, hipped);
  const minWidth = Math.min(MIN_WIDTH, peakOf(hipped));
  function meet(a: OutlineSide, b: OutlineSide): boolean {
    const others = touched.get(b)!;
    for (const vertex of touched.get(a)!) if (others.has(vertex)) return true;
    return false;
  }
  const endsTerrace = ({ members }: OutlineSide): boolean => members.some((wall) => terraceEnds?.has(wall));
  const ends: WingEnd[] = [];
  outline.forEach((sides, ring) => {
    const directions = sides.map(directionOf);
    sides.forEach((side, flank) => {
      // The sides next to a join slope, so that the ridge runs square to it.
      if (isJoin(side)) return;
      const followsJoin = isJoin(cyclic(sides, flank - 1));
      for (let count = 1; count <= Math.min(MAX_END_SIDES, sides.length - 2); count++) {
        const last = cyclic(sides, flank + count);
        const other = cyclic(sides, flank + count + 1);
        if (isReshaped(last) || isJoin(other)) break;
        const facesJoin = followsJoin && count === sides.length - 3;
        const [ahead, behind] = [directions[flank], cyclic(directions, flank + count + 1)];
        if (dot(ahead, behind) > -FLANK_COSINE && !(facesJoin && count === 1)) continue;
        if (!facesJoin && !(count === 1 && endsTerrace(last)) && !meet(side, other)) continue;
        const axis = unit(minus(ahead, behind));
        const width = cross(axis, minus(other.from, side.to));
        const run = Array.from({ length: count }, (_, k) => cyclic(sides, flank + 1 + k));
        const found = width >= minWidth ? gableOver(run, side, other, axis, width) : undefined;
        // On a square, either pair of sides could be the ends.
        const rank = width + LENGTH_ROUNDOFF * Math.abs(dot(axis, ridge));
        if (found) ends.push({ ring, flank, count, gable: found.gable, isPointed: found.isPointed, rank });
      }
    });
  });
  return replaceEnds(
    outline,
    ends.sort((a, b) => Number(a.isPointed) - Number(b.isPointed) || b.rank - a.rank),
  );
}

function verticesBySide(outline: Plan<OutlineSide>, { faces }: Skeleton): Map<OutlineSide, Set<number>> {
  const sides = flatten(outline);
  const touched = new Map(sides.map((side) => [side, new Set<number>()]));
  for (const { edges, loops } of faces) {
    const vertices = new Set(flatten(loops));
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
): Pick<WingEnd, "gable" | "isPointed"> | undefined {
  function along(line: Segment): Segment | undefined {
    if (dot(directionOf(line), left(axis)) < SKEW_COSINE) return undefined;
    if (run.length === 1) return run[0];
    const [outermost, innermost] = range([flank, ...run], ({ to }) => depthBehind(line, to));
    if (innermost - outermost > MAX_RELIEF * width + LENGTH_ROUNDOFF) return undefined;
    const through = moved(line.from, left(directionOf(line)), outermost);
    const [from, to] = [flank, other].map((side) => meeting(side.from, directionOf(side), through, directionOf(line)));
    return dot(minus(to, from), directionOf(line)) > width / 2 ? { from, to } : undefined;
  }
  const longest = best(run, lengthOf);
  const chord = { from: flank.to, to: other.from };
  const plain = along(lengthOf(longest) > MAIN_SIDE * width ? longest : chord);
  if (plain) return { gable: plain, isPointed: false };
  // The longest side of a pointed end is one of its cants, so its gable runs from flank to flank instead.
  const hasFlanks = Math.min(lengthOf(flank), lengthOf(other)) > MIN_FLANK * lengthOf(longest);
  const isPointed = hasFlanks && run.length <= MAX_CANTS && isConvex([flank, ...run, other]);
  const pointed = isPointed ? along(chord) : undefined;
  return pointed && { gable: pointed, isPointed: true };
}

function isConvex(chain: Segment[]): boolean {
  return chain.slice(1).every((side, i) => depthBehind(chain[i], side.to) > 0);
}

/** Takes the ends in order, leaving out any that overlaps an earlier one or its flanks. */
function replaceEnds(outline: Plan<OutlineSide>, ends: WingEnd[]): Plan<OutlineSide> {
  const result = outline.map((ring) => ring.map((side) => ({ ...side })));
  const [flanks, replaced] = [new Set<OutlineSide>(), new Set<OutlineSide>()];
  for (const { ring, flank, count, gable, isPointed } of ends) {
    const [first, ...run] = Array.from({ length: count + 2 }, (_, k) => cyclic(result[ring], flank + k));
    const last = run.pop()!;
    if ([first, ...run, last].some((side) => replaced.has(side)) || run.some((side) => flanks.has(side))) continue;
    flanks.add(first).add(last);
    for (const side of run) replaced.add(side);
    [first.to, last.from] = [gable.from, gable.to];
    const members = run.flatMap((side) => side.members);
    Object.assign(best(run, lengthOf), { from: gable.from, to: gable.to, members, isEnd: true, isPointed });
  }
  return result.map((ring) => ring.filter((side) => side.isEnd || !replaced.has(side)));
}
