import { findParents } from "../../geometry/parents.js";
import { encloses, type Point, signedArea } from "../../geometry/ring.js";

/**
 * Sorts the loops on the plane of an edge with direction (dx, dy) into regions: an outline, then its holes. A loop whose
 * area is `negligible` has no sign to go by, and is kept as a hole so that it never makes a region of its own.
 */
export function groupLoops(
  loops: number[][],
  vertices: Float64Array,
  [dx, dy]: Point,
  negligible: number,
): number[][][] {
  const origin = 3 * loops[0][0];
  const flatten = (vertex: number): Point => [
    (vertices[3 * vertex] - vertices[origin]) * dx + (vertices[3 * vertex + 1] - vertices[origin + 1]) * dy,
    vertices[3 * vertex + 2],
  ];
  const shapes = loops
    .map((loop) => {
      const ring = loop.map(flatten);
      return { loops: [loop], ring, area: signedArea(ring) };
    })
    .sort((p, q) => q.area - p.area);
  const outlines = shapes.filter((shape, i) => i === 0 || shape.area > negligible);
  const parents = findParents(
    shapes.map(({ area }, i) => (i < outlines.length ? area : 0)),
    (i) => (i < outlines.length || outlines.length === 1 ? [] : [...outlines.keys()]),
    (outline, hole) => {
      // A hole's corners may touch its outline, so the test is from the middle of a side.
      const [[x0, y0], [x1, y1]] = shapes[hole].ring;
      return encloses(shapes[outline].ring, [(x0 + x1) / 2, (y0 + y1) / 2]);
    },
  );
  for (let i = outlines.length; i < shapes.length; i++)
    outlines[Math.max(0, parents[i])].loops.push(shapes[i].loops[0]);
  return outlines.map((outline) => outline.loops);
}
