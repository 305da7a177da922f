import { type Extent, indexExtents, segmentExtent } from "../../geometry/extent.js";
import { numbersBelow } from "../../geometry/lists.js";
import type { Point } from "../../geometry/ring.js";
import { distance, left, minus, moved, plus, unit } from "../../geometry/vector2.js";
import { addScaled, dot, subtract, type Vector } from "../../geometry/vector3.js";
import { type Catchment, catchments } from "../../roof/drainage/catchments.js";
import { spansInside } from "../clip.js";
import type { Layout } from "../layout/layout.js";
import { SUNK } from "../openings/joinery.js";
import { inFrame, onWall, Piece, type PlacedPiece, placeOn } from "../pieces.js";
import { endOf, onFrame, slopeOf, type Wall } from "../walls.js";
import { isOverParty, lengthAlong } from "./roof-trim.js";
import { corniceHeight, corniceTop, QUOIN_LENGTH } from "./sizes.js";
import { type Moulding, sweep } from "./sweep.js";

const GUTTER: Moulding = {
  finish: "metalwork",
  section: [
    [-SUNK, -0.03],
    [0.01, -0.11],
    [0.065, -0.135],
    [0.12, -0.105],
    [0.135, -0.03],
    [0.065, -0.09],
  ],
};
/** In metres, and square metres of roof in plan. */
const PIPE_RADIUS = 0.042;
const LEAST_AREA = 4;
const AREA_FOR_A_PIPE = 70;
/** A smaller roof shares a pipe that is this near to an end of its gutter. */
const SHARED_WITHIN = 2.2;
/** Wall with a pipe on it lies at most this far from the gutter. */
const REACH = 2.5;

export function rainwaterPieces(layout: Layout): PlacedPiece[] {
  const { solid, elevations } = layout;
  if (!elevations.some(({ trim }) => trim.gutters)) return [];
  const hasGutter = (index: number): boolean => {
    const face = solid.faces[index];
    const elevation = elevations[face.partIndex + 1];
    return elevation.trim.gutters === true && face.part === "body" && !isOverParty(elevation, face);
  };
  const eaves = solid.lines.filter(
    ({ kind, faces }) => kind === "eave" && hasGutter(faces[0]) && slopeOf(solid.faces[faces[0]]) > 0.01,
  );
  const pipes = new Downpipes(layout);
  const drained = catchments(solid).filter(
    ({ kind, area, face }) => kind !== "rake" && area > LEAST_AREA && hasGutter(face),
  );
  for (const catchment of drained.sort((a, b) => b.area - a.area)) pipes.drain(catchment);
  return [
    ...sweep(
      eaves.map((line) => lengthAlong(solid, line)),
      GUTTER,
    ),
    ...pipes.placed,
  ];
}

class Downpipes {
  readonly placed: PlacedPiece[] = [];
  private readonly feet: Point[] = [];
  private readonly walls: Wall[];
  private readonly search: (extent: Extent) => number[];

  constructor(private readonly layout: Layout) {
    this.walls = layout.walls.filter(({ kind, up }) => kind === "wall" && up[2] === 1);
    this.search = indexExtents(
      this.walls.map((wall) => segmentExtent(planOf(endOf(wall, 0)), planOf(endOf(wall, 2)), REACH)),
    );
  }

  /** Gives a catchment as many pipes as its area needs, spread from one end of its gutter to the other. */
  drain(catchment: Catchment): void {
    const { kind, points, area } = catchment;
    const count = Math.ceil(area / AREA_FOR_A_PIPE / (kind === "flat" ? 2 : 1));
    const isServed = (point: Vector): boolean =>
      this.feet.some((foot) => distance(foot, planOf(point)) < SHARED_WITHIN);
    if (kind === "eave" && area < AREA_FOR_A_PIPE / 2 && points.some(isServed)) return;
    let laid = 0;
    for (const point of outletsOf(catchment, count)) {
      if (laid < count && !isServed(point) && this.layPipe(catchment, point)) laid++;
    }
  }

  /** Lays a pipe as near under a point as the openings allow. */
  private layPipe({ kind, face, points }: Catchment, point: Vector): boolean {
    const { partIndex } = this.layout.solid.faces[face];
    const along = unit(minus(planOf(points[1]), planOf(points[0])));
    const outOf = (wall: Wall): number => -dot(subtract(point, wall.origin), wall.back);
    const walls = this.search(segmentExtent(planOf(point), planOf(point)))
      .map((i) => this.walls[i])
      .filter(
        (wall) =>
          wall.elevation.partIndex === partIndex &&
          wall.extent[3] > point[2] - 1 &&
          outOf(wall) > -0.5 &&
          outOf(wall) < REACH,
      )
      .filter(({ right }) => kind !== "eave" || Math.abs(right[0] * along[0] + right[1] * along[1]) > 0.95);
    for (const wall of walls.sort((a, b) => b.extent[2] - b.extent[0] - (a.extent[2] - a.extent[0]))) {
      const inset = wall.elevation.trim.corners === "quoins" ? QUOIN_LENGTH + 0.08 : 0.25;
      const [first, last] = [wall.extent[0] + inset, wall.extent[2] - inset];
      const start = Math.min(last, Math.max(first, onFrame(wall, point)[0]));
      for (const step of numbersBelow(30)) {
        const across = start + 0.12 * Math.ceil(step / 2) * (step % 2 === 0 ? 1 : -1);
        const path =
          across >= first &&
          across <= last &&
          this.pathAt(wall, across, point[2], kind === "eave" ? outOf(wall) : undefined);
        if (!path) continue;
        this.placed.push(...placeOn(wall, pipeAlong(path, kind !== "eave"), across, 0));
        this.feet.push(planOf(inFrame(wall, onWall(across, 0, 0))));
        return true;
      }
    }
    return false;
  }

  /** Distances out from the wall and heights, from the gutter down to the ground or to a lower roof. */
  private pathAt(wall: Wall, across: number, level: number, gutter: number | undefined): Point[] | undefined {
    const { elevation, extent, loops, party } = wall;
    const { plan } = this.layout;
    const span = spansInside([across, extent[1]], [across, extent[3]], loops, party).at(-1);
    const [bottom, top] = (span ?? [0, 0]).map((share) => extent[1] + share * (extent[3] - extent[1]));
    const area: Extent = [across - PIPE_RADIUS, bottom + 0.3, across + PIPE_RADIUS, Math.min(top, level) - 0.3];
    const hitsBalcony = plan.balconies.some(
      (each) => each.wall === wall && each.span[0] < area[2] && each.span[1] > area[0],
    );
    if (top < level - 1 || area[3] < area[1] || !plan.room.isFree(wall, area) || (hitsBalcony && !this.mayPierce(wall)))
      return undefined;
    const { cornice = 0 } = elevation.trim;
    const close = 0.06 + PIPE_RADIUS + (elevation.trim.pilasters ? 0.08 : 0);
    const underCornice = cornice > 0 ? corniceTop(elevation) - 0.4 * corniceHeight(cornice) : Infinity;
    const { baseHeight } = elevation.volume;
    // Under a jetty the pipe goes on straight down.
    const foot =
      bottom === extent[1] && plan.room.isClear(wall, [area[0], baseHeight, area[2], bottom - 0.01], [0.01, 0.2])
        ? Math.min(baseHeight, baseHeight > 0 ? Infinity : -plan.ground.dropAt(wall, across))
        : bottom;
    if (gutter === undefined)
      return [
        [close, Math.min(level, underCornice - 0.3, top - 0.1)],
        [close, foot],
      ];
    const out = Math.max(close, gutter + 0.065);
    const neck = Math.min(level - 0.24, underCornice - 0.1);
    const knee = neck - Math.max(0.1, 0.7 * (out - close));
    return knee > foot + 0.2
      ? [
          [out, level - 0.11],
          [out, neck],
          [close, knee],
          [close, foot],
        ]
      : undefined;
  }

  /** A balcony along the whole wall leaves a pipe no way but through its floor. */
  private mayPierce({ elevation: { facade } }: Wall): boolean {
    return !!facade && !!facade.balconies && facade.balconies.extent === "wall";
  }
}

function planOf([x, y]: Vector): Point {
  return [x, y];
}

/** The places to try, best first: the ends of a gutter and even steps along it, or corners spread round a flat roof. */
function outletsOf({ kind, points }: Catchment, count: number): Vector[] {
  if (kind === "valley") return points;
  if (kind === "flat") {
    const spread = numbersBelow(count).map((i) => points[Math.floor((i * points.length) / count)]);
    return [...spread, ...points];
  }
  const shares = [1, 0, ...numbersBelow(Math.max(1, count - 2)).map((i) => (i + 1) / Math.max(2, count - 1))];
  return shares.map((share) => addScaled(points[0], subtract(points[1], points[0]), share));
}

function pipeAlong(path: Point[], hasHopper: boolean): Piece {
  const angles = numbersBelow(6).map((i) => (i * Math.PI) / 3);
  const ways = path.slice(1).map((point, i) => unit(minus(point, path[i])));
  const sections = path.map((point, i) => {
    const side = left(unit(plus(ways[i - 1] ?? ways[0], ways[i] ?? ways[i - 1])));
    return angles.map((angle) => {
      const [out, up] = moved(point, side, PIPE_RADIUS * Math.sin(angle));
      return onWall(PIPE_RADIUS * Math.cos(angle), up, out);
    });
  });
  const piece = new Piece().loft("metalwork", sections, { isSmooth: true });
  const [out, top] = path[0];
  return hasHopper ? piece.box("metalwork", [-0.11, 0.11], [top - 0.18, top + SUNK], [-SUNK, out + 0.08]) : piece;
}
