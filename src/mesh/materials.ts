import { statedMaterials } from "../document/parts.js";
import type { Building, Material, Role, RoofShape, Volume } from "../document/types.js";
import { ROLES } from "../document/vocabulary.js";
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

const PLAIN: Record<"trim" | "floor" | "glass", Material> = {
  trim: { colour: "#f4f1ea" },
  floor: { colour: "#8c8984" },
  glass: { colour: "#47637a" },
};

/** The material of a role in a volume, given those that it states. Gables follow the walls. */
export function materialOf(role: Role, stated: Volume["materials"], shape: RoofShape): MeshMaterial {
  if (role === "roof") return resolve(role, stated.roof, COVERINGS[shape] ?? { texture: "tile" });
  if (role === "wall") return resolve(role, stated.wall, { texture: "windows" });
  if (role !== "gable") return resolve(role, stated[role], PLAIN[role]);
  const { texture, colour } = materialOf("wall", stated, shape);
  return resolve(role, stated.gable, { texture: TEXTURE_SPECS[texture].bare ?? texture, colour });
}

/** The material of each role in one volume, with defaults for whatever the building leaves open. */
export function materialsOf(building: Building, volume: Volume = building): Record<Role, MeshMaterial> {
  const stated = statedMaterials(building, volume);
  const entries = ROLES.map((role) => [role, materialOf(role, stated, volume.roof.shape)]);
  return Object.fromEntries(entries);
}

function resolve(role: Role, own: Material | undefined, usual: Material): MeshMaterial {
  const usualTexture = usual.texture ?? "none";
  const texture = own?.texture ?? usualTexture;
  const colour = own?.colour ?? (texture === usualTexture ? usual.colour : undefined) ?? TEXTURE_SPECS[texture].colour;
  return { role, texture, colour: colour.toLowerCase() };
}

/** Equal for equal materials and for no others, and fit to be a name in any file format. */
export function materialKey({ role, texture, colour }: MeshMaterial): string {
  return `${role}_${texture}_${colour.slice(1)}`;
}

/** The red, green and blue of "#rrggbb", from 0 to 1. */
export function srgbColour(colour: string): number[] {
  return [1, 3, 5].map((start) => parseInt(colour.slice(start, start + 2), 16) / 255);
}

/** The same as amounts of light, which is how renderers take them. */
export function linearColour(colour: string): number[] {
  return srgbColour(colour).map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
}
