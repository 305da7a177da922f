import { arePointsNear } from "./contact.js";
import type { Point } from "./ring.js";

/** A bucket is this many tolerances wide, so that most points need look in only one. */
const BUCKET_WIDTH = 16;
/** Keeps round coordinates off the buckets' borders. */
const BUCKET_SHIFT = 0.3183;

/** Numbers points, and gives one that is nearer than the tolerance to an earlier point that point's number. */
export class Welder {
  readonly points: Point[] = [];
  /** The points in each bucket, as linked lists. */
  private readonly latest = new Map<number, number>();
  private readonly earlier: number[] = [];

  constructor(readonly tolerance: number) {}

  add(point: Point): number {
    const west = this.bucketOf(point[0] - this.tolerance);
    const east = this.bucketOf(point[0] + this.tolerance);
    const south = this.bucketOf(point[1] - this.tolerance);
    const north = this.bucketOf(point[1] + this.tolerance);
    // The earliest wins, so that a point added twice gets one number, whatever was added in between.
    let found = this.earliestNear(point, west, south);
    if (east !== west) found = Math.min(found, this.earliestNear(point, east, south));
    if (north !== south) found = Math.min(found, this.earliestNear(point, west, north));
    if (east !== west && north !== south) found = Math.min(found, this.earliestNear(point, east, north));
    if (found < this.points.length) return found;
    const key = hash(this.bucketOf(point[0]), this.bucketOf(point[1]));
    this.earlier.push(this.latest.get(key) ?? -1);
    this.latest.set(key, this.points.length);
    return this.points.push(point) - 1;
  }

  /** If the bucket has none near, the number that a new point would get. */
  private earliestNear(point: Point, column: number, row: number): number {
    let found = this.points.length;
    for (let i = this.latest.get(hash(column, row)) ?? -1; i >= 0; i = this.earlier[i]) {
      if (arePointsNear(this.points[i], point, this.tolerance)) found = i;
    }
    return found;
  }

  private bucketOf(coordinate: number): number {
    return Math.floor(coordinate / (BUCKET_WIDTH * this.tolerance) + BUCKET_SHIFT);
  }
}

function hash(column: number, row: number): number {
  return (Math.imul(column, 0x9e3779b1) + Math.imul(row, 0x85ebca6b)) >> 2;
}
