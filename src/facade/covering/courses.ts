import { LIMITS } from "../../document/limits.js";
import { RoofwrightError } from "../../geometry/error.js";
import { extentOf } from "../../geometry/extent.js";
import { scramble } from "../../geometry/random.js";
import { type Point, type Ring, signedArea } from "../../geometry/ring.js";
import type { Vector } from "../../geometry/vector3.js";
import { areaVector, vertexAt } from "../../geometry/vertices.js";
import { segmentsOf } from "../../roof/plan/plan.js";
import type { SolidFace } from "../../roof/types.js";
import { clipBetween } from "../clip.js";
import type { Layout } from "../layout/layout.js";
import { SUNK } from "../openings/joinery.js";
import { type Finish, onWall, Piece, type PlacedPiece, placeOn, raised } from "../pieces.js";
import { frameOf, onFrame } from "../walls.js";
import { coveringOf, type CoveringUnit } from "./kinds.js";

/** In square metres. A smaller offcut is left out. */
const LEAST_OFFCUT = 2e-4;
/** In metres. Blocks stop this far short of each other, so that each stays a shell of its own. */
const HAIR = 2e-4;
const SHADES: Finish[] = ["tile", "tile", "light-tile", "dark-tile"];

/** Whether a face is a slope that a covering lies on. */
export function isCovered(
  { elevations }: Layout,
  { role, normal, partIndex }: Pick<SolidFace, "normal" | "partIndex"> & { role: string },
): boolean {
  return (
    role === "roof" &&
    normal[2] > 0.02 &&
    normal[2] < 0.9995 &&
    coveringOf(elevations[partIndex + 1].volume) !== undefined
  );
}

/** Lays each slope in courses from its eave, and cuts the units that cross its hips, valleys and holes. */
export function coveringPieces(layout: Layout): PlacedPiece[] {
  checkCovering(layout);
  const { vertices, faces } = layout.solid;
  return slopesOf(layout).flatMap(({ face, unit }) => {
    const frame = { ...frameOf(vertices, faces[face]), face };
    const loops = faces[face].loops.map((loop) => loop.map((vertex) => onFrame(frame, vertexAt(vertices, vertex))));
    return laySlope(loops, unit, face).flatMap(({ piece, at }) => placeOn(frame, piece, ...at));
  });
}

function slopesOf(layout: Layout): { face: number; unit: CoveringUnit }[] {
  if (!layout.elevations.some(({ volume }) => coveringOf(volume))) return [];
  return layout.solid.faces.flatMap((each, face) =>
    isCovered(layout, each) ? { face, unit: coveringOf(layout.elevations[each.partIndex + 1].volume)! } : [],
  );
}

/** Refuses a covering that would pass the limit, before any of it is laid. */
export function checkCovering(layout: Layout): void {
  const { vertices, faces } = layout.solid;
  let triangles = 0;
  for (const { face, unit } of slopesOf(layout)) {
    const units = Math.hypot(...areaVector(vertices, faces[face].loops)) / (Math.min(unit.width, 5) * unit.gauge);
    triangles += units * (4 * unit.profile.length + 4);
  }
  checkTriangles(triangles);
}

export function checkTriangles(count: number): void {
  if (count <= LIMITS.detailTriangles) return;
  const reason = `about ${Math.round(count)} triangles, over the limit of ${LIMITS.detailTriangles}`;
  throw new RoofwrightError("too-large", `its openings, trim and covering take ${reason}; build it at a lower detail`);
}

function laySlope(loops: Ring[], given: CoveringUnit, seed: number): { piece: Piece; at: Point }[] {
  const [left, bottom, right, top] = extentOf(loops);
  const unit = { ...given, width: Math.min(given.width, right - left + 0.01) };
  const { width, gauge } = unit;
  const whole = new Map(SHADES.map((finish) => [finish, wholeUnit(unit, unit.roll ?? finish)]));
  const offcuts = new Piece();
  const laid = [{ piece: offcuts, at: [0, 0] as Point }];
  // Columns are set out from the middle of the slope, so that both its ends are cut alike.
  const start = (left + right) / 2 - (given.width === Infinity ? width / 2 : 0);
  for (let course = 0; bottom + course * gauge < top; course++) {
    const foot = bottom + course * gauge;
    const strip = loops.map((loop) => clipBetween(loop, 1, [foot, foot + gauge]));
    if (strip[0].length < 3) continue;
    const origin = start + (unit.isStaggered ? (course % 2) * (width / 2) : 0);
    const [from, , to] = extentOf([strip[0]]);
    for (let column = Math.floor((from - origin) / width); origin + column * width < to; column++) {
      const at: Point = [origin + column * width, foot];
      const [outline, ...holes] = strip.map((loop) => clipBetween(loop, 0, [at[0], at[0] + width]));
      const cutOut = holes.filter((hole) => signedArea(hole) < -LEAST_OFFCUT);
      const finish = SHADES[scramble(seed * 7919 + course * 104729 + column) % SHADES.length];
      if (cutOut.length === 0 && signedArea(outline) > 0.999 * width * gauge)
        laid.push({ piece: whole.get(finish)!, at });
      else for (const offcut of around(outline, cutOut)) addOffcut(offcuts, offcut, unit, at, unit.roll ?? finish);
    }
  }
  return laid;
}

function wholeUnit({ width, gauge, profile, lap }: CoveringUnit, finish: Finish): Piece {
  const section = (up: number, lift: number): Vector[] => [
    ...profile.map(([share, height]) => onWall(share * width, up, height + lift)),
    ...[profile.at(-1)!, profile[0]].map(([share]) => onWall(share * width, up, -SUNK)),
  ];
  return new Piece().loft(finish, [section(0, lap), section(gauge + SUNK, 0)], { isSmooth: profile.length > 4 });
}

/** A unit's outline less the holes in it, as trapezoids between the upright lines through their corners. */
function around(outline: Ring, holes: Ring[]): Ring[] {
  if (holes.length === 0) return [outline];
  const sides = [outline, ...holes].flatMap(segmentsOf);
  const stops = [...new Set(sides.map(({ from }) => from[0]))].sort((a, b) => a - b);
  return stops.slice(1).flatMap((right, i) => {
    const left = stops[i];
    const crossing = sides.filter(
      ({ from, to }) => Math.min(from[0], to[0]) <= left && Math.max(from[0], to[0]) >= right,
    );
    const levels = crossing
      .map(({ from, to }) =>
        [left, right].map((x) => from[1] + ((to[1] - from[1]) * (x - from[0])) / (to[0] - from[0])),
      )
      .sort((a, b) => a[0] + a[1] - b[0] - b[1]);
    return levels.flatMap((low, k): Ring[] => {
      const high = levels[k + 1];
      return k % 2 === 0 && high
        ? [
            [
              [left, low[0]],
              [right - HAIR, low[1]],
              [right - HAIR, high[1]],
              [left, high[0]],
            ],
          ]
        : [];
    });
  });
}

/** One block for each flat strip of the unit's profile. */
function addOffcut(
  piece: Piece,
  outline: Ring,
  { width, gauge, profile, lap }: CoveringUnit,
  [left, foot]: Point,
  finish: Finish,
): void {
  for (let i = 1; i < profile.length; i++) {
    const [[from, low], [to, high]] = [profile[i - 1], profile[i]];
    const strip = clipBetween(clipBetween(outline, 0, [left + from * width, left + to * width - HAIR]), 1, [
      foot + HAIR,
      Infinity,
    ]);
    if (signedArea(strip) < LEAST_OFFCUT) continue;
    const heightAt = ([across, up]: Point): number =>
      low + ((high - low) * ((across - left) / width - from)) / (to - from) + lap * (1 - (up - foot) / gauge);
    piece.loft(finish, [raised(strip, -SUNK), strip.map((point) => onWall(...point, heightAt(point)))]);
  }
}
