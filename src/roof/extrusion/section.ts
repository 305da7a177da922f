import type { Profile, Role } from "../../document/types.js";
import { DEGREE } from "../../geometry/vector2.js";
import { BEND_SEPARATION, MIN_RISE, SLOPE_ROUNDOFF } from "../tolerances.js";

/** A stretch of a profile: at height `start` the side steps inward by `step`, then moves at `speed` as it rises. */
export interface SectionSegment {
  start: number;
  step: number;
  speed: number;
  /** Set for a piece that is no part of the roof's own curve, and so is never smoothed into it. */
  role?: Role;
}

/** A profile as the extrusion follows it. The first piece starts at 0 and the last never ends. */
export type Section = readonly SectionSegment[];

export const UPRIGHT: Section = [{ start: 0, step: 0, speed: 0 }];

/** A piece flatter than this is a step. */
const MAX_SPEED = 1000;

/** A face that leans in or out by less than 30° is still a wall. */
export const MAX_WALL_SPEED = Math.tan(30 * DEGREE);

export function slopeSection(slope: number): Section {
  return [{ start: 0, step: 0, speed: 1 / slope }];
}

/** A roof's section: a last piece that slopes inward goes on, and after any other the side is upright. */
export function roofSection(profile: Profile): Section {
  const pieces = wallSection(profile);
  return pieces.length > 1 && pieces.at(-1)!.step === 0 && pieces.at(-2)!.speed > 0 ? pieces.slice(0, -1) : pieces;
}

/** The section of a profile that the user drew. A piece that leans out further than a wall can is an underside. */
export function drawnSection(profile: Profile): Section {
  return roofSection(profile).map((piece) => (piece.speed < -MAX_WALL_SPEED ? { ...piece, role: "trim" } : piece));
}

/** A wall's section: upright above the last point. */
export function wallSection(profile: Profile): Section {
  const pieces: SectionSegment[] = [];
  let [inward, start, step] = [0, 0, 0];
  for (const [nextInward, height] of profile) {
    const [run, rise] = [nextInward - inward, height - start];
    if (rise < MIN_RISE || Math.abs(run) > MAX_SPEED * rise) {
      step += run;
    } else {
      pieces.push({ start, step, speed: run / rise });
      [start, step] = [height, 0];
    }
    inward = nextInward;
  }
  return [...pieces, { start, step, speed: 0 }];
}

export function startsUpright([{ step, speed }]: Section): boolean {
  return step === 0 && speed === 0;
}

export function leansOut(section: Section): boolean {
  return section.some(({ step, speed }) => step < 0 || speed < 0);
}

/** The section of an upright side that stands `distance` further out, under the same roof. */
export function movedOut(section: Section, distance: number): Section {
  const k = section.findIndex(({ step, speed }) => step > 0 || speed > 0);
  if (k < 0 || distance === 0) return section;
  const { start, step, speed } = section[k];
  const drop = step > 0 ? 0 : Math.min(start, distance / speed);
  const lowered = { start: start - drop, step: drop < start && step === 0 ? 0 : step + distance - drop * speed, speed };
  return [...(drop < start ? UPRIGHT : []), lowered, ...section.slice(k + 1)];
}

/** The section of a sloping side that stands `distance` further out, and so starts lower, at `slope`. */
export function extendedDown(section: Section, distance: number, slope: number): Section {
  if (distance === 0) return section;
  const [first, ...rest] = lifted(section, distance * slope);
  const isStraight = first.step === 0 && Math.abs(1 / first.speed - slope) < SLOPE_ROUNDOFF;
  if (isStraight) return [{ ...first, start: 0 }, ...rest];
  return [{ start: 0, step: 0, speed: 1 / slope, role: "roof" }, first, ...rest];
}

/** A section that starts on top of a wall `height` high. */
export function onWall(section: Section, height: number): Section {
  if (height <= BEND_SEPARATION) return section;
  return [{ start: 0, step: 0, speed: 0, role: "wall" }, ...lifted(section, height)];
}

function lifted(section: Section, height: number): Section {
  return section.map((piece) => ({ ...piece, start: piece.start + height }));
}

/** The height at which a section first comes `depth` inward, or at which it last bends if it never does. */
export function heightAtDepth(section: Section, depth: number): number {
  let reached = 0;
  for (const [k, { start, step, speed }] of section.entries()) {
    reached += step;
    if (reached >= depth) return start;
    if (speed === 0) continue;
    const run = speed * ((section[k + 1]?.start ?? Infinity) - start);
    if (reached + run >= depth) return start + (depth - reached) / speed;
    reached += run;
  }
  return section.at(-1)!.start;
}

/** Ends a polyline of rising points where it reaches a height. */
export function cutAt(profile: Profile, height: number): Profile {
  const k = profile.findIndex((point) => point[1] > height);
  if (k < 0) return profile;
  const [[x0, z0], [x1, z1]] = [profile[k - 1] ?? [0, 0], profile[k]];
  if (height - z0 < MIN_RISE && k > 0) return profile.slice(0, k);
  return [...profile.slice(0, k), [x0 + ((x1 - x0) * (height - z0)) / (z1 - z0), height]];
}
