import { FEW_CORNERS, touchesItself } from "../../geometry/noding.js";
import { type Ring, signedArea } from "../../geometry/ring.js";
import { checkPlan, type RingRole, SkeletonError } from "../../skeleton/index.js";
import { FLUSH_DISTANCE } from "../tolerances.js";

/** How rings nest. If they are no valid plan, it throws the skeleton's error, which names the place. */
export function rolesOf(rings: readonly Ring[]): RingRole[] {
  const [ring] = rings;
  // A house's one ring that plainly keeps clear of itself is spared the engine's check, which costs several times more.
  const isPlain =
    rings.length === 1 && ring.length >= 3 && ring.length <= FEW_CORNERS && !touchesItself(ring, FLUSH_DISTANCE);
  const area = isPlain ? signedArea(ring) : NaN;
  return Math.abs(area) > 0 ? [{ parent: -1, hole: false, reversed: area < 0 }] : checkPlan(rings);
}

/** How rings nest, or undefined if they are no valid plan. */
export function rolesIfValid(rings: readonly Ring[]): RingRole[] | undefined {
  try {
    return rolesOf(rings);
  } catch (error) {
    if (error instanceof SkeletonError && error.code !== "unresolved") return undefined;
    throw error;
  }
}
