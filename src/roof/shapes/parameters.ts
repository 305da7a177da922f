import type { Roof } from "../../document/types.js";
import type { SkeletonPolicies } from "../../skeleton/types.js";
import type { RoofWarningCode } from "../types.js";

/** What a shape is asked to make. */
export interface RoofParameters {
  roof: Roof;
  /** Rise for each metre of run. */
  slope: number;
  /** The height to reach, which wins over `slope`. */
  rise: number | undefined;
  /** How far above the top of the walls lies the eave of an edge with this `wallHeight`. Without it, all are level. */
  eaveHeightFor?: (wallHeight: number) => number;
  policies: SkeletonPolicies;
  curveSteps: number;
  warn(code: RoofWarningCode, message: string): void;
}

export function riseOver(run: number, { rise, slope }: RoofParameters): number {
  return rise ?? run * slope;
}
