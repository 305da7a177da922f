import type { Arrangement } from "../../geometry/arrangement.js";
import { flatten, range } from "../../geometry/lists.js";
import { distance } from "../../geometry/vector2.js";
import { planPoint } from "../../geometry/vertices.js";
import { type Border, bordersOf, cellArea, overlay } from "../plan/overlay.js";
import { type Plan, type Segment, segmentsOf, type Side } from "../plan/plan.js";
import { heightOn, heightTolerance, planeOf } from "../shell/plane.js";
import type { Shell } from "../shell/shell.js";
import { WELD_DISTANCE } from "../tolerances.js";
import type { Surface } from "../union/columns.js";

/** A piece of the plan under one face of the roof: inside the walls, or else in the overhang. */
export interface Cell {
  top: Surface;
  inside: boolean;
}

/** A roof cut to a plan and its overhang. */
export interface HeightField {
  arrangement: Arrangement;
  /** For each cell of the arrangement; undefined where there is no roof. */
  cells: (Cell | undefined)[];
  /** For each half-edge, the walls, eaves and sides of faces that run along it. Walls come first. */
  borders: (readonly (Border & { segment: Segment })[])[];
}

const [WALLS, EAVES, FIRST_FACE] = [0, 1, 2];

/** Cuts the faces of a shell that look up to the walls and the eaves. Undefined if they leave some of the plan bare. */
export function heightFieldOf({ vertices, faces }: Shell, walls: Plan, eaves: Plan): HeightField | undefined {
  const upward = faces.filter(({ normal }) => normal[2] > 0);
  const tops = upward.map((face): Surface => ({ label: face, plane: planeOf(vertices, face) }));
  const corners = Array.from({ length: vertices.length / 3 }, (_, vertex) => planPoint(vertices, vertex));
  const outlines = upward.map(({ loops }, i) =>
    bordersOf(flatten(loops.map((loop) => segmentsOf(loop.map((vertex) => corners[vertex])))), FIRST_FACE + i),
  );
  const { arrangement, borders, regions } = overlay(
    flatten([bordersOf<Segment>(flatten(walls), WALLS), bordersOf(flatten(eaves), EAVES), ...outlines]),
  );

  const cells = regions.map((around): Cell | undefined => {
    const face = around.find((region) => region >= FIRST_FACE);
    const inside = around.includes(WALLS);
    return face !== undefined && (inside || around.includes(EAVES))
      ? { top: tops[face - FIRST_FACE], inside }
      : undefined;
  });
  const field = { arrangement, cells, borders };
  if (!regions.every((around, cell) => cells[cell] || !around.includes(WALLS) || coverSliver(field, cell)))
    return undefined;
  dropLooseCells(field);
  return field;
}

/** Welding can leave a sliver bare between a wall and a roof that ends on it. The face beside it goes on over it. */
function coverSliver({ arrangement, cells }: HeightField, cell: number): boolean {
  const [outline] = arrangement.cells[cell];
  const perimeter = outline.reduce(
    (sum, half) => sum + distance(arrangement.startOf(half), arrangement.startOf(half ^ 1)),
    0,
  );
  const beside = outline.map((half) => cells[arrangement.cellOf[half ^ 1]]).find((other) => other?.inside);
  if (beside && cellArea(arrangement, cell) < WELD_DISTANCE * perimeter) cells[cell] = beside;
  return cells[cell] !== undefined;
}

/** A slope can come out in the overhang where it joins nothing, such as far below a verge. It is no part of the roof. */
function dropLooseCells({ arrangement, cells }: HeightField): void {
  const isJoined = cells.map((cell) => cell !== undefined && (cell.inside || cell.top.plane.slope === 0));
  const joined = [...cells.keys()].filter((cell) => isJoined[cell]);
  for (const cell of joined) {
    for (const half of flatten(arrangement.cells[cell])) {
      const next = arrangement.cellOf[half ^ 1];
      if (isJoined[next] || !cells[next] || !meetAlong(cells[cell]!.top, cells[next].top, arrangement, half)) continue;
      isJoined[next] = true;
      joined.push(next);
    }
  }
  isJoined.forEach((kept, cell) => kept || (cells[cell] = undefined));
}

function meetAlong({ plane: a }: Surface, { plane: b }: Surface, arrangement: Arrangement, half: number): boolean {
  const meetAt = (end: number): boolean =>
    Math.abs(heightOn(a, arrangement.startOf(end)) - heightOn(b, arrangement.startOf(end))) <= heightTolerance(a, b);
  return meetAt(half) && meetAt(half ^ 1);
}

/** The wall that runs along a half-edge, with the inside on its left. */
export function wallAlong({ borders }: HeightField, half: number): Side | undefined {
  return borders[half][0]?.left === WALLS ? (borders[half][0].segment as Side) : undefined;
}

/** The least and greatest height of the roof at the ends of the chosen half-edges of its cells. */
export function heightsOf(
  { arrangement, cells }: HeightField,
  isChosen: (cell: Cell, half: number) => boolean,
): [least: number, greatest: number] {
  const heights: number[] = [];
  arrangement.cellOf.forEach((index, half) => {
    const cell = cells[index];
    if (!cell || !isChosen(cell, half)) return;
    heights.push(
      heightOn(cell.top.plane, arrangement.startOf(half)),
      heightOn(cell.top.plane, arrangement.startOf(half ^ 1)),
    );
  });
  return range(heights, (z) => z);
}
