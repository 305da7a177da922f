import { readFileSync, realpathSync, statSync } from "node:fs";
import { isAbsolute, relative, resolve, sep } from "node:path";
import { type AssetFinder, type AssetReference, gatherAssets, styleReferences } from "../document/assets.js";
import { checkAssetSize } from "../document/assets/decode.js";
import { AssetFault } from "../document/assets/fault.js";
import type { Style, StyleName } from "../document/style-types.js";
import type { Assets } from "../document/types.js";
import { checkModules } from "../mesh/own/module.js";
import { explained } from "./system-error.js";

interface StyleFlags {
  style?: StyleName | Style | "auto";
  /** Where the style's file lies. */
  styleFolder?: string;
}

/** Some assets, and for each name that they lack, the file of that path in or below a folder. */
function loadAssets(references: readonly AssetReference[], folder: string, assets?: Assets): Assets {
  const loaded = gatherAssets(references, assets, filesWithin(folder));
  checkModules(references, loaded);
  return loaded;
}

/**
 * Some assets, and those that the flags have added references to. A style's lie in its folder, and any other is a
 * path that the user typed. Undefined if there are none.
 */
export function loadFlagAssets(
  references: readonly AssetReference[],
  { style, styleFolder = "." }: StyleFlags,
  assets?: Assets,
): Assets | undefined {
  const ofStyle = typeof style === "object" ? styleReferences(style, "style.") : [];
  const loaded = gatherAssets(references, loadAssets(ofStyle, styleFolder, assets), (reference) =>
    readAsset(reference, resolve(reference.name)),
  );
  checkModules(references, loaded);
  return Object.keys(loaded).length > 0 ? loaded : undefined;
}

/** A file from someone else must not copy the user's other files into an export, by "..", a root or a link. */
export function filesWithin(folder: string): AssetFinder {
  return (reference) => {
    const check = (root: string, path: string): void => {
      const way = relative(root, path);
      if (way.split(sep)[0] !== ".." && !isAbsolute(way)) return;
      const fault = new AssetFault("lies outside the folder of the file that names it; move it into that folder");
      throw fault.of(reference.name, reference.path);
    };
    // A document written on Windows is to open anywhere.
    const path = resolve(folder, reference.name.replaceAll("\\", "/"));
    check(resolve(folder), path);
    return readAsset(reference, path, () => check(realpathSync(folder), realpathSync(path)));
  };
}

function readAsset({ name, path: field }: AssetReference, path: string, beforeReading?: () => void): Uint8Array {
  try {
    const stats = name.includes("\0") ? undefined : statSync(path, { throwIfNoEntry: false });
    if (!stats) throw new AssetFault(`is missing: it is not among the assets, and there is no ${path}`).of(name, field);
    beforeReading?.();
    if (!stats.isFile()) throw new AssetFault("is not a file").of(name, field);
    checkAssetSize(stats.size, name, field);
    return readFileSync(path);
  } catch (error) {
    throw explained(error, `read ${name}, which ${field} names`);
  }
}
