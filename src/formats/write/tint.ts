import { decode, encode, type ImageData } from "fast-png";
import { best, range } from "../../geometry/lists.js";
import { srgbColour } from "../../mesh/materials.js";
import type { SurfaceImage } from "../../mesh/surface.js";

const PALETTE_SIZE = 256;

/** Gives a built-in image in any colour, as a PNG file. Only the palette changes from one colour to the next. */
export async function tinterOf(image: SurfaceImage): Promise<(colour: string) => Uint8Array<ArrayBuffer>> {
  const bytes = await image.load();
  const { palette = [], ...pixels } = image.mediaType === "image/png" ? decode(bytes) : await decodeToPalette(bytes);
  return (colour) => {
    const factors = srgbColour(colour);
    const tinted = palette.map((entry) => entry.map((value, channel) => Math.round(value * factors[channel])));
    return Uint8Array.from(encode({ ...pixels, palette: tinted }));
  };
}

/** The textures are nearly grey, so a palette loses little of them, and makes a file a third of the size. */
async function decodeToPalette(file: Uint8Array): Promise<ImageData> {
  const { default: jpeg } = await import("jpeg-js");
  const { width, height, data } = jpeg.decode(file, { useTArray: true, formatAsRGBA: false });
  const colours = Int32Array.from(
    { length: width * height },
    (_, i) => data[3 * i] | (data[3 * i + 1] << 8) | (data[3 * i + 2] << 16),
  );
  const boxes = splitIntoBoxes([...new Set(colours)]);
  const entryOf = new Map(boxes.flatMap((box, entry) => box.map((colour) => [colour, entry])));
  const palette = boxes.map((box) =>
    [0, 1, 2].map((k) => box.reduce((sum, colour) => sum + channelOf(colour, k), 0) / box.length),
  );
  return {
    width,
    height,
    channels: 1,
    depth: 8,
    palette,
    data: Uint8Array.from(colours, (colour) => entryOf.get(colour)!),
  };
}

const channelOf = (colour: number, channel: number): number => (colour >> (8 * channel)) & 0xff;

/** Halves the box of colours that has the longest side, again and again. */
function splitIntoBoxes(all: number[]): number[][] {
  const boxOf = (colours: number[]): { colours: number[]; channel: number; low: number; high: number } => {
    const sides = [0, 1, 2].map((channel) => {
      const [low, high] = range(colours, (colour) => channelOf(colour, channel));
      return { colours, channel, low, high };
    });
    return best(sides, ({ low, high }) => high - low);
  };
  const boxes = [boxOf(all)];
  while (boxes.length < Math.min(PALETTE_SIZE, all.length)) {
    const widest = best(boxes, ({ low, high }) => high - low);
    const isLow = (colour: number): boolean => 2 * channelOf(colour, widest.channel) <= widest.low + widest.high;
    boxes.splice(
      boxes.indexOf(widest),
      1,
      boxOf(widest.colours.filter(isLow)),
      boxOf(widest.colours.filter((colour) => !isLow(colour))),
    );
  }
  return boxes.map(({ colours }) => colours);
}
