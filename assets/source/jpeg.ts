// MozJPEG, whose WebAssembly has to be handed to it under Node.
import decode, { init as initDecoder } from "@jsquash/jpeg/decode.js";
import encode, { init as initEncoder } from "@jsquash/jpeg/encode.js";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

/** A square image with four bytes a pixel, row by row from the top. */
export interface Pixels {
  side: number;
  data: Uint8ClampedArray<ArrayBuffer>;
}

const compile = (path: string): Promise<WebAssembly.Module> =>
  WebAssembly.compile(readFileSync(createRequire(import.meta.url).resolve(`@jsquash/jpeg/codec/${path}`)));

await initEncoder(await compile("enc/mozjpeg_enc.wasm"));
await initDecoder(await compile("dec/mozjpeg_dec.wasm"));

/** A baseline JPEG file, which every engine reads. `exactHue` is for normals, whose detail is all in the hue. */
export async function encodeJpeg({ side, data }: Pixels, quality: number, exactHue = false): Promise<Uint8Array> {
  const image: ImageData = { data, width: side, height: side, colorSpace: "srgb" };
  const options = { quality, baseline: true, progressive: false, auto_subsample: false };
  return new Uint8Array(await encode(image, { ...options, chroma_subsample: exactHue ? 1 : 2 }));
}

export async function decodeJpeg(file: Uint8Array): Promise<Pixels> {
  const { width, data } = await decode(file.slice().buffer);
  return { side: width, data };
}
