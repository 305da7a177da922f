import type { EdgeAddress, EdgeOverride } from "../../document/types.js";
import { arePointsNear, isNearSegment } from "../../geometry/contact.js";
import { DisjointSets } from "../../geometry/disjoint-sets.js";
import { extentOf, grown, indexExtents, segmentExtent } from "../../geometry/extent.js";
import { cyclic } from "../../geometry/lists.js";
import type { Point, Ring } from "../../geometry/ring.js";
import { cross, distance, dot, minus, moved, unit } from "../../geometry/vector2.js";
import { LENGTH_ROUNDOFF } from "../tolerances.js";
import { rolesOf } from "./validity.js";

export interface Segment {
  from: Point;
  to: Point;
}

/** An edge of the footprint, and what the building says about it. */
export interface Source extends EdgeAddress {
  override?: EdgeOverride;
  /** The entries that each ask for a cross gable on some of its length. They are no part of `override`. */
  crossGables?: CrossGableEntry[];
  /** Set for a cross gable: the edge whose eave it stands in. */
  host?: Source;
}

export interface CrossGableEntry {
  override: EdgeOverride;
  middle: Point;
  width: number;
}

/** A side of the plan at some height, with the inside on its left. */
export interface Side extends Segment {
  source: Source;
}

/** Outlines counter-clockwise and courtyards clockwise. */
export type Plan<S extends Segment = Side> = S[][];

/** Turns a footprint into a plan measured from `origin`, or throws the skeleton's error for one that is not valid. */
export function planOf(footprint: readonly Ring[], overrides: readonly EdgeOverride[], origin: Point): Plan {
  const nesting = rolesOf(footprint);
  const plan = footprint.map((ring, r) => {
    const corners = ring.map((corner) => minus(corner, origin));
    return corners.map((from, edge): Side => ({ from, to: cyclic(corners, edge + 1), source: { ring: r, edge } }));
  });
  for (const override of overrides) {
    const side = plan[override.ring]?.[override.edge];
    if (side) addOverride(side, override);
  }
  const wound = plan.map((ring, r) => {
    const sides = ring.filter(({ from, to }) => from[0] !== to[0] || from[1] !== to[1]);
    return nesting[r].reversed ? reversed(sides) : sides;
  });
  return wound.length > 1 ? splitAtContacts(wound) : wound;
}

/** Later entries for an edge win over earlier ones, field by field. The side still runs as the user drew it. */
function addOverride({ from, to, source }: Side, override: EdgeOverride): void {
  const { kind, width, at = 0.5 } = override;
  if (kind === "gable" && width !== undefined) {
    (source.crossGables ??= []).push({ override: { ...override }, middle: moved(from, minus(to, from), at), width });
    return;
  }
  const given = Object.entries(override).filter(([, value]) => value !== undefined);
  source.override = { ...override, ...source.override, ...Object.fromEntries(given) };
}

/** Where the corner of one ring touches the side of another, both get a corner, and the floor has no T-junction. */
function splitAtContacts(plan: Plan): Plan {
  const corners = plan.flatMap((ring, r) => ring.map(({ from }) => ({ point: from, ring: r })));
  const search = indexExtents(corners.map(({ point }) => segmentExtent(point, point)));
  return plan.map((ring, r) =>
    ring.flatMap((side) => {
      const { from, to } = side;
      const touches = (point: Point): boolean =>
        isNearSegment(point, from, to, LENGTH_ROUNDOFF) &&
        !arePointsNear(point, from, LENGTH_ROUNDOFF) &&
        !arePointsNear(point, to, LENGTH_ROUNDOFF);
      const contacts = search(segmentExtent(from, to, LENGTH_ROUNDOFF))
        .filter((i) => corners[i].ring !== r && touches(corners[i].point))
        .map((i) => corners[i].point)
        .sort((a, b) => distance(from, a) - distance(from, b));
      if (contacts.length === 0) return side;
      const starts = [
        from,
        ...contacts.filter((point, i) => i === 0 || !arePointsNear(point, contacts[i - 1], LENGTH_ROUNDOFF)),
      ];
      return starts.map((start, i) => ({ ...side, from: start, to: starts[i + 1] ?? to }));
    }),
  );
}

export function reversed<S extends Segment>(ring: readonly S[]): S[] {
  return ring.map((side) => ({ ...side, from: side.to, to: side.from })).reverse();
}

export function segmentsOf(ring: Ring): Segment[] {
  return ring.map((from, i) => ({ from, to: cyclic(ring, i + 1) }));
}

export function cornersOf(ring: readonly Segment[]): Point[] {
  return ring.map((side) => side.from);
}

export function lengthOf({ from, to }: Segment): number {
  return distance(from, to);
}

export function totalLength(segments: readonly Segment[]): number {
  return segments.reduce((sum, segment) => sum + lengthOf(segment), 0);
}

export function directionOf({ from, to }: Segment): Point {
  return unit(minus(to, from));
}

/** The ends may have heights too, which play no part. */
export function outwardOf({ from, to }: Record<"from" | "to", readonly number[]>): Point {
  return unit([to[1] - from[1], from[0] - to[0]]);
}

/** How far a point lies inside a side's line; negative outside. */
export function depthBehind(side: Segment, point: Point): number {
  return cross(directionOf(side), minus(point, side.from));
}

/** How far along a side's line a point lies from its start. */
export function distanceAlong(side: Segment, point: Point): number {
  return dot(minus(point, side.from), directionOf(side));
}

export function nearestOn(side: Segment, point: Point): Point {
  return moved(side.from, directionOf(side), Math.max(0, Math.min(lengthOf(side), distanceAlong(side, point))));
}

export function hasStraightCorner(plan: Plan): boolean {
  return plan.some((ring) =>
    ring.some((side, i) => Math.abs(depthBehind(side, cyclic(ring, i + 1).to)) < LENGTH_ROUNDOFF),
  );
}

/** Splits a plan into parts that stay clear of each other when each ring grows by its margin. */
export function separate(plan: Plan, marginOf: (ring: Side[]) => number): Plan[] {
  if (plan.length < 2) return plan.map((ring) => [ring]);
  const extents = plan.map((ring) => grown(extentOf([cornersOf(ring)]), marginOf(ring)));
  const search = indexExtents(extents);
  const parts = new DisjointSets(plan.length);
  extents.forEach((extent, ring) => search(extent).forEach((other) => parts.join(ring, other)));
  return parts.groups(plan);
}

/** Whether a side runs against its edge of the footprint, which `at` is measured along. */
export function runsBackward(side: Side, footprint: readonly Ring[]): boolean {
  const { ring, edge } = side.source;
  const given = footprint[ring] && minus(cyclic(footprint[ring], edge + 1), footprint[ring][edge]);
  return given !== undefined && dot(given, directionOf(side)) < 0;
}
