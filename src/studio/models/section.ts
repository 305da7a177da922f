import type { EdgeAddress, Profile } from "../../document/types.js";
import { best, range } from "../../geometry/lists.js";
import type { Point } from "../../geometry/ring.js";
import { DEGREE, distance, dot, midpoint, minus } from "../../geometry/vector2.js";
import { areaVector, vertexAt } from "../../geometry/vertices.js";
import type { Model } from "../../mesh/types.js";
import type { Solid, SolidFace } from "../../roof/types.js";
import { overrideAt } from "../edit/entries.js";
import { outwardOf } from "../edit/pick.js";
import { nearestOnSegment, roundTo } from "../edit/vector.js";
import { facesOf } from "./faces.js";

// These read the solid of one volume alone, as `sectionModelOf` gives it.

/** Metres by which a point must stand off the line between its neighbours to count as a bend. */
const BEND = 0.02;

/** The roof faces that rise from an edge, or from any. */
function slopesOf(solid: Solid, address?: EdgeAddress): SolidFace[] {
  const faces = address ? facesOf(solid, address) : solid.faces;
  return faces.filter(({ role, part, normal }) => role === "roof" && part === "body" && normal[2] < 1 - 1e-9);
}

function largestSlope(solid: Solid, address?: EdgeAddress): SolidFace | undefined {
  return best(slopesOf(solid, address), ({ loops }) => Math.hypot(...areaVector(solid.vertices, loops)));
}

/** The pitch and the compass bearing of the largest roof face, as built. */
export function mainSlope(solid: Solid, address?: EdgeAddress): { pitch: number; bearing: number } | undefined {
  const face = largestSlope(solid, address);
  if (!face) return undefined;
  const [x, y, z] = areaVector(solid.vertices, face.loops);
  return { pitch: Math.atan2(Math.hypot(x, y), z) / DEGREE, bearing: (Math.atan2(x, y) / DEGREE + 360) % 360 };
}

/** The section that the roof was built with, over an edge or over its largest face: where editing a profile starts. */
export function builtProfile(
  { building, solid }: Model,
  address: EdgeAddress | undefined = largestSlope(solid),
): Profile {
  const points = address ? sectionPoints({ building, solid }, address) : [];
  const bends: Point[] = [[0, 0]];
  points.forEach((point, i) => {
    const last = bends[bends.length - 1];
    if (distance(point, nearestOnSegment(point, last, points[i + 1] ?? last)) > BEND) bends.push(point);
  });
  const end = bends[1] ?? [0, 2];
  // A straight section gets a point half way, since a bend is what people come for.
  const profile = bends.length > 2 ? bends.slice(1) : [midpoint([0, 0], end), end];
  return profile.map(([inward, height]) => [roundTo(inward, 0.001), roundTo(height, 0.001)]);
}

function sectionPoints({ building, solid }: Model, address: EdgeAddress): Point[] {
  const outlined = { ...building, centreLine: undefined, footprint: solid.footprint };
  const start = solid.footprint[address.ring]?.[address.edge];
  if (!start) return [];
  const outward = outwardOf(outlined, { kind: "edge", ring: address.ring, index: address.edge });
  const eave = building.baseHeight + (overrideAt(building, address)?.wallHeight ?? solid.wallHeight);
  return slopesOf(solid, address)
    .flatMap(({ loops }) => loops[0])
    .map((vertex): Point => {
      const [x, y, z] = vertexAt(solid.vertices, vertex);
      return [dot(minus(start, [x, y]), outward), roundTo(z - eave, 1e-6)];
    })
    .filter(([, height]) => height > 0)
    .sort((a, b) => a[1] - b[1] || a[0] - b[0]);
}

/** From the top of the walls to the top of the roof, chimneys aside. */
export function riseOf({ building, solid }: Model): number {
  const corners = solid.faces.filter(({ part }) => part === "body").flatMap(({ loops }) => loops[0]);
  return range(corners, (vertex) => solid.vertices[3 * vertex + 2])[1] - building.baseHeight - solid.wallHeight;
}
