// Finds the wall that a one-sided roof turns its gable to.
import type { EdgeAddress } from "../document/types.js";
import { best, cyclic, flatten } from "../geometry/lists.js";
import { type Point, type Ring, signedArea } from "../geometry/ring.js";
import { DEGREE, distance, dot, left, midpoint, minus, scaled, turn, unit } from "../geometry/vector2.js";

/** Edges of an outline that lie in one line. Its address is that of the longest. */
export interface Wall extends EdgeAddress {
  middle: Point;
  outward: Point;
  length: number;
  /** Of the longest edge. */
  edgeLength: number;
  /** The lesser of the turns at its two ends, in radians. */
  turn: number;
}

/** A mapped wall bends by up to this much where a neighbour's corner lies on it. */
const STRAIGHT = 4 * DEGREE;

/** The walls of the largest outline of a plan whose outlines run counter-clockwise. */
export function wallsOf(footprint: readonly Ring[]): Wall[] {
  const outline = best(footprint, signedArea);
  const ring = footprint.indexOf(outline);
  const along = (i: number): Point => minus(cyclic(outline, i + 1), cyclic(outline, i));
  const turns = outline.map((_, i) => turn(along(i - 1), along(i)));
  const all = [...outline.keys()];
  const bends = all.filter((i) => Math.abs(turns[i]) > STRAIGHT);
  const corners = bends.length >= 3 ? bends : all;
  return corners.map((start, k) => {
    const end = cyclic(corners, k + 1);
    const count = (end - start + outline.length) % outline.length;
    const edges = Array.from({ length: count }, (_, i) => (start + i) % outline.length);
    const [from, to] = [outline[start], outline[end]];
    const edge = best(edges, (i) => Math.hypot(...along(i)));
    return {
      ring,
      edge,
      edgeLength: Math.hypot(...along(edge)),
      middle: midpoint(from, to),
      outward: scaled(left(unit(minus(to, from))), -1),
      length: distance(from, to),
      turn: Math.min(turns[start], turns[end]),
    };
  });
}

/** The wall that best faces a compass bearing. Of those that face it alike, the longest. */
export function wallFacing(walls: Wall[], bearing: number): Wall {
  const way: Point = [Math.sin(bearing * DEGREE), Math.cos(bearing * DEGREE)];
  return best(walls, ({ outward, length }) => dot(outward, way) ** 9 * Math.sqrt(length));
}

/** A wall that ends a wing: it has a corner at both ends, and is short, or with `long` is the chord of an apse. */
export function endWall(walls: Wall[], long: boolean): Wall {
  const longest = best(walls, ({ length }) => length);
  const ends = walls.filter(({ turn, length }) => turn > 60 * DEGREE && length > longest.length / 8);
  return ends.length > 0 ? best(ends, ({ length }) => (long ? length : -length)) : longest;
}

/** The wall whose middle is nearest to another plan. */
export function wallAgainst(walls: Wall[], other: readonly Ring[]): Wall {
  const sides = flatten(other.map((ring) => ring.map((from, i) => [from, cyclic(ring, i + 1)] as const)));
  const gap = (point: Point): number =>
    sides.reduce((least, [from, to]) => {
      const along = minus(to, from);
      const share = Math.min(1, Math.max(0, dot(minus(point, from), along) / dot(along, along)));
      return Math.min(least, distance(minus(point, from), scaled(along, share)));
    }, Infinity);
  return best(walls, ({ middle }) => -gap(middle));
}

/** The `direction` of a roof whose ridge runs square to a wall. */
export function directionBeside({ outward: [x, y] }: Wall): number {
  return Number(((Math.atan2(x, y) / DEGREE + 450) % 360).toFixed(2));
}
