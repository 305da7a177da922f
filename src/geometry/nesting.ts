import { isNearSegment, windingStep } from "./contact.js";
import { extentOf, indexExtents, segmentExtent } from "./extent.js";
import { best, cyclic, numbersBelow } from "./lists.js";
import { findParents } from "./parents.js";
import { encloses, type Point, type Ring, signedArea } from "./ring.js";
import { distance, midpoint } from "./vector2.js";

/** How many points, of some taken along one ring, fall inside another ring, on it, or outside it. */
export interface Overlap {
  inside: number;
  on: number;
  outside: number;
}

export interface Nest {
  /** The smallest ring that holds this one, or -1. */
  parent: number;
  hole: boolean;
}

const SAMPLED_EDGES = 16;
/** A ring with this many corners is indexed before points are located in it. */
const INDEXED_CORNERS = 200;

/**
 * Finds the holes among simple rings that may touch or overlap. `isHole` says from their overlap whether an outline
 * holds a smaller ring; a hole holds only what lies wholly within it.
 */
export function nestRings(rings: readonly Ring[], tolerance: number, isHole: (overlap: Overlap) => boolean): Nest[] {
  const extents = rings.map((ring) => extentOf([ring]));
  const search = indexExtents(extents);
  const locators: Locator[] = [];
  const holes = rings.map(() => false);
  function holds(outer: number, inner: number): boolean {
    const overlap = measureOverlap(rings[inner], (locators[outer] ??= locator(rings[outer], tolerance)));
    const isHeld = holes[outer] ? liesWithin(overlap) : isHole(overlap);
    if (isHeld) holes[inner] = !holes[outer];
    return isHeld;
  }
  const parents = findParents(rings.map(signedArea), (ring) => search(extents[ring]), holds);
  return parents.map((parent, ring) => ({ parent, hole: holes[ring] }));
}

/**
 * For rings that never cross: the outline directly round each hole, or -1. `mayHold` rules out an outline that runs
 * along the hole where it is probed, which is the middle of its longest edge, since rings may touch at corners.
 */
export function enclosingRings(
  rings: readonly Ring[],
  isHole: readonly boolean[],
  mayHold: (outline: number, hole: number, probedEdge: number) => boolean,
): number[] {
  const outlines = numbersBelow(rings.length).filter((ring) => !isHole[ring]);
  const search = indexExtents(outlines.map((ring) => extentOf([rings[ring]])));
  const probed = rings.map((ring, i) =>
    isHole[i] ? best(numbersBelow(ring.length), (edge) => distance(ring[edge], cyclic(ring, edge + 1))) : 0,
  );
  const probeOf = (hole: number): Point => midpoint(rings[hole][probed[hole]], cyclic(rings[hole], probed[hole] + 1));
  const locators: Locator[] = [];
  return findParents(
    // A hole can fill its outline but for a hair, so rounding must not make it the larger.
    rings.map((ring, i) => (isHole[i] ? 0 : signedArea(ring))),
    (ring) => (isHole[ring] ? search(segmentExtent(probeOf(ring), probeOf(ring))).map((i) => outlines[i]) : []),
    (outline, hole) =>
      mayHold(outline, hole, probed[hole]) &&
      (rings[outline].length < INDEXED_CORNERS
        ? encloses(rings[outline], probeOf(hole))
        : (locators[outline] ??= locator(rings[outline], 0))(probeOf(hole)) === "inside"),
  );
}

export function liesWithin({ inside, outside }: Overlap): boolean {
  return inside > 0 && outside === 0;
}

export type Locator = (point: Point) => keyof Overlap;

export function locator(ring: Ring, tolerance: number): Locator {
  const end = (i: number): Point => ring[(i + 1) % ring.length];
  const search = indexExtents(ring.map((start, i) => segmentExtent(start, end(i), tolerance)));
  return (point) => {
    let winding = 0;
    for (const i of search([-Infinity, point[1], point[0], point[1]])) {
      if (isNearSegment(point, ring[i], end(i), tolerance)) return "on";
      winding += windingStep(point, ring[i], end(i));
    }
    return winding === 0 ? "outside" : "inside";
  };
}

export function measureOverlap(ring: Ring, locate: Locator): Overlap {
  const overlap = { inside: 0, on: 0, outside: 0 };
  for (let i = 0; i < ring.length; i += Math.ceil(ring.length / SAMPLED_EDGES)) {
    const [a, b] = [ring[i], ring[(i + 1) % ring.length]];
    overlap[locate(a)]++;
    overlap[locate(midpoint(a, b))]++;
  }
  return overlap;
}
