import { isOnlyFacade } from "../../document/style.js";
import type { EdgeOverride, Volume } from "../../document/types.js";
import { flatten } from "../../geometry/lists.js";
import { type Point, type Ring, totalArea } from "../../geometry/ring.js";
import { bodyOf } from "../body/volume.js";
import { type Plan, planOf, totalLength } from "../plan/plan.js";
import type { RoofParameters } from "../shapes/parameters.js";
import { isClosed } from "../shell/closure.js";
import type { Shell } from "../shell/shell.js";
import { MAX_WELD_SHIFT } from "../tolerances.js";
import type { BuiltVolume, RoofWarning } from "../types.js";
import { combine } from "../union/combine.js";
import type { Operand } from "../union/operands.js";
import { standOn } from "../union/stand-on.js";
import { stitchedAndTidied, tidied } from "../union/tidied.js";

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
  /** It was put together from several pieces, which may touch along a line. */
  isPieced: boolean;
  /** The plan at the top of the walls. */
  plan: Plan;
  warnings: RoofWarning[];
  warn: RoofParameters["warn"];
}

export function buildVolume(volume: Volume, footprint: readonly Ring[], context: BuildContext): VolumeShell {
  const warnings: RoofWarning[] = [];
  const warn: RoofParameters["warn"] = (code, message) => {
    if (!warnings.some((known) => known.message === message)) warnings.push({ code, message });
  };
  const ground = planOf(footprint, shapingEdgesOf(volume), context.origin);
  const body = bodyOf(volume, ground, context.curveSteps, warn);
  const { needsMerging, plan, wallHeight } = body;
  const options = { needsMerging, keepEdgesApart: keepsEdgesApart(volume) };
  let shell =
    isHairline(ground, footprint) && isClosed(body.shell) ? body.shell : stitchedAndTidied(body.shell, options);
  // A ring whose sides are all shorter than the weld distance has been welded to a point.
  if (shell.faces.length === 0) shell = bodyOf(volume, ground, context.curveSteps, warn).shell;
  const lift = volume.baseHeight + wallHeight;
  for (let i = 2; i < shell.vertices.length; i += 3) shell.vertices[i] += lift;
  return { volume, shell, isPieced: needsMerging, plan, footprint, wallHeight, warnings, warn };
}

/** Whether welding could close a plan up altogether. A drawing that is read in the wrong unit has such plans. */
function isHairline(plan: Plan, footprint: readonly Ring[]): boolean {
  return 2 * totalArea(footprint) < MAX_WELD_SHIFT * totalLength(flatten(plan));
}

/** Replaces a volume's shell by what some further operands make of it. */
export function combineInto(built: VolumeShell, operands: Operand[]): void {
  if (operands.length === 0) return;
  built.isPieced = true;
  for (const { shell, standsOn } of operands) if (standsOn) standOn(built.shell, standsOn, shell);
  const rest = operands.filter(({ standsOn }) => !standsOn);
  const shell = rest.length > 0 ? combine([{ shell: built.shell, effect: "add" }, ...rest]) : built.shell;
  built.shell = tidied(shell, { needsMerging: true, keepEdgesApart: keepsEdgesApart(built.volume) });
}

export function keepsEdgesApart({ policies }: Volume): boolean {
  return policies.pce === "separate";
}

/** The entries that shape the solid. Where a roof has no overhang, a party wall that says the same is not one of them. */
function shapingEdgesOf({ edges, roof }: Volume): EdgeOverride[] {
  const hasOverhang = roof.overhang || roof.vergeOverhang || edges.some(({ overhang }) => overhang);
  return edges
    .map((entry) => (entry.partyWall && !hasOverhang ? { ...entry, overhang: undefined } : entry))
    .filter((entry) => !isOnlyFacade(entry));
}
