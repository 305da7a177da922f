import { volumesOf } from "../../document/parts.js";
import type { Building, Volume } from "../../document/types.js";
import { grown, longerSide, overlap } from "../../geometry/extent.js";
import { best, range } from "../../geometry/lists.js";
import { encloses, type Point, signedArea } from "../../geometry/ring.js";
import { distance, left, midpoint, moved, scaled } from "../../geometry/vector2.js";
import { cornerAt, endsOf, type Handle, handlesOf } from "./outline.js";
import { extentOfVolume, extentWithParts } from "./placing.js";
import { nearest } from "./snap.js";
import { direction, nearestOnSegment } from "./vector.js";
import { MAIN } from "./volumes.js";

/** The corner within reach, or else the edge. */
export function handleAt(volume: Volume, point: Point, reach: number): Handle | undefined {
  return (
    nearest(handlesOf(volume, "corner"), (corner) => distance(cornerAt(volume, corner), point), reach) ??
    nearest(handlesOf(volume, "edge"), (edge) => gapTo(volume, edge, point), reach * 0.75)
  );
}

export function covers(volume: Volume, point: Point): boolean {
  if (!overlap(extentOfVolume(volume), [...point, ...point])) return false;
  const { centreLine, footprint } = volume;
  if (centreLine) return handlesOf(volume, "edge").some((edge) => gapTo(volume, edge, point) <= centreLine.width / 2);
  return footprint.filter((ring) => encloses(ring, point)).length % 2 === 1;
}

/** Orders buildings from the bottom up, as the plan draws them. */
export function byLevel(a: Building, b: Building): number {
  return eavesOf(a) - eavesOf(b) || longerSide(extentWithParts(b)) - longerSide(extentWithParts(a));
}

/** The index of the topmost building at a point, or else of one whose edge is within reach, or else -1. */
export function buildingAt(buildings: readonly Building[], point: Point, reach = 0): number {
  const around = grown([...point, ...point], reach);
  const near = buildings.filter((building) => overlap(extentWithParts(building), around)).sort(byLevel);
  const found =
    near.findLast((one) => volumesOf(one).some((volume) => covers(volume, point))) ??
    near.findLast((one) => volumesOf(one).some((volume) => handleAt(volume, point, reach)));
  return found ? buildings.indexOf(found) : -1;
}

/**
 * The part index of the volume at a point, or else of one whose edge is within reach. Where volumes overlap, the
 * smallest is meant, since a larger one can be clicked elsewhere; of two that are equal, the higher.
 */
export function partIndexAt(building: Building, point: Point, reach = 0): number {
  const volumes = volumesOf(building);
  const over = volumes.filter((volume) => covers(volume, point));
  const near = over.length > 0 ? over : volumes.filter((volume) => handleAt(volume, point, reach));
  const highestFirst = near.sort((a, b) => eavesOf(b) - eavesOf(a));
  return near.length > 0 ? volumes.indexOf(best(highestFirst, (volume) => -areaOf(volume))) - 1 : MAIN;
}

function eavesOf({ baseHeight, height, wallHeight }: Volume): number {
  return baseHeight + (height ?? wallHeight);
}

/** Roughly, and with any courtyards. */
function areaOf(volume: Volume): number {
  const { centreLine, footprint } = volume;
  if (!centreLine) return range(footprint, (ring) => Math.abs(signedArea(ring)))[1];
  const length = handlesOf(volume, "edge").reduce((sum, edge) => sum + distance(...endsOf(volume, edge)), 0);
  return (length + centreLine.width) * centreLine.width;
}

/** The unit vector across an edge that points out of the outline. */
export function outwardOf(volume: Volume, edge: Handle): Point {
  const ends = endsOf(volume, edge);
  const normal = left(direction(...ends));
  return covers(volume, moved(midpoint(...ends), normal, 1e-4)) ? scaled(normal, -1) : normal;
}

function gapTo(volume: Volume, edge: Handle, point: Point): number {
  return distance(point, nearestOnSegment(point, ...endsOf(volume, edge)));
}
