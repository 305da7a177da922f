import type { Vector } from "../../geometry/vector3.js";
import { areaVector } from "../../geometry/vertices.js";
import type { Skeleton } from "../../skeleton/types.js";
import { ANGLE_ROUNDOFF, LENGTH_ROUNDOFF } from "../tolerances.js";
import type { Solid } from "../types.js";
import { bareRoofOf, fittingVertices, isBodyRoof } from "./bare-roof.js";
import { fractionOf, mapSpan, type Span, within } from "./span.js";

/** A roof as rain meets it: each sloping face cut into strips along its lines of steepest descent. */
export interface Terrain {
  /** What the vertices and the faces' indices belong to. */
  roof: Solid | Skeleton;
  vertices: Float64Array;
  facets: Facet[];
  /** For each vertex, the sides of the facets open to the sky that start or end there. */
  around: Side[][];
}

export interface Facet {
  /** Its index among the roof's faces. A skeleton's cap comes after them. */
  face: number;
  normal: Vector;
  planArea: number;
  kind: "sloping" | "flat" | "dry";
  loops: number[][];
  strips: Strip[];
}

export interface Side {
  from: number;
  to: number;
  facet: Facet;
  twin?: Side | undefined;
  /** Whether water leaves the facet across this side. */
  drains: boolean;
  /** The strips that hang below this side, from its end to its start. */
  strips: Strip[];
}

/** A trapezoid between two lines of steepest descent. */
export interface Strip {
  upper: Side;
  lower: Side;
  /** Its place on each side, as fractions of the side from its left end. */
  top: Span;
  bottom: Span;
  /** In plan, across the slope. */
  across: Span;
  /** In plan, down the slope. */
  depth: Span;
}

export function terrainOf(whole: Solid | Skeleton): Terrain {
  const roof = "cap" in whole ? whole : bareRoofOf(whole);
  const { vertices } = roof;
  const count = vertices.length / 3;
  const facets = facetsOf(roof);
  const around = Array.from({ length: count }, (): Side[] => []);
  const unpaired = new Map<number, Side>();
  for (const facet of facets) {
    const sides = facet.loops.flatMap((loop) =>
      loop.map((from, i): Side => ({ from, to: loop[(i + 1) % loop.length], facet, drains: false, strips: [] })),
    );
    for (const side of sides) {
      side.twin = unpaired.get(side.to * count + side.from);
      if (side.twin) side.twin.twin = side;
      else unpaired.set(side.from * count + side.to, side);
      if (facet.kind !== "dry") for (const vertex of [side.from, side.to]) around[vertex].push(side);
    }
    if (facet.kind === "sloping") cutIntoStrips(vertices, facet, sides);
  }
  return { roof, vertices, facets, around };
}

/** Dormers and chimneys shed their rain on the face that they stand on, so that face is taken whole without them. */
function facetsOf(roof: Solid | Skeleton): Facet[] {
  const facet = (face: number, loops: number[][], isRoof: boolean, known?: Vector): Facet => {
    const [x, y, z] = areaVector(roof.vertices, loops);
    const area = Math.hypot(x, y, z) || 1;
    const normal = known ?? [x / area, y / area, z / area];
    const kind =
      !isRoof || normal[2] < ANGLE_ROUNDOFF
        ? "dry"
        : Math.hypot(normal[0], normal[1]) < ANGLE_ROUNDOFF
          ? "flat"
          : "sloping";
    return { face, normal, planArea: z, kind, loops, strips: [] };
  };
  if ("cap" in roof) return [...roof.faces, { loops: roof.cap }].map(({ loops }, face) => facet(face, loops, true));
  const additions = fittingVertices(roof);
  return roof.faces.map((face, index) => {
    const own = face.loops.filter((loop, i) => i === 0 || !loop.every((vertex) => additions.has(vertex)));
    return facet(index, own, isBodyRoof(face), face.normal);
  });
}

/** A side in its facet's frame, where `across` runs to the right and `up` uphill. */
interface Slant {
  side: Side;
  across: Span;
  up: Span;
}

function cutIntoStrips(vertices: Float64Array, facet: Facet, sides: Side[]): void {
  const { borders, place } = frameOf(vertices, facet);
  const slabs = borders.map((): Slant[] => []);
  for (const side of sides) {
    const [from, to] = [place(side.from), place(side.to)];
    side.drains = from.border < to.border;
    const [left, right] = side.drains ? [from, to] : [to, from];
    const slant: Slant = { side, across: [borders[left.border], borders[right.border]], up: [left.up, right.up] };
    for (let slab = left.border; slab < right.border; slab++) slabs[slab].push(slant);
  }
  slabs.forEach((slants, slab) => {
    const across: Span = [borders[slab], borders[slab + 1]];
    const cuts = slants
      .map((slant) => {
        const at = mapSpan(across, (value) => fractionOf(slant.across, value));
        return { side: slant.side, at, up: mapSpan(at, (fraction) => within(slant.up, fraction)) };
      })
      .sort((a, b) => within(a.up, 0.5) - within(b.up, 0.5));
    const uppers = cuts.filter(({ side }) => !side.drains);
    cuts
      .filter(({ side }) => side.drains)
      .forEach(({ side: lower, at: bottom, up }, i) => {
        const { side: upper, at: top, up: crest } = uppers[i];
        const depth: Span = [crest[0] - up[0], crest[1] - up[1]];
        const strip = { upper, lower, top, bottom, across, depth };
        upper.strips.push(strip);
        facet.strips.push(strip);
      });
  });
}

/** The lines of steepest descent through a facet's corners, and each corner's line and place along it. */
function frameOf(
  vertices: Float64Array,
  { normal: [nx, ny], loops }: Facet,
): { borders: number[]; place: (vertex: number) => { border: number; up: number } } {
  const [gx, gy] = [-nx / Math.hypot(nx, ny), -ny / Math.hypot(nx, ny)];
  const corners = loops.flat().map((vertex) => {
    const x = vertices[3 * vertex] - vertices[3 * loops[0][0]];
    const y = vertices[3 * vertex + 1] - vertices[3 * loops[0][0] + 1];
    return { vertex, across: x * gy - y * gx, up: x * gx + y * gy, border: 0 };
  });
  const borders: number[] = [];
  for (const corner of corners.sort((a, b) => a.across - b.across)) {
    if (borders.length === 0 || corner.across > borders[borders.length - 1] + LENGTH_ROUNDOFF)
      borders.push(corner.across);
    corner.border = borders.length - 1;
  }
  const byVertex = new Map(corners.map((corner) => [corner.vertex, corner]));
  return { borders, place: (vertex) => byVertex.get(vertex)! };
}

/** The index of the strip below a side that holds the given fraction of it. */
export function stripIndexAt({ strips }: Side, at: number): number {
  let [low, high] = [0, strips.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (strips[middle].top[1] <= at) low = middle + 1;
    else high = middle;
  }
  return low;
}
