import type { Facade } from "./style-types.js";

/** In metres. */
export const BAY = 2.8;
const MARGIN = 0.25;

/** A wall divided into equal bays, with a margin at each end. */
export interface Bays {
  count: number;
  width: number;
  /** From the wall's start to the first bay. */
  margin: number;
}

/** Windows and a style's dormers share these, and so stand above each other. */
export function baysOf(length: number, { bay = BAY, margin = MARGIN }: Facade): Bays {
  const kept = Math.min(margin, length / 4);
  const exact = (length - 2 * kept) / bay;
  const nearest = Math.max(1, Math.round(exact));
  // An odd count has a middle bay for the door, so it is taken unless that stretches the bays by over a quarter.
  const odd = nearest % 2 === 1 ? nearest : nearest + (exact > nearest ? 1 : -1);
  const count = Math.abs(exact / odd - 1) <= 0.26 ? odd : nearest;
  return { count, width: (length - 2 * kept) / count, margin: kept };
}

export function middleOfBay({ width, margin }: Bays, index: number): number {
  return margin + (index + 0.5) * width;
}
