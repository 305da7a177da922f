import type { Point } from "./ring.js";
import { cross, minus } from "./vector2.js";

/** Longitude and latitude in degrees, on WGS 84. */
export type LonLat = Point;

export const EQUATOR_RADIUS = 6_378_137;
const ECCENTRICITY_SQUARED = 6.69437999014e-3;
const MEAN_RADIUS = 6_371_008.8;
const RADIANS = Math.PI / 180;

/** Within this many metres of where it touches the Earth, a plane keeps lengths true to 0.003%. */
export const FLAT_RADIUS = 50_000;

/** Metres east and north, and up, of a point on the ellipsoid, as seen from `origin`. */
function eastNorthUp(origin: LonLat): (point: LonLat) => [number, number, number] {
  const [sin0, cos0] = [Math.sin(origin[1] * RADIANS), Math.cos(origin[1] * RADIANS)];
  const radius0 = primeVerticalRadius(sin0);
  return (point) => {
    const longitude = (point[0] - origin[0]) * RADIANS;
    const [sin, cos] = [Math.sin(point[1] * RADIANS), Math.cos(point[1] * RADIANS)];
    const radius = primeVerticalRadius(sin);
    const outward = radius * cos * Math.cos(longitude) - radius0 * cos0;
    const polar = (1 - ECCENTRICITY_SQUARED) * (radius * sin - radius0 * sin0);
    return [radius * cos * Math.sin(longitude), cos0 * polar - sin0 * outward, cos0 * outward + sin0 * polar];
  };
}

function primeVerticalRadius(sinLatitude: number): number {
  return EQUATOR_RADIUS / Math.sqrt(1 - ECCENTRICITY_SQUARED * sinLatitude * sinLatitude);
}

export interface LocalProjection {
  /** To metres east and north of the origin. */
  project: (point: LonLat) => Point;
  /** Whether the building is beyond `FLAT_RADIUS`, so that its place is only approximate. */
  far: boolean;
}

/**
 * Gives the projection for a building at `anchor`. Those near the origin share one tangent plane, so that party walls
 * meet. One further off gets its own, set down at its distance and bearing, so that it keeps its size and its north.
 */
export function projectionsAround(origin: LonLat): (anchor: LonLat) => LocalProjection {
  const fromOrigin = eastNorthUp(origin);
  const near = { project: flatten(fromOrigin, 0, 0), far: false };
  return (anchor) => {
    const [east, north, up] = fromOrigin(anchor);
    const distance = MEAN_RADIUS * Math.atan2(Math.hypot(east, north), MEAN_RADIUS + up);
    if (distance <= FLAT_RADIUS) return near;
    const bearing = Math.atan2(east, north);
    return {
      project: flatten(eastNorthUp(anchor), distance * Math.sin(bearing), distance * Math.cos(bearing)),
      far: true,
    };
  };
}

/** In degrees, and rounds. The step is a metre or so, and each round of Newton's method gains at least three digits. */
const [PROBE, NEWTON_ROUNDS] = [1e-5, 6];

/** The inverse of `projectionsAround`: from metres east and north of the origin back to the globe. */
export function unprojectAround(origin: LonLat): (point: Point) => LonLat {
  const projectionAt = projectionsAround(origin);
  const project = (place: LonLat): Point => projectionAt(place).project(place);
  return (point) => {
    let [longitude, latitude] = origin;
    for (let round = 0; round < NEWTON_ROUNDS; round++) {
      const here = project([longitude, latitude]);
      const east = minus(project([longitude + PROBE, latitude]), here);
      const north = minus(project([longitude, latitude + PROBE]), here);
      const miss = minus(point, here);
      longitude += (PROBE * cross(miss, north)) / cross(east, north);
      latitude += (PROBE * cross(east, miss)) / cross(east, north);
    }
    return [longitude, latitude];
  };
}

function flatten(locate: (point: LonLat) => number[], x: number, y: number): (point: LonLat) => Point {
  return (point) => {
    const place = locate(point);
    return [x + place[0], y + place[1]];
  };
}
