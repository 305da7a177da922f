// Draws the gallery of docs/styles.md in Chromium and in Cycles. Run by `npm run pictures:styles`, with the names of
// some styles or of one renderer to draw only those. It needs Blender, and the map at ../shared.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { exportDocument, STYLE_NAMES } from "../../../src/index.js";
import { openPage } from "./chromium.js";
import { COVERED, SIZE, streetOf, SUN } from "./scene.js";

const FOLDER = fileURLToPath(new URL("../../images/styles/", import.meta.url));
const SAMPLES = 64;

const chosen = <T extends string>(all: readonly T[]): readonly T[] => {
  const named = all.filter((name) => process.argv.includes(name));
  return named.length > 0 ? named : all;
};
const [styles, renderers] = [chosen(STYLE_NAMES), chosen(["chromium", "cycles"])];

mkdirSync(FOLDER, { recursive: true });
if (renderers.includes("chromium")) {
  const page = await openPage();
  for (const style of styles) {
    const { buildings, view } = await streetOf(style);
    writeFileSync(join(FOLDER, `${style}-chromium.jpg`), await page.draw(buildings, view, SIZE, SUN));
  }
  writeFileSync(join(FOLDER, "coverings.jpg"), await page.draw(...COVERED, SUN));
  await page.close();
}
for (const style of renderers.includes("cycles") ? styles : []) {
  const { buildings, view } = await streetOf(style);
  const folder = mkdtempSync(join(tmpdir(), "roofwright-"));
  const [file] = await exportDocument({ buildings });
  writeFileSync(join(folder, file.name), file.data);
  const script = ["--python-exit-code", "1", "--python", fileURLToPath(new URL("cycles.py", import.meta.url))];
  const settings = JSON.stringify({ view, sun: SUN, samples: SAMPLES, ...SIZE });
  const args = [join(folder, file.name), join(FOLDER, `${style}.jpg`), settings];
  execFileSync(process.env.BLENDER ?? "blender", ["--background", ...script, "--", ...args], { maxBuffer: 1 << 28 });
  rmSync(folder, { recursive: true });
}
