import { linearColour } from "../../mesh/materials.js";
import { type Surface, type SurfaceImage, surfaceOf } from "../../mesh/surface.js";
import { TEXTURE_SPECS } from "../../mesh/textures.js";
import type { MeshMaterial } from "../../mesh/types.js";
import { type Engine, ENGINES } from "./targets.js";
import { MaterialTable } from "./text.js";
import type { WriteSettings } from "./types.js";

const TEXTURE_TRANSFORM = "KHR_texture_transform";

const CLEAR = { name: "collider", alphaMode: "MASK", pbrMetallicRoughness: { baseColorFactor: [1, 1, 1, 0] } };

/** How a material is written, which decides what its vertices need. */
export interface MaterialForm {
  surface: Surface;
  /** Its UVs count copies of the image. Otherwise they stay in metres, and the material scales them. */
  scalesUvs: boolean;
}

/** The distinct materials of a glTF file or of a part of one. With a target, colours are left to the vertices. */
export class GltfMaterials {
  readonly table: MaterialTable;
  readonly forms: MaterialForm[] = [];
  /** The index of the material that draws nothing, if colliders need one. It comes before those of the table. */
  readonly clear: 0 | undefined;
  private readonly engine: Engine | undefined;
  private readonly textured: boolean;

  constructor({ target, textures = true }: WriteSettings) {
    this.engine = target && ENGINES[target];
    this.textured = textures;
    this.table = new MaterialTable(target && ((material) => surfaceOf(material).key));
    this.clear = this.engine?.colliders === "clear" ? 0 : undefined;
  }

  /** The material's place in the table and in `forms`. */
  add(material: MeshMaterial): number {
    const index = this.table.indexOf(material);
    this.forms[index] ??= this.formOf(material);
    return index;
  }

  /** Its place in the file. */
  indexOf(material: MeshMaterial): number {
    return this.add(material) + (this.clear === undefined ? 0 : 1);
  }

  /** The file's materials, the images that their texture indices count, and the extensions that they use. */
  describe(): { materials: object[]; images: SurfaceImage[]; extensions: string[] } {
    const images: SurfaceImage[] = [];
    const indices = new Map<string, number>();
    const materials = this.forms.map(({ surface, scalesUvs }, i) => {
      const textureOf = (image: SurfaceImage | undefined): object | undefined => {
        if (!image) return undefined;
        if (!indices.has(image.key)) indices.set(image.key, images.push(image) - 1);
        const scale = surface.size.map((metres) => 1 / metres);
        return {
          index: indices.get(image.key),
          extensions: scalesUvs ? undefined : { [TEXTURE_TRANSFORM]: { scale } },
        };
      };
      return {
        name: this.engine ? surface.key + (this.engine.srgbSuffix ?? "") : this.table.nameOf(i),
        pbrMetallicRoughness: {
          baseColorFactor: this.engine ? undefined : [...linearColour(this.table.materials[i].colour), 1],
          baseColorTexture: textureOf(surface.colour),
          metallicFactor: surface.metalness,
          roughnessFactor: surface.roughness,
          metallicRoughnessTexture: textureOf(surface.roughnessMap),
        },
        normalTexture: textureOf(surface.normal),
      };
    });
    const isTransformed = this.forms.some(({ surface, scalesUvs }) => surface.colour && !scalesUvs);
    return {
      materials: this.clear === undefined ? materials : [CLEAR, ...materials],
      images,
      extensions: isTransformed ? [TEXTURE_TRANSFORM] : [],
    };
  }

  private formOf(material: MeshMaterial): MaterialForm {
    const surface = surfaceOf(material);
    const scalesUvs = Boolean(this.engine ?? material.pbr ?? material.own ?? surface.normal);
    return { surface: this.textured ? surface : withoutImages(surface, material), scalesUvs };
  }
}

/** Numbers that were meant to multiply a map give way to those of the texture. */
function withoutImages({ key, size, roughness, metalness, roughnessMap }: Surface, { texture }: MeshMaterial): Surface {
  return roughnessMap
    ? { key, size, roughness: TEXTURE_SPECS[texture].roughness, metalness: 0 }
    : { key, size, roughness, metalness };
}
