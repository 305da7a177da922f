import { best } from "../../geometry/lists.js";
import { isContinuous, resized } from "../openings/design.js";
import type { Span } from "../pieces.js";
import type { Frontage } from "./frontages.js";
import type { FacadePlan, LaidBalcony, LaidOpening } from "./plan.js";

/** In metres. */
export const BALCONY_DEPTH = 0.9;
const THRESHOLD = 0.06;

/** Adds the balconies that the rules give to a row of windows, and gives the row with those windows let down to the floor. */
export function withBalcony(
  row: LaidOpening[],
  frontage: Frontage,
  floor: number,
  isFront: boolean,
  plan: FacadePlan,
): LaidOpening[] {
  if (row.length === 0) return row;
  const { wall, rules, bays, span } = frontage;
  const {
    storeys: wanted = [1],
    depth: ruled = BALCONY_DEPTH,
    extent = "each",
    railing = "bars",
  } = rules.balconies || {};
  const { storey, design } = row[0];
  const isAboveGround = floor > 1.5;
  const isRuled =
    !!rules.balconies && wanted.some((each) => each === storey || each === storey - wall.elevation.storeys);
  const depth = design.balcony || (isRuled ? ruled : 0);
  if (depth === 0 || !isAboveGround || design.kind === "shop") return row;

  const middle = best(row, (opening) => -Math.abs(2 * opening.middle - span[0] - span[1]));
  const isJoined = extent === "wall" && isRuled;
  let last: LaidBalcony | undefined;
  return row.map((opening) => {
    if (extent === "middle" && !design.balcony && !(isFront && opening === middle)) return opening;
    const own = Math.min(bays.width - 0.2, opening.design.width + 0.3 + depth) / 2;
    const half = isContinuous(opening.design) ? opening.design.width / 2 : isJoined ? bays.width / 2 : own;
    const across: Span = [opening.middle - half, opening.middle + half];
    const balcony = {
      wall,
      span: across,
      level: floor,
      depth,
      railing,
      bays: Math.max(1, Math.round((2 * half) / bays.width)),
    };
    const glazed = letDown(opening, floor);
    if (!plan.fitsBalcony(balcony) || !plan.fits(glazed)) return opening;
    if (isJoined && last && across[0] - last.span[1] < 0.01) {
      last.span = [last.span[0], across[1]];
      last.bays += balcony.bays;
    } else plan.balconies.push((last = balcony));
    return glazed;
  });
}

/** A window that opens onto a balcony keeps its head, and goes down to the floor. */
export function letDown(opening: LaidOpening, floor: number): LaidOpening {
  const { design } = opening;
  if (design.sill <= THRESHOLD || design.shape === "round") return opening;
  const longer = resized(design, design.width, design.height + design.sill - THRESHOLD);
  return { ...opening, foot: floor + THRESHOLD, design: { ...longer, sill: THRESHOLD, ledge: false } };
}
