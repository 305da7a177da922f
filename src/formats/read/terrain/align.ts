// From the document's metres back to the plans' own coordinates, and on into the terrain's.
import type { Origin } from "../../../document/types.js";
import { type LonLat, unprojectAround } from "../../../geometry/projection.js";
import type { Point } from "../../../geometry/ring.js";
import { distance, plus, scaled } from "../../../geometry/vector2.js";
import { type CoordinateSystem, loadSystem, siteUnit, WGS84 } from "../crs.js";
import { quote, ReadError } from "../error.js";
import type { Frame } from "../frame.js";
import type { Notes } from "../notes.js";
import { interpolated } from "./lattice.js";

type PointMap = (point: Point) => Point;

/** In metres. Two definitions of one grid agree to within the first, or to the second if one lacks its datum's shift. */
const SAME_GRID = 2;
const DATUM_SHIFT = 1000;

/** All that a saved document still tells of its plans' coordinates. */
export function frameOfOrigin(origin: Origin = {}): Frame {
  const { longitude, latitude, projected } = origin;
  if (!projected && longitude !== undefined && latitude !== undefined)
    return { kind: "globe", crs: undefined, origin: { longitude, latitude } };
  return { kind: "plane", metres: 1, shift: [projected?.x ?? 0, projected?.y ?? 0], origin, crs: projected?.crs };
}

/** Gives the map into the coordinates of a terrain that names some system, or none. */
export async function align(frame: Frame, crs: string | undefined, notes: Notes): Promise<PointMap> {
  const own = frame.crs === undefined ? undefined : await loadSystem(frame.crs);
  const site = crs === undefined ? undefined : siteUnit(crs);
  if (crs === undefined || site) {
    if (frame.kind === "plane") return shifted(frame.shift, site ?? frame.metres);
    return throughLonLat(unprojectAround([frame.origin.longitude, frame.origin.latitude]), own ?? WGS84);
  }
  const system = await loadSystem(crs);
  if (!system) {
    const message = `its coordinate system ${quote(crs)} is not known; set the terrain's crs option to its PROJ string`;
    throw new ReadError("unknown-crs", message);
  }
  const { longitude, latitude } = frame.origin ?? {};
  if (longitude === undefined || latitude === undefined) return withoutPlace(frame, system, notes);
  const origin: LonLat = [longitude, latitude];
  if (frame.kind === "plane" && frame.origin?.projected) {
    if (isSameGrid(frame.shift, origin, system)) return shifted(frame.shift, system.metres!);
    if (own) {
      const toGrid = shifted(frame.shift, frame.metres);
      return throughLonLat((point) => own.toLonLat(toGrid(point)), system, notes);
    }
    const message = "the document does not name its map grid, so its north was taken for true north in the terrain";
    notes.warn("assumed-coordinates", message);
  }
  return throughLonLat(unprojectAround(origin), system, notes);
}

function shifted(shift: Point, metres: number): PointMap {
  return (point) => scaled(plus(point, shift), 1 / metres);
}

function throughLonLat(toLonLat: PointMap, system: CoordinateSystem, notes?: Notes): PointMap {
  if (system.lacksDatumShift) {
    const message = "the terrain's datum is not known, which may move it by some 100 m";
    notes?.warn("unknown-datum", `${message}; set the terrain's crs option to its EPSG code`);
  }
  return interpolated((point) => system.fromLonLat(toLonLat(point)));
}

function isSameGrid(shift: Point, origin: LonLat, { metres, fromLonLat, lacksDatumShift }: CoordinateSystem): boolean {
  const most = lacksDatumShift ? DATUM_SHIFT : SAME_GRID;
  return metres !== undefined && distance(scaled(fromLonLat(origin), metres), shift) < most;
}

/** Plans that name no system are taken to be on the terrain's grid. */
function withoutPlace(frame: Frame, { metres, code }: CoordinateSystem, notes: Notes): PointMap {
  if (metres === undefined || frame.kind !== "plane") {
    const message = "it is in degrees, and the plans have no place on Earth; set the crs option or the origin option";
    throw new ReadError("invalid-coordinates", message);
  }
  const message = `the plans name no coordinate system, so they were taken to be in the terrain's${code ? `, ${code}` : ""}`;
  notes.warn("assumed-coordinates", message);
  return shifted(frame.shift, metres);
}
