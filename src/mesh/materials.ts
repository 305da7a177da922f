import { merged } from "../document/merge.js";
import { statedMaterials } from "../document/parts.js";
import type { Assets, Building, Material, MaterialRole, Materials, RoofShape, Volume } from "../document/types.js";
import { MATERIAL_ROLES } from "../document/vocabulary.js";
import { hexColour } from "./colour.js";
import { ownMapsOf } from "./own/maps.js";
import { surfaceOf } from "./surface.js";
import { TEXTURE_SPECS } from "./textures.js";
import type { MeshMaterial } from "./types.js";

/** What covers the shapes that clay tiles do not suit. */
const COVERINGS: Partial<Record<RoofShape, Material>> = {
  flat: { texture: "plaster", colour: "#94928e" },
  mansard: { texture: "slate" },
  cone: { texture: "slate" },
  skillion: { texture: "metal" },
  butterfly: { texture: "metal" },
  sawtooth: { texture: "metal" },
  round: { texture: "metal" },
  dome: { texture: "metal", colour: "#86b5a2" },
  onion: { texture: "metal", colour: "#86b5a2" },
};

const PLAIN: Record<Exclude<MaterialRole, "roof" | "wall" | "gable">, Material> = {
  trim: { colour: "#f4f1ea" },
  floor: { colour: "#8c8984" },
  glass: { colour: "#47637a" },
  frame: { colour: "#f2efe8" },
  door: { colour: "#3d4f48" },
  shutter: { texture: "boarding", colour: "#5c7a68" },
  dressing: { texture: "concrete", colour: "#ded7c8" },
  plinth: { texture: "concrete", colour: "#a5a19a" },
  timber: { texture: "wood", colour: "#6b4f3a" },
  metalwork: { colour: "#3c4043" },
  chimney: { texture: "brick" },
};

/** The material of a role in a volume, given those that it states. Gables follow the walls. */
export function materialOf(role: MaterialRole, stated: Materials, shape: RoofShape, assets?: Assets): MeshMaterial {
  if (role === "roof") return resolve(role, stated.roof, COVERINGS[shape] ?? { texture: "tile" }, assets);
  if (role === "wall") return resolve(role, stated.wall, { texture: "windows" }, assets);
  if (role !== "gable") return resolve(role, stated[role], PLAIN[role], assets);
  const { texture, colour, own } = materialOf("wall", stated, shape, assets);
  const gable = own ? merged(stated.wall, stated.gable) : stated.gable;
  return resolve(role, gable, { texture: TEXTURE_SPECS[texture].bare ?? texture, colour }, assets);
}

/** The material of each role in one volume, with defaults for whatever the building leaves open. */
export function materialsOf(
  building: Building,
  volume: Volume = building,
  assets?: Assets,
): Record<MaterialRole, MeshMaterial> {
  const stated = statedMaterials(building, volume);
  const entries = MATERIAL_ROLES.map((role) => [role, materialOf(role, stated, volume.roof.shape, assets)]);
  return Object.fromEntries(entries);
}

function resolve(
  role: MaterialRole,
  stated: Material | undefined,
  usual: Material,
  assets: Assets | undefined,
): MeshMaterial {
  const usualTexture = usual.texture ?? "none";
  const texture = stated?.texture ?? usualTexture;
  const colour =
    stated?.colour ?? (texture === usualTexture ? usual.colour : undefined) ?? TEXTURE_SPECS[texture].colour;
  const own = stated && ownMapsOf(stated, assets);
  if (!own) return { role, texture, colour: colour.toLowerCase() };
  // A user's image shows as it is, unless a colour is stated beside it.
  return { role, texture: "none", colour: (own.colour ? (stated.colour ?? "#ffffff") : colour).toLowerCase(), own };
}

/** Equal for equal materials and for no others, and fit to be a name in any file format. */
export function materialKey(material: MeshMaterial): string {
  const { role, texture, colour, pbr, own } = material;
  return `${role}_${pbr || own ? surfaceOf(material).key : texture}_${colour.slice(1)}`;
}

/** The share of red, green and blue light that a material gives back on the whole. A user's image is taken for mid-grey. */
export function albedoOf({ texture, colour, own }: MeshMaterial): number[] {
  const image = own?.colour ? [0.3, 0.3, 0.3] : linearColour(TEXTURE_SPECS[texture].mean);
  return linearColour(colour).map((value, channel) => value * image[channel]);
}

/** A material in the colour that gives it some albedo, as nearly as its image allows. */
export function tintedTo(material: MeshMaterial, albedo: readonly number[]): MeshMaterial {
  const lights = albedoOf({ ...material, colour: "#ffffff" }).map((image, channel) =>
    Math.min(1, albedo[channel] / image),
  );
  return { ...material, colour: hexColour(lights) };
}

/** The red, green and blue of "#rrggbb", from 0 to 1. */
export function srgbColour(colour: string): number[] {
  return [1, 3, 5].map((start) => parseInt(colour.slice(start, start + 2), 16) / 255);
}

/** The same as amounts of light, which is how renderers take them. */
export function linearColour(colour: string): number[] {
  return srgbColour(colour).map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
}
