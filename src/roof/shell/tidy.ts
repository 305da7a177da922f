import { DisjointSets } from "../../geometry/disjoint-sets.js";
import { withoutSpikes } from "../../geometry/lists.js";
import { WELD_DISTANCE } from "../tolerances.js";
import { mergeCoplanar, type MergeRules } from "./merge.js";
import type { Shell } from "./shell.js";

export interface TidyOptions extends MergeRules {
  /** The shell is known to have coplanar pieces. */
  needsMerging: boolean;
}

/**
 * Leaves a closed shell with whole faces and no side shorter than WELD_DISTANCE. The skeleton solves the plan that it
 * is given, so corners that were rounded split an apex into vertices a micrometre apart; here they become one.
 */
export function tidy(shell: Shell, options: TidyOptions): void {
  if (weldShortSides(shell) || options.needsMerging) mergeCoplanar(shell, options);
}

/** Says whether there were any. Each face loses a side just as its neighbour does, so the shell stays closed. */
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
        if (squared < WELD_DISTANCE ** 2)
          (sets ??= new DisjointSets(v.length / 3)).join(Math.min(from, to), Math.max(from, to));
      }
    }
  }
  if (!sets) return false;
  for (const face of shell.faces) {
    face.loops = face.loops
      .map((loop) => withoutSpikes(loop.map((vertex) => sets.find(vertex))))
      .filter(({ length }) => length > 2);
  }
  shell.faces = shell.faces.filter(({ loops }) => loops.length > 0);
  return true;
}
