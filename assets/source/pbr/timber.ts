import { fract, lerp, ramp } from "../paint.js";
import { Bond } from "./bond.js";
import { Noise } from "./noise.js";
import { roundOver, tone, wrap, type Painter } from "./painter.js";

/** Growth rings to a metre across a board. It is a whole number over each texture's size, so that they repeat. */
const RINGS = 75;

/** Each is from 0 to 1, but for `fibres` and `streaks`, which are from about -1 to 1. */
interface Grain {
  latewood: number;
  fibres: number;
  streaks: number;
  knot: number;
  /** A drying crack. */
  check: number;
}

/** Flat-sawn grain. Where the saw ran nearly along a ring, the lines open out into arches. */
export function grainAt(noise: Noise, along: number, across: number, seed: number): Grain {
  const swirl = noise.spots(along, across, 0.3, 0.1, 0.2, seed + 1) ** 4;
  const drift =
    4.5 * noise.smooth(along, across, 1.1, 0.12, seed + 5) + noise.fractal(along, across, 0.4, 0.03, 2, seed + 6) / 2;
  const ring = fract(across * RINGS + drift + 1.6 * swirl);
  const split = noise.smooth(along, across + 0.0006 * drift, 0.5, 0.007, seed + 9);
  return {
    latewood: ramp(0.25, 0.85, ring) * (1 - ramp(0.85, 1, ring)),
    fibres: noise.fractal(along, across, 0.11, 0.006, 2, seed + 7),
    streaks: noise.fractal(along, across, 0.9, 0.06, 3, seed + 8),
    knot: ramp(0.72, 0.95, swirl),
    check: ramp(0.68, 0.95, split),
  };
}

/** Bare wood without joints, its grain running across the image. */
export function wood(size: number): Painter {
  const noise = new Noise(size);
  return (x, y) => {
    const { latewood, fibres, streaks, knot, check } = grainAt(noise, x, y, 0);
    const light = (1 - 0.28 * latewood + 0.2 * fibres + 0.22 * streaks) * (1 - 0.45 * knot) * (1 - 0.5 * check);
    return {
      colour: tone(light, 0.04 * latewood + 0.06 * knot - 0.025 * streaks),
      height: 0.0003 * latewood + 0.00018 * fibres + 0.0005 * streaks - 0.0012 * check,
      roughness: 0.7 - 0.1 * latewood + 0.06 * streaks + 0.2 * check,
    };
  };
}

/** Painted boards, lapped to show 150 mm of each, and nailed to studs 600 mm apart. */
export function boarding(size: number): Painter {
  const noise = new Noise(size);
  const bond = new Bond(size, { rows: 16, columns: 1, slip: 0.5, seed: 4 });
  return (x, y) => {
    const { left, right, top, bottom, own, seed } = bond.at(x, y + 0.0012 * noise.smooth(x, y, 0.8, 0.15, 1));
    const { latewood, fibres, streaks, knot, check } = grainAt(noise, x, y, seed);
    // Only some boards end here, or the ends would make a pattern.
    const butt = own(1) > 0.1 ? 1 - ramp(0.0005, 0.0025, Math.min(left, right)) : 0;
    const fromNail = Math.hypot(wrap(x, 0.6) - 0.3 + 0.008 * own(2), bottom - 0.028 + 0.004 * own(3));
    const nail = 1 - ramp(0.002, 0.0042, fromNail);
    const gap = 1 + 0.3 * noise.smooth(x, y, 0.6, 0.15, 2);
    const lapShadow = lerp(0.3, 1, ramp(0.002, 0.013 * gap, top)) * lerp(0.86, 1, ramp(0, 0.06, top));
    const worn = ramp(0.3, 0.9, noise.fractal(x, y, 0.07, 0.02, 3, 3)) * (1 - ramp(0, 0.014, bottom));
    const paint = 1 + 0.035 * own(4) - 0.045 * latewood + 0.04 * fibres + 0.04 * streaks - 0.06 * knot - 0.16 * check;
    const relief =
      0.0002 * latewood + 0.00012 * fibres + 0.0006 * streaks - 0.0006 * check - 0.002 * butt - 0.0006 * nail;
    return {
      colour: tone(paint * lapShadow * (1 - 0.5 * butt - 0.3 * nail - 0.22 * worn), 0.006 * own(5) + 0.04 * worn),
      height: (0.014 * top * lerp(0.6, 1, roundOver(bottom, 0.005))) / (top + bottom) + relief,
      roughness: 0.62 + 0.04 * own(6) + 0.06 * streaks + 0.2 * worn,
    };
  };
}

/** Stained upright boards at 200 mm centres, with a batten of 48 mm over each joint. */
export function battens(size: number): Painter {
  const noise = new Noise(size);
  const bond = new Bond(size, { rows: 12, columns: 1, rowSpread: 0.04, seed: 6 });
  return (x, y) => {
    const across = x + 0.0012 * noise.smooth(x, y, 0.2, 0.8, 1);
    const board = bond.at(y, across);
    const outside = Math.min(board.top, board.bottom) - 0.024;
    const onBatten = outside < 0;
    // A batten lies over two boards, and takes its numbers from the second.
    const { own, seed } = onBatten ? bond.at(y, across + 0.05) : board;
    const { latewood, fibres, streaks, knot, check } = grainAt(noise, y, x, seed + (onBatten ? 500 : 0));
    const fromNail = Math.hypot(outside + 0.024, wrap(y, 0.6) - 0.3 + 0.015 * own(1));
    const nail = 1 - ramp(0.002, 0.0045, fromNail);
    const edge = onBatten ? 1.06 + 0.1 * ramp(-0.005, 0, outside) : lerp(0.62, 1, ramp(0, 0.011, outside));
    const faded = noise.fractal(x, y, 0.15, 0.8, 3, 2);
    const stain = 1 + 0.11 * own(onBatten ? 2 : 3) - 0.15 * latewood + 0.14 * fibres + 0.13 * streaks + 0.1 * faded;
    const cup = 0.2 * (0.6 + own(4)) * board.top * board.bottom;
    const relief = 0.0004 * latewood + 0.0003 * fibres + 0.0004 * streaks - 0.001 * check;
    return {
      colour: tone(stain * edge * (1 - 0.22 * knot - 0.35 * check - 0.4 * nail), 0.012 * own(5) - 0.03 * faded),
      height: 0.016 * (1 - ramp(-0.005, 0.003, outside)) - (onBatten ? 0 : cup) + relief,
      roughness: 0.8 - 0.06 * latewood + 0.06 * faded,
    };
  };
}
