import type { EdgeOverride } from "../../document/types.js";
import { best, cyclic, range } from "../../geometry/lists.js";
import type { Point } from "../../geometry/ring.js";
import { DEGREE, meeting, moved, turn } from "../../geometry/vector2.js";
import { heightAtDepth, type Section, startsUpright, UPRIGHT } from "../extrusion/section.js";
import { depthBehind, directionOf, lengthOf, outwardOf, type Plan, type Side } from "../plan/plan.js";
import { areInLine } from "../plan/steps.js";
import { LENGTH_ROUNDOFF, STUB_LENGTH, SURVEY_NOISE } from "../tolerances.js";
import { type CrossGable, gablesByHost, leaveOut } from "./gable-spans.js";
import { isValid } from "./outlines.js";
import type { RoofParameters } from "./parameters.js";
import type { RoofSide } from "./sections.js";
import { reachOf } from "./verges.js";

type SlopeOf = (override: EdgeOverride | undefined) => Section;

interface Carving {
  slopeOf: SlopeOf;
  parameters: RoofParameters;
}

/** The side round a corner, and whether it has cross gables too. */
interface Neighbour {
  side: RoofSide;
  isCarved: boolean;
  /** One of them reaches that corner. */
  isGableAtCorner: boolean;
}

/** In metres. The least eave that is kept beside a cross gable, for the main slope to start from. */
const LEAST_EAVE = STUB_LENGTH / 2;
/** The wall round a corner can be a slope of the cross gable if it is within this of square to it. */
const MAX_SKEW = 25 * DEGREE;
/** An inner corner that turns by more than this leans over the wall before it. */
const ACUTE = 93 * DEGREE;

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
  const carving: Carving = { slopeOf, parameters };
  const gables = gablesByHost(outline, plan, parameters);
  const carve = (chosen: Map<RoofSide, CrossGable[]>): Plan<RoofSide> =>
    outline.map((ring) => carveRing(ring, chosen, carving));
  const carved = carve(gables);
  if (isValid(carved)) return carved;
  const kept = new Map<RoofSide, CrossGable[]>();
  for (const [host, own] of gables) {
    if (isValid(carve(kept.set(host, own)))) continue;
    kept.delete(host);
    for (const { walls } of own) leaveOut(walls, "the plan has no room for it", parameters);
  }
  return carve(kept);
}

function carveRing(ring: RoofSide[], gables: Map<RoofSide, CrossGable[]>, carving: Carving): RoofSide[] {
  const pieces = ring.map((host, i) => {
    if (!gables.has(host)) return [{ ...host }];
    const [before, after] = [cyclic(ring, i - 1), cyclic(ring, i + 1)].map((side, isAfter) => ({
      side,
      isCarved: gables.has(side),
      isGableAtCorner:
        gables.get(side)?.some(({ start, end }) => (isAfter ? start : lengthOf(side) - end) < SURVEY_NOISE) ?? false,
    }));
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
  before: Neighbour,
  after: Neighbour,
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
    const start = left === "eave" ? Math.max(gable.start, reached + LEAST_EAVE, leastEave(host, before, -1)) : 0;
    const end = right === "eave" ? Math.min(gable.end, length - leastEave(host, after, 1)) : length;
    if (end - start < STUB_LENGTH) {
      leaveOut(gable.walls, "another takes its place", carving.parameters);
      continue;
    }
    const [face, slope] = sidesOf(host, gable.walls, reach, carving);
    if (left === "eave") pieces.push({ ...host, from: onEave(reached), to: onEave(start), reach });
    if (left !== "flank") pieces.push({ ...slope, from: onEave(start), to: onGable(start) });
    const from = left === "flank" ? onFlank(before.side) : onGable(start);
    pieces.push({ ...face, from, to: right === "flank" ? onFlank(after.side) : onGable(end) });
    if (right !== "flank") pieces.push({ ...slope, from: onGable(end), to: onEave(end) });
    reached = end;
  }
  if (reached < length) pieces.push({ ...host, from: onEave(reached), to: host.to, reach });
  return pieces;
}

/**
 * How a gable that reaches the end of its side (`way` 1) or the start (-1) ends: in the slope round the corner, in a
 * return against another or against an eave that goes on in line, or in a return and a scrap of its own eave.
 */
function cornerOf(
  host: RoofSide,
  { side: next, isCarved, isGableAtCorner }: Neighbour,
  { walls }: CrossGable,
  way: number,
): "flank" | "return" | "eave" {
  const angle = way * turn(directionOf(host), directionOf(next));
  // Two cross gables that meet at a corner each keep their own slopes. At an outer one, these meet in a valley.
  if (isGableAtCorner && angle > MAX_SKEW && next.start === host.start) return "return";
  if (isCarved || startsUpright(next.section) || next.isGable || next.start !== host.start) return "eave";
  if (areInLine(host, next)) return "return";
  const { pitch, profile } = walls[0].source.override!;
  const isSquare = Math.abs(angle - 90 * DEGREE) < MAX_SKEW;
  return isSquare && pitch === undefined && !profile ? "flank" : "eave";
}

/** In an inner corner, the eave beside a gable must be long enough for its stub to clear what is round that corner. */
function leastEave(host: RoofSide, { side, isCarved }: Neighbour, way: number): number {
  const angle = way * turn(directionOf(host), directionOf(side));
  const isTight = isCarved ? angle < 0 && !areInLine(host, side) : angle < -ACUTE;
  return isTight ? 3 * STUB_LENGTH : LEAST_EAVE;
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
