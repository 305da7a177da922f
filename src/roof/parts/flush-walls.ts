import { isNearSegment } from "../../geometry/contact.js";
import { indexExtents, segmentExtent } from "../../geometry/extent.js";
import { cyclic, range } from "../../geometry/lists.js";
import type { Point, Ring } from "../../geometry/ring.js";
import { distance, dot, meeting, minus, moved } from "../../geometry/vector2.js";
import { depthBehind, directionOf, lengthOf, type Segment, segmentsOf } from "../plan/plan.js";
import { rolesIfValid } from "../plan/validity.js";
import { FLUSH_DISTANCE, LENGTH_ROUNDOFF } from "../tolerances.js";

/** A wall is carried on past the one that it is flush with, and two walls meet in a corner, so a corner moves further. */
const MAX_MOVE = 4 * FLUSH_DISTANCE;

/**
 * Moves each wall that is within FLUSH_DISTANCE of a wall of an earlier footprint into that wall's line. Rounding would
 * otherwise leave a slit between two volumes that are meant to touch, or a step in a wall that is meant to be flush.
 */
export function withFlushWalls(footprints: readonly (readonly Ring[])[]): (readonly Ring[])[] {
  if (footprints.length === 1) return [...footprints];
  const walls = footprints.flatMap((rings, owner) => rings.flatMap(segmentsOf).map((wall) => ({ ...wall, owner })));
  const search = indexExtents(walls.map(({ from, to }) => segmentExtent(from, to, MAX_MOVE)));
  let settled = 0;
  return footprints.map((rings, owner) => {
    const lineOf = (wall: Segment): Segment =>
      search(segmentExtent(wall.from, wall.to))
        .sort((a, b) => a - b)
        .map((i) => walls[i])
        .find((other) => other.owner < owner && isFlush(wall, other)) ?? wall;
    const snapped = owner === 0 ? rings : rings.map((ring) => cornersBetween(ring, segmentsOf(ring).map(lineOf)));
    const hasMoved = snapped.some((ring, r) => ring.some((corner, i) => corner !== rings[r][i]));
    const result = hasMoved && rolesIfValid(snapped) ? snapped : rings;
    for (const wall of result.flatMap(segmentsOf)) Object.assign(walls[settled++], wall);
    return result;
  });
}

/** Whether two walls run side by side, or end to end, in nearly one line. */
function isFlush(wall: Segment, other: Segment): boolean {
  if (Math.min(lengthOf(wall), lengthOf(other)) < 10 * MAX_MOVE) return false;
  const [shorter, longer] = lengthOf(wall) < lengthOf(other) ? [wall, other] : [other, wall];
  const offsetOf = (from: Segment, to: Segment): number =>
    range([from.from, from.to], (end) => Math.abs(depthBehind(to, end)))[1];
  const touches = [shorter.from, shorter.to].some((end) => isNearSegment(end, longer.from, longer.to, MAX_MOVE));
  return touches && offsetOf(shorter, longer) < FLUSH_DISTANCE && offsetOf(wall, other) < MAX_MOVE / 2;
}

function cornersBetween(ring: Ring, lines: Segment[]): Point[] {
  return ring.map((corner, i) => {
    const [before, after] = [cyclic(lines, i - 1), lines[i]];
    const off = [before, after].find((line) => Math.abs(depthBehind(line, corner)) > LENGTH_ROUNDOFF);
    if (!off) return corner;
    const crossing = meeting(before.from, directionOf(before), after.from, directionOf(after));
    if (distance(crossing, corner) < MAX_MOVE) return crossing;
    return moved(off.from, directionOf(off), dot(minus(corner, off.from), directionOf(off)));
  });
}
