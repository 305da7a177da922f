import { best, cyclic, repeated } from "../../geometry/lists.js";
import { addScaled, cross, dot, unit, type Vector } from "../../geometry/vector3.js";
import { between, vertexAt } from "../../geometry/vertices.js";
import { WELD_DISTANCE } from "../tolerances.js";
import type { SolidFace } from "../types.js";
import { holds } from "./ray.js";
import type { Shell } from "./shell.js";

/** A side of a face, by its place in a loop. */
interface FaceSide {
  face: SolidFace;
  loop: number[];
  from: number;
  to: number;
}

/**
 * Where a solid touches itself along a line, as a chimney's corner may touch a gable, four triangles would meet at one
 * edge, which Blender and 3D printers count as a fault. The middle of the sharper crease is drawn back by twice
 * WELD_DISTANCE, so that the two touch only at its ends.
 */
export function partLineContacts(shell: Shell): void {
  for (const [from, to, faces] of edgesOfManyFaces(shell)) {
    const forward = faces.flatMap((face) => sidesOf(face, from, to));
    const backward = faces.flatMap((face) => sidesOf(face, to, from));
    const middle = addScaled(vertexAt(shell.vertices, from), between(shell.vertices, from, to), 0.5);
    const others = faces.filter((face) => ![...forward, ...backward].some((side) => side.face === face));
    if (forward.length < 2 && !others.some((face) => holds(shell.vertices, face, middle))) continue;
    const creases = forward.flatMap((a) => backward.map((b) => [a, b]));
    const crease = best(creases, ([a, b]) => dot(inwardOf(shell, a), inwardOf(shell, b)));
    if (!crease) continue;
    const inward = unit(addScaled(inwardOf(shell, crease[0]), inwardOf(shell, crease[1]), 1));
    const vertex = shell.vertices.push(...addScaled(middle, inward, 2 * WELD_DISTANCE)) / 3 - 1;
    for (const { loop, from, to } of crease) loop.splice(placeOf(loop, from, to) + 1, 0, vertex);
  }
}

/** The edges whose two ends have more than two faces in common, and those faces. */
function edgesOfManyFaces({ vertices, faces }: Shell): [from: number, to: number, faces: SolidFace[]][] {
  // An edge that ends at two plain corners of three faces each touches nothing else, and most solids have no others.
  const uses = repeated(0, vertices.length / 3);
  for (const { loops } of faces) for (const loop of loops) for (const vertex of loop) uses[vertex]++;
  if (uses.every((count) => count <= 3)) return [];
  const facesAt = uses.map((count) => new Array<number>(count));
  faces.forEach(({ loops }, face) => {
    for (const loop of loops) for (const vertex of loop) facesAt[vertex][--uses[vertex]] = face;
  });
  const found = new Map<string, [number, number, SolidFace[]]>();
  for (const { loops } of faces) {
    for (const loop of loops) {
      for (let i = 0, from = loop[loop.length - 1]; i < loop.length; from = loop[i++]) {
        const to = loop[i];
        if (from > to || facesAt[from].length + facesAt[to].length <= 6) continue;
        const shared = facesAt[from].filter((face) => facesAt[to].includes(face));
        if (shared.length > 2) found.set(`${from} ${to}`, [from, to, [...new Set(shared)].map((face) => faces[face])]);
      }
    }
  }
  return [...found.values()];
}

function placeOf(loop: number[], from: number, to: number): number {
  return loop.findIndex((vertex, i) => vertex === from && cyclic(loop, i + 1) === to);
}

function sidesOf(face: SolidFace, from: number, to: number): FaceSide[] {
  return face.loops.filter((loop) => placeOf(loop, from, to) >= 0).map((loop) => ({ face, loop, from, to }));
}

/** The direction from a side into its face. */
function inwardOf({ vertices }: Shell, { face, from, to }: FaceSide): Vector {
  return unit(cross(face.normal, between(vertices, from, to)));
}
