import type { Rgb } from "../paint.js";

/** A material at one point. */
export interface Sample {
  /** In linear light. Only ratios count, since the whole image is scaled to its recipe's `lightness`. */
  colour: Rgb;
  /** Metres out from the face. */
  height: number;
  roughness: number;
}

/** x runs right and y down, in metres. A painter repeats at its texture's size. */
export type Painter = (x: number, y: number) => Sample;

export interface Recipe {
  /** Makes the painter for a square of this many metres. */
  paint(size: number): Painter;
  /** The mean luminance of the colour map, in linear light. */
  lightness: number;
  /** A hollow this many metres below its surroundings gets about half the light. */
  cavityDepth: number;
  /** Keeps differences of tone that are wider than a few units. Otherwise they go, since they show the repeat. */
  patchy?: true;
  /** Pixels along a side of the colour and normal maps. Default 1024. */
  side?: number;
  /** JPEG quality of the colour and normal maps. */
  quality: readonly [colour: number, normal: number];
}

/** A grey that leans to orange for positive `warmth` and to blue for negative, and likewise to green or purple. */
export const tone = (light: number, warmth = 0, green = 0): Rgb => [
  light * (1 + warmth - green / 2),
  light * (1 + green / 2),
  light * (1 - 1.3 * warmth - green),
];

/** A quarter circle that rises from 0 at an edge to 1 at `radius` inside it. */
export function roundOver(inside: number, radius: number): number {
  const rest = 1 - Math.min(1, Math.max(0, inside / radius));
  return Math.sqrt(1 - rest * rest);
}

/** The lesser of two distances, with the corner between them rounded off over `radius`. */
export function smoothMin(a: number, b: number, radius: number): number {
  const overlap = Math.max(0, radius - Math.abs(a - b));
  return Math.min(a, b) - (overlap * overlap) / (4 * radius);
}

/** The remainder that is never negative. */
export const wrap = (value: number, period: number): number => value - period * Math.floor(value / period);
