import type { Vector } from "../geometry/vector3.js";
import type { MeshAssembler } from "./assemble.js";
import type { Facet } from "./facet.js";
import type { TexturedFacets } from "./textured-facets.js";

/** The point on the ground that a building's mesh is measured from, with Y up. */
export function originOf({ centre: [east, north], groundLevel }: TexturedFacets): Vector {
  return [east + 0, groundLevel, 0 - north];
}

/** Here z up becomes Y up, and v turns to run down the image. */
export function addFacet(assembler: MeshAssembler, { vertices, centre, smoothed }: TexturedFacets, facet: Facet): void {
  const { positions, normals, uvs } = assembler.mesh;
  const { corners, triangles } = facet;
  const curved = smoothed?.get(facet);
  const first = assembler.vertex;
  for (let i = 0; i < corners.length; i++) {
    const from = 3 * corners[i];
    const to = first + i;
    const normal = curved ? curved[i] : facet.face.normal;
    positions[3 * to] = vertices[from] - centre[0];
    positions[3 * to + 1] = vertices[from + 2];
    positions[3 * to + 2] = centre[1] - vertices[from + 1];
    normals[3 * to] = normal[0];
    normals[3 * to + 1] = normal[2];
    normals[3 * to + 2] = -normal[1];
    uvs[2 * to] = facet.uvs[2 * i];
    uvs[2 * to + 1] = -facet.uvs[2 * i + 1];
  }
  assembler.vertex += corners.length;
  for (let i = 0; i < triangles.length; i += 3) {
    assembler.addTriangle(first + triangles[i], first + triangles[i + 1], first + triangles[i + 2], facet.source);
  }
}
