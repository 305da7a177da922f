import { lerp, ramp, random } from "../paint.js";
import { Noise } from "./noise.js";
import { tone, wrap, type Painter } from "./painter.js";

const STRAWS = 60_000;

/** Cells along a side of the grid that straws are laid on. A straw is three to five cells wide. */
const GRID = 2048;

/** Straw in soft courses of 300 mm. Every straw is laid singly, and the highest at each point shows. */
export function thatch(size: number): Painter {
  const noise = new Noise(size);
  const cell = size / GRID;
  const heights = new Float32Array(GRID * GRID).fill(-0.004);
  const lights = new Float32Array(GRID * GRID).fill(0.3);
  const warmths = new Float32Array(GRID * GRID);
  const swells = new Float32Array(GRID * GRID);

  for (let straw = 0; straw < STRAWS; straw++) {
    const own = (n: number): number => random(straw, n, 10);
    const [x, y] = [Math.abs(own(0)) * size, Math.abs(own(1)) * size];
    // Straws of one bundle lie one way, and a few have worked loose.
    const lean = 0.13 * noise.smooth(x, y, 0.14, 0.3, 1) + 0.07 * own(2) + 0.35 * own(3) ** 15;
    const bundle = noise.fractal(x, y, 0.07, 0.2, 2, 2);
    const course = wrap(y + 0.06 * noise.fractal(x, y, 0.4, 0.3, 3, 3) + 0.035 * own(4), 0.3) / 0.3;
    const swell = 0.009 * course + 0.003 * bundle;
    const tip = 0.008 + 0.003 * own(5) + swell;
    const [length, radius] = [(0.17 + 0.07 * own(6)) / cell, (0.0024 + 0.0007 * own(7)) / cell];
    const light = (1 + 0.38 * own(8) + 0.12 * bundle) * lerp(0.8, 1.05, course);
    for (let up = 0; up < length; up++) {
      const middle = x / cell - lean * up;
      const row = wrap(Math.floor(y / cell) - up, GRID);
      for (let column = Math.ceil(middle - radius); column < middle + radius; column++) {
        const round = Math.sqrt(Math.max(0, 1 - ((column - middle) / radius) ** 2));
        const height = tip - (0.016 * up) / length + 0.0015 * round;
        const at = row * GRID + wrap(column, GRID);
        if (height <= heights[at]) continue;
        heights[at] = height;
        lights[at] = light * lerp(1.1, 0.6, up / length) * lerp(0.8, 1, round);
        warmths[at] = 0.05 * own(9);
        swells[at] = swell;
      }
    }
  }

  return (x, y) => {
    const at = Math.floor(wrap(y, size) / cell) * GRID + Math.floor(wrap(x, size) / cell);
    const weathered = ramp(-0.5, 0.9, noise.fractal(x, y, 0.3, 0.6, 3, 4));
    return {
      colour: tone(lights[at] * (1 - 0.12 * weathered), warmths[at] + 0.015 - 0.04 * weathered),
      // At their true depth the gaps between straws would turn every normal sideways.
      height: 0.3 * heights[at] + 0.15 * swells[at] + 0.008 * noise.smooth(x, y, 0.3, 0.3, 5),
      roughness: 0.88 + 0.08 * weathered,
    };
  };
}
