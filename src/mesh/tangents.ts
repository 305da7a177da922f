import { cross, unit } from "../geometry/vector3.js";
import type { Mesh, MeshGroup } from "./types.js";

/** What is left of a unit vector that leans on the normal by more than this is mostly rounding. */
const LEAST_LENGTH = 1e-3;

/**
 * The tangents of one group's vertices as glTF defines them, four numbers each: the unit direction in which u grows,
 * and the sign that makes normal × tangent point to the top of the image, which is where v falls.
 */
export function tangentsOf(mesh: Mesh, group: MeshGroup): Float32Array {
  const { normals } = mesh;
  const sums = sumOverTriangles(mesh, group);
  const tangents = new Float32Array(4 * group.vertexCount);
  for (let i = 0; i < group.vertexCount; i++) {
    const at = 3 * (group.firstVertex + i);
    const nx = normals[at];
    const ny = normals[at + 1];
    const nz = normals[at + 2];
    const lean = sums[4 * i] * nx + sums[4 * i + 1] * ny + sums[4 * i + 2] * nz;
    const x = sums[4 * i] - lean * nx;
    const y = sums[4 * i + 1] - lean * ny;
    const z = sums[4 * i + 2] - lean * nz;
    const length = Math.sqrt(x * x + y * y + z * z);
    if (length > LEAST_LENGTH) {
      tangents[4 * i] = x / length;
      tangents[4 * i + 1] = y / length;
      tangents[4 * i + 2] = z / length;
    } else {
      // The UVs have no area here, so any direction in the surface will do.
      tangents.set(unit(cross(Math.abs(ny) < Math.SQRT1_2 ? [0, 1, 0] : [0, 0, -1], [nx, ny, nz])), 4 * i);
    }
    tangents[4 * i + 3] = sums[4 * i + 3] < 0 ? -1 : 1;
  }
  return tangents;
}

/** For each vertex, the mean tangent and sign of its triangles. Weighting by area keeps slivers from having a say. */
function sumOverTriangles({ positions, uvs, indices }: Mesh, group: MeshGroup): Float64Array {
  const sums = new Float64Array(4 * group.vertexCount);
  const weights = new Float64Array(group.vertexCount);
  for (let i = group.start; i < group.start + group.count; i += 3) {
    const a = indices[i];
    const b = indices[i + 1];
    const c = indices[i + 2];
    const downToB = uvs[2 * b + 1] - uvs[2 * a + 1];
    const downToC = uvs[2 * c + 1] - uvs[2 * a + 1];
    // Since v runs down, an image that is not mirrored gives a counter-clockwise triangle a negative area.
    const area = (uvs[2 * b] - uvs[2 * a]) * downToC - (uvs[2 * c] - uvs[2 * a]) * downToB;
    const sign = Math.sign(area);
    const x =
      sign * ((positions[3 * b] - positions[3 * a]) * downToC - (positions[3 * c] - positions[3 * a]) * downToB);
    const y =
      sign *
      ((positions[3 * b + 1] - positions[3 * a + 1]) * downToC -
        (positions[3 * c + 1] - positions[3 * a + 1]) * downToB);
    const z =
      sign *
      ((positions[3 * b + 2] - positions[3 * a + 2]) * downToC -
        (positions[3 * c + 2] - positions[3 * a + 2]) * downToB);
    const weight = Math.sqrt(x * x + y * y + z * z);
    for (let corner = i; corner < i + 3; corner++) {
      const vertex = indices[corner] - group.firstVertex;
      sums[4 * vertex] += x;
      sums[4 * vertex + 1] += y;
      sums[4 * vertex + 2] += z;
      sums[4 * vertex + 3] -= area;
      weights[vertex] += weight;
    }
  }
  for (let i = 0; i < sums.length; i++) sums[i] /= weights[i >> 2] || 1;
  return sums;
}
