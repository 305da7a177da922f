import type { Point } from "../../../geometry/ring.js";

/** In metres. Over this distance a map projection departs from a bilinear map by under a millimetre. */
const SPACING = 100;

/** A slow, smooth map as a quick one: it is worked out at the corners of squares, when first needed, and interpolated. */
export function interpolated(map: (point: Point) => Point): (point: Point) => Point {
  const rows = new Map<number, Map<number, Point>>();
  const nodeAt = (i: number, j: number): Point => {
    const row = rows.get(j) ?? rows.set(j, new Map()).get(j)!;
    return row.get(i) ?? row.set(i, map([i * SPACING, j * SPACING])).get(i)!;
  };
  return ([x, y]) => {
    const [i, j] = [Math.floor(x / SPACING), Math.floor(y / SPACING)];
    const [s, t] = [x / SPACING - i, y / SPACING - j];
    const [a, b, c, d] = [nodeAt(i, j), nodeAt(i + 1, j), nodeAt(i, j + 1), nodeAt(i + 1, j + 1)];
    const blend = (k: number): number => (1 - t) * (a[k] + s * (b[k] - a[k])) + t * (c[k] + s * (d[k] - c[k]));
    return [blend(0), blend(1)];
  };
}
