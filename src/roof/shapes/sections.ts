import type { Role, RoofShape } from "../../document/types.js";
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
import { isReshaped } from "./roof-surface.js";
import type { OutlineSide } from "./straighten.js";

export interface RoofSide extends OutlineSide, ProfiledSide {}

/** The shares of a gable's height at which a half-hip begins, and at which a hip gives way to a gablet. */
const HALF_HIP = 0.6;
const GABLET = 0.5;
/** The widths that count for those heights are the widest, times powers of this. */
const RUNG = 0.8;
/** How far a saltbox's ridge stands from the middle, as a share of half its depth. */
const SALTBOX_SHIFT = 1 / 3;

/** Gives each side of an outline the section that the shape, or its own override, asks for. */
export function withSections(outline: Plan<OutlineSide>, parameters: RoofParameters): Plan<RoofSide> {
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

  function sectionOf(side: OutlineSide): Section {
    const { override } = side.source;
    if (override?.profile) return drawnSection(override.profile);
    if (override?.kind === "gable") return UPRIGHT;
    if (override?.pitch !== undefined) return sectionAt(Math.tan(override.pitch * DEGREE));
    if (isGable(side)) return endSection(shape, (rungOf(lengthOf(side), widest) / 2) * mainSlope, mainSlope);
    return lean ? slopeSection(mainSlope / (1 + dot(outwardOf(side), lean))) : main;
  }

  const groups = isCurved(shape) && !profile ? smoothingGroups(outline) : undefined;
  return outline.map((ring, r) =>
    ring.map((side, i) => {
      const { from, to, source, members, isEnd } = side;
      return {
        from,
        to,
        source,
        members,
        isEnd,
        section: sectionOf(side),
        smoothing: groups && !isGable(side) ? groups[r][i] : 0,
      };
    }),
  );
}

/** The gables asked for, and the ends that were found, but for an end between two of the first: there the ridge turns. */
function gablesOf(outline: Plan<OutlineSide>): Set<OutlineSide> {
  const isAsked = ({ source }: OutlineSide): boolean => source.override?.kind === "gable";
  const gables = new Set<OutlineSide>();
  for (const ring of outline) {
    ring.forEach((side, i) => {
      const isFound =
        side.isEnd && !isReshaped(side) && !(isAsked(cyclic(ring, i - 1)) && isAsked(cyclic(ring, i + 1)));
      if (isFound || isAsked(side)) gables.add(side);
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
function rungOf(width: number, widest: number): number {
  return widest * RUNG ** Math.round(Math.log(width / widest) / Math.log(RUNG));
}

function endSection(shape: RoofShape, apex: number, slope: number): Section {
  const [hip] = slopeSection(slope);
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
