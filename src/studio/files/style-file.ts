import { zipSync } from "fflate";
import { finderAmong, gatherAssets, styleReferences, usedAssets } from "../../document/assets.js";
import { assetOf } from "../../document/assets/decode.js";
import { styleWithAssetsRenamed } from "../../document/assets/references.js";
import type { Style } from "../../document/style-types.js";
import type { Assets, Building, Volume } from "../../document/types.js";
import { createStyle } from "../../document/validate.js";
import { isZip, unzip } from "../../formats/read/archive.js";
import { parseJson } from "../../formats/read/json.js";
import { checkSize } from "../../formats/read/limits.js";
import { unicodeEncoding } from "../../formats/read/text.js";
import { checkModules } from "../../mesh/own/module.js";
import { freeName, withAssets } from "../edit/assets.js";
import { styleFrom, withStyle } from "../edit/style.js";
import { complain } from "../state/messages.js";
import { change, currentWork, withSelectedBuildings } from "../state/work.js";
import { checkUnchanged, contentsOf } from "./own.js";
import { download, fileStem } from "./save.js";

/** A style is a page or two of settings. Anything much longer is another kind of file. */
const MOST_BYTES = 2_000_000;

export function saveStyle(building: Building, volume: Volume): void {
  const { document } = currentWork();
  const stem = fileStem({ ...document, name: building.name });
  const { name, data } = styleFileOf({ ...styleFrom(building, volume), name: building.name }, stem, document.assets);
  download(name, new Blob([data]));
}

/** A JSON file, or a zip of one with the images and modules that it names, which the command line finds beside it. */
export function styleFileOf(
  style: Style,
  stem: string,
  assets: Assets | undefined,
): { name: string; data: Uint8Array<ArrayBuffer> } {
  const fileNames = new Map<string, string>();
  const files = new Map<string, Uint8Array>();
  for (const { name, kind } of styleReferences(style)) {
    if (fileNames.has(name)) continue;
    // An asset's name may be any text, and one in a zip must not lead out of the folder that it is unpacked into.
    const { bytes, mediaType } = assetOf(name, kind, assets);
    const plain = name.replace(/^.*[/\\]|\.\w+$/g, "").replace(/[^\p{L}\p{N}_-]+/gu, "-");
    const extension = kind === "module" ? "glb" : mediaType === "image/png" ? "png" : "jpg";
    const fileName = freeName(`${plain.toLowerCase() || kind}.${extension}`, (other) => files.has(other));
    fileNames.set(name, fileName);
    files.set(fileName, bytes);
  }
  const data = new TextEncoder().encode(`${JSON.stringify(styleWithAssetsRenamed(style, fileNames), null, 2)}\n`);
  const name = `${stem}.style.json`;
  if (files.size === 0) return { name, data };
  const zipped = zipSync(Object.fromEntries(files.set(name, data)), { level: 0 });
  return { name: `${stem}.style.zip`, data: zipped as Uint8Array<ArrayBuffer> };
}

/** Gives the selection the style of a JSON file, which comes with the files that it names, or in a zip with them. */
export async function loadStyle(files: readonly File[]): Promise<void> {
  const before = currentWork();
  try {
    checkSize(
      files.reduce((sum, { size }) => sum + size, 0),
      "what was chosen",
    );
    const { style, assets } = await readStyle(await contentsOf(files), before.document.assets);
    checkUnchanged(before);
    const { document, renamed } = withAssets(before.document, assets);
    const own = styleWithAssetsRenamed(style, renamed);
    change({ document: withSelectedBuildings({ ...before, document }, (one, part) => withStyle(one, part, own)) });
  } catch (error) {
    complain("The style could not be loaded", error);
  }
}

/** @param known The model's assets, which stand in for files that were not chosen. */
async function readStyle(
  chosen: Record<string, Uint8Array>,
  known?: Assets,
): Promise<{ style: Style; assets: Assets }> {
  const zip = Object.values(chosen).find(isZip);
  const files = zip ? Object.fromEntries(await unzip(zip, (path) => /\.(json|png|jpe?g|glb)$/i.test(path))) : chosen;
  const [path, ...others] = Object.keys(files).filter((name) => /\.json$/i.test(name));
  if (!path || others.length > 0) throw new Error("choose one .json file, with any images and modules that it names");
  if (files[path].length > MOST_BYTES) throw new Error(`${path} is too large to be a style`);
  const style = createStyle(parseJson(new TextDecoder(unicodeEncoding(files[path])).decode(files[path])));
  const references = styleReferences(style);
  const [folder, among] = [path.replace(/[^/]*$/, ""), finderAmong(files)];
  const find: typeof among = (reference) => among({ ...reference, name: folder + reference.name });
  const unchosen = references.filter((reference) => !find(reference));
  const assets = gatherAssets(references, usedAssets(unchosen, known), find);
  checkModules(references, assets);
  return { style, assets };
}
