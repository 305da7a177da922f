// Sizes of trim, in metres, that the layout of openings must know in order to leave room for it.
import type { Elevation } from "../walls.js";

/** The clear space that a window needs in front of it. */
export const OUTLOOK = 0.25;
export const QUOIN_LENGTH = 0.42;
export const STRING_COURSE_HEIGHT = 0.16;
export const TIMBER_WIDTH = 0.17;

/** The rise for each metre of a pent roof. */
export const PENT_SLOPE = 0.42;

export function corniceHeight(projection: number): number {
  return projection > 0 ? 0.12 + 0.8 * projection : 0;
}

/** How far below the top of the walls the trim ends: under the soffit of an overhang, or else under the gutter. */
export function eavesDrop({ volume: { roof }, trim }: Elevation): number {
  if (roof.overhang > 0) return roof.thickness;
  return trim.gutters && roof.shape !== "flat" ? 0.1 : 0;
}

/** The cornice is set low enough to pass under a sloping soffit. */
export function corniceTop(elevation: Elevation): number {
  const { volume, trim, top, eaveSlope } = elevation;
  return top - eavesDrop(elevation) - 0.7 * eaveSlope * Math.min(volume.roof.overhang, trim.cornice ?? 0);
}

/** The depth of wall at the top of a storey that trim takes up, or that the eaves hang in front of. */
export function headroomOf(elevation: Elevation, storey: number): number {
  const { cornice = 0, framing = "none", stringCourses, pentRoof } = elevation.trim;
  const plate = framing === "none" ? 0.05 : TIMBER_WIDTH;
  if (storey < elevation.storeys - 1)
    return Math.max(plate, stringCourses || pentRoof ? STRING_COURSE_HEIGHT : 0) + 0.03;
  const hidden = Math.min(elevation.volume.roof.overhang, OUTLOOK) * elevation.eaveSlope;
  const underCornice = elevation.top - corniceTop(elevation) + corniceHeight(cornice);
  return Math.max(eavesDrop(elevation) + Math.max(plate, hidden), underCornice) + 0.03;
}
