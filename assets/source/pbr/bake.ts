import type { PbrMap } from "../../../src/mesh/textures.js";
import type { Pixels } from "../jpeg.js";
import { toSrgb } from "../srgb.js";
import type { Painter, Recipe } from "./painter.js";

const SAMPLES_ACROSS_PIXEL = 2;

/** A step would otherwise give a normal that lies in the face, and that glints from behind. */
const STEEPEST_SLOPE = 1.6;

/** Metres over which a hollow is compared with its surroundings: one for joints and pits, and one for troughs. */
const CAVITY_RADII = [0.007, 0.03];

/** Light above this is compressed, so that the palest units keep their detail. */
const SHOULDER = 0.86;

/** Patches of about this radius, in metres, are what the eye finds again in the next copy of an image. */
const PATCH_RADIUS = 0.24;

/** One number a pixel, row by row from the top. */
type Channel = Float32Array;

/** The three maps of a recipe, for a square of `size` metres. */
export function bake(recipe: Recipe, size: number): Record<PbrMap, Pixels> {
  const side = recipe.side ?? 1024;
  const [red, green, blue, height, roughness] = sample(recipe.paint(size), size, side);
  const light = cavityLight(height, side, size / side, recipe.cavityDepth);
  if (!recipe.patchy) for (const channel of [red, green, blue]) evenOut(channel, side, size / side);
  const luminance = light.reduce(
    (sum, lit, i) => sum + lit * (0.2126 * red[i] + 0.7152 * green[i] + 0.0722 * blue[i]),
    0,
  );
  const gain = (recipe.lightness * side * side) / luminance;
  const softRoughness = blur(roughness, side, 1);
  return {
    colour: draw(side, (i) => [red, green, blue].map((channel) => toSrgb(compress(channel[i] * light[i] * gain)))),
    normal: normalMap(height, side, size / side),
    roughness: draw(side / 2, (_, x, y) => Array(3).fill(softRoughness[2 * y * side + 2 * x])),
  };
}

function sample(painter: Painter, size: number, side: number): Channel[] {
  const n = SAMPLES_ACROSS_PIXEL;
  const channels = Array.from({ length: 5 }, () => new Float32Array(side * side));
  const step = size / (side * n);
  for (let row = 0; row < side * n; row++) {
    for (let column = 0; column < side * n; column++) {
      const { colour, height, roughness } = painter((column + 0.5) * step, (row + 0.5) * step);
      const pixel = Math.floor(row / n) * side + Math.floor(column / n);
      for (let c = 0; c < 3; c++) channels[c][pixel] += colour[c] / (n * n);
      channels[3][pixel] += height / (n * n);
      channels[4][pixel] += roughness / (n * n);
    }
  }
  return channels;
}

/** The share of the sky's light that reaches each pixel, judged by how far it lies below its surroundings. */
function cavityLight(height: Channel, side: number, pixelSize: number, depth: number): Channel {
  const [near, far] = CAVITY_RADII.map((metres) => {
    const radius = Math.ceil(metres / pixelSize);
    return blur(blur(height, side, radius), side, radius);
  });
  return height.map((own, i) => 1 / (1 + (Math.max(0, near[i] - own) + 0.5 * Math.max(0, far[i] - own)) / depth));
}

/** Divides a channel by its local mean, and keeps its overall mean. */
function evenOut(channel: Channel, side: number, pixelSize: number): void {
  const radius = Math.round(PATCH_RADIUS / pixelSize);
  const local = blur(blur(channel, side, radius), side, radius);
  const mean = channel.reduce((sum, value) => sum + value) / channel.length;
  for (let i = 0; i < channel.length; i++) channel[i] *= mean / local[i];
}

/** A box blur that wraps round. Each pass blurs the rows and transposes, so two passes do both ways. */
function blur(channel: Channel, side: number, radius: number): Channel {
  const pass = (from: Channel): Channel => {
    const to = new Float32Array(from.length);
    for (let y = 0; y < side; y++) {
      const at = (x: number): number => from[y * side + ((x + side) % side)];
      let sum = 0;
      for (let x = -radius; x <= radius; x++) sum += at(x);
      for (let x = 0; x < side; x++) {
        to[x * side + y] = sum / (2 * radius + 1);
        sum += at(x + radius + 1) - at(x - radius);
      }
    }
    return to;
  };
  return pass(pass(channel));
}

/** As in glTF, green leans to the top of the image: against the way that rows are counted. */
function normalMap(height: Channel, side: number, pixelSize: number): Pixels {
  const at = (x: number, y: number): number => height[((y + side) % side) * side + ((x + side) % side)];
  return draw(side, (_, x, y) => {
    const right = (at(x - 1, y) - at(x + 1, y)) / (2 * pixelSize);
    const up = (at(x, y + 1) - at(x, y - 1)) / (2 * pixelSize);
    const out = Math.max(1, Math.hypot(right, up) / STEEPEST_SLOPE);
    const length = Math.hypot(right, up, out);
    return [right, up, out].map((part) => 0.5 + part / length / 2);
  });
}

const compress = (light: number): number =>
  light < SHOULDER ? Math.max(0, light) : SHOULDER + (1 - SHOULDER) * Math.tanh((light - SHOULDER) / (1 - SHOULDER));

function draw(side: number, colourAt: (pixel: number, x: number, y: number) => number[]): Pixels {
  const data = new Uint8ClampedArray(4 * side * side).fill(255);
  for (let pixel = 0; pixel < side * side; pixel++) {
    const colour = colourAt(pixel, pixel % side, Math.floor(pixel / side));
    for (let c = 0; c < 3; c++) data[4 * pixel + c] = 255 * colour[c];
  }
  return { side, data };
}
