import { LIMITS } from "../../document/limits.js";
import { DisjointSets } from "../../geometry/disjoint-sets.js";
import { type Extent, indexExtents, overlap, visitOverlaps } from "../../geometry/extent.js";
import { numbersBelow } from "../../geometry/lists.js";
import type { Point } from "../../geometry/ring.js";
import { dot } from "../../geometry/vector3.js";
import { planPoint } from "../../geometry/vertices.js";
import { tooTangled } from "../plan/overlay.js";
import { type Plane, planeOf } from "../shell/plane.js";
import { type Normal, opposite, type Shell } from "../shell/shell.js";
import { ANGLE_ROUNDOFF, WELD_DISTANCE } from "../tolerances.js";
import type { SolidFace } from "../types.js";

/**
 * A closed shell, and what it does: add to the solid, cut from it, or clip it to what the clipping shells hold. It may
 * lack faces that, seen from above, are clear of all clipping shells.
 */
export interface Operand {
  shell: Shell;
  effect: "add" | "cut" | "clip";
  /** A face of the first operand that it is known to stand inside of, on a face of its own, touching nothing else. */
  standsOn?: SolidFace | undefined;
}

/** A box along the axes, grown by WELD_DISTANCE. */
interface Bounds {
  extent: Extent;
  bottom: number;
  top: number;
}

/** A face of an operand. */
export interface InputFace extends Bounds {
  face: SolidFace;
  operand: number;
  /** The operand's vertices, and each of them in plan. */
  vertices: number[];
  points: Point[];
  /** Faces of one plane share these two, up to the normal's sign. An upright face has no `plane`. */
  normal: Normal;
  plane: Plane | undefined;
}

/** The faces of all the operands in order, and the pairs of faces of different operands that may touch. */
export function inputFacesOf(operands: readonly Operand[]): { faces: InputFace[]; pairs: [number, number][] } {
  const faces: InputFace[] = [];
  operands.forEach(({ shell }, operand) => {
    const { vertices } = shell;
    const points: Point[] = [];
    for (let vertex = 0; 3 * vertex < vertices.length; vertex++) points.push(planPoint(vertices, vertex));
    for (const face of shell.faces) {
      const { normal } = face;
      const { extent, bottom, top } = boundsOf(vertices, face.loops[0]);
      const plane = Math.abs(normal[2]) < ANGLE_ROUNDOFF ? undefined : planeOf(vertices, face);
      faces.push({ face, operand, vertices, points, normal, plane, extent, bottom, top });
    }
  });
  const pairs = nearPairs(operands, faces);
  sharePlanes(faces, pairs);
  return { faces, pairs };
}

export function boundsOf(vertices: number[], members: readonly number[]): Bounds {
  let west = Infinity;
  let south = Infinity;
  let bottom = Infinity;
  let east = -Infinity;
  let north = -Infinity;
  let top = -Infinity;
  for (const vertex of members) {
    west = Math.min(west, vertices[3 * vertex]);
    east = Math.max(east, vertices[3 * vertex]);
    south = Math.min(south, vertices[3 * vertex + 1]);
    north = Math.max(north, vertices[3 * vertex + 1]);
    bottom = Math.min(bottom, vertices[3 * vertex + 2]);
    top = Math.max(top, vertices[3 * vertex + 2]);
  }
  const margin = WELD_DISTANCE;
  return {
    extent: [west - margin, south - margin, east + margin, north + margin],
    bottom: bottom - margin,
    top: top + margin,
  };
}

function sharesHeight(a: Bounds, b: Bounds): boolean {
  return a.bottom <= b.top && b.bottom <= a.top;
}

/** The faces of an operand with more neighbours than this are not sifted, which would cost more than it saves. */
const MANY = 32;

function nearPairs(operands: readonly Operand[], faces: InputFace[]): [number, number][] {
  // Most faces of a large volume are near no other operand, and need not be compared with each other.
  const boxes = operands.map(({ shell: { vertices } }) => boundsOf(vertices, numbersBelow(vertices.length / 3)));
  const search = indexExtents(boxes.map(({ extent }) => extent));
  const neighbours = boxes.map(({ extent }, own) => search(extent).filter((other) => other !== own));
  const isNear = (face: InputFace): boolean =>
    neighbours[face.operand].length > MANY ||
    neighbours[face.operand].some(
      (other) => overlap(face.extent, boxes[other].extent) && sharesHeight(face, boxes[other]),
    );
  const near = numbersBelow(faces.length).filter((i) => isNear(faces[i]));
  const pairs: [number, number][] = [];
  const isWithinLimit = visitOverlaps(
    near.map((i) => faces[i].extent),
    (i, j) => {
      const a = faces[near[i]];
      const b = faces[near[j]];
      if (a.operand !== b.operand && sharesHeight(a, b)) pairs.push([near[i], near[j]]);
      return pairs.length <= LIMITS.facePairs;
    },
  );
  if (!isWithinLimit) throw tooTangled();
  return pairs;
}

/** Flush walls and shared slopes agree only up to rounding. Here they become equal, on the earliest face's plane. */
function sharePlanes(faces: InputFace[], pairs: [number, number][]): void {
  const sets = new DisjointSets(faces.length);
  for (const [i, j] of pairs) {
    if (!liesOn(faces[j], faces[i]) && !liesOn(faces[i], faces[j])) continue;
    const [a, b] = [sets.find(i), sets.find(j)];
    sets.join(Math.min(a, b), Math.max(a, b));
  }
  faces.forEach((face, i) => {
    const first = faces[sets.find(i)];
    if (first === face || !first.plane !== !face.plane || !liesOn(face, first)) return;
    face.normal = dot(face.normal, first.normal) > 0 ? first.normal : opposite(first.normal);
    face.plane = first.plane;
  });
}

/** A face that is tiny lies near any plane through it, so it must also be within 1° of parallel. */
const NEARLY_PARALLEL = Math.cos(Math.PI / 180);

function liesOn({ face, vertices }: InputFace, other: InputFace): boolean {
  if (Math.abs(dot(face.normal, other.normal)) < NEARLY_PARALLEL) return false;
  const [x, y, z] = other.normal;
  const offsetOf = (all: number[], vertex: number): number =>
    x * all[3 * vertex] + y * all[3 * vertex + 1] + z * all[3 * vertex + 2];
  const offset = offsetOf(other.vertices, other.face.loops[0][0]);
  return face.loops[0].every((vertex) => Math.abs(offsetOf(vertices, vertex) - offset) < WELD_DISTANCE / 2);
}
