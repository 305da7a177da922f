import { centreOf } from "../../../geometry/extent.js";
import type { Point } from "../../../geometry/ring.js";
import { unit } from "../../../geometry/vector3.js";
import { MeshAssembler } from "../../../mesh/assemble.js";
import type { Mesh, MeshMaterial } from "../../../mesh/types.js";
import type { Terrain } from "../../../site/terrain/terrain.js";
import { ReadError } from "../error.js";
import { TERRAIN_LIMITS } from "./limits.js";

const GROUND_MATERIAL: MeshMaterial = { role: "floor", texture: "none", colour: "#8c9a6c" };

/** In metres. Buildings stand on the smooth surface between the cells of a coarse grid, which its own cells would miss. */
const COARSEST = 2;

export function checkTriangles(most: number): void {
  const { least, most: limit } = TERRAIN_LIMITS.triangles;
  if (Number.isInteger(most) && most >= least && most <= limit) return;
  throw new ReadError(
    "invalid-option",
    `the ground's triangles must be a whole number from ${least} to ${limit}, not ${most}`,
  );
}

/** An open surface of equal rectangles, as fine as the terrain or as `most` triangles allow. Undefined if it is empty. */
export function groundMeshOf(terrain: Terrain, most: number = TERRAIN_LIMITS.triangles.usual): Mesh | undefined {
  const [west, south, east, north] = terrain.extent;
  const [width, depth, squares] = [east - west, north - south, Math.floor(most / 2)];
  const side = Math.max(Math.min(terrain.cellSize, COARSEST), Math.sqrt((width * depth) / squares));
  const columns = Math.min(squares, Math.max(1, Math.floor(width / side)));
  const rows = Math.max(1, Math.min(Math.round(depth / side), Math.floor(squares / columns)));
  const [across, along] = [width / columns, depth / rows];
  const pointAt = (i: number): Point => [
    west + (i % (columns + 1)) * across,
    south + Math.floor(i / (columns + 1)) * along,
  ];
  const heights = Float64Array.from({ length: (columns + 1) * (rows + 1) }, (_, i) => terrain.heightAt(pointAt(i)));
  const level = heights.find((height) => !Number.isNaN(height)) ?? 0;
  const [x, y] = centreOf(terrain.extent).map(Math.round);

  const assembler = new MeshAssembler("Ground", [x, Math.round(level), 0 - y], heights.length, 2 * columns * rows);
  const { positions, normals, uvs, origin } = assembler.mesh;
  const numbers = new Int32Array(heights.length).fill(-1);
  const slopeAt = (i: number, step: Point): number => {
    const [px, py] = pointAt(i);
    const [before, after] = [-1, 1].map((sign) => terrain.heightAt([px + sign * step[0], py + sign * step[1]]));
    return ((after - before) / 2 || after - heights[i] || heights[i] - before || 0) / (step[0] + step[1]);
  };
  const vertexOf = (i: number): number => {
    if (numbers[i] >= 0) return numbers[i];
    const [[px, py], vertex] = [pointAt(i), assembler.vertex++];
    positions.set([px - x, heights[i] - origin[1], y - py], 3 * vertex);
    normals.set(unit([-slopeAt(i, [across, 0]), 1, slopeAt(i, [0, along])]), 3 * vertex);
    uvs.set([px - x, y - py], 2 * vertex);
    return (numbers[i] = vertex);
  };
  for (let square = 0; square < columns * rows; square++) {
    const i = square + Math.floor(square / columns);
    for (const corners of [
      [i, i + 1, i + columns + 2],
      [i, i + columns + 2, i + columns + 1],
    ]) {
      if (corners.some((corner) => Number.isNaN(heights[corner]))) continue;
      assembler.addTriangle(vertexOf(corners[0]), vertexOf(corners[1]), vertexOf(corners[2]), 0);
    }
  }
  assembler.endGroup(GROUND_MATERIAL);
  return assembler.mesh.groups.length > 0 ? assembler.finish() : undefined;
}
