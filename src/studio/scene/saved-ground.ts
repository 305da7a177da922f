// Loaded for a model that has levels, but whose terrain is not open.
import Delaunator from "delaunator";
import { BufferAttribute, BufferGeometry } from "three";
import type { Building } from "../../document/types.js";
import { cornersOf, grown } from "../../geometry/extent.js";
import { best } from "../../geometry/lists.js";
import type { Vector } from "../../geometry/vector3.js";
import { extentOfAll, extentWithParts } from "../edit/placing.js";

/** In metres: how far the ground reaches past the buildings, and past one that has no lines. */
const SITE_MARGIN = 12;
const YARD = 0.5;

/** A surface through all the heights that the buildings have kept of their terrain. */
export function savedGround(buildings: readonly Building[]): BufferGeometry {
  const points = buildings.flatMap((building): Vector[] => {
    const { level = 0, lines } = building.ground ?? {};
    if (lines?.length) return lines.flat().map(([x, y, height]) => [x, y, level + height]);
    return cornersOf(grown(extentWithParts(building), YARD)).map(([x, y]) => [x, y, level]);
  });
  const rim = cornersOf(grown(extentOfAll(buildings), SITE_MARGIN)).map(([x, y]): Vector => [
    x,
    y,
    best(points, (point) => -Math.hypot(point[0] - x, point[1] - y))[2],
  ]);
  const all = points.concat(rim);
  const geometry = new BufferGeometry()
    .setAttribute("position", new BufferAttribute(Float32Array.from(all.flatMap(([x, y, z]) => [x, z, -y])), 3))
    .setIndex(new BufferAttribute(Delaunator.from(all).triangles.toReversed(), 1));
  geometry.computeVertexNormals();
  return geometry;
}
