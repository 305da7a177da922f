import { RoofwrightError } from "../../geometry/error.js";
import { scramble } from "../../geometry/random.js";
import type { Point } from "../../geometry/ring.js";
import { plus } from "../../geometry/vector2.js";
import { heightOf, planPoint } from "../../geometry/vertices.js";
import { seamsOf } from "./seams.js";
import type { Shell } from "./shell.js";

/** Throws unless each side of each face is matched by a side that runs the other way. */
export function assertClosed(shell: Shell, origin: Point): void {
  if (isClosed(shell)) return;
  const open = seamsOf(shell).find(({ across }) => across < 0)!;
  const place = [...plus(origin, planPoint(shell.vertices, open.from)), heightOf(shell.vertices, open.from)];
  const message = `the solid could not be closed at (${place.map((value) => +value.toFixed(3)).join(", ")})`;
  throw new RoofwrightError("unresolved", `${message}; this is a fault in Roofwright, not in the plan`);
}

/** By a checksum, in which matched sides cancel. Unmatched ones do so by chance once in 4 billion, and this costs far less than pairing them. */
export function isClosed({ faces }: Shell): boolean {
  let sum = 0;
  for (const { loops } of faces) {
    for (const loop of loops) {
      for (let i = 0, from = loop[loop.length - 1]; i < loop.length; from = loop[i++]) {
        sum = (sum + scramble(scramble(from) + loop[i]) - scramble(scramble(loop[i]) + from)) | 0;
      }
    }
  }
  return sum === 0;
}
