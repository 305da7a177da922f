import type { Ring } from "../../geometry/ring.js";
import { checkPlan, type RingRole, SkeletonError } from "../../skeleton/index.js";

/** How rings nest, or undefined if they are no valid plan. */
export function rolesIfValid(rings: readonly Ring[]): RingRole[] | undefined {
  try {
    return checkPlan(rings);
  } catch (error) {
    if (error instanceof SkeletonError && error.code !== "unresolved") return undefined;
    throw error;
  }
}
