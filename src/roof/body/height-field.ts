import { flatten, range } from "../../geometry/lists.js";
import { type Point, signedArea } from "../../geometry/ring.js";
import { planPoint } from "../../geometry/vertices.js";
import { borderOf, type Cell, type HalfEdge, overlay } from "../plan/overlay.js";
import { type Plan, segmentsOf, type Side } from "../plan/plan.js";
import { type FaceLabel, planeOf, type Shell } from "../shell/shell.js";
import { WELD_DISTANCE } from "../tolerances.js";

/** A face that looks up, as a height over the plan. */
export interface Patch {
  facing: FaceLabel;
  heightAt(point: Point): number;
}

/** A cell of the plan under one patch: inside the walls, or else in the overhang. */
export interface Bay {
  loops: HalfEdge[][];
  patch: Patch;
  inside: boolean;
}

/** A roof cut to a plan and its overhang. */
export interface HeightField {
  points: Point[];
  bays: Map<Cell | undefined, Bay>;
}

const [WALLS, EAVES, PATCHES] = [0, 1, 2];
/** In square metres: what rounding can leave bare between a wall and a roof that ends on it. */
const CRUMB = 1e-5;

/** Cuts the faces of a shell that look up to the walls and the eaves. Undefined if they leave some of the plan bare. */
export function heightFieldOf({ vertices, faces }: Shell, walls: Plan, eaves: Plan): HeightField | undefined {
  const upward = faces.filter(({ normal }) => normal[2] > 0);
  const patches = upward.map((face): Patch => ({ facing: face, heightAt: planeOf(vertices, face) }));
  const corners = Array.from({ length: vertices.length / 3 }, (_, vertex) => planPoint(vertices, vertex));
  const outlines = upward.map(({ loops }) => flatten(loops.map((loop) => segmentsOf(loop.map((v) => corners[v])))));
  const { points, cells } = overlay([[flatten(walls)], [flatten(eaves)], outlines]);

  const bays: HeightField["bays"] = new Map();
  for (const cell of cells) {
    const { loops, regions } = cell;
    const inside = regions[WALLS] >= 0;
    if (regions[PATCHES] < 0) {
      if (inside && signedArea(loops[0].map(({ from }) => points[from])) > CRUMB) return undefined;
    } else if (inside || regions[EAVES] >= 0) {
      bays.set(cell, { loops, patch: patches[regions[PATCHES]], inside });
    }
  }
  dropStrays(bays, points);
  return { points, bays };
}

/** A slope can come out in the overhang where it joins nothing, such as far below a verge. It is no part of the roof. */
function dropStrays(bays: HeightField["bays"], points: Point[]): void {
  const joined = new Set<Bay>();
  for (const bay of bays.values()) {
    if (bay.inside || bay.patch.facing.normal[2] === 1) joined.add(bay);
  }
  if (joined.size === bays.size) return;
  for (const bay of joined) {
    for (const loop of bay.loops) {
      for (const edge of loop) {
        const next = bays.get(edge.twin.cell);
        if (next && !joined.has(next) && isContinuous(bay, next, edge, points, WELD_DISTANCE)) joined.add(next);
      }
    }
  }
  for (const [cell, bay] of bays) if (!joined.has(bay)) bays.delete(cell);
}

/** Whether the roof has no step between two bays along their common side. */
export function isContinuous(a: Bay, b: Bay, { from, to }: HalfEdge, points: Point[], tolerance: number): boolean {
  const step = (point: Point): number => Math.abs(a.patch.heightAt(point) - b.patch.heightAt(point));
  return a.patch === b.patch || (step(points[from]) < tolerance && step(points[to]) < tolerance);
}

/** The wall that runs along a side of a bay, with the bay behind it. */
export function wallAlong(edge: HalfEdge): Side | undefined {
  return borderOf(edge, WALLS)?.segment as Side | undefined;
}

/** The least and greatest height of the roof at the ends of the chosen sides of its bays. */
export function heightsOf(
  { bays, points }: HeightField,
  isChosen: (bay: Bay, edge: HalfEdge) => boolean,
): [number, number] {
  const heights: number[] = [];
  for (const bay of bays.values()) {
    for (const edge of flatten(bay.loops)) {
      if (isChosen(bay, edge)) heights.push(bay.patch.heightAt(points[edge.from]), bay.patch.heightAt(points[edge.to]));
    }
  }
  return range(heights, (z) => z);
}
