import { best, cyclic, range } from "../../geometry/lists.js";
import { moved } from "../../geometry/vector2.js";
import { directionOf, distanceAlong, lengthOf, runsBackward } from "../../roof/plan/plan.js";
import { hasGables } from "../../roof/shapes/roof-surface.js";
import type { Mass } from "./heights.js";
import type { RoofEntries } from "./party-walls.js";
import { isLevel, isMostlyCovered, type Wall } from "./support.js";

/** In metres. Eaves that differ by more than a storey do not belong to one row. */
const ROW_STEP = 3;

/**
 * Turns the ridge of a house that has a row against each of two walls that meet, and streets along its other walls.
 * Two plain gables would raise the roof to a peak where they meet. Two cross gables leave a valley there.
 *
 *            | row |
 *            +--+--+-----
 *            |  | /|
 *     street |  +--+  row
 *            | /   |
 *            +-----+-----
 *             street
 */
export function cornerEntries(own: Mass, ring: readonly Wall[]): RoofEntries | undefined {
  const built = ring.filter(isMostlyCovered);
  if (built.length !== 2 || !built.every((wall) => endsRow(wall, own))) return undefined;
  if (!built.some((wall) => built.includes(cyclic(ring, ring.indexOf(wall) + 1)))) return undefined;
  const entries: RoofEntries = new Map();
  // A gabled shape would otherwise find ends of its own.
  const eave = hasGables(own.volume.roof.shape) ? ({ kind: "hip" } as const) : {};
  for (const wall of ring) for (const side of wall.members) entries.set(side, [eave]);
  for (const wall of built) {
    const side = best(wall.members, lengthOf);
    const ends = wall.built.flatMap((each) =>
      [each.start, each.end].map((at) => moved(each.side.from, directionOf(each.side), at)),
    );
    const [start, end] = range(ends, (point) => Math.min(lengthOf(side), Math.max(0, distanceAlong(side, point))));
    if (end - start < lengthOf(wall) / 2) return undefined;
    const at = (start + end) / 2 / lengthOf(side);
    const gable = {
      kind: "gable",
      width: end - start,
      at: runsBackward(side, own.volume.footprint) ? 1 - at : at,
    } as const;
    entries.set(side, [eave, gable]);
  }
  return entries;
}

function endsRow({ built }: Wall, own: Mass): boolean {
  const { neighbour } = best(built, ({ start, end }) => end - start);
  const isPitched = neighbour.volume.roof.shape !== "flat" && neighbour.volume.roof.shape !== "skillion";
  const hidesGable = isLevel(neighbour, own) || neighbour.top > own.top;
  return isPitched && hidesGable && Math.abs(neighbour.eaves - own.eaves) <= ROW_STEP;
}
