import { best } from "../../geometry/lists.js";
import type { Point } from "../../geometry/ring.js";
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

/** Gives each piece of wall of the result the label of the earliest upright face that it lies in. */
export function wallLabelsOf(
  operands: readonly Operand[],
  faces: InputFace[],
  { arrangement, borders }: Overlay<FaceBorder>,
): Pick<Columns, "labelBreaks" | "wallLabel"> {
  const labels = new Array<FaceLabel | undefined>(faces.length).fill(undefined);
  const isCut = (face: number): boolean => operands[faces[face].operand].effect === "cut";

  function wallSides(half: number): WallSide[] {
    const sides: WallSide[] = [];
    for (let step = 1; step >= -1; step -= 2) {
      for (const { forward, backward, plane } of borders[step > 0 ? half : half ^ 1]) {
        if (forward >= 0 && !faces[forward].plane) sides.push({ face: forward, plane: plane!, step });
        if (backward >= 0 && !faces[backward].plane) sides.push({ face: backward, plane: plane!, step: -step });
      }
    }
    return sides;
  }

  function labelBreaks(half: number): Plane[] {
    const sides = wallSides(half);
    return sides.every(({ face }) => face === sides[0].face) ? [] : sides.map(({ plane }) => plane);
  }

  function wallLabel(half: number, point: Point, z: number): FaceLabel {
    const below = wallSides(half).filter(({ plane }) => heightOn(plane, point) < z);
    let chosen = Infinity;
    for (const { face } of below) {
      const winding = below.reduce((sum, side) => sum + (side.face === face ? side.step : 0), 0);
      if (isCut(face) ? winding < 0 : winding > 0) chosen = Math.min(chosen, face);
    }
    return chosen < Infinity
      ? (labels[chosen] ??= labelOf(faces[chosen], isCut(chosen)))
      : weldedWallLabel(half, point, z);
  }

  /** A wall in no upright face is a very steep face that welding has stood upright, or a sliver beside one. */
  function weldedWallLabel(half: number, point: Point, z: number): FaceLabel {
    const normal = leaningNormal(outwardOf({ from: arrangement.startOf(half), to: arrangement.startOf(half ^ 1) }), 0);
    const nearest = best([...borders[half], ...borders[half ^ 1]], ({ plane }) =>
      plane ? -Math.abs(heightOn(plane, point) - z) : -Infinity,
    );
    const steepest = best([nearest.forward, nearest.backward], (face) =>
      face < 0 ? -Infinity : -Math.abs(faces[face].normal[2]),
    );
    const label = labelOf(faces[Math.max(0, steepest)], false);
    return { ...label, normal, role: label.role === "wall" ? "wall" : "trim", smoothing: 0 };
  }

  return { labelBreaks, wallLabel };
}
