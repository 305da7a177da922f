import { LIMITS } from "../../document/limits.js";
import { Arrangement } from "../../geometry/arrangement.js";
import { RoofwrightError } from "../../geometry/error.js";
import { type LineGraph, nodePaths } from "../../geometry/noding.js";
import { type Ring, totalArea } from "../../geometry/ring.js";
import { WELD_DISTANCE } from "../tolerances.js";
import type { Segment } from "./plan.js";

/** A segment, and the numbers of the regions to its left and right, or -1. The borders of a region must close. */
export interface Border extends Segment {
  left: number;
  right: number;
}

/** Regions of the plan laid over each other, and cut into cells that no border passes through. */
export interface Overlay<B extends Border> {
  arrangement: Arrangement;
  /** For each half-edge, the borders that run along it in its own direction. */
  borders: (readonly B[])[];
  /**
   * For each cell, the regions that it lies in, once for each time that their borders wind round it. A region `r`
   * that winds clockwise is listed as `~r`. Winding numbers stay right even where welding has flattened a region.
   */
  regions: number[][];
}

const NONE: readonly never[] = [];

export function tooTangled(): RoofwrightError {
  const limits = `${LIMITS.crossings} crossings, ${LIMITS.facePairs} pairs of faces, ${LIMITS.edgePairs} pairs of edges`;
  return new RoofwrightError("too-large", `too many faces lie over each other to be joined (limits: ${limits})`);
}

export function overlay<B extends Border>(all: readonly B[], mostPairs = Infinity): Overlay<B> {
  const graph = nodeSegments(all, mostPairs);
  const arrangement = new Arrangement(graph);
  const borders = graph.starts.map((): readonly B[] => NONE);
  graph.routes.forEach((route, i) => {
    for (const half of route) {
      // Pushing onto a list reserves room for 16 more, which most lists are spared.
      if (borders[half] === NONE) borders[half] = [all[i]];
      else if (borders[half].length === 1) borders[half] = [borders[half][0], all[i]];
      else (borders[half] as B[]).push(all[i]);
    }
  });
  const regions = arrangement.spread<number[]>([], (before, half) => {
    const after = before.slice();
    for (const { left, right } of borders[half]) cross(after, right, left);
    for (const { left, right } of borders[half ^ 1]) cross(after, left, right);
    return after.slice();
  });
  return { arrangement, borders, regions };
}

/** Cuts segments where they cross or touch, to the builder's tolerance. */
export function nodeSegments(segments: readonly Segment[], mostPairs = Infinity): LineGraph {
  const paths = segments.map(({ from, to }) => [from, to]);
  return nodePaths(paths, WELD_DISTANCE, { crossings: LIMITS.crossings, pairs: mostPairs, refusal: tooTangled });
}

/** The borders of a region that lies to the left of some segments. Each keeps its segment. */
export function bordersOf<S extends Segment>(segments: readonly S[], region: number): (Border & { segment: S })[] {
  return segments.map((segment) => ({ from: segment.from, to: segment.to, left: region, right: -1, segment }));
}

/** The outline of a cell, then its holes. */
export function ringsOf(arrangement: Arrangement, cell: number): Ring[] {
  return arrangement.cells[cell].map((loop) => loop.map((half) => arrangement.startOf(half)));
}

export function cellArea(arrangement: Arrangement, cell: number): number {
  return totalArea(ringsOf(arrangement, cell));
}

function cross(regions: number[], leaving: number, entering: number): void {
  if (leaving >= 0) wind(regions, ~leaving);
  if (entering >= 0) wind(regions, entering);
}

function wind(regions: number[], turn: number): void {
  const opposite = regions.indexOf(~turn);
  if (opposite < 0) regions.push(turn);
  else {
    regions[opposite] = regions[regions.length - 1];
    regions.pop();
  }
}
