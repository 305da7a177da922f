import { Command } from "commander";
import { choice, option } from "./arguments.js";
import { addModelOptions, type ModelFlags } from "./build-command.js";
import { addTerrainOptions } from "./terrain-options.js";

export const BREAKDOWNS = ["building", "face", "pitch", "storey", "catchment"] as const;

export interface MeasureFlags extends ModelFlags {
  json?: boolean;
  csv?: boolean;
  by?: (typeof BREAKDOWNS)[number];
  output?: string;
}

export function measureCommand(): Command {
  const command = new Command("measure")
    .summary("take off areas, volumes and lengths")
    .description("Take off the areas, volumes and lengths of what `build` would build, as a table, CSV or JSON.")
    .argument("<input>", 'a file of footprints, or "-" for standard input')
    .option("--json", "write JSON, which holds every breakdown")
    .addOption(option("--csv", "write CSV").conflicts("json"))
    .addOption(choice("--by <row>", "what each row is (default: building)", BREAKDOWNS).conflicts("json"))
    .option("-o, --output <file>", "write to a file; one named .json or .csv gets that format")
    // So that the flags of a build can be measured as they are.
    .addOption(option("--merge", "has no effect on quantities").hideHelp());
  return addTerrainOptions(addModelOptions(command), false).action(async (input: string, flags: MeasureFlags) => {
    const { measure } = await import("./measure.js");
    await measure(input, flags);
  });
}
