import { isNearSegment } from "../../geometry/contact.js";
import { indexExtents, segmentExtent } from "../../geometry/extent.js";
import { cyclic } from "../../geometry/lists.js";
import { cross, dot, midpoint, minus, moved, unit } from "../../geometry/vector2.js";
import type { Catchment } from "../drainage/catchments.js";
import { IN_LINE_DISTANCE } from "../tolerances.js";
import type { Solid, SolidFace } from "../types.js";

type Address = Pick<SolidFace, "partIndex" | "ring" | "edge">;

/** Edges in one line may share a face, which names only one of them. A gutter belongs to the one that it is beside. */
export function withEdges(solid: Solid, gutters: Catchment[]): (Catchment & Address)[] {
  const footprints = [solid, ...solid.parts].map(({ footprint }) => footprint);
  const edges = footprints.flatMap((footprint, volume) =>
    footprint.flatMap((corners, ring) =>
      corners.map((from, edge) => ({ partIndex: volume - 1, ring, edge, from, to: cyclic(corners, edge + 1) })),
    ),
  );
  const search = indexExtents(edges.map(({ from, to }) => segmentExtent(from, to, IN_LINE_DISTANCE)));

  function edgeBeside({ points: [[ax, ay], [bx, by]] }: Catchment, named: Address): Address {
    const corners = footprints[named.partIndex + 1][named.ring];
    const start = corners[named.edge];
    const along = unit(minus(cyclic(corners, named.edge + 1), start));
    const foot = moved(start, along, dot(minus(midpoint([ax, ay], [bx, by]), start), along));
    const beside = search(segmentExtent(foot, foot))
      .map((index) => edges[index])
      .filter(({ from, to }) => isNearSegment(foot, from, to, IN_LINE_DISTANCE))
      .filter(({ from, to }) =>
        [from, to].every((end) => Math.abs(cross(along, minus(end, start))) < IN_LINE_DISTANCE),
      );
    return beside.find(({ from }) => from === start) ?? beside[0] ?? named;
  }

  return gutters.map((gutter) => {
    const face = solid.faces[gutter.face];
    const { partIndex, ring, edge } = face.ring < 0 || gutter.kind === "flat" ? face : edgeBeside(gutter, face);
    return { partIndex, ring, edge, ...gutter };
  });
}
