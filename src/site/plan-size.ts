import type { Volume } from "../document/types.js";
import { extentOf } from "../geometry/extent.js";
import { cyclic } from "../geometry/lists.js";
import { totalArea } from "../geometry/ring.js";
import { distance } from "../geometry/vector2.js";

export interface PlanSize {
  area: number;
  /** The shorter side of the rectangle with the same area and perimeter: the usual width of the plan's wings. */
  depth: number;
  /** No two points of the plan are further apart. */
  span: number;
}

/** For a plan as the readers give it, with its courtyards clockwise. */
export function sizeOf({ footprint, centreLine }: Pick<Volume, "footprint" | "centreLine">): PlanSize {
  const paths = centreLine?.lines ?? footprint;
  let length = 0;
  for (const path of paths) {
    for (let i = centreLine ? 1 : 0; i < path.length; i++) length += distance(cyclic(path, i - 1), path[i]);
  }
  const [minX, minY, maxX, maxY] = extentOf(paths);
  const span = Math.hypot(maxX - minX, maxY - minY);
  if (centreLine) return { area: length * centreLine.width, depth: centreLine.width, span: span + centreLine.width };
  const area = Math.abs(totalArea(footprint));
  const spread = (length / 4) ** 2 - area;
  // A plan that is rounder than a square has no such rectangle, and this is then a circle's diameter.
  return { area, depth: spread > 0 ? length / 4 - Math.sqrt(spread) : (4 * area) / length, span };
}
