import { type Extent, extentOf, indexExtents, overlap, segmentExtent } from "../../geometry/extent.js";
import { append } from "../../geometry/lists.js";
import { encloses, type Point } from "../../geometry/ring.js";
import { addScaled, dot, subtract, type Vector } from "../../geometry/vector3.js";
import { areaVector, planPoint, vertexAt } from "../../geometry/vertices.js";
import { FLUSH_DISTANCE, LENGTH_ROUNDOFF } from "../../roof/tolerances.js";
import type { Solid } from "../../roof/types.js";
import { clipBetween, spanInBox } from "../clip.js";
import type { Span } from "../pieces.js";
import type { Wall } from "../walls.js";

/** A face of the solid, and its bounds as seen from a wall: across it, up it and out from it. */
interface Obstacle {
  loops: number[][];
  extent: Extent;
  out: Span;
}

/** In metres. Taken areas are filed under the squares of this size that they touch, so that a tower stays quick. */
const SQUARE = 8;

/** Knows where on the walls there is room, and what has been taken. */
export class Room {
  private readonly search: (extent: Extent) => number[];
  private readonly obstacles = new Map<Wall, { reach: number; found: Obstacle[] }>();
  private readonly taken = new Map<Wall, Map<number, Extent[]>>();

  constructor(private readonly solid: Solid) {
    const { vertices, faces } = solid;
    this.search = indexExtents(
      faces.map(({ loops }) => extentOf([loops[0].map((vertex) => planPoint(vertices, vertex))])),
    );
  }

  /** Whether an area lies wholly inside a wall's face, and off its neighbours. */
  isOnWall({ loops, extent, party }: Wall, area: Extent): boolean {
    if (area[0] < extent[0] || area[1] < extent[1] || area[2] > extent[2] || area[3] > extent[3]) return false;
    if (party.some((covered) => overlap(covered, area))) return false;
    const middle: Point = [(area[0] + area[2]) / 2, (area[1] + area[3]) / 2];
    let around = 0;
    for (const loop of loops) {
      for (let i = 0, from = loop[loop.length - 1]; i < loop.length; from = loop[i++]) {
        const [enter, leave] = spanInBox(from, loop[i], area);
        if (enter <= leave) return false;
      }
      if (encloses(loop, middle)) around++;
    }
    return around % 2 === 1;
  }

  /** Whether no other face of the solid passes over an area, between two distances out from the wall. */
  isClear(wall: Wall, area: Extent, out: Span): boolean {
    for (const obstacle of this.obstaclesOf(wall, Math.max(-out[0], out[1]))) {
      const isNear = obstacle.out[0] < out[1] && obstacle.out[1] > out[0] && overlap(obstacle.extent, area);
      if (isNear && this.passesThrough(obstacle, wall, area, out)) return false;
    }
    return true;
  }

  private passesThrough({ loops }: Obstacle, { origin, right, up, back }: Wall, area: Extent, out: Span): boolean {
    let total: Vector = [0, 0, 0];
    for (const loop of loops) {
      const seen = loop.map((vertex): Vector => {
        const offset = subtract(vertexAt(this.solid.vertices, vertex), origin);
        return [dot(offset, right), dot(offset, up), -dot(offset, back)];
      });
      const inside = clipBetween(clipBetween(clipBetween(seen, 2, out), 1, [area[1], area[3]]), 0, [area[0], area[2]]);
      if (inside.length > 2) total = addScaled(total, areaVector(inside.flat(), [[...inside.keys()]]), 1);
    }
    return Math.hypot(...total) > LENGTH_ROUNDOFF;
  }

  isFree(wall: Wall, area: Extent): boolean {
    const squares = this.taken.get(wall);
    return !squares || squaresOf(area).every((square) => !squares.get(square)?.some((other) => overlap(other, area)));
  }

  take(wall: Wall, area: Extent): void {
    const squares = this.taken.get(wall) ?? new Map<number, Extent[]>();
    this.taken.set(wall, squares);
    for (const square of squaresOf(area)) append(squares, square, area);
  }

  private obstaclesOf(wall: Wall, needed: number): Obstacle[] {
    const known = this.obstacles.get(wall);
    if (known && known.reach >= needed) return known.found;
    const reach = Math.max(1.5, needed);
    const { vertices, faces } = this.solid;
    const { origin, right, up, back, extent } = wall;
    const [low, high] = [0, 1].map((i) => addScaled(addScaled(origin, right, extent[2 * i]), up, extent[2 * i + 1]));
    const found: Obstacle[] = [];
    for (const index of this.search(segmentExtent([low[0], low[1]], [high[0], high[1]], reach))) {
      const { loops, role } = faces[index];
      if (index === wall.face || role === "floor") continue;
      const [nearest, furthest] = extentOnAxis(vertices, loops[0], origin, back);
      const isFlush = nearest > -FLUSH_DISTANCE && furthest < FLUSH_DISTANCE;
      if (isFlush || nearest > reach || furthest < -reach) continue;
      const [across, levels] = [right, up].map((axis) => extentOnAxis(vertices, loops[0], origin, axis));
      found.push({ loops, out: [-furthest, -nearest], extent: [across[0], levels[0], across[1], levels[1]] });
    }
    this.obstacles.set(wall, { reach, found });
    return found;
  }
}

function extentOnAxis(vertices: Float64Array, loop: readonly number[], origin: Vector, axis: Vector): Span {
  const start = dot(origin, axis);
  let least = Infinity;
  let greatest = -Infinity;
  for (const vertex of loop) {
    const along =
      vertices[3 * vertex] * axis[0] + vertices[3 * vertex + 1] * axis[1] + vertices[3 * vertex + 2] * axis[2] - start;
    if (along < least) least = along;
    if (along > greatest) greatest = along;
  }
  return [least, greatest];
}

function squaresOf([left, bottom, right, top]: Extent): number[] {
  const squares = [];
  for (let column = Math.floor(left / SQUARE); column * SQUARE <= right; column++) {
    for (let row = Math.floor(bottom / SQUARE); row * SQUARE <= top; row++) squares.push(column * 2 ** 20 + row);
  }
  return squares;
}
