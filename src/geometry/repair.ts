import { Arrangement } from "./arrangement.js";
import { arePointsNear, isNearSegment } from "./contact.js";
import { extentOf, longerSide } from "./extent.js";
import { nestRings, type Overlap } from "./nesting.js";
import { nodePaths, touchesItself } from "./noding.js";
import { type Point, type Ring, signedArea, totalArea } from "./ring.js";

/**
 * What the rings of one polygon enclose.
 * - "holes": a ring that reaches into a larger one is cut out of it.
 * - "nesting": only a ring that lies mostly inside a larger one is; others are joined to it.
 * - "nonzero", "evenodd": by winding number, as in SVG.
 */
export type FillRule = "holes" | "nesting" | "nonzero" | "evenodd";

export type Repair = "repeated-point" | "spike" | "empty-ring" | "self-crossing" | "touching" | "overlap";

export interface RepairedPlan {
  /** Simple rings that meet at corners at most: outlines counter-clockwise, holes clockwise. Empty if nothing has area. */
  rings: Ring[];
  repairs: Set<Repair>;
}

/** Makes a plan out of polygons, in metres, however their rings wind, repeat, touch or cross. Polygons are joined. */
export function repairPlan(polygons: readonly (readonly Ring[])[], fill: FillRule): RepairedPlan {
  const work = { tolerance: toleranceFor(polygons.flat()), repairs: new Set<Repair>() };
  const parts = polygons.map((rings) => repairPolygon(rings, fill, work));
  return { rings: parts.length === 1 ? parts[0] : join(parts.flat(), work), repairs: work.repairs };
}

/** Points nearer than this are one point: a millimetre, or less in a plan under 10 m across. */
export function toleranceFor(paths: readonly (readonly Point[])[]): number {
  return Math.max(1e-9, Math.min(1e-3, longerSide(extentOf(paths)) * 1e-4));
}

interface Work {
  tolerance: number;
  repairs: Set<Repair>;
}

const IS_HOLE = {
  holes: ({ inside, outside }: Overlap) => inside > 0 || outside === 0,
  nesting: ({ inside, outside }: Overlap) => inside > outside || outside === 0,
};

function repairPolygon(untidy: readonly Ring[], fill: FillRule, work: Work): Ring[] {
  const rings = untidy.map((ring) => dropSpikes(dropRepeats(ring, work), work)).filter((ring) => ring.length >= 3);
  if (rings.length < untidy.length) work.repairs.add("empty-ring");
  if (rings.length === 1 && !touchesItself(rings[0], work.tolerance)) return [wound(rings[0], false)];
  if (fill === "nonzero" || fill === "evenodd") {
    const graph = nodePaths(rings.map(closed), work.tolerance);
    if (graph.crossed) work.repairs.add("self-crossing");
    return new Arrangement(graph).filled((winding) => (fill === "nonzero" ? winding : winding % 2) !== 0);
  }
  const simple = rings.flatMap((ring) => untangle(ring, work));
  const nests = nestRings(simple, work.tolerance, IS_HOLE[fill]);
  // The pieces of one ring touch where it crossed itself, which is reported already.
  const joining = rings.length === 1 ? { ...work, repairs: new Set<Repair>() } : work;
  return join(
    simple.map((ring, i) => wound(ring, nests[i].hole)),
    joining,
  );
}

function dropRepeats(ring: Ring, { tolerance, repairs }: Work): Point[] {
  const kept: Point[] = [];
  for (const point of ring) {
    if (kept.length === 0 || !arePointsNear(point, kept[kept.length - 1], tolerance)) kept.push(point);
  }
  while (kept.length > 1 && arePointsNear(kept[0], kept[kept.length - 1], tolerance)) kept.pop();
  const isClosed = ring.length > 1 && arePointsNear(ring[0], ring[ring.length - 1], tolerance);
  if (kept.length < ring.length - Number(isClosed)) repairs.add("repeated-point");
  return kept;
}

/** Drops each corner at which the ring turns back along itself. */
function dropSpikes(ring: Point[], { tolerance, repairs }: Work): Point[] {
  const isSpike = (a: Point, tip: Point, b: Point): boolean =>
    isNearSegment(b, a, tip, tolerance) || isNearSegment(a, tip, b, tolerance);
  const kept: Point[] = [];
  for (const point of ring) {
    while (kept.length >= 2 && isSpike(kept[kept.length - 2], kept[kept.length - 1], point)) kept.pop();
    if (kept.length === 0 || !arePointsNear(point, kept[kept.length - 1], tolerance)) kept.push(point);
  }
  let first = 0;
  while (kept.length - first >= 3) {
    if (isSpike(kept[kept.length - 2], kept[kept.length - 1], kept[first])) kept.pop();
    else if (isSpike(kept[kept.length - 1], kept[first], kept[first + 1])) first++;
    else break;
  }
  if (kept.length - first < ring.length) repairs.add("spike");
  return kept.slice(first);
}

/** Both lobes of a bow-tie are kept, and so is what a ring circles twice. */
function untangle(ring: Ring, { tolerance, repairs }: Work): Ring[] {
  if (!touchesItself(ring, tolerance)) return [ring];
  const graph = nodePaths([closed(ring)], tolerance);
  repairs.add(graph.crossed ? "self-crossing" : "touching");
  return new Arrangement(graph).filled((winding) => winding !== 0);
}

/** What the outlines cover and the holes do not take away. */
function join(rings: Ring[], { tolerance, repairs }: Work): Ring[] {
  const graph = nodePaths(rings.map(closed), tolerance);
  const arrangement = new Arrangement(graph);
  const joined = arrangement.filled((winding) => winding > 0);
  const lost = Math.abs(totalArea(joined) - totalArea(rings));
  if (graph.crossed || (lost > 0 && lost > tolerance * Math.sqrt(totalArea(joined)))) repairs.add("overlap");
  else if (arrangement.hasJunctions) repairs.add("touching");
  return joined;
}

function closed(ring: Ring): Point[] {
  return [...ring, ring[0]];
}

/** The ring wound as an outline or as a hole, from the same first corner. */
function wound(ring: Ring, hole: boolean): Ring {
  return signedArea(ring) < 0 === hole ? ring : [ring[0], ...ring.slice(1).reverse()];
}
