import { range } from "../../geometry/lists.js";
import { encloses, type Point, type Ring } from "../../geometry/ring.js";
import { segmentsOf } from "../plan/plan.js";

export type Interval = [from: number, to: number];

/** Kept clear round a fitting, in metres. */
export const MARGIN = 0.03;

/**
 * Where a fitting can slide to, left and right within `span`, and stay `margin` inside some rings. All is measured as
 * the fitting's corners are; `outline` is the right half of its outline.
 */
export function roomInside(outline: Point[], rings: readonly Ring[], span: Interval, margin: number): Interval[] {
  return gapsBetween(outline, rings, span, margin, (around) => around % 2 === 1);
}

/** Likewise, where it stays clear of some rings. */
export function roomOutside(outline: Point[], rings: readonly Ring[], span: Interval): Interval[] {
  return gapsBetween(outline, rings, span, MARGIN, (around) => around === 0);
}

/** The intervals in which the outline touches no ring, if the number of rings round it there is allowed. */
function gapsBetween(
  outline: Point[],
  rings: readonly Ring[],
  span: Interval,
  margin: number,
  isAllowed: (around: number) => boolean,
): Interval[] {
  const [front, back] = [outline[0][1] - margin, outline.at(-1)![1] + margin];
  const blocked: Interval[] = [];
  for (const { from, to } of rings.flatMap(segmentsOf)) {
    const [near, far] = [Math.max(front, Math.min(from[1], to[1])), Math.min(back, Math.max(from[1], to[1]))];
    if (near > far) continue;
    // The outline is convex, so a side first and last touches it at a corner of one or the other.
    const depths = [near, far, ...outline.map(([, depth]) => depth).filter((depth) => depth > near && depth < far)];
    const rightAt = (depth: number): number => from[0] + ((to[0] - from[0]) * (depth - from[1])) / (to[1] - from[1]);
    const touches = from[1] === to[1] ? [from, to] : depths.map((depth): Point => [rightAt(depth), depth]);
    const reach = (depth: number): number => halfWidth(outline, depth) + margin;
    blocked.push([range(touches, ([x, y]) => x - reach(y))[0], range(touches, ([x, y]) => x + reach(y))[1]]);
  }

  const free: Interval[] = [];
  let start = span[0];
  for (const [from, to] of [...blocked.sort((a, b) => a[0] - b[0]), [span[1], Infinity]]) {
    if (Math.min(from, span[1]) > start) free.push([start, Math.min(from, span[1])]);
    start = Math.max(start, to);
  }
  const ringsRound = (point: Point): number => rings.filter((ring) => encloses(ring, point)).length;
  return free.filter(([from, to]) => isAllowed(ringsRound([(from + to) / 2, (front + back) / 2])));
}

function halfWidth(outline: Point[], depth: number): number {
  const k = outline.findIndex((corner) => corner[1] >= depth);
  if (k <= 0) return outline.at(k)![0];
  const [a, b] = [outline[k - 1], outline[k]];
  return a[0] + ((b[0] - a[0]) * (depth - a[1])) / (b[1] - a[1]);
}

/** A row that would have its middle at 0. */
export interface RowLayout {
  count: number | undefined;
  spacing: number | undefined;
  /** The least spacing at which two do not touch. */
  leastSpacing: number;
}

/** The places of a row in each interval. The intervals nearest its middle fill first. */
export function placesOfRow({ count, spacing, leastSpacing }: RowLayout, rooms: Interval[], limit: number): number[][] {
  const tightest = Math.max(leastSpacing, spacing ?? 0);
  const away = ([from, to]: Interval): number => Math.max(from, -to, 0);
  const places: number[][] = rooms.map(() => []);
  let left = count ?? (spacing === undefined ? 1 : limit);
  for (const i of [...rooms.keys()].sort((a, b) => away(rooms[a]) - away(rooms[b]))) {
    let [from, to] = rooms[i];
    // Two intervals may be closer than two fittings can be.
    for (const place of places.flat()) {
      if (place < rooms[i][0]) from = Math.max(from, place + leastSpacing);
      else to = Math.min(to, place - leastSpacing);
    }
    if (from > to) continue;
    const length = Math.min(left, Math.floor((to - from) / tightest) + 1);
    const step =
      spacing === undefined
        ? Math.max(leastSpacing, Math.min((to - from + leastSpacing) / length, (to - from) / (length - 1)))
        : tightest;
    const width = length > 1 ? step * (length - 1) : 0;
    const first = Math.max(from, Math.min(to - width, -width / 2));
    places[i] = Array.from({ length }, (_, k) => first + (k > 0 ? k * step : 0));
    left -= length;
  }
  return places;
}
