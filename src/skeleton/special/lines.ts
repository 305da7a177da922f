import { Arrangement } from "../../geometry/arrangement.js";
import { nodePaths } from "../../geometry/noding.js";
import { toleranceFor } from "../../geometry/repair.js";
import type { Point, Ring } from "../../geometry/ring.js";
import { SkeletonError } from "../error.js";
import { MAX_CORNERS } from "../plan/corners.js";
import { straightSkeleton } from "../straight-skeleton.js";
import type { Skeleton, SkeletonPolicies } from "../types.js";
import { frontAround, quietHeight } from "./line-front.js";

export interface LineSkeletonOptions extends Pick<SkeletonPolicies, "pce"> {
  /** Where the wavefront stops. It moves at speed 1, so this is also its distance from the lines. */
  maxHeight: number;
  /** A corner whose tip would move faster than this gets a square end too. From √2; by default there is no limit. */
  mitreLimit?: number | undefined;
}

/** The skeleton of a plan of no area that grows outward. Its `cap` is the outline around the lines. */
export interface LineSkeleton extends Skeleton {
  /**
   * That plan: walks along both sides of the lines, with a corner given twice for each square end. The first vertices
   * are its corners, and the faces' `edges` count across it.
   */
  rings: Ring[];
}

/** Each point of a polyline is a corner on both sides. */
const MAX_POINTS = MAX_CORNERS / 4;
/** Beyond this a double cannot hold the millimetre within which points are one. */
const LARGEST = 1e10;

/**
 * The straight skeleton of open polylines, or of any planar straight-line graph: a wavefront leaves both sides of each
 * segment, and is square at each free end. Lines may meet, cross, overlap and close.
 *
 * @example
 * const { vertices, cap } = lineSkeleton([[[0, 0], [20, 0]], [[8, 0], [8, 12]]], { maxHeight: 3 });
 */
export function lineSkeleton(lines: readonly (readonly Point[])[], options: LineSkeletonOptions): LineSkeleton {
  checkLines(lines);
  const tolerance = toleranceFor(lines);
  const { maxHeight, mitreLimit = Infinity, pce } = options ?? {};
  checkOption("maxHeight", maxHeight, tolerance, LARGEST);
  checkOption("mitreLimit", mitreLimit, Math.SQRT2, Infinity);
  const graph = nodePaths(lines, tolerance);
  if (graph.starts.length === 0) throw new SkeletonError("too-few-corners", "The lines have no length");

  // The engine takes over at a height where the wavefront has area but has met nothing yet.
  const front = new Arrangement(graph).walks().map((walk) => frontAround(walk.toReversed(), mitreLimit));
  const corners = front.flat();
  const start = quietHeight(graph, corners, maxHeight / 2);
  const plan = front.map((ring) =>
    ring.map(({ point, velocity }): Point => [point[0] + start * velocity[0], point[1] + start * velocity[1]]),
  );
  const skeleton = straightSkeleton(plan, { theta: -Math.PI / 4, maxHeight: maxHeight - start, pce });
  const { vertices } = skeleton;
  corners.forEach(({ point }, i) => vertices.set([point[0], point[1]], 3 * i));
  for (let i = 3 * corners.length + 2; i < vertices.length; i += 3) vertices[i] += start;
  return { ...skeleton, rings: front.map((ring) => ring.map(({ point }) => point)) };
}

function checkLines(lines: readonly (readonly Point[])[]): void {
  if (!Array.isArray(lines) || lines.length === 0 || !lines.every(Array.isArray) || typeof lines[0][0] === "number") {
    throw new SkeletonError("invalid-ring", "Lines must be a list of one or more polylines: [[[x, y], ...], ...]");
  }
  const count = lines.reduce((sum, line) => sum + line.length, 0);
  if (count > MAX_POINTS) {
    throw new SkeletonError("too-many-corners", `The lines have ${count} points, and the limit is ${MAX_POINTS}`);
  }
  const isCoordinate = (value: unknown): boolean => typeof value === "number" && Math.abs(value) <= LARGEST;
  for (const [ring, line] of lines.entries()) {
    if (line.length < 2) throw new SkeletonError("too-few-corners", `Line ${ring} needs at least two points`, { ring });
    const edge = line.findIndex((point) => !isCoordinate(point?.[0]) || !isCoordinate(point[1]));
    if (edge < 0) continue;
    const message = `Line ${ring}, point ${edge} must be two finite numbers, at most ${LARGEST} in size`;
    throw new SkeletonError("invalid-corner", message, { ring, edge });
  }
}

function checkOption(name: string, value: unknown, least: number, most: number): void {
  if (typeof value === "number" && value >= least && value <= most) return;
  const range = `from ${Number(least.toPrecision(5))}${most < Infinity ? ` to ${most}` : ""}`;
  throw new SkeletonError("invalid-option", `${name} must be a number ${range}, and is ${String(value)}`);
}
