import { LIMITS } from "../limits.js";
import { AssetFault } from "./fault.js";

export interface ImageHeader {
  mediaType: "image/png" | "image/jpeg";
  width: number;
  height: number;
}

const PNG_SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
const JPEG_SIGNATURE = [0xff, 0xd8, 0xff];

/** The second bytes of JPEG's markers. */
const [START_OF_SCAN, END_OF_IMAGE] = [0xda, 0xd9];
/** Baseline, extended and progressive frames. Browsers read no others. */
const COMMON_FRAMES = [0xc0, 0xc1, 0xc2];
const RARE_FRAMES = [0xc3, 0xc5, 0xc6, 0xc7, 0xc9, 0xca, 0xcb, 0xcd, 0xce, 0xcf];

/** Checks that a PNG or JPEG is whole, without unpacking its pixels. Other kinds of file give undefined. */
export function readImageHeader(bytes: Uint8Array): ImageHeader | undefined {
  const startsWith = (signature: number[]): boolean => signature.every((byte, i) => bytes[i] === byte);
  const read = startsWith(PNG_SIGNATURE) ? readPng : startsWith(JPEG_SIGNATURE) ? readJpeg : undefined;
  if (!read) return undefined;
  const header = read(bytes, new DataView(bytes.buffer, bytes.byteOffset, bytes.length));
  const { width, height } = header;
  if (width * height === 0) throw new AssetFault("is corrupt: it has no pixels");
  if (Math.max(width, height) <= LIMITS.imageSide) return header;
  throw new AssetFault(`is ${width} by ${height} pixels, over the limit of ${LIMITS.imageSide} a side`, "too-large");
}

/** Each chunk is its length, its type, its data, and a checksum of the last two. */
function readPng(bytes: Uint8Array, view: DataView): ImageHeader {
  let hasPixels = false;
  for (let at = PNG_SIGNATURE.length; ;) {
    const end = at + 8 + (at + 4 <= bytes.length ? view.getUint32(at) : 0);
    if (end + 4 > bytes.length) throw new AssetFault("is a PNG that is cut short");
    const type = String.fromCharCode(...bytes.subarray(at + 4, at + 8));
    const isMisplaced = at === PNG_SIGNATURE.length ? type !== "IHDR" || end < 29 : type === "IEND" && !hasPixels;
    if (isMisplaced || crc32(bytes.subarray(at + 4, end)) !== view.getUint32(end)) {
      throw new AssetFault("is a corrupt PNG");
    }
    if (type === "IEND") return { mediaType: "image/png", width: view.getUint32(16), height: view.getUint32(20) };
    hasPixels ||= type === "IDAT";
    at = end + 4;
  }
}

let crcTable: Uint32Array | undefined;

function crc32(bytes: Uint8Array): number {
  const table = (crcTable ??= Uint32Array.from({ length: 256 }, (_, value) => {
    for (let bit = 0; bit < 8; bit++) value = value & 1 ? 0xedb88320 ^ (value >>> 1) : value >>> 1;
    return value;
  }));
  let crc = -1;
  for (let i = 0; i < bytes.length; i++) crc = table[(crc ^ bytes[i]) & 0xff] ^ (crc >>> 8);
  return ~crc >>> 0;
}

/** Steps from marker to marker. Segments are skipped by their length, as a photograph's holds a whole thumbnail. */
function readJpeg(bytes: Uint8Array, view: DataView): ImageHeader {
  let header: ImageHeader | undefined;
  let hasPixels = false;
  for (let at = bytes.indexOf(0xff, 2); at >= 0 && at + 1 < bytes.length; at = bytes.indexOf(0xff, at + 1)) {
    const marker = bytes[at + 1];
    if (marker === END_OF_IMAGE) {
      if (header && hasPixels) return header;
      throw new AssetFault("is a corrupt JPEG");
    }
    // Padding, an escaped byte of the pixels, or a restart among them.
    if (marker === 0xff || marker <= 1 || (marker >= 0xd0 && marker <= 0xd7)) continue;
    if (at + 9 > bytes.length) break;
    if (RARE_FRAMES.includes(marker)) {
      throw new AssetFault("is a kind of JPEG that browsers do not read; save it as a baseline JPEG or a PNG");
    }
    if (COMMON_FRAMES.includes(marker)) {
      header = { mediaType: "image/jpeg", width: view.getUint16(at + 7), height: view.getUint16(at + 5) };
    }
    hasPixels ||= marker === START_OF_SCAN;
    at += 1 + view.getUint16(at + 2);
  }
  throw new AssetFault("is a JPEG that is cut short");
}
