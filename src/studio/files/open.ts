import { create } from "zustand";
import { distinctReferences, usedAssets } from "../../document/assets.js";
import type { Assets, Building, RoofDocument } from "../../document/types.js";
import { createDocument } from "../../document/validate.js";
import type { Frame } from "../../formats/read/frame.js";
import { TERRAIN_EXTENSIONS } from "../../formats/read/terrain/limits.js";
import { summariseNotices } from "../../formats/read/notes.js";
import type { ReadOptions } from "../../formats/read/types.js";
import { addBuildings } from "../edit/commands.js";
import { counted } from "../edit/numbers.js";
import { runJob } from "../jobs/jobs.js";
import type { Batches } from "../models/batch.js";
import { keepBatches, needsWorker } from "../models/stage.js";
import { chooseTool } from "../plan/tool.js";
import { complain, dismissNotes, tell } from "../state/messages.js";
import { reasonOf } from "../state/reason.js";
import { frame, showDialog, useScreen } from "../state/screen.js";
import { setSettings } from "../state/settings.js";
import { change, currentWork, freshWork, undo, type Work } from "../state/work.js";
import { contentsOf } from "./own.js";
import { isPicture, openTrace } from "./trace.js";

/** What came of reading a file, and all that is needed to read it again with other options. */
export interface ImportReport {
  file: File;
  options: ReadOptions;
  /** Add to the open model, and do not take its place. */
  adding: boolean;
  /** The document that it gave, unless it failed. */
  outcome?: RoofDocument;
  summary: string;
  layers: string[];
  planFrame?: Frame;
  refusals: string[];
  warnings: string[];
  repairs: string[];
  guesses: string[];
}

export const useImport = create<{ report?: ImportReport }>(() => ({}));

const COMPANION = /\.(dbf|prj|cpg|shx)$/i;
const ASSET = /\.(png|jpe?g|glb)$/i;
const DOCUMENT = /\.json(\.gz)?$/i;

/** Takes the place of the open work, which stays in the gallery and one undo away. */
export function openWork(work: Work): void {
  change({ trace: undefined, terrain: undefined, planFrame: undefined, ...work });
  chooseTool("select");
  dismissNotes();
  useScreen.setState({ dialog: undefined, flood: undefined });
  frame(work.document.buildings);
}

export function openDocument(document: RoofDocument, planFrame?: Frame): void {
  openWork({ ...freshWork(document), planFrame });
  const { latitude, longitude } = document.origin ?? {};
  if (latitude === undefined || longitude === undefined) return;
  setSettings({ latitude, longitude, utcOffset: Math.round(longitude / 15) });
}

export function openBlank(): void {
  openDocument(createDocument({ buildings: [] }));
  chooseTool("outline");
}

/** The first file is opened, or with `adding` added to the model; any others are added to it. */
export async function openFiles(files: readonly File[], adding = false): Promise<void> {
  const terrain = files.find(({ name }) => TERRAIN_EXTENSIONS.some((end) => name.toLowerCase().endsWith(end)));
  if (!terrain) return openModels(files, adding);
  const prj = companionsOf(terrain, [...files]).find(({ name }) => /\.prj$/i.test(name));
  const others = files.filter((file) => file !== terrain);
  if (others.some((file) => file !== prj)) await openModels(others, adding);
  const loaded = await import("./terrain.js").catch((error) => complain(`${terrain.name} could not be opened`, error));
  await loaded?.openTerrain(terrain, prj);
}

async function openModels(files: readonly File[], adding: boolean): Promise<void> {
  const beside = files.filter(({ name }) => COMPANION.test(name));
  const named = files.some(({ name }) => DOCUMENT.test(name)) ? files.filter(({ name }) => ASSET.test(name)) : [];
  const models = files.filter((file) => !beside.includes(file) && !named.includes(file) && !isPicture(file));
  if (beside.length === files.length && beside.length > 0) tell("Choose the .shp file together with these.", "problem");
  let untraced = files.filter(isPicture);
  for (const file of models) {
    const companions = await contentsOf(DOCUMENT.test(file.name) ? named : companionsOf(file, beside));
    const { outcome } = (await importFile(file, { companions }, adding)) ?? {};
    adding ||= outcome !== undefined;
    // A picture that came with a document is one of its materials, unless the document opens without it.
    const isMaterial = ({ name }: File): boolean =>
      !outcome || Object.keys(outcome.assets ?? {}).some((path) => path.endsWith(name));
    untraced = untraced.filter((picture) => !(named.includes(picture) && isMaterial(picture)));
  }
  const [picture] = untraced;
  if (picture) await openTrace(picture);
}

/** Reads the last file again. What it gave before is taken back, unless it has been edited since. */
export async function importAgain({ file, adding, outcome }: ImportReport, options: ReadOptions): Promise<void> {
  if (outcome === currentWork().document) undo();
  await importFile(file, options, adding);
}

/** Builds batches for the stage, of buildings that are already in the work. */
export async function prepareBatches(buildings: Building[], signal: AbortSignal, assets?: Assets): Promise<void> {
  try {
    const refusals = (await buildInWorker(buildings, assets, signal))?.refusals ?? [];
    if (refusals.length > 0) complain(`${counted(refusals.length, "building")} could not be built`, refusals[0]);
  } catch (error) {
    complain("The 3D view could not be built", error);
  }
}

async function importFile(file: File, options: ReadOptions, adding: boolean): Promise<ImportReport | undefined> {
  const report: ImportReport = {
    file,
    options,
    adding,
    summary: "",
    layers: [],
    refusals: [],
    warnings: [],
    repairs: [],
    guesses: [],
  };
  const details = {
    label: "Details",
    run(): void {
      useImport.setState({ report });
      showDialog("import");
    },
  };
  try {
    const document = await readAndBuild(report);
    if (!document) return undefined;
    if (adding) addBuildings(document.buildings, document.assets);
    else openDocument({ name: file.name.replace(/(\.roof)?\.\w+(\.gz)?$/i, ""), ...document }, report.planFrame);
    frame(currentWork().document.buildings);
    report.outcome = currentWork().document;
    report.summary = summaryOf(report, document);
    tell(report.summary, report.refusals.length > 0 ? "problem" : "note", details);
  } catch (error) {
    report.summary = `${file.name} could not be opened: ${reasonOf(error)}.`;
    tell(report.summary, "problem", details);
  }
  return report;
}

/** Fills in the report on the way. Undefined if the user cancels. */
async function readAndBuild(report: ImportReport): Promise<RoofDocument | undefined> {
  const { longitude, latitude } = (report.adding && currentWork().document.origin) || {};
  const origin = longitude === undefined || latitude === undefined ? undefined : { longitude, latitude };
  const input = { file: report.file, options: { ...report.options, origin, parts: report.options.parts ?? "merge" } };
  const read = await runJob("read", input, { label: `Reading ${report.file.name}` });
  if (!read) return undefined;
  report.layers = read.layers;
  report.planFrame = read.frame;
  for (const kind of ["refusals", "warnings", "repairs", "guesses"] as const)
    report[kind] = summariseNotices(read[kind]);
  const { buildings } = read.document;
  if (buildings.length === 0 && read.format !== "roof") throw new Error(report.refusals[0] ?? "it holds no outline");
  if (!needsWorker(buildings, read.document.assets)) return read.document;

  const built = await buildInWorker(buildings, read.document.assets);
  report.refusals = report.refusals.concat(built?.refusals ?? []);
  report.warnings = report.warnings.concat(built?.warnings ?? []);
  return built && read.document;
}

async function buildInWorker(
  buildings: Building[],
  assets?: Assets,
  signal?: AbortSignal,
): Promise<Batches | undefined> {
  const input = { buildings, assets: assets && usedAssets(distinctReferences(buildings), assets) };
  const built = await runJob("build", input, { label: `Building ${counted(buildings.length, "roof")}`, signal });
  if (built) keepBatches(buildings, built);
  return built;
}

function summaryOf({ file, adding, refusals, warnings, repairs }: ImportReport, { buildings }: RoofDocument): string {
  const notes = warnings.length + repairs.length;
  const remark = refusals.length > 0 ? "; some were refused" : notes > 0 ? `, with ${counted(notes, "note")}` : "";
  return `${adding ? "Added" : "Opened"} ${counted(buildings.length, "building")} from ${file.name}${remark}.`;
}

function companionsOf(file: File, beside: File[]): File[] {
  const stem = ({ name }: File): string => name.replace(/\.\w+$/, "").toLowerCase();
  return beside.filter((other) => stem(other) === stem(file));
}
