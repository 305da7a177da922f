import { cyclic } from "../../geometry/lists.js";
import { DEGREE, moved, turn } from "../../geometry/vector2.js";
import { directionOf, lengthOf, type Segment } from "./plan.js";

/** At a corner that turns by more than this, the mitre of sides that move outward would be a spike. */
const SHARP = 125 * DEGREE;

export function isSharp(side: Segment, next: Segment): boolean {
  return turn(directionOf(side), directionOf(next)) > SHARP;
}

/** For each side of a ring, the side whose copy cuts off the corner at its end, or undefined if the corner stays. */
export type Bevels<S> = (S | undefined)[];

/** Replaces each chosen corner by a short side, which starts at most `size` before the corner. */
export function bevelled<S extends Segment>(ring: S[], bevels: Bevels<S>, size: number): S[] {
  if (!bevels.some(Boolean)) return ring;
  const cuts = ring.map((side, i) =>
    bevels[i] ? Math.min(size, lengthOf(side) / 3, lengthOf(cyclic(ring, i + 1)) / 3) : 0,
  );
  const shortened = ring.map((side, i) => ({
    ...side,
    from: moved(side.from, directionOf(side), cyclic(cuts, i - 1)),
    to: moved(side.to, directionOf(side), -cuts[i]),
  }));
  return shortened.flatMap((side, i) =>
    bevels[i] ? [side, { ...bevels[i], from: side.to, to: cyclic(shortened, i + 1).from }] : side,
  );
}

/** Each sharp corner at which a side moves outward is cut off by a side that moves as the faster of the two does. */
export function outwardBevels<S extends Segment>(ring: S[], inwardOf: (side: S) => number): Bevels<S> {
  return ring.map((side, i) => {
    const next = cyclic(ring, i + 1);
    const outer = inwardOf(next) < inwardOf(side) ? next : side;
    // Where the other side draws back faster than this one moves out, the corner retreats.
    return inwardOf(side) + inwardOf(next) < 0 && isSharp(side, next) ? outer : undefined;
  });
}
