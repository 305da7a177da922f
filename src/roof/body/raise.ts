import type { Role } from "../../document/types.js";
import { append, range } from "../../geometry/lists.js";
import type { Point } from "../../geometry/ring.js";
import { scaled } from "../../geometry/vector2.js";
import { outwardOf, type Side } from "../plan/plan.js";
import { heightOn, levelPlane, type Plane, raised } from "../shell/plane.js";
import { DOWN, faceLabel, type FaceLabel, leaningNormal, opposite, type Shell } from "../shell/shell.js";
import { shellOfColumns, type Surface } from "../union/columns.js";
import { type Cell, type HeightField, wallAlong } from "./height-field.js";

export interface RaiseOptions {
  /** The height of the floor, below the top of the walls at 0. */
  floor: number;
  thickness: number;
  /** A wall that rises more than this above its eave ends in a gable. */
  gableRise: number;
  /** The height at which a wall ends and its gable begins. Without it, 0. */
  eaveHeightOf?: (wall: Side) => number;
}

/** Gives a height field its depth, as a closed shell: down to the floor inside the walls, and a slab in the overhang. */
export function raise(field: HeightField, options: RaiseOptions): Shell {
  const { floor, thickness } = options;
  const { arrangement, cells, borders } = field;
  const ground: Surface = { plane: levelPlane(floor), label: faceLabel("floor", DOWN) };
  const soffits = new Map<Surface, Surface>();
  const gables = gablesOf(field, options);

  function bottomOf({ top, inside }: Cell): Surface {
    if (inside) return ground;
    const { plane, label } = top;
    if (!soffits.has(top)) {
      soffits.set(top, { plane: raised(plane, -thickness), label: faceLabel("trim", opposite(label.normal), label) });
    }
    return soffits.get(top)!;
  }

  function roleAt(half: number, point: Point, z: number): Role {
    const neighbour = cells[arrangement.cellOf[half ^ 1]];
    const isAboveRoof = neighbour !== undefined && z > heightOn(neighbour.top.plane, point);
    return isAboveRoof || z > (gables.get(wallAlong(field, half))?.z ?? Infinity) ? "gable" : "wall";
  }

  function wallLabel(half: number, point: Point, z: number): FaceLabel {
    const cell = cells[arrangement.cellOf[half]];
    const own = borders[half][0];
    const normal = leaningNormal(own ? outwardOf(own) : scaled(outwardOf(borders[half ^ 1][0]), -1), 0);
    if (!cell?.inside) return faceLabel("trim", normal, cell?.top.label);
    return faceLabel(roleAt(half, point, z), normal, wallAlong(field, half)?.source);
  }

  return shellOfColumns({
    arrangement,
    stacks: cells.map((cell) => (cell ? [bottomOf(cell), cell.top] : [])),
    labelBreaks(half) {
      const foot = gables.get(wallAlong(field, half) ?? wallAlong(field, half ^ 1));
      return foot ? [foot] : [];
    },
    wallLabel,
  });
}

/** The walls that end in a gable, each with the level at which that begins. */
function gablesOf(field: HeightField, { gableRise, eaveHeightOf }: RaiseOptions): Map<Side | undefined, Plane> {
  const { arrangement, cells } = field;
  const rooflines = new Map<Side, number[]>();
  arrangement.cellOf.forEach((cell, half) => {
    const wall = wallAlong(field, half);
    if (!wall || !cells[cell]) return;
    for (const end of [half, half ^ 1])
      append(rooflines, wall, heightOn(cells[cell].top.plane, arrangement.startOf(end)));
  });
  const gables = new Map<Side | undefined, Plane>();
  for (const [wall, heights] of rooflines) {
    const [lowest, highest] = range(heights, (z) => z);
    // Beside a catslide the gable begins at the lower eave, so that the rake cuts through no row of windows.
    const eave = eaveHeightOf ? Math.min(lowest, eaveHeightOf(wall)) : 0;
    if (highest > eave + gableRise) gables.set(wall, levelPlane(eave));
  }
  return gables;
}
