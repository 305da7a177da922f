import type { Assets, Building, DocumentInput } from "../../document/types.js";
import { createDocument } from "../../document/validate.js";
import { RoofwrightError } from "../../geometry/error.js";
import type { MeshOptions } from "../../mesh/build.js";
import { checkDetail, modelOf } from "../../mesh/detail.js";
import type { Model } from "../../mesh/types.js";
import type { RoofWarning } from "../../roof/types.js";
import { WriteError } from "./error.js";
import { formatEntry, formatOfFile, writeModels, type OutputFormat } from "./formats.js";
import { settingsFor } from "./sharing.js";
import type { OutputFile, WriteSettings } from "./types.js";

export interface ExportOptions extends WriteSettings, Pick<MeshOptions, "detail"> {
  /** Default: the one that `fileName` ends in, or else "glb". */
  format?: OutputFormat | undefined;
  /** The name of the main file. Default "buildings" with the format's extension. */
  fileName?: string | undefined;
  /** Told of each building that cannot be built, which is then left out. Without it, the first one ends the export. */
  onError?: ((error: RoofwrightError, building: Building) => void) | undefined;
  /** Told of each setting that could not be had as asked. */
  onWarning?: ((warning: RoofWarning, building: Building) => void) | undefined;
}

/**
 * Builds a document's buildings and gives them as files: the main one first, then any that belong beside it.
 *
 * @example
 * const [file] = await exportDocument({ buildings: [{ footprint }] }, { fileName: "house.glb" });
 * await writeFile(file.name, file.data);
 */
export async function exportDocument(input: DocumentInput, options: ExportOptions = {}): Promise<OutputFile[]> {
  const format = options.format ?? formatOfFile(options.fileName ?? ".glb");
  if (!format) throw new WriteError("unknown-format", `cannot tell a format from the name ${options.fileName}`);
  const fileName = options.fileName ?? `buildings${formatEntry(format).extensions[0]}`;
  checkDetail(options.detail);
  const { name, origin, buildings, assets } = createDocument(input);
  return writeModels(format, buildEach(buildings, assets, options), {
    ...settingsFor(options, buildings.length),
    fileName,
    name,
    origin,
  });
}

function* buildEach(
  buildings: Building[],
  assets: Assets | undefined,
  { detail, onError, onWarning }: ExportOptions,
): Generator<Model> {
  for (const building of buildings) {
    try {
      const model = modelOf(building, detail, assets);
      for (const warning of model.solid.warnings) onWarning?.(warning, building);
      yield model;
    } catch (error) {
      if (!(error instanceof RoofwrightError)) throw error;
      if (onError) onError(error, building);
      else throw Object.assign(error, { message: `${building.name}: ${error.message}` });
    }
  }
}
