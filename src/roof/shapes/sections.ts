import type { EdgeOverride, Role, RoofShape } from "../../document/types.js";
import { cyclic, range } from "../../geometry/lists.js";
import type { Point } from "../../geometry/ring.js";
import { DEGREE, dot, moved } from "../../geometry/vector2.js";
import { extrude, type ProfiledSide } from "../extrusion/extrude.js";
import { drawnSection, roofSection, type Section, slopeSection, UPRIGHT } from "../extrusion/section.js";
import { sweep } from "../extrusion/sweep-plan.js";
import { lengthOf, outwardOf, type Plan } from "../plan/plan.js";
import { peakOf } from "../shell/shell.js";
import type { RoofParameters } from "./parameters.js";
import { isBent, isCurved, profileOf, smoothingGroups } from "./curves.js";
import { frameOf } from "./frame.js";
import { isReshaped, isUpright, wallHeightOf } from "./roof-surface.js";
import type { OutlineSide } from "./straighten.js";

/** A side of a roof's outline. Heights are measured from the top of the building's walls. */
export interface RoofSide extends OutlineSide, ProfiledSide {
  /** It has no eave: it stands upright between the slopes beside it, at least at first. */
  isGable: boolean;
  /** The height of the top of its walls. */
  eaveHeight: number;
  /** The height at which its section starts. It is below `eaveHeight` if the side stands in front of its walls. */
  start: number;
  /** How far it must move out to have its walls and their overhang behind it, if they cannot tell. */
  reach?: number;
}

export interface Sections {
  outline: Plan<RoofSide>;
  /** The section of a slope with an override's pitch or profile, or else the roof's own. */
  slopeOf(override: EdgeOverride | undefined): Section;
}

/** The shares of a gable's height at which a half-hip begins, and at which a hip gives way to a gablet. */
const HALF_HIP = 0.6;
const GABLET = 0.5;
/** The widths that count for those heights are the widest, times powers of this. */
const WIDTH_RATIO = 0.8;
/** How far a saltbox's ridge stands from the middle, as a share of half its depth. */
const SALTBOX_SHIFT = 1 / 3;

/** Gives each side of an outline the section that the shape, or its own override, asks for. */
export function withSections(outline: Plan<OutlineSide>, parameters: RoofParameters): Sections {
  const { shape, profile } = parameters.roof;
  const gables = gablesOf(outline);
  const isGable = (side: OutlineSide): boolean => gables.has(side);
  const [, widest] = range(gables, lengthOf);
  const run = parameters.rise !== undefined || isBent(shape) ? runOf(outline, isGable) : 1;
  const mainSlope = parameters.rise === undefined ? parameters.slope : parameters.rise / run;
  const sectionAt = (slope: number): Section => {
    const bent = profileOf(shape, run, run * slope, parameters.curveSteps);
    return bent ? roofSection(bent) : slopeSection(slope);
  };
  const main = profile ? drawnSection(profile) : sectionAt(mainSlope);
  const lean = shape === "saltbox" && !profile ? saltboxLean(outline, parameters) : undefined;

  function slopeOf(override: EdgeOverride | undefined): Section {
    if (override?.profile) return drawnSection(override.profile);
    return override?.pitch === undefined ? main : sectionAt(Math.tan(override.pitch * DEGREE));
  }

  function sectionOf(side: OutlineSide, lift: number): Section {
    const { override } = side.source;
    if (isUpright(side) && !override?.profile) return UPRIGHT;
    if ((override?.profile ?? override?.pitch) !== undefined) return slopeOf(override);
    if (isGable(side))
      return endSection(shape, (roundedWidth(lengthOf(side), widest) / 2) * mainSlope + lift, mainSlope);
    return lean ? slopeSection(mainSlope / (1 + dot(outwardOf(side), lean))) : main;
  }

  // The end of a hipped-and-gabled roof starts as a hip, and so has an eave.
  const lacksEave = (side: OutlineSide): boolean =>
    isGable(side) && !side.source.override?.profile && (isUpright(side) || shape !== "hipped-and-gabled");
  const groups = isCurved(shape) && !profile ? smoothingGroups(outline) : undefined;
  const designed = outline.map((ring, r) =>
    ring.map((side, i): RoofSide => {
      const { from, to, source, members, isEnd } = side;
      const [eaveHeight, lift] = eaveHeightsAt(ring, i, lacksEave, parameters);
      const smoothing = groups && !isGable(side) ? groups[r][i] : 0;
      const section = sectionOf(side, lift);
      return {
        from,
        to,
        source,
        members,
        isEnd,
        isGable: lacksEave(side),
        eaveHeight,
        start: eaveHeight,
        section,
        smoothing,
      };
    }),
  );
  return { outline: designed, slopeOf };
}

/**
 * The height of the top of a side's walls, and how far above that the eaves beside it lie on average. A gable starts at
 * the building's own height, or as near to it as is between those eaves.
 */
function eaveHeightsAt(
  ring: OutlineSide[],
  i: number,
  lacksEave: (side: OutlineSide) => boolean,
  { eaveHeightFor }: RoofParameters,
): [own: number, lift: number] {
  if (!eaveHeightFor) return [0, 0];
  const [before, stated, after] = [i - 1, i, i + 1].map((k) => {
    const wallHeight = wallHeightOf(cyclic(ring, k));
    return wallHeight === undefined || lacksEave(cyclic(ring, k)) ? 0 : eaveHeightFor(wallHeight);
  });
  const own = lacksEave(ring[i]) ? Math.max(Math.min(before, after), Math.min(0, Math.max(before, after))) : stated;
  return [own, (before + after) / 2 - own];
}

/** The gables asked for and the ends that were found. An end between two that were asked for slopes, as the ridge turns. */
function gablesOf(outline: Plan<OutlineSide>): Set<OutlineSide> {
  const gables = new Set<OutlineSide>();
  for (const ring of outline) {
    ring.forEach((side, i) => {
      const isFound =
        side.isEnd && !isReshaped(side) && !(isUpright(cyclic(ring, i - 1)) && isUpright(cyclic(ring, i + 1)));
      if (isFound || isUpright(side)) gables.add(side);
    });
  }
  return gables;
}

/** The longest way in plan from an eave to the top of the roof. */
function runOf(outline: Plan<OutlineSide>, isGable: (side: OutlineSide) => boolean): number {
  const sides = outline.map((ring) =>
    ring.map((side) => ({ ...side, section: isGable(side) ? UPRIGHT : slopeSection(1), smoothing: 0 })),
  );
  return peakOf(extrude(sides, { limit: Infinity, policies: {}, roleOf }).shell) || peakOf(sweep(outline, () => 1));
}

/** Ends of nearly one width break at one height, as a builder would make them, and so cost one run of the skeleton. */
function roundedWidth(width: number, widest: number): number {
  return widest * WIDTH_RATIO ** Math.round(Math.log(width / widest) / Math.log(WIDTH_RATIO));
}

function endSection(shape: RoofShape, apex: number, slope: number): Section {
  const [hip] = slopeSection(slope);
  if (apex <= 0) return shape === "hipped-and-gabled" ? [hip] : UPRIGHT;
  if (shape === "half-hipped") return [...UPRIGHT, { ...hip, start: HALF_HIP * apex }];
  if (shape === "hipped-and-gabled") return [hip, { start: GABLET * apex, step: 0, speed: 0 }];
  return UPRIGHT;
}

/** A saltbox is a gabled roof sheared towards its front, and sideways as well so that cross wings lean too. */
function saltboxLean(outline: Plan, { roof }: RoofParameters): Point {
  const { along, back } = frameOf(outline, roof);
  return moved(moved([0, 0], back, SALTBOX_SHIFT), along, SALTBOX_SHIFT);
}

export function roleOf(speed: number): Role {
  if (speed === 0) return "gable";
  return speed === -Infinity ? "trim" : "roof";
}
