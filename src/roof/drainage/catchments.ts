import type { Vector } from "../../geometry/vector3.js";
import { between, vertexAt } from "../../geometry/vertices.js";
import type { Skeleton } from "../../skeleton/types.js";
import { LENGTH_ROUNDOFF } from "../tolerances.js";
import type { Solid } from "../types.js";
import { faceFinder } from "./bare-roof.js";
import { descend, fallsOver, fateAt, isLevel, type Outlet } from "./descent.js";
import { fractionOf, mapSpan, type Span, within } from "./span.js";
import { type Side, type Strip, stripIndexAt, type Terrain, terrainOf } from "./terrain.js";

/** A place where rain leaves the slopes, and how much of the roof drains to it. */
export interface Catchment {
  /** A rake is a sloping edge that water runs over; a valley is a level one that needs a gutter inside the roof. */
  kind: "eave" | "rake" | "valley" | "flat";
  /** The index of the face that it borders or, if flat, is. A skeleton's cap comes after its faces. */
  face: number;
  /** The two ends of the gutter, or the outline of a flat. */
  points: Vector[];
  length: number;
  /** Measured in plan, as rain falls. */
  area: number;
}

/** Water spread along part of a side. It amounts to the mean of `load`, and thickens evenly from left to right. */
interface Sheet {
  side: Side;
  at: Span;
  load: Span;
  crossings: number;
}

/**
 * The area that drains to each eave, which sizes its gutter. Exact for any slopes: water that runs from one face onto
 * another is counted where it ends. The areas add up to the roof's area in plan.
 *
 * @example
 * const largest = Math.max(...catchments(buildSolid(building)).map(({ area }) => area));
 */
export function catchments(roof: Solid | Skeleton): Catchment[] {
  const terrain = terrainOf(roof);
  const areas = new Map<Outlet, number>();
  for (const facet of terrain.facets) if (facet.kind === "flat") areas.set(facet, facet.planArea);
  for (const [side, area] of runOffFacets(terrain)) {
    const { outlet } = descend(terrain, { side, at: 0.5 });
    areas.set(outlet, (areas.get(outlet) ?? 0) + area);
  }
  const found = Array.from(areas, ([outlet, area]) => describe(terrain.vertices, outlet, area));
  if (terrain.roof !== roof) {
    const [bare, find] = [terrain.roof as Solid, faceFinder(roof as Solid)];
    for (const catchment of found) catchment.face = find(bare.faces[catchment.face], catchment.points[0]);
  }
  return found.filter(({ area }) => area > LENGTH_ROUNDOFF).sort((a, b) => a.face - b.face);
}

/** The area that reaches each side that water does not cross. */
function runOffFacets(terrain: Terrain): Map<Side, number> {
  const areas = new Map<Side, number>();
  const sheets = terrain.facets.flatMap(({ strips }) => strips.map(rainOn));
  const mostCrossings = sheets.length;
  for (let sheet = sheets.pop(); sheet; sheet = sheets.pop()) {
    const { side, load, crossings } = sheet;
    if (crossings < mostCrossings && fateAt(terrain, side) === "crosses") spreadBelow(sheet, sheets);
    else areas.set(side, (areas.get(side) ?? 0) + within(load, 0.5));
  }
  return areas;
}

function rainOn({ lower, bottom, across, depth }: Strip): Sheet {
  return { side: lower, at: bottom, load: mapSpan(depth, (value) => value * (across[1] - across[0])), crossings: 0 };
}

/** Shares a sheet among the strips across its side, and carries each share to the foot of its strip. */
function spreadBelow({ side, at, load, crossings }: Sheet, sheets: Sheet[]): void {
  const { strips } = side.twin!;
  for (let i = stripIndexAt(side.twin!, at[0]); i < strips.length && strips[i].top[0] < at[1]; i++) {
    const { top, bottom, lower } = strips[i];
    const shared: Span = [Math.max(at[0], top[0]), Math.min(at[1], top[1])];
    if (shared[0] >= shared[1]) continue;
    const part = mapSpan(shared, (value) => fractionOf(at, value));
    sheets.push({
      side: lower,
      at: mapSpan(shared, (value) => within(bottom, fractionOf(top, value))),
      load: mapSpan(part, (fraction) => within(load, fraction) * (part[1] - part[0])),
      crossings: crossings + 1,
    });
  }
}

function describe(vertices: Float64Array, outlet: Outlet, area: number): Catchment {
  const distance = (from: number, to: number): number => Math.hypot(...between(vertices, from, to));
  const pointsOf = (loop: number[]): Vector[] => loop.map((vertex) => vertexAt(vertices, vertex));
  if ("loops" in outlet) {
    const sides = outlet.loops.flatMap((loop) => loop.map((from, i) => distance(from, loop[(i + 1) % loop.length])));
    const length = sides.reduce((sum, side) => sum + side, 0);
    return { kind: "flat", face: outlet.face, points: pointsOf(outlet.loops[0]), length, area };
  }
  const { from, to, facet } = outlet;
  const kind = !fallsOver(vertices, outlet) ? "valley" : isLevel(vertices, outlet) ? "eave" : "rake";
  return { kind, face: facet.face, points: pointsOf([from, to]), length: distance(from, to), area };
}
