import { LIMITS } from "../../document/limits.js";
import type { Building } from "../../document/types.js";
import { extentOf } from "../../geometry/extent.js";
import { repairPlan, type FillRule } from "../../geometry/repair.js";
import { signedArea, type Ring } from "../../geometry/ring.js";
import { ReadError } from "./error.js";
import type { Notes } from "./notes.js";
import { isClosed } from "./rings.js";
import type { Feature, Reading } from "./types.js";

export type Plan = Pick<Building, "footprint" | "centreLine">;

/** Repairs a feature's polygons, which are in local metres, or refuses them. */
export function planOf(polygons: Ring[][], { fill, label }: Feature, { options, notes }: Reading): Plan {
  const paths = polygons.flat();
  checkBounds(paths);
  if (fill !== "lines") return { footprint: footprintOf(polygons, fill, label, notes) };
  const lines = paths.filter((line) => line.length > 1);
  if (lines.length === 0) throw new ReadError("no-area", "it has no area: it is empty, or a point");
  if (options.lineWidth !== undefined) {
    checkCorners(lines, 0);
    return { footprint: [], centreLine: { lines, width: options.lineWidth } };
  }
  // Converters from CAD write outlines as lines that end where they start.
  if (lines.every(isClosed)) return { footprint: footprintOf([lines], "nesting", label, notes) };
  throw new ReadError("no-area", "it has no area: it is an open line; set the lineWidth option to build along it");
}

function checkBounds(paths: Ring[]): void {
  const [minX, minY, maxX, maxY] = extentOf(paths);
  if (Math.max(-minX, -minY, maxX, maxY) <= LIMITS.coordinate) return;
  throw new ReadError(
    "invalid-coordinates",
    `it lies further from the origin than the limit of ${LIMITS.coordinate} m`,
  );
}

function footprintOf(polygons: Ring[][], fill: FillRule, label: string, notes: Notes): Ring[] {
  // A closed ring repeats its first corner.
  checkCorners(polygons.flat(), 1);
  const { rings, repairs } = repairPlan(polygons, fill);
  if (rings.length === 0) {
    const cause =
      polygons.flat().filter((ring) => signedArea(ring) !== 0).length > 1
        ? "its rings cancel out"
        : "its corners enclose nothing";
    throw new ReadError("no-area", `it has no area: ${cause}`);
  }
  checkCorners(rings, 0);
  for (const repair of repairs) notes.repair(repair, label);
  return rings;
}

function checkCorners(rings: Ring[], spareInEach: number): void {
  if (rings.reduce((sum, ring) => sum + ring.length - spareInEach, 0) <= LIMITS.corners) return;
  throw new ReadError("too-large", `it has more corners than the limit of ${LIMITS.corners}`);
}
