import { distinctReferences } from "../document/assets.js";
import type { RoofDocument } from "../document/types.js";
import type { Notes } from "../formats/read/notes.js";
import type { Mesh } from "../mesh/types.js";
import { tellOf } from "../site/neighbours/notice.js";
import { loadFlagAssets } from "./assets.js";
import type { ModelFlags } from "./build-command.js";
import { openInput, readWhole, type Input } from "./input.js";
import { inferUnderFlags } from "./neighbours.js";
import { overrider } from "./overrides.js";

/** The input as a document, with the flags applied and with every image and module that it names, and the ground's mesh if one is asked for. */
export async function loadDocument(
  input: string | Input,
  flags: ModelFlags,
  notes: Notes,
): Promise<{ model: RoofDocument; ground: Mesh | undefined }> {
  const read = await readWhole(typeof input === "string" ? await openInput(input, 1) : input, flags);
  notes.add(read);
  let buildings = read.document.buildings.map(await overrider(flags));
  let ground: Mesh | undefined;
  if (flags.terrain !== undefined && buildings.length > 0)
    ({ buildings, ground } = await (await import("./terrain.js")).standAll(buildings, read, flags, notes));
  if (flags.neighbours ?? read.format !== "roof") {
    const inference = inferUnderFlags(buildings, flags);
    tellOf(inference.inferred, notes);
    buildings = inference.buildings;
  }
  const assets = loadFlagAssets(distinctReferences(buildings), flags, read.document.assets);
  return { model: { ...read.document, buildings, ...(assets && { assets }) }, ground };
}
