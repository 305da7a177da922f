import type { Mesh, MeshMaterial } from "../../src/mesh/types.js";

/** A row of upright squares of one metre, facing +Z, one for each material. */
export function panels(materials: MeshMaterial[]): Mesh {
  const corners = materials.flatMap((_, i) => [
    [i, 0],
    [i + 1, 0],
    [i + 1, 1],
    [i, 1],
  ]);
  return {
    name: "panels",
    origin: [0, 0, 0],
    positions: Float32Array.from(corners.flatMap(([x, y]) => [x, y, 0])),
    normals: Float32Array.from(corners.flatMap(() => [0, 0, 1])),
    uvs: Float32Array.from(corners.flatMap(([x, y]) => [x, -y])),
    indices: Uint32Array.from(materials.flatMap((_, i) => [0, 1, 2, 0, 2, 3].map((corner) => 4 * i + corner))),
    groups: materials.map((material, i) => ({ material, start: 6 * i, count: 6, firstVertex: 4 * i, vertexCount: 4 })),
    sources: new Uint32Array(2 * materials.length),
    warnings: [],
  };
}
