import type { Vector } from "../../geometry/vector3.js";
import { type LaidBalcony, RAILING_HEIGHT } from "../layout/plan.js";
import { onWall, type Piece, pieceFor, type PlacedPiece, placeOn, rectangleOf } from "../pieces.js";
import type { Railing } from "./design.js";
import { SUNK } from "./joinery.js";

/** In metres. */
const SLAB = 0.14;
const BAR_SPACING = 0.125;
/** Half the width of an iron bar. */
const BAR = 0.01;
/** The railing stands this far in from the slab's edge. */
const KERB = 0.05;

/** A balcony is a floor and a front railing for each bay, and a railing at each end. */
export function balconyPieces(balcony: LaidBalcony): PlacedPiece[] {
  const { wall, span, level, depth, railing, bays } = balcony;
  const width = Math.ceil((100 * (span[1] - span[0])) / bays) / 100;
  const length = pieceFor(`balcony ${width} ${depth} ${railing}`, (piece) => addLength(piece, width, depth, railing));
  const end = pieceFor(`balcony end ${depth} ${railing}`, (piece) =>
    addRailing(piece, railing, depth - KERB, (along, up, side) => onWall(side, up - SUNK / 2, along)),
  );
  const at = (piece: Piece, across: number): PlacedPiece[] => placeOn(wall, piece, across, level);
  const middle = (span[0] + span[1]) / 2;
  const lengths = Array.from({ length: bays }, (_, i) => at(length, middle + (i - (bays - 1) / 2) * width));
  return [...lengths, at(end, span[0] + KERB), at(end, span[1] - KERB)].flat();
}

function addLength(piece: Piece, width: number, depth: number, railing: Railing): void {
  // Lengths stop just short of each other, so that each stays a shell of its own.
  const half = width / 2 - 0.0005;
  const floor = railing === "boards" ? "timber" : "dressing";
  piece.box(floor, [-half, half], [-SLAB, 0.02], [-SUNK, depth]);
  addRailing(piece, railing, 2 * half - 0.04, (along, up, side) =>
    onWall(along - half + 0.02, up, depth - KERB + side),
  );
  // A shallow floor needs no brackets, and a deep one is a slab of concrete.
  if (depth < 0.4 || railing === "glass" || (depth > 1 && railing === "bars")) return;
  const bracket = [
    [-SLAB + SUNK, -SUNK],
    [-SLAB + SUNK, 0.75 * depth],
    [-SLAB - 0.08, 0.75 * depth],
    [-SLAB - 0.36, 0.08],
    [-SLAB - 0.36, -SUNK],
  ];
  for (const middle of [0.14 - half, half - 0.14]) {
    piece.loft(
      floor,
      [-0.06, 0.06].map((side) => bracket.map(([up, out]) => onWall(middle + side, up, out))),
    );
  }
}

function addRailing(
  piece: Piece,
  railing: Railing,
  length: number,
  at: (along: number, up: number, side: number) => Vector,
): void {
  const finish = railing === "boards" ? "timber" : "metalwork";
  const rail = (kind: typeof finish | "glass", bottom: number, top: number, half: number): Piece =>
    piece.loft(
      kind,
      [0, length].map((along) => rectangleOf([-half, half], [bottom, top]).map(([side, up]) => at(along, up, side))),
    );
  rail(finish, RAILING_HEIGHT - 0.04, RAILING_HEIGHT, railing === "boards" ? 0.04 : 0.022);
  if (railing === "glass") return void rail("glass", 0.01, RAILING_HEIGHT - 0.1, 0.008);
  rail(finish, 0.1, 0.13, 0.014);
  if (railing === "bars") rail(finish, RAILING_HEIGHT - 0.18, RAILING_HEIGHT - 0.16, 0.012);
  const count = Math.max(1, Math.round(length / (railing === "boards" ? 1.4 * BAR_SPACING : BAR_SPACING)));
  for (let i = 0; i < count; i++) {
    const along = (length * (i + 0.5)) / count;
    const top = RAILING_HEIGHT - 0.02;
    if (railing === "boards") {
      const section = rectangleOf([along - 0.03, along + 0.03], [-0.018, 0.018]);
      piece.loft(
        finish,
        [0, top].map((up) => section.map(([x, side]) => at(x, up, side))),
      );
    } else {
      // A tetrahedron with crossed ends looks like a square bar from the front and from the side.
      const base = [at(along - BAR, 0, -BAR), at(along + BAR, 0, BAR), at(along - BAR, top, BAR)];
      piece.wire(finish, [...base, at(along + BAR, top, -BAR)]);
    }
  }
}

/** The same from further away: a floor, and a hand rail on a few flat bars. */
export function addPlainBalcony(piece: Piece, { span, level, depth, railing, bays }: LaidBalcony): void {
  const finish = railing === "boards" ? "timber" : railing === "glass" ? "glass" : "metalwork";
  const top = level + RAILING_HEIGHT;
  if (depth >= 0.4)
    piece.box(railing === "boards" ? "timber" : "dressing", span, [level - SLAB, level], [-SUNK, depth]);
  piece.plate(finish, rectangleOf(span, [railing === "glass" ? level : top - 0.1, top]), depth - KERB);
  if (railing === "glass" || depth < 0.4) return;
  for (let i = 0; i <= bays; i++) {
    const across = span[0] + 0.04 + ((span[1] - span[0] - 0.08) * i) / bays;
    piece.plate(finish, rectangleOf([across - 0.04, across + 0.04], [level, top - 0.05]), depth - KERB - 0.01);
  }
}
