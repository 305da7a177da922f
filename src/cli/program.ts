import { readFileSync } from "node:fs";
import { Command, CommanderError } from "commander";
import { RoofwrightError } from "../geometry/error.js";
import { describeOption } from "./arguments.js";
import { buildCommand } from "./build-command.js";
import { measureCommand } from "./measure-command.js";
import { EXIT_STATUS, say } from "./report.js";
import { skeletonCommand } from "./skeleton-command.js";
import { studioCommand } from "./studio-command.js";
import { styleCommand } from "./style-command.js";

/** The commands describe their flags here, and load the code that does the work only when they run. */
export function createProgram(): Command {
  const { version } = JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8"));
  const program = new Command("roofwright")
    .description("Footprint in, building out. Lengths are metres, and angles are degrees.")
    .version(version)
    .configureHelp({ optionDescription: describeOption })
    .exitOverride()
    .showHelpAfterError("(add --help for the usage)")
    .addHelpText("after", "\nExit status: 0 all built, 1 some or all input refused, 2 wrong usage.");
  for (const command of [buildCommand(), measureCommand(), skeletonCommand(), styleCommand(), studioCommand()]) {
    program.addCommand(command.copyInheritedSettings(program));
  }
  return program;
}

export async function run(args: string[]): Promise<void> {
  try {
    await createProgram().parseAsync(args, { from: "user" });
  } catch (error) {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? 0 : EXIT_STATUS.usage;
    } else if (error instanceof RoofwrightError) {
      say(`error: ${error.message}`);
      process.exitCode = error.code === "invalid-option" ? EXIT_STATUS.usage : EXIT_STATUS.refused;
    } else {
      throw error;
    }
  }
}
