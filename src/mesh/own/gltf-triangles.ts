import { cross, dot, subtract, unit, type Vector } from "../../geometry/vector3.js";
import type { Accessor, GltfData } from "./gltf-data.js";
import type { ModuleMaterial } from "./gltf-materials.js";
import { mirrors, type Transform, transformNormal, transformPoint } from "./gltf-scene.js";
import type { GltfPrimitive } from "./gltf-schema.js";
import type { ModuleSurface } from "./module.js";

const [TRIANGLES, STRIP, FAN] = [4, 5, 6];

/** Points and lines have none. */
export function triangleCount(data: GltfData, primitive: GltfPrimitive): number {
  if (primitive.attributes.POSITION === undefined) return 0;
  const { count } = cornersOf(data, primitive);
  if (primitive.mode === TRIANGLES) return Math.floor(count / 3);
  return primitive.mode === STRIP || primitive.mode === FAN ? Math.max(count - 2, 0) : 0;
}

/** Adds a primitive's triangles to a surface, with only the vertices that they use. */
export function addTriangles(
  surface: ModuleSurface,
  data: GltfData,
  primitive: GltfPrimitive,
  transform: Transform,
  { uvSet, place }: ModuleMaterial,
): void {
  const { POSITION, NORMAL, [`TEXCOORD_${uvSet}`]: TEXCOORD } = primitive.attributes;
  const positions = data.accessor(POSITION, "VEC3");
  const normals = NORMAL === undefined ? undefined : data.accessor(NORMAL, "VEC3");
  const uvs = TEXCOORD === undefined ? undefined : data.accessor(TEXCOORD, "VEC2");
  const corners = cornersOf(data, primitive);
  const added = new Map<number, number>();

  function addVertex(vertex: number, position: Vector, flat: Vector): number {
    const stated = normals && transformNormal(transform, normals.at(vertex));
    const isUsable = stated !== undefined && dot(stated, stated) > 0;
    const index = surface.positions.length / 3;
    surface.positions.push(...position);
    surface.normals.push(...unit(isUsable ? stated : flat));
    surface.uvs.push(...place(uvs ? uvs.at(vertex) : [0, 0]));
    // Without a normal a vertex is shaded flat, so each triangle needs its own.
    if (isUsable) added.set(vertex, index);
    return index;
  }

  for (let i = 0, count = triangleCount(data, primitive); i < count; i++) {
    const vertices = cornersOfTriangle(primitive.mode, i).map((corner) => corners.at(corner)[0]);
    if (mirrors(transform)) vertices.reverse();
    const points = vertices.map((vertex) => transformPoint(transform, positions.at(vertex)));
    const [a, b, c] = points;
    if (coincide(a, b) || coincide(b, c) || coincide(c, a)) continue;
    const flat = cross(subtract(b, a), subtract(c, a));
    vertices.forEach((vertex, k) => surface.indices.push(added.get(vertex) ?? addVertex(vertex, points[k], flat)));
  }
}

function cornersOf(data: GltfData, { indices, attributes }: GltfPrimitive): Accessor {
  if (indices !== undefined) return data.accessor(indices, "SCALAR");
  return { count: data.accessor(attributes.POSITION, "VEC3").count, at: (i) => [i] };
}

function cornersOfTriangle(mode: number, i: number): number[] {
  if (mode === TRIANGLES) return [3 * i, 3 * i + 1, 3 * i + 2];
  if (mode === FAN) return [0, i + 1, i + 2];
  return i % 2 === 0 ? [i, i + 1, i + 2] : [i, i + 2, i + 1];
}

/** As a mesh will hold them, in float32. */
function coincide(a: Vector, b: Vector): boolean {
  return a.every((value, axis) => Math.fround(value) === Math.fround(b[axis]));
}
