import { cyclic } from "../geometry/lists.js";
import { addScaled, cross, dot, unit, type Vector } from "../geometry/vector3.js";
import { between } from "../geometry/vertices.js";
import { ANGLE_ROUNDOFF } from "../roof/tolerances.js";
import type { Face, Facet } from "./facet.js";
import { GENTLE_FOLD, isUpright } from "./walls.js";

/** The cosine of the sharpest fold that is drawn smooth. Sharper ones, like the hips of a square dome, stay creased. */
const CREASE = Math.cos((50 * Math.PI) / 180);

/** Around a summit that more faces than this meet at, each keeps its own normal, and the work stays linear. */
const MOST_FACES = 64;

/** Whether two faces of a curved roof, or of the walls under one, are drawn as one surface. */
export function curvesInto(a: Face, b: Face): boolean {
  const fold = dot(a.normal, b.normal);
  if (a.smoothing === 0 || b.smoothing === 0) return isWall(a) && isWall(b) && fold > GENTLE_FOLD;
  // The two sides of a barrel are two groups, which meet at its crown.
  return fold > (a.smoothing === b.smoothing ? CREASE : GENTLE_FOLD);
}

function isWall({ role, part, normal }: Face): boolean {
  return role !== "roof" && part === "body" && isUpright(normal);
}

/** A normal for each corner of the facets that are curved: the mean of their neighbours', weighted by angle. */
export function smoothNormals(facets: readonly Facet[], vertices: Float64Array): Map<Facet, Vector[]> {
  const curved = facets.filter(({ face }) => face.smoothing > 0 || isWall(face));
  const around = new Map<number, { face: Face; angle: number }[]>();
  for (const { face } of curved) {
    for (const loop of face.loops) {
      loop.forEach((vertex, i) => {
        const wedges = around.get(vertex) ?? [];
        wedges.push({ face, angle: angleAt(vertices, loop, i) });
        around.set(vertex, wedges);
      });
    }
  }

  const normalAt = (own: Face, vertex: number): Vector => {
    const { normal } = own;
    const wedges = around.get(vertex) ?? [];
    if (wedges.length > MOST_FACES) return normal;
    // The facet's own normal decides where every angle is zero.
    let sum = addScaled([0, 0, 0], normal, ANGLE_ROUNDOFF);
    for (const { face, angle } of wedges) if (curvesInto(own, face)) sum = addScaled(sum, face.normal, angle);
    return unit(sum);
  };
  return new Map(curved.map((facet) => [facet, facet.corners.map((vertex) => normalAt(facet.face, vertex))]));
}

function angleAt(vertices: Float64Array, loop: readonly number[], i: number): number {
  const back = between(vertices, loop[i], cyclic(loop, i - 1));
  const ahead = between(vertices, loop[i], cyclic(loop, i + 1));
  const area = cross(back, ahead);
  return Math.atan2(Math.sqrt(dot(area, area)), dot(back, ahead));
}
