import { extentOf } from "../../geometry/extent.js";
import { append } from "../../geometry/lists.js";
import type { Point, Ring } from "../../geometry/ring.js";
import { minus, moved } from "../../geometry/vector2.js";
import { type Segment, segmentsOf } from "../../roof/plan/plan.js";
import type { Terrain } from "./terrain.js";

/** The lowest and highest ground under a plan. Without any data, `low` is above `high`. */
export interface Relief {
  low: number;
  high: number;
  /** Some of the plan is over cells without data, or off the grid. */
  hasGaps: boolean;
}

/** A bilinear surface has its extremes at the middles of cells or on the outline, so those are what is looked at. */
export function reliefUnder(plans: readonly (readonly Ring[])[], terrain: Terrain): Relief {
  const relief = { low: Infinity, high: -Infinity, hasGaps: false };
  const add = (height: number): void => {
    if (Number.isNaN(height)) relief.hasGaps = true;
    else [relief.low, relief.high] = [Math.min(relief.low, height), Math.max(relief.high, height)];
  };
  for (const rings of plans) {
    for (const side of rings.flatMap(segmentsOf)) {
      for (const point of stationsOn(side, terrain)) {
        const height = terrain.heightAt(point);
        add(height);
        if (Number.isNaN(height)) add(terrain.heightNear(point));
      }
    }
    visitCellsWithin(rings, terrain, add);
  }
  return relief;
}

/** So that a long wall that is mostly off a fine grid takes no longer than one that is on it. */
const MOST_STATIONS = 4096;

/** The ends of a segment, and where it passes from one patch of the bilinear surface to the next, in order. */
export function stationsOn({ from, to }: Segment, { cellOf }: Terrain): Point[] {
  const [start, end] = [cellOf(from), cellOf(to)];
  const shares = [0, 1];
  for (const axis of [0, 1]) {
    const [least, most] = [Math.min(start[axis], end[axis]), Math.max(start[axis], end[axis])];
    const step = Math.max(1, Math.ceil((most - least) / MOST_STATIONS));
    for (let line = Math.floor(least) + 1; line < most; line += step)
      shares.push((line - start[axis]) / (end[axis] - start[axis]));
  }
  shares.sort((a, b) => a - b);
  // Across a patch the height is a parabola, which is furthest from its chord halfway.
  const along = minus(to, from);
  const stations = [from];
  for (let i = 1; i < shares.length; i++)
    stations.push(moved(from, along, (shares[i - 1] + shares[i]) / 2), moved(from, along, shares[i]));
  return stations;
}

/** Fills the plan row by row, by the even-odd rule, so that a courtyard is left out. */
function visitCellsWithin(rings: readonly Ring[], { grid, cellOf }: Terrain, visit: (height: number) => void): void {
  const outlines = rings.map((ring) => ring.map(cellOf));
  const [left, top, right, bottom] = grid.windowOver(extentOf(outlines));
  const crossings = new Map<number, number[]>();
  for (const { from, to } of outlines.flatMap(segmentsOf)) {
    const end = Math.min(bottom, Math.max(from[1], to[1]));
    for (let row = Math.max(top, Math.ceil(Math.min(from[1], to[1]))); row < end; row++)
      append(crossings, row, from[0] + ((row - from[1]) / (to[1] - from[1])) * (to[0] - from[0]));
  }
  for (const [row, columns] of crossings) {
    columns.sort((a, b) => a - b);
    for (let i = 1; i < columns.length; i += 2) {
      const end = Math.min(right, columns[i]);
      for (let column = Math.max(left, Math.ceil(columns[i - 1])); column < end; column++) visit(grid.at(column, row));
    }
  }
}
