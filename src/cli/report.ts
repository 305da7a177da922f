import { type Notes, type Notices, summariseNotices } from "../formats/read/notes.js";
import { oneLine } from "../formats/write/text.js";
import { RoofwrightError } from "../geometry/error.js";
import { writeAtomically } from "./output.js";
import { nameFlags } from "./read-options.js";

export const EXIT_STATUS = { refused: 1, usage: 2 } as const;

/** How many lines of each kind are printed. The report file has them all. */
const PRINTED = { warning: 20, repaired: 20, refused: 100 };

/** Writes a line to standard error. Names from the file cannot break it or steer the terminal. */
export function say(message: string): void {
  process.stderr.write(`${oneLine(nameFlags(message))}\n`);
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** Prints warnings and repairs counted, and refusals one by one. Any refusal sets the exit status. */
function printNotices({ warnings, repairs, refusals, guessCounts }: Notes): void {
  const guesses = [...guessCounts].sort().map(([code, count]) => counted(count, code.replace("guessed-", "")));
  if (guesses.length > 0) say(`guessed: ${guesses.join(", ")} that the file does not state; --report FILE lists them`);
  printSome("warning", summariseNotices(warnings));
  printSome("repaired", summariseNotices(repairs));
  printSome(
    "refused",
    refusals.map(({ feature, message }) => `${feature}: ${message}`),
  );
  if (refusals.length > 0) process.exitCode = EXIT_STATUS.refused;
}

function printSome(kind: keyof typeof PRINTED, lines: string[]): void {
  for (const line of lines.slice(0, PRINTED[kind])) say(`${kind}: ${line}`);
  if (lines.length > PRINTED[kind])
    say(`${kind}: and ${lines.length - PRINTED[kind]} more; --report FILE lists them all`);
}

async function writeReport(path: string, summary: object, notices: Notes): Promise<void> {
  const list = (kind: keyof Notices): object[] =>
    notices[kind].map((notice) => ({ ...notice, message: nameFlags(notice.message) }));
  const report = { ...summary, refusals: list("refusals"), repairs: list("repairs"), warnings: list("warnings") };
  await writeAtomically(path, `${JSON.stringify({ ...report, guesses: notices.guesses }, null, 2)}\n`);
}

/** Runs a command's work, which gives the number of buildings built, and then tells of it however it ended. */
export async function reporting(
  input: string,
  path: string | undefined,
  notes: Notes,
  work: () => Promise<number>,
): Promise<number> {
  notes.listsGuesses = path !== undefined;
  let built = 0;
  let failure: string | undefined;
  try {
    built = await work();
  } catch (error) {
    failure = nameFlags((error as Error).message);
    throw error;
  } finally {
    printNotices(notes);
    if (path !== undefined) await writeReport(path, { input, built, error: failure }, notes);
  }
  if (built === 0) throw new RoofwrightError("nothing-built", "no building could be built, so nothing was written");
  return built;
}
