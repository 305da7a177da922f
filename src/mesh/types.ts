import type { Building, Role, TextureName } from "../document/types.js";
import type { Vector } from "../geometry/vector3.js";
import type { RoofWarning, Solid } from "../roof/types.js";

/** A building together with its solid. */
export interface Model {
  building: Building;
  solid: Solid;
}

export interface MeshMaterial {
  role: Role;
  texture: TextureName;
  /** "#rrggbb", in sRGB. It multiplies the texture. */
  colour: string;
}

/** The triangles of one material. They have a run of vertices to themselves. */
export interface MeshGroup {
  material: MeshMaterial;
  /** The group's run in `indices`. */
  start: number;
  count: number;
  firstVertex: number;
  vertexCount: number;
}

/**
 * Triangles in metres, Y up and north along −Z. The mesh is closed: once equal positions are joined, every side is
 * crossed as often one way as the other, and no triangle has two equal corners.
 */
export interface Mesh {
  name: string;
  /** The point on the ground that `positions` are measured from, since float32 cannot hold map coordinates. */
  origin: Vector;
  positions: Float32Array;
  normals: Float32Array;
  /** In metres. As in glTF, v runs down the image, and so down the face. */
  uvs: Float32Array;
  indices: Uint32Array;
  groups: MeshGroup[];
  /** For each triangle, the face of the solid that it comes from; in a merged mesh, the mesh that it comes from. */
  sources: Uint32Array;
  /** What could not be built as it was asked for. */
  warnings: RoofWarning[];
}
