import type { Assets, Building, MaterialRole, TextureName } from "../document/types.js";
import type { Detail } from "../facade/detail.js";
import type { Layout } from "../facade/layout/layout.js";
import type { Vector } from "../geometry/vector3.js";
import type { RoofWarning, Solid } from "../roof/types.js";

/** A building together with its solid. */
export interface Model {
  building: Building;
  /** Its heights count from the building's ground level. */
  solid: Solid;
  /** The level of detail that the solid was built at, and that its facade is to have. Default "high". */
  detail?: Detail;
  /** Where its openings are, if it has a facade or trim. */
  layout?: Layout;
  /** At the coarser levels of such a building, the same building with its dormers and chimneys, and its solid if that is at hand. */
  fitted?: { building: Building; solid?: Solid };
  /** The images and modules that the building names. */
  assets?: Assets | undefined;
}

export interface MeshMaterial {
  role: MaterialRole;
  texture: TextureName;
  /** "#rrggbb", in sRGB. It multiplies the texture. */
  colour: string;
  /** Draw the texture from its full set of colour, normal and roughness maps. */
  pbr?: true;
  /** A user's images, which take the place of the texture. */
  own?: OwnMaps;
}

export interface OwnMaps {
  colour?: OwnImage;
  normal?: OwnImage;
  /** Its green is the roughness and its blue the metalness. Each multiplies the number below. */
  roughnessMap?: OwnImage;
  roughness: number;
  metalness: number;
  /** The stretch of UVs that one copy of the images covers, across and down. */
  size: readonly [number, number];
}

export interface OwnImage {
  /** A hash of the bytes, of letters and digits only. */
  key: string;
  mediaType: "image/png" | "image/jpeg";
  bytes: Uint8Array<ArrayBuffer>;
}

/** A mesh that stands in many places, such as a window's frame. It is closed, and its `origin` is zero. */
export interface SharedPiece {
  /** Equal for equal pieces and for no others, from one building to the next. */
  key: string;
  mesh: Mesh;
  /** Each is measured from the origin of the building's mesh. A rotation is a quaternion: x, y, z and w. */
  places: { translation: Vector; rotation: readonly [number, number, number, number] }[];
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
