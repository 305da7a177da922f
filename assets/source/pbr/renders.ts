import { ramp } from "../paint.js";
import { Noise } from "./noise.js";
import { tone, type Painter } from "./painter.js";

/** Floated lime render: a sandy face with the marks of the trowel, and faint runs of rain. */
export function plaster(size: number): Painter {
  const noise = new Noise(size);
  return (x, y) => {
    const clouds = noise.fractal(x, y, 0.5, 0.5, 5, 1);
    const sweep = 0.08 * noise.smooth(x, y, 0.35, 0.35, 2);
    const strokes = noise.fractal(x + sweep, y - sweep, 0.2, 0.11, 4, 3);
    // Each pass of the trowel leaves a smooth skin, which ends in a low ridge.
    const skin = ramp(0.05, 0.2, strokes) * (1 - ramp(0.2, 0.9, strokes));
    const sand = noise.fractal(x, y, 0.011, 0.011, 2, 4) * (1 - 0.6 * skin);
    const pits = noise.spots(x, y, 0.035, 0.0035, 0.15, 5);
    const runs = ramp(0, 1.1, noise.fractal(x, y, 0.09, 0.9, 4, 6));
    return {
      colour: tone(1 + 0.028 * clouds + 0.012 * skin + 0.03 * sand - 0.035 * runs - 0.12 * pits),
      height: 0.0013 * clouds + 0.0005 * strokes + 0.0004 * skin + 0.00036 * sand - 0.0008 * pits,
      roughness: 0.92 - 0.1 * skin + 0.03 * clouds,
    };
  };
}

/** Fine concrete with blowholes and no joints, so that it serves for sills and mouldings too. */
export function concrete(size: number): Painter {
  const noise = new Noise(size);
  return (x, y) => {
    const clouds = noise.fractal(x, y, 0.45, 0.45, 6, 11);
    const blotches = ramp(0.1, 0.6, noise.fractal(x, y, 0.12, 0.1, 4, 12));
    const sand = noise.fractal(x, y, 0.009, 0.009, 2, 13);
    const aggregate = noise.spots(x, y, 0.012, 0.003, 0.3, 14) - noise.spots(x, y, 0.015, 0.003, 0.3, 24);
    const holes = Math.max(noise.spots(x, y, 0.03, 0.003, 0.3, 34), noise.spots(x, y, 0.11, 0.006, 0.35, 44));
    const pits = ramp(0, 0.6, holes) * ramp(-0.5, 0.3, clouds);
    const runs = noise.fractal(x, y, 0.07, 0.8, 3, 15);
    const light = 1 + 0.05 * clouds - 0.035 * blotches + 0.075 * sand + 0.14 * aggregate + 0.025 * runs - 0.27 * pits;
    return {
      colour: tone(light),
      height: 0.0006 * clouds - 0.00015 * blotches + 0.00025 * sand - 0.0014 * pits,
      roughness: 0.8 + 0.07 * clouds + 0.06 * blotches + 0.1 * pits,
    };
  };
}
