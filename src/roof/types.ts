import type { Role } from "../document/types.js";
import type { Ring } from "../geometry/ring.js";

/** A building as one closed solid. Faces share vertex indices, with no T-junction. */
export interface Solid extends BuiltVolume {
  /** x east, y north and z up for each vertex, in the document's metres, base height included. */
  vertices: Float64Array;
  faces: SolidFace[];
  lines: RoofLine[];
  islands: Island[];
  /** One for each of the building's parts, in their order. */
  parts: BuiltVolume[];
  /** The plan that the floors of all the volumes cover together. Without parts, it is `footprint`. */
  groundPlan: readonly Ring[];
  warnings: RoofWarning[];
  /** The building's `ground.level`, where the heights of `vertices` include it. */
  groundLevel?: number;
}

/** The main volume or a part, as built. */
export interface BuiltVolume {
  /** The plan that was built on: the volume's own, or the outline of its centre line. */
  footprint: readonly Ring[];
  /** The height of the walls, which `height` may have decided. */
  wallHeight: number;
}

/** A planar polygon. */
export interface SolidFace {
  /** Vertex indices: first the outline, counter-clockwise seen from outside, then any holes, clockwise. */
  loops: number[][];
  /** Of unit length, pointing out of the solid. */
  normal: readonly [x: number, y: number, z: number];
  role: Role;
  part: "body" | "dormer" | "chimney" | "skylight" | "post" | "foundation";
  /** The index in the building's `parts` of the volume that the face belongs to, or -1 for the main volume. */
  partIndex: number;
  /** The edge of that volume's footprint that the face rises from; both are -1 for a face that has none, such as the floor. */
  ring: number;
  edge: number;
  /** Faces with the same number above 0 are one curved surface, and share normals where they meet. */
  smoothing: number;
}

export type LineKind = "eave" | "ridge" | "hip" | "valley" | "rake" | "abutment";

/** A side that two faces share, at least one of them roof. */
export interface RoofLine {
  kind: LineKind;
  /** Vertex indices. */
  from: number;
  to: number;
  /** The face in which the side runs from `from` to `to`, which is roof, then the face across it. */
  faces: [number, number];
}

/** One of the separate summits that the plan splits into as it rises. */
export interface Island {
  /** A highest vertex. */
  summit: number;
  /** The heights at which it parts from the rest of the roof (the eaves, if there is no rest) and at which it ends. */
  from: number;
  to: number;
  /** The roof faces that reach into it. A face may reach into several islands. */
  faces: number[];
}

export type RoofWarningCode = "shape-replaced" | "setting-ignored" | "placement-changed" | "below-floor";

/** Something that was asked for and could not be had as asked. */
export interface RoofWarning {
  code: RoofWarningCode;
  /** Names the cause and what was built instead, but not the building. */
  message: string;
}
