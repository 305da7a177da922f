import { LIMITS } from "../../document/limits.js";
import type { Origin } from "../../document/types.js";
import { centreOf, extentOf, longerSide, type Extent } from "../../geometry/extent.js";
import { projectionsAround, type LonLat } from "../../geometry/projection.js";
import type { Point } from "../../geometry/ring.js";
import { loadSystem, siteUnit, WGS84, type CoordinateSystem } from "./crs.js";
import { quote, ReadError } from "./error.js";
import type { Feature, Reading, Source } from "./types.js";
import { UNITS } from "./vocabulary.js";

/** How a file's coordinates become local metres. Plain data, so that every piece of a long file can be given the same. */
export type Frame =
  | { kind: "globe"; crs: string | undefined; origin: { longitude: number; latitude: number } }
  | { kind: "plane"; metres: number; shift: Point; origin: Origin | undefined; crs?: string | undefined };

/** The middle feature's size and place, which a few strays do not move. */
interface Typical {
  size: number;
  centre: Point;
}

/** A building is far smaller than this in degrees, and far larger in any unit of length. */
const LARGEST_IN_DEGREES = 0.1;
/** Plans further from zero than this many metres are moved there, since viewers work in single precision. */
const FAR_OFF = 10_000;
/** How far a map grid's metre may be from the ground's before the plan is projected anew. */
const GRID_ERROR = 0.005;

export async function chooseFrame(source: Source, reading: Reading): Promise<Frame> {
  const { options } = reading;
  const typical = typicalOf(source.features);
  const stated = new Set(source.features.map(({ crs }) => options.crs ?? crs).filter((crs) => crs !== undefined));
  const inLengths = options.coordinates === "plain" || (options.unit ?? options.scale) !== undefined;
  const overruled = options.crs === undefined && (inLengths || options.coordinates === "lonlat");
  const [crs] = overruled ? [] : stated;
  const site = crs === undefined ? undefined : siteUnit(crs);
  if (site) return planeFrame({ ...source, coordinates: "plain", metres: site }, typical, reading);
  const system = crs === undefined ? undefined : await systemFor(crs, typical, reading);
  if (system && system !== WGS84) {
    const metres = options.unit ? UNITS[options.unit] : system.metres;
    const keepsGrid = stated.size === 1 && !options.origin && isTrueToScale(system, typical.centre);
    if (keepsGrid) return { ...gridFrame(system, metres!, typical.centre), crs };
    const first = typicalOf(source.features.filter((feature) => (options.crs ?? feature.crs ?? crs) === crs));
    return globeFrame(system.toLonLat(first.centre), crs, reading);
  }
  if (system || options.coordinates === "lonlat") return globeFrame(typical.centre, crs, reading);
  if (!inLengths && !options.coordinates && isLonLat(source, typical, reading)) {
    return globeFrame(typical.centre, undefined, reading);
  }
  return planeFrame(source, typical, reading);
}

function typicalOf(features: Feature[]): Typical {
  const extents = features
    .map(({ polygons }) => unwrapped(extentOf(polygons.flat())))
    .filter((box) => longerSide(box) > 0);
  const centres = extents.map(centreOf);
  return {
    size: median(extents.map(longerSide)),
    centre: [median(centres.map(([x]) => x)), median(centres.map(([, y]) => y))],
  };
}

/** A building on the 180th meridian does not span the globe. */
function unwrapped(extent: Extent): Extent {
  const [west, south, east, north] = extent;
  const across: Extent = [east, south, west + 360, north];
  return west >= -180 && east <= 180 && longerSide(across) < LARGEST_IN_DEGREES ? across : extent;
}

function median(values: number[]): number {
  return Float64Array.from(values).sort()[values.length >> 1] ?? 0;
}

async function systemFor(
  crs: string,
  typical: Typical,
  { options, notes }: Reading,
): Promise<CoordinateSystem | undefined> {
  const system = await loadSystem(crs);
  if (!system && options.crs !== undefined) {
    const message = `the coordinate system ${quote(crs)} is not known; give its PROJ string or WKT`;
    throw new ReadError("invalid-option", message);
  }
  if (!system) {
    notes.warn(
      "unknown-crs",
      `the coordinate system ${quote(crs)} is not known; set the crs option to its PROJ string`,
    );
  } else if (system.metres === undefined && options.crs === undefined && !fitsDegrees(typical)) {
    notes.warn("wrong-crs", "the file says that it is in degrees, but its buildings cannot be");
    return undefined;
  }
  return system;
}

function fitsDegrees({ size, centre }: Typical): boolean {
  return size < LARGEST_IN_DEGREES && Math.abs(centre[0]) <= 360 && Math.abs(centre[1]) <= 180;
}

function isLonLat({ coordinates }: Source, typical: Typical, { notes }: Reading): boolean {
  if (coordinates === "lonlat" || coordinates === "plain") return coordinates === "lonlat";
  if (!fitsDegrees(typical)) return false;
  if (typical.size > 0 && (coordinates === undefined || Math.hypot(...typical.centre) < 1)) {
    const message = "coordinates were assumed to be longitude and latitude; if they are lengths, set the unit option";
    notes.warn("assumed-coordinates", message);
  }
  return true;
}

function globeFrame(centre: LonLat, crs: string | undefined, { options }: Reading): Frame {
  return { kind: "globe", crs, origin: options.origin ?? originAt(centre) };
}

function originAt([longitude, latitude]: LonLat): { longitude: number; latitude: number } {
  if (!(Math.abs(longitude) <= 360 && Math.abs(latitude) <= 90)) throw offTheGlobe([longitude, latitude]);
  const wrapped = longitude - 360 * Math.round(longitude / 360);
  return { longitude: Number(wrapped.toFixed(9)), latitude: Number(latitude.toFixed(9)) };
}

export function offTheGlobe([longitude, latitude]: LonLat): ReadError {
  const swapped = Math.abs(longitude) <= 90 && Math.abs(latitude) <= 180 ? "; are the two swapped?" : "";
  const message = Number.isFinite(longitude + latitude)
    ? `longitude ${longitude}, latitude ${latitude} is not on the globe${swapped}`
    : "the coordinates lie outside their coordinate system";
  return new ReadError("invalid-coordinates", message);
}

/** Whether, around a point, the grid's axes run nearly east and north and its unit is what it claims. Mercator's is not. */
function isTrueToScale({ metres, toLonLat }: CoordinateSystem, [x, y]: Point): boolean {
  if (metres === undefined) return false;
  const place = toLonLat([x, y]);
  const { project } = projectionsAround(place)(place);
  const steps = [project(toLonLat([x + 100 / metres, y])), project(toLonLat([x, y + 100 / metres]))];
  return steps.every((step, axis) => Math.abs(Math.hypot(...step) / 100 - 1) < GRID_ERROR && step[axis] > 98);
}

/** Surveyed lengths and right angles stay exactly as they are on the grid. */
function gridFrame(system: CoordinateSystem, metres: number, centre: Point): Frame {
  const [x, y] = [Math.round(centre[0] * metres), Math.round(centre[1] * metres)];
  const projected = system.code && metres === 1 ? { x, y, crs: system.code } : { x, y };
  const origin = { ...originAt(system.toLonLat([x / metres, y / metres])), projected };
  return { kind: "plane", metres, shift: [x, y], origin };
}

function planeFrame(source: Source, { size, centre }: Typical, { options, notes }: Reading): Frame {
  const unit = options.unit ? UNITS[options.unit] : source.metres;
  const metres = (unit ?? 1) * (options.scale ?? 1);
  const unsure = unit === undefined && !options.coordinates && !options.scale && size > 0;
  if (unsure && source.coordinates === "usually-lonlat") {
    const message =
      "coordinates were assumed to be metres, since as longitude and latitude the buildings would be too large";
    notes.warn("assumed-coordinates", `${message}; set the coordinates option or the unit option to say otherwise`);
  } else if (unsure && source.coordinates === "plain") {
    notes.warn("assumed-unit", "the file names no unit, so metres were assumed; set the unit option to say otherwise");
  }
  if (size > 0 && !options.unit && (size * metres < 1 || size * metres > 2000)) {
    const stated = Object.entries(UNITS).find(([, length]) => Math.abs(length / (unit ?? 0) - 1) < 1e-9)?.[0];
    const across = `a typical outline is ${Number((size * metres).toPrecision(3))} m across`;
    const cause = stated ? `, since the file gives its unit as "${stated}"` : "";
    notes.warn("odd-size", `${across}${cause}; if that is wrong, set the unit option or the scale option`);
  }
  const [x, y] = [Math.round(centre[0] * metres), Math.round(centre[1] * metres)];
  const distance = Math.hypot(x, y);
  const moves = options.coordinates ? options.coordinates === "projected" : distance > FAR_OFF + size * metres;
  const { origin } = options;
  if (!moves || !(distance <= LIMITS.coordinate)) return { kind: "plane", metres, shift: [0, 0], origin };
  notes.warn("moved-origin", `the origin was moved to x = ${x} m, y = ${y} m, which the output records`);
  return { kind: "plane", metres, shift: [x, y], origin: { ...origin, projected: { x, y } } };
}
