import { RoofwrightError } from "../../geometry/error.js";
import type { Point } from "../../geometry/ring.js";
import { plus } from "../../geometry/vector2.js";
import { heightOf, planPoint } from "../../geometry/vertices.js";
import { seamsOf } from "./seams.js";
import type { Shell } from "./shell.js";

/** Throws unless each side of each face is matched by a side that runs the other way. */
export function assertClosed(shell: Shell, origin: Point): void {
  const open = seamsOf(shell).find(({ across }) => across < 0);
  if (!open) return;
  const place = [...plus(origin, planPoint(shell.vertices, open.from)), heightOf(shell.vertices, open.from)];
  const message = `the solid could not be closed at (${place.map((value) => +value.toFixed(3)).join(", ")})`;
  throw new RoofwrightError("unresolved", `${message}; this is a fault in Roofwright, not in the plan`);
}
