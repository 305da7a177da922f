/** From an amount of light to what an image stores, both from 0 to 1. */
export function toSrgb(light: number): number {
  return light <= 0.0031308 ? 12.92 * light : 1.055 * light ** (1 / 2.4) - 0.055;
}

/** Amounts of red, green and blue light, from 0 to 1, as "#rrggbb". */
export function hexColour(lights: readonly number[]): string {
  const digits = lights.map((light) =>
    Math.round(255 * toSrgb(light))
      .toString(16)
      .padStart(2, "0"),
  );
  return `#${digits.join("")}`;
}
