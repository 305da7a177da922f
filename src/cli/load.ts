import { distinctReferences } from "../document/assets.js";
import type { RoofDocument } from "../document/types.js";
import type { Notes } from "../formats/read/notes.js";
import { loadFlagAssets } from "./assets.js";
import type { ModelFlags } from "./build-command.js";
import { openInput, readWhole, type Input } from "./input.js";
import { overrider } from "./overrides.js";

/** The input as a document, with the flags applied and with every image and module that it names. */
export async function loadDocument(input: string | Input, flags: ModelFlags, notes: Notes): Promise<RoofDocument> {
  const read = await readWhole(typeof input === "string" ? await openInput(input, 1) : input, flags);
  notes.add(read);
  const buildings = read.document.buildings.map(await overrider(flags));
  const assets = loadFlagAssets(distinctReferences(buildings), flags, read.document.assets);
  return { ...read.document, buildings, ...(assets && { assets }) };
}
