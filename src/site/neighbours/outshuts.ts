import { range } from "../../geometry/lists.js";
import type { Point } from "../../geometry/ring.js";
import { dot, scaled } from "../../geometry/vector2.js";
import { outwardOf, type Side } from "../../roof/plan/plan.js";
import { MAX_JOG } from "../../roof/shapes/outlines.js";
import type { Mass } from "./heights.js";
import type { RoofEntries } from "./party-walls.js";
import { hasStatedRise, type Wall } from "./support.js";

/** A wing that stands out by more than this share of the gable's width has a roof of its own. */
const DEEPEST = 1 / 3;

/**
 * Keeps the ridge over the middle of a party gable, in line with the neighbour's, where an outshut stands out on
 * one side. The slope runs on down over it, and a roof's stated height is from its lowest eave, so the other is higher.
 *
 *           /\
 *     eave /  \
 *          |   \
 *          |   :|  outshut
 *
 * @param across The way square to the ridge.
 */
export function raisedEave(own: Mass, sides: readonly Side[], gables: Wall[], across: Point): RoofEntries | undefined {
  if (own.volume.roof.shape !== "gabled" || !hasStatedRise(own) || gables.length === 0) return undefined;
  const spanOf = (walls: readonly Side[]): [number, number] =>
    range(
      walls.flatMap(({ from, to }) => [from, to]),
      (corner) => dot(corner, across),
    );
  const [[front, back], [gableFront, gableBack]] = [spanOf(sides), spanOf(gables)];
  const excess = gableFront - front - (back - gableBack);
  const depth = Math.abs(excess);
  // The builder passes over a jog by itself, and measures from the main eaves.
  if (depth <= MAX_JOG || depth > DEEPEST * (gableBack - gableFront)) return undefined;
  const slope = (own.top - own.eaves) / ((back - front + depth) / 2);
  const wallHeight = Number((own.eaves - own.floor + depth * slope).toFixed(2));
  const away = scaled(across, Math.sign(excess));
  return new Map(
    sides.filter((side) => dot(outwardOf(side), away) > Math.SQRT1_2).map((side) => [side, [{ wallHeight }]]),
  );
}
