import { encloses } from "../../geometry/ring.js";
import { addScaled, dot, subtract, type Vector } from "../../geometry/vector3.js";
import { vertexAt } from "../../geometry/vertices.js";
import { ANGLE_ROUNDOFF } from "../tolerances.js";
import type { SolidFace } from "../types.js";
import { seenFrom } from "./shell.js";

export interface Hit {
  face: SolidFace;
  /** In lengths of the ray's direction. */
  distance: number;
}

/** The first of some faces that a ray meets, from either side. */
export function firstHit(
  vertices: ArrayLike<number>,
  faces: readonly SolidFace[],
  start: Vector,
  direction: Vector,
): Hit | undefined {
  let first: Hit | undefined;
  for (const face of faces) {
    const distance = distanceToPlane(vertices, face, start, direction);
    if (!(distance >= 0 && distance < (first?.distance ?? Infinity))) continue;
    if (holds(vertices, face, addScaled(start, direction, distance))) first = { face, distance };
  }
  return first;
}

/** Whether a point in a face's plane is inside the face. One on its outline may fall either way. */
export function holds(vertices: ArrayLike<number>, { loops, normal }: SolidFace, point: Vector): boolean {
  const [flat, pointOf] = [seenFrom(point, normal)(0), seenFrom(vertices, normal)];
  return loops.filter((loop) => encloses(loop.map(pointOf), flat)).length % 2 === 1;
}

/** Infinite if the line is parallel to the face. */
export function distanceToPlane(
  vertices: ArrayLike<number>,
  { loops, normal }: SolidFace,
  start: Vector,
  direction: Vector,
): number {
  const approach = dot(direction, normal);
  if (Math.abs(approach) < ANGLE_ROUNDOFF) return Infinity;
  return dot(subtract(vertexAt(vertices, loops[0][0]), start), normal) / approach;
}
