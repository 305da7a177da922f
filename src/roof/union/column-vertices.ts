import type { Point } from "../../geometry/ring.js";
import { heightOf } from "../../geometry/vertices.js";
import { heightOn, heightTolerance, type Plane } from "../shell/plane.js";
import { addVertex, type Shell } from "../shell/shell.js";

const NONE: number[] = [];

/** The vertices that lie one above another over a point of the plan: one for each group of planes that meet there. */
export class ColumnVertices {
  private planes: Plane[] = [];
  /** The vertex of each plane. */
  private vertices: number[] = NONE;
  /** The distinct vertices, from the bottom up. */
  private rising: number[] = NONE;

  constructor(readonly point: Point) {}

  /** All the planes must be given before `place` is called. Flatter ones are kept first. */
  add(plane: Plane): void {
    const { planes } = this;
    if (planes.includes(plane)) return;
    let i = planes.length;
    for (; i > 0 && planes[i - 1].slope > plane.slope; i--) planes[i] = planes[i - 1];
    planes[i] = plane;
  }

  /** The flattest plane of a group gives the height, since an error in plan changes its height least. */
  place(shell: Shell): void {
    const rising: number[] = [];
    const owners: Plane[] = [];
    this.vertices = this.planes.map((plane) => {
      const z = heightOn(plane, this.point);
      let above = 0;
      while (above < rising.length && heightOf(shell.vertices, rising[above]) < z) above++;
      const gapBelow = above > 0 ? z - heightOf(shell.vertices, rising[above - 1]) : Infinity;
      const gapAbove = above < rising.length ? heightOf(shell.vertices, rising[above]) - z : Infinity;
      const nearest = gapBelow < gapAbove ? above - 1 : above;
      if (rising.length > 0 && Math.min(gapBelow, gapAbove) <= heightTolerance(plane, owners[nearest])) {
        return rising[nearest];
      }
      const vertex = addVertex(shell, this.point, z);
      for (let i = rising.length; i > above; i--) {
        rising[i] = rising[i - 1];
        owners[i] = owners[i - 1];
      }
      rising[above] = vertex;
      owners[above] = plane;
      return vertex;
    });
    // A list that has grown keeps room to spare, and a large union holds very many of these.
    this.rising = rising.slice();
    this.planes = this.planes.slice();
  }

  on(plane: Plane): number {
    return this.vertices[this.planes.indexOf(plane)];
  }

  /** Adds to a loop the vertices from one of the column's to another, both included, so that it has no T-junction. */
  climb(from: number, to: number, loop: number[]): void {
    const [first, last] = [this.rising.indexOf(from), this.rising.indexOf(to)];
    for (let i = first; i !== last; i += first < last ? 1 : -1) loop.push(this.rising[i]);
    loop.push(to);
  }
}
