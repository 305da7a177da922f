// What stands on the wall round an opening: lintels, ledges, shutters, steps and a shop's fascia.
import type { Point } from "../../geometry/ring.js";
import type { Vector } from "../../geometry/vector3.js";
import { onWall, type Piece, raised, rectangleOf, type Span } from "../pieces.js";
import { type Design, hasLedge, hasShutters, isDoor, LEDGE, LINTEL_HEIGHTS, SHOP_FASCIA, SURROUND } from "./design.js";
import { SUNK } from "./joinery.js";
import { outlineOf, springOf } from "./outline.js";
import { addSteps, type Flight } from "./steps.js";

export function addSurround(piece: Piece, design: Design, flight?: Flight): void {
  if (design.kind === "shop") addShopFront(piece, design);
  else if (design.lintel !== "none") addLintel(piece, design);
  if (hasLedge(design)) addLedge(piece, design);
  if (hasShutters(design)) for (const across of shutterSpans(design)) addShutter(piece, across, springOf(design));
  if (isDoor(design)) addSteps(piece, design, flight);
}

function addLintel(piece: Piece, design: Design): void {
  const { lintel, shape, width, height } = design;
  const half = width / 2;
  if (shape === "round") return addBand(piece, design, SURROUND, 0);
  if (lintel === "plain" || lintel === "keystone") {
    const splay = lintel === "keystone" ? 0.02 : 0.13;
    const top = height + LINTEL_HEIGHTS.plain;
    const stone: Point[] = [
      [-half - splay, height - SUNK],
      [half + splay, height - SUNK],
      [half + 0.13, top],
      [-half - 0.13, top],
    ];
    if (shape === "square") piece.slab("dressing", stone, [-SUNK, 0.025]);
    else addBand(piece, design, 0.16, 2);
    const crown = height + LINTEL_HEIGHTS.keystone;
    const key: Point[] = [
      [-0.06, height - 0.02],
      [0.06, height - 0.02],
      [0.1, crown],
      [-0.1, crown],
    ];
    if (lintel === "keystone") piece.slab("dressing", key, [-SUNK, 0.06]);
    return;
  }
  addBand(piece, design, SURROUND, 1);
  if (lintel === "surround") return;
  const [frieze, shelf] = [height + SURROUND, height + LINTEL_HEIGHTS.hood];
  const depth = isDoor(design) && lintel === "hood" ? 0.55 : isDoor(design) ? 0.26 : 0.15;
  const reach = half + 0.23;
  if (shape === "square")
    piece.box("dressing", [-half - 0.11, half + 0.11], [frieze - SUNK, shelf - 0.08], [-SUNK, 0.025]);
  const level = (across: number, out: number, up: number): Vector[] =>
    rectangleOf([-across, across], [-SUNK, out]).map(([x, y]) => onWall(x, up, y));
  piece.loft("dressing", [
    level(half + 0.12, 0.04, shelf - 0.13),
    level(reach, depth, shelf - 0.06),
    level(reach, depth, shelf),
  ]);
  if (lintel !== "pediment") return;
  const gable = (inset: number): Point[] => [
    [-reach + 3 * inset, shelf - SUNK],
    [reach - 3 * inset, shelf - SUNK],
    [0, height + LINTEL_HEIGHTS.pediment - inset],
  ];
  const sections = [
    raised(gable(0), -SUNK),
    raised(gable(0), depth - SUNK),
    raised(gable(0.07), depth - SUNK),
    raised(gable(0.07), 0.03),
  ];
  piece.loft("dressing", sections);
}

/** A flat band along the outline, from its corner `first` over the top to the same corner on the other side. */
function addBand(piece: Piece, design: Design, width: number, first: number): void {
  const [inner, outer] = [outlineOf(design, SUNK), outlineOf(design, -width)];
  const corners = [...inner.keys()].slice(first);
  if (first === 1) corners.push(0);
  const sections = corners.map((i) => {
    const isFoot = first === 1 && i < 2;
    const [a, b] = [inner[i], outer[i]].map(([across, up]): Point => [
      across,
      isFoot ? (isDoor(design) ? -design.sill : 0) : up,
    ]);
    return [onWall(...a, -SUNK), onWall(...a, 0.032), onWall(...b, 0.04), onWall(...b, -SUNK)];
  });
  piece.loft("dressing", sections, { isLoop: first === 0 });
}

function addLedge(piece: Piece, { width, reveal, lintel }: Design): void {
  const half = width / 2 + (lintel === "none" || lintel === "plain" || lintel === "keystone" ? 0.05 : SURROUND + 0.02);
  const section = [
    [-LEDGE, -reveal],
    [-LEDGE, 0.075],
    [-0.005, 0.075],
    [0.025, -reveal],
  ];
  piece.loft(
    "dressing",
    [-half, half].map((across) => section.map(([up, out]) => onWall(across, up, out))),
  );
}

export function shutterSpans({ width }: Design): Span[] {
  return [
    [-width - 0.02, -width / 2 - 0.03],
    [width / 2 + 0.03, width + 0.02],
  ];
}

/** A frame round a sunken panel. */
function addShutter(piece: Piece, [left, right]: Span, height: number): void {
  const within = (inset: number): Point[] => rectangleOf([left + inset, right - inset], [0.02 + inset, height - inset]);
  const border = Math.min(0.055, (right - left) / 4, height / 5);
  const sections = [
    raised(within(0), -SUNK),
    raised(within(0), 0.075),
    raised(within(border), 0.075),
    raised(within(border), 0.055),
  ];
  piece.loft("shutter", sections);
}

/** Pilasters at the sides, a riser below, and above a fascia for the name under a small cornice. */
function addShopFront(piece: Piece, { width, height, sill }: Design): void {
  const half = width / 2;
  const top = height + SHOP_FASCIA;
  for (const across of [[-half - 0.13, -half + SUNK] as const, [half - SUNK, half + 0.13] as const]) {
    piece.box("door", across, [-sill, height + SUNK], [-SUNK, 0.1]);
  }
  piece.box("door", [-half, half], [-sill + SUNK, SUNK], [-SUNK, 0.08]);
  piece.box("door", [-half - 0.14, half + 0.14], [height - SUNK, top - 0.07], [-SUNK, 0.12]);
  piece.box("door", [-half - 0.16, half + 0.16], [top - 0.08, top], [-SUNK, 0.22]);
}

/** On a curved wall, a block that stands proud of the curve and takes the place of the recess. */
export function addCasing(piece: Piece, design: Design, gap: number): void {
  const [inner, outer] = [outlineOf(design), outlineOf(design, -0.06)];
  const back = -design.reveal - gap - 0.02;
  piece.loft("dressing", [
    raised(outer, back),
    raised(outer, 0),
    raised(inner, 0),
    raised(inner, -design.reveal - SUNK),
  ]);
  piece.slab("glass", outlineOf(design, -SUNK), [-design.reveal - 0.02, -design.reveal]);
}
