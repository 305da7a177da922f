import { range } from "../../geometry/lists.js";
import { addScaled, cross, dot, subtract, unit, type Vector } from "../../geometry/vector3.js";
import { planPoint, vertexAt } from "../../geometry/vertices.js";
import { type Axes, toAxes } from "../plan/axes.js";
import { type Seam, seamsOf } from "../shell/seams.js";
import { addFace, emptyShell, opposite, type Shell } from "../shell/shell.js";
import { ANGLE_ROUNDOFF, WELD_DISTANCE } from "../tolerances.js";
import type { SolidFace } from "../types.js";

/** Where a volume ends at one wall: the wall itself, its gable and the ends of the overhangs. */
export interface EndSection {
  shell: Shell;
  faces: SolidFace[];
  /** The sides round those faces. */
  outline: Seam[];
  /** For each of their vertices, where it goes for each metre that the end is pushed outward. */
  directions: Map<number, Vector>;
}

/** A corner that would move this many times as fast as the end is on a face that hardly runs up to the end at all. */
const MAX_SPEED = 4;

/** The end at a wall of some length that runs to the left from the axes' origin. `back` points out of the volume. */
export function endSectionOf(shell: Shell, axes: Axes, length: number): EndSection {
  const outward: Vector = [...axes.back, 0];
  const isOfEnd = shell.faces.map(({ loops, normal }) => {
    if (dot(normal, outward) < 1 - ANGLE_ROUNDOFF) return false;
    const corners = loops[0].map((vertex) => toAxes(axes, planPoint(shell.vertices, vertex)));
    const [least, most] = range(corners, ([right]) => right);
    const isInPlane = corners.every(([, depth]) => Math.abs(depth) < 2 * WELD_DISTANCE);
    return isInPlane && most > -length - WELD_DISTANCE && least < WELD_DISTANCE;
  });
  const faces = shell.faces.filter((_, face) => isOfEnd[face]);
  const outline = seamsOf(shell).filter(({ face, across }) => isOfEnd[face] && !isOfEnd[across]);

  // A corner follows the line in which its two neighbours meet, so that each of them goes on in its own plane.
  const arriving = new Map(outline.map(({ to, across }) => [to, shell.faces[across].normal]));
  const followed = outline.map(({ from, across }) =>
    alongBoth(arriving.get(from)!, shell.faces[across].normal, outward),
  );
  const directions = new Map(faces.flatMap(({ loops }) => loops.flat()).map((vertex) => [vertex, outward]));
  if (followed.every((direction) => Math.hypot(...direction) < MAX_SPEED)) {
    outline.forEach(({ from }, i) => directions.set(from, followed[i]));
  }
  return { shell, faces, outline, directions };
}

/** The direction that lies in two planes and advances by 1 outward. If they are one plane, the most nearly outward. */
function alongBoth(a: Vector, b: Vector, outward: Vector): Vector {
  const line = cross(a, b);
  const direction = Math.hypot(...line) > ANGLE_ROUNDOFF ? line : addScaled(outward, a, -dot(outward, a));
  return addScaled([0, 0, 0], direction, 1 / dot(direction, outward));
}

/** The closed shell that an end sweeps out as it is pushed outward. Each side takes the label of the face that it continues. */
export function sweptEnd({ shell: volume, faces, outline, directions }: EndSection, distance: number): Shell {
  const shell = emptyShell();
  const near = new Map<number, number>();
  for (const [vertex, direction] of directions) {
    const start = vertexAt(volume.vertices, vertex);
    near.set(vertex, shell.vertices.push(...start, ...addScaled(start, direction, distance)) / 3 - 2);
  }
  for (const face of faces) {
    const loops = face.loops.map((loop) => loop.map((vertex) => near.get(vertex)!));
    addFace(
      shell,
      loops.map((loop) => loop.map((vertex) => vertex + 1)),
      face,
    );
    addFace(
      shell,
      loops.map((loop) => loop.toReversed()),
      { ...face, normal: opposite(face.normal) },
    );
  }
  for (const { from, to, across } of outline) {
    const [a, b] = [near.get(from)!, near.get(to)!];
    const side = subtract(vertexAt(shell.vertices, b), vertexAt(shell.vertices, a));
    const normal = unit(cross(side, directions.get(from)!));
    addFace(shell, [[a, b, b + 1, a + 1]], { ...volume.faces[across], normal });
  }
  return shell;
}
