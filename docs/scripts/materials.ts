// Draws a swatch of each PBR set for docs/materials.md, in its default colour and lit from the upper left.
import { mkdirSync, writeFileSync } from "node:fs";
import { decodeJpeg, encodeJpeg } from "../../assets/source/jpeg.js";
import { toSrgb } from "../../assets/source/srgb.js";
import { TEXTURES } from "../../src/document/vocabulary.js";
import { linearColour } from "../../src/mesh/materials.js";
import { hasPbrSet, loadJpeg, TEXTURE_SPECS } from "../../src/mesh/textures.js";

const FOLDER = new URL("../images/materials/", import.meta.url);
const SIDE = 384;
const SUN = [-0.55, 0.55, 0.63];

mkdirSync(FOLDER, { recursive: true });
for (const name of TEXTURES.filter(hasPbrSet)) {
  const colour = await decodeJpeg(await loadJpeg(name, "colour"));
  const normal = await decodeJpeg(await loadJpeg(name, "normal"));
  const tint = linearColour(TEXTURE_SPECS[name].colour);
  const side = Math.min(SIDE, colour.side);
  const data = new Uint8ClampedArray(4 * side * side).fill(255);
  for (let pixel = 0; pixel < side * side; pixel++) {
    const from = 4 * (Math.floor(pixel / side) * colour.side + (pixel % side));
    const facing = SUN.reduce((sum, part, i) => sum + part * (normal.data[from + i] / 127.5 - 1), 0);
    const light = 0.5 + 0.9 * Math.max(0, facing);
    tint.forEach(
      (share, i) => (data[4 * pixel + i] = 255 * toSrgb(share * light * (colour.data[from + i] / 255) ** 2.2)),
    );
  }
  writeFileSync(new URL(`${name}.jpg`, FOLDER), await encodeJpeg({ side, data }, 75));
}
