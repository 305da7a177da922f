import { EQUATOR_RADIUS, type LonLat } from "../../geometry/projection.js";
import type { Point } from "../../geometry/ring.js";

export interface CoordinateSystem {
  /** "EPSG:3067", where the system has such a code. */
  code: string | undefined;
  /** Metres in one unit; undefined for a system in degrees. */
  metres: number | undefined;
  /** Gives NaN for a point that the system cannot place. */
  toLonLat: (point: Point) => LonLat;
  fromLonLat: (point: LonLat) => Point;
  /** Its ellipsoid is an older one, and nothing says how that lies against WGS 84. */
  lacksDatumShift?: boolean;
}

interface ProjFields {
  names?: string[];
  to_meter?: number;
  datum?: { a?: number; datum_params?: unknown };
}

export const WGS84: CoordinateSystem = {
  code: "EPSG:4326",
  metres: undefined,
  toLonLat: (point) => point,
  fromLonLat: (point) => point,
};

/** Metres in the unit of a site's own grid, which has no place on Earth. Undefined for any other system. */
export function siteUnit(definition: string): number | undefined {
  if (!/^\s*(LOCAL_CS|ENGCRS)\[/i.test(definition)) return undefined;
  return Number(/UNIT\["[^"]{0,100}",\s*([\d.]+)/i.exec(definition)?.[1]) || 1;
}

/** Looks up an EPSG code in any of its spellings, a PROJ string or WKT. Gives undefined for what is not known. */
export async function loadSystem(definition: string): Promise<CoordinateSystem | undefined> {
  const text = definition.trim();
  const number = /^(?:[^[\]]*\bepsg\b[^[\]]*\D)?(\d{4,6})\/?$/i.exec(text.slice(0, 200))?.[1];
  if (number === "4326" || /^[^[=]*(crs:?84|wgs ?84)$/i.test(text)) return WGS84;
  const { default: proj4 } = await import("proj4");
  const code = number && `EPSG:${number}`;
  const known = code && !proj4.defs(code) ? (await import("proj4-list")).default[code]?.[1] : undefined;
  // Correction grids are files that we do not have. They move a town by some metres, and leave its shapes alone.
  const system = (known ?? code ?? text).replace(/\+nadgrids=(?!@null)\S*/, "");
  try {
    const converter = proj4(system, "EPSG:4326");
    const { names, to_meter, datum } = new proj4.Proj(system) as ProjFields;
    const converting =
      (way: "forward" | "inverse") =>
      (point: Point): Point => {
        try {
          return converter[way]<[number, number]>([point[0], point[1]]);
        } catch {
          return [NaN, NaN];
        }
      };
    return {
      code: code ?? /(?:AUTHORITY|ID)\["EPSG",\s*"?(\d+)"?\]\]$/i.exec(text)?.[1].replace(/^/, "EPSG:"),
      metres: names?.includes("longlat") ? undefined : (to_meter ?? 1),
      toLonLat: converting("forward"),
      fromLonLat: converting("inverse"),
      lacksDatumShift: !datum?.datum_params && datum?.a !== undefined && Math.abs(datum.a - EQUATOR_RADIUS) > 3,
    };
  } catch {
    return undefined;
  }
}
