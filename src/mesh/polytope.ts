import { append } from "../geometry/lists.js";
import { addScaled, cross, dot, subtract, tripleProduct, type Vector } from "../geometry/vector3.js";
import { MAX_WELD_SHIFT } from "../roof/tolerances.js";

/** The points p with normal · p = offset. Ahead of it is where the normal points. */
export interface CuttingPlane {
  normal: Vector;
  offset: number;
}

/** Convex, and counter-clockwise seen from outside. Polygons that meet share the very same corner objects. */
export type Polygon = readonly Vector[];

/** A closed convex solid. */
export type Polytope = readonly Polygon[];

/** How far a point is ahead of a plane, or zero if it is no further off than a solid's corners are from its faces. */
export function distanceAhead({ normal, offset }: CuttingPlane, point: Vector): number {
  const distance = dot(normal, point) - offset;
  return Math.abs(distance) <= MAX_WELD_SHIFT ? 0 : distance;
}

export function boxBetween(low: Vector, high: Vector): Polytope {
  const corners = Array.from({ length: 8 }, (_, i): Vector => [
    (i & 1 ? high : low)[0],
    (i & 2 ? high : low)[1],
    (i & 4 ? high : low)[2],
  ]);
  // prettier-ignore
  const faces = [[0, 2, 3, 1], [4, 5, 7, 6], [0, 1, 5, 4], [2, 6, 7, 3], [0, 4, 6, 2], [1, 3, 7, 5]];
  return faces.map((face) => face.map((corner) => corners[corner]));
}

/** Cuts along one plane. Polygons that share a side also share the corner at which it is cut. */
export class Cutter {
  private readonly cuts = new Map<Vector, Map<Vector, Vector>>();

  constructor(private readonly plane: CuttingPlane) {}

  /** What lies ahead of the plane (1) or behind it (-1). A polygon in the plane is on neither side. */
  polygonOn(side: 1 | -1, polygon: Polygon): Polygon | undefined {
    const distances = polygon.map((corner) => side * distanceAhead(this.plane, corner));
    if (distances.every((distance) => distance <= 0)) return undefined;
    if (distances.every((distance) => distance >= 0)) return polygon;
    const kept: Vector[] = [];
    polygon.forEach((corner, i) => {
      const next = (i + 1) % polygon.length;
      if (distances[i] >= 0) kept.push(corner);
      if (distances[i] * distances[next] < 0) kept.push(this.cutOf(corner, polygon[next]));
    });
    return kept;
  }

  /** The same for a polytope, closed with a face in the plane. It has no faces if nothing lies on that side. */
  polytopeOn(side: 1 | -1, polytope: Polytope): Polytope {
    const kept = polytope.map((face) => this.polygonOn(side, face)).filter((face) => face !== undefined);
    return [...kept, ...lidsFor(kept)];
  }

  private cutOf(from: Vector, to: Vector): Vector {
    const known = this.cuts.get(to)?.get(from) ?? this.cuts.get(from)?.get(to);
    if (known) return known;
    const [start, end] = [distanceAhead(this.plane, from), distanceAhead(this.plane, to)];
    const cut = addScaled(from, subtract(to, from), start / (start - end));
    this.cuts.set(from, (this.cuts.get(from) ?? new Map<Vector, Vector>()).set(to, cut));
    return cut;
  }
}

/** The polygons that close a surface: its sides that have no twin, linked up and run backwards. */
function lidsFor(faces: readonly Polygon[]): Polygon[] {
  const backwards = new Map<Vector, Vector[]>();
  for (const face of faces) {
    face.forEach((from, i) => {
      const to = face[(i + 1) % face.length];
      const twin = backwards.get(from)?.indexOf(to) ?? -1;
      if (twin >= 0) backwards.get(from)!.splice(twin, 1);
      else append(backwards, to, from);
    });
  }
  const lids = [];
  for (const [start, onward] of backwards) {
    while (onward.length > 0) {
      const lid = [start];
      for (let corner = onward.pop()!; corner !== start; corner = backwards.get(corner)!.pop()!) lid.push(corner);
      lids.push(lid);
    }
  }
  return lids;
}

/** The mean of the corners, which lies inside. */
export function middleOf(polytope: Polytope): Vector {
  const corners = polytope.flat();
  return corners.reduce((sum, corner) => addScaled(sum, corner, 1 / corners.length), [0, 0, 0]);
}

/** Twice the volume over the area, which for a slab is its thickness. */
export function thicknessOf(polytope: Polytope): number {
  let [volume, area] = [0, 0];
  for (const face of polytope) {
    for (let i = 2; i < face.length; i++) {
      volume += tripleProduct(face[0], face[i - 1], face[i]) / 6;
      area += Math.hypot(...cross(subtract(face[i - 1], face[0]), subtract(face[i], face[0]))) / 2;
    }
  }
  return (2 * volume) / area;
}
