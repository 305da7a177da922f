import { dot, subtract, type Vector } from "../geometry/vector3.js";
import { vertexAt } from "../geometry/vertices.js";
import type { Solid } from "../roof/types.js";
import { MeshAssembler } from "./assemble.js";
import { convexPieces, type SurfacePart } from "./convex-pieces.js";
import { facetOf } from "./facet.js";
import type { Polygon } from "./polytope.js";
import type { Mesh, MeshMaterial } from "./types.js";

/** Every group has a material, though nothing draws a collider. */
const UNDRAWN: MeshMaterial = { role: "wall", texture: "none", colour: "#ffffff" };

/** The bare solid as one closed mesh of positions only, measured from `origin`, for engines that take any shape. */
export function colliderOf(solid: Solid, origin: Vector): Mesh {
  return meshOfPolygons(
    surfaceParts(solid, origin).map(({ polygon }) => polygon),
    origin,
  );
}

/** The same as convex meshes, for engines that would otherwise fill in the corner of an L or a courtyard. */
export function convexCollidersOf(solid: Solid, origin: Vector): Mesh[] {
  return convexPieces(surfaceParts(solid, origin)).map((piece) => meshOfPolygons(piece, origin));
}

/** The solid's triangles, still with z up. Its heights already count from the ground level, where the origin lies. */
function surfaceParts(solid: Solid, origin: Vector): SurfacePart[] {
  const centre: Vector = [origin[0], -origin[2], 0];
  const points = Array.from({ length: solid.vertices.length / 3 }, (_, i) =>
    subtract(vertexAt(solid.vertices, i), centre),
  );
  return solid.faces.flatMap(({ normal }, face) => {
    const { corners, triangles } = facetOf(solid, face, centre);
    const plane = { normal, offset: dot(normal, points[corners[0]]) };
    return Array.from({ length: triangles.length / 3 }, (_, t) => ({
      plane,
      polygon: triangles.slice(3 * t, 3 * t + 3).map((corner) => points[corners[corner]]),
    }));
  });
}

function meshOfPolygons(polygons: readonly Polygon[], origin: Vector): Mesh {
  const numbers = new Map([...new Set(polygons.flat())].map((point, i) => [point, i]));
  const triangles = polygons.reduce((sum, { length }) => sum + length - 2, 0);
  const assembler = new MeshAssembler("collider", origin, numbers.size, triangles);
  for (const [x, y, z] of numbers.keys()) assembler.mesh.positions.set([x, z, 0 - y], 3 * assembler.vertex++);
  polygons.forEach((polygon, source) => {
    const corners = polygon.map((point) => numbers.get(point)!);
    for (let i = 2; i < corners.length; i++) assembler.addTriangle(corners[0], corners[i - 1], corners[i], source);
  });
  assembler.endGroup(UNDRAWN);
  return assembler.finish();
}
