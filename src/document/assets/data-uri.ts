import { scramble } from "../../geometry/random.js";
import { AssetFault } from "./fault.js";

const PREFIX = /^data:[^,]{0,200};base64,/;

export function toDataUri(bytes: Uint8Array, mediaType: string): string {
  // A multiple of three bytes needs no padding, and this many fit the stack as arguments.
  const step = 3 * 4096;
  const pieces = [`data:${mediaType};base64,`];
  for (let i = 0; i < bytes.length; i += step) {
    pieces.push(btoa(Reflect.apply(String.fromCharCode, null, bytes.subarray(i, i + step))));
  }
  return pieces.join("");
}

export function fromDataUri(uri: string): Uint8Array<ArrayBuffer> {
  const prefix = PREFIX.exec(uri)?.[0];
  if (!prefix) throw new AssetFault('is not a base64 data URI, which starts like "data:image/png;base64,"');
  try {
    return fromBase64(uri.slice(prefix.length));
  } catch {
    throw new AssetFault("is not valid base64");
  }
}

export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  const characters = atob(text);
  const bytes = new Uint8Array(characters.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = characters.charCodeAt(i);
  return bytes;
}

/** How many bytes a data URI holds, known without decoding it. */
export function byteLengthOf(uri: string): number {
  const padding = uri.endsWith("==") ? 2 : uri.endsWith("=") ? 1 : 0;
  return Math.floor(((uri.length - (PREFIX.exec(uri)?.[0].length ?? 0) - padding) * 3) / 4);
}

/** 64 bits of hash in hexadecimal: two multiplicative hashes of 32, with different primes. */
export function hashOf(bytes: Uint8Array): string {
  let [first, second] = [0x811c9dc5, bytes.length];
  for (let i = 0; i < bytes.length; i++) {
    first = Math.imul(first ^ bytes[i], 0x01000193);
    second = Math.imul(second ^ bytes[i], 0x9e3779b1);
    second ^= second >>> 15;
  }
  return [first, second].map((half) => scramble(half).toString(16).padStart(8, "0")).join("");
}
