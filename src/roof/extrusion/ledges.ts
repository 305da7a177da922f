import type { Role } from "../../document/types.js";
import { flatten } from "../../geometry/lists.js";
import { bordersOf, overlay } from "../plan/overlay.js";
import type { Plan, Side } from "../plan/plan.js";
import { addFace, addVertex, DOWN, faceLabel, type Shell, UP } from "../shell/shell.js";

const [BELOW, ABOVE] = [0, 1];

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
  const { arrangement, borders, regions } = overlay([
    ...bordersOf(flatten(below), BELOW),
    ...bordersOf(flatten(above), ABOVE),
  ]);
  const vertices = arrangement.points.map((point) => addVertex(shell, point, height));
  arrangement.cells.forEach((loops, cell) => {
    const looksUp = regions[cell].includes(BELOW);
    if (looksUp === regions[cell].includes(ABOVE)) return;
    const sides = loops[0].flatMap((half) => [...borders[half], ...borders[half ^ 1]]).map(({ segment }) => segment);
    const { source } = sides.find(isStepped) ?? sides[0];
    const corners = loops.map((loop) => loop.map((half) => vertices[arrangement.starts[half]]));
    if (!looksUp) corners.forEach((loop) => loop.reverse());
    addFace(shell, corners, faceLabel(roleOf(looksUp ? Infinity : -Infinity), looksUp ? UP : DOWN, source));
  });
}
