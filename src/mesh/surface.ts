import { hasClassicImage, hasPbrSet, loadJpeg, loadPng, TEXTURE_SPECS } from "./textures.js";
import type { ImageName, PbrMap, PbrName } from "./textures.js";
import type { MeshMaterial, OwnImage, OwnMaps } from "./types.js";

export interface SurfaceImage {
  /** Equal for equal images and for no others, and fit to be a file's name. */
  key: string;
  mediaType: "image/png" | "image/jpeg";
  load(): Promise<Uint8Array<ArrayBuffer>>;
}

/** All that a renderer or a writer needs to know of a material, besides the colour that multiplies it. */
export interface Surface {
  /** Equal for materials that differ only in role and colour, and fit to be a name in any file format. */
  key: string;
  /** The stretch of UVs that one copy of the images covers, across and down. */
  size: readonly [number, number];
  roughness: number;
  metalness: number;
  colour?: SurfaceImage;
  /** As in glTF, red leans to the right of the image and green to its top. */
  normal?: SurfaceImage;
  /** As in glTF, its green is the roughness and its blue the metalness. Each multiplies the number above. */
  roughnessMap?: SurfaceImage;
}

const MATT_PAINT: Surface = { key: "none", size: [1, 1], roughness: TEXTURE_SPECS.none.roughness, metalness: 0 };
const SATIN_PAINT: Surface = { ...MATT_PAINT, key: "paint", roughness: 0.55 };

/**
 * What a material is drawn with. No image is loaded until it is asked for.
 *
 * @example
 * const { normal } = surfaceOf({ role: "wall", texture: "brick", colour: "#c9947f", pbr: true });
 * const jpeg = await normal?.load();
 */
export function surfaceOf({ texture, pbr, own }: MeshMaterial): Surface {
  if (own) return ownSurface(own);
  if (hasPbrSet(texture) && (pbr || !hasClassicImage(texture))) return pbrSurface(texture);
  if (hasClassicImage(texture)) return classicSurface(texture);
  return pbr ? SATIN_PAINT : MATT_PAINT;
}

function classicSurface(name: ImageName): Surface {
  const { size, roughness } = TEXTURE_SPECS[name];
  const colour: SurfaceImage = { key: name, mediaType: "image/png", load: () => loadPng(name) };
  return { key: name, size: [size, size], roughness, metalness: 0, colour };
}

function pbrSurface(name: PbrName): Surface {
  const size = TEXTURE_SPECS[name].pbrSize ?? TEXTURE_SPECS[name].size;
  const image = (map: PbrMap): SurfaceImage => ({
    key: `${name}-${map}`,
    mediaType: "image/jpeg",
    load: () => loadJpeg(name, map),
  });
  return {
    key: hasClassicImage(name) ? `${name}-pbr` : name,
    size: [size, size],
    roughness: 1,
    // Even the metal is painted or patinated. Bare metal would be black in a scene with nothing to reflect.
    metalness: 0,
    colour: image("colour"),
    normal: image("normal"),
    roughnessMap: image("roughness"),
  };
}

function ownSurface({ colour, normal, roughnessMap, roughness, metalness, size }: OwnMaps): Surface {
  const images = [colour, normal, roughnessMap].map((image) => image?.key ?? "");
  return {
    key: `own-${shortHash([...images, roughness, metalness, ...size].join())}`,
    size,
    roughness,
    metalness,
    ...(colour && { colour: ownImage(colour) }),
    ...(normal && { normal: ownImage(normal) }),
    ...(roughnessMap && { roughnessMap: ownImage(roughnessMap) }),
  };
}

function ownImage({ key, mediaType, bytes }: OwnImage): SurfaceImage {
  return { key: `own-${key}`, mediaType, load: () => Promise.resolve(bytes) };
}

/** Two 32-bit multiplicative hashes side by side, since some programs cut names off at 63 characters. */
function shortHash(text: string): string {
  let [first, second] = [0x811c9dc5, 0x9e3779b9];
  for (let i = 0; i < text.length; i++) {
    first = Math.imul(first ^ text.charCodeAt(i), 0x01000193);
    second = Math.imul(second ^ (second >>> 15) ^ text.charCodeAt(i), 0x2c1b3c6d);
  }
  return [first, second].map((half) => (half >>> 0).toString(36).padStart(7, "0")).join("");
}
