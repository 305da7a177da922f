import { isCut, volumesOf } from "../../document/parts.js";
import type { Building, Volume } from "../../document/types.js";
import {
  type Extent,
  extentOf,
  type ExtentSearch,
  grown,
  indexExtents,
  overlap,
  segmentExtent,
} from "../../geometry/extent.js";
import { flatten } from "../../geometry/lists.js";
import { signedArea } from "../../geometry/ring.js";
import { DEGREE } from "../../geometry/vector2.js";
import { lengthOf, type Plan, reversed, type Side } from "../../roof/plan/plan.js";
import { rolesIfValid } from "../../roof/plan/validity.js";

/** In metres. Walls that were traced one by one stand up to this far apart. Nobody could pass between them. */
export const MAX_GAP = 0.4;
/** In metres. Walls cannot really overlap, so more is forgiven on this side: the thickness of two. */
const MAX_OVERLAP = 0.6;
/** Walls that meet at more than this only touch at a corner. */
const FACING = Math.cos(10 * DEGREE);
/** In metres. Less than this in common is rounding at a shared corner. */
const LEAST_CONTACT = 0.05;

/** The walls of one volume of a building, each with the inside on its left. */
export interface Walls {
  /** The volume's place in `volumesOf`. */
  volume: number;
  plan: Plan;
  sides: readonly Side[];
  extent: Extent;
  search: ExtentSearch;
}

/** Where a wall of another building stands against a side, in metres from that side's start. */
export interface Contact {
  side: Side;
  start: number;
  end: number;
  /** The other building's number, and the place of its volume in `volumesOf`. */
  building: number;
  volume: number;
}

export function wallsOf(building: Building): Walls[] {
  return volumesOf(building).flatMap((volume, i) => {
    const plan = volume.roofOnly || isCut(volume) ? undefined : woundPlanOf(volume);
    if (!plan) return [];
    const sides = flatten(plan);
    const search = indexExtents(sides.map(({ from, to }) => segmentExtent(from, to, MAX_OVERLAP)));
    return { volume: i, plan, sides, extent: extentOf(volume.footprint), search };
  });
}

/** Undefined for a centre line, which has no edges to set, and for rings that will be refused when they are built. */
function woundPlanOf({ footprint }: Volume): Plan | undefined {
  if (footprint.length === 0) return undefined;
  // Checking a lone ring would cost more than all the rest, and its winding is all that is needed here.
  const roles = footprint.length === 1 ? [{ reversed: signedArea(footprint[0]) < 0 }] : rolesIfValid(footprint);
  return roles?.map((role, ring) => {
    const corners = footprint[ring];
    const sides = corners
      .map((from, edge): Side => ({ from, to: corners[(edge + 1) % corners.length], source: { ring, edge } }))
      .filter((side) => lengthOf(side) > 0);
    return role.reversed ? reversed(sides) : sides;
  });
}

/**
 * Adds the places where two volumes stand back to back. The walls of a duplicate, or of a part inside its outline, face
 * the same way as those that they lie on, and so do not count.
 */
export function addContacts(own: Walls, other: Walls, building: number, contacts: Contact[]): void {
  const reach = grown(other.extent, MAX_GAP);
  if (!overlap(own.extent, reach)) return;
  for (const i of own.search(other.extent)) {
    const side = own.sides[i];
    for (const j of other.search(segmentExtent(side.from, side.to))) {
      const span = sharedSpan(side, other.sides[j]);
      if (span) contacts.push({ side, start: span[0], end: span[1], building, volume: other.volume });
    }
  }
}

/** The stretch of a side along which an opposing one is neither too far outside it nor too far inside. */
function sharedSpan(side: Side, other: Side): [start: number, end: number] | undefined {
  const length = lengthOf(side);
  const [x, y] = side.from;
  const dx = (side.to[0] - x) / length;
  const dy = (side.to[1] - y) / length;
  const first = (other.to[0] - x) * dx + (other.to[1] - y) * dy;
  const last = (other.from[0] - x) * dx + (other.from[1] - y) * dy;
  if (last - first < FACING * lengthOf(other)) return undefined;
  const firstDepth = (other.to[1] - y) * dx - (other.to[0] - x) * dy;
  const slope = ((other.from[1] - y) * dx - (other.from[0] - x) * dy - firstDepth) / (last - first);
  // Where the two are parallel these are infinite, with signs that take in all of the side or none of it.
  const atGap = first + (-MAX_GAP - firstDepth) / slope;
  const atOverlap = first + (MAX_OVERLAP - firstDepth) / slope;
  const start = Math.max(0, first, Math.min(atGap, atOverlap));
  const end = Math.min(length, last, Math.max(atGap, atOverlap));
  return end - start > LEAST_CONTACT ? [start, end] : undefined;
}
