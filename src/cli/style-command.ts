import { Argument, Command } from "commander";
import { STYLE_NAMES } from "../document/vocabulary.js";

export function styleCommand(): Command {
  return new Command("style")
    .summary("print a style as JSON, to copy and change")
    .description("Print a style as JSON, to copy, change and give to --style. Without a name, list the styles.")
    .addArgument(new Argument("[name]").choices(STYLE_NAMES))
    .action(async (name?: (typeof STYLE_NAMES)[number]) => {
      const { createStyle } = await import("../document/validate.js");
      process.stdout.write(`${name ? JSON.stringify(createStyle(name), null, 2) : STYLE_NAMES.join("\n")}\n`);
    });
}
