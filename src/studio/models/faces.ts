import type { EdgeAddress } from "../../document/types.js";
import { cyclic } from "../../geometry/lists.js";
import type { Point, Ring } from "../../geometry/ring.js";
import { cross, distance, minus } from "../../geometry/vector2.js";
import type { Solid, SolidFace } from "../../roof/types.js";
import { nearest } from "../edit/snap.js";
import { direction, nearestOnSegment } from "../edit/vector.js";

// Edges that are in line may share one roof face, which names only one of them.

/** Metres by which edges may miss being in line. */
const IN_LINE = 0.02;

/** The faces of the walls and the roof that rise from an edge, in the solid of one volume. */
export function facesOf({ faces, footprint }: Solid, address: EdgeAddress): SolidFace[] {
  const body = faces.filter(({ part }) => part === "body");
  const own = body.filter(({ ring, edge }) => ring === address.ring && edge === address.edge);
  if (own.some(({ role }) => role === "roof" || role === "gable")) return own;
  return [...own, ...body.filter((face) => face.role === "roof" && inLine(footprint, face, address))];
}

/** The edge that a face rises from at a point of the plan, if it has one. */
export function edgeUnder(footprint: readonly Ring[], face: SolidFace, point: Point): EdgeAddress | undefined {
  const edges = footprint.flatMap((corners, ring) => corners.map((_, edge) => ({ ring, edge })));
  const gap = (edge: EdgeAddress): number => distance(point, nearestOnSegment(point, ...endsAt(footprint, edge)));
  return nearest(
    edges.filter((edge) => inLine(footprint, face, edge)),
    gap,
    Infinity,
  );
}

export function endsAt(footprint: readonly Ring[], { ring, edge }: EdgeAddress): [Point, Point] {
  return [footprint[ring][edge], cyclic(footprint[ring], edge + 1)];
}

/** False where there is no such edge: for a floor, or in a last good model from before the edge was made. */
function inLine(footprint: readonly Ring[], a: EdgeAddress, b: EdgeAddress): boolean {
  if (![a, b].every(({ ring, edge }) => footprint[ring]?.[edge])) return false;
  const [from, to] = endsAt(footprint, a);
  return endsAt(footprint, b).every((end) => Math.abs(cross(direction(from, to), minus(end, from))) < IN_LINE);
}
