import { withoutUnusedAssets } from "../../document/assets.js";
import { parseDocument } from "../../document/json.js";
import type { RoofDocument } from "../../document/types.js";
import { RoofwrightError } from "../../geometry/error.js";

// A link ends in `#model=1.` and the document's JSON, packed by zlib and written in base64url. Links that people have
// sent must open forever: a new encoding takes a new number.
const PREFIX = "#model=";
const LINK_VERSION = 1;

/** Browsers refuse addresses not much longer than this. */
const MAX_LINK_CHARACTERS = 1_000_000;
const MAX_UNPACKED_BYTES = 50_000_000;

class LinkError extends RoofwrightError<"damaged" | "newer-version" | "too-large"> {
  override name = "LinkError";
}

export function carriesModel(fragment: string): boolean {
  return fragment.startsWith(PREFIX);
}

export async function encodeLink(document: RoofDocument): Promise<string> {
  const sent = withoutUnusedAssets(document);
  const what = sent.assets ? "the model, with its images and modules," : "the model";
  const packed = await pipe(new TextEncoder().encode(JSON.stringify(sent)), new CompressionStream("deflate"));
  if (4 * Math.ceil(packed.length / 3) > MAX_LINK_CHARACTERS) throw tooLarge(what);
  const base64 = btoa(Array.from(packed, (byte) => String.fromCharCode(byte)).join(""));
  return `${PREFIX}${LINK_VERSION}.${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

export async function decodeLink(fragment: string): Promise<RoofDocument> {
  const [version, payload = ""] = fragment.slice(PREFIX.length).split(".");
  if (Number(version) > LINK_VERSION) throw new LinkError("newer-version", "it was made by a newer Roofwright");
  return parseDocument(await unpack(payload));
}

async function unpack(payload: string): Promise<string> {
  try {
    const binary = atob(payload.replaceAll("-", "+").replaceAll("_", "/"));
    const packed = Uint8Array.from(binary, (character) => character.charCodeAt(0));
    return new TextDecoder().decode(await pipe(packed, new DecompressionStream("deflate")));
  } catch (cause) {
    if (cause instanceof LinkError) throw cause;
    throw new LinkError("damaged", "it is cut short or damaged", { cause });
  }
}

async function pipe(bytes: Uint8Array<ArrayBuffer>, codec: GenericTransformStream): Promise<Uint8Array> {
  if (bytes.length > MAX_UNPACKED_BYTES) throw tooLarge();
  const reader = new Blob([bytes]).stream().pipeThrough<Uint8Array<ArrayBuffer>>(codec).getReader();
  const chunks = [];
  let size = 0;
  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    chunks.push(read.value);
    size += read.value.length;
    if (size > MAX_UNPACKED_BYTES) throw tooLarge();
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

function tooLarge(what = "the model"): LinkError {
  return new LinkError("too-large", `${what} is too large for a link; send it as a file`);
}
