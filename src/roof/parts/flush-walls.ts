import { isNearSegment } from "../../geometry/contact.js";
import { indexExtents, segmentExtent } from "../../geometry/extent.js";
import { cyclic } from "../../geometry/lists.js";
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
  const walls: Segment[] = [];
  for (const rings of footprints) for (const ring of rings) for (const wall of segmentsOf(ring)) walls.push(wall);
  const search = indexExtents(walls.map(({ from, to }) => segmentExtent(from, to, MAX_MOVE)));
  let settled = 0;

  function lineOf(wall: Segment): Segment {
    let first = settled;
    for (const i of search(segmentExtent(wall.from, wall.to))) if (i < first && isFlush(wall, walls[i])) first = i;
    return first < settled ? walls[first] : wall;
  }

  return footprints.map((rings) => {
    const snapped = settled === 0 ? rings : rings.map((ring) => cornersBetween(ring, segmentsOf(ring).map(lineOf)));
    const hasMoved = snapped.some((ring, r) => ring.some((corner, i) => corner !== rings[r][i]));
    const result = hasMoved && rolesIfValid(snapped) ? snapped : rings;
    for (const ring of result) for (const wall of segmentsOf(ring)) walls[settled++] = wall;
    return result;
  });
}

/** Whether two walls run side by side, or end to end, in nearly one line. */
function isFlush(wall: Segment, other: Segment): boolean {
  if (!(offsetOf(wall, other) < MAX_MOVE / 2)) return false;
  const [shorter, longer] = lengthOf(wall) < lengthOf(other) ? [wall, other] : [other, wall];
  const touches = (end: Point): boolean => isNearSegment(end, longer.from, longer.to, MAX_MOVE);
  return (
    lengthOf(shorter) > 10 * MAX_MOVE &&
    offsetOf(shorter, longer) < FLUSH_DISTANCE &&
    (touches(shorter.from) || touches(shorter.to))
  );
}

/** How far a wall gets from the line of another. In a stack, every wall is compared with every other. */
function offsetOf({ from, to }: Segment, line: Segment): number {
  const x = line.to[0] - line.from[0];
  const y = line.to[1] - line.from[1];
  const first = x * (from[1] - line.from[1]) - y * (from[0] - line.from[0]);
  const last = x * (to[1] - line.from[1]) - y * (to[0] - line.from[0]);
  return Math.max(Math.abs(first), Math.abs(last)) / Math.sqrt(x * x + y * y);
}

function cornersBetween(ring: Ring, lines: Segment[]): Point[] {
  return ring.map((corner, i) => {
    const before = cyclic(lines, i - 1);
    const after = lines[i];
    const isOff = (line: Segment): boolean => Math.abs(depthBehind(line, corner)) > LENGTH_ROUNDOFF;
    const off = isOff(before) ? before : after;
    if (!isOff(off)) return corner;
    const crossing = meeting(before.from, directionOf(before), after.from, directionOf(after));
    if (distance(crossing, corner) < MAX_MOVE) return crossing;
    return moved(off.from, directionOf(off), dot(minus(corner, off.from), directionOf(off)));
  });
}
