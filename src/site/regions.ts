import type { Origin } from "../document/types.js";

type Box = readonly [west: number, south: number, east: number, north: number];

/** Rough bounds, in degrees, of the places that build alike. The first that holds a place counts. */
const BOUNDS = {
  japanese: [[128, 30, 146, 46]],
  nordic: [
    [4, 55, 60, 72],
    [-25, 63, -13, 67],
  ],
  brick: [
    [-11, 50, 1.5, 61],
    [1.5, 50.6, 7.2, 54],
  ],
  french: [[-5, 45, 6.5, 50.6]],
  american: [
    [-170, 26, -50, 72],
    [112, -48, 180, -10],
  ],
  southern: [[-180, -56, 180, 45]],
  central: [],
} satisfies Record<string, Box[]>;

export type Region = keyof typeof BOUNDS;

export const REGIONS = Object.keys(BOUNDS) as Region[];

/** A place that is not known, or not listed, builds as central Europe does. */
export function regionOf({ longitude = NaN, latitude = NaN }: Origin = {}): Region {
  const holds = ([west, south, east, north]: Box): boolean =>
    longitude >= west && longitude <= east && latitude >= south && latitude <= north;
  return REGIONS.find((region) => BOUNDS[region].some(holds)) ?? "central";
}
