import { hexColour } from "../../src/mesh/colour.js";

export { toSrgb } from "../../src/mesh/colour.js";

const LIGHT_OF_BYTE = Array.from({ length: 256 }, (_, byte) =>
  byte <= 10 ? byte / 255 / 12.92 : ((byte / 255 + 0.055) / 1.055) ** 2.4,
);

/** The mean of pixels of `channels` bytes each, taken in linear light, as "#rrggbb". */
export function meanColour(bytes: ArrayLike<number>, channels: number): string {
  const lights = [0, 1, 2].map((channel) => {
    let sum = 0;
    for (let i = channel; i < bytes.length; i += channels) sum += LIGHT_OF_BYTE[bytes[i]];
    return (sum * channels) / bytes.length;
  });
  return hexColour(lights);
}
