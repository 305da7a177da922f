import { DisjointSets } from "../../geometry/disjoint-sets.js";
import { best } from "../../geometry/lists.js";
import { areaVector, between, vertexAt } from "../../geometry/vertices.js";
import { firstHit } from "../shell/ray.js";
import type { Solid, SolidFace } from "../types.js";

/** The sum of a pyramid on each face, all with their apex at one vertex. It is negative for the shell of a void. */
export function volumeWithin(vertices: ArrayLike<number>, faces: readonly SolidFace[]): number {
  return faces.reduce((sum, { loops }) => {
    const [x, y, z] = areaVector(vertices, loops);
    const [dx, dy, dz] = between(vertices, faces[0].loops[0][0], loops[0][0]);
    return sum + (x * dx + y * dy + z * dz) / 3;
  }, 0);
}

/** The pieces that a solid stands in. Each is its outer shell, then the shells of the voids that are closed in it. */
export function piecesOf({ vertices, faces }: Solid): SolidFace[][][] {
  const sets = new DisjointSets(faces.length + vertices.length / 3);
  faces.forEach(({ loops }, face) => loops.flat().forEach((vertex) => sets.join(face, faces.length + vertex)));
  const shells = sets.groups(faces);
  if (shells.length === 1) return [shells];
  const voids = new Set(shells.filter((shell) => volumeWithin(vertices, shell) < 0));
  const pieces = shells.filter((shell) => !voids.has(shell)).map((shell) => [shell]);
  for (const shell of voids) {
    // Any direction leads out through the shell round a void. A skew one keeps clear of edges along the axes.
    const depthIn = ([outer]: SolidFace[][]): number =>
      firstHit(vertices, outer, vertexAt(vertices, shell[0].loops[0][0]), [0.13, 0.07, 1])?.distance ?? Infinity;
    best(pieces, (piece) => -depthIn(piece)).push(shell);
  }
  return pieces;
}
