import { extentAlong } from "../geometry/vertices.js";
import { WELD_DISTANCE } from "../roof/tolerances.js";
import type { CoversOf } from "./party-walls.js";
import { BAY, WINDOW } from "./textures.js";
import { layAcross, remap, widthOf } from "./uvs.js";
import { isUpright, LEAST_BAY, type Panel } from "./walls.js";

/** The lowest storey that gets windows, in metres. */
const LEAST_STOREY = 1.8;
/** The levels of the image between which a wall cannot end without cutting the window or its sill. */
const [BELOW_WINDOW, ABOVE_WINDOW] = [WINDOW.sill - 0.25, WINDOW.head + 0.1];
/** The bare strips between the image's windows, less a margin for its blurred copies. */
const BARE_WIDTH = BAY - 2 * WINDOW.halfWidth - 0.5;
const BARE_HEIGHT = BAY + BELOW_WINDOW - ABOVE_WINDOW;
/** The width of the image that the front of a dormer with one window shows. */
const DORMER_WIDTH = 2 * WINDOW.halfWidth + 0.5;

/** Up to this share of a wall may have its windows cut or hidden, for the sake of those on the rest. */
const MOST_SPOILT = 2 / 3;

export interface Storeys {
  /** The height of the lowest floor. */
  base: number;
  /** From floor to floor. */
  height: number;
  count: number;
  partyWalls?: CoversOf | undefined;
}

/**
 * Stretches an image with a window to a whole number of bays across a wall and one row for each storey. A wall on which
 * that would cut or squash a window gets the bare strip between two.
 */
export function fitWindows(wall: readonly Panel[], vertices: Float64Array, storeys: Storeys): void {
  const { role, part, normal } = wall[0].facet.face;
  const width = widthOf(wall);
  if (part === "dormer" && role === "wall") {
    for (const panel of wall) fitDormer(panel);
  } else if (
    part === "body" &&
    isUpright(normal) &&
    width >= LEAST_BAY &&
    !isBuiltAgainst(wall, vertices, storeys) &&
    fitStoreys(wall, vertices, storeys)
  ) {
    layAcross(wall, (Math.round(width / BAY) * BAY) / width);
  } else {
    for (const panel of wall) keepBare(panel);
  }
}

/**
 * Whether neighbours would hide every row of windows, or cut through one, along most of a wall. One image covers a face,
 * so the rest of it goes the same way.
 */
function isBuiltAgainst(
  wall: readonly Panel[],
  vertices: Float64Array,
  { height, count, partyWalls }: Storeys,
): boolean {
  if (!partyWalls) return false;
  let spoilt = 0;
  for (const panel of wall) {
    for (const cover of partyWalls(panel, vertices)) {
      const level = (cover.height / height) * BAY;
      const cutsRow = level % BAY > WINDOW.sill && level % BAY < WINDOW.head;
      if (cutsRow || level > (count - 1) * BAY + WINDOW.sill) spoilt += cover.length;
    }
  }
  return spoilt > MOST_SPOILT * widthOf(wall);
}

/** Sets v by storeys and returns true, if the wall holds at least one row of windows. */
function fitStoreys(wall: readonly Panel[], vertices: Float64Array, { base, height, count }: Storeys): boolean {
  let bottom = Infinity;
  let top = -Infinity;
  for (const panel of wall) {
    bottom = Math.min(bottom, panel.bottom);
    top = Math.max(top, panel.top);
  }
  if (height < LEAST_STOREY || top - bottom < LEAST_STOREY) return false;
  const from = clearOfWindows(Math.max(0, (bottom - base) / height) * BAY);
  const to = clearOfWindows(Math.min(((top - base) / height) * BAY, count * BAY + BELOW_WINDOW));
  if (to - from < BAY / 2) return false;

  const scale = (to - from) / (top - bottom);
  for (const { facet } of wall) {
    const { corners, uvs } = facet;
    for (let i = 0; i < corners.length; i++) uvs[2 * i + 1] = from + (vertices[3 * corners[i] + 2] - bottom) * scale;
  }
  return true;
}

/** The nearest level to the given one at which a wall can begin or end without cutting a window. */
function clearOfWindows(level: number): number {
  const floor = Math.floor(level / BAY) * BAY;
  const below = floor + BELOW_WINDOW;
  const above = floor + ABOVE_WINDOW;
  if (level <= below || level >= above) return level;
  return level - below < above - level ? below : above;
}

/** One row of windows, shrunk to end under the dormer's eaves, with no second row in its gable. */
function fitDormer({ facet, left, right, bottom, top }: Panel): void {
  const { uvs } = facet;
  const atSides = uvs.filter((_, i) => i % 2 === 1 && Math.min(uvs[i - 1] - left, right - uvs[i - 1]) < WELD_DISTANCE);
  const [foot, eaves] = extentAlong(atSides, 0, 1);
  const scale = Math.min((ABOVE_WINDOW - BELOW_WINDOW) / (eaves - foot), BAY / (top - bottom));
  const moreBays = Math.max(0, Math.round(((right - left) * scale - DORMER_WIDTH) / BAY));
  remap(facet, 0, left, (BAY - DORMER_WIDTH) / 2, (DORMER_WIDTH + moreBays * BAY) / (right - left));
  remap(facet, 1, foot, BELOW_WINDOW, scale);
}

/** Takes the upright strip or the level one, whichever it has to be squeezed into less. */
function keepBare({ facet, left, right }: Panel): void {
  const [low, high] = extentAlong(facet.uvs, 1, 2);
  const across = Math.min(1, BARE_WIDTH / (right - left));
  const up = Math.min(1, BARE_HEIGHT / (high - low));
  if (across >= up) remap(facet, 0, (left + right) / 2, 0, across);
  else remap(facet, 1, low, ABOVE_WINDOW, up);
}
