import type { Roof } from "../../document/types.js";
import { flatten, range } from "../../geometry/lists.js";
import type { ProfiledSide } from "../extrusion/extrude.js";
import { extendedDown, movedOut, onWall, startsUpright, UPRIGHT } from "../extrusion/section.js";
import { shifted } from "../extrusion/sweep-plan.js";
import { depthBehind, type Plan } from "../plan/plan.js";
import { BEND_SEPARATION, LENGTH_ROUNDOFF } from "../tolerances.js";
import { eaveSlope } from "./curves.js";
import { overhangOf } from "./roof-surface.js";
import type { RoofSide } from "./sections.js";

/** A side of the plan that a roof is extruded from. */
export interface BaseSide extends ProfiledSide {
  /** It already stands past its overhang, and so gets no skirt. */
  isVerge?: boolean;
}

/** How much further than its overhang the verge of a crooked gable wall may reach at a corner. */
const SKEW_MITRE = 1.5;

/** The height at which the extrusion starts: that of the lowest eave, unless the roof is cut off below it. */
export function datumOf(outline: Plan<RoofSide>, { cutOff = Infinity }: Roof): number {
  const [lowest] = range(flatten(outline), ({ isGable, start }) => (isGable ? Infinity : start));
  return lowest < cutOff - BEND_SEPARATION ? lowest : 0;
}

/** How far a side must move out to have its walls and their overhang behind it. */
export function reachOf(side: RoofSide, roof: Roof): number {
  if (side.reach !== undefined) return side.reach;
  const overhang = overhangOf(side, startsUpright(side.section), roof);
  // A corner gable is part of a wall that has eaves, and must reach as far as they do.
  if (side.members.length === 0) return Math.max(overhang, overhangOf(side, false, roof));
  const corners = side.members.flatMap(({ from, to }) => [from, to]);
  const [outermost, innermost] = range(corners, (point) => depthBehind(side, point));
  if (outermost > -LENGTH_ROUNDOFF && innermost < LENGTH_ROUNDOFF) return overhang;
  return SKEW_MITRE * overhang + Math.max(0, -outermost);
}

/** Gives a side the section that it needs to stand `distance` further out under the same roof. It is not moved. */
export function carriedOut(side: RoofSide, distance: number): RoofSide {
  if (side.section === UPRIGHT) return side;
  if (startsUpright(side.section)) return { ...side, section: movedOut(side.section, distance) };
  const slope = eaveSlope(side.section);
  return { ...side, section: extendedDown(side.section, distance, slope), start: side.start - distance * slope };
}

/** Measures a side's section from the datum, with a wall below where it starts. */
export function fromDatum(side: RoofSide, datum: number): RoofSide {
  return side.start > datum ? { ...side, section: onWall(side.section, side.start - datum), start: datum } : side;
}

/**
 * The outline at the datum. The skirt gives an overhang only to sides that slope from there, so each gable and each
 * higher eave is moved out until its walls and their overhang are behind it.
 */
export function outlineAtDatum(outline: Plan<RoofSide>, datum: number, roof: Roof): Plan<BaseSide> {
  if (!outline.some((ring) => ring.some(({ section, start }) => startsUpright(section) || start > datum)))
    return outline;
  function outsetOf(side: RoofSide): number {
    if (startsUpright(side.section)) return reachOf(side, roof);
    // An eave that comes down to the datum within its overhang goes on from there as the lowest do.
    return side.start > datum ? Math.min(reachOf(side, roof), (side.start - datum) / eaveSlope(side.section)) : 0;
  }
  const extended = outline.map((ring) =>
    ring.map((side): BaseSide & { outset: number } => {
      const outset = outsetOf(side);
      const { from, to, source, section, smoothing } = fromDatum(outset > 0 ? carriedOut(side, outset) : side, datum);
      return {
        from,
        to,
        source,
        section,
        smoothing,
        isVerge: startsUpright(side.section) || startsUpright(section),
        outset,
      };
    }),
  );
  return shifted(extended, ({ outset }) => -outset);
}
