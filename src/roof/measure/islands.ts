import { DisjointSets } from "../../geometry/disjoint-sets.js";
import { append, best, cyclic, range } from "../../geometry/lists.js";
import { cross, minus } from "../../geometry/vector2.js";
import { heightOf, planPoint } from "../../geometry/vertices.js";
import { fittingVertices } from "../drainage/bare-roof.js";
import { LENGTH_ROUNDOFF } from "../tolerances.js";
import type { Island, Solid } from "../types.js";

/** A connected part of the roof above the water line. */
interface Land {
  summit: number;
  /** Its vertices, for as long as it has only one summit. */
  vertices?: number[];
}

/** Lowers a flood from the top of the roof: an island appears at a summit, and ends where it meets another. */
export function findIslands(solid: Pick<Solid, "vertices" | "faces">): Island[] {
  const { neighbours, facesAt } = roofGraph(solid);
  const z = (vertex: number): number => heightOf(solid.vertices, vertex);
  const sets = new DisjointSets(solid.vertices.length / 3);
  const lands = new Map<number, Land>();
  const islands: Island[] = [];

  function close(land: Land, from: number): void {
    if (!land.vertices) return;
    const dry = land.vertices.filter((vertex) => z(vertex) > from + LENGTH_ROUNDOFF);
    const faces = new Set((dry.length > 0 ? dry : land.vertices).flatMap((vertex) => facesAt.get(vertex)!));
    islands.push({ summit: land.summit, from, to: z(land.summit), faces: [...faces].sort((a, b) => a - b) });
    delete land.vertices;
  }

  function meet(a: number, b: number, level: number): void {
    const [high, low] = z(lands.get(a)!.summit) >= z(lands.get(b)!.summit) ? [a, b] : [b, a];
    const [kept, absorbed] = [lands.get(high)!, lands.get(low)!];
    if (z(absorbed.summit) > level + LENGTH_ROUNDOFF) for (const land of [kept, absorbed]) close(land, level);
    else for (const vertex of absorbed.vertices ?? []) kept.vertices?.push(vertex);
    sets.join(high, low);
    lands.delete(low);
  }

  for (const vertex of [...neighbours.keys()].sort((a, b) => z(b) - z(a))) {
    lands.set(vertex, { summit: vertex, vertices: [vertex] });
    for (const neighbour of neighbours.get(vertex)!) {
      const [theirs, ours] = [sets.find(neighbour), sets.find(vertex)];
      if (theirs !== ours && lands.has(theirs)) meet(theirs, ours, z(vertex));
    }
  }
  for (const land of lands.values()) close(land, range(land.vertices ?? [], z)[0]);
  return islands.sort((a, b) => b.to - a.to);
}

function roofGraph({ vertices, faces }: Pick<Solid, "vertices" | "faces">): {
  neighbours: Map<number, number[]>;
  facesAt: Map<number, number[]>;
} {
  const neighbours = new Map<number, number[]>();
  const facesAt = new Map<number, number[]>();
  const link = (a: number, b: number): void => {
    append(neighbours, a, b);
    append(neighbours, b, a);
  };
  const onFitting = fittingVertices({ faces });
  faces.forEach(({ role, part, loops }, face) => {
    if (role !== "roof" || part !== "body") return;
    const top = best(loops[0], (vertex) => heightOf(vertices, vertex));
    for (const loop of loops) {
      loop.forEach((vertex, i) => {
        const around = [cyclic(loop, i - 1), cyclic(loop, i + 1)];
        append(facesAt, vertex, face);
        link(vertex, around[1]);
        // A chimney does not part the ridge that it stands on.
        if (onFitting.has(vertex) && !onFitting.has(around[0])) {
          let last = i;
          while (onFitting.has(cyclic(loop, last + 1))) last++;
          link(vertex, cyclic(loop, last));
        }
        // The top of a notch or a hole is no summit, though no side leads up from it: the face goes on rising.
        const [back, ahead] = around.map((other) => minus(planPoint(vertices, other), planPoint(vertices, vertex)));
        const crest = around.every(
          (other) => heightOf(vertices, other) <= heightOf(vertices, vertex) + LENGTH_ROUNDOFF,
        );
        if (crest && cross(back, ahead) > 0) link(vertex, top);
      });
    }
  });
  return { neighbours, facesAt };
}
