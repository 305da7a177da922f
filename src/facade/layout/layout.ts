import { LIMITS } from "../../document/limits.js";
import { hasFacade } from "../../document/style.js";
import type { Building } from "../../document/types.js";
import { RoofwrightError } from "../../geometry/error.js";
import { groupBy } from "../../geometry/lists.js";
import { segmentsOf, totalLength } from "../../roof/plan/plan.js";
import type { Solid } from "../../roof/types.js";
import { coveringOf } from "../covering/kinds.js";
import { areaOf, designOf, isDoor } from "../openings/design.js";
import { type Elevation, elevationsOf, type Wall, wallsOf } from "../walls.js";
import { layByHand } from "./by-hand.js";
import { planesOnCurves } from "./curved-walls.js";
import { layDoors } from "./doors.js";
import { type Frontage, frontagesOf } from "./frontages.js";
import { FacadePlan, type LaidOpening } from "./plan.js";
import { layWindows } from "./windows.js";

/** A solid's walls, and where their openings and balconies are. */
export interface Layout {
  solid: Solid;
  elevations: Elevation[];
  walls: Wall[];
  frontages: Frontage[];
  plan: FacadePlan;
  openingsOn: Map<Wall, LaidOpening[]>;
}

/** What is placed by hand goes first, then the doors, and the windows take what is left. */
export function layOut(building: Building, solid: Solid): Layout {
  const elevations = elevationsOf(building, solid);
  checkSize(elevations);
  const walls = wallsOf(solid, elevations);
  const plan = new FacadePlan(building, solid);
  const planes = hasFacade(building) ? [...walls, ...planesOnCurves(walls)] : [];
  const frontages = frontagesOf(planes);
  layByHand(elevations, planes, plan);
  const byHand = plan.openings.length;
  layDoors(frontages, elevations, plan);
  const front = plan.openings.find(({ design }) => isDoor(design))?.wall.edges[0];
  for (const frontage of frontages) {
    const { wall } = frontage;
    const isFront =
      wall.elevation.partIndex < 0 && wall.edges[0]?.ring === front?.ring && wall.edges[0]?.edge === front?.edge;
    layWindows(frontage, plan, isFront);
  }
  layOrnaments(frontages, plan.openings.slice(byHand), plan);
  for (const elevation of elevations) {
    const { volume } = elevation;
    if (coveringOf(volume) && volume.roof.shape === "flat")
      plan.warn(elevation, "a flat roof takes no covering", "setting-ignored");
  }
  const openingsOn = groupBy(plan.openings, ({ wall }) => wall);
  return { solid, elevations, walls, frontages, plan, openingsOn };
}

function checkSize(elevations: readonly Elevation[]): void {
  const measures = { corners: 0, perimeter: 0, area: 0 };
  for (const { footprint, top, volume } of elevations) {
    const edges = footprint.flatMap(segmentsOf);
    measures.corners += edges.length;
    measures.perimeter += totalLength(edges);
    measures.area += totalLength(edges) * (top - volume.baseHeight);
  }
  const limits = [
    [measures.corners, LIMITS.detailedCorners, "corners"],
    [measures.perimeter, LIMITS.detailedPerimeter, "m of walls"],
    [measures.area, LIMITS.detailedWallArea, "m² of walls"],
  ] as const;
  for (const [found, limit, unit] of limits) {
    if (found <= limit) continue;
    const reason = `over the limit of ${limit} for a building with a style, a facade or trim`;
    throw new RoofwrightError("too-large", `it has ${Math.round(found)} ${unit}, ${reason}`);
  }
}

function layOrnaments(frontages: readonly Frontage[], openings: LaidOpening[], plan: FacadePlan): void {
  const ornate = frontages.filter(({ rules }) => rules.ornament && rules.ornament.module);
  if (ornate.length === 0) return;
  const byWall = groupBy(openings, ({ wall }) => wall);
  for (const { wall, rules, span } of ornate) {
    const design = designOf({ ...rules.ornament, kind: "ornament" }, "ornament");
    for (const below of byWall.get(wall) ?? []) {
      const ornament = {
        ...below,
        design,
        flight: undefined,
        foot: areaOf(below.design, below.middle, below.foot)[3] + 0.04,
      };
      if (below.middle >= span[0] && below.middle < span[1] && plan.fits(ornament, 0)) plan.add(ornament);
    }
  }
}
