import { LIMITS } from "../../document/limits.js";
import { ROOF_SHAPES } from "../../document/vocabulary.js";
import { quote, ReadError } from "./error.js";
import { decoderFor } from "./text.js";
import type { InputFormat, Reading, ReadOptions } from "./types.js";
import { COORDINATE_KINDS, INPUT_FORMATS, PART_MODES, UNITS } from "./vocabulary.js";

export const OPTION_RANGES = {
  scale: [1e-6, 1e6],
  circleSegments: [4, 1024],
  lineWidth: [0.01, LIMITS.length],
  levelHeight: [0.1, 10],
} as const;

export function checkOptions(options: ReadOptions): void {
  checkChoice("format", options.format, Object.keys(INPUT_FORMATS));
  checkChoice("coordinates", options.coordinates, COORDINATE_KINDS);
  checkChoice("unit", options.unit, Object.keys(UNITS));
  checkChoice("heightUnit", options.heightUnit, Object.keys(UNITS));
  checkChoice("parts", options.parts, PART_MODES);
  checkChoice("defaultRoof", options.defaultRoof, ROOF_SHAPES);
  for (const name of Object.keys(OPTION_RANGES) as (keyof typeof OPTION_RANGES)[]) {
    const [min, max] = OPTION_RANGES[name];
    checkRange(name, options[name], min, max);
  }
  if (options.seed !== undefined && !Number.isInteger(options.seed))
    throw new ReadError("invalid-option", `the seed option must be a whole number, not ${quote(options.seed)}`);
  if (options.encoding !== undefined) decoderFor(options.encoding);
  if (options.origin) {
    checkRange("origin", options.origin.longitude ?? NaN, -180, 180);
    checkRange("origin", options.origin.latitude ?? NaN, -90, 90);
  }
  if (options.crs !== undefined && options.coordinates === "plain") {
    throw new ReadError("invalid-option", "the crs option does not go with plain coordinates");
  }
}

/** A document is in local metres already, and only drawings and zips have layers. */
export function warnOfUnusedOptions(format: InputFormat, { options, notes }: Reading): void {
  const unused: (keyof ReadOptions)[] = format === "roof" ? ["coordinates", "crs", "unit", "scale"] : [];
  if (options.layers?.length && !["dxf", "svg", "shapefile"].includes(format)) unused.push("layers");
  for (const name of unused.filter((each) => options[each] !== undefined)) {
    notes.warn("unused-option", `the ${name} option does nothing for this kind of file`);
  }
}

function checkChoice(name: string, value: string | undefined, choices: readonly string[]): void {
  if (value === undefined || choices.includes(value)) return;
  throw new ReadError("invalid-option", `the ${name} option must be one of ${choices.join(", ")}, not ${quote(value)}`);
}

function checkRange(name: string, value: number | undefined, min: number, max: number): void {
  if (value === undefined || (typeof value === "number" && value >= min && value <= max)) return;
  throw new ReadError("invalid-option", `the ${name} option must be from ${min} to ${max}, not ${quote(value)}`);
}
