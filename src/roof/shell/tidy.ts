import { DisjointSets } from "../../geometry/disjoint-sets.js";
import { cyclic, withoutSpikes } from "../../geometry/lists.js";
import { WELD_DISTANCE } from "../tolerances.js";
import { isBetween, mergeCoplanar, type MergeRules } from "./merge.js";
import type { Shell } from "./shell.js";

export interface TidyOptions extends MergeRules {
  /** The shell is known to have coplanar pieces. */
  needsMerging: boolean;
}

/** Closing one sliver can bare the next. Real plans need one round or two. */
const MAX_ROUNDS = 16;

/**
 * Leaves a closed shell with whole faces, and with no side shorter and no sliver narrower than WELD_DISTANCE. The
 * skeleton solves the plan that it is given, so corners that were rounded split an apex into vertices a micrometre
 * apart; here they become one. Each change is made to both faces of a side, so the shell stays closed.
 * Says whether two faces are left back to back, and whether there was anything to weld.
 */
export function tidy(shell: Shell, options: TidyOptions): { isFolded: boolean; isWelded: boolean } {
  const isFolded = options.needsMerging && mergeCoplanar(shell, options).isFolded;
  if (!mayHaveTinyFeatures(shell)) return { isFolded, isWelded: false };
  if (weldShortSides(shell)) mergeCoplanar(shell, options);
  for (let round = 0; round < MAX_ROUNDS && closeSlivers(shell); round++);
  return { ...mergeCoplanar(shell, options), isWelded: true };
}

/** Whether a side is short, or a face doubles back within WELD_DISTANCE of itself. One quick pass clears most shells. */
function mayHaveTinyFeatures({ vertices: v, faces }: Shell): boolean {
  for (const { loops } of faces) {
    for (const loop of loops) {
      let from = 3 * loop[loop.length - 1];
      const before = 3 * loop[loop.length - 2];
      let inX = v[from] - v[before];
      let inY = v[from + 1] - v[before + 1];
      let inZ = v[from + 2] - v[before + 2];
      for (let i = 0; i < loop.length; i++) {
        const to = 3 * loop[i];
        const x = v[to] - v[from];
        const y = v[to + 1] - v[from + 1];
        const z = v[to + 2] - v[from + 2];
        const squared = x * x + y * y + z * z;
        if (squared < WELD_DISTANCE ** 2) return true;
        if (inX * x + inY * y + inZ * z < 0) {
          const twiceAreaSquared = (inY * z - inZ * y) ** 2 + (inZ * x - inX * z) ** 2 + (inX * y - inY * x) ** 2;
          if (twiceAreaSquared < WELD_DISTANCE ** 2 * (squared + inX * inX + inY * inY + inZ * inZ)) return true;
        }
        from = to;
        inX = x;
        inY = y;
        inZ = z;
      }
    }
  }
  return false;
}

/** Says whether there were any. */
function weldShortSides(shell: Shell): boolean {
  const v = shell.vertices;
  let sets: DisjointSets | undefined;
  for (const { loops } of shell.faces) {
    for (const loop of loops) {
      for (let i = 0, from = loop[loop.length - 1]; i < loop.length; from = loop[i++]) {
        const to = loop[i];
        const squared =
          (v[3 * to] - v[3 * from]) ** 2 +
          (v[3 * to + 1] - v[3 * from + 1]) ** 2 +
          (v[3 * to + 2] - v[3 * from + 2]) ** 2;
        if (squared >= WELD_DISTANCE ** 2) continue;
        (sets ??= new DisjointSets(v.length / 3)).join(Math.min(from, to), Math.max(from, to));
      }
    }
  }
  if (sets) rewriteLoops(shell, (loop) => loop.map((vertex) => sets.find(vertex)));
  return sets !== undefined;
}

/**
 * Where a face doubles back along one of its own sides, that side is bent through the corner that lies on it, and the
 * sliver between them drops out. Says whether there were any.
 */
function closeSlivers(shell: Shell): boolean {
  const { vertices } = shell;
  const keyOf = (a: number, b: number): number => Math.min(a, b) * vertices.length + Math.max(a, b);
  let bends: Map<number, number> | undefined;
  for (const { loops } of shell.faces) {
    for (const loop of loops) {
      for (
        let i = 0, before = cyclic(loop, -2), tip = loop[loop.length - 1];
        i < loop.length;
        before = tip, tip = loop[i++]
      ) {
        const after = loop[i];
        if (isBetween(vertices, before, after, tip)) (bends ??= new Map()).set(keyOf(before, tip), after);
        else if (isBetween(vertices, tip, before, after)) (bends ??= new Map()).set(keyOf(tip, after), before);
      }
    }
  }
  if (!bends) return false;
  rewriteLoops(shell, (loop) => loop.flatMap((from, i) => [from, bends.get(keyOf(from, cyclic(loop, i + 1))) ?? from]));
  return true;
}

function rewriteLoops(shell: Shell, rewrite: (loop: number[]) => number[]): void {
  for (const face of shell.faces) {
    face.loops = face.loops.map((loop) => withoutSpikes(rewrite(loop))).filter(({ length }) => length > 2);
  }
  shell.faces = shell.faces.filter(({ loops }) => loops.length > 0);
}
