import { capSection, needsCap } from "../facade/trim/cap-section.js";
import { addScaled, subtract, unit } from "../geometry/vector3.js";
import { areaVector, vertexAt } from "../geometry/vertices.js";
import type { RoofLine, Solid, SolidFace } from "../roof/types.js";
import type { Face, Polyhedron } from "./facet.js";
import { curvesInto } from "./smooth.js";

/** A cap runs this far past its line, so that its end does not flicker in the plane of a gable. */
const OVERRUN = 0.015;

/** The solid with a cap along each ridge and hip of the chosen faces. Each cap is a closed prism of its own, sunk into the roof. */
export function withCaps(solid: Solid, hasCaps: (face: SolidFace) => boolean): Polyhedron {
  const vertices = Array.from(solid.vertices);
  const faces: Face[] = [...solid.faces];
  for (const line of solid.lines) {
    if (!hasCaps(solid.faces[line.faces[0]]) || !needsCap(solid, line) || isCurve(solid, line)) continue;
    const [from, to] = [vertexAt(solid.vertices, line.from), vertexAt(solid.vertices, line.to)];
    const along = unit(subtract(to, from));
    const section = capSection(along, solid.faces[line.faces[0]].normal, solid.faces[line.faces[1]].normal);
    const first = vertices.length / 3;
    for (const end of [addScaled(from, along, -OVERRUN), addScaled(to, along, OVERRUN)]) {
      for (const offset of section) vertices.push(...addScaled(end, offset, 1));
    }
    const { partIndex, ring, edge } = solid.faces[line.faces[0]];
    const cap = { role: "roof", part: "cap", partIndex, ring, edge, smoothing: 0, source: line.faces[0] } as const;
    const upwards = along[2] < 0 ? subtract([0, 0, 0], along) : along;
    prismLoops(first, section.length).forEach((loop, i) => {
      const normal = unit(areaVector(vertices, [loop]));
      faces.push({ ...cap, loops: [loop], normal, ...(i < section.length && { along: upwards }) });
    });
  }
  return { vertices: Float64Array.from(vertices), faces };
}

function isCurve({ faces }: Solid, line: RoofLine): boolean {
  return curvesInto(faces[line.faces[0]], faces[line.faces[1]]);
}

/** The long sides and then the ends of a prism between two copies of a section, whose vertices are numbered on from `first`. */
function prismLoops(first: number, corners: number): number[][] {
  const near = Array.from({ length: corners }, (_, i) => first + i);
  const sides = near.map((a, i) => {
    const b = near[(i + 1) % corners];
    return [a, b, b + corners, a + corners];
  });
  return [...sides, near.toReversed(), near.map((vertex) => vertex + corners)];
}
