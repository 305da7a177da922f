import { best } from "../geometry/lists.js";
import { encloses, type Ring } from "../geometry/ring.js";
import { dot, type Vector } from "../geometry/vector3.js";
import { extentAlong } from "../geometry/vertices.js";
import {
  boxBetween,
  Cutter,
  type CuttingPlane,
  distanceAhead,
  middleOf,
  type Polygon,
  type Polytope,
  thicknessOf,
} from "./polytope.js";

/** In metres. A thinner piece stops nothing that its neighbours do not, and physics engines refuse flat hulls. */
const LEAST_THICKNESS = 0.02;
/** So many planes are weighed for each cut, which keeps the work for a cut linear. */
const CANDIDATES = 12;
/** The sine of the angle by which a face may lean and still count as a wall. */
const MOST_WALL_LEAN = 0.1;

/** A convex part of a solid's surface, with z up. Parts of one face share their plane. */
export interface SurfacePart {
  plane: CuttingPlane;
  polygon: Polygon;
}

/**
 * Convex pieces that together fill a closed surface, without overlapping. It is a binary space partition: a box round
 * the solid is cut along the plane of one face after another, until no cell has any surface left inside it.
 */
export function convexPieces(surface: readonly SurfacePart[]): Polytope[] {
  const coordinates = surface.flatMap(({ polygon }) => polygon.flat());
  const [x, y, z] = [0, 1, 2].map((axis) => extentAlong(coordinates, axis, 3));
  const box = boxBetween([x[0], y[0], z[0]], [x[1], y[1], z[1]]);
  const isInside = insideTest(surface);
  const pieces: Polytope[] = [];
  const pending = [{ cell: box, parts: surface }];
  while (pending.length > 0) {
    const { cell, parts } = pending.pop()!;
    if (cell.length === 0 || !(thicknessOf(cell) >= LEAST_THICKNESS)) continue;
    if (parts.length === 0) {
      if (isInside(middleOf(cell))) pieces.push(cell);
      continue;
    }
    const plane = bestPlane(parts);
    const cutter = new Cutter(plane);
    for (const side of [1, -1] as const) {
      const within = parts.flatMap((part) => {
        const polygon = part.plane !== plane && cutter.polygonOn(side, part.polygon);
        return polygon ? [{ plane: part.plane, polygon }] : [];
      });
      pending.push({ cell: cutter.polytopeOn(side, cell), parts: within });
    }
  }
  return pieces.length > 0 ? pieces : [box];
}

/** A plane with all the surface behind it only trims the cell. Failing that, walls part wings most cleanly. */
function bestPlane(parts: readonly SurfacePart[]): CuttingPlane {
  const planes = [...new Set(parts.map(({ plane }) => plane))];
  const trimming = planes.find((plane) => parts.every(({ polygon }) => !reaches(1, plane, polygon)));
  if (trimming) return trimming;
  const walls = planes.filter(({ normal }) => Math.abs(normal[2]) < MOST_WALL_LEAN);
  const choices = walls.length > 0 ? walls : planes;
  const step = Math.ceil(choices.length / CANDIDATES);
  return best(
    choices.filter((_, i) => i % step === 0),
    (plane) => -parts.filter(({ polygon }) => reaches(1, plane, polygon) && reaches(-1, plane, polygon)).length,
  );
}

function reaches(side: 1 | -1, plane: CuttingPlane, polygon: Polygon): boolean {
  return polygon.some((corner) => side * distanceAhead(plane, corner) > 0);
}

/** A point is inside if the way straight up from it leaves the solid more often than it enters. */
function insideTest(surface: readonly SurfacePart[]): (point: Vector) => boolean {
  const plans = surface.map(({ polygon }): Ring => polygon.map(([x, y]) => [x, y]));
  return (point) => {
    let exits = 0;
    surface.forEach(({ plane: { normal, offset } }, i) => {
      const isAbove = (offset - dot(normal, point)) * normal[2] > 0;
      if (isAbove && encloses(plans[i], [point[0], point[1]])) exits += Math.sign(normal[2]);
    });
    return exits > 0;
  };
}
