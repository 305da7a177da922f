import type { Command } from "commander";
import { COVERINGS, STYLE_NAMES } from "../document/vocabulary.js";
import { addGroup, choice, option } from "./arguments.js";

const repeated = (text: string, earlier: string[] = []): string[] => [...earlier, text];

/** The flags for styles, facades and trim. They are read and checked just before the command runs. */
export function addStyleOptions(command: Command): Command {
  command.hook("preAction", async () => {
    const flags = command.opts();
    if ((flags.style ?? flags.facade ?? flags.trim ?? flags.material ?? flags.module) === undefined) return;
    const { readStyleFlags } = await import("./style-flags.js");
    for (const [name, value] of Object.entries(readStyleFlags(flags))) command.setOptionValue(name, value);
  });
  return addGroup(command, "Style:", [
    option("--style <name>", `auto, a .json file of a style, or one of ${STYLE_NAMES.join(", ")}`),
    option("--facade <json>", `rules for openings, such as '{"bay":2.4,"windows":{"shape":"arched"}}'`),
    option("--trim <json>", `trim, such as '{"cornice":0.3,"gutters":true}'`),
    choice("--covering <kind>", "model each tile of the roof", COVERINGS),
    option(
      "--material <role:fields>",
      "such as door:colour=navy or wall:image=a.jpg,size=2; may be repeated",
    ).argParser(repeated),
    option(
      "--module <use=file>",
      "a .glb for each window, door or ornament, such as door=oak.glb; may be repeated",
    ).argParser(repeated),
  ]);
}
