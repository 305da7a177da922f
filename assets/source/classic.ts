import { encode } from "fast-png";
import type { ImageName } from "../../src/mesh/textures.js";
import type { Painter, Rgb } from "./paint.js";
import { metal, slate, tile } from "./roofing.js";
import { brick, brickWindows, plaster, windows } from "./walling.js";

const SAMPLES_ACROSS_PIXEL = 3;

const IMAGES: Record<ImageName, [painter: Painter, side: number]> = {
  tile: [tile, 512],
  slate: [slate, 512],
  metal: [metal, 256],
  brick: [brick, 512],
  plaster: [plaster, 128],
  windows: [windows, 512],
  "brick-windows": [brickWindows, 512],
};

/** The pixels, row by row from the top. */
function render(painter: Painter, side: number): Rgb[] {
  const n = SAMPLES_ACROSS_PIXEL;
  return Array.from({ length: side * side }, (_, pixel) => {
    const sum: [number, number, number] = [0, 0, 0];
    for (let sample = 0; sample < n * n; sample++) {
      const column = (pixel % side) + ((sample % n) + 0.5) / n;
      const row = Math.floor(pixel / side) + (Math.floor(sample / n) + 0.5) / n;
      painter(column / side, 1 - row / side).forEach((value, channel) => (sum[channel] += value / (n * n)));
    }
    return sum;
  });
}

/** Rounds lightness and hue ever more coarsely until 256 colours are enough. */
function toPalette(pixels: Rgb[], step = 4): { palette: number[][]; data: Uint8Array } {
  const round = (value: number): number => Math.round((255 * value) / step) * step;
  const colours = pixels.map(([r, g, b]) =>
    [r, g, b].map((value) => Math.min(255, round(g) + round(value - g))).join(),
  );
  const distinct = [...new Set(colours)].sort();
  if (distinct.length > 256) return toPalette(pixels, step + 1);
  const indices = new Map(distinct.map((colour, index) => [colour, index]));
  return {
    palette: distinct.map((colour) => colour.split(",").map(Number)),
    data: Uint8Array.from(colours, (colour) => indices.get(colour)!),
  };
}

/** The PNG file of a classic image. */
export function paintClassic(name: ImageName): Uint8Array {
  const [painter, side] = IMAGES[name];
  const image = { width: side, height: side, channels: 1, ...toPalette(render(painter, side)) };
  return encode(image, { zlib: { level: 9 } });
}
