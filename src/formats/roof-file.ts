import { distinctReferences, gatherAssets, withoutUnusedAssets } from "../document/assets.js";
import { serialiseDocument } from "../document/json.js";
import type { RoofDocument } from "../document/types.js";
import { checkMarks, checkSize } from "./read/limits.js";

/** A self-contained `.roof.json` file, without unused assets. One that could not be opened again is refused. */
export function roofFileOf(model: RoofDocument): Uint8Array<ArrayBuffer> {
  const kept = withoutUnusedAssets(model);
  gatherAssets(distinctReferences(kept.buildings), kept.assets);
  const text = serialiseDocument(kept);
  checkMarks(text, "roof");
  const bytes = new TextEncoder().encode(text);
  checkSize(bytes.length, "the .roof.json could not be opened again: it");
  return bytes;
}
