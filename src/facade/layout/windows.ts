import { merged } from "../../document/merge.js";
import type { Facade, Opening } from "../../document/style-types.js";
import { best, range } from "../../geometry/lists.js";
import { WELD_DISTANCE } from "../../roof/tolerances.js";
import { type Design, designOf, hasShutters, headOf, isContinuous, resized, wingOf } from "../openings/design.js";
import { headroomOf } from "../trim/sizes.js";
import { type Elevation, levelOn } from "../walls.js";
import { withBalcony } from "./balconies.js";
import type { Frontage } from "./frontages.js";
import type { FacadePlan, LaidOpening } from "./plan.js";

/** In metres. The rule makes no smaller window, and lowers no sill further to make room for one. */
const SMALLEST = 0.45;
const LOWEST_SILL = 0.65;
/** In metres. A higher storey, such as a hall's, has its windows stretched with it. */
const TALL_STOREY = 4.6;
/** In metres: how far a shop's floor may be above the ground in front of it. */
const HIGHEST_SHOP = 1.2;
/** In metres: from one row of windows in a gable to the next. */
export const ATTIC_HEIGHT = 2.6;

export function layWindows(frontage: Frontage, plan: FacadePlan, isFront: boolean): void {
  const { wall, rules } = frontage;
  if (wall.kind === "dormer") return layDormerWindow(frontage, plan);
  if (wall.kind === "gable") return layGableWindows(frontage, plan);
  const { elevation, extent } = wall;
  const { storeys, storeyHeight, volume } = elevation;
  const first = Math.max(0, Math.floor((extent[1] * wall.up[2] - volume.baseHeight) / storeyHeight));
  for (let storey = first; storey < storeys; storey++) {
    const floor = volume.baseHeight + storey * storeyHeight;
    if (levelOn(wall, floor) > extent[3]) break;
    const rule = windowRule(rules, elevation, storey);
    const asked = rule && stretched(designOf(rule, "window"), storeyHeight);
    // A wall may end below its storey's ceiling, under a low eave or a drawn cornice.
    const design = asked && fittedToStorey(asked, elevation, storey, extent[3] * wall.up[2] - floor - 0.05);
    if (!design || isUnderground(elevation, floor + design.sill)) continue;
    const row = { frontage, design, storey, floor: levelOn(wall, floor) };
    if (isContinuous(design)) layGlazing(row, plan, isFront);
    else if (design.kind === "shop" && !plan.ground.isFlat) layShopsOnSlope(row, plan, isFront);
    else layRow(row, plan, isFront);
  }
}

export type Storeys = Pick<Elevation, "storeys" | "groundStorey">;

/** The rule for one storey. The top storey's own rule is for buildings that have a storey below it. */
export function windowRule(rules: Facade, elevation: Storeys, storey: number): Opening | false {
  const { windows = {} } = rules;
  const isGround = storey === elevation.groundStorey;
  const own = isGround ? rules.ground : storey === elevation.storeys - 1 && storey > 0 ? rules.top : undefined;
  return merged<Opening | false>(windows, storey >= elevation.storeys ? rules.gable : own);
}

function isUnderground({ volume, top }: Elevation, height: number): boolean {
  return volume.baseHeight < 0 && top > 0 && height < 0;
}

function stretched(design: Design, storeyHeight: number): Design {
  const factor = Math.min(2.5, storeyHeight / TALL_STOREY);
  if (factor <= 1 || design.kind !== "window") return design;
  return { ...resized(design, design.width, design.height * factor ** 1.5), sill: design.sill * factor };
}

/** Lowers and then shortens a window until it is under the trim at the top of its storey. */
export function fittedToStorey(
  design: Design,
  elevation: Elevation,
  storey: number,
  limit = Infinity,
): Design | undefined {
  const ceiling = Math.min(limit, elevation.storeyHeight - headroomOf(elevation, storey)) - headOf(design);
  const excess = design.sill + design.height - ceiling;
  if (excess <= 0) return design;
  const sill = Math.min(design.sill, Math.max(LOWEST_SILL, design.sill - excess));
  if (ceiling - sill >= Math.max(SMALLEST, design.lintel === "none" ? 0 : design.height / 2))
    return { ...resized(design, design.width, ceiling - sill), sill };
  return design.lintel === "none" ? undefined : fittedToStorey({ ...design, lintel: "none" }, elevation, storey, limit);
}

interface Row {
  frontage: Frontage;
  design: Design;
  storey: number;
  /** Up the wall. */
  floor: number;
}

function layRow({ frontage, design, storey, floor }: Row, plan: FacadePlan, isFront: boolean): void {
  const { wall, bays, middles } = frontage;
  const designs = narrowerWays(design, bays.width);
  // Under a porch or a lean-to's roof, a lower head may still fit.
  if (designs.length > 0 && design.kind === "window" && design.height > 1.1)
    designs.push(resized(designs[0], designs[0].width, design.height - 0.3));
  const row = middles.flatMap((middle) => {
    const tried = designs.map((each) => ({ wall, design: each, middle, foot: floor + each.sill, storey }));
    return tried.find((opening) => plan.fits(opening)) ?? [];
  });
  for (const opening of withBalcony(row, frontage, floor, isFront, plan)) if (plan.fits(opening)) plan.add(opening);
}

/** Nobody could look into a shop that is high above the ground, so its bay gets the window of the other storeys. */
function layShopsOnSlope(row: Row, plan: FacadePlan, isFront: boolean): void {
  const { frontage, storey } = row;
  const { wall, rules, middles } = frontage;
  const isHigh = (middle: number): boolean => plan.ground.dropAt(wall, middle) > HIGHEST_SHOP;
  layRow({ ...row, frontage: { ...frontage, middles: middles.filter((middle) => !isHigh(middle)) } }, plan, isFront);
  const design =
    rules.windows !== false && fittedToStorey(designOf(rules.windows ?? {}, "window"), wall.elevation, storey);
  if (design)
    layRow(
      { ...row, design: { ...design, balcony: 0 }, frontage: { ...frontage, middles: middles.filter(isHigh) } },
      plan,
      isFront,
    );
}

/** A window as it is asked for, without its shutters, and narrower: those of these that a bay has room for. */
function narrowerWays(design: Design, bay: number): Design[] {
  const bare = { ...design, shutters: false };
  const widest = bay - 2 * wingOf(bare) - 0.1;
  const ways = [resized(bare, Math.min(widest, design.width), design.height)];
  if (design.kind === "window") ways.push(resized(bare, Math.min(widest, design.width) * 0.65, design.height));
  if (hasShutters(design) && design.width + 2 * wingOf(design) < bay - 0.05) ways.unshift(design);
  return ways.filter(({ width }) => width >= Math.min(SMALLEST, design.width));
}

/** Ribbon and curtain glazing: one opening over each run of bays that have room. */
function layGlazing({ frontage, design, storey, floor }: Row, plan: FacadePlan, isFront: boolean): void {
  const { wall, bays, middles } = frontage;
  const over = (first: number, last: number): LaidOpening => {
    const count = last - first + 1;
    const sized = resized(design, count * bays.width - 2 * wingOf(design) - 0.12, design.height);
    const panes = [count * design.panes[0], design.panes[1]] as const;
    const middle = (middles[first] + middles[last]) / 2;
    return { wall, design: { ...sized, panes }, middle, foot: floor + design.sill, storey };
  };
  const fits = (opening: LaidOpening): boolean => opening.design.width >= SMALLEST && plan.fits(opening);
  const row: LaidOpening[] = [];
  for (let first = 0; first < bays.count; first++) {
    if (!fits(over(first, first))) continue;
    let last = first;
    while (last + 1 < bays.count && fits(over(last, last + 1))) last++;
    row.push(over(first, last));
    first = last;
  }
  for (const opening of withBalcony(row, frontage, floor, isFront, plan)) if (plan.fits(opening)) plan.add(opening);
}

/** Rows in the bays of the wall below, for as long as the gable has room, and then one window under its peak. */
function layGableWindows({ wall, rules, middles, bays }: Frontage, plan: FacadePlan): void {
  const { elevation, extent, loops } = wall;
  const rule = windowRule(rules, elevation, elevation.storeys);
  if (!rule || elevation.volume.roof.shape === "flat") return;
  const asked = designOf(rule.kind === "window" || !rule.kind ? rule : {}, "window");
  const design = { ...asked, sill: (rules.gable && rules.gable.sill) || 0.5, balcony: 0 };
  const [left, right] = range(
    loops[0].filter(([, up]) => up > extent[3] - WELD_DISTANCE),
    ([across]) => across,
  );
  const smaller = { ...resized(design, 0.65 * design.width, 0.55 * design.height), shutters: false, sill: 0.4 };
  let storey = elevation.storeys;
  for (let floor = extent[1]; floor + SMALLEST < extent[3]; floor += ATTIC_HEIGHT, storey++) {
    const at = (middle: number, each: Design): LaidOpening => ({
      wall,
      design: each,
      middle,
      foot: floor + each.sill,
      storey,
    });
    const [widest] = narrowerWays(design, bays.width);
    const row = widest ? middles.map((middle) => at(middle, widest)).filter((opening) => plan.fits(opening)) : [];
    const single = [design, smaller].map((each) => at((left + right) / 2, each)).find((opening) => plan.fits(opening));
    if (row.length > 1 && design.shape !== "round") row.forEach((opening) => plan.add(opening));
    else if (single) plan.add(single);
    if (design.shape === "round") return;
  }
}

/** As large as the dormer's front allows, with the panes of the other windows. */
function layDormerWindow({ wall, rules }: Frontage, plan: FacadePlan): void {
  if (rules.dormer === false || (rules.windows === false && !rules.dormer)) return;
  const [left, bottom, right] = wall.extent;
  const eaves = best(wall.loops[0], ([across, up]) =>
    Math.min(across - left, right - across) < 0.01 ? up : -Infinity,
  )[1];
  const usual = designOf(rules.windows || {}, "window");
  const [width, height] = [right - left - 0.3, eaves - bottom - 0.2];
  const panes = [Math.max(2, Math.round(width / 0.5)), Math.min(usual.panes[1], 2)] as const;
  const design = designOf({ width, height, panes, reveal: 0.07, sill: 0.14, ...rules.dormer }, "window");
  for (const scale of [1, 0.85, 0.7]) {
    const sized = resized(design, Math.min(width, design.width) * scale, Math.min(height, design.height) * scale);
    const opening = {
      wall,
      design: sized,
      middle: (left + right) / 2,
      foot: bottom + design.sill,
      storey: wall.elevation.storeys,
    };
    if (Math.min(sized.width, sized.height) >= 0.25 && plan.fits(opening, 0)) return plan.add(opening);
  }
}
