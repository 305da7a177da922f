import { centreOf, type Extent } from "../../geometry/extent.js";
import { numbersBelow } from "../../geometry/lists.js";
import type { Point } from "../../geometry/ring.js";
import { distance, moved, plus } from "../../geometry/vector2.js";
import type { HeightGrid } from "./height-grid.js";

/** In metres: how far round the buildings the terrain is read, and how far a gap in it is bridged. */
export const SURROUNDINGS = 30;

const REACHES = [0.5, 1, 2, 3, 5, 8, 12, 20, SURROUNDINGS];
const BEARINGS = numbersBelow(16).map((i): Point => [Math.cos((i * Math.PI) / 8), Math.sin((i * Math.PI) / 8)]);

/** The ground of a site, in the document's metres. */
export class Terrain {
  /** The shorter side of a cell in metres, or about that. */
  readonly cellSize: number;

  /**
   * @param cellOf Gives a point's column and row in the grid, with their fractions.
   * @param extent The buildings and their surroundings.
   */
  constructor(
    readonly grid: HeightGrid,
    readonly cellOf: (point: Point) => Point,
    readonly extent: Extent,
  ) {
    const centre = centreOf(extent);
    const cellsIn = (step: Point): number => distance(cellOf(centre), cellOf(plus(centre, step)));
    this.cellSize = 1 / Math.max(cellsIn([1, 0]), cellsIn([0, 1])) || 1;
  }

  /** NaN where there is no data. */
  heightAt(point: Point): number {
    return this.grid.between(this.cellOf(point));
  }

  /** In a gap, the mean of the nearest heights round it; NaN if there are none within `SURROUNDINGS`. */
  heightNear(point: Point): number {
    let height = this.heightAt(point);
    for (let i = 0; i < REACHES.length && Number.isNaN(height); i++) {
      const around = BEARINGS.map((bearing) => this.heightAt(moved(point, bearing, REACHES[i])));
      const found = around.filter((each) => !Number.isNaN(each));
      height = found.reduce((sum, each) => sum + each, 0) / found.length;
    }
    return height;
  }
}
