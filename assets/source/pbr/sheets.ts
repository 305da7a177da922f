import { ramp } from "../paint.js";
import { Bond } from "./bond.js";
import { Noise } from "./noise.js";
import { tone, type Painter } from "./painter.js";

/** Patinated trays 480 mm wide, with standing seams down the slope and one cross welt in each. */
export function metal(size: number): Painter {
  const noise = new Noise(size);
  // The trays are the courses of a bond that is turned on its side.
  const bond = new Bond(size, { rows: 5, columns: 1, slip: 0.5, seed: 3 });
  return (x, y) => {
    const { top, bottom, left: belowWelt, right: aboveWelt, own, seed } = bond.at(y, x + 0.24);
    const fromSeam = Math.min(top, bottom) + 0.0006 * noise.smooth(x, y, 0.48, 0.3, 1);
    const seam = 1 - ramp(0.003, 0.014, fromSeam);
    const dirt = Math.exp(-fromSeam / 0.04) * (1 - seam) * (1 + 0.5 * noise.smooth(x, y, 0.1, 0.5, 2));
    const welt = (1 - ramp(0.022, 0.03, aboveWelt)) * (1 - seam);
    const weltShadow = Math.exp(-belowWelt / 0.007) * (1 - seam);
    // Thin sheet never lies flat between its seams.
    const buckles = noise.fractal(x, y, 0.45, 0.35, 2, seed + 3) * ramp(0, 0.14, fromSeam);
    const runs = noise.fractal(x, y, 0.06, 1.2, 4, seed + 4);
    const patina = noise.fractal(x, y, 0.25, 0.4, 5, seed + 5);
    const specks = noise.spots(x, y, 0.03, 0.005, 0.2, 6) * ramp(0, 0.7, patina);
    const light = 1 + 0.04 * own(1) + 0.09 * runs + 0.085 * patina + 0.1 * specks + 0.14 * seam - 0.17 * dirt;
    return {
      colour: tone(light * (1 - 0.4 * weltShadow), 0.008 * own(2) + 0.03 * dirt - 0.012 * patina),
      height: 0.018 * seam + 0.002 * welt + 0.003 * buckles,
      roughness: 0.47 + 0.03 * own(3) + 0.06 * patina + 0.05 * runs + 0.17 * dirt,
    };
  };
}

/** An opaque pane. Its light and dark are about a window wide, so that neighbours differ. */
export function glass(size: number): Painter {
  const noise = new Noise(size);
  return (x, y) => ({
    colour: tone(1 + 0.42 * noise.fractal(x, y, 1.75, 2.3, 2, 1), 0.06 * noise.smooth(x, y, 2.3, 2.3, 2)),
    height: 0.012 * noise.smooth(x, y, 1.4, 1.75, 3) + 0.002 * noise.smooth(x, y, 0.7, 0.6, 4),
    roughness: 0.06 + 0.025 * noise.fractal(x, y, 0.6, 1.4, 3, 5),
  });
}
