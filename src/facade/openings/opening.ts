import type { Point } from "../../geometry/ring.js";
import type { LaidOpening } from "../layout/plan.js";
import { type Finish, type Piece, pieceFor, type PlacedPiece, placeOn, rectangleOf, type Span } from "../pieces.js";
import { type Design, hasShutters, headOf, isDoor } from "./design.js";
import { addJoinery, SUNK } from "./joinery.js";
import { outlineOf, springOf } from "./outline.js";
import { addPlainSteps, type Flight } from "./steps.js";
import { addCasing, addSurround, shutterSpans } from "./surround.js";

/** In metres: the depth of the reveal in the casing of an opening on a curved wall. */
const CASING_DEPTH = 0.07;

/** Whether an opening is a hollow in its wall's face, as all are but ornaments and those on curves. */
export function isRecessed({ wall, design }: LaidOpening): boolean {
  return wall.gap === undefined && design.kind !== "ornament";
}

/** All of an opening but its recess, as one piece that equal openings share. */
export function openingPiece({ wall, design: laid, middle, foot, flight }: LaidOpening): PlacedPiece[] {
  const gap = wall.gap === undefined || laid.kind === "ornament" ? undefined : Math.ceil(wall.gap * 50) / 50;
  const design = gap === undefined ? laid : { ...laid, reveal: CASING_DEPTH, shutters: false };
  const { kind, shape, width, height, reveal, panes, lintel, ledge, shutters, module } = design;
  const sill = isDoor(design) || kind === "shop" ? design.sill : 0;
  const key = [kind, shape, width, height, sill, reveal, panes, lintel, ledge, shutters, gap, module].join(" ");
  const steps = flight ? ` ${flight.rise} ${flight.depth}` : "";
  const piece = pieceFor(key + steps, (made) => addOpening(made, design, gap, flight));
  return placeOn(wall, piece, middle, foot, gap === undefined ? 0 : CASING_DEPTH + 0.01);
}

function addOpening(piece: Piece, design: Design, gap: number | undefined, flight: Flight | undefined): void {
  const { kind, width, height, reveal, module } = design;
  const role = kind === "ornament" ? "dressing" : isDoor(design) ? "door" : "frame";
  if (module) piece.module = { name: module, role, width, height, back: kind === "ornament" ? -SUNK : SUNK - reveal };
  if (kind === "ornament") return;
  if (!module) addJoinery(piece, design);
  addSurround(piece, design, flight);
  if (gap !== undefined) addCasing(piece, design, gap);
}

/** An opening from further away: flat plates on the wall, in the same places and colours. */
export function addFlatOpening(
  piece: Piece,
  { design, middle, foot, flight }: Omit<LaidOpening, "wall" | "storey">,
): void {
  const { kind, shape, width, height, lintel, panes } = design;
  if (kind === "ornament") return;
  if (flight) addPlainSteps(piece, design, flight, [middle, foot]);
  const placed = (outline: Point[]): Point[] => outline.map(([across, up]) => [middle + across, foot + up]);
  const plate = (finish: Finish, across: Span, up: Span, out: number): Piece =>
    piece.plate(finish, placed(rectangleOf(across, up)), out);
  const half = width / 2;
  if (shape === "round") {
    piece.slab("frame", placed(outlineOf(design, -0.03).filter((_, i) => i % 2 === 0)), [-SUNK, 0.04]);
    return void plate("glass", [-0.6 * half, 0.6 * half], [0.2 * height, 0.8 * height], 0.055);
  }
  const top = (springOf(design) + 2 * height) / 3;
  const isFramed = lintel === "surround" || lintel === "hood" || lintel === "pediment";
  const border = isFramed || kind === "shop" ? 0.12 : 0;
  const head = Math.min(headOf(design), kind === "shop" ? Infinity : 0.3);
  const backing = kind === "shop" ? "door" : isFramed ? "dressing" : "frame";
  plate(
    backing,
    [-half - border, half + border],
    [kind === "shop" ? -design.sill : -0.06, top + (border > 0 ? head : head / 2)],
    0.04,
  );
  // The gap between the plates of glass stands for all the glazing bars.
  const inset = Math.min(0.06 + 0.008 * panes[1], height / 4, width / 4);
  const lights: Span[] =
    isDoor(design) || panes[0] === 1 || width < 1
      ? [[inset - half, half - inset]]
      : [
          [inset - half, -0.04],
          [0.04, half - inset],
        ];
  for (const across of lights) plate(isDoor(design) ? "door" : "glass", across, [inset, top - inset], 0.055);
  if (hasShutters(design))
    plate("shutter", [shutterSpans(design)[0][0], shutterSpans(design)[1][1]], [0, springOf(design)], 0.03);
}
