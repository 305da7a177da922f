import { lerp, random } from "../paint.js";
import { wrap } from "./painter.js";

const fade = (t: number): number => t * t * t * (t * (6 * t - 15) + 10);

/** Noise that repeats over a square. Points and wavelengths are in metres. */
export class Noise {
  constructor(private readonly size: number) {}

  /** Gradient noise from about -1 to 1, with bumps of this width and height. */
  smooth(x: number, y: number, width: number, height: number, seed: number): number {
    const [columns, rows] = [this.cells(width), this.cells(height)];
    // Gradient noise is zero on its lattice, so each seed has its lattice in another place.
    const u = (x / this.size) * columns + seed * 0.618;
    const v = (y / this.size) * rows + seed * 0.414;
    const left = Math.floor(u);
    const top = Math.floor(v);
    const s = u - left;
    const t = v - top;
    const i = wrap(left, columns);
    const j = wrap(top, rows);
    const nextI = i + 1 === columns ? 0 : i + 1;
    const nextJ = j + 1 === rows ? 0 : j + 1;
    const upper = lerp(gradient(i, j, seed, s, t), gradient(nextI, j, seed, s - 1, t), fade(s));
    const lower = lerp(gradient(i, nextJ, seed, s, t - 1), gradient(nextI, nextJ, seed, s - 1, t - 1), fade(s));
    return 1.8 * lerp(upper, lower, fade(t));
  }

  /** Several octaves of it, each finer and weaker than the last. */
  fractal(x: number, y: number, width: number, height: number, octaves: number, seed: number): number {
    let sum = 0;
    for (let octave = 0, scale = 1, weight = 0.75; octave < octaves; octave++, scale *= 0.45, weight *= 0.62) {
      sum += weight * this.smooth(x, y, width * scale, height * scale, seed + 101 * octave);
    }
    return sum;
  }

  /**
   * Round spots of many sizes, such as pits and lichen: 1 in the middle of one, and 0 from its rim outwards. Of the
   * squares of side `spacing`, the given share has one.
   */
  spots(x: number, y: number, spacing: number, radius: number, share: number, seed: number): number {
    const count = this.cells(spacing);
    const side = this.size / count;
    const i = Math.floor(wrap(x, this.size) / side);
    const j = Math.floor(wrap(y, this.size) / side);
    if (Math.abs(random(i, j, seed)) > share) return 0;
    const own = radius * (0.35 + 0.65 * random(i, j, seed + 1) ** 2);
    const dx = wrap(x, side) - side / 2 + (side / 2 - own) * random(i, j, seed + 2);
    const dy = wrap(y, side) - side / 2 + (side / 2 - own) * random(i, j, seed + 3);
    return Math.max(0, 1 - (dx * dx + dy * dy) / (own * own));
  }

  private cells(wavelength: number): number {
    return Math.max(1, Math.round(this.size / wavelength));
  }
}

/** The height at (s, t) of a slope through a lattice point. The two halves of one hash give its direction. */
function gradient(i: number, j: number, seed: number, s: number, t: number): number {
  const bits = random(i, j, seed) * 2 ** 31;
  return ((bits >> 16) * s + ((bits << 16) >> 16) * t) / 32768;
}
