import type { Vector } from "../geometry/vector3.js";
import type { Mesh, MeshMaterial } from "./types.js";

/** Fills the arrays of a mesh, one group after another. */
export class MeshAssembler {
  readonly mesh: Mesh;
  /** The next vertex to be written. Callers write its position, normal and UV, and step on. */
  vertex = 0;
  private index = 0;

  constructor(name: string, origin: Vector, vertices: number, triangles: number) {
    // One allocation for all five arrays: for a house, allocating costs more than filling.
    const buffer = new ArrayBuffer(4 * (8 * vertices + 4 * triangles));
    this.mesh = {
      name,
      origin,
      positions: new Float32Array(buffer, 0, 3 * vertices),
      normals: new Float32Array(buffer, 12 * vertices, 3 * vertices),
      uvs: new Float32Array(buffer, 24 * vertices, 2 * vertices),
      indices: new Uint32Array(buffer, 32 * vertices, 3 * triangles),
      groups: [],
      sources: new Uint32Array(buffer, 32 * vertices + 12 * triangles, triangles),
      warnings: [],
    };
  }

  /**
   * Leaves the triangle out if float32 has merged two of its corners. Its other two sides then cancel each other, so
   * the mesh stays closed.
   */
  addTriangle(a: number, b: number, c: number, source: number): void {
    if (this.coincide(a, b) || this.coincide(b, c) || this.coincide(c, a)) return;
    const { indices, sources } = this.mesh;
    sources[this.index / 3] = source;
    indices[this.index++] = a;
    indices[this.index++] = b;
    indices[this.index++] = c;
  }

  /** Adds triangles whose corners are known to stay apart in float32. `first` is added to each index. */
  addTriangles(corners: readonly number[], first: number, source: number): void {
    const { indices, sources } = this.mesh;
    const start = this.index;
    for (let i = 0; i < corners.length; i++) indices[start + i] = first + corners[i];
    this.index += corners.length;
    sources.fill(source, start / 3, this.index / 3);
  }

  /** Makes a group of what was added since the last one. */
  endGroup(material: MeshMaterial): void {
    const last = this.mesh.groups.at(-1);
    const start = last ? last.start + last.count : 0;
    const firstVertex = last ? last.firstVertex + last.vertexCount : 0;
    const count = this.index - start;
    if (count > 0)
      this.mesh.groups.push({ material, start, count, firstVertex, vertexCount: this.vertex - firstVertex });
    else this.vertex = firstVertex;
  }

  finish(): Mesh {
    const { mesh, vertex, index } = this;
    if (index === mesh.indices.length && 3 * vertex === mesh.positions.length) return mesh;
    return {
      ...mesh,
      positions: mesh.positions.subarray(0, 3 * vertex),
      normals: mesh.normals.subarray(0, 3 * vertex),
      uvs: mesh.uvs.subarray(0, 2 * vertex),
      indices: mesh.indices.subarray(0, index),
      sources: mesh.sources.subarray(0, index / 3),
    };
  }

  private coincide(a: number, b: number): boolean {
    const p = this.mesh.positions;
    return p[3 * a] === p[3 * b] && p[3 * a + 1] === p[3 * b + 1] && p[3 * a + 2] === p[3 * b + 2];
  }
}
