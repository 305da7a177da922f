import { assetOf, type ImageAsset } from "../../document/assets/decode.js";
import { MAP_FIELDS } from "../../document/assets/references.js";
import type { Assets, Material } from "../../document/types.js";
import type { OwnImage, OwnMaps } from "../types.js";

/** That of a matt wall or roof, for an image that comes without a roughness map. */
export const USUAL_ROUGHNESS = 0.8;

/** The user's images that a material names, or undefined if it names none. The first of them gives the aspect. */
export function ownMapsOf(material: Material, assets: Assets | undefined): OwnMaps | undefined {
  const [colour, normal, roughnessMap] = MAP_FIELDS.map((field) => {
    const name = material[field];
    return name === undefined ? undefined : assetOf(name, "image", assets);
  });
  const first = colour ?? normal ?? roughnessMap;
  if (!first) return undefined;
  const width = material.size ?? 1;
  return {
    ...ownImages(colour, normal, roughnessMap),
    roughness: roughnessMap ? 1 : USUAL_ROUGHNESS,
    metalness: 0,
    size: [width, (width * first.height) / first.width],
  };
}

export function ownImages(
  colour: ImageAsset | undefined,
  normal: ImageAsset | undefined,
  roughnessMap: ImageAsset | undefined,
): Pick<OwnMaps, "colour" | "normal" | "roughnessMap"> {
  const own = ({ key, mediaType, bytes }: ImageAsset): OwnImage => ({ key, mediaType, bytes });
  return {
    ...(colour && { colour: own(colour) }),
    ...(normal && { normal: own(normal) }),
    ...(roughnessMap && { roughnessMap: own(roughnessMap) }),
  };
}
