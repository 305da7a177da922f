import type { Assets, BuildingInput } from "../document/types.js";
import { createBuilding } from "../document/validate.js";
import { MeshAssembler } from "./assemble.js";
import { type Detail, modelOf } from "./detail.js";
import { detailedMeshOf } from "./detailed/detailed-mesh.js";
import { texturedFacetsOf } from "./textured-facets.js";
import type { Mesh, Model, SharedPiece } from "./types.js";
import { addFacet, originOf } from "./write-facets.js";

export interface MeshOptions {
  /** Default "high". */
  detail?: Detail | undefined;
  /** The images and modules that the building names: its document's `assets`. */
  assets?: Assets | undefined;
}

/**
 * A building as one closed triangle mesh, with a group for each material. Its `warnings` say what could not be
 * built as it was asked for.
 *
 * @example
 * const { positions, indices } = buildMesh({ footprint: [[[0, 0], [10, 0], [10, 4], [0, 4]]] });
 */
export function buildMesh(building: BuildingInput, options: MeshOptions = {}): Mesh {
  return meshOf(modelOf(createBuilding(building), options.detail, options.assets));
}

/** A building's mesh without the pieces that repeat, such as its windows, and those pieces with their places. */
export function sharedMeshOf(model: Model): { mesh: Mesh; pieces: SharedPiece[] } {
  return model.layout ? detailedMeshOf(model, model.layout, true) : { mesh: meshOf(model), pieces: [] };
}

export function meshOf(model: Model): Mesh {
  if (model.layout) return detailedMeshOf(model, model.layout, false).mesh;
  const textured = texturedFacetsOf(model);
  let [corners, triangles] = [0, 0];
  for (const { facets } of textured.layers) {
    for (const facet of facets) {
      corners += facet.corners.length;
      triangles += facet.triangles.length / 3;
    }
  }
  const assembler = new MeshAssembler(model.building.name, originOf(textured), corners, triangles);
  assembler.mesh.warnings = model.solid.warnings;
  for (const { material, facets } of textured.layers) {
    for (const facet of facets) addFacet(assembler, textured, facet);
    assembler.endGroup(material);
  }
  return assembler.finish();
}
