import type { Building } from "../../document/types.js";
import { grown, longerSide, overlap } from "../../geometry/extent.js";
import { encloses, type Point } from "../../geometry/ring.js";
import { distance, left, midpoint, moved, scaled } from "../../geometry/vector2.js";
import { cornerAt, endsOf, type Handle, handlesOf } from "./outline.js";
import { extentOfBuilding } from "./placing.js";
import { nearest } from "./snap.js";
import { direction, nearestOnSegment } from "./vector.js";

/** The corner within reach, or else the edge. */
export function handleAt(building: Building, point: Point, reach: number): Handle | undefined {
  return (
    nearest(handlesOf(building, "corner"), (corner) => distance(cornerAt(building, corner), point), reach) ??
    nearest(handlesOf(building, "edge"), (edge) => gapTo(building, edge, point), reach * 0.75)
  );
}

export function covers(building: Building, point: Point): boolean {
  if (!overlap(extentOfBuilding(building), [...point, ...point])) return false;
  const { centreLine, footprint } = building;
  if (centreLine)
    return handlesOf(building, "edge").some((edge) => gapTo(building, edge, point) <= centreLine.width / 2);
  return footprint.filter((ring) => encloses(ring, point)).length % 2 === 1;
}

/** Orders buildings from the bottom up, as the plan draws them. */
export function byLevel(a: Building, b: Building): number {
  const eaves = ({ baseHeight, height, wallHeight }: Building): number => baseHeight + (height ?? wallHeight);
  return eaves(a) - eaves(b) || longerSide(extentOfBuilding(b)) - longerSide(extentOfBuilding(a));
}

/** The index of the topmost building at a point, or else of one whose edge is within reach, or else -1. */
export function buildingAt(buildings: readonly Building[], point: Point, reach = 0): number {
  const around = grown([...point, ...point], reach);
  const near = buildings.filter((building) => overlap(extentOfBuilding(building), around)).sort(byLevel);
  const found = near.findLast((one) => covers(one, point)) ?? near.findLast((one) => handleAt(one, point, reach));
  return found ? buildings.indexOf(found) : -1;
}

/** The unit vector across an edge that points out of the building. */
export function outwardOf(building: Building, edge: Handle): Point {
  const ends = endsOf(building, edge);
  const normal = left(direction(...ends));
  return covers(building, moved(midpoint(...ends), normal, 1e-4)) ? scaled(normal, -1) : normal;
}

function gapTo(building: Building, edge: Handle, point: Point): number {
  return distance(point, nearestOnSegment(point, ...endsOf(building, edge)));
}
