import { flatten } from "../../geometry/lists.js";
import type { Ring } from "../../geometry/ring.js";
import { planPoint } from "../../geometry/vertices.js";
import { bordersOf, overlay } from "../plan/overlay.js";
import { segmentsOf } from "../plan/plan.js";
import type { Solid } from "../types.js";

/** What the floors of a joined solid cover, seen from below: outlines counter-clockwise, holes clockwise. */
export function groundPlanOf({ vertices, faces }: Solid): readonly Ring[] {
  const floors = faces.filter(({ role, normal }) => role === "floor" && normal[2] < 0);
  const rings = floors.flatMap(({ loops }) =>
    loops.map((loop) => loop.map((vertex) => planPoint(vertices, vertex)).reverse()),
  );
  const { arrangement, regions } = overlay(bordersOf(flatten(rings.map(segmentsOf)), 0));
  return arrangement.outlineOf((cell) => regions[cell].includes(0));
}
