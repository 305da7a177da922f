import { statedMaterials, volumesOf } from "../../document/parts.js";
import { hasFacade } from "../../document/style.js";
import type { MaterialRole, Materials, Volume } from "../../document/types.js";
import { coveringOf } from "../../facade/covering/kinds.js";
import { type Finish, TILE_SHADES } from "../../facade/pieces.js";
import { albedoOf, materialKey, materialOf, tintedTo } from "../materials.js";
import { TEXTURE_SPECS } from "../textures.js";
import type { MeshMaterial, Model } from "../types.js";

const CLAY: MeshMaterial = { role: "chimney", texture: "concrete", colour: "#c9764e", pbr: true };

/** The materials of a building with a facade or trim. Equal materials are one object. */
export class Palette {
  private readonly volumes: { volume: Volume; stated: Materials; known: Partial<Record<Finish, MeshMaterial>> }[];
  private readonly byKey = new Map<string, MeshMaterial>();
  private readonly hasFacade: boolean;

  constructor(private readonly model: Model) {
    const { building } = model;
    this.hasFacade = hasFacade(building);
    this.volumes = volumesOf(building).map((volume) => {
      const stated = { ...statedMaterials(building, volume) };
      const texture = coveringOf(volume)?.texture;
      const isChosen = [building, volume].some(
        ({ materials: { roof } }) => (roof?.texture ?? roof?.image) !== undefined,
      );
      // A covering that is asked for wins over the style's roof texture.
      if (texture && !isChosen && stated.roof?.texture !== texture)
        stated.roof = { texture, colour: volume.materials.roof?.colour ?? building.materials.roof?.colour };
      return { volume, stated, known: {} };
    });
  }

  of(partIndex: number, finish: Finish): MeshMaterial {
    return (this.volumes[partIndex + 1].known[finish] ??= this.shared(this.make(partIndex, finish)));
  }

  shared(material: MeshMaterial): MeshMaterial {
    const key = materialKey(material);
    if (!this.byKey.has(key)) this.byKey.set(key, material);
    return this.byKey.get(key)!;
  }

  private make(partIndex: number, finish: Finish): MeshMaterial {
    if (finish === "clay") return CLAY;
    if (finish in TILE_SHADES) {
      const roof = this.of(partIndex, "roof");
      const grain: MeshMaterial = { role: "roof", texture: "concrete", colour: "#ffffff", pbr: true };
      const shade = TILE_SHADES[finish as keyof typeof TILE_SHADES];
      return tintedTo(
        grain,
        albedoOf(roof).map((value) => value * shade),
      );
    }
    const { volume, stated } = this.volumes[partIndex + 1];
    const material = materialOf(finish as MaterialRole, stated, volume.roof.shape, this.model.assets);
    const { bare } = TEXTURE_SPECS[material.texture];
    if (finish === "glass" && !stated.glass?.texture && !material.own) {
      return {
        ...material,
        texture: "glass",
        colour: stated.glass?.colour ? material.colour : TEXTURE_SPECS.glass.colour,
        pbr: true,
      };
    }
    if (bare && !this.hasFacade && (finish === "wall" || finish === "gable")) return material;
    return { ...material, texture: bare ?? material.texture, pbr: true };
  }
}
