import type { EdgeAddress, Role } from "../../document/types.js";
import type { Point } from "../../geometry/ring.js";
import { heightOf } from "../../geometry/vertices.js";
import type { SolidFace } from "../types.js";
import { nestLoops } from "./loops.js";

export type Normal = SolidFace["normal"];

/** A solid in the making, which may still be open. */
export interface Shell {
  vertices: number[];
  faces: SolidFace[];
}

/** All of a face but its place. */
export type FaceLabel = Omit<SolidFace, "loops">;

export const UP: Normal = [0, 0, 1];
export const DOWN: Normal = [0, 0, -1];
export const NO_EDGE: EdgeAddress = { ring: -1, edge: -1 };

export function emptyShell(): Shell {
  return { vertices: [], faces: [] };
}

export function faceLabel(role: Role, normal: Normal, { ring, edge }: EdgeAddress = NO_EDGE, smoothing = 0): FaceLabel {
  return { normal, role, part: "body", partIndex: -1, ring, edge, smoothing };
}

/** The normal of a face that moves inward by `speed` for each metre that it rises. */
export function leaningNormal(outward: Point, speed: number): Normal {
  const length = Math.sqrt(1 + speed * speed);
  return [outward[0] / length, outward[1] / length, speed / length];
}

export function opposite(normal: Normal): Normal {
  return [0 - normal[0], 0 - normal[1], 0 - normal[2]];
}

export function addVertex(shell: Shell, point: Point, z: number): number {
  return shell.vertices.push(point[0], point[1], z) / 3 - 1;
}

export function addFace(shell: Shell, loops: number[][], label: FaceLabel): void {
  const { normal, role, part, partIndex, ring, edge, smoothing } = label;
  shell.faces.push({ loops, normal, role, part, partIndex, ring, edge, smoothing });
}

/** Adds a face for each outline among coplanar loops that come in any order. */
export function addFaces(shell: Shell, loops: number[][], like: FaceLabel): void {
  if (loops.length === 1) return addFace(shell, loops, like);
  const { polygons, outside } = nestLoops(loops, seenFrom(shell.vertices, like.normal));
  // A clockwise loop in no outline is a sliver that rounding turned over. The shell is open without it.
  for (const polygon of [...polygons, ...outside.map((sliver) => [sliver])]) {
    const members = polygon.map((i) => loops[i]);
    addFace(shell, members, like);
  }
}

/** Moves the faces of one shell into another, `lift` metres higher. */
export function appendShell(shell: Shell, other: Shell, lift = 0): void {
  const first = shell.vertices.length / 3;
  other.vertices.forEach((value, i) => shell.vertices.push(i % 3 === 2 ? value + lift : value));
  for (const face of other.faces) {
    const loops = face.loops.map((loop) => loop.map((vertex) => first + vertex));
    addFace(shell, loops, face);
  }
}

/** Flattens the vertices of a face so that its outline is counter-clockwise. */
export function seenFrom(vertices: ArrayLike<number>, normal: Normal): (vertex: number) => Point {
  let axis = Math.abs(normal[1]) > Math.abs(normal[0]) ? 1 : 0;
  if (Math.abs(normal[2]) > Math.abs(normal[axis])) axis = 2;
  const u = (axis + (normal[axis] > 0 ? 1 : 2)) % 3;
  const v = 3 - axis - u;
  return (vertex) => [vertices[3 * vertex + u], vertices[3 * vertex + v]];
}

export function peakOf({ vertices }: { vertices: ArrayLike<number> }): number {
  let peak = 0;
  for (let vertex = 0; 3 * vertex < vertices.length; vertex++) peak = Math.max(peak, heightOf(vertices, vertex));
  return peak;
}
