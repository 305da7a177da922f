import { type AssetKind, checkAssetSize, encodeAsset } from "../../document/assets/decode.js";
import type { Volume } from "../../document/types.js";
import { moduleOf } from "../../mesh/own/module.js";
import { withAssets } from "../edit/assets.js";
import { complain } from "../state/messages.js";
import { change, currentWork, withSelected, type Work } from "../state/work.js";

/**
 * Takes a user's image or .glb into the model, and has `use` name it in each volume that was selected. A file that
 * cannot be read changes nothing.
 */
export async function loadAsset(
  file: File,
  kind: AssetKind,
  use: (volume: Volume, name: string) => Volume,
): Promise<void> {
  const before = currentWork();
  try {
    checkAssetSize(file.size, file.name);
    const added = { [file.name]: encodeAsset(file.name, kind, new Uint8Array(await file.arrayBuffer())) };
    if (kind === "module") moduleOf(file.name, added);
    else await checkPixels(file);
    checkUnchanged(before);
    const { document, renamed } = withAssets(before.document, added);
    const name = renamed.get(file.name) ?? file.name;
    change({ document: withSelected({ ...before, document }, (volume) => use(volume, name)) });
  } catch (error) {
    complain("The file could not be used", error);
  }
}

/** A file is read a moment after it is chosen, and is meant for what was there then. */
export function checkUnchanged({ document }: Work): void {
  if (document !== currentWork().document) throw new Error("the model changed while it was read; choose it again");
}

/** A whole file may still have pixels that cannot be unpacked, which only the browser can tell. */
async function checkPixels(file: File): Promise<void> {
  if (typeof createImageBitmap === "undefined") return;
  try {
    (await createImageBitmap(file)).close();
  } catch (cause) {
    throw new Error(`${JSON.stringify(file.name)} is corrupt: its pixels cannot be read`, { cause });
  }
}

/** Files by their names, for a document or a style that names them. */
export async function contentsOf(files: readonly File[]): Promise<Record<string, Uint8Array>> {
  return Object.fromEntries(
    await Promise.all(files.map(async (file) => [file.name, new Uint8Array(await file.arrayBuffer())])),
  );
}
