import type { CentreLine, Volume } from "../../document/types.js";
import { type Ring, signedArea } from "../../geometry/ring.js";
import { planPoint } from "../../geometry/vertices.js";
import { lineSkeleton } from "../../skeleton/special/lines.js";

/** Bends sharper than 29° are cut square, or their tips would reach more than two widths from the line. */
const MITRE_LIMIT = 4;

/**
 * The outline around a centre line: outlines counter-clockwise, then courtyards clockwise. It reaches half the width past
 * each free end, so that the ridge of a hipped roof is the line itself.
 *
 * @example
 * const footprint = centreLineFootprint({ lines: [[[0, 0], [20, 0], [20, 12]]], width: 6 });
 */
export function centreLineFootprint({ lines, width }: CentreLine): Ring[] {
  const { vertices, cap } = lineSkeleton(lines, { maxHeight: width / 2, mitreLimit: MITRE_LIMIT });
  const rings = cap.map((loop) => loop.map((vertex) => planPoint(vertices, vertex)));
  const areas = new Map(rings.map((ring) => [ring, signedArea(ring)]));
  return rings.sort((a, b) => areas.get(b)! - areas.get(a)!);
}

/** The plan that a volume stands on, however it was drawn. */
export function footprintOf({ centreLine, footprint }: Volume): readonly Ring[] {
  return centreLine ? centreLineFootprint(centreLine) : footprint;
}
