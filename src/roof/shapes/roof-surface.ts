import type { Roof } from "../../document/types.js";
import type { Plan, Side } from "../plan/plan.js";
import type { Shell } from "../shell/shell.js";

/** A side at the foot of a roof, and the slope at which the roof goes on below it: infinite for a gable. */
export interface Eave extends Side {
  slope: number;
  /** Of the part below. */
  smoothing: number;
}

/** The top of a building, open underneath, with the top of the walls at height 0. */
export interface RoofSurface {
  shell: Shell;
  /** Its foot. Empty if the shell already reaches past the walls and their overhang. */
  eaves: Plan<Eave>;
  /** How far the walls may stand outside the foot. */
  maxWallOffset: number;
  /** The foot is the plan itself, whose corners are the shell's first vertices. Otherwise the roof is cut to the plan. */
  standsOnPlan: boolean;
  /** The shell has pieces to stitch and merge. */
  needsMerging: boolean;
  overhangOf(side: Side): number;
}

export function overhangOf({ source }: Side, isVerge: boolean, roof: Roof): number {
  return source.override?.overhang ?? (isVerge ? roof.vergeOverhang : undefined) ?? roof.overhang;
}

/** Whether the building gives an edge a slope or a section of its own. */
export function isReshaped({ source: { override } }: Side): boolean {
  return (override?.kind ?? override?.pitch ?? override?.profile) !== undefined;
}
