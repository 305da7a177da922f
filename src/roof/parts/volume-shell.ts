import type { Volume } from "../../document/types.js";
import type { Point, Ring } from "../../geometry/ring.js";
import { bodyOf } from "../body/volume.js";
import { addFittings } from "../fittings/place.js";
import { type Plan, planOf } from "../plan/plan.js";
import type { RoofParameters } from "../shapes/parameters.js";
import type { Shell } from "../shell/shell.js";
import { stitch } from "../shell/stitch.js";
import { tidy } from "../shell/tidy.js";
import type { BuiltVolume, RoofWarning } from "../types.js";

/** What all the volumes of one building share. */
export interface BuildContext {
  /** The point that plans and shells are measured from. */
  origin: Point;
  curveSteps: number;
  /** How many more dormers, chimneys, skylights and posts may be built. */
  fittingsLeft: number;
}

/** A volume as it would stand alone. Heights are measured from the ground. */
export interface VolumeShell extends BuiltVolume {
  volume: Volume;
  shell: Shell;
  /** The plan at the top of the walls. */
  plan: Plan;
  warnings: RoofWarning[];
}

export function buildVolume(volume: Volume, footprint: readonly Ring[], context: BuildContext): VolumeShell {
  const warnings: RoofWarning[] = [];
  const warn: RoofParameters["warn"] = (code, message) => {
    if (!warnings.some((known) => known.message === message)) warnings.push({ code, message });
  };
  const ground = planOf(footprint, volume.edges, context.origin);
  const { shell, needsMerging, plan, wallHeight } = bodyOf(volume, ground, context.curveSteps, warn);
  if (needsMerging) stitch(shell);
  tidy(shell, { needsMerging, keepEdgesApart: volume.policies.pce === "separate" });
  const lift = volume.baseHeight + wallHeight;
  for (let i = 2; i < shell.vertices.length; i += 3) shell.vertices[i] += lift;
  addFittings(shell, plan, volume as never, warn);
  return { volume, shell, plan, footprint, wallHeight, warnings };
}
