import { repeated } from "../../geometry/lists.js";
import type { SolidFace } from "../types.js";
import type { Link } from "./loops.js";

/** A side of a face, with that face and the one across it, which is -1 where the shell is open. */
export interface Seam extends Link {
  face: number;
  across: number;
}

/** Every side of every face. */
export function seamsOf({ vertices, faces }: { vertices: ArrayLike<number>; faces: SolidFace[] }): Seam[] {
  const seams: Seam[] = [];
  // The seams that leave each vertex and wait for a twin, as linked lists.
  const latest = repeated(-1, vertices.length / 3);
  const earlier: number[] = [];
  for (let face = 0; face < faces.length; face++) {
    for (const loop of faces[face].loops) {
      for (let i = 0; i < loop.length; i++) {
        const from = loop[i];
        const to = loop[i + 1 < loop.length ? i + 1 : 0];
        let twin = latest[to];
        let later = -1;
        for (; twin >= 0 && seams[twin].to !== from; twin = earlier[twin]) later = twin;
        earlier.push(latest[from]);
        if (twin < 0) latest[from] = seams.length;
        else if (later < 0) latest[to] = earlier[twin];
        else earlier[later] = earlier[twin];
        if (twin >= 0) seams[twin].across = face;
        seams.push({ from, to, face, across: twin < 0 ? -1 : seams[twin].face });
      }
    }
  }
  return seams;
}
