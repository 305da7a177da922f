import type { Volume } from "../../document/types.js";
import { range } from "../../geometry/lists.js";
import { MIN_RISE, WELD_DISTANCE } from "../tolerances.js";
import type { ShapedRoof } from "./fit-shape.js";
import type { ProfiledWalls } from "./profiled-walls.js";

/** How far below the top of the walls the upright wall under a roof must reach. It is negative under higher eaves. */
export function clearanceOf(roof: ShapedRoof, profiledWalls: ProfiledWalls | undefined): number {
  // An eave that hangs over a ledge stays just clear of it, instead of touching it along a line.
  const overLedge = profiledWalls?.recedes && roof.bottom < roof.datum - WELD_DISTANCE;
  const clearance = roof.datum - (overLedge ? roof.bottom - MIN_RISE : roof.springing);
  return (clearance > WELD_DISTANCE ? clearance : 0) - roof.datum;
}

/** The height of the walls: as asked, or as much more as it takes to carry the roofs. */
export function carryingHeight(
  asked: number,
  roofs: ShapedRoof[],
  { roofOnly, roof }: Volume,
  profiledWalls: ProfiledWalls | undefined,
): number {
  if (roofOnly) return Math.max(0, asked);
  const needed = (profiledWalls?.height ?? 0) + range(roofs, (own) => clearanceOf(own, profiledWalls))[1];
  const height = Math.max(0, asked > needed + WELD_DISTANCE ? asked : needed);
  // A deck or a valley that lay on the floor would have no depth.
  const liesOnFloor = roofs.some(({ hasDeck, datum }) => hasDeck && height + datum < WELD_DISTANCE);
  return liesOnFloor ? height + roof.thickness : height;
}
