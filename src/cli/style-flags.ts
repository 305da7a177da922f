import { readFileSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { DocumentError } from "../document/error.js";
import { LIMITS } from "../document/limits.js";
import { merged } from "../document/merge.js";
import type { Facade, Style } from "../document/style-types.js";
import { createStyle } from "../document/validate.js";
import { STYLE_NAMES } from "../document/vocabulary.js";
import { parseJson } from "../formats/read/json.js";
import { parseColour, parseNumber } from "../formats/read/tags/values.js";
import { unicodeEncoding } from "../formats/read/text.js";
import { RoofwrightError } from "../geometry/error.js";
import { usageError } from "./arguments.js";
import type { BuildingFlags } from "./overrides.js";
import { explained } from "./system-error.js";

/** The flags as they were typed. */
interface Typed {
  style?: string;
  facade?: string;
  trim?: string;
  material?: string[];
  module?: string[];
}

const NAMES = [...STYLE_NAMES, "auto"] as const;
const MODULE_RULES: Record<string, keyof Facade> = { window: "windows", door: "door", ornament: "ornament" };

export function readStyleFlags(
  typed: Typed,
): Pick<BuildingFlags, "style" | "styleFolder" | "facade" | "trim" | "materials"> {
  const json = (field: "facade" | "trim"): Style[] => {
    const text = typed[field];
    return text === undefined ? [] : [checked(`--${field}`, () => ({ [field]: parseJson(text) }))];
  };
  const { facade, trim, materials } = [
    ...json("facade"),
    ...json("trim"),
    ...(typed.material ?? []).map((text) => checked("--material", () => materialOf(text))),
    ...(typed.module ?? []).map((text) => checked("--module", () => moduleOf(text))),
  ].reduce<Style>(merged, {});
  return { ...(typed.style !== undefined && styleOf(typed.style)), facade, trim, materials };
}

function styleOf(text: string): Pick<BuildingFlags, "style" | "styleFolder"> {
  const name = NAMES.find((each) => each === text.trim().toLowerCase());
  if (name) return { style: name };
  const size = statSync(text, { throwIfNoEntry: false })?.size;
  if (size === undefined) throw usageError(`--style: "${text}" is neither a file nor one of ${NAMES.join(", ")}`);
  if (size > LIMITS.styleBytes)
    throw usageError(`${text}: larger than the limit of ${LIMITS.styleBytes} bytes for a style`);
  try {
    // PowerShell saves what `roofwright style` prints as UTF-16.
    const bytes = readFileSync(text);
    const data = new TextDecoder(unicodeEncoding(bytes)).decode(bytes);
    return { style: checked(text, () => parseJson(data)), styleFolder: dirname(text) };
  } catch (error) {
    throw explained(error, `read ${text}`);
  }
}

/** Makes a fault name the flag or the file that it is in. */
function checked(place: string, read: () => unknown): Style {
  try {
    return createStyle(read());
  } catch (error) {
    throw error instanceof RoofwrightError ? usageError(`${place}: ${error.message}`) : error;
  }
}

function materialOf(text: string): unknown {
  const [, role, list] = /^(\w+):(.+)$/s.exec(text) ?? [];
  if (!list)
    throw new DocumentError(
      "invalid-document",
      `expected a role and its fields, such as door:colour=navy, found "${text}"`,
    );
  // A file's name may hold a comma, so only one that a field's name follows divides the list.
  const fields = list.split(/,(?=\w+=)/).map((pair) => {
    const [field, value = ""] = pair.split(/=(.*)/s);
    if (field === "size") return [field, parseNumber(value) ?? value];
    return [field, field === "colour" ? (parseColour(value.toLowerCase()) ?? value) : value];
  });
  return { materials: { [role]: Object.fromEntries(fields) } };
}

function moduleOf(text: string): unknown {
  const [use, file] = text.split(/=(.*)/s);
  if (Object.hasOwn(MODULE_RULES, use) && file) return { facade: { [MODULE_RULES[use]]: { module: file } } };
  throw new DocumentError("invalid-document", `expected window=FILE, door=FILE or ornament=FILE, found "${text}"`);
}
