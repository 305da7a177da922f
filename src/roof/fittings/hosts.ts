import { type Extent, extentOf, indexExtents, overlap, segmentExtent } from "../../geometry/extent.js";
import { range } from "../../geometry/lists.js";
import type { Point, Ring } from "../../geometry/ring.js";
import { DEGREE, dot, left, unit } from "../../geometry/vector2.js";
import { heightOf, planPoint } from "../../geometry/vertices.js";
import type { Axes } from "../plan/axes.js";
import { cornersOf, directionOf, outwardOf, type Plan, type Side } from "../plan/plan.js";
import { heightOn, planeOf } from "../shell/plane.js";
import type { Shell } from "../shell/shell.js";
import { WELD_DISTANCE } from "../tolerances.js";
import type { SolidFace } from "../types.js";
import { MARGIN } from "./room.js";
import { outlineOf, type PlacedSeat, seatAcross, seatOnFace, type TopFace } from "./seats.js";

export type FittingKind = "dormer" | "chimney" | "skylight";

/** Some of a roof that a fitting may stand anywhere inside of. */
export interface Host {
  /** Undefined if it is several faces. */
  face: SolidFace | undefined;
  rings: readonly Ring[];
  /** What is overhead, or stands there already. */
  obstacles: Ring[];
  /** The way that a fitting on it looks, from its front to its back. */
  back: Point;
  seatAt(axes: Axes): PlacedSeat | undefined;
}

/** A dormer needs a slope of at least this, which falls towards its wall to within the second angle. */
export const MIN_PITCH = 8 * DEGREE;
const MAX_SKEW = 30 * DEGREE;
/** The facets of a dome or a cone turn away from a dormer that spans them. It may go as far as this, short of a hip. */
const MAX_SPANNED_SKEW = 40 * DEGREE;

/** In metres. A bend that is further behind its wall is out of a style's dormer's reach. */
const MAX_BEND_DEPTH = 4;

/** The places on one volume's roof where fittings can stand. */
export class Hosts {
  private readonly tops: TopFace[];
  private readonly search: (extent: Extent) => TopFace[];
  private readonly overheadOf: (top: TopFace) => Ring[];
  private readonly taken: { ring: Ring; extent: Extent }[] = [];

  constructor(
    private readonly shell: Shell,
    private readonly plan: Plan,
  ) {
    const { vertices, faces } = shell;
    this.tops = faces
      .filter(({ normal }) => normal[2] > 0)
      .map((face) => {
        const rings = face.loops.map((loop) => loop.map((vertex) => planPoint(vertices, vertex)));
        return { face, plane: planeOf(vertices, face), rings, extent: extentOf([rings[0]]) };
      });
    const search = indexExtents(this.tops.map(({ extent }) => extent));
    this.search = (extent) => search(extent).map((i) => this.tops[i]);
    this.overheadOf = overheadFinder(shell);
  }

  take(ring: Ring): void {
    this.taken.push({ ring, extent: extentOf([ring]) });
  }

  /** Each roof face that comes within `setback` of a wall. A dormer is square to its slope, and all else to the wall. */
  faces(kind: FittingKind, wall: Side, setback: number): Host[] {
    const near = this.search(segmentExtent(wall.from, wall.to, setback + MARGIN));
    return near
      .filter((top) => top.face.role === "roof" && (kind !== "dormer" || fallsTowards(top, wall, MAX_SKEW)))
      .map((top) => ({
        face: top.face,
        rings: top.rings,
        obstacles: this.obstaclesOn([top], top.extent),
        back: kind === "dormer" ? unit([top.plane.east, top.plane.north]) : left(directionOf(wall)),
        seatAt: (axes) => seatOnFace(top, axes),
      }));
  }

  /** Whether the roof over a wall is several faces, one above the other. */
  bendsAbove(wall: Side): boolean {
    const near = this.search(segmentExtent(wall.from, wall.to, MAX_BEND_DEPTH));
    return near.filter((top) => top.face.role === "roof" && fallsTowards(top, wall, MAX_SPANNED_SKEW)).length > 1;
  }

  /** For a chimney, all of the roof within the walls. For a dormer, all of it that falls towards its wall. */
  spanning(kind: FittingKind, wall: Side, reach: number): Host[] {
    if (kind === "skylight") return [];
    const isSpanned = (top: TopFace): boolean => top.face.role === "roof" && fallsTowards(top, wall, MAX_SPANNED_SKEW);
    const extent = segmentExtent(wall.from, wall.to, reach + MARGIN);
    const tops = this.search(extent).filter((top) => kind === "chimney" || isSpanned(top));
    const rings = kind === "chimney" ? this.plan.map(cornersOf) : outlineOf(tops);
    return [
      {
        face: undefined,
        rings,
        obstacles: this.obstaclesOn([], extent),
        back: left(directionOf(wall)),
        seatAt: (axes) => seatAcross(this.shell, tops, axes),
      },
    ];
  }

  private obstaclesOn(tops: TopFace[], extent: Extent): Ring[] {
    const taken = this.taken.filter((other) => overlap(other.extent, extent));
    return [...tops.flatMap(this.overheadOf), ...taken.map(({ ring }) => ring)];
  }
}

function fallsTowards({ plane }: TopFace, wall: Side, within: number): boolean {
  if (plane.slope < Math.tan(MIN_PITCH)) return false;
  return dot([plane.east, plane.north], outwardOf(wall)) < -plane.slope * Math.cos(within);
}

/** Gives the outlines of the undersides, such as of a bulge or a jetty, that hang over a face. */
function overheadFinder({ vertices, faces }: Shell): (top: TopFace) => Ring[] {
  const undersides = faces.filter(({ normal }) => normal[2] < 0).map(({ loops }) => loops[0]);
  const outlines = undersides.map((loop) => loop.map((vertex) => planPoint(vertices, vertex)));
  const search = indexExtents(outlines.map((ring) => extentOf([ring])));
  return ({ face, plane, extent }) => {
    const [, top] = range(face.loops[0], (vertex) => heightOf(vertices, vertex));
    const isOverhead = (vertex: number): boolean =>
      heightOf(vertices, vertex) > Math.min(top, heightOn(plane, planPoint(vertices, vertex))) - WELD_DISTANCE;
    return search(extent)
      .filter((i) => undersides[i].every(isOverhead))
      .map((i) => outlines[i]);
  };
}
