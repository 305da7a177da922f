import type { BuildingInput } from "../document/types.js";
import { createBuilding } from "../document/validate.js";
import { MeshAssembler } from "./assemble.js";
import { type Detail, modelOf } from "./detail.js";
import type { Facet } from "./facet.js";
import { type TexturedFacets, texturedFacetsOf } from "./textured-facets.js";
import type { Mesh, Model } from "./types.js";

export interface MeshOptions {
  /** Default "high". */
  detail?: Detail | undefined;
}

/**
 * A building as one closed triangle mesh, with a group for each material. Its `warnings` say what could not be
 * built as it was asked for.
 *
 * @example
 * const { positions, indices } = buildMesh({ footprint: [[[0, 0], [10, 0], [10, 4], [0, 4]]] });
 */
export function buildMesh(building: BuildingInput, options: MeshOptions = {}): Mesh {
  return meshOf(modelOf(createBuilding(building), options.detail));
}

export function meshOf(model: Model): Mesh {
  const textured = texturedFacetsOf(model);
  let [corners, triangles] = [0, 0];
  for (const { facets } of textured.layers) {
    for (const facet of facets) {
      corners += facet.corners.length;
      triangles += facet.triangles.length / 3;
    }
  }
  const [east, north] = textured.centre;
  const assembler = new MeshAssembler(model.building.name, [east + 0, 0, 0 - north], corners, triangles);
  assembler.mesh.warnings = model.solid.warnings;
  for (const { material, facets } of textured.layers) {
    for (const facet of facets) addFacet(assembler, textured, facet);
    assembler.endGroup(material);
  }
  return assembler.finish();
}

/** Here z up becomes Y up, and v turns to run down the image. */
function addFacet(assembler: MeshAssembler, { vertices, centre, smoothed }: TexturedFacets, facet: Facet): void {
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
