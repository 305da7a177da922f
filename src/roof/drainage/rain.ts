import Flatbush from "flatbush";
import { RoofwrightError } from "../../geometry/error.js";
import type { Point } from "../../geometry/ring.js";
import type { Vector } from "../../geometry/vector3.js";
import type { Skeleton } from "../../skeleton/types.js";
import { LENGTH_ROUNDOFF } from "../tolerances.js";
import type { Solid } from "../types.js";
import { descend, pointOn } from "./descent.js";
import { fractionOf, within } from "./span.js";
import { type Strip, type Terrain, terrainOf } from "./terrain.js";

export interface RainOptions {
  /** Where in plan the drops land, one path for each. A drop that meets no sloping face has an empty path. */
  drops?: readonly Point[] | undefined;
  /** Without `drops`, paths start this far apart along the top of every face. By default it suits the roof's size. */
  spacing?: number | undefined;
}

const USUAL_PATHS = 120;
const MAX_PATHS = 1_000_000;

/** A drop on a strip: how far it is from the left border to the right, and from the foot to the top. */
interface Landing {
  strip: Strip;
  across: number;
  up: number;
}

/**
 * The ways that raindrops take by steepest descent, each as points from where it lands to where it leaves the slopes.
 *
 * @example
 * const [path] = rainPaths(straightSkeleton(rings), { drops: [[2, 1]] });
 */
export function rainPaths(roof: Solid | Skeleton, { drops, spacing }: RainOptions = {}): Vector[][] {
  const terrain = terrainOf(roof);
  const strips = terrain.facets.flatMap((facet) => facet.strips);
  const landings = drops ? landingsOf(terrain, strips, drops) : spacedLandings(strips, spacing);
  return landings.map((landing) => (landing ? pathFrom(terrain, landing) : []));
}

function pathFrom(terrain: Terrain, landing: Landing): Vector[] {
  const { lower, bottom } = landing.strip;
  const { path } = descend(terrain, { side: lower, at: within(bottom, landing.across) });
  const apart = (a: Vector, b: Vector): boolean => a.some((value, axis) => Math.abs(value - b[axis]) > LENGTH_ROUNDOFF);
  return [pointOf(terrain, landing), ...path].filter((point, i, all) => i === 0 || apart(point, all[i - 1]));
}

function pointOf({ vertices }: Terrain, { strip, across, up }: Landing): Vector {
  const foot = pointOn(vertices, strip.lower, within(strip.bottom, across));
  const top = pointOn(vertices, strip.upper, 1 - within(strip.top, across));
  return [within([foot[0], top[0]], up), within([foot[1], top[1]], up), within([foot[2], top[2]], up)];
}

function spacedLandings(strips: Strip[], wanted: number | undefined): Landing[] {
  const width = strips.reduce((sum, { across }) => sum + across[1] - across[0], 0);
  if (wanted !== undefined && !(wanted > 0 && width / wanted <= MAX_PATHS)) {
    const message = `spacing must be above 0 and give at most ${MAX_PATHS} paths, which ${wanted} does not.`;
    throw new RoofwrightError("invalid-option", message);
  }
  const spacing = wanted ?? width / Math.max(USUAL_PATHS, strips.length / 2);
  return strips.flatMap((strip) => {
    const [first, end] = strip.across.map((border) => Math.ceil(border / spacing - 0.5));
    const across = (i: number): number => fractionOf(strip.across, (first + i + 0.5) * spacing);
    return Array.from({ length: end - first }, (_, i) => ({ strip, across: across(i), up: 1 }));
  });
}

/** Where each drop meets the highest strip below it. */
function landingsOf(terrain: Terrain, strips: Strip[], drops: readonly Point[]): (Landing | undefined)[] {
  if (strips.length === 0) return drops.map(() => undefined);
  const index = new Flatbush(strips.length);
  for (const strip of strips) {
    const corners = [0, 1].flatMap((across) => [0, 1].map((up) => pointOf(terrain, { strip, across, up })));
    const [xs, ys] = [0, 1].map((axis) => corners.map((corner) => corner[axis]));
    index.add(Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys));
  }
  index.finish();
  return drops.map(([x, y]) =>
    index
      .search(x - LENGTH_ROUNDOFF, y - LENGTH_ROUNDOFF, x + LENGTH_ROUNDOFF, y + LENGTH_ROUNDOFF)
      .flatMap((i) => landingOn(terrain, strips[i], x, y) ?? [])
      .sort((a, b) => pointOf(terrain, b)[2] - pointOf(terrain, a)[2])
      .at(0),
  );
}

function landingOn(terrain: Terrain, strip: Strip, x: number, y: number): Landing | undefined {
  const [nx, ny] = strip.lower.facet.normal;
  const offsetFrom = (across: number): [right: number, uphill: number] => {
    const foot = pointOf(terrain, { strip, across, up: 0 });
    const [dx, dy] = [(x - foot[0]) / Math.hypot(nx, ny), (y - foot[1]) / Math.hypot(nx, ny)];
    return [dy * nx - dx * ny, -dx * nx - dy * ny];
  };
  const share = (offset: number, size: number): number =>
    offset < -2 * LENGTH_ROUNDOFF || offset > size + 2 * LENGTH_ROUNDOFF
      ? NaN
      : Math.max(0, Math.min(1, offset / size || 0));
  const across = share(offsetFrom(0)[0], strip.across[1] - strip.across[0]);
  const up = share(offsetFrom(across)[1], within(strip.depth, across));
  return Number.isNaN(across + up) ? undefined : { strip, across, up };
}
