// The few materials that the buildings of one region share, so that a town belongs together.
import type { StyleName } from "../document/style-types.js";
import type { Material, TextureName } from "../document/types.js";
import type { Region } from "./regions.js";

export interface Palette {
  /** The styles of its houses, and of its blocks. One that is listed twice is twice as common. */
  houses: (StyleName | "plain")[];
  blocks: (StyleName | "plain" | "town")[];
  walls: Material[];
  /** Of houses, and of blocks. */
  roofs: Material[];
  blockRoofs: Material[];
}

export function painted(texture: TextureName, ...colours: string[]): Material[] {
  return colours.map((colour) => ({ texture, colour }));
}

export const BRICKS = painted("brick", "#c9947f", "#a98878", "#b38470", "#94766a", "#c08a72");
export const STONES = painted("stone", "#eadcbd", "#d8d0c0", "#c9c2b4");
export const FELTS = painted("concrete", "#8e8f8e", "#6f7173", "#a19e97", "#7e7b76");
export const SHEETS = painted("metal", "#767d82", "#9aa1a4", "#5b6166");
const PLASTERS = painted("plaster", "#f3e6c6", "#ecd29a", "#e3bfa2", "#f2eee4", "#d3d5c6", "#d9cdb9", "#cbd3d6");
const TILES = painted("tile", "#b4684a", "#8f5d48", "#c67b55", "#a55f48", "#625c5a");
const SLATES = painted("slate", "#6f7580", "#5d636c");
const PANTILES = painted("pantile", "#d48e6a", "#c9805c", "#bd8a6c");

export const PALETTES: Record<Region, Palette> = {
  central: {
    houses: ["plain", "plain", "plain", "plain", "half-timbered"],
    blocks: ["town", "town", "plain"],
    walls: [...PLASTERS, BRICKS[0]],
    roofs: [...TILES, SLATES[0]],
    blockRoofs: [...TILES, ...SLATES],
  },
  nordic: {
    houses: ["nordic"],
    blocks: ["town", "town", "town", "plain"],
    walls: [...PLASTERS, ...painted("plaster", "#e6c47c", "#d9a583"), BRICKS[2], BRICKS[3], STONES[2]],
    roofs: [...SHEETS, PANTILES[1]],
    blockRoofs: painted("metal", "#4c5054", "#5b6166", "#43464a", "#767d82", "#8a5245", "#749483"),
  },
  brick: {
    houses: ["plain", "plain", "georgian"],
    blocks: ["town", "plain", "georgian"],
    walls: [...BRICKS, ...BRICKS, PLASTERS[3]],
    roofs: [...SLATES, ...painted("pantile", "#c9805c", "#a9694f", "#66686c")],
    blockRoofs: [...SLATES, TILES[1], TILES[3]],
  },
  french: {
    houses: ["plain"],
    blocks: ["parisian", "parisian", "town"],
    walls: [...STONES, PLASTERS[0], PLASTERS[3], PLASTERS[5]],
    roofs: [...SLATES, TILES[0], TILES[1]],
    blockRoofs: [...SLATES, ...painted("metal", "#97a2ae")],
  },
  southern: {
    houses: ["mediterranean"],
    blocks: ["mediterranean", "mediterranean", "town"],
    walls: painted("plaster", "#eecb92", "#e5a988", "#f6efe0", "#f3e2bd", "#f7f3ea"),
    roofs: PANTILES,
    blockRoofs: PANTILES,
  },
  american: {
    houses: ["suburban"],
    blocks: ["town", "plain"],
    walls: [...BRICKS, ...STONES],
    roofs: painted("shingle", "#75736f", "#857262", "#5d6166"),
    blockRoofs: [...SLATES, ...SHEETS],
  },
  japanese: {
    houses: ["japanese"],
    blocks: ["modern", "plain"],
    walls: painted("plaster", "#f5f1e6", "#dcd8cf", "#d9c7ae"),
    roofs: painted("pantile", "#70757c", "#5c6168"),
    blockRoofs: SHEETS,
  },
};
