import { Notes } from "../formats/read/notes.js";
import type { Model } from "../mesh/types.js";
import { inTerrain } from "../roof/build.js";
import { measureSolid } from "../roof/measure/quantities.js";
import { loadDocument } from "./load.js";
import type { MeasureFlags } from "./measure-command.js";
import { withModels } from "./models.js";
import { checkDistinct, writeLines } from "./output.js";
import { Progress } from "./progress.js";
import { type Measured, toCsv, toJson, toTable } from "./quantity-tables.js";
import { reporting } from "./report.js";

/** `roofwright measure` */
export async function measure(input: string, flags: MeasureFlags): Promise<void> {
  checkDistinct(input, flags.output, flags.report);
  if (flags.terrain !== undefined) checkDistinct(flags.terrain, flags.output, flags.report);
  const notes = new Notes();
  await reporting(input, flags.report, notes, async () => {
    const { model } = await loadDocument(input, flags, notes);
    const progress = new Progress("measuring", model.buildings.length);
    const outcome = await withModels(model, flags.detail, (models) => Array.from(models, measureModel), progress);
    notes.add(outcome.notes);
    if (outcome.result) await writeLines(await linesOf(outcome.result, flags), flags.output);
    return outcome.built;
  });
}

function measureModel({ building, solid }: Model): Measured {
  const { name, ...quantities } = measureSolid(building, inTerrain(building, solid));
  return { name, id: building.attributes.id ?? null, ...quantities };
}

async function linesOf(
  measured: Measured[],
  { json, csv, by = "building", output = "" }: MeasureFlags,
): Promise<string[]> {
  if (json || (!csv && /\.json$/i.test(output))) return toJson(measured);
  return csv || /\.csv$/i.test(output) ? toCsv(measured, by) : toTable(measured, by);
}
