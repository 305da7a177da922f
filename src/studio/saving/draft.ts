import * as v from "valibot";
import { withoutUnusedAssets } from "../../document/assets.js";
import { parseDocument } from "../../document/json.js";
import { LIMITS } from "../../document/limits.js";
import { RoofwrightError } from "../../geometry/error.js";
import { freshWork, uniqueName, type Work } from "../state/work.js";

// Drafts in people's browsers must open forever: a change to this record takes a new version, and a migration.
const DRAFT_VERSION = 1;

const pair = v.pipe(v.tuple([v.number(), v.number()]), v.readonly());

const draftSchema = v.object({
  version: v.literal(DRAFT_VERSION),
  id: v.string(),
  /** New with every save, so that a tab can tell whether another has written since it last did. */
  revision: v.string(),
  savedAt: v.number(),
  title: v.string(),
  buildings: v.number(),
  /** The text of a `.roof.json` file. */
  document: v.string(),
  trace: v.optional(
    v.object({ image: v.pipe(v.string(), v.startsWith("data:image/")), centre: pair, size: pair, opacity: v.number() }),
  ),
});

/** One autosaved model. */
export type Draft = v.InferOutput<typeof draftSchema>;

export function titleOf({ name, buildings }: Work["document"]): string {
  return name || (buildings.length === 1 && buildings[0].name) || "Untitled";
}

export function toDraft({ draft, document, trace }: Work): Draft {
  const text = JSON.stringify(withoutUnusedAssets(document));
  if (text.length > LIMITS.characters) throw new RoofwrightError("too-large", "the model is too large to open again");
  return {
    version: DRAFT_VERSION,
    id: draft,
    revision: uniqueName(),
    savedAt: Date.now(),
    title: titleOf(document),
    buildings: document.buildings.length,
    document: text,
    trace,
  };
}

export function isDraft(record: unknown): record is Draft {
  return v.is(draftSchema, record);
}

export function fromDraft(record: unknown): Work {
  if (isDraft(record)) return { ...freshWork(parseDocument(record.document)), draft: record.id, trace: record.trace };
  if (Object(record).version > DRAFT_VERSION) {
    throw new RoofwrightError("newer-version", "it was saved by a newer Roofwright");
  }
  throw new RoofwrightError("damaged", "it is damaged");
}
