import type { Opening } from "../../document/style-types.js";
import { centreOf, extentOf } from "../../geometry/extent.js";
import { groupBy, numbersBelow } from "../../geometry/lists.js";
import { signedArea } from "../../geometry/ring.js";
import { dot, subtract, type Vector } from "../../geometry/vector3.js";
import { edgeName } from "../../roof/wording.js";
import { type Design, designOf, headOf, isDoor, resized } from "../openings/design.js";
import { lengthOfSteps } from "../openings/steps.js";
import { headroomOf } from "../trim/sizes.js";
import { type Elevation, levelOn, onFrame, type Wall } from "../walls.js";
import { flightAt } from "./flights.js";
import type { Frontage } from "./frontages.js";
import type { FacadePlan, LaidOpening } from "./plan.js";

/** In metres. */
const DOOR_SPACING = 26;
const APPROACH = 1;
/** The greatest height and depth of a porch. */
const PORCH_SIZE = 4.5;
const LOWEST_SILL = 0.04;
/** In metres: the steps that a door may have beyond its usual ones. Each is allowed only if the last leaves no place. */
const CLIMBS = [0.5, 1.2, 2.5, Infinity];
/** The widths and heights that are tried, in turn, where a door has no room as it is. */
const SMALLER = [
  [Infinity, 2],
  [0.85, 1.9],
  [0.6, 1.5],
];

/**
 * Gives a door to each wall and each part that asks for one, and then, if the building has none yet, to its front: under
 * its porch, or on the most prominent wall that has room. Very long walls get more.
 */
export function layDoors(frontages: readonly Frontage[], elevations: readonly Elevation[], plan: FacadePlan): void {
  const onGround = frontages.filter(
    ({ wall, rules }) => wall.kind === "wall" && rules.door !== false && wall.elevation.groundStorey >= 0,
  );
  const rank = new Map(onGround.map((frontage) => [frontage, prominenceOf(frontage)]));
  onGround.sort((a, b) => rank.get(b)! - rank.get(a)!);

  const asking = onGround.filter(({ edges }) => edges[0]?.settings?.facade && edges[0].settings.facade.door);
  for (const group of groupBy(asking, ({ edges }) => edges[0].settings).values()) {
    if (layOne(group, plan)) continue;
    plan.warn(group[0].wall.elevation, `the door on ${edgeName(group[0].edges[0])} has no room and is left out`);
  }
  const hasDoor = (isMeant: (door: LaidOpening) => boolean): boolean =>
    plan.openings.some((opening) => isDoor(opening.design) && isMeant(opening));
  for (const [elevation, own] of groupBy(onGround, ({ wall }) => wall.elevation)) {
    const { partIndex, volume } = elevation;
    const asks = partIndex >= 0 && volume.facade && volume.facade.door;
    if (!asks || hasDoor(({ wall }) => wall.elevation === elevation)) continue;
    if (!layOne(own, plan)) plan.warn(elevation, "its door has no room and is left out");
  }
  // A garage's door is not a way into the house.
  if (
    !hasDoor(
      ({ wall, design }) => design.kind === "door" || (wall.elevation.partIndex < 0 && design.kind === kindOf(wall)),
    )
  ) {
    if (!elevations.some((porch) => layUnder(porch, onGround, plan))) layOne(onGround, plan);
  }
  const entered = new Set(plan.openings.filter(({ design }) => isDoor(design)).map(({ wall }) => wall));
  for (const frontage of onGround) layFurther(frontage, entered.has(frontage.wall), plan);
}

function kindOf({ elevation: { facade } }: Wall): Opening["kind"] {
  return (facade && facade.door && facade.door.kind) || "door";
}

/**
 * Flat walls come before curved ones, and outer walls before a courtyard's. Then the longest wins, but the first edge
 * counts double, since people draw the front first, and a part's wall counts half.
 */
function prominenceOf({ wall, span, edges }: Frontage): number {
  const { footprint, partIndex } = wall.elevation;
  const ring = footprint[edges[0]?.ring] ?? [];
  // The inside lies to the left of the wall's rightward direction, so an outer ring is counter-clockwise that way.
  const isOuter = footprint.length === 1 || signedArea(ring) * (edges[0].span[1] - edges[0].span[0]) > 0;
  const isFirst = edges.some(({ ring, edge }) => ring === 0 && edge === 0);
  const length = Math.round((span[1] - span[0]) * 10) * (partIndex >= 0 ? 0.5 : isFirst ? 2 : 1);
  return (wall.gap === undefined ? 2e6 : 0) + (isOuter ? 1e6 : 0) + length - (edges[0]?.edge ?? 0) / 1e6;
}

/** Tries each wall in turn, first for the door as it is and then for ever smaller ones. On a slope, few steps are best. */
function layOne(frontages: readonly Frontage[], plan: FacadePlan): boolean {
  const sizes = numbersBelow(SMALLER.length + 1);
  const tries = plan.ground.isFlat
    ? sizes.map((step) => ({ step, climb: Infinity }))
    : [sizes.slice(0, 2), sizes.slice(2)].flatMap((alike) =>
        CLIMBS.flatMap((climb) => alike.map((step) => ({ step, climb }))),
      );
  for (const { step, climb } of tries) {
    for (const frontage of frontages) {
      const { span, middles } = frontage;
      const centre = (span[0] + span[1]) / 2;
      // Where no bay has room, the door may stand anywhere along the wall.
      const between =
        step > 0
          ? numbersBelow(Math.min(200, Math.floor((span[1] - span[0]) / 0.2))).map((i) => span[0] + 0.2 * i)
          : [];
      const places = [...nearestFirst(middles, centre), ...nearestFirst([centre, ...between], centre)];
      const door = firstWithRoom(frontage, places, step, plan, climb);
      if (!door) continue;
      plan.add(door);
      return true;
    }
  }
  return false;
}

/** A part that is only a roof, low down against a wall, is a porch. The front door goes under its middle. */
function layUnder({ volume, footprint, top }: Elevation, frontages: readonly Frontage[], plan: FacadePlan): boolean {
  if (!volume.roofOnly || top > PORCH_SIZE) return false;
  const middle: Vector = [...centreOf(extentOf(footprint)), 0];
  return frontages.some((frontage) => {
    const { wall, span } = frontage;
    const [across, out] = [onFrame(wall, middle)[0], -dot(subtract(middle, wall.origin), wall.back)];
    if (across < span[0] || across > span[1] || out < 0 || out > PORCH_SIZE / 2) return false;
    const door = firstWithRoom(frontage, [across], 0, plan) ?? firstWithRoom(frontage, [across], 1, plan);
    if (door) plan.add(door);
    return door !== undefined;
  });
}

function layFurther(frontage: Frontage, hasDoor: boolean, plan: FacadePlan): void {
  const { span, middles, rules, bays } = frontage;
  const wanted = Math.floor((span[1] - span[0]) / (rules.doorSpacing ?? DOOR_SPACING));
  // A wall that has its door in the middle keeps its symmetry.
  const count = hasDoor ? wanted + 1 - (wanted % 2) : wanted;
  for (let i = 0; i < count; i++) {
    if (hasDoor && 2 * i + 1 === count) continue;
    const door = firstWithRoom(frontage, [middles[Math.floor((bays.count * (i + 0.5)) / count)]], 0, plan, CLIMBS[1]);
    if (door) plan.add(door);
  }
}

function nearestFirst(places: readonly number[], centre: number): number[] {
  return places.toSorted((a, b) => Math.round((Math.abs(a - centre) - Math.abs(b - centre)) * 1e3));
}

function firstWithRoom(
  { wall, rules }: Frontage,
  places: number[],
  step: number,
  plan: FacadePlan,
  climb = Infinity,
): LaidOpening | undefined {
  const { elevation } = wall;
  const storey = elevation.groundStorey;
  const asked = designOf(rules.door || {}, "door");
  const design = step === 0 ? underCeiling(asked, elevation, storey) : smaller(asked, SMALLER[step - 1]);
  if (!design) return undefined;
  const foot = levelOn(wall, thresholdOf(elevation, storey) + design.sill);
  for (const middle of places) {
    const door = { wall, design, middle, foot, storey };
    const flight = flightAt(door, plan.ground);
    if (flight && flight.rise - design.sill > climb) continue;
    const approach = Math.max(APPROACH, flight ? lengthOfSteps(design, flight.rise) : 0);
    if (plan.fits(door, step < 2 ? approach : 0)) return { ...door, flight };
  }
  return undefined;
}

/** The height that a door's sill is measured from: its floor, or the ground if that floor is below it. */
export function thresholdOf({ volume: { baseHeight }, storeyHeight, top }: Elevation, storey: number): number {
  const floor = baseHeight + storey * storeyHeight;
  return top > 0 ? Math.max(0, floor) : floor;
}

/** A door in a low storey loses its fanlight, then its steps, then its lintel. */
function underCeiling(design: Design, elevation: Elevation, storey: number): Design | undefined {
  const ceiling = elevation.storeyHeight - headroomOf(elevation, storey) - headOf(design);
  const height = Math.min(design.height, Math.max(2, ceiling - design.sill));
  const sill = Math.min(design.sill, Math.max(LOWEST_SILL, ceiling - height));
  if (sill + height <= ceiling + 0.01)
    return { ...resized(design, design.width, height), sill: Math.max(LOWEST_SILL, sill) };
  if (design.lintel === "none") return undefined;
  return underCeiling({ ...design, lintel: headOf(design) > 0.13 ? "surround" : "none" }, elevation, storey);
}

function smaller(design: Design, [width, height]: number[]): Design {
  const kind = width < design.width / 2 ? "door" : design.kind;
  const plain: Design = { ...design, kind, shape: "square", lintel: "none", sill: LOWEST_SILL, reveal: 0.08 };
  return resized(plain, Math.min(width, design.width), Math.min(height, design.height));
}
