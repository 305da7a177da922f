import { extrude, type ProfiledSide } from "../extrusion/extrude.js";
import type { Plan } from "../plan/plan.js";
import { addFaces, faceLabel, UP } from "../shell/shell.js";
import { eaveSlope } from "./curves.js";
import type { RoofParameters } from "./parameters.js";
import type { Eave, RoofSurface } from "./roof-surface.js";
import { roleOf } from "./sections.js";

/** Extrudes an outline that lies `datum` above the top of the walls, and gives it a flat top if it does not close. */
export function extrudedRoof(
  outline: Plan<ProfiledSide>,
  datum: number,
  { roof, policies, warn }: RoofParameters,
): Pick<RoofSurface, "shell" | "needsMerging" | "datum"> {
  const limit = (roof.cutOff ?? Infinity) - datum;
  const { shell, corners, stages, stalled } = extrude(outline, { limit, policies, roleOf });
  if (corners.length > 0) addFaces(shell, corners, faceLabel("roof", UP));
  if (stalled || (stages === 0 && !roof.profile)) {
    warn("shape-replaced", `the slopes of the ${roof.shape} roof never close between its gables, so its top is flat`);
  }
  return { shell, needsMerging: stages > 1, datum };
}

export function eaveOf({ from, to, source, section, smoothing }: ProfiledSide, isVerge: boolean): Eave {
  const slope = isVerge ? Infinity : eaveSlope(section);
  return { from, to, source, slope, smoothing: slope === 1 / section[0].speed && !section[0].role ? smoothing : 0 };
}
