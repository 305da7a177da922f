import type { Model } from "../../mesh/types.js";
import { WriteError } from "./error.js";
import { checkTarget } from "./targets.js";
import type { OutputFile, WriteOptions, Writer, WriteSettings } from "./types.js";

export type OutputFormat = "glb" | "gltf" | "obj" | "stl" | "svg" | "dxf" | "cityjson";

export interface FormatEntry {
  label: string;
  /** The first is the usual one. */
  extensions: readonly string[];
  /** The settings that the format heeds. */
  options: readonly (keyof WriteSettings)[];
  /** Writers load on first use, so that a command pays for one only. */
  load: () => Promise<Writer>;
}

const GLTF_OPTIONS = ["merge", "tileSize", "compress", "textures", "lods", "target", "share", "ground"] as const;

export const OUTPUT_FORMATS: Record<OutputFormat, FormatEntry> = {
  glb: {
    label: "glTF binary",
    extensions: [".glb"],
    options: GLTF_OPTIONS,
    load: async () => (await import("./gltf.js")).writeGlb,
  },
  gltf: {
    label: "glTF as JSON",
    extensions: [".gltf"],
    options: GLTF_OPTIONS,
    load: async () => (await import("./gltf.js")).writeGltf,
  },
  obj: {
    label: "Wavefront OBJ",
    extensions: [".obj"],
    options: ["textures", "ground"],
    load: async () => (await import("./obj.js")).writeObj,
  },
  stl: {
    label: "STL",
    extensions: [".stl"],
    options: ["ground"],
    load: async () => (await import("./stl.js")).writeStl,
  },
  svg: {
    label: "Roof plan, SVG",
    extensions: [".svg"],
    options: [],
    load: async () => (await import("./svg.js")).writeSvg,
  },
  dxf: {
    label: "Roof plan, DXF",
    extensions: [".dxf"],
    options: [],
    load: async () => (await import("./dxf.js")).writeDxf,
  },
  cityjson: {
    label: "CityJSON",
    extensions: [".city.json", ".cityjson"],
    options: ["ground"],
    load: async () => (await import("./cityjson.js")).writeCityJson,
  },
};

/** The format that a file's extension names, in any letter case. */
export function formatOfFile(fileName: string): OutputFormat | undefined {
  const formats = Object.keys(OUTPUT_FORMATS) as OutputFormat[];
  return formats.find((format) =>
    OUTPUT_FORMATS[format].extensions.some((end) => fileName.toLowerCase().endsWith(end)),
  );
}

export function formatEntry(format: OutputFormat): FormatEntry {
  if (Object.hasOwn(OUTPUT_FORMATS, format)) return OUTPUT_FORMATS[format];
  const known = Object.keys(OUTPUT_FORMATS).join(", ");
  throw new WriteError("unknown-format", `the format must be one of ${known}, not ${String(format)}`);
}

/** Reads the models once, in order, so a generator can build each as it is needed. The first file is the main one. */
export async function writeModels(
  format: OutputFormat,
  models: Iterable<Model>,
  options: WriteOptions,
): Promise<OutputFile[]> {
  checkTarget(options.target, formatEntry(format).options);
  const write = await formatEntry(format).load();
  return write(atLeastOne(models), options);
}

function* atLeastOne(models: Iterable<Model>): Generator<Model> {
  let isEmpty = true;
  for (const model of models) {
    isEmpty = false;
    yield model;
  }
  if (isEmpty) throw new WriteError("nothing-to-write", "there is no building to write");
}
