import { storeyCount } from "../../document/defaults.js";
import type { Building, BuildingInput } from "../../document/types.js";
import { createBuilding } from "../../document/validate.js";
import { isNearSegment } from "../../geometry/contact.js";
import { indexExtents, segmentExtent } from "../../geometry/extent.js";
import { cyclic, range } from "../../geometry/lists.js";
import { encloses, type Point, type Ring, signedArea } from "../../geometry/ring.js";
import { cross, DEGREE, dot, midpoint, minus, moved, unit } from "../../geometry/vector2.js";
import { areaVector, between, heightOf, planPoint } from "../../geometry/vertices.js";
import { solidOf } from "../build.js";
import { type Catchment, catchments } from "../drainage/catchments.js";
import { IN_LINE_DISTANCE, LENGTH_ROUNDOFF } from "../tolerances.js";
import type { LineKind, Solid, SolidFace } from "../types.js";

/** In metres, square metres, cubic metres and degrees. */
export interface Quantities {
  name: string;
  /** Without courtyards. */
  footprintArea: number;
  /** Gross, over all storeys. */
  floorArea: number;
  /** Along the slopes, with overhangs and the roofs of dormers. */
  roofArea: number;
  volume: number;
  /** From the floor to the highest point. */
  height: number;
  lengths: Record<LineKind, number>;
  /** From the bottom up. A building that is a roof only has none. */
  storeys: { level: number; area: number }[];
  faces: FaceQuantities[];
  /** The roof area at each pitch, to a tenth of a degree, flattest first. */
  pitches: { pitch: number; area: number }[];
  catchments: (Catchment & Pick<SolidFace, "ring" | "edge">)[];
}

export interface FaceQuantities extends Pick<SolidFace, "ring" | "edge" | "part"> {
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
  return measureSolid(building, solidOf(building));
}

/** As `measureBuilding`, for a building whose solid is at hand. */
export function measureSolid(building: Building, solid: Solid): Quantities {
  const footprintArea = planArea(solid.footprint);
  const storeys = storeysOf(building, solid, footprintArea);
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
    volume: volumeOf(solid),
    height: top - building.baseHeight,
    lengths: lengthsOf(solid),
    storeys,
    faces,
    pitches: byPitch(faces),
    catchments: withEdges(solid, catchments(solid)),
  };
}

/** Edges in one line may share a face, which names only one of them. A gutter belongs to the one that it is beside. */
function withEdges({ faces, footprint }: Solid, gutters: Catchment[]): Quantities["catchments"] {
  const edges = footprint.flatMap((corners, ring) =>
    corners.map((from, edge) => ({ ring, edge, from, to: cyclic(corners, edge + 1) })),
  );
  const search = indexExtents(edges.map(({ from, to }) => segmentExtent(from, to, IN_LINE_DISTANCE)));
  return gutters.map((gutter) => {
    const { ring, edge } = faces[gutter.face];
    if (ring < 0 || gutter.kind === "flat") return { ring, edge, ...gutter };
    const start = footprint[ring][edge];
    const along = unit(minus(cyclic(footprint[ring], edge + 1), start));
    const [[ax, ay], [bx, by]] = gutter.points;
    const middle = midpoint([ax, ay], [bx, by]);
    const foot = moved(start, along, dot(minus(middle, start), along));
    const beside = search(segmentExtent(foot, foot))
      .map((index) => edges[index])
      .filter(({ from, to }) => isNearSegment(foot, from, to, IN_LINE_DISTANCE))
      .filter(({ from, to }) =>
        [from, to].every((end) => Math.abs(cross(along, minus(end, start))) < IN_LINE_DISTANCE),
      );
    const isNamed = beside.length === 0 || beside.some((other) => other.ring === ring && other.edge === edge);
    return isNamed ? { ring, edge, ...gutter } : { ring: beside[0].ring, edge: beside[0].edge, ...gutter };
  });
}

function totalArea(parts: { area: number }[]): number {
  return parts.reduce((sum, { area }) => sum + area, 0);
}

function planArea(rings: readonly Ring[]): number {
  return rings.reduce((sum, ring) => {
    const probe = moved(ring[0], minus(ring[1], ring[0]), 0.5);
    const hole = rings.filter((other) => other !== ring && encloses(other, probe)).length % 2 === 1;
    return sum + (hole ? -1 : 1) * Math.abs(signedArea(ring));
  }, 0);
}

function storeysOf(building: Building, solid: Solid, footprintArea: number): Quantities["storeys"] {
  const count = building.roofOnly ? 0 : storeyCount(building, solid.wallHeight);
  const upright = !building.wallProfile && !building.edges.some((edge) => edge.wallProfile);
  return Array.from({ length: count }, (_, storey) => {
    const level = (storey * solid.wallHeight) / count;
    // Just above the floor, so that a jetty at that very level counts and a setback's terrace does not.
    return {
      level,
      area: upright ? footprintArea : sectionArea(solid, building.baseHeight + level + 2 * LENGTH_ROUNDOFF),
    };
  });
}

/** The shoelace formula over the segments in which a level plane cuts the faces. */
function sectionArea({ vertices, faces }: Solid, height: number): number {
  const origin = planPoint(vertices, 0);
  let twice = 0;
  for (const { loops } of faces) {
    let first: Point | undefined;
    for (const loop of loops) {
      loop.forEach((from, i) => {
        const [dx, dy, dz] = between(vertices, from, cyclic(loop, i + 1));
        const below = height - heightOf(vertices, from);
        if (below > 0 === height > heightOf(vertices, cyclic(loop, i + 1))) return;
        const cut = moved(minus(planPoint(vertices, from), origin), [dx, dy], below / dz);
        // A face's cuts are in line, so each can be measured from the first, unsorted.
        twice += Math.sign(dz) * cross((first ??= cut), cut);
      });
    }
  }
  return twice / 2;
}

function measureFace({ vertices, faces }: Solid, face: number): FaceQuantities {
  const { loops, normal, ring, edge, part } = faces[face];
  const pitch = Math.atan2(Math.hypot(normal[0], normal[1]), normal[2]) / DEGREE;
  const azimuth = pitch < 1e-6 ? null : (Math.atan2(normal[0], normal[1]) / DEGREE + 360) % 360;
  return { face, ring, edge, part, area: Math.hypot(...areaVector(vertices, loops)), pitch, azimuth };
}

function byPitch(faces: FaceQuantities[]): Quantities["pitches"] {
  const areas = new Map<number, number>();
  for (const face of faces) {
    const pitch = Math.round(10 * face.pitch) / 10;
    areas.set(pitch, (areas.get(pitch) ?? 0) + face.area);
  }
  return Array.from(areas, ([pitch, area]) => ({ pitch, area })).sort((a, b) => a.pitch - b.pitch);
}

/** The sum of a pyramid on each face, all with their apex at the first vertex. */
function volumeOf({ vertices, faces }: Solid): number {
  return faces.reduce((sum, { loops }) => {
    const [x, y, z] = areaVector(vertices, loops);
    const [dx, dy, dz] = between(vertices, 0, loops[0][0]);
    return sum + (x * dx + y * dy + z * dz) / 3;
  }, 0);
}

function lengthsOf({ vertices, lines }: Solid): Quantities["lengths"] {
  const lengths = { eave: 0, ridge: 0, hip: 0, valley: 0, rake: 0, abutment: 0 };
  for (const { kind, from, to } of lines) lengths[kind] += Math.hypot(...between(vertices, from, to));
  return lengths;
}
