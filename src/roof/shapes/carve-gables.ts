import type { EdgeOverride } from "../../document/types.js";
import { append, best, cyclic, flatten, groupBy, range } from "../../geometry/lists.js";
import type { Point } from "../../geometry/ring.js";
import { DEGREE, distance, meeting, midpoint, moved, turn } from "../../geometry/vector2.js";
import { heightAtDepth, type Section, startsUpright, UPRIGHT } from "../extrusion/section.js";
import {
  depthBehind,
  directionOf,
  distanceAlong,
  lengthOf,
  nearestOn,
  outwardOf,
  type Plan,
  type Side,
} from "../plan/plan.js";
import { areInLine } from "../plan/steps.js";
import { LENGTH_ROUNDOFF, MIN_RISE, STUB_LENGTH, SURVEY_NOISE } from "../tolerances.js";
import { isValid } from "./outlines.js";
import type { RoofParameters } from "./parameters.js";
import { edgeName } from "./roof-surface.js";
import type { RoofSide } from "./sections.js";
import { reachOf } from "./verges.js";

/** The walls of one cross gable, and the stretch of an outline's side that it takes, in metres from the side's start. */
interface CrossGable {
  walls: Side[];
  start: number;
  end: number;
}

type SlopeOf = (override: EdgeOverride | undefined) => Section;

/** In metres. The least eave that is kept beside a cross gable, for the main slope to start from. */
const LEAST_EAVE = MIN_RISE;
/** The wall round a corner can be a slope of the cross gable if it is within this of square to it. */
const MAX_SKEW = 25 * DEGREE;

/**
 * Carves each cross gable of a plan into the side of the outline that passes over it. The gable stands out by a stub,
 * and the two returns are its slopes. The walls cut it back with the rest.
 *
 *     ---- eave ----+           +---- eave ----
 *            return |           | return
 *                   +-- gable --+
 */
export function withCrossGables(
  outline: Plan<RoofSide>,
  plan: Plan,
  slopeOf: SlopeOf,
  parameters: RoofParameters,
): Plan<RoofSide> {
  const leaveOut = ([{ source }]: Side[], reason: string): void =>
    parameters.warn("setting-ignored", `the cross gable on ${edgeName(source)} is left out, as ${reason}`);
  const gables = new Map<RoofSide, CrossGable[]>();
  const walls = flatten(plan).filter(({ source }) => source.host);
  for (const own of groupBy(walls, ({ source }) => source.override).values()) {
    const host = hostOf(outline, own);
    const gable = host && spanOn(host, own);
    if (host?.isGable) leaveOut(own, "its whole wall is a gable");
    else if (!gable) leaveOut(own, "its wall has no eave");
    else append(gables, host, gable);
  }
  const carved = outline.map((ring) => carveRing(ring, gables, { slopeOf, parameters, leaveOut }));
  if (isValid(carved)) return carved;
  for (const gable of [...gables.values()].flat()) leaveOut(gable.walls, "the plan has no room for it");
  return outline;
}

/** Of the sides over the eave that a gable stands in, the one nearest to it. */
function hostOf(outline: Plan<RoofSide>, walls: Side[]): RoofSide | undefined {
  const wall = best(walls, lengthOf);
  const middle = midpoint(wall.from, wall.to);
  const sides = flatten(outline).filter(({ members }) => members.some(({ from }) => from === wall.from));
  return best(sides, (side) => -distance(middle, nearestOn(side, middle)));
}

function spanOn(host: RoofSide, walls: Side[]): CrossGable | undefined {
  const [least, most] = range(
    walls.flatMap(({ from, to }) => [from, to]),
    (point) => distanceAlong(host, point),
  );
  const [start, end] = [Math.max(0, least), Math.min(lengthOf(host), most)];
  return end - start > STUB_LENGTH ? { walls, start, end } : undefined;
}

interface Carving {
  slopeOf: SlopeOf;
  parameters: RoofParameters;
  leaveOut(walls: Side[], reason: string): void;
}

function carveRing(ring: RoofSide[], gables: Map<RoofSide, CrossGable[]>, carving: Carving): RoofSide[] {
  const pieces = ring.map((host, i) => {
    if (!gables.has(host)) return [{ ...host }];
    // Two cross gables that meet at a corner each keep their own slopes.
    const [before, after] = [-1, 1]
      .map((way) => cyclic(ring, i + way))
      .map((side) => (gables.has(side) ? undefined : side));
    return carveSide(host, gables.get(host)!, before, after, carving);
  });
  // A gable that reaches a corner has moved it.
  ring.forEach((host, i) => {
    if (!gables.has(host)) return;
    cyclic(pieces, i - 1).at(-1)!.to = pieces[i][0].from;
    cyclic(pieces, i + 1)[0].from = pieces[i].at(-1)!.to;
  });
  return pieces.flat();
}

function carveSide(
  host: RoofSide,
  gables: CrossGable[],
  before: RoofSide | undefined,
  after: RoofSide | undefined,
  carving: Carving,
): RoofSide[] {
  const [length, along] = [lengthOf(host), directionOf(host)];
  const reach = reachOf(host, carving.parameters.roof);
  const onEave = (at: number): Point => (at === 0 ? host.from : at === length ? host.to : moved(host.from, along, at));
  const onGable = (at: number): Point => moved(onEave(at), outwardOf(host), STUB_LENGTH);
  const onFlank = (flank: RoofSide): Point => meeting(flank.from, directionOf(flank), onGable(0), along);
  const pieces: RoofSide[] = [];
  let reached = 0;
  for (const gable of gables.toSorted((a, b) => a.start - b.start)) {
    const left = pieces.length === 0 && gable.start < SURVEY_NOISE ? cornerOf(host, before, gable, -1) : "eave";
    const right = length - gable.end < SURVEY_NOISE ? cornerOf(host, after, gable, 1) : "eave";
    const start = left === "eave" ? Math.max(gable.start, reached + LEAST_EAVE) : 0;
    const end = right === "eave" ? Math.min(gable.end, length - LEAST_EAVE) : length;
    if (end - start < STUB_LENGTH) {
      carving.leaveOut(gable.walls, "another takes its place");
      continue;
    }
    const [face, slope] = sidesOf(host, gable.walls, reach, carving);
    if (left === "eave") pieces.push({ ...host, from: onEave(reached), to: onEave(start), reach });
    if (left !== "flank") pieces.push({ ...slope, from: onEave(start), to: onGable(start) });
    const from = left === "flank" ? onFlank(before!) : onGable(start);
    pieces.push({ ...face, from, to: right === "flank" ? onFlank(after!) : onGable(end) });
    if (right !== "flank") pieces.push({ ...slope, from: onGable(end), to: onEave(end) });
    reached = end;
  }
  if (reached < length) pieces.push({ ...host, from: onEave(reached), to: host.to, reach });
  return pieces;
}

/**
 * How a gable that reaches the end of its side (`way` 1) or the start (-1) ends: in the slope round the corner, in a
 * return against an eave that goes on in line, or in a return and a scrap of its own eave.
 */
function cornerOf(
  host: RoofSide,
  next: RoofSide | undefined,
  { walls }: CrossGable,
  way: number,
): "flank" | "return" | "eave" {
  if (!next || startsUpright(next.section) || next.isGable || next.start !== host.start) return "eave";
  if (areInLine(host, next)) return "return";
  const { pitch, profile } = walls[0].source.override!;
  const isSquare = Math.abs(way * turn(directionOf(host), directionOf(next)) - 90 * DEGREE) < MAX_SKEW;
  return isSquare && pitch === undefined && !profile ? "flank" : "eave";
}

/** The gable's own side and its returns, not yet in their places. */
function sidesOf(
  host: RoofSide,
  walls: Side[],
  eaveReach: number,
  { slopeOf, parameters }: Carving,
): [RoofSide, RoofSide] {
  const { source } = best(walls, lengthOf);
  const own: RoofSide = {
    ...host,
    source,
    members: walls,
    section: UPRIGHT,
    isGable: true,
    smoothing: 0,
    reach: undefined,
  };
  // The gable stands in front of the eave beside it, however far that overhangs.
  const face = { ...own, reach: Math.max(eaveReach, reachOf(own, parameters.roof)) };
  // Where the wall stands back from the side, its slopes start as high as the main slope has risen by then.
  const [depth] = range(walls, ({ from, to }) => Math.min(depthBehind(host, from), depthBehind(host, to)));
  const start = host.start + (depth > LENGTH_ROUNDOFF ? heightAtDepth(host.section, depth) : 0);
  const section = slopeOf(source.override);
  const smoothing = host.smoothing && section.length > 1 ? host.smoothing : 0;
  return [face, { ...host, source, members: [], section, start, smoothing, reach: eaveReach }];
}
