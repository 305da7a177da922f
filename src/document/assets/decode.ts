import { LIMITS } from "../limits.js";
import type { Assets } from "../types.js";
import { byteLengthOf, fromDataUri, hashOf, toDataUri } from "./data-uri.js";
import { AssetFault, resultOrFault } from "./fault.js";
import { type GlbChunks, readGlbChunks } from "./glb.js";
import { type ImageHeader, readImageHeader } from "./image.js";

interface Content {
  /** A hash of the bytes. */
  key: string;
  bytes: Uint8Array<ArrayBuffer>;
}

export type ImageAsset = Content & ImageHeader & { kind: "image" };
export type ModuleAsset = Content & GlbChunks & { kind: "module"; mediaType: "model/gltf-binary" };
export type Asset = ImageAsset | ModuleAsset;
export type AssetKind = Asset["kind"];

const KIND_NAMES: Record<AssetKind, string> = { image: "a PNG or JPEG image", module: "a .glb" };

/**
 * The assets last used, by their URIs, so that a copy of a document or a job sent to a thread finds them too. There is
 * room for all that one document may hold.
 */
const recent = new Map<string, Asset | AssetFault | undefined>();
let recentBytes = 0;

/** The URI of a name. Names come from users, so "constructor" must not find what every object inherits. */
export function uriOf(name: string, assets: Assets | undefined): string | undefined {
  return assets && Object.hasOwn(assets, name) ? assets[name] : undefined;
}

/** An asset, checked and decoded once. `path` is the field that names it, for the message of a `DocumentError`. */
export function assetOf<Kind extends AssetKind>(
  name: string,
  kind: Kind,
  assets: Assets | undefined,
  path = "",
): Extract<Asset, { kind: Kind }> {
  const uri = uriOf(name, assets);
  if (uri === undefined) throw new AssetFault("is missing: it is not among the assets").of(name, path);
  checkAssetSize(byteLengthOf(uri), name, path);
  const asset = recent.has(uri) ? recent.get(uri) : resultOrFault(() => identify(fromDataUri(uri)));
  remember(uri, asset);
  return checked(asset, name, kind, path) as Extract<Asset, { kind: Kind }>;
}

/** Checks a file, and gives the URI under which a document keeps it. */
export function encodeAsset(name: string, kind: AssetKind, file: Uint8Array, path = ""): string {
  checkAssetSize(file.length, name, path);
  const identified = resultOrFault(() => identify(new Uint8Array(file)));
  const asset = checked(identified, name, kind, path);
  const uri = toDataUri(file, asset.mediaType);
  remember(uri, asset);
  return uri;
}

export function checkAssetSize(bytes: number, name: string, path = ""): void {
  if (bytes <= LIMITS.assetBytes) return;
  throw new AssetFault(`is larger than the limit of ${LIMITS.assetBytes / 1e6} MB`, "too-large").of(name, path);
}

/** By its bytes: neither a file's name nor a URI's media type is to be trusted. */
export function identify(bytes: Uint8Array<ArrayBuffer>): Asset | undefined {
  const header = readImageHeader(bytes);
  if (header) return { kind: "image", key: hashOf(bytes), bytes, ...header };
  const chunks = readGlbChunks(bytes);
  return chunks && { kind: "module", mediaType: "model/gltf-binary", key: hashOf(bytes), bytes, ...chunks };
}

function checked(asset: Asset | AssetFault | undefined, name: string, kind: AssetKind, path: string): Asset {
  if (asset instanceof AssetFault) throw asset.of(name, path);
  if (asset?.kind === kind) return asset;
  const found = asset ? `${KIND_NAMES[asset.kind]}, ` : "";
  throw new AssetFault(`is ${found}not ${KIND_NAMES[kind]}`).of(name, path);
}

function remember(uri: string, asset: Asset | AssetFault | undefined): void {
  // Set anew, it becomes the latest, and its key the very string that is next asked for, which compares at once.
  if (!recent.delete(uri)) recentBytes += byteLengthOf(uri);
  recent.set(uri, asset);
  for (const oldest of recent.keys()) {
    if (recentBytes <= LIMITS.allAssetBytes && recent.size <= LIMITS.assets) break;
    recent.delete(oldest);
    recentBytes -= byteLengthOf(oldest);
  }
}
