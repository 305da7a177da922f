import type { Role } from "../../document/types.js";
import { overlay } from "../plan/overlay.js";
import type { Plan, Side } from "../plan/plan.js";
import { addFace, addVertex, DOWN, faceLabel, type Shell, UP } from "../shell/shell.js";

interface LedgeOptions<S> {
  isStepped(side: S): boolean;
  roleOf(speed: number): Role;
}

/** The faces of a level step from one plan to another: what the plan gives up looks up, and what it gains looks down. */
export function addLedges<S extends Side>(
  shell: Shell,
  below: Plan<S>,
  above: Plan<S>,
  height: number,
  { isStepped, roleOf }: LedgeOptions<S>,
): void {
  const { points, cells } = overlay([[below.flat()], [above.flat()]]);
  const vertices = points.map((point) => addVertex(shell, point, height));
  for (const { loops, regions } of cells) {
    const [before, after] = regions.map((region) => region >= 0);
    if (before === after) continue;
    const sides = loops[0]
      .flatMap((edge) => [...edge.borders, ...edge.twin.borders])
      .map(({ segment }) => segment as S);
    const { source } = sides.find(isStepped) ?? sides[0];
    const corners = loops.map((loop) => loop.map(({ from }) => vertices[from]));
    if (after) corners.forEach((loop) => loop.reverse());
    addFace(shell, corners, faceLabel(roleOf(before ? Infinity : -Infinity), before ? UP : DOWN, source));
  }
}
