import { best, repeated } from "../../geometry/lists.js";
import type { Point } from "../../geometry/ring.js";
import { dot } from "../../geometry/vector3.js";
import type { Overlay } from "../plan/overlay.js";
import { outwardOf } from "../plan/plan.js";
import { heightOn, type Plane } from "../shell/plane.js";
import { type FaceLabel, leaningNormal } from "../shell/shell.js";
import type { FaceBorder } from "./borders.js";
import type { Columns } from "./columns.js";
import type { InputFace, Operand } from "./operands.js";
import { labelOf } from "./stacks.js";

/** A side of an upright face over a half-edge. Going up, a face that looks to the right begins at 1 and ends at -1. */
interface WallSide {
  face: number;
  plane: Plane;
  step: number;
}

/** The cosine of the angle within which a face can lend its label to a wall. */
const AGREES = Math.cos(Math.PI / 180);

/** Gives each piece of wall of the result the label of the earliest upright face that it lies in. */
export function wallLabelsOf(
  operands: readonly Operand[],
  faces: InputFace[],
  { arrangement, borders }: Overlay<FaceBorder>,
): Pick<Columns, "labelBreaks" | "wallLabel"> {
  const labels = repeated<FaceLabel | undefined>(undefined, faces.length);
  const isCut = (face: number): boolean => operands[faces[face].operand].effect === "cut";

  const labelOfFace = (face: number): FaceLabel => (labels[face] ??= labelOf(faces[face], isCut(face)));

  /** Of an edge, as seen along its even half-edge. */
  const known = repeated<WallSide[] | undefined>(undefined, borders.length / 2);

  function wallSides(edge: number): WallSide[] {
    if (known[edge]) return known[edge];
    const sides: WallSide[] = [];
    for (let step = 1; step >= -1; step -= 2) {
      for (const { left, right, plane } of borders[step > 0 ? 2 * edge : 2 * edge + 1]) {
        if (left >= 0 && !faces[left].plane) sides.push({ face: left, plane: plane!, step });
        if (right >= 0 && !faces[right].plane) sides.push({ face: right, plane: plane!, step: -step });
      }
    }
    return (known[edge] = sides);
  }

  function labelBreaks(half: number): Plane[] {
    const sides = wallSides(half >> 1);
    return sides.every(({ face }) => face === sides[0].face) ? [] : sides.map(({ plane }) => plane);
  }

  function wallLabel(half: number, point: Point, z: number): FaceLabel {
    const sides = wallSides(half >> 1);
    let chosen = Infinity;
    for (const { face } of sides) {
      if (face >= chosen) continue;
      let winding = 0;
      for (const side of sides) if (side.face === face && heightOn(side.plane, point) < z) winding += side.step;
      if ((half & 1) !== Number(isCut(face)) ? winding < 0 : winding > 0) chosen = face;
    }
    return chosen < Infinity ? labelOfFace(chosen) : weldedWallLabel(half, point, z);
  }

  /** Welding can part a wall's top from its foot in plan, or stand a very steep face upright. The nearest face serves. */
  function weldedWallLabel(half: number, point: Point, z: number): FaceLabel {
    const normal = leaningNormal(outwardOf({ from: arrangement.startOf(half), to: arrangement.startOf(half ^ 1) }), 0);
    const candidates = [...borders[half], ...borders[half ^ 1]].flatMap(({ left, right, plane }) =>
      [left, right].filter((face) => face >= 0).map((face) => ({ label: labelOfFace(face), plane: plane! })),
    );
    const agreeing = candidates.filter(({ label }) => dot(label.normal, normal) > AGREES);
    const nearest = best(
      agreeing.length > 0 ? agreeing : candidates,
      ({ plane }) => -Math.abs(heightOn(plane, point) - z),
    );
    if (agreeing.length > 0) return nearest.label;
    return { ...(nearest?.label ?? labelOfFace(0)), normal, role: "trim", smoothing: 0 };
  }

  return { labelBreaks, wallLabel };
}
