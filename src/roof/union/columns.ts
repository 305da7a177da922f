// A solid as columns: over each cell of a planar arrangement, the planes at which it begins and ends.
//
//        ____            cell:      a      b      c
//       /    |___        tops:    roof   roof   porch roof
//      |     |   |       bottoms: floor  floor  floor
//      | a b | c |
//
// A plane's faces are the cells that have it. A wall stands wherever one of two neighbouring columns is solid and the
// other is not. Both are worked out from the same vertices, so the shell is closed whatever rounding did to the plan.
import type { Arrangement } from "../../geometry/arrangement.js";
import { append, repeated, sortFew } from "../../geometry/lists.js";
import type { Point } from "../../geometry/ring.js";
import { distance, midpoint, minus, moved } from "../../geometry/vector2.js";
import { heightOf } from "../../geometry/vertices.js";
import { type Link, traceLoops } from "../shell/loops.js";
import { heightOn, heightTolerance, type Plane } from "../shell/plane.js";
import { addFace, addFaces, emptyShell, type FaceLabel, seenFrom, type Shell } from "../shell/shell.js";
import { WELD_DISTANCE } from "../tolerances.js";
import { ColumnVertices } from "./column-vertices.js";

/** A top or a bottom of columns; its label's normal says which. Neighbouring columns that share one make one face. */
export interface Surface {
  plane: Plane;
  label: FaceLabel;
}

export interface Columns {
  arrangement: Arrangement;
  /** For each cell, from the ground up: a bottom, a top, and so on. They do not cross within the cell. */
  stacks: readonly (readonly Surface[])[];
  /** The planes at which the wall along a half-edge or its twin may change its label. */
  labelBreaks(half: number): readonly Plane[];
  /** The label at one place of a wall that has the solid on the half-edge's left. */
  wallLabel(half: number, point: Point, z: number): FaceLabel;
}

/** Where a surface ends along an edge, or a wall changes its label. */
interface Rim {
  plane: Plane;
  surface: Surface | undefined;
  /** Passing it upward adds this to the number of solid columns on the edge's left, less those on its right. */
  step: number;
}

/** An edge at which the two columns differ. */
interface Boundary {
  half: number;
  rims: Rim[];
  /** The edge's ends, and between them each point at which two rims cross. */
  stations: ColumnVertices[];
}

/** The closed shell round some columns. Its walls are still in pieces. */
export function shellOfColumns(columns: Columns): Shell {
  const shell = emptyShell();
  const boundaries = boundariesOf(columns, shell);
  const outlines = new Map<Surface, Link[]>();
  for (const { rims, stations } of boundaries) {
    for (const { plane, surface, step } of rims) {
      for (let i = 1; surface && i < stations.length; i++) {
        const [a, b] = [stations[i - 1].on(plane), stations[i].on(plane)];
        append(outlines, surface, step < 0 ? { from: a, to: b } : { from: b, to: a });
      }
    }
  }
  for (const [{ label }, links] of outlines) {
    const loops = traceLoops(links, seenFrom(shell.vertices, label.normal));
    const corners = loops.map((loop) => loop.map(({ from }) => from));
    addFaces(shell, corners, label);
  }
  for (const boundary of boundaries) {
    for (let i = 1; i < boundary.stations.length; i++) addWalls(shell, columns, boundary, i);
  }
  return shell;
}

/** Also gives the shell its vertices. */
function boundariesOf({ arrangement, stacks, labelBreaks }: Columns, shell: Shell): Boundary[] {
  const { points, starts, cellOf } = arrangement;
  const atPoints = repeated<ColumnVertices | undefined>(undefined, points.length);
  const all: ColumnVertices[] = [];
  const create = (point: Point): ColumnVertices => all[all.push(new ColumnVertices(point)) - 1];
  const boundaries: Boundary[] = [];
  for (let half = 0; half < starts.length; half += 2) {
    const rims = rimsBetween(stacks[cellOf[half]], stacks[cellOf[half + 1]]);
    if (rims.length === 0) continue;
    for (const plane of labelBreaks(half)) {
      if (!rims.some((rim) => rim.plane === plane)) rims.push({ plane, surface: undefined, step: 0 });
    }
    const first = (atPoints[starts[half]] ??= create(points[starts[half]]));
    const last = (atPoints[starts[half + 1]] ??= create(points[starts[half + 1]]));
    const between = crossings(rims, first.point, last.point);
    const stations = between.length > 0 ? [first, ...between.map(create), last] : [first, last];
    for (const station of stations) for (const { plane } of rims) station.add(plane);
    boundaries.push({ half, rims: rims.slice(), stations });
  }
  for (const column of all) column.place(shell);
  return boundaries;
}

function rimsBetween(left: readonly Surface[], right: readonly Surface[]): Rim[] {
  const rims: Rim[] = [];
  left.forEach((surface, i) => {
    if (!right.includes(surface)) rims.push({ plane: surface.plane, surface, step: i % 2 ? -1 : 1 });
  });
  right.forEach((surface, i) => {
    if (!left.includes(surface)) rims.push({ plane: surface.plane, surface, step: i % 2 ? 1 : -1 });
  });
  return rims;
}

/** The points from `start` to `end` at which two rims pass through each other, in order. */
function crossings(rims: Rim[], start: Point, end: Point): Point[] {
  const shares: number[] = [];
  for (let i = 1; i < rims.length; i++) {
    const a = rims[i].plane;
    for (let j = 0; j < i; j++) {
      const b = rims[j].plane;
      const before = heightOn(a, start) - heightOn(b, start);
      const after = heightOn(a, end) - heightOn(b, end);
      if (before * after < 0 && Math.min(Math.abs(before), Math.abs(after)) > heightTolerance(a, b)) {
        shares.push(before / (before - after));
      }
    }
  }
  const points: Point[] = [];
  if (shares.length > 1) shares.sort((a, b) => a - b);
  for (const share of shares) {
    const point = moved(start, minus(end, start), share);
    if (distance(point, points.at(-1) ?? start) >= WELD_DISTANCE) points.push(point);
  }
  return points;
}

/** The pieces of wall between station `i` and the one before it. No rims cross there, so they have one order. */
function addWalls(shell: Shell, { wallLabel }: Columns, { half, rims, stations }: Boundary, i: number): void {
  const [start, end] = [stations[i - 1], stations[i]];
  const levels = rims.map(({ plane, step }) => {
    const [a, b] = [start.on(plane), end.on(plane)];
    return { a, b, z: (heightOf(shell.vertices, a) + heightOf(shell.vertices, b)) / 2, step };
  });
  sortFew(levels, (p, q) => p.z - q.z || p.a - q.a);
  let excess = 0;
  for (let k = 1; k < levels.length; k++) {
    const [low, high] = [levels[k - 1], levels[k]];
    excess += low.step;
    if (excess === 0 || (low.a === high.a && low.b === high.b)) continue;
    const label = wallLabel(excess > 0 ? half : half ^ 1, midpoint(start.point, end.point), (low.z + high.z) / 2);
    // The excess is 1 or -1, unless welding has swapped two rims. A piece for each still closes the shell.
    for (let pieces = Math.abs(excess); pieces > 0; pieces--) {
      const loop: number[] = [];
      end.climb(low.b, high.b, loop);
      start.climb(high.a, low.a, loop);
      addFace(shell, [excess > 0 ? loop.slice() : loop.toReversed()], label);
    }
  }
}
