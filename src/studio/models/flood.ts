import { cyclic, range } from "../../geometry/lists.js";
import { type Point, type Ring, signedArea } from "../../geometry/ring.js";
import { cross, minus, moved } from "../../geometry/vector2.js";
import type { Vector } from "../../geometry/vector3.js";
import { areaVector, vertexAt } from "../../geometry/vertices.js";
import type { Solid, SolidFace } from "../../roof/types.js";
import { roundTo } from "../edit/vector.js";
import { remembered } from "./built.js";

/** A height at which the plan of the rising roof changes, and the places where it does. */
export interface FloodEvent {
  height: number;
  points: Vector[];
}

/** Where a side of a face passes through the water. Both faces of the side give it the same name. */
interface Cut {
  side: string;
  point: Point;
}

/** Dormers, chimneys and skylights stand on the roof, and are no part of how its plan shrinks. */
export const eventsOf = remembered(({ vertices, faces }: Solid): FloodEvent[] => {
  const cornersOf = (some: SolidFace[]): Set<number> => new Set(some.flatMap(({ loops }) => loops.flat()));
  const fixtures = cornersOf(faces.filter(({ part }) => part !== "body"));
  const points = [...cornersOf(faces.filter(({ role }) => role === "roof"))]
    .filter((vertex) => !fixtures.has(vertex))
    .map((vertex) => vertexAt(vertices, vertex));
  const [eaves] = range(points, ([, , z]) => z);
  const byHeight = new Map<number, FloodEvent>();
  for (const point of points.filter(([, , z]) => z > eaves + 1e-3)) {
    const key = roundTo(point[2], 1e-3);
    if (!byHeight.has(key)) byHeight.set(key, { height: point[2], points: [] });
    byHeight.get(key)?.points.push(point);
  }
  return [...byHeight.values()].sort((a, b) => a.height - b.height);
});

/** The outline of what stands above the water: islands counter-clockwise, and lakes in them clockwise. */
export function shoreAt(solid: Solid, height: number): Ring[] {
  const next = new Map<string, Cut>();
  for (const face of solid.faces) {
    const cuts = cutsOf(solid, face, height + 1e-7);
    for (let i = 1; i < cuts.length; i += 2) next.set(cuts[i - 1].side, cuts[i]);
  }
  const rings: Ring[] = [];
  for (const start of next.keys()) {
    const ring: Point[] = [];
    for (let side = start, cut = next.get(side); cut; cut = next.get((side = cut.side))) {
      ring.push(cut.point);
      next.delete(side);
    }
    rings.push(ring);
  }
  return rings;
}

/** What of a face's outline is under the water, seen from above. */
export function partUnder(outline: readonly Vector[], height: number): Point[] {
  return outline.flatMap((corner, i): Point[] => {
    const [[x, y, z], next] = [corner, cyclic(outline, i + 1)];
    const kept: Point[] = z <= height ? [[x, y]] : [];
    return z <= height === next[2] <= height ? kept : [...kept, crossingAt(corner, next, height)];
  });
}

function crossingAt([ax, ay, az]: Vector, [bx, by, bz]: Vector, height: number): Point {
  return moved([ax, ay], [bx - ax, by - ay], (height - az) / (bz - az));
}

export function countIslands(shore: readonly Ring[]): number {
  return shore.filter((ring) => signedArea(ring) > 0).length;
}

/** In order along the waterline, with the solid on the left. */
function cutsOf({ vertices }: Solid, { loops }: SolidFace, height: number): Cut[] {
  const cuts = loops.flatMap((loop) =>
    loop.flatMap((vertex, i): Cut[] => {
      const ends = [vertex, cyclic(loop, i + 1)].sort((a, b) => a - b);
      const [a, b] = ends.map((end) => vertexAt(vertices, end));
      return a[2] > height === b[2] > height ? [] : [{ side: ends.join(), point: crossingAt(a, b, height) }];
    }),
  );
  if (cuts.length === 0) return cuts;
  const [x, y] = areaVector(vertices, loops);
  return cuts.sort((a, b) => cross([x, y], minus(a.point, b.point)));
}
