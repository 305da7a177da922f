import { dot } from "../../geometry/vector3.js";
import { vertexAt } from "../../geometry/vertices.js";
import { distanceToPlane } from "../shell/ray.js";
import { appendShell, type Shell } from "../shell/shell.js";
import { ANGLE_ROUNDOFF, WELD_DISTANCE } from "../tolerances.js";
import type { SolidFace } from "../types.js";

/**
 * The union of a shell with a smaller one that stands inside one of its faces, as most dormers and chimneys do. The
 * smaller one's foot becomes a hole in that face, which gives what `combine` would in a fraction of the time.
 */
export function standOn(shell: Shell, host: SolidFace, smaller: Shell): void {
  const first = shell.vertices.length / 3;
  const isFoot = ({ normal, loops }: SolidFace): boolean =>
    dot(normal, host.normal) < ANGLE_ROUNDOFF - 1 &&
    Math.abs(distanceToPlane(shell.vertices, host, vertexAt(smaller.vertices, loops[0][0]), host.normal)) <
      WELD_DISTANCE;
  const foot = smaller.faces.find(isFoot)!;
  appendShell(shell, { vertices: smaller.vertices, faces: smaller.faces.filter((face) => face !== foot) });
  host.loops.push(foot.loops[0].map((vertex) => first + vertex));
}
