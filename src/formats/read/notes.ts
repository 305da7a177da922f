import type { Building } from "../../document/types.js";
import { RoofwrightError } from "../../geometry/error.js";
import { groupBy } from "../../geometry/lists.js";
import type { Repair } from "../../geometry/repair.js";
import { guessesOf } from "../../site/guess-notices.js";
import { ReadError } from "./error.js";
import { labelOf } from "./label.js";
import { READ_LIMITS } from "./limits.js";

export interface Notice {
  /** Stable; the message is not. */
  code: string;
  message: string;
  /** The feature's id, or its place in the file. Absent when the notice is about the whole file. */
  feature?: string;
}

export interface Notices {
  warnings: Notice[];
  repairs: Notice[];
  refusals: Notice[];
  guesses?: Notice[];
}

const REPAIRS: Record<Repair | "unclosed", string> = {
  unclosed: "a ring did not end where it began, and was closed",
  "repeated-point": "repeated points were removed",
  spike: "spikes without width were removed",
  "empty-ring": "rings without area were removed",
  "self-crossing": "a ring crossed itself, and was split at the crossing",
  touching: "outlines touched, and were split into simple rings that share those corners",
  overlap: "rings overlapped, and were resolved into one area",
};

/** Gathers what the user should hear of. */
export class Notes implements Notices {
  readonly warnings: Notice[] = [];
  readonly repairs: Notice[] = [];
  readonly refusals: Notice[] = [];
  readonly guesses: Notice[] = [];
  /** How many guesses there are of each code. */
  readonly guessCounts = new Map<string, number>();
  /** Nearly every building of a country has a guess, so they are only counted unless someone will read them. */
  listsGuesses = true;

  warn(code: string, message: string, feature?: string): void {
    this.warnings.push(feature === undefined ? { code, message } : { code, message, feature });
  }

  repair(code: keyof typeof REPAIRS, feature: string): void {
    this.repairs.push({ code, message: REPAIRS[code], feature });
  }

  add(others: Notices): void {
    for (const kind of ["warnings", "repairs", "refusals"] as const) {
      for (const notice of others[kind]) this[kind].push(notice);
    }
    this.addGuesses(others.guesses ?? []);
    this.checkRefusals();
  }

  addGuesses(guesses: readonly Notice[]): void {
    for (const guess of guesses) {
      this.guessCounts.set(guess.code, (this.guessCounts.get(guess.code) ?? 0) + 1);
      if (this.listsGuesses) this.guesses.push(guess);
    }
  }

  /** Does the work for one feature. If that is refused, the refusal is noted and the rest go on. */
  attempt<T>(feature: string, work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof RoofwrightError)) throw error;
      this.refusals.push({ code: error.code, message: error.message, feature });
      this.checkRefusals();
      return undefined;
    }
  }

  /** Streamed input has no limit of size, and its refusals are kept in memory. */
  private checkRefusals(): void {
    if (this.refusals.length <= READ_LIMITS.refusals) return;
    const [{ feature, message }] = this.refusals;
    const first = `the first is ${feature}: ${message}`;
    throw new ReadError("too-large", `more features were refused than the limit of ${READ_LIMITS.refusals}; ${first}`);
  }
}

export function guessNotices(building: Building): Notice[] {
  return guessesOf(building).map(({ code, message }) => ({ code, message, feature: labelOf(building) }));
}

const NAMED_FEATURES = 3;

/** One line for each distinct message, with how many features it concerns and the first few of them. */
export function summariseNotices(notices: readonly Notice[]): string[] {
  return [...groupBy(notices, ({ message }) => message)].map(([message, alike]) => {
    const features = alike.flatMap(({ feature }) => feature ?? []);
    if (features.length <= 1) return [...features, message].join(": ");
    const more = features.length > NAMED_FEATURES ? ", …" : "";
    return `${features.length} features (${features.slice(0, NAMED_FEATURES).join(", ")}${more}): ${message}`;
  });
}
