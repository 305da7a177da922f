import { numbersBelow } from "../../geometry/lists.js";
import type { Point } from "../../geometry/ring.js";
import { rectangleOf } from "../pieces.js";
import type { Design } from "./design.js";

type Sized = Pick<Design, "shape" | "width" | "height">;

/** In metres. A wider arch is flatter than a half circle. */
const WIDEST_ROUND_ARCH = 1.45;
/** The straight pieces in each half of an arch. */
const STEPS = 4;

/** The height at which an opening's sides end and its arch begins. */
export function springOf({ shape, width, height }: Sized): number {
  if (shape === "square") return height;
  if (shape === "round") return height / 2;
  const rise = width * (shape === "pointed" ? Math.sqrt(0.75) : width > WIDEST_ROUND_ARCH ? 0.2 : 0.5);
  return height - Math.min(rise, 0.6 * height);
}

/**
 * An opening's outline, counter-clockwise from the foot of its left side, measured from the middle of its foot.
 * Drawn in by any `inset`, it has the same number of corners.
 */
export function outlineOf(design: Sized, inset = 0): Point[] {
  const { shape, width, height } = design;
  const half = width / 2 - inset;
  if (shape === "square") return rectangleOf([-half, half], [inset, height - inset]);
  if (shape === "round") {
    const angles = numbersBelow(4 * STEPS).map((i) => (i * Math.PI) / (2 * STEPS));
    return angles.map((angle) => [half * Math.cos(angle), height / 2 + half * Math.sin(angle)]);
  }
  const spring = springOf(design);
  const rise = Math.max(0.01, height - spring - inset);
  const rightHalf = numbersBelow(STEPS + 1).map((i): Point => {
    const [across, up] = archPoint(design, i / STEPS);
    return [half * across, spring + rise * up];
  });
  const leftHalf = rightHalf.slice(0, -1).map(([across, up]): Point => [-across, up]);
  return [[-half, inset], [half, inset], ...rightHalf, ...leftHalf.reverse()];
}

/** The right half of an arch of unit size, from its spring at 0 to its crown at 1. */
function archPoint({ shape, width }: Sized, share: number): Point {
  if (share === 1) return [0, 1];
  if (shape === "pointed")
    return [2 * Math.cos((share * Math.PI) / 3) - 1, Math.sin((share * Math.PI) / 3) / Math.sqrt(0.75)];
  if (width > WIDEST_ROUND_ARCH) return [1 - share, 1 - (1 - share) ** 2];
  return [Math.cos((share * Math.PI) / 2), Math.sin((share * Math.PI) / 2)];
}
