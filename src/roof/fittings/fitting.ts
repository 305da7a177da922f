import type { EdgeAddress, Role } from "../../document/types.js";
import { cyclic } from "../../geometry/lists.js";
import type { Point } from "../../geometry/ring.js";
import { unit } from "../../geometry/vector3.js";
import { areaVector } from "../../geometry/vertices.js";
import { type Axes, toPlan } from "../plan/axes.js";
import { addFace, addVertex, emptyShell, faceLabel, type Shell } from "../shell/shell.js";
import { withoutRepeats } from "../shell/stitch.js";
import type { SolidFace } from "../types.js";

/** To the right, back from its front, and up from the roof at the middle of its front, as seen from the wall. */
export type Corner = readonly [right: number, back: number, up: number];

/** A dormer, chimney or skylight: a closed shell that stands on the roof, or reaches into it. */
export interface Fitting {
  /** Faces share corners by identity, and run counter-clockwise seen from outside. */
  faces: { role: Role; corners: Corner[] }[];
  /** The right half of a convex outline in plan that holds all of it, from front to back. */
  clearance: Point[];
  /** Likewise for what must have roof under it, which leaves out a chimney's cap and a dormer's verge. */
  base: Point[];
  /** It differs from what was asked for. */
  altered?: boolean;
}

/** The roof where a fitting stands, measured as its corners are. */
export interface Seat {
  /** If the fitting is within one face: how much that rises for each metre to the right and each metre back. */
  gradient?: Point;
  /** The lowest and highest point of the roof, and its steepest slope, within `half` of the middle and `depth` of the front. */
  under(half: number, depth: number): { low: number; high: number; slope: number };
  /** How far back a line from a point of the front meets the roof, if it rises by `climb` for each metre. */
  depthAt(point: Point, climb: number): number | undefined;
}

/** The corners of a rectangle from the front to `depth`, grown on all sides, counter-clockwise. */
export function rectangle(half: number, depth: number, growth = 0): Point[] {
  return [
    [-half - growth, -growth],
    [half + growth, -growth],
    [half + growth, depth + growth],
    [-half - growth, depth + growth],
  ];
}

/** The faces between two loops of as many corners. */
export function band(role: Role, low: Corner[], high: Corner[]): Fitting["faces"] {
  return low.map((corner, i) => ({ role, corners: [corner, cyclic(low, i + 1), cyclic(high, i + 1), high[i]] }));
}

/** A fitting in its place, where `level` is the height of the roof at the middle of its front. */
export function shellOf(
  { faces }: Fitting,
  axes: Axes,
  level: number,
  part: SolidFace["part"],
  edge: EdgeAddress,
): Shell {
  const shell = emptyShell();
  const vertices = new Map<Corner, number>();
  const vertexOf = (corner: Corner): number => {
    if (!vertices.has(corner)) vertices.set(corner, addVertex(shell, toPlan(axes, corner), level + corner[2]));
    return vertices.get(corner)!;
  };
  for (const { role, corners } of faces) {
    const loop = withoutRepeats(corners.map(vertexOf));
    if (loop.length < 3) continue;
    const label = faceLabel(role, unit(areaVector(shell.vertices, [loop])), edge);
    label.part = part;
    addFace(shell, [loop], label);
  }
  return shell;
}
