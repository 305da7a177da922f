import type { Roof } from "../../document/types.js";
import { best, flatten, range } from "../../geometry/lists.js";
import type { Point, Ring } from "../../geometry/ring.js";
import { DEGREE, dot, left, moved, scaled, turn } from "../../geometry/vector2.js";
import { cornersOf, directionOf, lengthOf, type Plan, outwardOf, type Segment, type Side } from "../plan/plan.js";
import { LENGTH_ROUNDOFF } from "../tolerances.js";
import { hasGables, isJoin } from "./roof-surface.js";

/** The rectangle round a plan, squared with the way that its roof faces. */
export interface Frame {
  /** Along the front, which is the side that the main slope falls to. */
  along: Point;
  /** From the front to the back. */
  back: Point;
  length: number;
  depth: number;
  /** The point so far along and so far back from the front's start. */
  at(along: number, back: number): Point;
}

/** A compass point names the nearest wall; any other bearing is taken as meant unless it nearly does. */
const COMPASS_POINT = 22.5;
const NEARLY = 5;

export function frameOf(plan: Plan, roof: Pick<Roof, "shape" | "orientation" | "direction">): Frame {
  const sides = flatten(plan);
  const corners = cornersOf(sides);
  const back = scaled(facingOf(sides, roof), -1);
  const along = scaled(left(back), -1);
  const [start, end] = range(corners, (corner) => dot(corner, along));
  const [front, rear] = range(corners, (corner) => dot(corner, back));
  const at = (u: number, v: number): Point => moved(scaled(along, start + u), back, front + v);
  return { along, back, length: end - start, depth: rear - front, at };
}

/** The corners of the strip of a frame between two depths, reaching `margin` past both its ends. */
export function stripOf({ at, length }: Frame, front: number, rear: number, margin = 0): Ring {
  return [at(-margin, front), at(length + margin, front), at(length + margin, rear), at(-margin, rear)];
}

function facingOf(
  sides: readonly Side[],
  { shape, orientation, direction }: Pick<Roof, "shape" | "orientation" | "direction">,
): Point {
  const main = mainDirectionOf(sides);
  const squared = [main, left(main), scaled(main, -1), scaled(left(main), -1)];
  if (direction !== undefined) {
    const bearing: Point = [Math.sin(direction * DEGREE), Math.cos(direction * DEGREE)];
    const nearest = best(squared, (candidate) => dot(candidate, bearing));
    const slack = direction % COMPASS_POINT === 0 ? COMPASS_POINT : NEARLY;
    return Math.abs(turn(nearest, bearing)) < slack * DEGREE - LENGTH_ROUNDOFF ? nearest : bearing;
  }
  const extent = (axis: Point): number => range(sides, ({ from }) => dot(from, axis)).reduce((low, high) => high - low);
  // The slope faces the shortest way, and of two equal ways the more southerly, then the more easterly.
  const southerly = ([x, y]: Point): number => LENGTH_ROUNDOFF * (x / 100 - y);
  const join = orientation === "along" ? best(sides.filter(isJoin), lengthOf) : undefined;
  // A skillion falls away from a join, and a ridge runs square to one.
  if (join && shape === "skillion") return scaled(outwardOf(join), -1);
  if (join && hasGables(shape)) return best([directionOf(join), scaled(directionOf(join), -1)], southerly);
  const shortest = best(squared, (candidate) => southerly(candidate) - extent(candidate));
  return orientation === "along" ? shortest : best([left(shortest), scaled(left(shortest), -1)], southerly);
}

/** The direction of a wall that most of the others are parallel or square to. */
function mainDirectionOf(sides: readonly Segment[]): Point {
  // Four times the angle is the same for all walls that are parallel or square to each other.
  const fourfold = (side: Segment): Point => {
    const angle = 4 * turn([1, 0], directionOf(side));
    return [Math.cos(angle), Math.sin(angle)];
  };
  const mean = sides.reduce<Point>((sum, side) => moved(sum, fourfold(side), lengthOf(side)), [0, 0]);
  const size = Math.hypot(...mean) + LENGTH_ROUNDOFF;
  return directionOf(best(sides, (side) => lengthOf(side) * (2 + dot(fourfold(side), mean) / size) ** 4));
}
