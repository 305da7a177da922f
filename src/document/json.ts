import { DocumentError } from "./error.js";
import { LIMITS } from "./limits.js";
import { statedFieldsOf } from "./style-fields.js";
import type { RoofDocument } from "./types.js";
import { validateDocument } from "./validate.js";

/** Reads the text of a `.roof.json` file, or throws a `DocumentError` that names the field at fault. */
export function parseDocument(text: string): RoofDocument {
  if (text.length > LIMITS.characters) {
    throw new DocumentError("too-large", `the file is longer than the limit of ${LIMITS.characters} characters`);
  }
  let data: unknown;
  try {
    data = JSON.parse(text.replace(/^\uFEFF/, ""));
  } catch (error) {
    throw new DocumentError("invalid-json", `not valid JSON: ${(error as Error).message}`);
  }
  return validateDocument(data);
}

/** The text of a `.roof.json` file, indented, with each point on one line. */
export function serialiseDocument(model: RoofDocument): string {
  const saved = { ...model, buildings: model.buildings.map(statedFieldsOf) };
  // Strings cannot hold a raw newline, so this matches only real pairs and triples of numbers.
  const points = /\[\n\s*([-\d.e+]+(?:,\n\s*[-\d.e+]+){1,2})\n\s*\]/g;
  return JSON.stringify(saved, null, 2).replace(points, (_, list: string) => `[${list.replace(/\n\s*/g, " ")}]`) + "\n";
}
