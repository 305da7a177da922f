import { byteLengthOf } from "./assets/data-uri.js";
import { assetOf, encodeAsset, uriOf } from "./assets/decode.js";
import { type AssetReference, distinctReferences } from "./assets/references.js";
import { DocumentError } from "./error.js";
import { LIMITS } from "./limits.js";
import type { Assets, RoofDocument } from "./types.js";

export { type AssetReference, assetReferences, distinctReferences, styleReferences } from "./assets/references.js";

/** Gives the bytes of the file that a field names, or undefined if there is none. */
export type AssetFinder = (reference: AssetReference) => Uint8Array | undefined;

/**
 * Checks every asset that a document names, and gives the document with those that `find` supplied.
 *
 * @param given Its `assets` as they came. The schema drops names such as "constructor", which a file may well have.
 */
export function withCheckedAssets(model: RoofDocument, given: unknown, find?: AssetFinder): RoofDocument {
  const entries = Object.entries(given ?? {});
  const [notText] = entries.find(([, uri]) => typeof uri !== "string") ?? [];
  if (notText !== undefined) throw new DocumentError("invalid-document", "expected string", `assets.${notText}`);
  const assets = gatherAssets(distinctReferences(model.buildings), Object.fromEntries(entries), find);
  return given || Object.keys(assets).length > 0 ? { ...model, assets } : model;
}

/** Some assets, and the files that `find` has for the names that they lack. Every named one is checked. */
export function gatherAssets(references: readonly AssetReference[], assets: Assets = {}, find?: AssetFinder): Assets {
  checkTotals(assets);
  for (const reference of references) {
    const { name, kind, path } = reference;
    const file = uriOf(name, assets) === undefined ? find?.(reference) : undefined;
    if (file) checkTotals((assets = { ...assets, [name]: encodeAsset(name, kind, file, path) }));
    assetOf(name, kind, assets, path);
  }
  return assets;
}

export function checkTotals(assets: Assets): void {
  const uris = Object.values(assets);
  if (uris.length > LIMITS.assets) {
    throw new DocumentError("too-large", `more images and modules than the limit of ${LIMITS.assets}`, "assets");
  }
  if (uris.reduce((sum, uri) => sum + byteLengthOf(uri), 0) <= LIMITS.allAssetBytes) return;
  throw new DocumentError("too-large", `together larger than the limit of ${LIMITS.allAssetBytes / 1e6} MB`, "assets");
}

/** Those of some assets that are named, or undefined if none is. */
export function usedAssets(references: readonly AssetReference[], assets: Assets | undefined): Assets | undefined {
  const names = new Set(references.map(({ name }) => name));
  const used = Object.entries(assets ?? {}).filter(([name]) => names.has(name));
  return used.length > 0 ? Object.fromEntries(used) : undefined;
}

export function withoutUnusedAssets(model: RoofDocument): RoofDocument {
  if (!model.assets) return model;
  const { assets, ...rest } = model;
  const used = usedAssets(distinctReferences(model.buildings), assets);
  return used ? { ...rest, assets: used } : rest;
}

/** Finds an asset among files by its whole name, or else by its last part, since a browser tells no folders. */
export function finderAmong(files: Readonly<Record<string, Uint8Array>> = {}): AssetFinder {
  return ({ name }) => {
    const found = [name, name.replace(/^.*[/\\]/, "")].find((each) => Object.hasOwn(files, each));
    return found === undefined ? undefined : files[found];
  };
}
