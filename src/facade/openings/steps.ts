import type { Point } from "../../geometry/ring.js";
import { onWall, type Piece } from "../pieces.js";
import type { Design } from "./design.js";
import { SUNK } from "./joinery.js";

/** Steps on sloping ground. Both are measured down from the foot of the door. */
export interface Flight {
  /** To the ground in front of the last step. */
  rise: number;
  /** To the underside of the steps. */
  depth: number;
}

/** In metres. */
const RISER = 0.17;
const TREAD = 0.3;
/** The first steps of a flight get wider, up to this many. */
const FLARED = 6;
/** A higher flight has higher risers. */
const MOST_STEPS = 200;

/** How far steps of some height reach out from the wall. */
export function lengthOfSteps(design: Design, rise: number): number {
  return landingOf(design, rise) + (countOf(rise) - 1) * TREAD;
}

export function addSteps(piece: Piece, design: Design, flight: Flight | undefined): void {
  const { width, sill, reveal } = design;
  const { rise, depth } = flight ?? { rise: sill, depth: sill };
  // A door that is far above its floor, such as a hayloft's, is not climbed to.
  const count = sill > 2 ? 0 : countOf(rise);
  for (let step = 0; step < count; step++) {
    const half = width / 2 + 0.16 + (flight && step > FLARED ? 0.03 * FLARED + 0.001 * step : 0.03 * step);
    const top = SUNK - (step * rise) / count;
    piece.box(
      "plinth",
      [-half, half],
      [-depth - SUNK * (1 + step / count), top],
      [step === 0 ? -reveal : -SUNK, landingOf(design, rise) + step * TREAD],
    );
  }
}

/** A flight from further away, as one ramp under a door at some place on its wall. */
export function addPlainSteps(piece: Piece, design: Design, { rise, depth }: Flight, [middle, foot]: Point): void {
  const length = lengthOfSteps(design, rise);
  const section = [
    [-depth, -SUNK],
    [-depth, length + SUNK],
    [RISER / 4 - rise, length + SUNK],
    [0, landingOf(design, rise)],
    [0, -SUNK],
  ];
  const sides = [-1, 1].map((side) => middle + side * (design.width / 2 + 0.2));
  piece.loft(
    "plinth",
    sides.map((across) => section.map(([up, out]) => onWall(across, foot + up, out))),
  );
}

function countOf(rise: number): number {
  return Math.min(MOST_STEPS, Math.max(1, Math.round(rise / RISER)));
}

function landingOf({ kind }: Design, rise: number): number {
  return kind === "door" && rise > 0.1 ? 0.55 : 0.12;
}
