import { zipSync } from "fflate";
import { distinctReferences } from "../../document/assets.js";
import type { RoofDocument } from "../../document/types.js";
import { readBuildings } from "../../formats/read/read.js";
import type { ReadOptions, ReadResult } from "../../formats/read/types.js";
import { checkSize } from "../../formats/read/limits.js";
import { exportDocument, type ExportOptions } from "../../formats/write/export.js";
import type { OutputFile } from "../../formats/write/types.js";
import { checkModules } from "../../mesh/own/module.js";
import { buildBatches, type Batches } from "../models/batch.js";

export interface Exported {
  file: OutputFile;
  /** A line for each building that was left out. */
  refusals: string[];
}

/** Told the part of a task that is done, from 0 to 1. */
export type OnProgress = (share: number) => void;

/** What the worker can do. Inputs and results cross between threads, so they are plain data. */
export const TASKS = {
  async read({ file, options }: { file: File; options: ReadOptions }): Promise<ReadResult> {
    checkSize(file.size, "the file");
    const read = await readBuildings(new Uint8Array(await file.arrayBuffer()), file.name, options);
    checkModules(distinctReferences(read.document.buildings), read.document.assets);
    return read;
  },

  async build(
    { buildings, assets }: Pick<RoofDocument, "buildings" | "assets">,
    onProgress: OnProgress,
  ): Promise<Batches> {
    return buildBatches(buildings, (done) => onProgress(done / buildings.length), assets);
  },

  /** A format of several files comes as one zip. */
  async write({ document, options }: { document: RoofDocument; options: ExportOptions }): Promise<Exported> {
    const refusals: string[] = [];
    const files = await exportDocument(document, {
      ...options,
      onError: (error, building) => refusals.push(`${building.name}: ${error.message}`),
    }).catch((error) => {
      // That nothing was left to write says less than why.
      throw refusals.length === document.buildings.length ? new Error(refusals[0]) : error;
    });
    if (files.length === 1) return { file: files[0], refusals };
    const data = zipSync(Object.fromEntries(files.map((file) => [file.name, file.data]))) as Uint8Array<ArrayBuffer>;
    return { file: { name: `${files[0].name}.zip`, mediaType: "application/zip", data }, refusals };
  },
};

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
export type TaskResult<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;

export type Reply = { share: number } | { set: string } | { result: unknown } | { error: string };
