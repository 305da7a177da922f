import { TorusGeometry } from "three";
import { expect, it } from "vitest";
import { type Extent, visitOverlaps } from "../../src/geometry/extent.js";
import { exportDocument, type Mesh } from "../../src/index.js";
import { withLightmap } from "../../src/mesh/lightmap.js";
import { house, inspect } from "../mesh/inspect.js";
import { readGltf } from "./gltf-reader.js";
import { STREET } from "./street.js";

type Corners = [number, number][];

/** How far apart two triangles are along the best of their sides' normals and the axes. Below zero they overlap. */
function separation(a: Corners, b: Corners): number {
  const normals = [a, b].flatMap((corners) =>
    corners.map(([x, y], i) => [y - corners[(i + 1) % 3][1], corners[(i + 1) % 3][0] - x]),
  );
  const gaps = [[1, 0], [0, 1], ...normals].map(([x, y]) => {
    const [p, q] = [a, b].map((corners) => corners.map(([u, v]) => (u * x + v * y) / Math.hypot(x, y)));
    return Math.max(Math.min(...p) - Math.max(...q), Math.min(...q) - Math.max(...p));
  });
  return Math.max(...gaps.filter((gap) => !Number.isNaN(gap)));
}

/** Checks in texels. Triangles of one island may touch, and all others must be two texels apart. */
function expectLightmap(uvs: ArrayLike<number>, indices: ArrayLike<number>, size: number) {
  expect(Array.from(uvs).filter((value) => !(value >= 0 && value <= 1))).toEqual([]);
  const parents = Array.from({ length: uvs.length / 2 }, (_, i) => i);
  const island = (vertex: number): number =>
    parents[vertex] === vertex ? vertex : (parents[vertex] = island(parents[vertex]));
  const triangles = Array.from({ length: indices.length / 3 }, (_, t): Corners => {
    const vertices = [0, 1, 2].map((k) => indices[3 * t + k]);
    for (const vertex of vertices) parents[island(vertex)] = island(vertices[0]);
    return vertices.map((vertex) => [size * uvs[2 * vertex], size * uvs[2 * vertex + 1]]);
  });
  const extents = triangles.map((corners): Extent => {
    const [us, vs] = [0, 1].map((axis) => corners.map((corner) => corner[axis]));
    return [Math.min(...us) - 1, Math.min(...vs) - 1, Math.max(...us) + 1, Math.max(...vs) + 1];
  });
  const faults: string[] = [];
  visitOverlaps(extents, (i, j) => {
    const least = island(indices[3 * i]) === island(indices[3 * j]) ? 0 : 2;
    const gap = separation(triangles[i], triangles[j]);
    if (gap < least - 0.02) faults.push(`${i} and ${j} are ${gap} apart`);
    return false;
  });
  expect(faults.slice(0, 5)).toEqual([]);
  const areas = triangles.map(
    ([a, b, c]) => Math.abs((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2,
  );
  expect(areas.reduce((sum, area) => sum + area) / size ** 2).toBeGreaterThan(0.02);
}

it.each([{}, { merge: true, compress: true }])("every drawn mesh has lightmap UVs with %j", async (options) => {
  const buildings = [...STREET.buildings.slice(1, 3), house({ roof: { shape: "onion" } })];
  const [{ data }] = await exportDocument({ buildings }, { target: "unity", ...options });
  const drawn = (await readGltf(data)).listMeshes().filter((mesh) => !mesh.getName().endsWith("_collider"));
  expect(drawn.length).toBeGreaterThan(3);
  for (const mesh of drawn) {
    const [uvs, indices]: number[][] = [[], []];
    for (const primitive of mesh.listPrimitives()) {
      for (const index of primitive.getIndices()!.getArray()!) indices.push(index + uvs.length / 2);
      for (const value of primitive.getAttribute("TEXCOORD_1")!.getArray()!) uvs.push(value);
    }
    expectLightmap(uvs, indices, mesh.getExtras().lightmapSize as number);
  }
});

it("cuts a smooth surface into flat charts, and keeps its triangles", () => {
  const { attributes, index } = new TorusGeometry(1, 0.3, 8, 12);
  const { count } = index!;
  const material = { role: "frame", texture: "none", colour: "#ffffff" } as const;
  const torus: Mesh = {
    name: "Torus",
    origin: [0, 0, 0],
    positions: attributes.position.array as Float32Array,
    normals: attributes.normal.array as Float32Array,
    uvs: attributes.uv.array as Float32Array,
    indices: Uint32Array.from(index!.array),
    groups: [{ material, start: 0, count, firstVertex: 0, vertexCount: attributes.position.count }],
    sources: new Uint32Array(count / 3),
    warnings: [],
  };
  const { mesh, lightmap } = withLightmap(torus);
  expectLightmap(lightmap.uvs, mesh.indices, lightmap.size);
  expect(inspect(mesh).triangles).toEqual(inspect(torus).triangles);
  expect(mesh.positions.length / 3).toBe(4 * 8 * 12);
});
