// Judges a facade from its solid and its openings' outlines alone, with rays and sampled points.
import { addScaled, cross, dot, subtract, unit } from "../../src/geometry/vector3.js";
import { vertexAt } from "../../src/geometry/vertices.js";
import { firstHit, holds } from "../../src/roof/shell/ray.js";

const axesOf = (normal) => {
  const right = unit([-normal[1], normal[0], 0]);
  return [right, cross(normal, right)];
};

const boundsOf = (points, normal) =>
  axesOf(normal).map((axis) => {
    const along = points.map((point) => dot(subtract(point, [0, 0, 0]), axis));
    return [Math.min(...along), Math.max(...along)];
  });

/** Each corner, the middle of each side, and the middle. */
function samplesOf(outline) {
  const middle = outline.reduce((sum, point) => addScaled(sum, point, 1 / outline.length), [0, 0, 0]);
  const sides = outline.map((point, i) => addScaled(point, subtract(outline[(i + 1) % outline.length], point), 0.5));
  return [middle, ...outline, ...sides];
}

/** What is wrong with the first opening that is cut, blocked or overlaps another. */
export function faultOf({ solid: { vertices, faces }, openings }): string | undefined {
  const bounds = openings.map(({ outline, face }) => boundsOf(outline, faces[face].normal));
  for (const [i, { outline, face: index, isOnCurve, kind }] of openings.entries()) {
    const face = faces[index];
    const name = `the ${kind} at ${outline[0].map((x) => x.toFixed(2))}`;
    const others = faces.filter((other) => other !== face);
    for (const point of samplesOf(outline)) {
      if (!isOnCurve && !holds(vertices, face, point)) return `${name} leaves its wall`;
      const before = firstHit(vertices, others, addScaled(point, face.normal, 0.003), face.normal);
      if (before && before.distance < 0.04) return `${name} is blocked by a ${before.face.role}`;
      const inward = subtract([0, 0, 0], face.normal);
      const behind = firstHit(
        vertices,
        isOnCurve ? faces : others,
        addScaled(point, inward, isOnCurve ? -0.003 : 0.003),
        inward,
      );
      if (isOnCurve && !(behind?.face.role === "wall" && behind.distance < 0.32))
        return `${name} has no wall behind it`;
      if (!isOnCurve && behind && behind.distance < 0.1) return `${name} breaks through a ${behind.face.role}`;
    }
    const isInside = (vertex) =>
      boundsOf([vertexAt(vertices, vertex)], face.normal).every(
        ([at], axis) => at > bounds[i][axis][0] && at < bounds[i][axis][1],
      );
    if (!isOnCurve && face.loops.flat().some(isInside)) return `${name} has a corner of its wall in it`;
    for (let j = 0; j < i; j++) {
      const other = faces[openings[j].face];
      const isInPlane =
        dot(other.normal, face.normal) > 0.999 &&
        Math.abs(dot(subtract(openings[j].outline[0], outline[0]), face.normal)) < 0.1;
      const theirs = isInPlane && boundsOf(openings[j].outline, face.normal);
      if (
        theirs &&
        [0, 1].every((axis) => theirs[axis][0] < bounds[i][axis][1] && bounds[i][axis][0] < theirs[axis][1])
      )
        return `${name} overlaps another`;
    }
  }
  return undefined;
}

/** Whether some outer wall has 1.4 by 2.1 m at the ground, with a metre of air before it and of building behind it. */
export function hasFreeWall({ vertices, faces }, isCut: (partIndex: number) => boolean = () => false): boolean {
  return faces.some((face) => {
    if (face.role !== "wall" || face.part !== "body" || Math.abs(face.normal[2]) > 1e-6 || isCut(face.partIndex))
      return false;
    const corners = face.loops[0].map((vertex) => vertexAt(vertices, vertex));
    const [right] = axesOf(face.normal);
    const [[first, last]] = boundsOf(corners, face.normal);
    const start = addScaled([corners[0][0], corners[0][1], 0], right, first - dot(corners[0], right));
    const isOpen = (along, up) => {
      const point = addScaled(addScaled(start, right, along), [0, 0, 1], up);
      const isFar = (way) => !(firstHit(vertices, faces, addScaled(point, way, 0.003), way)?.distance < 1);
      return holds(vertices, face, point) && isFar(face.normal) && isFar(subtract([0, 0, 0], face.normal));
    };
    for (let along = 0.01; along + 1.4 < last - first; along += 0.5) {
      if ([0, 0.35, 0.7, 1.05, 1.4].every((step) => [0.02, 0.7, 1.4, 2.1].every((up) => isOpen(along + step, up))))
        return true;
    }
    return false;
  });
}

/** What is wrong with a mesh's numbers, or with its closure once equal positions are joined. It is quick on large meshes. */
export function meshFaultOf({ positions, normals, uvs, indices }): string | undefined {
  if (![positions, normals, uvs].every((values) => values.every(Number.isFinite))) return "a number is not finite";
  for (let i = 0; i < normals.length; i += 3) {
    if (Math.abs(Math.hypot(normals[i], normals[i + 1], normals[i + 2]) - 1) > 1e-4)
      return "a normal is not of unit length";
  }
  const numbers = new Map<string, number>();
  const welded = Array.from({ length: positions.length / 3 }, (_, i) => {
    const key = `${positions[3 * i]} ${positions[3 * i + 1]} ${positions[3 * i + 2]}`;
    if (!numbers.has(key)) numbers.set(key, numbers.size);
    return numbers.get(key);
  });
  const balance = new Map<number, number>();
  for (let i = 0; i < indices.length; i++) {
    const [from, to] = [welded[indices[i]], welded[indices[i % 3 === 2 ? i - 2 : i + 1]]];
    if (from === to) return "a triangle has two equal corners";
    const side = Math.min(from, to) * numbers.size + Math.max(from, to);
    balance.set(side, (balance.get(side) ?? 0) + Math.sign(to - from));
  }
  return [...balance.values()].some((sum) => sum !== 0) ? "it is open" : undefined;
}
