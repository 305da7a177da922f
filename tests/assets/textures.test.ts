import { convertIndexedToRgb, decode } from "fast-png";
import { describe, expect, it } from "vitest";
import { decodeJpeg, type Pixels } from "../../assets/source/jpeg.js";
import { bake } from "../../assets/source/pbr/bake.js";
import type { Recipe } from "../../assets/source/pbr/painter.js";
import { RECIPES } from "../../assets/source/pbr/recipes.js";
import { meanColour } from "../../assets/source/srgb.js";
import { TEXTURES } from "../../src/document/vocabulary.js";
import { hasPbrSet, loadJpeg, loadPng, TEXTURE_SPECS, type PbrMap, type PbrName } from "../../src/mesh/textures.js";

const pixelsOf = async (name: PbrName, map: PbrMap) => decodeJpeg(await loadJpeg(name, map));

const normalAt = ({ side, data }: Pixels, x: number, y: number) =>
  [0, 1, 2].map((channel) => data[4 * (y * side + x) + channel] / 127.5 - 1);

const mean = (values: number[]) => values.reduce((sum, value) => sum + value) / values.length;

/** For each column, or each row, how much it differs from the one before. The first is the seam. */
function steps({ side, data }: Pixels, way: "across" | "down"): number[] {
  const green = (line: number, i: number) => data[4 * (way === "across" ? i * side + line : line * side + i) + 1];
  const lines = Array.from({ length: side }, (_, i) => i);
  return lines.map((line) => mean(lines.map((i) => Math.abs(green(line, i) - green((line + side - 1) % side, i)))));
}

describe.each(TEXTURES.filter(hasPbrSet))("the PBR set of %s", (name) => {
  const { size, pbrSize = size } = TEXTURE_SPECS[name];

  it("is painted by a function that repeats at its size", () => {
    const painter = RECIPES[name].paint(pbrSize);
    const numbers = (x: number, y: number) => Object.values(painter(x, y)).flat();
    for (let i = 1; i <= 300; i++) {
      const [x, y] = [(i * Math.SQRT2) % pbrSize, (i * Math.E) % pbrSize];
      const here = numbers(x, y).map((value) => expect.closeTo(value, 6));
      expect(numbers(x + pbrSize, y)).toEqual(here);
      expect(numbers(x, y + pbrSize)).toEqual(here);
    }
  });

  it("has no seam that stands out from the joints inside it", async () => {
    for (const map of ["colour", "normal"] as const) {
      const pixels = await pixelsOf(name, map);
      for (const way of ["across", "down"] as const) {
        const [seam, ...others] = steps(pixels, way);
        expect(seam, `${map} ${way}`).toBeLessThan(1.3 * Math.max(...others));
      }
    }
  });

  it("has normals of unit length that face out, and are not all alike", async () => {
    const pixels = await pixelsOf(name, "normal");
    const normals = Array.from({ length: 4000 }, (_, i) =>
      normalAt(pixels, (i * 37) % pixels.side, (i * 11 + (i >> 6)) % pixels.side),
    );
    expect(mean(normals.map((normal) => Math.abs(Math.hypot(...normal) - 1)))).toBeLessThan(0.03);
    expect(Math.min(...normals.map(([, , out]) => out))).toBeGreaterThan(0.2);
    expect(mean(normals.map(([right, up]) => Math.hypot(right, up)))).toBeGreaterThan(0.008);
  });

  it("has the mean colour that its spec gives, and about its roughness", async () => {
    expect(meanColour((await pixelsOf(name, "colour")).data, 4)).toBe(TEXTURE_SPECS[name].mean);
    const greens = (await pixelsOf(name, "roughness")).data.filter((_, i) => i % 4 === 1);
    expect(Math.abs(mean([...greens]) / 255 - TEXTURE_SPECS[name].roughness)).toBeLessThan(0.07);
  });

  it("takes at most 450 kB", async () => {
    const files = await Promise.all((["colour", "normal", "roughness"] as const).map((map) => loadJpeg(name, map)));
    expect(files.reduce((sum, { length }) => sum + length, 0)).toBeLessThan(450_000);
  });
});

it.each(["windows", "brick-windows"] as const)("%s has the mean colour of its classic image", async (name) => {
  expect(meanColour(convertIndexedToRgb(decode(await loadPng(name))), 3)).toBe(TEXTURE_SPECS[name].mean);
});

it("takes means in linear light", () => {
  expect(meanColour([0, 0, 64, 255, 0, 64], 3)).toBe("#bc0040");
});

it("bakes a bump so that its top leans up the image and its right side to the right", () => {
  const bump: Recipe = {
    paint: () => (x, y) => ({ colour: [1, 1, 1], roughness: 1, height: 0.3 - Math.hypot(x - 0.5, y - 0.5) }),
    lightness: 0.5,
    cavityDepth: 1,
    side: 66,
    quality: [90, 90],
  };
  const { normal } = bake(bump, 1);
  const near = (...parts: number[]) => parts.map((part) => expect.closeTo(part * Math.SQRT1_2, 1));
  expect(normalAt(normal, 33, 10)).toEqual(near(0, 1, 1));
  expect(normalAt(normal, 55, 33)).toEqual(near(1, 0, 1));
});

it("stores lapped boards leaning up, as they do on a wall", async () => {
  const pixels = await pixelsOf("boarding", "normal");
  const ups = Array.from({ length: pixels.side }, (_, y) => normalAt(pixels, 100, y)[1]).sort((a, b) => a - b);
  expect(ups[pixels.side / 2]).toBeGreaterThan(0.05);
});
