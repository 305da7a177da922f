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
  // The faces at each vertex, as linked lists.
  const latest = repeated(-1, vertices.length / 3);
  const [earlier, faceOf]: number[][] = [[], []];
  faces.forEach(({ loops }, face) => {
    for (const loop of loops) {
      for (const vertex of loop) {
        earlier.push(latest[vertex]);
        latest[vertex] = faceOf.push(face) - 1;
      }
    }
  });
  const found = new Map<string, [number, number, SolidFace[]]>();
  const shared: number[] = [];
  for (const { loops } of faces) {
    for (const loop of loops) {
      for (let i = 0, from = loop[loop.length - 1]; i < loop.length; from = loop[i++]) {
        const to = loop[i];
        let count = 0;
        // Both lists fall in order of face, so they are walked together.
        for (let a = latest[from], b = latest[to]; from < to && a >= 0 && b >= 0;) {
          if (faceOf[a] === faceOf[b]) shared[count++] = faceOf[a];
          if (faceOf[a] >= faceOf[b]) a = earlier[a];
          else b = earlier[b];
        }
        if (count > 2)
          found.set(`${from} ${to}`, [from, to, [...new Set(shared.slice(0, count))].map((face) => faces[face])]);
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
