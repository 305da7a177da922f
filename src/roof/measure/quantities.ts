import { lowestFloorOf } from "../../document/parts.js";
import type { Building, BuildingInput } from "../../document/types.js";
import { createBuilding } from "../../document/validate.js";
import { range } from "../../geometry/lists.js";
import { totalArea as areaOfRings } from "../../geometry/ring.js";
import { DEGREE } from "../../geometry/vector2.js";
import { areaVector, between, heightOf } from "../../geometry/vertices.js";
import { inTerrain, solidOf } from "../build.js";
import { type Catchment, catchments } from "../drainage/catchments.js";
import { planOf } from "../plan/plan.js";
import { ANGLE_ROUNDOFF } from "../tolerances.js";
import type { LineKind, Solid, SolidFace } from "../types.js";
import { withEdges } from "./gutter-edges.js";
import { volumeWithin } from "./pieces.js";
import { areaWithin, type Storey, storeysOf } from "./storeys.js";

/** In metres, square metres, cubic metres and degrees. */
export interface Quantities {
  name: string;
  /** What the floors cover, without courtyards and passages. Where volumes overlap, it counts once. */
  footprintArea: number;
  /** Gross, over all storeys. */
  floorArea: number;
  /** Along the slopes, with overhangs and the roofs of dormers. */
  roofArea: number;
  volume: number;
  /** From the lowest floor to the highest point. */
  height: number;
  /** Its `ground.level`, if it has one. */
  groundLevel?: number;
  lengths: Record<LineKind, number>;
  /** From the bottom up. A building that is a roof only has none. */
  storeys: Storey[];
  faces: FaceQuantities[];
  /** The roof area at each pitch, to a tenth of a degree, flattest first. */
  pitches: { pitch: number; area: number }[];
  catchments: (Catchment & Pick<SolidFace, "partIndex" | "ring" | "edge">)[];
}

export interface FaceQuantities extends Pick<SolidFace, "ring" | "edge" | "part" | "partIndex"> {
  /** Its index among the solid's faces. */
  face: number;
  area: number;
  /** From horizontal; above 90 where the roof bulges outward. */
  pitch: number;
  /** The compass bearing that it faces, or null if it is flat. */
  azimuth: number | null;
}

/**
 * Builds a building and takes off its quantities.
 *
 * @example
 * const { roofArea, lengths } = measureBuilding({ footprint, roof: { shape: "gabled", pitch: 40 } });
 */
export function measureBuilding(input: BuildingInput): Quantities {
  const building = createBuilding(input);
  return measureSolid(building, inTerrain(building, solidOf(building)));
}

/** As `measureBuilding`, for a building whose solid is at hand. */
export function measureSolid(building: Building, solid: Solid): Quantities {
  const footprintArea =
    solid.parts.length > 0 ? areaOfRings(solid.groundPlan) : areaWithin(planOf(solid.footprint, [], [0, 0]).flat());
  const storeys = storeysOf(building, solid);
  const faces = solid.faces.flatMap((face, i) => (face.role === "roof" ? [measureFace(solid, i)] : []));
  const [, top] = range(
    solid.faces.flatMap(({ loops }) => loops[0]),
    (vertex) => heightOf(solid.vertices, vertex),
  );
  return {
    name: building.name,
    footprintArea,
    floorArea: totalArea(storeys),
    roofArea: totalArea(faces),
    volume: volumeWithin(solid.vertices, solid.faces),
    height: top - (solid.groundLevel ?? 0) - lowestFloorOf(building),
    ...(building.ground && { groundLevel: building.ground.level }),
    lengths: lengthsOf(solid),
    storeys,
    faces,
    pitches: byPitch(faces),
    catchments: withEdges(solid, catchments(solid)),
  };
}

function totalArea(parts: { area: number }[]): number {
  return parts.reduce((sum, { area }) => sum + area, 0);
}

function measureFace({ vertices, faces }: Solid, face: number): FaceQuantities {
  const { loops, normal, ring, edge, part, partIndex } = faces[face];
  const pitch = Math.atan2(Math.hypot(normal[0], normal[1]), normal[2]) / DEGREE;
  const azimuth = pitch * DEGREE < ANGLE_ROUNDOFF ? null : (Math.atan2(normal[0], normal[1]) / DEGREE + 360) % 360;
  return { face, ring, edge, part, partIndex, area: Math.hypot(...areaVector(vertices, loops)), pitch, azimuth };
}

function byPitch(faces: FaceQuantities[]): Quantities["pitches"] {
  const areas = new Map<number, number>();
  for (const face of faces) {
    const pitch = Math.round(10 * face.pitch) / 10;
    areas.set(pitch, (areas.get(pitch) ?? 0) + face.area);
  }
  return Array.from(areas, ([pitch, area]) => ({ pitch, area })).sort((a, b) => a.pitch - b.pitch);
}

function lengthsOf({ vertices, lines }: Solid): Quantities["lengths"] {
  const lengths = { eave: 0, ridge: 0, hip: 0, valley: 0, rake: 0, abutment: 0 };
  for (const { kind, from, to } of lines) lengths[kind] += Math.hypot(...between(vertices, from, to));
  return lengths;
}
