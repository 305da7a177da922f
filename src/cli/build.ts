import { basename, dirname, join } from "node:path";
import type { RoofDocument } from "../document/types.js";
import { formatOfName } from "../formats/read/detect.js";
import { guessNotices, Notes } from "../formats/read/notes.js";
import { formatOfFile, OUTPUT_FORMATS, writeModels, type OutputFormat } from "../formats/write/formats.js";
import { settingsFor } from "../formats/write/sharing.js";
import { usageError } from "./arguments.js";
import { buildGlb } from "./batch/glb.js";
import type { BuildFlags } from "./build-command.js";
import { loadDocument } from "./load.js";
import { withModels } from "./models.js";
import { checkDistinct, writeAtomically } from "./output.js";
import { Progress } from "./progress.js";
import { counted, reporting, say } from "./report.js";

/** `roofwright build` */
export async function build(input: string, flags: BuildFlags): Promise<void> {
  const format = outputFormat(flags.output);
  checkDistinct(input, flags.output, flags.report);
  if (flags.terrain !== undefined) checkDistinct(flags.terrain, flags.output, flags.report);
  const notes = new Notes();
  warnOfUnusedFlags(format, flags, notes);
  const built = await reporting(input, flags.report, notes, async () => {
    if (format === "glb") return buildGlb(input, flags, notes);
    const { model, ground } = await loadDocument(input, flags, notes);
    if (format === "roof") notes.addGuesses(model.buildings.flatMap(guessNotices));
    return format === "roof"
      ? saveDocument(model, flags.output)
      : buildFiles(model, format, { ...flags, ground }, notes);
  });
  const refused = notes.refusals.length > 0 ? `, ${notes.refusals.length} refused` : "";
  say(`${counted(built, "building")} written to ${flags.output}${refused}`);
}

function outputFormat(path: string): OutputFormat | "roof" {
  const format = formatOfName(path) === "roof" ? "roof" : formatOfFile(path);
  if (format) return format;
  const extensions = Object.values(OUTPUT_FORMATS).map(({ extensions }) => extensions[0]);
  throw usageError(`the output's name must end in ${extensions.join(", ")} or .roof.json, and ${path} does not`);
}

function warnOfUnusedFlags(format: OutputFormat | "roof", flags: BuildFlags, notes: Notes): void {
  const heeded = format === "roof" ? [] : OUTPUT_FORMATS[format].options;
  for (const flag of ["merge", "compress", "lods", "share"] as const) {
    if (flags[flag] && !heeded.includes(flag)) notes.warn("unused-option", `--${flag} does nothing in this format`);
  }
  if (flags.terrainMesh && !heeded.includes("ground"))
    notes.warn("unused-option", "--terrain-mesh does nothing in this format");
}

async function saveDocument(model: RoofDocument, path: string): Promise<number> {
  const { roofFileOf } = await import("../formats/roof-file.js");
  if (model.buildings.length > 0) await writeAtomically(path, roofFileOf(model));
  return model.buildings.length;
}

async function buildFiles(model: RoofDocument, format: OutputFormat, flags: BuildFlags, notes: Notes): Promise<number> {
  const options = {
    ...settingsFor(flags, model.buildings.length),
    fileName: basename(flags.output),
    name: model.name,
    origin: model.origin,
  };
  const progress = new Progress("building", model.buildings.length);
  const outcome = await withModels(model, flags.detail, (models) => writeModels(format, models, options), progress);
  notes.add(outcome.notes);
  // The main file comes last, so that it never refers to one that is not there yet.
  for (const { name, data } of outcome.result?.toReversed() ?? [])
    await writeAtomically(join(dirname(flags.output), name), data);
  return outcome.built;
}
