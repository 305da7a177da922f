import { DisjointSets } from "../../geometry/disjoint-sets.js";
import { cyclic, range } from "../../geometry/lists.js";
import type { Point } from "../../geometry/ring.js";
import { DEGREE, dot, meeting, moved, plus, unit } from "../../geometry/vector2.js";
import { STUB_LENGTH, SURVEY_NOISE } from "../tolerances.js";
import { depthBehind, directionOf, lengthOf, outwardOf, type Segment } from "./plan.js";

/** Where two sides turn by less than 25°, the one that moves faster would soon swallow the other. */
const IN_LINE = Math.cos(25 * DEGREE);

/** A side of a ring that now stands `outset` further out, or the step at the end of that side that faces its neighbour. */
export interface SteppedSide<S> extends Segment {
  side: S;
  outset: number;
  isStep: boolean;
}

export interface StepRules<S> {
  /** Of two sides in line, the one of higher rank stands out. */
  rankOf(side: S): number;
  /** Whether two neighbours in line and of different rank are to be kept apart. */
  needsStep(a: S, b: S): boolean;
  /** How much further than a stub the one must stand out from the other. */
  clearance?(inner: S, outer: S): number;
}

export function areInLine(a: Segment, b: Segment): boolean {
  return dot(directionOf(a), directionOf(b)) > IN_LINE;
}

/**
 * Puts a short square side between neighbours in line that will move differently, so that the skeleton keeps both.
 * Undefined if the ring needs none.
 *
 *     ---------o---------   becomes   ---------+
 *       inner     outer                        +---------
 */
export function withSteps<S extends Segment>(given: S[], rules: StepRules<S>): SteppedSide<S>[] | undefined {
  const isStepped = (a: S, b: S): boolean =>
    rules.rankOf(a) !== rules.rankOf(b) && rules.needsStep(a, b) && areInLine(a, b);
  const ring = withoutJogs(given, isStepped);
  const steps = ring.map((side, i) => isStepped(side, cyclic(ring, i + 1)));
  if (!steps.includes(true)) return undefined;
  const outsets = outsetsOf(ring, steps, rules);
  const corners = ring.map((side, i) =>
    cornersBetween(side, outsets[i], cyclic(ring, i + 1), cyclic(outsets, i + 1), steps[i]),
  );
  return ring.flatMap((side, i) => {
    const [to, next] = corners[i];
    const own = { from: cyclic(corners, i - 1)[1], to, side, outset: outsets[i], isStep: false };
    if (!steps[i]) return own;
    const outer = outsets[i] > cyclic(outsets, i + 1) ? side : cyclic(ring, i + 1);
    return [own, { from: to, to: next, side: outer, outset: 0, isStep: true }];
  });
}

/** A jog that is only noise gives way to the step between its neighbours. */
function withoutJogs<S extends Segment>(ring: S[], isStepped: (a: S, b: S) => boolean): S[] {
  return ring.filter((side, i) => {
    if (lengthOf(side) > SURVEY_NOISE) return true;
    const [before, after] = [cyclic(ring, i - 1), cyclic(ring, i + 1)];
    return !isStepped(before, after) || Math.min(lengthOf(before), lengthOf(after)) <= SURVEY_NOISE;
  });
}

/** Within each run of sides in line, those of one rank stand out together, past all those of lower rank. */
function outsetsOf<S extends Segment>(ring: S[], steps: boolean[], rules: StepRules<S>): number[] {
  const runs = new DisjointSets(ring.length);
  ring.forEach((side, i) => {
    if (areInLine(side, cyclic(ring, i + 1))) runs.join(i, (i + 1) % ring.length);
  });
  const outsets = ring.map(() => 0);
  const pastNeighbour = (i: number, way: number): number => {
    const [outer, inner] = [ring[i], cyclic(ring, i + way)];
    if (!cyclic(steps, way > 0 ? i : i - 1) || rules.rankOf(inner) > rules.rankOf(outer)) return 0;
    const recess = Math.max(0, -depthBehind(outer, way > 0 ? inner.from : inner.to));
    return cyclic(outsets, i + way) + recess + STUB_LENGTH + (rules.clearance?.(inner, outer) ?? 0);
  };
  for (const run of runs.groups([...ring.keys()])) {
    for (const rank of [...new Set(run.map((i) => rules.rankOf(ring[i])))].sort((a, b) => a - b)) {
      const peers = run.filter((i) => rules.rankOf(ring[i]) === rank);
      const [, outset] = range(peers, (i) => Math.max(pastNeighbour(i, -1), pastNeighbour(i, 1)));
      for (const i of peers) outsets[i] = outset;
    }
  }
  return outsets;
}

/** Where one side ends and the next starts, once each has moved out. */
function cornersBetween(a: Segment, outsetA: number, b: Segment, outsetB: number, isStepped: boolean): [Point, Point] {
  if (!isStepped && outsetA === 0 && outsetB === 0) return [a.to, a.to];
  const [onA, onB] = [moved(a.to, outwardOf(a), outsetA), moved(b.from, outwardOf(b), outsetB)];
  if (!areInLine(a, b)) {
    const corner = meeting(onA, directionOf(a), onB, directionOf(b));
    return [corner, corner];
  }
  const across = unit(plus(outwardOf(a), outwardOf(b)));
  const [end, start] = [meeting(onA, directionOf(a), a.to, across), meeting(onB, directionOf(b), a.to, across)];
  if (isStepped) return [end, start];
  return outsetA > outsetB ? [end, end] : [start, start];
}
