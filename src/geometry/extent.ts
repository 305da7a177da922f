import Flatbush from "flatbush";
import type { Point } from "./ring.js";

/** An axis-aligned bounding box. */
export type Extent = readonly [minX: number, minY: number, maxX: number, maxY: number];

export function extentOf(paths: readonly (readonly Point[])[]): Extent {
  let [minX, minY, maxX, maxY] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const path of paths) {
    for (const point of path) {
      minX = Math.min(minX, point[0]);
      minY = Math.min(minY, point[1]);
      maxX = Math.max(maxX, point[0]);
      maxY = Math.max(maxY, point[1]);
    }
  }
  return [minX, minY, maxX, maxY];
}

export function centreOf([minX, minY, maxX, maxY]: Extent): Point {
  return [(minX + maxX) / 2, (minY + maxY) / 2];
}

export function longerSide([minX, minY, maxX, maxY]: Extent): number {
  return Math.max(maxX - minX, maxY - minY);
}

/** Gives the indices of the extents that meet a given one. */
export type ExtentSearch = (extent: Extent) => number[];

/** Up to this many, looking at each is quicker than building a tree. */
const FEW = 48;

export function indexExtents(extents: readonly Extent[]): ExtentSearch {
  if (extents.length <= FEW) {
    return (a) => {
      const found = [];
      for (let i = 0; i < extents.length; i++) if (overlap(a, extents[i])) found.push(i);
      return found;
    };
  }
  const tree = new Flatbush(extents.length);
  for (const extent of extents) tree.add(...extent);
  tree.finish();
  return (extent) => tree.search(...extent);
}

/** Up to this many, a sweep from west to east is quicker than building a tree, even if it meets every pair. */
const SWEPT = 600;

/** Calls `visit` once for each pair of extents that meet, while it returns true. Says whether it got through. */
export function visitOverlaps(extents: readonly Extent[], visit: (i: number, j: number) => boolean): boolean {
  if (extents.length > SWEPT) {
    const search = indexExtents(extents);
    return extents.every((extent, i) => search(extent).every((j) => j <= i || visit(i, j)));
  }
  const order = extents.map((_, i) => i).sort((i, j) => extents[i][0] - extents[j][0]);
  for (let k = 0; k < order.length; k++) {
    const i = order[k];
    const a = extents[i];
    for (let next = k + 1; next < order.length; next++) {
      const j = order[next];
      const b = extents[j];
      if (b[0] > a[2]) break;
      if (a[1] <= b[3] && b[1] <= a[3] && !(i < j ? visit(i, j) : visit(j, i))) return false;
    }
  }
  return true;
}

/** The extent of a segment, grown by `margin` on every side. */
export function segmentExtent(a: Point, b: Point, margin = 0): Extent {
  return [
    Math.min(a[0], b[0]) - margin,
    Math.min(a[1], b[1]) - margin,
    Math.max(a[0], b[0]) + margin,
    Math.max(a[1], b[1]) + margin,
  ];
}

export function grown([minX, minY, maxX, maxY]: Extent, margin: number): Extent {
  return [minX - margin, minY - margin, maxX + margin, maxY + margin];
}

export function overlap(a: Extent, b: Extent): boolean {
  return a[0] <= b[2] && b[0] <= a[2] && a[1] <= b[3] && b[1] <= a[3];
}

/** Counter-clockwise from the south-west. */
export function cornersOf([minX, minY, maxX, maxY]: Extent): Point[] {
  return [
    [minX, minY],
    [maxX, minY],
    [maxX, maxY],
    [minX, maxY],
  ];
}
