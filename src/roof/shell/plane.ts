import type { Point } from "../../geometry/ring.js";
import type { Vector } from "../../geometry/vector3.js";
import { vertexAt } from "../../geometry/vertices.js";
import { WELD_DISTANCE } from "../tolerances.js";
import type { SolidFace } from "../types.js";

/** A plane that is not upright, as a height over the plan. */
export interface Plane {
  /** A point that it passes through. */
  x: number;
  y: number;
  z: number;
  /** How much it rises for each metre east, for each metre north, and for each metre straight uphill. */
  east: number;
  north: number;
  slope: number;
}

export function planeThrough([x, y, z]: Vector, east: number, north: number): Plane {
  return { x, y, z, east, north, slope: Math.sqrt(east * east + north * north) };
}

export function levelPlane(z: number): Plane {
  return planeThrough([0, 0, z], 0, 0);
}

export function planeOf(vertices: ArrayLike<number>, { loops, normal }: Pick<SolidFace, "loops" | "normal">): Plane {
  return planeThrough(vertexAt(vertices, loops[0][0]), -normal[0] / normal[2], -normal[1] / normal[2]);
}

export function raised({ x, y, z, east, north }: Plane, rise: number): Plane {
  return planeThrough([x, y, z + rise], east, north);
}

export function heightOn(plane: Plane, point: Point): number {
  return plane.z + plane.east * (point[0] - plane.x) + plane.north * (point[1] - plane.y);
}

/**
 * The difference in height within which two planes meet at a point. Welding moves a point by up to WELD_DISTANCE in
 * plan, which changes each plane's height there by that times its slope; and heights themselves weld at that distance.
 */
export function heightTolerance(a: Plane, b: Plane): number {
  return WELD_DISTANCE * (1 + a.slope + b.slope);
}
