import { AssetFault } from "./fault.js";

/** The two chunks of a .glb. */
export interface GlbChunks {
  json: unknown;
  binary: Uint8Array<ArrayBuffer> | undefined;
}

/** "glTF", "JSON" and "BIN", read as little-endian numbers. */
const [MAGIC, JSON_CHUNK, BINARY_CHUNK] = [0x46546c67, 0x4e4f534a, 0x004e4942];
const HEADER_BYTES = 12;

/** Checks that a .glb is whole, and splits it. Other kinds of file give undefined. */
export function readGlbChunks(bytes: Uint8Array<ArrayBuffer>): GlbChunks | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const word = (at: number): number => view.getUint32(at, true);
  if (bytes.length < 4 || word(0) !== MAGIC) return undefined;
  if (bytes.length < HEADER_BYTES || word(8) > bytes.length) throw new AssetFault("is a .glb that is cut short");
  if (word(4) !== 2) throw new AssetFault(`is of glTF version ${word(4)}; export it as glTF 2.0`);
  const chunks = new Map<number, Uint8Array<ArrayBuffer>>();
  for (let at = HEADER_BYTES; at + 8 <= word(8) && chunks.size < 2; at += 8 + word(at)) {
    if (at + 8 + word(at) > word(8)) throw new AssetFault("is a corrupt .glb: a chunk runs past its end");
    chunks.set(word(at + 4), bytes.subarray(at + 8, at + 8 + word(at)));
  }
  try {
    return { json: JSON.parse(new TextDecoder().decode(chunks.get(JSON_CHUNK))), binary: chunks.get(BINARY_CHUNK) };
  } catch {
    throw new AssetFault("is a corrupt .glb: its scene is not valid JSON");
  }
}
