/** From an amount of light to what an image stores, both from 0 to 1. */
export const toSrgb = (light: number): number =>
  light <= 0.0031308 ? 12.92 * light : 1.055 * light ** (1 / 2.4) - 0.055;

const LIGHT_OF_BYTE = Array.from({ length: 256 }, (_, byte) =>
  byte <= 10 ? byte / 255 / 12.92 : ((byte / 255 + 0.055) / 1.055) ** 2.4,
);

/** The mean of pixels of `channels` bytes each, taken in linear light, as "#rrggbb". */
export function meanColour(bytes: ArrayLike<number>, channels: number): string {
  const digits = [0, 1, 2].map((channel) => {
    let sum = 0;
    for (let i = channel; i < bytes.length; i += channels) sum += LIGHT_OF_BYTE[bytes[i]];
    return Math.round(255 * toSrgb((sum * channels) / bytes.length))
      .toString(16)
      .padStart(2, "0");
  });
  return `#${digits.join("")}`;
}
