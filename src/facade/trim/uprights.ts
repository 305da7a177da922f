// Upright trim on the walls: quoins and boards at the corners, and pilasters between the bays.
import { numbersBelow } from "../../geometry/lists.js";
import type { Point } from "../../geometry/ring.js";
import { DEGREE, moved, scaled, turn } from "../../geometry/vector2.js";
import type { Vector } from "../../geometry/vector3.js";
import { vertexAt } from "../../geometry/vertices.js";
import { seamsOf } from "../../roof/shell/seams.js";
import { spansInside } from "../clip.js";
import type { Layout } from "../layout/layout.js";
import { areaOf } from "../openings/design.js";
import { SUNK } from "../openings/joinery.js";
import { type Finish, Piece, pieceFor, type PlacedPiece, placeOn, type Span } from "../pieces.js";
import { levelOn, onFrame, type Wall } from "../walls.js";
import { corniceHeight, corniceTop, QUOIN_LENGTH } from "./sizes.js";

/** In metres. */
const QUOIN_HEIGHT = 0.34;
const BOARD_WIDTH = 0.15;
const PILASTER_WIDTH = 0.42;
const PILASTER_DEPTH = 0.13;
/** In degrees. A corner that turns by less or by more gets nothing. */
const TURNS = [40, 130];

export function cornerPieces(layout: Layout, isFine: boolean): PlacedPiece[] {
  const { solid, walls, elevations } = layout;
  if (elevations.every(({ trim }) => (trim.corners ?? "none") === "none")) return [];
  const wallOf = new Map(
    walls.filter(({ kind, up }) => kind === "wall" && up[2] === 1).map((wall) => [wall.face, wall]),
  );
  return seamsOf(solid).flatMap(({ from, to, face, across }) => {
    const [wall, next] = [wallOf.get(face), wallOf.get(across)];
    const { corners = "none" } = wall?.elevation.trim ?? {};
    if (!wall || !next || corners === "none") return [];
    const [foot, head] = [vertexAt(solid.vertices, from), vertexAt(solid.vertices, to)];
    const degrees = 2 * Math.round(turn([wall.right[0], wall.right[1]], [next.right[0], next.right[1]]) / DEGREE / 2);
    const length = corners === "quoins" ? QUOIN_LENGTH : BOARD_WIDTH;
    const isLong = [wall, next].every(({ extent }) => extent[2] - extent[0] > 2 * length);
    if (head[2] <= foot[2] || degrees < TURNS[0] || degrees > TURNS[1] || !isLong) return [];
    const [bottom, top] = freeHeights(wall, [Math.max(foot[2], partyTop(wall, foot), partyTop(next, foot)), head[2]]);
    if (!(top - bottom > QUOIN_HEIGHT)) return [];
    const height = Math.round((top - bottom) * 100) / 100;
    const piece = pieceFor(`${corners} ${degrees} ${height} ${isFine}`, (made) =>
      corners === "boards"
        ? addBlock(made, "trim", degrees, [length, length], [0, height])
        : addQuoins(made, degrees, height, isFine),
    );
    return placeOn(wall, piece, onFrame(wall, foot)[0], bottom);
  });
}

function partyTop(wall: Wall, corner: Vector): number {
  const [across] = onFrame(wall, corner);
  return Math.max(...wall.party.filter((area) => area[0] <= across && across <= area[2]).map((area) => area[3]));
}

/** What is left of some heights between the plinth and the cornice. */
function freeHeights({ elevation }: Wall, [bottom, top]: Span): Span {
  const { cornice = 0 } = elevation.trim;
  const ceiling = cornice > 0 ? corniceTop(elevation) - corniceHeight(cornice) : Infinity;
  return [Math.max(bottom, elevation.plinthTop - 0.03), Math.min(top - SUNK, ceiling)];
}

/** Stones that are long and short by turns, or from further away one strip between the two. */
function addQuoins(piece: Piece, degrees: number, height: number, isFine: boolean): void {
  if (!isFine) return addBlock(piece, "dressing", degrees, [0.8 * QUOIN_LENGTH, 0.8 * QUOIN_LENGTH], [0, height]);
  const count = Math.round(height / QUOIN_HEIGHT);
  for (let i = 0; i < count; i++) {
    const lengths: Point = i % 2 === 0 ? [QUOIN_LENGTH, 0.6 * QUOIN_LENGTH] : [0.6 * QUOIN_LENGTH, QUOIN_LENGTH];
    addBlock(piece, "dressing", degrees, lengths, [(i * height) / count + 0.008, ((i + 1) * height) / count - 0.008]);
  }
}

/** A block that wraps the right end of a wall, and reaches some way along it and along the next. */
function addBlock(piece: Piece, finish: Finish, degrees: number, [before, after]: Point, heights: Span): void {
  const [cos, sin] = [Math.cos(degrees * DEGREE), Math.sin(degrees * DEGREE)];
  const corner = scaled([sin / (1 + cos), -1], 0.03);
  const start = moved(corner, [-1, 0], before);
  const plan = [start, corner, moved(corner, [cos, sin], after), moved(start, [cos, sin], after)];
  piece.loft(
    finish,
    heights.map((up) => plan.map(([x, y]): Vector => [x, y, up])),
  );
}

export function pilasterPieces(layout: Layout): PlacedPiece[] {
  return layout.frontages.flatMap(({ wall, span, bays }) => {
    if (
      !wall.elevation.trim.pilasters ||
      wall.kind !== "wall" ||
      wall.gap !== undefined ||
      bays.width < 4 * PILASTER_WIDTH
    )
      return [];
    const half = PILASTER_WIDTH / 2;
    const [bottom, top] = freeHeights(wall, [wall.extent[1], wall.extent[3]]).map((height) => levelOn(wall, height));
    const taken = (layout.openingsOn.get(wall) ?? []).map(({ design, middle, foot }) => areaOf(design, middle, foot));
    const gaps = [...taken, ...wall.party].map(
      ([left, foot, right, head]) => [left - half, foot, right + half, head] as const,
    );
    const piece = new Piece();
    for (const i of numbersBelow(bays.count + 1)) {
      const across =
        i === 0 ? span[0] + half : i === bays.count ? span[1] - half : span[0] + bays.margin + i * bays.width;
      for (const [from, to] of spansInside([across, bottom], [across, top], wall.loops, gaps)) {
        const heights: Span = [bottom + from * (top - bottom), bottom + to * (top - bottom)];
        // The first and last reach past the wall's ends, to meet those of the next wall.
        const [before, after] = [0, bays.count].map(
          (end) => half + (i === end && wall.party.length === 0 ? PILASTER_DEPTH - SUNK : 0),
        );
        if (heights[1] - heights[0] > 1.5)
          piece.box("wall", [across - before, across + after], heights, [-SUNK, PILASTER_DEPTH]);
      }
    }
    return placeOn(wall, piece, 0, 0);
  });
}
