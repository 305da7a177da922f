// What fills an opening: frames, glazing bars and doors. The glass behind them is part of the wall's recess.
import { numbersBelow } from "../../geometry/lists.js";
import type { Point } from "../../geometry/ring.js";
import { moved } from "../../geometry/vector2.js";
import { spansInside } from "../clip.js";
import { type Finish, onWall, type Piece, raised, rectangleOf, type Span } from "../pieces.js";
import type { Design } from "./design.js";
import { outlineOf, springOf } from "./outline.js";

/** In metres. */
const FRAME_WIDTH = 0.06;
const FRAME_DEPTH = 0.045;
const BAR_WIDTH = 0.032;
const DOOR_HEIGHT = 2.1;
/** A shell is let this far into what it stands on, so that no two faces lie in one plane. */
export const SUNK = 0.006;

export function addJoinery(piece: Piece, design: Design): void {
  const { kind, reveal, width, height } = design;
  const border = Math.min(FRAME_WIDTH, width / 6, height / 6);
  const [back, front] = [-reveal - SUNK, -reveal + FRAME_DEPTH];
  const inner = outlineOf(design, border);
  const sections = [raised(outlineOf(design, -SUNK), front), raised(inner, front), raised(inner, back)];
  piece.loft(kind === "shop" ? "door" : "frame", sections, { isLoop: true });
  if (kind === "door" || kind === "garage-door" || kind === "barn-door") addDoor(piece, design);
  else addGlazingBars(piece, design);
}

function addGlazingBars(piece: Piece, design: Design): void {
  const { kind, shape, width, height, reveal, panes } = design;
  const outline = [outlineOf(design, FRAME_WIDTH / 2)];
  const finish = kind === "shop" ? "door" : "frame";
  const add = (from: Point, to: Point, isMain: boolean): void => {
    for (const [start, end] of spansInside(from, to, outline)) {
      const at = (share: number): Point => moved(from, [to[0] - from[0], to[1] - from[1]], share);
      addBar(piece, finish, [at(start), at(end)], -reveal, isMain);
    }
  };
  // Casements meet at a mullion. Large panes are all divided by mullions.
  const isLarge = kind !== "window";
  for (let i = 1; i < panes[0]; i++) {
    const across = width * (i / panes[0] - 0.5);
    add([across, 0], [across, height], isLarge || 2 * i === panes[0]);
  }
  const top = shape === "round" ? height : springOf(design);
  const levels = numbersBelow(panes[1] - 1).map((i) => (top * (i + 1)) / panes[1]);
  for (const up of levels) {
    // Sashes meet at a rail.
    add([-width, up], [width, up], isLarge || (panes[0] % 2 === 1 && Math.abs(2 * up - top) < 0.01));
  }
  const transom = top < height && shape !== "round" ? top : kind === "shop" && height > 1.9 ? height - 0.45 : 0;
  if (transom > 0) add([-width, transom], [width, transom], true);
}

/** A level or upright bar on the glass: a main one is square in section, and any other a triangle. */
function addBar(piece: Piece, finish: Finish, ends: Point[], glass: number, isMain: boolean): void {
  const isLevel = ends[0][1] === ends[1][1];
  const half = isMain ? FRAME_WIDTH / 2 : BAR_WIDTH / 2 + SUNK / 2;
  const depth = FRAME_DEPTH - (isLevel ? 0.012 : 0.006);
  const section = isMain
    ? rectangleOf([-half, half], [-SUNK, depth])
    : [
        [-half, -SUNK],
        [half, -SUNK],
        [0, depth - 0.022],
      ];
  const sections = ends.map(([across, up]) =>
    section.map(([side, out]) => onWall(across + (isLevel ? 0 : side), up + (isLevel ? side : 0), glass + out)),
  );
  piece.loft(finish, sections);
}

function addDoor(piece: Piece, design: Design): void {
  const { kind, shape, width, height, reveal, panes } = design;
  const face = -reveal + 0.02;
  const half = width / 2 - FRAME_WIDTH;
  const spring = springOf(design);
  // The glass of the recess shows above a front door, as its fanlight.
  const hasFanlight = kind === "door" && shape !== "pointed" && height > DOOR_HEIGHT + 0.25;
  const top = hasFanlight && shape === "square" ? Math.max(DOOR_HEIGHT, height - 0.6) : spring;
  const leaf = hasFanlight ? rectangleOf([-width / 2, width / 2], [0, top]) : outlineOf(design, SUNK);
  piece.slab("door", leaf, [-reveal - SUNK / 2, face]);
  if (hasFanlight) addFanlight(piece, design, top);
  if (kind === "barn-door") return addBraces(piece, half, [FRAME_WIDTH, top - FRAME_WIDTH], face);

  const stile = kind === "door" ? 0.1 : 0.04;
  const [pitch, rise] = [(2 * half - stile) / panes[0], (top - 2 * FRAME_WIDTH - 2 * stile) / panes[1]];
  const gap = Math.min(stile, pitch / 3, rise / 3);
  for (let i = 0; i < panes[0] * panes[1] && gap > 0.01; i++) {
    const left = -half + stile / 2 + (i % panes[0]) * pitch;
    const foot = FRAME_WIDTH + 1.5 * stile + Math.floor(i / panes[0]) * rise;
    const panel = (inset: number): Point[] =>
      rectangleOf([left + inset, left + pitch - inset], [foot + inset, foot + rise - inset]);
    piece.loft("door", [raised(panel(gap / 2), face - SUNK), raised(panel(gap * 0.8), face + 0.018)]);
  }
  const handle = kind === "door" ? half - 0.06 : 0;
  const level = Math.min(top / 2, kind === "door" ? 1 : 0.55);
  piece.box("metalwork", [handle - 0.018, handle + 0.018], [level - 0.09, level + 0.09], [face - SUNK, face + 0.055]);
}

function addFanlight(piece: Piece, design: Design, top: number): void {
  const { width, height, reveal } = design;
  addBar(
    piece,
    "frame",
    [
      [-width / 2, top],
      [width / 2, top],
    ],
    -reveal,
    true,
  );
  for (const across of [-width / 6, width / 6]) {
    const [span] = spansInside([across, top], [across, height], [outlineOf(design, FRAME_WIDTH / 2)]);
    if (span)
      addBar(
        piece,
        "frame",
        span.map((share): Point => [across, top + share * (height - top)]),
        -reveal,
        false,
      );
  }
}

/** Two leaves, each with stiles, rails and a cross. */
function addBraces(piece: Piece, half: number, [bottom, top]: Span, face: number): void {
  const board = Math.min(0.14, half / 5, (top - bottom) / 6);
  for (const side of [-1, 1]) {
    const across: Span = side < 0 ? [-half, -0.008] : [0.008, half];
    const within = (inset: number): Point[] =>
      rectangleOf([across[0] + inset, across[1] - inset], [bottom + inset, top - inset]);
    const sections = [
      raised(within(0), face - SUNK),
      raised(within(0), face + 0.022),
      raised(within(board), face + 0.022),
      raised(within(board), face - SUNK),
    ];
    piece.loft("frame", sections, { isLoop: true });
    const [a, b, c, d] = within(board / 2);
    piece.slab("frame", stripBetween(a, c, board), [face - SUNK, face + 0.018]);
    piece.slab("frame", stripBetween(b, d, board), [face - SUNK, face + 0.014]);
  }
}

/** The corners of a board of some width that runs between two points. */
export function stripBetween(from: Point, to: Point, width: number): Point[] {
  const scale = width / 2 / Math.hypot(to[0] - from[0], to[1] - from[1]);
  const side: Point = [(from[1] - to[1]) * scale, (to[0] - from[0]) * scale];
  return [moved(from, side, -1), moved(to, side, -1), moved(to, side, 1), moved(from, side, 1)];
}
