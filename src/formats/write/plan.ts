import type { Point, Ring } from "../../geometry/ring.js";
import { moved } from "../../geometry/vector2.js";
import { planPoint } from "../../geometry/vertices.js";
import type { Model } from "../../mesh/types.js";
import { segmentsOf } from "../../roof/plan/plan.js";
import type { LineKind } from "../../roof/types.js";

/** How each kind of line is drawn: its colour on screen, and the nearest of CAD's numbered colours. */
export const LINE_STYLES: Record<LineKind | "wall", { colour: string; cadColour: number }> = {
  wall: { colour: "#8a8a8a", cadColour: 8 },
  eave: { colour: "#222222", cadColour: 7 },
  rake: { colour: "#2e8b57", cadColour: 3 },
  valley: { colour: "#1f6fd0", cadColour: 5 },
  hip: { colour: "#e08a00", cadColour: 30 },
  ridge: { colour: "#d02f2f", cadColour: 1 },
  abutment: { colour: "#12a3a8", cadColour: 4 },
};

/** A drawing also shows the tops of chimneys and the panes of skylights, which are no lines of the roof. */
export const PLAN_STYLES = {
  ...LINE_STYLES,
  chimney: { colour: "#7a4a9e", cadColour: 6 },
  skylight: { colour: "#6fa8c9", cadColour: 151 },
};

/** A building seen from above. */
export interface RoofPlan {
  name: string;
  walls: readonly Ring[];
  lines: { kind: LineKind | "chimney" | "skylight"; ends: [Point, Point] }[];
}

export function roofPlanOf({ building, solid }: Model, offset: Point = [0, 0]): RoofPlan {
  const place = (point: Point): Point => moved(point, offset, 1);
  const pointAt = (vertex: number): Point => place(planPoint(solid.vertices, vertex));
  const lines: RoofPlan["lines"] = solid.lines.map(({ kind, from, to }) => ({
    kind,
    ends: [pointAt(from), pointAt(to)],
  }));
  for (const { role, part, normal, loops } of solid.faces) {
    if (!(part === "chimney" && normal[2] > 0.5) && !(part === "skylight" && role === "glass")) continue;
    for (const { from, to } of segmentsOf(loops[0].map(pointAt))) lines.push({ kind: part, ends: [from, to] });
  }
  return { name: building.name, walls: solid.groundPlan.map((ring) => ring.map(place)), lines };
}
