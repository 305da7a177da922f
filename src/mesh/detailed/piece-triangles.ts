import type { Assets } from "../../document/types.js";
import type { Finish, Piece, PieceFace } from "../../facade/pieces.js";
import { addScaled, cross, dot, unit, type Vector } from "../../geometry/vector3.js";
import { areaVector, between, vertexAt } from "../../geometry/vertices.js";
import { moduleOf } from "../own/module.js";
import { triangulate } from "../triangulate.js";
import type { MeshMaterial } from "../types.js";

/** The triangles of a piece that have one finish, or one of a module's materials. Z is up, and v runs down. */
export interface Triangles {
  material: Finish | MeshMaterial;
  positions: number[];
  normals: number[];
  uvs: number[];
  indices: readonly number[];
  /** How far from a mesh's origin the piece may stand with no two corners of a triangle merged in float32. */
  safeReach?: number;
}

/** The grain of these runs along each board. All else is laid in level courses. */
const GRAINED = new Set<Finish>(["timber", "frame", "door"]);
/** A shutter's image is drawn this many times smaller, so that boarding makes louvres. */
const LOUVRE_SCALE = 2.5;
/** The cosine of the sharpest fold that smooth faces are drawn across. */
const SMOOTH_FOLD = 0.3;
const QUAD = [0, 1, 2, 0, 2, 3];

/** Of the pieces that are kept from one building to the next. */
const known = new WeakMap<Piece, Triangles[]>();

export function trianglesOf(piece: Piece, assets: Assets | undefined): Triangles[] {
  const shells = known.get(piece) ?? shellTriangles(piece);
  if (piece.key !== undefined && !known.has(piece)) {
    for (const triangles of shells) triangles.safeReach = safeReachOf(triangles);
    known.set(piece, shells);
  }
  return piece.module ? [...shells, ...moduleTriangles(piece, assets)] : shells;
}

/** Two points differ by over half their distance along some axis, and float32 steps by at most 2⁻²³ of a coordinate. */
function safeReachOf({ positions, indices }: Triangles): number {
  let [shortest, furthest] = [Infinity, 0];
  indices.forEach((vertex, i) => {
    shortest = Math.min(shortest, Math.hypot(...between(positions, vertex, indices[i % 3 === 2 ? i - 2 : i + 1])));
    furthest = Math.max(furthest, Math.hypot(...vertexAt(positions, vertex)));
  });
  return shortest * 2 ** 21 - furthest;
}

function shellTriangles(piece: Piece): Triangles[] {
  const { vertices, faces } = piece;
  const normals = faces.map(({ loop }) => normalOf(vertices, loop));
  const around: Vector[][] = [];
  faces.forEach(({ loop, isSmooth }, i) => {
    if (isSmooth) for (const vertex of loop) (around[vertex] ??= []).push(normals[i]);
  });
  const written: number[] = [];
  const byFinish = new Map<Finish, Triangles & { indices: number[] }>();
  faces.forEach((face, i) => {
    let triangles = byFinish.get(face.finish);
    if (!triangles)
      byFinish.set(
        face.finish,
        (triangles = { material: face.finish, positions: [], normals: [], uvs: [], indices: [] }),
      );
    if (face.isWire) addWireFace(triangles, vertices, face, around, written);
    else addFace(triangles, vertices, face, normals[i], around);
  });
  return [...byFinish.values()];
}

function normalOf(vertices: number[], loop: number[]): Vector {
  if (loop.length > 4) return unit(areaVector(vertices, [loop]));
  return unit(cross(between(vertices, loop[0], loop[2]), between(vertices, loop[1], loop[3] ?? loop[0])));
}

function addFace(
  into: Triangles & { indices: number[] },
  vertices: number[],
  face: PieceFace,
  normal: Vector,
  around: Vector[][],
): void {
  const { loop, finish, isSmooth } = face;
  const across = acrossOf(vertices, face, normal);
  const up = cross(normal, across);
  const scale = finish === "shutter" ? LOUVRE_SCALE : 1;
  const first = into.positions.length / 3;
  const flat: number[] = [];
  for (const vertex of loop) {
    const x = vertices[3 * vertex];
    const y = vertices[3 * vertex + 1];
    const z = vertices[3 * vertex + 2];
    const u = x * across[0] + y * across[1] + z * across[2];
    const v = x * up[0] + y * up[1] + z * up[2];
    const own = isSmooth ? smoothed(normal, around[vertex]) : normal;
    into.positions.push(x, y, z);
    into.normals.push(own[0], own[1], own[2]);
    into.uvs.push(u * scale, -v * scale);
    if (loop.length !== 4) flat.push(u, v);
  }
  for (const corner of loop.length === 4 ? QUAD : triangulate([loop], flat)) into.indices.push(first + corner);
}

/** @param written Where each vertex that has been added already stands among the triangles' own. */
function addWireFace(
  into: Triangles & { indices: number[] },
  vertices: number[],
  { loop }: PieceFace,
  around: Vector[][],
  written: number[],
): void {
  for (const vertex of loop) {
    if (written[vertex] === undefined) {
      const [x, y, z] = vertexAt(vertices, vertex);
      written[vertex] = into.positions.push(x, y, z) / 3 - 1;
      into.normals.push(...unit(around[vertex].reduce((sum, normal) => addScaled(sum, normal, 1))));
      into.uvs.push(x + y, -z);
    }
    into.indices.push(written[vertex]);
  }
}

function acrossOf(vertices: number[], { loop, finish }: PieceFace, normal: Vector): Vector {
  const isLevel = Math.abs(normal[2]) > 0.999;
  if (!isLevel && !GRAINED.has(finish)) return unit([-normal[1], normal[0], 0]);
  const [a, b] = [between(vertices, loop[0], loop[1]), between(vertices, loop[1], loop[2])];
  const side = unit(cross(dot(a, a) > dot(b, b) ? a : b, normal));
  return cross(normal, side);
}

function smoothed(normal: Vector, others: Vector[]): Vector {
  let [x, y, z] = [0, 0, 0];
  for (const other of others) {
    if (dot(other, normal) < SMOOTH_FOLD) continue;
    x += other[0];
    y += other[1];
    z += other[2];
  }
  return unit([x, y, z]);
}

/** A user's module, stretched to fill its opening. Its depth follows its width, and it stands on the back of the recess. */
function moduleTriangles({ module: place }: Piece, assets: Assets | undefined): Triangles[] {
  if (!place) return [];
  const { min, max, surfaces } = moduleOf(place.name, assets);
  const [wide, high] = [place.width / (max[0] - min[0]), place.height / (max[1] - min[1])];
  const deep = Math.min(wide, high);
  return surfaces.map(({ material, positions, normals, uvs, indices }) => {
    const triangles: Triangles = {
      material: { ...material, role: place.role },
      positions: [],
      normals: [],
      uvs,
      indices,
    };
    for (let i = 0; i < positions.length; i += 3) {
      const out = place.back + (positions[i + 2] - min[2]) * deep;
      triangles.positions.push((positions[i] - (min[0] + max[0]) / 2) * wide, -out, (positions[i + 1] - min[1]) * high);
      triangles.normals.push(...unit([normals[i] / wide, -normals[i + 2] / deep, normals[i + 1] / high]));
    }
    return triangles;
  });
}
