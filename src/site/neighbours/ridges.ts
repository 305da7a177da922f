// Chooses where a roof has its gables, and which way its ridge runs, from the neighbours of its walls.
import type { Volume } from "../../document/types.js";
import { best, cyclic, flatten } from "../../geometry/lists.js";
import type { Point } from "../../geometry/ring.js";
import { cross, DEGREE, dot, left, scaled } from "../../geometry/vector2.js";
import { directionOf, lengthOf, outwardOf, type Plan, type Side } from "../../roof/plan/plan.js";
import { type Frame, frameOf } from "../../roof/shapes/frame.js";
import { hullOf } from "../../roof/shapes/hull.js";
import { areaOf, COMPACT } from "../../roof/shapes/outlines.js";
import { hasGables } from "../../roof/shapes/roof-surface.js";
import { cornerEntries } from "./corners.js";
import type { Mass } from "./heights.js";
import { raisedEave } from "./outshuts.js";
import type { RoofEntries } from "./party-walls.js";
import type { Stretch } from "./stretches.js";
import { hasStatedRise, isLevel, isMostlyCovered, supportedWalls, type Wall } from "./support.js";

export interface RoofChoice {
  entries: RoofEntries;
  /** The compass bearing that the main slope faces, where gables alone do not settle it. */
  direction?: number;
  /** The ridge runs the shorter way. */
  isAcross?: boolean;
}

/** In metres. A narrower wall is a jog. Under a wider gable a usual pitch would rise by two storeys or more. */
const [LEAST_GABLE, WIDEST_GABLE] = [2, 16];
/** What a ridge loses against the neighbours' weights, for each factor of e by which it is shorter than the other. */
const SHORT_RIDGE_COST = 1 / 3;
/** Likewise for the square of the logarithm of its slope, so that 45° costs nothing, and 31° or 59° a whole neighbour. */
const ODD_PITCH_COST = 4;
/** Sides that differ from their wall by more than this are the returns of a jog. */
const IN_LINE = Math.cos(25 * DEGREE);

/** Undefined if the roof is best left as it would be alone. */
export function chooseRoof(own: Mass, plan: Plan, stretches: Map<Side, Stretch[]>): RoofChoice | undefined {
  const { shape } = own.volume.roof;
  const isHipped = shape === "hipped" || shape === "mansard";
  if (!isHipped && !hasGables(shape) && shape !== "skillion") return undefined;
  // Hips that were stated are real, unless the same roof carries on next door.
  const keepsHips = isHipped && statesShape(own.volume);
  const carriesOn = (other: Mass): boolean =>
    other.volume.roof.shape === shape && statesShape(other.volume) && isLevel(other, own);
  const rings = supportedWalls(own, plan, stretches, keepsHips ? carriesOn : () => true);
  const walls = flatten(rings);
  if (!walls.some(({ covered }) => covered > 0)) return undefined;
  const frame = frameOf(plan, own.volume.roof);
  if (shape === "skillion") return leanTo(walls, frame);
  const fits = (width: number): boolean => width <= WIDEST_GABLE || hasStatedRise(own);
  const party = walls.filter((wall) => isMostlyCovered(wall) && lengthOf(wall) >= LEAST_GABLE && fits(lengthOf(wall)));
  const isCompact = rings.length === 1 && (isConvex(walls) || areaOf(plan) > COMPACT * areaOf([hullOf(walls)]));
  if (!isCompact) return onWings(own, rings, party);

  const corner = party.length === 2 && isConvex(walls) ? cornerEntries(own, walls) : undefined;
  if (corner) return { entries: corner };
  const isAcross = fits(frame.length) && advantageAcross(own, walls, frame) > 0;
  const ridge = isAcross ? frame.back : frame.along;
  const ends = party.filter((wall) => Math.abs(dot(outwardOf(wall), ridge)) > Math.SQRT1_2);
  if (ends.length === 0 && (isHipped || !isAcross)) return undefined;
  const entries = withKind(new Map(), ends, "gable");
  const direction = bearingOf(southerly(left(ridge)));
  const eave = walls.length > 4 ? raisedEave(own, plan[0], ends, left(ridge)) : undefined;
  if (eave) return { entries: new Map([...entries, ...eave]), isAcross, direction };
  // Between two gables each slope rises from its own eave, which suits a house on a bend better than a bearing does.
  const isSettled = isHipped || (walls.length === 4 ? ends.length === 2 : !isAcross);
  return isSettled ? { entries, isAcross } : { entries, isAcross, direction };
}

function statesShape({ guessed, leftToStyle }: Volume): boolean {
  return !guessed?.includes("shape") && !leftToStyle?.includes("shape");
}

/** Positive if the evidence is for a ridge that runs the shorter way. */
function advantageAcross(own: Mass, walls: readonly Wall[], { along, back, length, depth }: Frame): number {
  const atEnds = (axis: Point, width: number): number =>
    supportTowards(axis, walls, width) + supportTowards(scaled(axis, -1), walls, width);
  const oddity = (width: number): number => Math.log((own.top - own.eaves) / (width / 2)) ** 2;
  // Pitches differ between regions, so they never outweigh a roof that carries on next door.
  const byPitch = hasStatedRise(own) ? Math.max(-1, Math.min(1, ODD_PITCH_COST * (oddity(depth) - oddity(length)))) : 0;
  return atEnds(back, length) - atEnds(along, depth) + byPitch - SHORT_RIDGE_COST * Math.log(length / depth);
}

/** The mean weight of the neighbours along one side of the plan, or 0 if most of that side is free. */
function supportTowards(way: Point, walls: readonly Wall[], width: number): number {
  let [covered, support] = [0, 0];
  for (const wall of walls) {
    if (dot(outwardOf(wall), way) <= Math.SQRT1_2) continue;
    covered += wall.covered;
    support += wall.support;
  }
  return covered > width / 2 ? support / width : 0;
}

/** Each wing keeps its own ridge. Of two party walls that meet, only the better supported is a gable. */
function onWings(own: Mass, rings: Plan<Wall>, party: Wall[]): RoofChoice | undefined {
  const beside = new Map(rings.flatMap((ring) => ring.map((wall, i) => [wall, cornersBeside(ring, i)] as const)));
  const [gables, eaves] = [new Set<Wall>(), new Set<Wall>()];
  for (const wall of party.sort((a, b) => b.support - a.support)) {
    if (eaves.has(wall) || wall.support < lengthOf(wall) / 2) continue;
    gables.add(wall);
    for (const other of beside.get(wall)!) eaves.add(other);
  }
  if (gables.size === 0) return undefined;
  const entries = withKind(new Map(), gables, "gable");
  return { entries: hasGables(own.volume.roof.shape) ? withKind(entries, eaves, "hip") : entries };
}

/** The walls that meet one at an outer corner, and do not merely carry it on round a bend. */
function cornersBeside(ring: Wall[], i: number): Wall[] {
  const turnOf = (way: number): number => way * cross(directionOf(ring[i]), directionOf(cyclic(ring, i + way)));
  return [-1, 1].filter((way) => turnOf(way) > Math.SQRT1_2).map((way) => cyclic(ring, i + way));
}

function isConvex(ring: readonly Wall[]): boolean {
  return ring.every((wall, i) => cross(directionOf(wall), directionOf(cyclic(ring, i + 1))) >= 0);
}

/** A single slope falls away from the building that it leans on, or along the party walls of a row. */
function leanTo(walls: readonly Wall[], { along, back, length, depth }: Frame): RoofChoice | undefined {
  const ways = [back, along, scaled(back, -1), scaled(along, -1)];
  const supports = ways.map((way, i) => supportTowards(way, walls, i % 2 === 0 ? length : depth));
  const main = best([0, 1, 2, 3], (i) => supports[i]);
  if (supports[main] === 0) return undefined;
  const facing = walls.filter((wall) => dot(outwardOf(wall), ways[main]) > Math.SQRT1_2);
  const hasTwin = facing.some(({ built }) => built.some(({ neighbour }) => neighbour.volume.roof.shape === "skillion"));
  const fall = hasTwin || cyclic(supports, main + 2) > 0 ? southerly(left(ways[main])) : scaled(ways[main], -1);
  return { entries: new Map(), direction: bearingOf(fall) };
}

function withKind(entries: RoofEntries, walls: Iterable<Wall>, kind: "gable" | "hip"): RoofEntries {
  for (const wall of walls) {
    for (const side of wall.members)
      if (dot(directionOf(side), directionOf(wall)) > IN_LINE) entries.set(side, [{ kind }]);
  }
  return entries;
}

/** Of a way and its opposite, the one that all the houses of a row choose alike. */
function southerly(way: Point): Point {
  return way[0] / 10 - way[1] > 0 ? way : scaled(way, -1);
}

function bearingOf([east, north]: Point): number {
  return Number(((Math.atan2(east, north) / DEGREE + 360) % 360).toFixed(1)) % 360;
}
