import { DisjointSets } from "../geometry/disjoint-sets.js";
import { cross, dot, type Vector } from "../geometry/vector3.js";
import { between } from "../geometry/vertices.js";
import { MeshAssembler } from "./assemble.js";
import type { Mesh, MeshGroup } from "./types.js";

/** In metres. Corners this near to a plane lie in it: far more than float32 loses, and far less than a texel. */
const FLATNESS = 2e-3;

/** Triangles that lie side by side in one plane, each given by its place in the mesh's `indices`. */
export type Chart = number[];

/** Twice a triangle's area, along its normal. */
function areaOf({ positions, indices }: Mesh, triangle: number): Vector {
  const first = indices[triangle];
  return cross(between(positions, first, indices[triangle + 1]), between(positions, first, indices[triangle + 2]));
}

/** The chart's plane, and its area. */
export function measureChart(mesh: Mesh, chart: Chart): { normal: Vector; area: number } {
  let [x, y, z] = [0, 0, 0];
  for (const triangle of chart) {
    const area = areaOf(mesh, triangle);
    x += area[0];
    y += area[1];
    z += area[2];
  }
  const length = Math.sqrt(x * x + y * y + z * z);
  return { normal: length > 0 ? [x / length, y / length, z / length] : [0, 1, 0], area: length / 2 };
}

/**
 * Cuts a mesh into flat charts that have no vertex in common. Most faces have their own vertices already, and the mesh
 * comes back as it is; one with surfaces that bend, as a user's module may, comes back with more vertices.
 */
export function chartsOf(mesh: Mesh): { mesh: Mesh; charts: Chart[] } {
  const joined = mesh.groups.map((group) => joinedTriangles(mesh, group));
  const flat = joined.map((patches) =>
    patches.flatMap((patch) => (isFlat(mesh, patch) ? [patch] : flatRuns(mesh, patch))),
  );
  const isCut = flat.some((charts, i) => charts.length > joined[i].length);
  return isCut ? withOwnVertices(mesh, flat) : { mesh, charts: flat.flat() };
}

function joinedTriangles({ indices }: Mesh, { start, count, firstVertex, vertexCount }: MeshGroup): Chart[] {
  const sets = new DisjointSets(vertexCount);
  for (let i = start; i < start + count; i += 3) {
    sets.join(indices[i] - firstVertex, indices[i + 1] - firstVertex);
    sets.join(indices[i] - firstVertex, indices[i + 2] - firstVertex);
  }
  const patches: Chart[] = [];
  const patchOf = new Int32Array(vertexCount).fill(-1);
  for (let i = start; i < start + count; i += 3) {
    const set = sets.find(indices[i] - firstVertex);
    if (patchOf[set] < 0) patchOf[set] = patches.push([i]) - 1;
    else patches[patchOf[set]].push(i);
  }
  return patches;
}

function isFlat(mesh: Mesh, patch: Chart): boolean {
  const { normal } = measureChart(mesh, patch);
  return patch.length === 1 || patch.every((triangle) => liesIn(mesh, triangle, normal, mesh.indices[patch[0]]));
}

/** Whether a triangle lies face up in the plane through a vertex. Rounding may turn a sliver over, which does no harm. */
function liesIn(mesh: Mesh, triangle: number, normal: Vector, vertex: number): boolean {
  for (let i = triangle; i < triangle + 3; i++) {
    if (Math.abs(dot(normal, between(mesh.positions, vertex, mesh.indices[i]))) > FLATNESS) return false;
  }
  return dot(normal, areaOf(mesh, triangle)) > -(FLATNESS ** 2);
}

/** The triangles of a flat face nearly always follow each other, each sharing a side with the one before. */
function flatRuns(mesh: Mesh, patch: Chart): Chart[] {
  const cornersOf = (triangle: number): number[] => [0, 1, 2].map((k) => mesh.indices[triangle + k]);
  const runs: Chart[] = [];
  let normal: Vector = [0, 0, 0];
  patch.forEach((triangle, i) => {
    const shared = i === 0 ? [] : cornersOf(patch[i - 1]).filter((vertex) => cornersOf(triangle).includes(vertex));
    if (shared.length === 2 && liesIn(mesh, triangle, normal, shared[0])) runs[runs.length - 1].push(triangle);
    else normal = measureChart(mesh, runs[runs.push([triangle]) - 1]).normal;
  });
  return runs;
}

function withOwnVertices(from: Mesh, chartsByGroup: Chart[][]): { mesh: Mesh; charts: Chart[] } {
  const triangles = from.indices.length / 3;
  const assembler = new MeshAssembler(from.name, from.origin, 3 * triangles, triangles);
  const { positions, normals, uvs } = assembler.mesh;
  const copies = new Int32Array(from.positions.length / 3).fill(-1);
  const charts: Chart[] = [];
  let [chartStart, written] = [0, 0];
  const copyOf = (vertex: number): number => {
    if (copies[vertex] >= chartStart) return copies[vertex];
    const to = (copies[vertex] = assembler.vertex++);
    for (let k = 0; k < 3; k++) positions[3 * to + k] = from.positions[3 * vertex + k];
    for (let k = 0; k < 3; k++) normals[3 * to + k] = from.normals[3 * vertex + k];
    for (let k = 0; k < 2; k++) uvs[2 * to + k] = from.uvs[2 * vertex + k];
    return to;
  };
  from.groups.forEach(({ material }, group) => {
    for (const chart of chartsByGroup[group]) {
      chartStart = assembler.vertex;
      for (const i of chart) {
        assembler.addTriangle(
          copyOf(from.indices[i]),
          copyOf(from.indices[i + 1]),
          copyOf(from.indices[i + 2]),
          from.sources[i / 3],
        );
      }
      charts.push(chart.map(() => 3 * written++));
    }
    assembler.endGroup(material);
  });
  return { mesh: assembler.finish(), charts };
}
