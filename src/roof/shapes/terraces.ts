import { cyclic } from "../../geometry/lists.js";
import { DEGREE, dot, scaled } from "../../geometry/vector2.js";
import { depthBehind, directionOf, lengthOf, outwardOf, type Plan, type Side } from "../plan/plan.js";
import { LENGTH_ROUNDOFF, SURVEY_NOISE } from "../tolerances.js";
import { straighten } from "./straighten.js";

/** The walls of a terrace are within 12° of parallel or square to each other. */
const PARALLEL = Math.cos(12 * DEGREE);
/** In metres. No house is narrower. */
const MIN_FRONTAGE = 3;
/** Houses are staggered by at most this many metres, and this share of their depth. A deeper step starts a wing. */
const MAX_STAGGER = 3;
const MAX_STAGGER_SHARE = 0.55;
/** Even two houses are together this share of their depth long. */
const MIN_LENGTH_SHARE = 0.8;
/** The steps in the front and the back at one party wall differ in place and size by at most this share of the depth. */
const MAX_MISMATCH = 0.15;

/** The front or the back of a terrace, seen from its end. */
interface Staircase {
  /** How far from the end wall its first step is, and how far that goes in the end wall's direction. */
  frontage: number;
  stagger: number;
  /** How far from the end wall its last house ends. */
  length: number;
}

/**
 * The walls at the ends of a staggered terrace: front and back both step the same way at the first party wall. The
 * hips from the steps keep the first house's own slopes from meeting, so the search
 * for wings misses these.
 */
export function terraceEndsOf(plan: Plan): Side[] {
  if (!plan.some(hasInnerCorners)) return [];
  const rings = straighten(plan, SURVEY_NOISE);
  const ends = rings.flatMap((ring) => {
    const own = ring.filter((_, i) => endsTerrace(ring, i));
    return own.filter((end) => own.some((other) => areOppositeEnds(end, other)));
  });
  return ends.flatMap(({ members }) => members);
}

/** An end with no match across the plan is as likely to be the side of a wing. */
function areOppositeEnds(a: Side, b: Side): boolean {
  const isAlike = Math.abs(lengthOf(a) - lengthOf(b)) <= MAX_MISMATCH * Math.max(lengthOf(a), lengthOf(b));
  return isAlike && dot(directionOf(a), directionOf(b)) < -PARALLEL;
}

/** Even two staggered houses have two nearly square inner corners. Most plans are spared the search. */
function hasInnerCorners(ring: Side[]): boolean {
  const isInner = (side: Side, i: number): boolean => dot(outwardOf(side), directionOf(cyclic(ring, i + 1))) > PARALLEL;
  return ring.filter(isInner).length > 1;
}

function endsTerrace(ring: Side[], i: number): boolean {
  const front = staircaseFrom(ring, i, 1);
  const back = front && staircaseFrom(ring, i, -1);
  if (!front || !back || front.stagger * back.stagger <= 0) return false;
  const depth = lengthOf(ring[i]);
  const mismatch = Math.max(Math.abs(front.frontage - back.frontage), Math.abs(front.stagger - back.stagger));
  return mismatch <= MAX_MISMATCH * depth && Math.min(front.length, back.length) > MIN_LENGTH_SHARE * depth;
}

/** Follows house fronts and the steps between them from side `i`, forward round the ring (`way` 1) or backward (-1). */
function staircaseFrom(ring: Side[], i: number, way: number): Staircase | undefined {
  const end = ring[i];
  if (lengthOf(end) < MIN_FRONTAGE) return undefined;
  const sideAt = (k: number): Side => cyclic(ring, i + way * k);
  const staggerOf = (side: Side): number => way * lengthOf(side) * dot(directionOf(side), directionOf(end));
  const maxStagger = Math.min(MAX_STAGGER + SURVEY_NOISE, MAX_STAGGER_SHARE * lengthOf(end));
  const isFront = (side: Side): boolean =>
    lengthOf(side) > MIN_FRONTAGE - LENGTH_ROUNDOFF && dot(directionOf(side), scaled(outwardOf(end), -way)) > PARALLEL;
  const isStep = (side: Side): boolean =>
    lengthOf(side) < maxStagger && Math.abs(staggerOf(side)) > PARALLEL * lengthOf(side);
  if (!isFront(sideAt(1))) return undefined;
  let last = 1;
  while (last + 2 < ring.length && isStep(sideAt(last + 1)) && isFront(sideAt(last + 2))) last += 2;
  if (last === 1) return undefined;
  const farEndOf = (side: Side): number => depthBehind(end, way > 0 ? side.to : side.from);
  return { frontage: farEndOf(sideAt(1)), stagger: staggerOf(sideAt(2)), length: farEndOf(sideAt(last)) };
}
