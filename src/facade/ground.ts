import type { Ground } from "../document/types.js";
import { type ExtentSearch, indexExtents, segmentExtent } from "../geometry/extent.js";
import { best } from "../geometry/lists.js";
import type { Point } from "../geometry/ring.js";
import { distance } from "../geometry/vector2.js";
import { lengthOf, nearestOn, type Segment } from "../roof/plan/plan.js";
import { type Frame, inFrame, onWall } from "./pieces.js";

interface Slope extends Segment {
  heights: readonly [from: number, to: number];
}

/** In metres: how far from a point the first search for the ground's lines reaches. */
const FIRST_REACH = 2;

/** The ground round a building, from the lines in its document. Without any, it is flat at the building's level. */
export class GroundProfile {
  private readonly slopes: Slope[];
  private readonly search: ExtentSearch;

  constructor({ lines = [] }: Partial<Ground> = {}) {
    this.slopes = lines.flatMap((line) =>
      line
        .slice(1)
        .map(([x, y, z], i): Slope => ({ from: [line[i][0], line[i][1]], to: [x, y], heights: [line[i][2], z] })),
    );
    this.search = indexExtents(this.slopes.map(({ from, to }) => segmentExtent(from, to)));
  }

  get isFlat(): boolean {
    return this.slopes.length === 0;
  }

  /** How far the ground lies below the building's level, at a place across a wall and out from it. */
  dropAt(wall: Frame, across: number, out = 0): number {
    if (this.isFlat) return 0;
    const [x, y] = inFrame(wall, onWall(across, 0, out));
    return Math.max(0, -this.heightAt([x, y]));
  }

  /** That of the nearest point of any line. */
  private heightAt(point: Point): number {
    const footOn = (slope: Slope): Point => (lengthOf(slope) > 0 ? nearestOn(slope, point) : slope.from);
    let near: number[] = [];
    for (let reach = FIRST_REACH; near.length === 0; reach *= 2) near = this.search(segmentExtent(point, point, reach));
    const slope = this.slopes[best(near, (i) => -distance(point, footOn(this.slopes[i])))];
    const share = distance(slope.from, footOn(slope)) / (lengthOf(slope) || 1);
    return slope.heights[0] + share * (slope.heights[1] - slope.heights[0]);
  }
}
