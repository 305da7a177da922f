import type { PbrName } from "../../../src/mesh/textures.js";
import { brick, rubble, stone } from "./masonry.js";
import type { Recipe } from "./painter.js";
import { concrete, plaster } from "./renders.js";
import { glass, metal } from "./sheets.js";
import { thatch } from "./thatch.js";
import { pantile, shingle, slate, tile } from "./tiling.js";
import { battens, boarding, wood } from "./timber.js";

export const RECIPES: Record<PbrName, Recipe> = {
  tile: { paint: tile, lightness: 0.62, cavityDepth: 0.014, quality: [84, 76] },
  slate: { paint: slate, lightness: 0.64, cavityDepth: 0.012, quality: [84, 78] },
  metal: { paint: metal, lightness: 0.74, cavityDepth: 0.014, quality: [88, 92] },
  brick: { paint: brick, lightness: 0.45, cavityDepth: 0.02, quality: [82, 68] },
  plaster: { paint: plaster, lightness: 0.85, cavityDepth: 0.01, quality: [90, 84] },
  pantile: { paint: pantile, lightness: 0.6, cavityDepth: 0.04, quality: [85, 80] },
  shingle: { paint: shingle, lightness: 0.6, cavityDepth: 0.014, quality: [83, 76] },
  thatch: { paint: thatch, lightness: 0.6, cavityDepth: 0.003, quality: [62, 55] },
  stone: { paint: stone, lightness: 0.79, cavityDepth: 0.007, quality: [88, 84] },
  rubble: { paint: rubble, lightness: 0.61, cavityDepth: 0.011, quality: [82, 64] },
  boarding: { paint: boarding, lightness: 0.76, cavityDepth: 0.04, quality: [88, 84] },
  battens: { paint: battens, lightness: 0.7, cavityDepth: 0.016, quality: [85, 78] },
  wood: { paint: wood, lightness: 0.7, cavityDepth: 0.006, quality: [84, 80] },
  concrete: { paint: concrete, lightness: 0.79, cavityDepth: 0.006, quality: [88, 86] },
  // In a finer image, so gentle a wave would be broad terraces of equal bytes, which show in reflections.
  glass: { paint: glass, lightness: 0.68, cavityDepth: Infinity, patchy: true, side: 64, quality: [98, 100] },
};
