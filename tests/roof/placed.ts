import type { Point, Ring } from "../../src/index.js";

export function box(length: number, depth: number): Point[] {
  // prettier-ignore
  return [[0, 0], [length, 0], [length, depth], [0, depth]];
}

/** One way to draw a ring, and the number that each of its edges then has. */
export interface Drawing {
  footprint(ring: Ring): Ring[];
  edge(ring: Ring, edge: number): number;
  /** A share of the way along an edge. */
  at(share: number): number;
}

function drawing(degrees: number, isClockwise: boolean): Drawing {
  const [cos, sin] = [Math.cos, Math.sin].map((f) => f((degrees * Math.PI) / 180));
  return {
    footprint(ring) {
      const turned = ring.map(([x, y]): Point => [40 + x * cos - y * sin, x * sin + y * cos - 7]);
      return [isClockwise ? turned.reverse() : turned];
    },
    edge: ({ length }, edge) => (isClockwise ? (2 * length - 2 - edge) % length : edge),
    at: (share) => (isClockwise ? 1 - share : share),
  };
}

/** Ways to draw one plan that must all give the same building. */
export const DRAWINGS: [string, Drawing][] = [
  ["square to the axes", drawing(0, false)],
  ["turned", drawing(37, false)],
  ["turned and clockwise", drawing(118, true)],
];

export function rounded(footprint: Ring[]): Ring[] {
  return footprint.map((ring) => ring.map(([x, y]): Point => [+x.toFixed(6), +y.toFixed(6)]));
}
