import { best, cyclic, range } from "../../geometry/lists.js";
import type { Point } from "../../geometry/ring.js";
import { DEGREE, distance, dot, meeting, minus } from "../../geometry/vector2.js";
import { depthBehind, directionOf, lengthOf, type Plan, type Side } from "../plan/plan.js";
import { LENGTH_ROUNDOFF, SURVEY_NOISE } from "../tolerances.js";
import { wallHeightOf } from "./roof-surface.js";

/** A straight side of the roof, over one or more sides of the plan. */
export interface OutlineSide extends Side {
  members: Side[];
  /** It ends a wing, and takes a gable if the shape has them. */
  isEnd: boolean;
  /** That end comes to a shallow point, which is too weak a sign of a wing to decide how the whole plan is roofed. */
  isPointed?: boolean;
}

/** Sides that differ by less than this in direction, and drift apart by less than SURVEY_NOISE metres, are one wall. */
const PARALLEL = Math.cos(12 * DEGREE);

/** In metres. A shorter stretch of wall cannot carry an eave of its own, and goes with its neighbour. */
export const MIN_EAVE_LENGTH = 0.5;

export function outlineSideOf(side: Side): OutlineSide {
  return { from: side.from, to: side.to, source: side.source, members: [side], isEnd: false, isPointed: false };
}

/**
 * The plan as a roofer sees it: one straight side over a wall's kinks, and over its jogs, piers and recesses up to
 * `tolerance` deep. The result is not checked: sides that were close may now cross.
 */
export function straighten(plan: Plan, tolerance: number): Plan<OutlineSide> {
  return plan.map((ring) => joinCorners(gatherWalls(ring, tolerance), tolerance) ?? ring.map(outlineSideOf));
}

/** Longest first, each side claims its neighbours for as far as they keep near its line. */
function gatherWalls(ring: Side[], tolerance: number): { line: Side; members: Side[] }[] {
  const claimed = new Uint8Array(ring.length);
  const walls: { start: number; line: Side; members: Side[] }[] = [];
  for (const i of [...ring.keys()].sort((a, b) => lengthOf(ring[b]) - lengthOf(ring[a]))) {
    if (claimed[i]) continue;
    const line = ring[i];
    const members = [line];
    claimed[i] = 1;
    const [, behind] = [1, -1].map((way) => {
      const count = countInWall(ring, i, way, tolerance, claimed, members.some(hasOverride));
      for (let k = 1; k <= count; k++) {
        claimed[(i + way * k + ring.length) % ring.length] = 1;
        members.splice(way > 0 ? members.length : 0, 0, cyclic(ring, i + way * k));
      }
      return count;
    });
    walls.push({ start: i - behind, line, members });
  }
  return walls.sort((a, b) => a.start - b.start);
}

/** How many sides, going one way from side `i`, belong to its wall. */
function countInWall(
  ring: Side[],
  i: number,
  way: number,
  tolerance: number,
  claimed: Uint8Array,
  overridden: boolean,
): number {
  const line = ring[i];
  let [count, drift] = [0, 0];
  for (let k = 1; k < ring.length && !claimed[(i + way * k + ring.length) % ring.length]; k++) {
    const side = cyclic(ring, i + way * k);
    const [start, end] = [depthBehind(line, side.from), depthBehind(line, side.to)];
    const offset = Math.max(Math.abs(start), Math.abs(end));
    if (offset > tolerance) break;
    if (!sharesEave(line, side, offset)) break;
    // An override reaches over the noise in its wall. Exactly collinear sides are left to the skeleton's policies.
    if (!hasOverride(side) || side.source.override !== cyclic(ring, i + way * (k - 1)).source.override) {
      if (hasOverride(side) && (overridden || offset > SURVEY_NOISE)) break;
      overridden ||= hasOverride(side);
      if (overridden && offset < LENGTH_ROUNDOFF) break;
    }
    if (dot(directionOf(line), directionOf(side)) < PARALLEL) {
      if (hasOverride(side)) break;
      continue;
    }
    drift += end - start;
    if (Math.abs(drift) > SURVEY_NOISE) break;
    count = k;
  }
  return count;
}

/** Walls of different heights are never one, but a scrap with no settings of its own goes with the wall it is in. */
function sharesEave(line: Side, side: Side, offset: number): boolean {
  if (wallHeightOf(side) === wallHeightOf(line)) return true;
  return !side.source.override && lengthOf(side) < MIN_EAVE_LENGTH && offset <= SURVEY_NOISE;
}

/** A neighbour cuts back the overhang of just its own stretch of wall, and has no say in the roof above. */
export function hasOverride({ source: { override } }: Side): boolean {
  const overhang = override?.partyWall ? undefined : override?.overhang;
  return (override?.kind ?? override?.pitch ?? override?.profile ?? overhang) !== undefined;
}

/** The side that speaks for several: one with an override, or else the longest. */
export function representativeOf(members: Side[]): Side {
  return (
    members.find(hasOverride) ?? members.find((side) => wallHeightOf(side) !== undefined) ?? best(members, lengthOf)
  );
}

function joinCorners(walls: { line: Side; members: Side[] }[], tolerance: number): OutlineSide[] | undefined {
  while (walls.length > 2) {
    const corners = walls.map(({ line, members }, i): Point => {
      const [before, given] = [cyclic(walls, i - 1).line, members[0].from];
      if (range([before, line], (side) => Math.abs(depthBehind(side, given)))[1] < LENGTH_ROUNDOFF) return given;
      const crossing = meeting(before.from, directionOf(before), line.from, directionOf(line));
      return distance(crossing, given) < 3 * tolerance ? crossing : given;
    });
    // A short wall between two that were moved may have been squeezed out.
    const kept = walls.filter(
      ({ line }, i) => dot(minus(cyclic(corners, i + 1), corners[i]), directionOf(line)) > LENGTH_ROUNDOFF,
    );
    if (kept.length === walls.length) {
      return walls.map(({ members }, i) => ({
        ...outlineSideOf(representativeOf(members)),
        from: corners[i],
        to: cyclic(corners, i + 1),
        members,
      }));
    }
    walls = kept;
  }
  return undefined;
}

/** Whether an outline still has the plan's own corners, in their order. */
export function isUnchanged(outline: Plan, plan: Plan): boolean {
  const same = (ring: Side[], r: number): boolean =>
    ring.length === plan[r].length && ring.every(({ from }, i) => from === plan[r][i].from);
  return outline.length === plan.length && outline.every(same);
}
