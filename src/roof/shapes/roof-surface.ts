import type { Roof, RoofShape } from "../../document/types.js";
import type { Plan, Side } from "../plan/plan.js";
import type { Shell } from "../shell/shell.js";

/** A side at the base of a roof, and the slope at which the roof goes on below it: infinite for a gable. */
export interface Eave extends Side {
  slope: number;
  /** Of the part below. */
  smoothing: number;
}

/** The top of a building, open underneath, with its lowest eaves at height 0. */
export interface RoofSurface {
  shell: Shell;
  /** How far its height 0 lies above the top of the walls. It is 0 unless edges have a `wallHeight` of their own. */
  datum?: number;
  /** The height at which a wall ends and its gable, if it has one, begins. Without it, 0 for all walls. */
  eaveHeightOf?: (wall: Side) => number;
  /** The roof comes down to height 0 inside the plan, as at a butterfly's valley. */
  hasLowValley?: boolean;
  /** Its base. Empty if the shell already reaches past the walls and their overhang. */
  eaves: Plan<Eave>;
  /** How far the walls may stand outside the base. */
  maxWallOffset: number;
  /** The base is the plan itself, whose corners are the shell's first vertices. Otherwise the roof is cut to the plan. */
  standsOnPlan: boolean;
  /** The shell has pieces to stitch and merge. */
  needsMerging: boolean;
  overhangOf(side: Side): number;
}

const GABLED: ReadonlySet<RoofShape> = new Set([
  "gabled",
  "half-hipped",
  "hipped-and-gabled",
  "gambrel",
  "saltbox",
  "round",
]);

/** Whether a shape has a gable at the end of each wing. */
export function hasGables(shape: RoofShape): boolean {
  return GABLED.has(shape);
}

export function overhangOf(side: Side, isVerge: boolean, roof: Roof): number {
  if (isJoin(side)) return 0;
  return side.source.override?.overhang ?? (isVerge ? roof.vergeOverhang : undefined) ?? roof.overhang;
}

/** Whether the building gives an edge a slope or a section of its own. */
export function isReshaped({ source: { override } }: Side): boolean {
  return (override?.kind ?? override?.pitch ?? override?.profile) !== undefined;
}

export function isJoin({ source }: Side): boolean {
  return source.override?.kind === "join";
}

/** Whether the building asks for an edge to be a gable or a join. */
export function isUpright(side: Side): boolean {
  return side.source.override?.kind === "gable" || isJoin(side);
}

/** The height of an edge's eave above the floor, if it has one of its own. */
export function wallHeightOf({ source }: Side): number | undefined {
  return source.override?.wallHeight;
}
