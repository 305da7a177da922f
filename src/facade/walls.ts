import { storeyCount } from "../document/defaults.js";
import { merged } from "../document/merge.js";
import { isCut, lowestFloorOf, volumesOf } from "../document/parts.js";
import { facadeOf, hasRules, trimOf, type WallSettings, wallSettingsOf } from "../document/style.js";
import type { Facade, Trim } from "../document/style-types.js";
import type { Building, EdgeAddress, Volume } from "../document/types.js";
import { type Extent, extentOf } from "../geometry/extent.js";
import { cyclic } from "../geometry/lists.js";
import type { Point, Ring } from "../geometry/ring.js";
import { DEGREE } from "../geometry/vector2.js";
import { addScaled, cross, dot, subtract, unit, type Vector } from "../geometry/vector3.js";
import { vertexAt } from "../geometry/vertices.js";
import { ANGLE_ROUNDOFF, IN_LINE_DISTANCE } from "../roof/tolerances.js";
import type { Solid, SolidFace } from "../roof/types.js";
import type { Frame, Span } from "./pieces.js";

/** The sine of the most that a wall may lean and still take openings and trim. */
const MOST_LEAN = Math.sin(12 * DEGREE);

/** In metres. A floor this near to the ground stands on it, and one as high as the second may be entered from a terrace. */
const NEAR_GROUND = 0.5;
const HIGHEST_TERRACE = 1.5;

/** What a volume's walls have in common. Heights are above the ground. */
export interface Elevation {
  volume: Volume;
  partIndex: number;
  footprint: readonly Ring[];
  storeys: number;
  storeyHeight: number;
  /** The storey that is entered from the ground, or -1 if the volume stands above it. */
  groundStorey: number;
  /** The top of its plinth, or its floor if it has none. */
  plinthTop: number;
  /** The top of the walls. */
  top: number;
  /** The rise for each metre of its steepest eave. */
  eaveSlope: number;
  facade: Facade | false | undefined;
  trim: Trim;
  settings: Map<string, WallSettings>;
}

/** An upright face of the solid. Its frame starts at height 0, and all else is measured across and up it. */
export interface Wall extends Frame {
  face: number;
  kind: "wall" | "gable" | "dormer";
  elevation: Elevation;
  loops: Point[][];
  extent: Extent;
  /** The footprint's edges that it stands on, from left to right. Edges in one line may share a face. */
  edges: WallEdge[];
  /** Where neighbours stand against it. */
  party: Extent[];
  /** Set for a plane that only touches a curved wall: how far that wall falls behind it. */
  gap?: number;
}

export interface WallEdge extends EdgeAddress {
  /** Where the edge starts and ends across the wall. It may run from right to left. */
  span: Span;
  settings: WallSettings | undefined;
}

/** One for the main volume, then one for each part. */
export function elevationsOf(building: Building, solid: Solid): Elevation[] {
  const slopes = new Map<number, number>();
  for (const { kind, faces } of solid.lines) {
    const face = solid.faces[faces[0]];
    if (kind !== "eave" || face.part !== "body") continue;
    slopes.set(face.partIndex, Math.max(slopes.get(face.partIndex) ?? 0, slopeOf(face)));
  }
  // Rules for one part or wall take the painted windows off the others, which get the default rules instead.
  const usual = hasRules(building) ? {} : undefined;
  const isOnGround = lowestFloorOf(building) <= NEAR_GROUND;
  return volumesOf(building).map((volume, i) => {
    const { footprint, wallHeight } = i === 0 ? solid : solid.parts[i - 1];
    const storeys = storeyCount(volume, wallHeight);
    // The walls that a cut leaves are inside the building, and stay bare.
    const isBare = isCut(volume);
    const { baseHeight } = volume;
    const [top, storeyHeight] = [baseHeight + wallHeight, wallHeight / storeys];
    const trim = isBare ? {} : trimOf(volume, building);
    // A volume that is wholly below the ground is taken to stand on ground of its own.
    const ground = top > 0 ? Math.max(0, baseHeight) : baseHeight;
    const isEntered = isOnGround && baseHeight <= HIGHEST_TERRACE;
    const plinth = isEntered ? Math.min(trim.plinth ?? 0, (top - ground) * (storeys > 1 ? 0.5 : 0.3)) : 0;
    return {
      volume,
      partIndex: i - 1,
      footprint,
      storeys,
      storeyHeight,
      groundStorey: !isEntered ? -1 : ground > baseHeight ? Math.floor((NEAR_GROUND - baseHeight) / storeyHeight) : 0,
      plinthTop: plinth > 0 ? ground + plinth : baseHeight,
      top,
      eaveSlope: slopes.get(i - 1) ?? 0,
      // The gable of a porch has no room behind it to light.
      facade: isBare || (volume.roofOnly && !volume.facade) ? false : (facadeOf(volume, building) ?? usual),
      trim,
      settings: wallSettingsOf(volume),
    };
  });
}

export function wallsOf({ vertices, faces }: Solid, elevations: readonly Elevation[]): Wall[] {
  const walls: Wall[] = [];
  faces.forEach((face, index) => {
    const kind = kindOf(face);
    if (!kind) return;
    const elevation = elevations[face.partIndex + 1];
    const frame = frameOf(vertices, face);
    const loops = face.loops.map((loop) => loop.map((vertex) => onFrame(frame, vertexAt(vertices, vertex))));
    const edges = kind === "dormer" ? [] : edgesUnder(frame, face, elevation);
    const { origin, right, back, up } = frame;
    const party = edges.flatMap((edge) => partyAreaOf(edge, elevation.volume.baseHeight, up[2]));
    walls.push({ origin, right, back, up, face: index, kind, elevation, loops, extent: extentOf(loops), edges, party });
  });
  return walls;
}

/** A sloping or upright face's own directions: level across it, and up it. The origin is in its plane, at height 0. */
export function frameOf(vertices: Float64Array, { normal, loops }: SolidFace): Frame {
  const right = unit([-normal[1], normal[0], 0]);
  // An upright face gets exactly the vertical, so that it can be told from one that leans.
  const up: Vector = Math.abs(normal[2]) < ANGLE_ROUNDOFF ? [0, 0, 1] : cross(normal, right);
  const corner = vertexAt(vertices, loops[0][0]);
  return { origin: addScaled(corner, up, -corner[2] / up[2]), right, back: cross(up, right), up };
}

/** A roof face's rise for each metre of run. */
export function slopeOf({ normal }: SolidFace): number {
  return Math.hypot(normal[0], normal[1]) / Math.max(normal[2], 1e-3);
}

/** Where a point lies across and up a frame. */
export function onFrame({ origin, right, up }: Frame, point: Vector): Point {
  const offset = subtract(point, origin);
  return [dot(offset, right), dot(offset, up)];
}

/** A wall's left or right end, by its place in `extent`, at height 0. */
export function endOf(wall: Wall, side: 0 | 2): Vector {
  return addScaled(wall.origin, wall.right, wall.extent[side]);
}

/** How far up a wall a height above the ground lies. The two differ only if the wall leans. */
export function levelOn({ up }: Frame, height: number): number {
  return height / up[2];
}

/** The rules for the part of a wall that stands on one edge. */
export function rulesAt({ elevation }: Wall, edge: WallEdge | undefined): Facade | false {
  const own = edge?.settings?.facade;
  return merged(elevation.facade ?? false, own);
}

function kindOf({ role, part, normal, edge }: SolidFace): Wall["kind"] | undefined {
  if (Math.abs(normal[2]) > MOST_LEAN) return undefined;
  if (part === "dormer") return role === "wall" ? "dormer" : undefined;
  return part === "body" && edge >= 0 && (role === "wall" || role === "gable") ? role : undefined;
}

function edgesUnder(frame: Frame, { ring, edge }: SolidFace, { footprint, settings }: Elevation): WallEdge[] {
  const corners = footprint[ring];
  if (!corners) return [];
  const offsetOf = (corner: number): Vector => subtract([...cyclic(corners, corner), 0], frame.origin);
  const depth = dot(offsetOf(edge), frame.back);
  const isInLine = (corner: number): boolean => Math.abs(dot(offsetOf(corner), frame.back) - depth) < IN_LINE_DISTANCE;
  let [first, last] = [edge, edge];
  while (last - first < corners.length - 1 && isInLine(first - 1)) first--;
  while (last - first < corners.length - 1 && isInLine(last + 2)) last++;
  const edges: WallEdge[] = [];
  for (let i = first; i <= last; i++) {
    const number = (i + corners.length) % corners.length;
    const span: Span = [dot(offsetOf(i), frame.right), dot(offsetOf(i + 1), frame.right)];
    edges.push({ ring, edge: number, span, settings: settings.get(`${ring} ${number}`) });
  }
  return edges[0].span[0] > edges.at(-1)!.span[1] ? edges.reverse() : edges;
}

function partyAreaOf({ span, settings }: WallEdge, floor: number, rise: number): Extent[] {
  const height = settings?.partyWall;
  if (!height) return [];
  const top = height === true ? Infinity : (floor + height) / rise;
  // A little over the edge's ends, so that rounding leaves no sliver of trim there.
  return [[Math.min(...span) - IN_LINE_DISTANCE, -Infinity, Math.max(...span) + IN_LINE_DISTANCE, top]];
}
