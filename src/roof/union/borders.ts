import { dot, minus } from "../../geometry/vector2.js";
import { heightOf, vertexAt } from "../../geometry/vertices.js";
import type { Border } from "../plan/overlay.js";
import type { Segment } from "../plan/plan.js";
import { type Plane, planeThrough } from "../shell/plane.js";
import { seamsOf } from "../shell/seams.js";
import type { InputFace, Operand } from "./operands.js";

/** An edge of an operand, seen from above. Its `left` is the face in which it runs forward, and its `right` the other. */
export interface FaceBorder extends Border {
  /** A plane that holds it. */
  plane: Plane | undefined;
}

export function faceBordersOf(operands: readonly Operand[], faces: InputFace[]): FaceBorder[] {
  const borders: FaceBorder[] = [];
  let first = 0;
  for (const { shell } of operands) {
    for (const { from, to, face, across } of seamsOf(shell)) {
      if (across >= 0 && from > to) continue;
      const [left, right] = [first + face, across < 0 ? -1 : first + across];
      const { points } = faces[left];
      if (points[from][0] === points[to][0] && points[from][1] === points[to][1]) continue;
      const plane = faces[left].plane ?? faces[right]?.plane ?? planeAlong(faces[left], from, to);
      borders.push({ from: points[from], to: points[to], left, right, plane });
    }
    first += shell.faces.length;
  }
  return borders;
}

/** A line that only parts cells. */
export function dividingBorder({ from, to }: Segment): FaceBorder {
  return { from, to, left: -1, right: -1, plane: undefined };
}

/** The flattest plane through an edge. */
function planeAlong({ vertices, points }: InputFace, from: number, to: number): Plane {
  const run = minus(points[to], points[from]);
  const rate = (heightOf(vertices, to) - heightOf(vertices, from)) / dot(run, run);
  return planeThrough(vertexAt(vertices, from), rate * run[0], rate * run[1]);
}
