import type { Command } from "commander";
import { ROOF_SHAPES } from "../document/vocabulary.js";
import { OPTION_RANGES } from "../formats/read/options.js";
import type { ReadOptions } from "../formats/read/types.js";
import { COORDINATE_KINDS, INPUT_FORMATS, PART_MODES, UNITS } from "../formats/read/vocabulary.js";
import { addGroup, among, between, choice, expecting, option, parsePair, whole } from "./arguments.js";

/** Flags are named as the library's options are, but for these. */
export interface ReadFlags extends Omit<ReadOptions, "format" | "layers" | "companions" | "style" | "seed"> {
  from?: ReadOptions["format"];
  layer?: string[];
  vary?: number;
}

export function addReadOptions(command: Command): Command {
  const origin = expecting("a longitude and a latitude, such as 24.94,60.17", (text) => {
    const pair = parsePair(text);
    return pair && { longitude: pair[0], latitude: pair[1] };
  });
  return addGroup(command, "Reading:", [
    choice("--from <format>", "the input's format, if its content and name do not tell", Object.keys(INPUT_FORMATS)),
    option("--encoding <name>", "the text encoding of a file that is not Unicode, such as windows-1251"),
    choice("--coordinates <kind>", "what the coordinates are", COORDINATE_KINDS),
    option("--crs <system>", "the coordinate system: EPSG:3067, a PROJ string or WKT"),
    choice("--unit <unit>", "the unit of the coordinates", Object.keys(UNITS)),
    option("--scale <factor>", "100 for a plan drawn at 1:100", between(...OPTION_RANGES.scale)),
    option("--origin <lon,lat>", "the place that becomes 0, 0 (default: the middle of the buildings)", origin),
    option("--layer <name>", "read only this layer of a DXF, SVG or zip; may be repeated").argParser(
      (layer, earlier: string[] = []) => [...earlier, layer],
    ),
    option("--line-width <m>", "build along lines, this wide", between(...OPTION_RANGES.lineWidth)),
    option("--circle-segments <n>", "edges in a full circle (default: 64)", whole(...OPTION_RANGES.circleSegments)),
    option("--height-attribute <name>", "the attribute that holds the total height"),
    choice("--height-unit <unit>", "the unit of heights that name none", Object.keys(UNITS)),
    option("--name-attribute <name>", "the attribute that holds the name"),
    option(
      "--level-height <m>",
      "the height of each of building:levels (default: 3)",
      between(...OPTION_RANGES.levelHeight),
    ),
    option(
      "--default-roof <shape>",
      "the shape where the file names none (default: a guess, or hipped)",
      among(ROOF_SHAPES),
    ),
    choice(
      "--parts <mode>",
      "build building:parts beside their outline, in its place, not at all, or as one building (default: all)",
      PART_MODES,
    ),
  ]);
}

export function toReadOptions(flags: ReadFlags): ReadOptions {
  return { ...flags, format: flags.from, layers: flags.layer, seed: flags.vary };
}

/** The readers' messages speak of "the lineWidth option", which here is `--line-width`. */
export function nameFlags(message: string): string {
  return message
    .replace(/\bthe terrain's (crs|unit) option\b/g, "--terrain-$1")
    .replace(/\bthe (encoding|coordinates|crs|unit|scale|origin|layers|lineWidth|parts) option\b/g, (_, name) =>
      name === "layers" ? "--layer" : `--${name.replace(/[A-Z]/, "-$&").toLowerCase()}`,
    );
}
