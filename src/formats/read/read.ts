import type { RoofDocument } from "../../document/types.js";
import { DOCUMENT_VERSION } from "../../document/vocabulary.js";
import { infer } from "../../site/neighbours/infer.js";
import { tellOf } from "../../site/neighbours/notice.js";
import { toBuildings } from "./buildings.js";
import { ReadError } from "./error.js";
import { chooseFrame, type Frame } from "./frame.js";
import { checkFeatureCount } from "./limits.js";
import { guessNotices, Notes } from "./notes.js";
import { checkOptions, warnOfUnusedOptions } from "./options.js";
import { parseFile } from "./parse.js";
import type { Reading, ReadOptions, ReadResult, Source } from "./types.js";

/**
 * Reads the buildings of a file in any format that Roofwright knows. A feature that cannot be a building is listed in
 * `refusals` and the rest are read; a file that cannot be read at all throws a `RoofwrightError`.
 *
 * @example
 * const { document, warnings } = await readBuildings("POLYGON ((0 0, 10 0, 10 4, 0 4, 0 0))", "house.wkt");
 */
export async function readBuildings(
  input: Uint8Array | ArrayBuffer | string,
  fileName = "",
  options: ReadOptions = {},
): Promise<ReadResult> {
  checkOptions(options);
  if (options.style !== undefined && options.style !== "auto")
    (await import("../../document/validate.js")).createStyle(options.style);
  const reading = { options, notes: new Notes() };
  const parsed = await parseFile(input instanceof ArrayBuffer ? new Uint8Array(input) : input, fileName, reading);
  warnOfUnusedOptions(parsed.format, reading);
  const { warnings, repairs, refusals } = reading.notes;
  const { model, frame } = "source" in parsed ? await toDocument(parsed.source, reading) : { model: parsed.document };
  if (options.neighbours ?? parsed.format !== "roof") {
    const { buildings, inferred } = infer(model.buildings);
    model.buildings = buildings;
    tellOf(inferred, reading.notes);
  }
  const layers = ("source" in parsed && parsed.source.layers) || [];
  return {
    document: model,
    format: parsed.format,
    warnings,
    repairs,
    refusals,
    guesses: model.buildings.flatMap(guessNotices),
    layers,
    frame,
  };
}

async function toDocument(source: Source, reading: Reading): Promise<{ model: RoofDocument; frame?: Frame }> {
  const { features } = source;
  if (features.length + reading.notes.refusals.length === 0)
    throw new ReadError("no-outline", "the file has no features");
  checkFeatureCount(features.length);
  if (features.length === 0) return { model: { version: DOCUMENT_VERSION, buildings: [] } };
  const frame = await chooseFrame(source, reading);
  const buildings = await toBuildings(features, frame, reading);
  return { model: { version: DOCUMENT_VERSION, ...(frame.origin && { origin: frame.origin }), buildings }, frame };
}
