import { create } from "zustand";
import { complain, tell } from "../state/messages.js";
import { currentWork, uniqueName, useHistory, type Work } from "../state/work.js";
import { rememberDraft, writeDraft } from "./draft-store.js";
import { fromDraft, toDraft, type Draft } from "./draft.js";

export const useSaveStatus = create<"untouched" | "saving" | "saved" | "failed">(() => "untouched");

/** For each draft, the revision that this tab last read or wrote. */
const revisions = new Map<string, string>();
/** The work that needs no saving: what was last stored, or an example as it came. */
let settled: Work | undefined;
let writing = false;
let timer: ReturnType<typeof setTimeout> | undefined;

/** The work in a stored draft, which later saves then continue. */
export function resumeDraft(record: unknown): Work {
  const work = fromDraft(record);
  const { revision } = record as Draft;
  // Earlier steps of this tab's history may hold an older state of the draft, which must not pass for this revision.
  if (revisions.get(work.draft) !== revision) renameDraft(work.draft);
  revisions.set(work.draft, revision);
  rememberDraft(work.draft);
  useSaveStatus.setState("saved", true);
  return work;
}

/** Saves the work after each change from now on. */
export function startAutosave(): void {
  settled = currentWork();
  useHistory.subscribe(schedule);
  document.addEventListener("visibilitychange", () => void save());
  window.addEventListener("beforeunload", (event) => {
    if (!unsaved()) return;
    void save();
    event.preventDefault();
  });
}

function unsaved(): boolean {
  const { document, trace, draft } = currentWork();
  return document !== settled?.document || trace !== settled.trace || draft !== settled.draft;
}

function schedule(): void {
  if (!unsaved()) {
    if (!writing && useSaveStatus.getState() === "saving") useSaveStatus.setState("saved", true);
    return;
  }
  if (useSaveStatus.getState() !== "failed") useSaveStatus.setState("saving", true);
  const { gesture, present } = useHistory.getState();
  clearTimeout(timer);
  // Saving takes time in proportion to the model, so a drag, a district or large images wait for a pause.
  const { buildings, assets = {} } = present.document;
  const characters = Object.values(assets).reduce((sum, uri) => sum + uri.length, 0);
  timer = setTimeout(save, (gesture ? 400 : 0) + buildings.length / 10 + characters / 20_000);
}

async function save(): Promise<void> {
  if (writing || !unsaved()) return;
  writing = true;
  try {
    await write(currentWork());
    useSaveStatus.setState("saved", true);
  } catch (error) {
    if (useSaveStatus.getState() !== "failed") {
      const full = error instanceof DOMException && error.name === "QuotaExceededError";
      complain("Autosave has stopped, so save your work to a file", full ? "the browser's storage is full" : error);
    }
    useSaveStatus.setState("failed", true);
    return;
  } finally {
    writing = false;
  }
  schedule();
}

async function write(work: Work): Promise<void> {
  const draft = toDraft(work);
  if (await writeDraft(draft, revisions.get(draft.id))) {
    revisions.set(draft.id, draft.revision);
    rememberDraft(draft.id);
    settled = work;
  } else {
    renameDraft(draft.id);
    tell(
      "Another tab changed this model, so this tab now saves a copy of its own. Both are in the gallery.",
      "problem",
    );
  }
}

/** Lets this tab's history of a draft go on as a separate one. */
function renameDraft(id: string): void {
  const draft = uniqueName();
  const rename = (work: Work): Work => (work.draft === id ? { ...work, draft } : work);
  useHistory.setState(({ past, present, future }) => ({
    past: past.map(rename),
    present: rename(present),
    future: future.map(rename),
  }));
}
