import { chainsOf } from "../geometry/lists.js";
import { dot, type Vector } from "../geometry/vector3.js";
import { WELD_DISTANCE } from "../roof/tolerances.js";
import type { Facet } from "./facet.js";

/** The narrowest wall that holds a window, in metres. */
export const LEAST_BAY = 2.1;
/** The cosine of the sharpest fold that a curved wall makes. */
export const GENTLE_FOLD = Math.cos((25 * Math.PI) / 180);
/** Faces of one wall end within this many metres of one height. */
const MOST_STEP = 0.3;

/** A face of a wall, with its extent across in u, its extent in height, and the lowest vertex at each end. */
export interface Panel {
  facet: Facet;
  left: number;
  right: number;
  bottom: number;
  top: number;
  leftFoot: number;
  rightFoot: number;
}

/** Whether a face leans by less than 30°. */
export function isUpright(normal: Vector): boolean {
  return Math.abs(normal[2]) < 0.5;
}

/** Gathers faces into walls, each from left to right. A curved wall is many narrow faces, to be textured as one. */
export function wallsOf(facets: readonly Facet[], vertices: Float64Array): Panel[][] {
  const panels = facets.map((facet) => panelOf(facet, vertices));
  const next = panels.some(isNarrow) ? successors(panels) : undefined;
  return next?.size ? chainsOf(panels, next) : panels.map((panel) => [panel]);
}

/** For each face whose wall goes on, the next face to its right. */
function successors(panels: readonly Panel[]): Map<Panel, Panel> {
  const startingAt: Panel[] = [];
  for (const panel of panels) if (isUpright(panel.facet.face.normal)) startingAt[panel.leftFoot] = panel;
  const next = new Map<Panel, Panel>();
  for (const panel of panels) {
    const neighbour = startingAt[panel.rightFoot];
    if (neighbour && carriesOn(panel, neighbour)) next.set(panel, neighbour);
  }
  return next;
}

function isNarrow({ left, right }: Panel): boolean {
  return right - left < LEAST_BAY;
}

function carriesOn(panel: Panel, next: Panel): boolean {
  const isGentle = dot(panel.facet.face.normal, next.facet.face.normal) > GENTLE_FOLD;
  return isGentle && (isNarrow(panel) || isNarrow(next)) && Math.abs(panel.top - next.top) < MOST_STEP;
}

function panelOf(facet: Facet, vertices: Float64Array): Panel {
  const { corners, uvs } = facet;
  let leftmost = 0;
  let rightmost = 0;
  let bottom = Infinity;
  let top = -Infinity;
  for (let i = 0; i < corners.length; i++) {
    const u = uvs[2 * i];
    const v = uvs[2 * i + 1];
    if (u < uvs[2 * leftmost] + (v < uvs[2 * leftmost + 1] ? WELD_DISTANCE : -WELD_DISTANCE)) leftmost = i;
    if (u > uvs[2 * rightmost] - (v < uvs[2 * rightmost + 1] ? WELD_DISTANCE : -WELD_DISTANCE)) rightmost = i;
    bottom = Math.min(bottom, vertices[3 * corners[i] + 2]);
    top = Math.max(top, vertices[3 * corners[i] + 2]);
  }
  const left = uvs[2 * leftmost];
  const right = uvs[2 * rightmost];
  return { facet, left, right, bottom, top, leftFoot: corners[leftmost], rightFoot: corners[rightmost] };
}
