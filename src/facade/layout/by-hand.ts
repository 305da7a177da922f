import { merged } from "../../document/merge.js";
import type { Facade, Opening, PlacedOpening } from "../../document/style-types.js";
import { groupBy } from "../../geometry/lists.js";
import { edgeName } from "../../roof/wording.js";
import { type Design, designOf, isDoor } from "../openings/design.js";
import { type Elevation, levelOn, rulesAt, type Wall, type WallEdge } from "../walls.js";
import { letDown } from "./balconies.js";
import { thresholdOf } from "./doors.js";
import { flightAt } from "./flights.js";
import type { FacadePlan, LaidBalcony, LaidOpening } from "./plan.js";
import { fittedToStorey, type Storeys, windowRule } from "./windows.js";

/** Lays the openings that are placed by hand. One that has no room where it is asked for is left out, with a warning. */
export function layByHand(elevations: readonly Elevation[], walls: readonly Wall[], plan: FacadePlan): void {
  if (!elevations.some(({ volume }) => volume.openings?.length)) return;
  const stands = walls.flatMap((wall) => wall.edges.map((edge) => ({ wall, edge })));
  const byEdge = groupBy(stands, ({ wall, edge }) => `${wall.elevation.partIndex} ${edge.ring} ${edge.edge}`);
  for (const elevation of elevations) {
    elevation.volume.openings?.forEach((placed, i) => {
      const name = `openings[${i}], on ${edgeName(placed)},`;
      if (placed.kind === "ornament" && !placed.module)
        return plan.warn(elevation, `${name} is an ornament with no module`);
      const tried = (byEdge.get(`${elevation.partIndex} ${placed.ring} ${placed.edge}`) ?? []).map(({ wall, edge }) =>
        openingOn(wall, edge, placed),
      );
      const opening = tried.find((each) => plan.fits(each, 0));
      if (!opening) {
        const cause = "would be cut by a corner, a roof, a part, a party wall or another opening";
        return plan.warn(elevation, `${name} ${cause}, and is left out`);
      }
      if (isDoor(opening.design)) opening.flight = flightAt(opening, plan.ground);
      const balcony = opening.design.balcony > 0 && balconyOf(opening);
      const glazed = balcony && letDown(opening, balcony.level);
      if (!glazed) return plan.add(opening);
      const hasRoom = plan.fitsBalcony(balcony) && plan.fits(glazed, 0);
      plan.add(hasRoom ? glazed : opening);
      if (hasRoom) plan.balconies.push(balcony);
      else plan.warn(elevation, `${name} has no room for its balcony`);
    });
  }
}

function openingOn(wall: Wall, edge: WallEdge, placed: PlacedOpening): LaidOpening {
  const { elevation } = wall;
  const { storey, at } = placed;
  const design = designFor(placed, wall, edge);
  const floor = isDoor(design)
    ? thresholdOf(elevation, storey)
    : elevation.volume.baseHeight + storey * elevation.storeyHeight;
  const middle = edge.span[0] + at * (edge.span[1] - edge.span[0]);
  // A hole that touched the foot of its wall would leave no wall under it to close the mesh.
  const sill = Math.max(0.03, design.sill);
  return { wall, design: { ...design, sill }, middle, foot: levelOn(wall, floor) + sill, storey };
}

/** An opening that is placed by hand looks like the rule's windows or doors, except in what it states. */
export function designLike(rules: Facade, storeys: Storeys, placed: PlacedOpening): Design {
  const usual = isDoor(placed) ? rules.door : windowRule(rules, storeys, placed.storey);
  const isAlike = usual && (usual.kind ?? (isDoor(placed) ? "door" : "window")) === (placed.kind ?? "window");
  return designOf(merged<Opening>(isAlike ? { ...usual, balcony: 0 } : {}, placed), "window");
}

/** A stated size is never changed. */
function designFor(placed: PlacedOpening, wall: Wall, edge: WallEdge): Design {
  const rules = rulesAt(wall, edge) || wall.elevation.facade || {};
  const design = designLike(rules, wall.elevation, placed);
  const isSized =
    placed.height !== undefined || placed.sill !== undefined || isDoor(design) || design.shape === "round";
  if (isSized || placed.storey >= wall.elevation.storeys) return design;
  return fittedToStorey(design, wall.elevation, placed.storey) ?? design;
}

function balconyOf({ wall, design, middle, foot }: LaidOpening): LaidBalcony {
  const half = (design.width + 0.3 + design.balcony) / 2;
  const { facade } = wall.elevation;
  const railing = (facade && facade.balconies && facade.balconies.railing) || "bars";
  return {
    wall,
    span: [middle - half, middle + half],
    level: foot - design.sill,
    depth: design.balcony,
    railing,
    bays: 1,
  };
}
