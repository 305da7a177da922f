import { cross, dot, unit, type Vector } from "../geometry/vector3.js";
import { between } from "../geometry/vertices.js";
import { type Chart, chartsOf, measureChart } from "./charts.js";
import type { Mesh } from "./types.js";

/** In metres. Fine enough for the soft shadows that lightmaps hold. */
const FINEST_TEXEL = 0.1;
/** Texels grow where the charts would fill more than a square of this side. With their gaps they then fit in 4,096. */
const MOST_TEXELS_ACROSS = 2048;
/** In texels. Bilinear filtering reads one beyond the edge of each chart. */
const GAP = 2;
/** A chart that fills this share of its box is not worth turning. */
const WELL_FILLED = 0.8;

export interface Lightmap {
  /** For each vertex, from 0 to 1. */
  uvs: Float32Array;
  /** The side of the smallest image, a power of two, in which all charts are two texels apart. */
  size: number;
}

/** A chart's bounding rectangle in its own plane, in metres, lying on its longer side. */
interface Box {
  chart: Chart;
  across: Vector;
  down: Vector;
  left: number;
  top: number;
  width: number;
  height: number;
}

/** A second set of UVs in which no two triangles overlap, and the mesh that they fit, which may have more vertices. */
export function withLightmap(given: Mesh): { mesh: Mesh; lightmap: Lightmap } {
  const { mesh, charts } = chartsOf(given);
  const boxes = charts.map((chart) => smallestBox(mesh, chart)).sort((a, b) => b.height - a.height);
  const area = boxes.reduce((sum, { width, height }) => sum + width * height, 0);
  const texel = Math.max(FINEST_TEXEL, Math.sqrt(area) / MOST_TEXELS_ACROSS);
  // A baker can miss a chart that is narrower than a texel, so such a one is stretched.
  const texels = (metres: number): number => Math.max(1, metres / texel);
  const { corners, side } = packOnShelves(
    boxes.map(({ width }) => texels(width) + GAP),
    boxes.map(({ height }) => texels(height) + GAP),
  );

  const uvs = new Float32Array(mesh.uvs.length);
  boxes.forEach(({ chart, across, down, left, top, width, height }, i) => {
    const scaleU = width > 0 ? texels(width) / width : 0;
    const scaleV = height > 0 ? texels(height) / height : 0;
    for (const triangle of chart) {
      for (let corner = triangle; corner < triangle + 3; corner++) {
        const vertex = mesh.indices[corner];
        uvs[2 * vertex] = (corners[2 * i] + GAP / 2 + (along(mesh, vertex, across) - left) * scaleU) / side;
        uvs[2 * vertex + 1] = (corners[2 * i + 1] + GAP / 2 + (along(mesh, vertex, down) - top) * scaleV) / side;
      }
    }
  });
  return { mesh, lightmap: { uvs, size: 2 ** Math.ceil(Math.log2(side)) } };
}

function along({ positions }: Mesh, vertex: number, [x, y, z]: Vector): number {
  return positions[3 * vertex] * x + positions[3 * vertex + 1] * y + positions[3 * vertex + 2] * z;
}

/** Tries the level direction, which suits walls and roofs, and the sides of one triangle, which suit a slanting beam. */
function smallestBox(mesh: Mesh, chart: Chart): Box {
  const { normal, area } = measureChart(mesh, chart);
  const { positions, indices } = mesh;
  let smallest = boxAround(
    mesh,
    chart,
    normal,
    unit(cross(Math.abs(normal[1]) < 0.99 ? [0, 1, 0] : [0, 0, 1], normal)),
  );
  for (let k = 0; k < 3 && area < WELL_FILLED * smallest.width * smallest.height; k++) {
    const across = cross(normal, between(positions, indices[chart[0] + k], indices[chart[0] + ((k + 1) % 3)]));
    if (dot(across, across) === 0) continue;
    const box = boxAround(mesh, chart, normal, unit(across));
    if (box.width * box.height < smallest.width * smallest.height) smallest = box;
  }
  return smallest.width >= smallest.height ? smallest : boxAround(mesh, chart, normal, smallest.down);
}

function boxAround(mesh: Mesh, chart: Chart, normal: Vector, across: Vector): Box {
  const down = cross(across, normal);
  let left = Infinity;
  let right = -Infinity;
  let top = Infinity;
  let bottom = -Infinity;
  for (const triangle of chart) {
    for (let corner = triangle; corner < triangle + 3; corner++) {
      const u = along(mesh, mesh.indices[corner], across);
      const v = along(mesh, mesh.indices[corner], down);
      left = Math.min(left, u);
      right = Math.max(right, u);
      top = Math.min(top, v);
      bottom = Math.max(bottom, v);
    }
  }
  return { chart, across, down, left, top, width: right - left, height: bottom - top };
}

/** Lays rectangles in rows, the tallest first, in a square that is widened until the rows fit. */
function packOnShelves(widths: number[], heights: number[]): { corners: Float64Array; side: number } {
  const corners = new Float64Array(2 * widths.length);
  const area = widths.reduce((sum, width, i) => sum + width * heights[i], 0);
  for (let side = widths.reduce((most, width) => Math.max(most, width), Math.sqrt(area)); ; side *= 1.03) {
    let [x, y, bottom] = [0, 0, 0];
    for (let i = 0; i < widths.length; i++) {
      if (x + widths[i] > side) [x, y] = [0, bottom];
      corners[2 * i] = x;
      corners[2 * i + 1] = y;
      x += widths[i];
      bottom = Math.max(bottom, y + heights[i]);
    }
    if (bottom <= side) return { corners, side };
  }
}
