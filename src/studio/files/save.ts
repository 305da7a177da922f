import { withoutUnusedAssets } from "../../document/assets.js";
import type { RoofDocument } from "../../document/types.js";
import { roofFileOf } from "../../formats/roof-file.js";
import type { ExportOptions } from "../../formats/write/export.js";
import { OUTPUT_FORMATS, type OutputFormat } from "../../formats/write/formats.js";
import { counted } from "../edit/numbers.js";
import { runJob } from "../jobs/jobs.js";
import { titleOf } from "../saving/draft.js";
import { complain } from "../state/messages.js";
import { currentWork } from "../state/work.js";

/** The model's title, as far as every file system allows it. */
export function fileStem(document: RoofDocument): string {
  const stem = titleOf(document).replace(/[^\p{L}\p{M}\p{N}]+/gu, "-");
  return [...stem].slice(0, 60).join("").replace(/^-|-$/g, "").toLowerCase() || "model";
}

export function download(name: string, contents: Blob): void {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(contents), download: name });
  link.click();
  // The browser reads the address some time after the click.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export function saveDocument(): void {
  const { document } = currentWork();
  try {
    download(`${fileStem(document)}.roof.json`, new Blob([roofFileOf(document)], { type: "application/json" }));
  } catch (error) {
    complain("The model was not saved", error);
  }
}

export async function exportAs(format: OutputFormat, document: RoofDocument, settings: ExportOptions): Promise<void> {
  const fileName = fileStem(document) + OUTPUT_FORMATS[format].extensions[0];
  try {
    const input = { document: withoutUnusedAssets(document), options: { ...settings, format, fileName } };
    const exported = await runJob("write", input, { label: `Writing ${fileName}` });
    if (!exported) return;
    const { file, refusals } = exported;
    download(file.name, new Blob([file.data], { type: file.mediaType }));
    if (refusals.length > 0) complain(`${file.name} leaves out ${counted(refusals.length, "building")}`, refusals[0]);
  } catch (error) {
    complain(`${fileName} could not be written`, error);
  }
}
