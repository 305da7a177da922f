import { RoofwrightError } from "../../geometry/error.js";
import { repeated } from "../../geometry/lists.js";
import type { Ring } from "../../geometry/ring.js";
import { moved } from "../../geometry/vector2.js";
import { overlay } from "../plan/overlay.js";
import { directionOf, type Segment } from "../plan/plan.js";
import type { Shell } from "../shell/shell.js";
import { WELD_DISTANCE } from "../tolerances.js";
import { dividingBorder, faceBordersOf } from "./borders.js";
import { shellOfColumns } from "./columns.js";
import { intersectionsOf } from "./intersections.js";
import { type InputFace, inputFacesOf, type Operand } from "./operands.js";
import { Stacks } from "./stacks.js";
import { wallLabelsOf } from "./wall-labels.js";

/** Welding can make two faces overlap that did not before. Cutting along their intersection nearly always settles it. */
const MAX_ROUNDS = 6;

/**
 * The union of the shells that add, less those that cut, as one closed shell whose coplanar pieces are still to be
 * merged. Where faces coincide, the earlier operand's label wins.
 *
 * All edges, and the lines along which faces pass through each other, are laid into one planar arrangement. Over each
 * of its cells the faces then have one order, and going up through them tells where the result is solid.
 */
export function combine(operands: readonly Operand[], mostEdgePairs = Infinity): Shell {
  const { faces, pairs } = inputFacesOf(operands);
  const borders = faceBordersOf(operands, faces);
  const rings = repeated<Ring[] | undefined>(undefined, faces.length);
  const ringsAt = (face: number): Ring[] => (rings[face] ??= ringsOf(faces[face]));
  for (const [i, j] of pairs) {
    const a = faces[i];
    const b = faces[j];
    if (!a.plane || !b.plane || a.plane === b.plane) continue;
    for (const segment of intersectionsOf(a.plane, b.plane, [ringsAt(i), ringsAt(j)]))
      borders.push(dividingBorder(segment));
  }
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const plan = overlay(borders, mostEdgePairs);
    // A cut across the very tip of a cell is itself welded away, so each round overlooks a little more.
    const { stacks, missing } = new Stacks(operands, faces, plan, 1 + round);
    if (missing.length === 0) {
      return shellOfColumns({ arrangement: plan.arrangement, stacks, ...wallLabelsOf(operands, faces, plan) });
    }
    for (const segment of missing) borders.push(dividingBorder(lengthened(segment)));
  }
  throw new RoofwrightError("unresolved", "faces pass too close to each other to be joined");
}

/** A line across a cell that is narrower than WELD_DISTANCE would be welded to a point, and cut nothing. */
function lengthened(segment: Segment): Segment {
  const along = directionOf(segment);
  return { from: moved(segment.from, along, -2 * WELD_DISTANCE), to: moved(segment.to, along, 2 * WELD_DISTANCE) };
}

function ringsOf({ face, points }: InputFace): Ring[] {
  return face.loops.map((loop) => loop.map((vertex) => points[vertex]));
}
