import { identify, type ImageAsset } from "../../document/assets/decode.js";
import { AssetFault, resultOrFault } from "../../document/assets/fault.js";
import { hexColour } from "../colour.js";
import type { MeshMaterial } from "../types.js";
import type { GltfData } from "./gltf-data.js";
import { corrupt, entry, type TextureInfo } from "./gltf-schema.js";
import { ownImages, USUAL_ROUGHNESS } from "./maps.js";

export interface ModuleMaterial {
  material: Omit<MeshMaterial, "role">;
  /** Which of a primitive's sets of UVs its images lie on. */
  uvSet: number;
  /** The images' own transform of those UVs. */
  place: (uv: number[]) => number[];
}

/** glTF's default material is a rough metal, which is not what someone means who gave their model none. */
const UNPAINTED: ModuleMaterial = {
  material: { texture: "none", colour: "#cccccc", own: { roughness: USUAL_ROUGHNESS, metalness: 0, size: [1, 1] } },
  uvSet: 0,
  place: (uv) => uv,
};

/** Gives the function that reads a material by its index. Materials share the images that they have in common. */
export function materialReader(data: GltfData): (index: number | undefined) => ModuleMaterial {
  const images = new Map<number, ImageAsset>();

  function imageOf(info: TextureInfo | undefined): ImageAsset | undefined {
    const source = info && entry(data.gltf.textures, info.index, "texture").source;
    if (source === undefined) return undefined;
    if (!images.has(source)) images.set(source, readImage(data, source));
    return images.get(source);
  }

  return (index) => {
    if (index === undefined) return UNPAINTED;
    const { pbrMetallicRoughness: pbr, normalTexture } = entry(data.gltf.materials, index, "material");
    const own = {
      ...ownImages(imageOf(pbr.baseColorTexture), imageOf(normalTexture), imageOf(pbr.metallicRoughnessTexture)),
      roughness: fraction(pbr.roughnessFactor),
      metalness: fraction(pbr.metallicFactor),
      size: [1, 1] as const,
    };
    const colour = hexColour(pbr.baseColorFactor.slice(0, 3).map(fraction));
    // A mesh has one set of UVs, so the first image decides for all.
    const first = pbr.baseColorTexture ?? normalTexture ?? pbr.metallicRoughnessTexture;
    return { material: { texture: "none", colour, own }, ...placementOf(first) };
  };
}

function placementOf(info: TextureInfo | undefined): Omit<ModuleMaterial, "material"> {
  const transform = info?.extensions?.KHR_texture_transform;
  const uvSet = transform?.texCoord ?? info?.texCoord ?? 0;
  if (!transform) return { uvSet, place: (uv) => uv };
  const { offset, rotation, scale } = transform;
  const [cos, sin] = [Math.cos(rotation), Math.sin(rotation)];
  return {
    uvSet,
    place: ([u, v]) => [
      offset[0] + cos * scale[0] * u + sin * scale[1] * v,
      offset[1] - sin * scale[0] * u + cos * scale[1] * v,
    ],
  };
}

function readImage(data: GltfData, index: number): ImageAsset {
  const { uri, bufferView } = entry(data.gltf.images, index, "image");
  if (uri === undefined && bufferView === undefined) throw corrupt(`image ${index} has no data`);
  const bytes = uri === undefined ? data.bufferView(bufferView!) : data.fileAt(uri);
  // A copy, so that sending the image to a thread does not send the whole file.
  const image = resultOrFault(() => identify(bytes.slice()));
  if (image instanceof AssetFault) throw new AssetFault(`has an image that ${image.message}`, image.code);
  if (image?.kind === "image") return image;
  throw new AssetFault("has an image that is not a PNG or JPEG; export it with those");
}

function fraction(value: number): number {
  return Math.min(Math.max(value, 0), 1);
}
