import type { Building, RoofDocument } from "../document/types.js";
import { labelOf } from "../formats/read/label.js";
import { guessNotices, Notes } from "../formats/read/notes.js";
import { WriteError } from "../formats/write/error.js";
import { RoofwrightError } from "../geometry/error.js";
import { modelOf, type Detail } from "../mesh/detail.js";
import type { Model } from "../mesh/types.js";
import type { Progress } from "./progress.js";

export interface Outcome<T> {
  /** Undefined if no building could be built. */
  result: T | undefined;
  built: number;
  notes: Notes;
}

/**
 * Builds each building as `consume` asks for it. One that fails is noted and the rest go on; if it is `consume` that
 * fails on it, the work starts again without it.
 */
export async function withModels<T>(
  { buildings, assets }: Pick<RoofDocument, "buildings" | "assets">,
  detail: Detail | undefined,
  consume: (models: Iterable<Model>) => T | Promise<T>,
  progress?: Progress,
): Promise<Outcome<T>> {
  const failures = new Map<Building, unknown>();
  for (;;) {
    const notes = new Notes();
    let built = 0;
    let current: Building | undefined;

    function* models(): Generator<Model> {
      for (const building of buildings) {
        progress?.advance();
        const model = tryModel(building, () => modelOf(building, detail, assets), failures);
        if (!model) {
          refuse(building, failures.get(building), notes);
          continue;
        }
        for (const { code, message } of model.solid.warnings) notes.warn(code, message, labelOf(building));
        notes.addGuesses(guessNotices(building));
        current = building;
        yield model;
        current = undefined;
        built++;
      }
    }

    try {
      const result = await consume(models());
      return { result: built > 0 ? result : undefined, built, notes };
    } catch (error) {
      const isWriteError = error instanceof WriteError;
      if (isWriteError && error.code === "nothing-to-write") return { result: undefined, built, notes };
      if (isWriteError || !current) throw error;
      failures.set(current, error);
    } finally {
      progress?.end();
    }
  }
}

function tryModel(building: Building, build: () => Model, failures: Map<Building, unknown>): Model | undefined {
  try {
    return failures.has(building) ? undefined : build();
  } catch (error) {
    failures.set(building, error);
    return undefined;
  }
}

function refuse(building: Building, error: unknown, { refusals }: Notes): void {
  const { code, message } =
    error instanceof RoofwrightError
      ? error
      : { code: "internal", message: `a fault in Roofwright, not in the plan: ${error}` };
  refusals.push({ code, message, feature: labelOf(building) });
}
