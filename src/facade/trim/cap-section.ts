import { addScaled, cross, dot, unit, type Vector } from "../../geometry/vector3.js";
import { between } from "../../geometry/vertices.js";
import type { RoofLine, Solid } from "../../roof/types.js";

/** How far a cap reaches down each slope, and how far it stands off it, in metres. */
const WING = 0.15;
const RISE = 0.07;
const SHORTEST_LINE = 0.2;
/** The cosine of the least fold that needs a cap. */
const LEAST_FOLD = Math.cos((8 * Math.PI) / 180);

export function needsCap({ vertices, faces }: Solid, { kind, from, to, faces: [a, b] }: RoofLine): boolean {
  if ((kind !== "ridge" && kind !== "hip") || faces[b].role !== "roof") return false;
  const span = between(vertices, from, to);
  return dot(faces[a].normal, faces[b].normal) < LEAST_FOLD && dot(span, span) > SHORTEST_LINE ** 2;
}

/** Offsets from the line, counter-clockwise about its direction: from the left face, over the top, to the right. */
export function capSection(along: Vector, left: Vector, right: Vector): Vector[] {
  const wing = (down: Vector, normal: Vector): Vector[] => [
    addScaled(addScaled([0, 0, 0], down, WING), normal, -RISE / 5),
    addScaled(addScaled([0, 0, 0], down, WING * 0.55), normal, RISE),
  ];
  const crest = addScaled([0, 0, 0], unit(addScaled(left, right, 1)), RISE * 1.2);
  return [...wing(cross(left, along), left), crest, ...wing(cross(along, right), right).reverse()];
}
