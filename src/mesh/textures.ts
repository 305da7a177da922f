import MEANS from "../../assets/means.js";
import { fromBase64 } from "../document/assets/data-uri.js";
import type { TextureName } from "../document/types.js";

/** The textures that have a classic image: one small PNG file of colour, which is drawn unless `pbr` is set. */
const IMAGE_NAMES = ["tile", "slate", "metal", "brick", "plaster", "windows", "brick-windows"] as const;

export type ImageName = (typeof IMAGE_NAMES)[number];

/** The textures that have a PBR set: colour, normal and roughness maps. */
export type PbrName = Exclude<TextureName, "windows" | "brick-windows" | "none">;

export interface TextureSpec {
  /** The side of the square image, in metres. */
  size: number;
  /** The same for the PBR set, where the texture also has a classic image of another size. */
  pbrSize?: number;
  /** The images are pale and nearly grey, and a colour multiplies them: this one, unless the building names its own. */
  colour: string;
  /** For drawing without a roughness map. */
  roughness: number;
  /** The mean colour, taken in linear light, of the image that is drawn when `pbr` is set. */
  mean: string;
  /** For a wall with windows, the same wall without them. */
  bare?: TextureName;
}

/** An image with a window shows one bay of one storey, this many metres wide and high. */
export const BAY = 3;

/** The opening in that image, in metres from the middle of the bay and up from the floor. */
export const WINDOW = { halfWidth: 0.58, sill: 0.85, head: 2.3 } as const;

export const TEXTURE_SPECS: Record<TextureName, TextureSpec> = {
  tile: { size: 2.4, colour: "#c47455", roughness: 0.8, mean: MEANS.tile },
  slate: { size: 2.4, colour: "#747b87", roughness: 0.65, mean: MEANS.slate },
  metal: { size: 2, pbrSize: 2.4, colour: "#93a0a5", roughness: 0.5, mean: MEANS.metal },
  brick: { size: BAY, pbrSize: 2.25, colour: "#c9947f", roughness: 0.9, mean: MEANS.brick },
  plaster: { size: 3, pbrSize: 2.4, colour: "#f3e9d6", roughness: 0.95, mean: MEANS.plaster },
  windows: { size: BAY, colour: "#f3e9d6", roughness: 0.95, mean: MEANS.windows, bare: "plaster" },
  "brick-windows": { size: BAY, colour: "#c9947f", roughness: 0.9, mean: MEANS["brick-windows"], bare: "brick" },
  none: { size: 1, colour: "#d9d5cd", roughness: 0.8, mean: "#ffffff" },
  pantile: { size: 2.4, colour: "#d48e6a", roughness: 0.75, mean: MEANS.pantile },
  shingle: { size: 2.4, colour: "#a6937f", roughness: 0.85, mean: MEANS.shingle },
  thatch: { size: 2.4, colour: "#b9a380", roughness: 0.95, mean: MEANS.thatch },
  stone: { size: 2.4, colour: "#e9dcc2", roughness: 0.85, mean: MEANS.stone },
  rubble: { size: 2.4, colour: "#cbc2b2", roughness: 0.9, mean: MEANS.rubble },
  boarding: { size: 2.4, colour: "#e9e6dc", roughness: 0.65, mean: MEANS.boarding },
  battens: { size: 2.4, colour: "#a64d3e", roughness: 0.8, mean: MEANS.battens },
  wood: { size: 2, colour: "#96755a", roughness: 0.7, mean: MEANS.wood },
  concrete: { size: 2.4, colour: "#c4c1ba", roughness: 0.85, mean: MEANS.concrete },
  glass: { size: 7, colour: "#374959", roughness: 0.06, mean: MEANS.glass },
};

/**
 * A classic image's PNG file. The images come as a module, loaded on first use, because that is the one way that needs
 * no set-up under Node, in a worker and in any bundler alike.
 */
export async function loadPng(name: ImageName): Promise<Uint8Array<ArrayBuffer>> {
  const { default: images } = await import("../../assets/textures.js");
  return fromBase64(images[name]);
}

export type PbrMap = "colour" | "normal" | "roughness";

/** The paths are written out, so that a bundler finds them and makes a chunk of each. */
const PBR_MODULES: Record<PbrName, () => Promise<{ default: Record<PbrMap, string> }>> = {
  tile: () => import("../../assets/pbr/tile.js"),
  slate: () => import("../../assets/pbr/slate.js"),
  metal: () => import("../../assets/pbr/metal.js"),
  brick: () => import("../../assets/pbr/brick.js"),
  plaster: () => import("../../assets/pbr/plaster.js"),
  pantile: () => import("../../assets/pbr/pantile.js"),
  shingle: () => import("../../assets/pbr/shingle.js"),
  thatch: () => import("../../assets/pbr/thatch.js"),
  stone: () => import("../../assets/pbr/stone.js"),
  rubble: () => import("../../assets/pbr/rubble.js"),
  boarding: () => import("../../assets/pbr/boarding.js"),
  battens: () => import("../../assets/pbr/battens.js"),
  wood: () => import("../../assets/pbr/wood.js"),
  concrete: () => import("../../assets/pbr/concrete.js"),
  glass: () => import("../../assets/pbr/glass.js"),
};

export const hasClassicImage = (name: TextureName): name is ImageName => IMAGE_NAMES.some((image) => image === name);

export const hasPbrSet = (name: TextureName): name is PbrName => name in PBR_MODULES;

/** The JPEG file of one map of a PBR set. Only that set is loaded. */
export async function loadJpeg(name: PbrName, map: PbrMap): Promise<Uint8Array<ArrayBuffer>> {
  const { default: maps } = await PBR_MODULES[name]();
  return fromBase64(maps[map]);
}
