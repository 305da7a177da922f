import type { Point } from "../../geometry/ring.js";
import { dot, minus } from "../../geometry/vector2.js";
import { heightOf, vertexAt } from "../../geometry/vertices.js";
import type { Border } from "../plan/overlay.js";
import type { Segment } from "../plan/plan.js";
import { type Plane, planeThrough } from "../shell/plane.js";
import { seamsOf } from "../shell/seams.js";
import type { InputFace, Operand } from "./operands.js";

/** An edge of an operand, seen from above. Its regions are those of its two faces that are not upright. */
export interface FaceBorder extends Border {
  /** The faces in which it runs forward and backward, or -1. */
  forward: number;
  backward: number;
  /** A plane that holds it. */
  plane: Plane | undefined;
}

export function faceBordersOf(operands: readonly Operand[], faces: InputFace[]): FaceBorder[] {
  const borders: FaceBorder[] = [];
  const regionOf = (face: number): number => (face >= 0 && faces[face].plane ? face : -1);
  let first = 0;
  for (const { shell } of operands) {
    for (const { from, to, face, across } of seamsOf(shell)) {
      if (across >= 0 && from > to) continue;
      const [forward, backward] = [first + face, across < 0 ? -1 : first + across];
      const { points } = faces[forward];
      const [a, b] = [points[from], points[to]];
      if (a[0] === b[0] && a[1] === b[1]) continue;
      const plane =
        faces[forward].plane ??
        (backward < 0 ? undefined : faces[backward].plane) ??
        planeAlong(shell.vertices, from, to, minus(b, a));
      borders.push({ from: a, to: b, left: regionOf(forward), right: regionOf(backward), forward, backward, plane });
    }
    first += shell.faces.length;
  }
  return borders;
}

/** A line that only parts cells. */
export function dividingBorder({ from, to }: Segment): FaceBorder {
  return { from, to, left: -1, right: -1, forward: -1, backward: -1, plane: undefined };
}

/** The flattest plane through an edge. */
function planeAlong(vertices: number[], from: number, to: number, run: Point): Plane {
  const rate = (heightOf(vertices, to) - heightOf(vertices, from)) / dot(run, run);
  return planeThrough(vertexAt(vertices, from), rate * run[0], rate * run[1]);
}
