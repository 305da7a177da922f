import { DisjointSets } from "../../geometry/disjoint-sets.js";
import { append, best, repeated } from "../../geometry/lists.js";
import { dot } from "../../geometry/vector3.js";
import { ANGLE_ROUNDOFF, MAX_FLAT_FOLD, WELD_DISTANCE } from "../tolerances.js";
import type { SolidFace } from "../types.js";
import { traceLoops } from "./loops.js";
import { type Seam, seamsOf } from "./seams.js";
import { addFaces, type Normal, seenFrom, type Shell } from "./shell.js";

const FLAT_FOLD = Math.cos(MAX_FLAT_FOLD);

export interface MergeRules {
  /** Roof faces of different edges stay apart. */
  keepEdgesApart: boolean;
  /** Whether faces of two different volumes may become one. */
  looksAlike?(a: SolidFace, b: SolidFace): boolean;
}

/**
 * Makes one face of neighbouring pieces that share a plane and a role, then drops the vertices that are left in the
 * middle of straight sides. Says whether two neighbours lie back to back.
 */
export function mergeCoplanar(shell: Shell, rules: MergeRules): { isFolded: boolean } {
  const { faces } = shell;
  const seams = seamsOf(shell);
  const sets = new DisjointSets(faces.length);
  let isFolded = false;
  for (const { face, across } of seams) {
    if (across <= face) continue;
    if (continues(faces[face], faces[across], rules)) sets.join(face, across);
    else isFolded ||= dot(faces[face].normal, faces[across].normal) < -FLAT_FOLD;
  }

  const outlines = repeated<Seam[] | undefined>(undefined, faces.length);
  for (let face = 0; face < faces.length; face++) if (sets.find(face) !== face) outlines[sets.find(face)] ??= [];
  for (const seam of seams) {
    const set = sets.find(seam.face);
    if (seam.across < 0 || set !== sets.find(seam.across)) outlines[set]?.push(seam);
  }
  shell.faces = [];
  faces.forEach((face, i) => {
    const outline = outlines[i];
    if (outline) {
      const loops = traceLoops(outline, seenFrom(shell.vertices, face.normal));
      const corners = loops.map((loop) => loop.map(({ from }) => from));
      // The label is that of the earliest volume's first piece that rises from an edge.
      const rank = (seam: Seam): number => Number(faces[seam.face].edge >= 0) - 2 * faces[seam.face].partIndex;
      if (outline.length > 0) addFaces(shell, corners, faces[best(outline, rank).face]);
    } else if (sets.find(i) === i) {
      shell.faces.push(face);
    }
  });
  dropIdleVertices(shell);
  return { isFolded };
}

function continues(a: SolidFace, b: SolidFace, { keepEdgesApart, looksAlike }: MergeRules): boolean {
  if (a.role !== b.role || a.part !== b.part) return false;
  const [m, n] = [a.normal, b.normal];
  if (Math.max(Math.abs(m[0] - n[0]), Math.abs(m[1] - n[1]), Math.abs(m[2] - n[2])) >= ANGLE_ROUNDOFF) return false;
  if (keepEdgesApart && a.role === "roof" && (a.partIndex !== b.partIndex || a.ring !== b.ring || a.edge !== b.edge))
    return false;
  return a.partIndex === b.partIndex || (looksAlike?.(a, b) ?? false);
}

/**
 * Keeps the vertices at which more than two faces meet, or two turn, and renumbers them. Two faces that look opposite
 * ways meet in a knife's edge, which only welding can have bent: both would cover the corner, so it goes too.
 */
function dropIdleVertices(shell: Shell): void {
  const { vertices: old, faces } = shell;
  const uses = repeated(0, old.length / 3);
  /** For each vertex, the normal of a face that turns there. */
  const turning = repeated<Normal | undefined>(undefined, uses.length);
  for (const { loops, normal } of faces) {
    if (loops.length > 1) for (const vertex of touchingIn(loops, old)) uses[vertex] = 3;
    for (const loop of loops) {
      for (let i = 0, before = loop[loop.length - 1]; i < loop.length; before = loop[i++]) {
        const vertex = loop[i];
        if (++uses[vertex] > 2 || isBetween(old, before, vertex, loop[(i + 1) % loop.length])) continue;
        if (turning[vertex] && dot(turning[vertex], normal) > 0) uses[vertex] = 3;
        turning[vertex] = normal;
      }
    }
  }
  const renumbered = repeated(-1, uses.length);
  shell.vertices = [];
  uses.forEach((count, v) => {
    if (count > 2) renumbered[v] = shell.vertices.push(old[3 * v], old[3 * v + 1], old[3 * v + 2]) / 3 - 1;
  });
  for (const face of faces) {
    for (const loop of face.loops) {
      let kept = 0;
      for (const vertex of loop) if (renumbered[vertex] >= 0) loop[kept++] = renumbered[vertex];
      if (kept < loop.length) loop.length = kept;
    }
    if (face.loops.some((loop) => loop.length < 3)) face.loops = face.loops.filter((loop) => loop.length > 2);
  }
  shell.faces = faces.filter(({ loops }) => loops.length > 0);
}

/** The vertices at which a face's loops touch. Without one of them, rounding could put a hole outside its outline. */
function touchingIn(loops: number[][], v: number[]): number[] {
  const byPlace = new Map<number, number[]>();
  for (const loop of loops) {
    // Two places with one sum only keep a vertex that could have gone.
    for (const i of loop) append(byPlace, v[3 * i] + Math.PI * v[3 * i + 1] + Math.E * v[3 * i + 2], i);
  }
  return [...byPlace.values()].filter(({ length }) => length > 1).flat();
}

/** Whether a vertex is within WELD_DISTANCE of the line from one vertex to another, and between the two. */
export function isBetween(v: number[], before: number, vertex: number, after: number): boolean {
  const ux = v[3 * vertex] - v[3 * before];
  const uy = v[3 * vertex + 1] - v[3 * before + 1];
  const uz = v[3 * vertex + 2] - v[3 * before + 2];
  const wx = v[3 * after] - v[3 * vertex];
  const wy = v[3 * after + 1] - v[3 * vertex + 1];
  const wz = v[3 * after + 2] - v[3 * vertex + 2];
  const ahead = ux * wx + uy * wy + uz * wz;
  if (!(ahead > 0)) return false;
  const asideSquared = (uy * wz - uz * wy) ** 2 + (uz * wx - ux * wz) ** 2 + (ux * wy - uy * wx) ** 2;
  return asideSquared < WELD_DISTANCE ** 2 * ((ux + wx) ** 2 + (uy + wy) ** 2 + (uz + wz) ** 2);
}
