import { expect, test } from "vitest";
import { buildMesh, STYLE_NAMES } from "../../src/index.js";
import { albedoOf } from "../../src/mesh/materials.js";
import { rectangle } from "../plans/buildings.js";

const SIDE = 240;
const METRES = 20;

/** The albedo at each pixel of a view from the south-west and a little above, or nothing for the sky. */
function pictureOf({ positions, indices, groups }) {
  const [depths, pixels] = [new Float64Array(SIDE * SIDE).fill(-Infinity), new Array(SIDE * SIDE)];
  const seen = (vertex) => {
    const [x, y, z] = positions.subarray(3 * vertex, 3 * vertex + 3);
    const [across, out] = [0.8 * x + 0.6 * z, 0.8 * z - 0.6 * x];
    return [(across / METRES + 0.5) * SIDE, ((0.96 * y - 0.28 * out) / METRES + 0.15) * SIDE, 0.96 * out + 0.28 * y];
  };
  for (const { material, start, count } of groups) {
    const albedo = albedoOf(material);
    for (let i = start; i < start + count; i += 3) {
      const corners = [0, 1, 2].map((k) => seen(indices[i + k]));
      const [xs, ys] = [0, 1].map((axis) => corners.map((corner) => corner[axis]));
      const weight = (k, x, y) =>
        (xs[(k + 1) % 3] - x) * (ys[(k + 2) % 3] - y) - (ys[(k + 1) % 3] - y) * (xs[(k + 2) % 3] - x);
      const area = weight(0, xs[0], ys[0]);
      for (let y = Math.ceil(Math.min(...ys)); area > 0 && y <= Math.max(...ys); y++) {
        for (let x = Math.ceil(Math.min(...xs)); x <= Math.max(...xs); x++) {
          const shares = [0, 1, 2].map((k) => weight(k, x, y) / area);
          const depth = shares.reduce((sum, share, k) => sum + share * corners[k][2], 0);
          if (Math.min(...shares) >= 0 && depth > depths[y * SIDE + x])
            [depths[y * SIDE + x], pixels[y * SIDE + x]] = [depth, albedo];
        }
      }
    }
  }
  const covered = pixels.filter(Boolean);
  // In steps of 8-bit colour.
  const colour = [0, 1, 2].map(
    (channel) => 255 * (covered.reduce((sum, albedo) => sum + albedo[channel], 0) / covered.length) ** (1 / 2.2),
  );
  return { covered: Array.from(pixels, Boolean), colour };
}

test.each(STYLE_NAMES)(
  "a %s house keeps to its triangles, and has one silhouette and colour at all levels",
  (style) => {
    const meshes = ["high", "medium", "low"].map((detail) =>
      buildMesh({ footprint: [rectangle(10, 8)], storeys: 2, style }, { detail }),
    );
    [8000, 1000, 100].forEach((most, level) => expect(meshes[level].indices.length / 3).toBeLessThanOrEqual(most));
    const [high, ...coarser] = meshes.map(pictureOf);
    for (const { covered, colour } of coarser) {
      const count = (isMeant) => covered.filter((own, i) => isMeant(own, high.covered[i])).length;
      const difference = Math.max(...colour.map((value, channel) => Math.abs(value - high.colour[channel])));
      expect(count((a, b) => a && b) / count((a, b) => a || b)).toBeGreaterThan(0.96);
      expect(difference).toBeLessThan(12);
    }
  },
);
