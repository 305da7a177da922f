import type { Layout } from "../../facade/layout/layout.js";
import { isRecessed } from "../../facade/openings/opening.js";
import { outlineOf } from "../../facade/openings/outline.js";
import { inFrame, onWall } from "../../facade/pieces.js";
import { addScaled, unit, type Vector } from "../../geometry/vector3.js";
import type { Face, Polyhedron } from "../facet.js";

/** The solid with a hollow for each opening: a hole in its wall, reveals round it and glass at its back. It stays closed. */
export function withRecesses(polyhedron: Polyhedron, { plan, openingsOn }: Layout): Polyhedron {
  const vertices = Array.from(polyhedron.vertices);
  const faces = [...polyhedron.faces];
  for (const { face } of openingsOn.keys()) faces[face] = { ...faces[face], loops: [...faces[face].loops] };
  for (const opening of plan.openings.filter(isRecessed)) {
    const { wall, design, middle, foot } = opening;
    const outline = outlineOf(design);
    const [front, back] = [0, -design.reveal].map((out) =>
      outline.map((corner) => {
        const point = inFrame(wall, onWall(middle + corner[0], foot + corner[1], out));
        return vertices.push(point[0], point[1], point[2]) / 3 - 1;
      }),
    );
    const { role, normal, partIndex, ring, edge, loops } = faces[wall.face];
    loops.push(front.toReversed());
    const add = (role: Face["role"], loop: number[], normal: Vector): number =>
      faces.push({
        loops: [loop],
        normal,
        role,
        part: "opening",
        partIndex,
        ring,
        edge,
        smoothing: 0,
        source: wall.face,
      });
    add("glass", back, normal);
    const isClad = foot + design.height < wall.elevation.plinthTop;
    const lining = wall.kind === "dormer" ? "trim" : isClad ? "plinth" : role;
    outline.forEach((from, i) => {
      const j = (i + 1) % outline.length;
      const inward = addScaled(
        addScaled([0, 0, 0], wall.right, from[1] - outline[j][1]),
        wall.up,
        outline[j][0] - from[0],
      );
      add(lining, [front[i], front[j], back[j], back[i]], unit(inward));
    });
  }
  return { vertices: Float64Array.from(vertices), faces };
}
