import type { MaterialRole } from "../document/types.js";
import { flatten } from "../geometry/lists.js";
import { cross, dot, unit, type Vector } from "../geometry/vector3.js";
import { between } from "../geometry/vertices.js";
import { ANGLE_ROUNDOFF } from "../roof/tolerances.js";
import type { SolidFace } from "../roof/types.js";
import { triangulate } from "./triangulate.js";

/** A face of the solid, of a cap on it, or of a recess in it. */
export interface Face extends Omit<SolidFace, "part" | "role"> {
  role: MaterialRole;
  part: SolidFace["part"] | "cap" | "opening";
  /** For a cap or an opening's recess, the face of the solid that it lies on. */
  source?: number;
  /** For a long side of a cap, the way up it. */
  along?: Vector;
}

/** Polygons that share vertices, with z up. */
export interface Polyhedron {
  vertices: Float64Array;
  faces: readonly Face[];
}

/** A face made ready to draw. Its corners are counted loop after loop. */
export interface Facet {
  face: Face;
  /** The face of the solid that it stands for. */
  source: number;
  /** The vertex at each corner. */
  corners: readonly number[];
  /** For each corner, metres across the face and up it. */
  uvs: number[];
  /** Three corners each. */
  triangles: readonly number[];
}

/** Lays a face out in its own plane, measured from `centre`, and cuts it into triangles. */
export function facetOf({ vertices, faces }: Polyhedron, index: number, centre: Vector): Facet {
  const face = faces[index];
  const corners = flatten(face.loops);
  const { normal } = face;
  const across = acrossOf(vertices, face);
  const up = cross(normal, across);
  const uvs = new Array<number>(2 * corners.length);
  for (let i = 0; i < corners.length; i++) {
    const x = vertices[3 * corners[i]] - centre[0];
    const y = vertices[3 * corners[i] + 1] - centre[1];
    const z = vertices[3 * corners[i] + 2] - centre[2];
    uvs[2 * i] = x * across[0] + y * across[1] + z * across[2];
    uvs[2 * i + 1] = x * up[0] + y * up[1] + z * up[2];
  }
  return { face, source: face.source ?? index, corners, uvs, triangles: triangulate(face.loops, uvs) };
}

/** The direction in which rows of tiles run: level on a slope, along the longest side of a flat face, around a cap. */
function acrossOf(vertices: Float64Array, { normal, along, loops }: Face): Vector {
  if (along) return unit(cross(along, normal));
  const slope = Math.sqrt(normal[0] * normal[0] + normal[1] * normal[1]);
  if (slope >= ANGLE_ROUNDOFF) return [-normal[1] / slope, normal[0] / slope, 0];
  return cross(normal, unit(cross(longestSide(vertices, loops[0]), normal)));
}

function longestSide(vertices: Float64Array, loop: readonly number[]): Vector {
  let longest: Vector = [0, 0, 0];
  for (let i = 0, previous = loop[loop.length - 1]; i < loop.length; previous = loop[i++]) {
    const side = between(vertices, previous, loop[i]);
    if (dot(side, side) > dot(longest, longest)) longest = side;
  }
  return longest;
}
