import type { AssetKind } from "../../document/assets/decode.js";
import type { Volume } from "../../document/types.js";
import { TERRAIN_EXTENSIONS } from "../../formats/read/terrain/limits.js";
import { INPUT_EXTENSIONS } from "../../formats/read/vocabulary.js";
import { openFiles } from "./open.js";
import { loadAsset } from "./own.js";
import { loadStyle } from "./style-file.js";

const ASSET_FILES: Record<AssetKind, string> = { image: ".png,.jpg,.jpeg", module: ".glb" };
const ASSETS = Object.values(ASSET_FILES).join();
const MODEL_FILES = [...INPUT_EXTENSIONS, ...TERRAIN_EXTENSIONS, ".dbf", ".prj", ".cpg", ASSETS].join();
const PICTURES = ".png,.jpg,.jpeg,.webp,.gif,.bmp,.avif";

export const chooseToOpen = (): void => choose(`${MODEL_FILES},${PICTURES}`, (files) => openFiles(files));
export const chooseToAdd = (): void => choose(MODEL_FILES, (files) => openFiles(files, true));
export const chooseTrace = (): void => choose(PICTURES, (files) => openFiles(files, true));
export const chooseTerrain = (): void => choose(`${TERRAIN_EXTENSIONS},.prj`, (files) => openFiles(files, true));
export const chooseStyle = (): void => choose(`.json,.zip,${ASSETS}`, loadStyle);

export function chooseAsset(kind: AssetKind, use: (volume: Volume, name: string) => Volume): void {
  choose(ASSET_FILES[kind], ([file]) => loadAsset(file, kind, use), false);
}

function choose(accept: string, take: (files: File[]) => Promise<void>, multiple = true): void {
  const input = Object.assign(document.createElement("input"), { type: "file", multiple, accept });
  input.onchange = () => input.files?.length && take([...input.files]);
  input.click();
}
