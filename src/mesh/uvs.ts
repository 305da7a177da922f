import { extentAlong } from "../geometry/vertices.js";
import { WELD_DISTANCE } from "../roof/tolerances.js";
import type { Facet } from "./facet.js";
import type { Panel } from "./walls.js";

/** A place across every roof texture that is clear of its joints and seams. */
const CAP_COLUMN = 0.315;

/** Moves and scales u (axis 0) or v (axis 1) so that `from` lands on `to`. */
export function remap({ uvs }: Facet, axis: 0 | 1, from: number, to: number, scale = 1): void {
  for (let i = axis; i < uvs.length; i += 2) uvs[i] = to + (uvs[i] - from) * scale;
}

/** Starts each roof face with a whole course at its foot. On a curved roof, courses carry on from the strip below. */
export function layCourses(facets: readonly Facet[], vertices: Float64Array): void {
  const strips = [];
  for (const facet of facets) {
    if (facet.face.part === "cap") layCap(facet);
    else remap(facet, 1, extentAlong(facet.uvs, 1, 2)[0], 0);
    if (facet.face.smoothing === 0) continue;
    const foot = facet.corners.filter((_, i) => facet.uvs[2 * i + 1] < WELD_DISTANCE);
    strips.push({ facet, foot, height: vertices[3 * foot[0] + 2] });
  }
  if (strips.length === 0) return;

  const climbed = new Map<string, number>();
  for (const { facet, foot } of strips.sort((a, b) => a.height - b.height)) {
    const key = (vertex: number): string => `${facet.face.ring} ${facet.face.edge} ${vertex}`;
    remap(facet, 1, 0, foot.map((vertex) => climbed.get(key(vertex))).find((v) => v !== undefined) ?? 0);
    facet.corners.forEach((vertex, i) => climbed.set(key(vertex), facet.uvs[2 * i + 1]));
  }
}

export function widthOf(wall: readonly Panel[]): number {
  let width = 0;
  for (const { left, right } of wall) width += right - left;
  return width;
}

/** Lets u run on from each face of a wall to the next. */
export function layAcross(wall: readonly Panel[], scale = 1): void {
  let u = 0;
  for (const { facet, left, right } of wall) {
    remap(facet, 0, left, u, scale);
    u += (right - left) * scale;
  }
}

/** Keeps each narrow side of a cap within one column of the covering, so that only the joints across it show. */
function layCap(facet: Facet): void {
  const [left, right] = extentAlong(facet.uvs, 0, 2);
  remap(facet, 0, (left + right) / 2, CAP_COLUMN);
}
