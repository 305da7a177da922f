import { RepeatWrapping, Texture } from "three";
import type { SurfaceImage } from "../mesh/surface.js";

/** Never drawn, so never on the GPU. Its clones share one upload, which three frees with the last of them. */
interface Original {
  texture: Promise<Texture>;
  users: number;
}

/** By the image's key. One is forgotten with its last user, or every image that was ever tried would stay in memory. */
const originals = new Map<string, Original>();

/** A repeating texture for the caller to dispose of, or null where images cannot be decoded, as under Node. */
export async function createTexture(image: SurfaceImage): Promise<Texture | null> {
  if (typeof createImageBitmap === "undefined") return null;
  const original = originals.get(image.key) ?? { texture: decode(image), users: 0 };
  originals.set(image.key, original);
  original.users++;
  const release = (): void => {
    if (--original.users === 0) originals.delete(image.key);
  };
  try {
    const texture = (await original.texture).clone();
    texture.addEventListener("dispose", function releaseOnce() {
      texture.removeEventListener("dispose", releaseOnce);
      release();
    });
    return texture;
  } catch (error) {
    release();
    throw error;
  }
}

async function decode(image: SurfaceImage): Promise<Texture> {
  const file = new Blob([await image.load()], { type: image.mediaType });
  // As glTF asks, a colour profile is ignored. It would bend the numbers in a normal map.
  const options: ImageBitmapOptions = { colorSpaceConversion: "none", premultiplyAlpha: "none" };
  const bitmap = await createImageBitmap(file, options).catch((cause: unknown) => {
    throw new Error(`it is not a readable ${image.mediaType === "image/png" ? "PNG" : "JPEG"} file`, { cause });
  });
  const texture = new Texture(bitmap);
  texture.name = image.key;
  texture.flipY = false;
  texture.wrapS = texture.wrapT = RepeatWrapping;
  texture.anisotropy = 8;
  return texture;
}
