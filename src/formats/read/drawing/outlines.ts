import { Arrangement } from "../../../geometry/arrangement.js";
import { arePointsNear } from "../../../geometry/contact.js";
import { centreOf, extentOf, indexExtents, longerSide } from "../../../geometry/extent.js";
import { liesWithin, locator, nestRings, type Locator } from "../../../geometry/nesting.js";
import { nodePaths } from "../../../geometry/noding.js";
import { signedArea, type Point, type Ring } from "../../../geometry/ring.js";
import { ReadError } from "../error.js";
import type { Feature, Reading } from "../types.js";

export type Path = readonly Point[];

/** The widest gap between line ends that counts as closed, in the drawing's units: about a millimetre on a house. */
function gapFor(paths: readonly Path[]): number {
  const sizes = Float64Array.from(paths, (path) => longerSide(extentOf([path]))).sort();
  return (sizes[Math.floor(sizes.length * 0.75)] || 1) * 2e-4;
}

export function endsMeet(path: Path): boolean {
  return path.length > 3 && arePointsNear(path[0], path[path.length - 1], gapFor([path]));
}

/**
 * The outlines that loose lines enclose, and the lines that have no part in one. Lines may meet anywhere, and overshoot.
 * Cells that share a wall, as rooms do, give one outline. Lines too tangled for this are refused under the label.
 */
export function closeLines<T extends { path: Path }>(
  lines: readonly T[],
  label: string,
  { notes }: Reading,
): { rings: Ring[]; unused: T[] } {
  const paths = lines.map(({ path }) => path);
  const gap = gapFor(paths);
  const rings = notes.attempt(label, () => new Arrangement(nodePaths(paths, gap)).silhouettes());
  if (!rings) return { rings: [], unused: [] };
  const search = indexExtents(rings.map((ring) => extentOf([ring])));
  const locators: Locator[] = [];
  const isUsed = ({ path }: T): boolean => {
    const [x, y] = centreOf(extentOf([path.slice(0, 2)]));
    const near = search([x - gap, y - gap, x + gap, y + gap]);
    return near.some((i) => (locators[i] ??= locator(rings[i], gap))([x, y]) !== "outside");
  };
  return { rings, unused: lines.filter((line) => !isUsed(line)) };
}

/** Groups each outline with the rings directly inside it, which are its courtyards. A ring drawn twice counts once. */
export function groupRings<T extends { path: Path }>(drawn: readonly T[]): T[][] {
  const gap = gapFor(drawn.map(({ path }) => path));
  const fingerprint = ({ path }: T): string =>
    String(
      [...extentOf([path]), Math.sqrt(Math.abs(signedArea(path))), ...centroidOf(path)].map((value) =>
        Math.round(value / gap),
      ),
    );
  const distinct = [...new Map(drawn.map((ring) => [fingerprint(ring), ring])).values()];
  const nests = nestRings(
    distinct.map(({ path }) => path),
    gap,
    liesWithin,
  );
  const groups = distinct.map((ring) => [ring]);
  nests.forEach(({ parent, hole }, i) => hole && groups[parent].push(distinct[i]));
  return groups.filter((_, i) => !nests[i].hole);
}

/** Of the ring's edges, weighted by length. It tells apart shapes of one box and area, such as a rectangle's two halves. */
function centroidOf(ring: Path): Point {
  let [x, y, total] = [0, 0, 0];
  ring.forEach((a, i) => {
    const b = ring[(i + 1) % ring.length];
    const length = Math.hypot(b[0] - a[0], b[1] - a[1]);
    [x, y, total] = [x + length * (a[0] + b[0]), y + length * (a[1] + b[1]), total + 2 * length];
  });
  return [x / total, y / total];
}

/** Far beyond any drawing, and small enough that areas do not overflow. */
const LARGEST_COORDINATE = 1e15;

export function checkFinite(path: Point[]): Point[] {
  if (path.every(([x, y]) => Math.abs(x) + Math.abs(y) < LARGEST_COORDINATE)) return path;
  throw new ReadError("invalid-coordinates", "its coordinates are out of all range");
}

/** The lines that close nothing: one building along them if lines have a width, and otherwise a warning. */
export function looseEnds(lines: readonly { path: Path }[], { options, notes }: Reading): Feature[] {
  if (lines.length === 0) return [];
  if (options.lineWidth !== undefined) {
    return [{ label: "lines", polygons: [lines.map(({ path }) => path)], fill: "lines", attributes: {} }];
  }
  notes.warn("open-lines", `lines that close no outline were skipped: ${lines.length}`);
  return [];
}
