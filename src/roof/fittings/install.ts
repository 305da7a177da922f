import { cyclic } from "../../geometry/lists.js";
import type { Point } from "../../geometry/ring.js";
import { moved, scaled } from "../../geometry/vector2.js";
import { heightOn, planeOf } from "../shell/plane.js";
import { addFace, addVertex, type Shell } from "../shell/shell.js";
import type { Corner } from "./fitting.js";
import { type Request, rightOf, type Site } from "./sites.js";

/** Adds the faces of a fitting, cuts its hole in the host, and marks its room as taken. */
export function install(shell: Shell, { host, fitting, origin, back }: Site, { part, placement }: Request): void {
  const inPlan = (right: number, depth: number): Point => moved(moved(origin, rightOf(back), right), back, depth);
  const base = heightOn(planeOf(shell.vertices, host.face), origin);
  const vertices = new Map<Corner, number>();
  const vertexOf = (corner: Corner): number => {
    if (!vertices.has(corner)) vertices.set(corner, addVertex(shell, inPlan(corner[0], corner[1]), base + corner[2]));
    return vertices.get(corner)!;
  };
  for (const { role, corners } of fitting.faces) {
    const [right, depth, up] = normalOf(corners);
    const [x, y] = moved(scaled(rightOf(back), right), back, depth);
    addFace(shell, [corners.map(vertexOf)], {
      normal: [x, y, up],
      role,
      part,
      partIndex: -1,
      ring: placement.ring,
      edge: placement.edge,
      smoothing: 0,
    });
  }
  host.face.loops.push(fitting.foot.map(vertexOf).reverse());
  const { clearance } = fitting;
  host.rings.push([
    ...clearance.map(([right, depth]) => inPlan(right, depth)),
    ...clearance.map(([right, depth]) => inPlan(-right, depth)).reverse(),
  ]);
}

/** By Newell's method. */
function normalOf(corners: Corner[]): Corner {
  const sums = [0, 1, 2].map((axis) => {
    const [u, v] = [(axis + 1) % 3, (axis + 2) % 3];
    return corners.reduce(
      (sum, a, i) => sum + (a[u] - cyclic(corners, i + 1)[u]) * (a[v] + cyclic(corners, i + 1)[v]),
      0,
    );
  });
  const length = Math.hypot(...sums);
  return [sums[0] / length, sums[1] / length, sums[2] / length];
}
