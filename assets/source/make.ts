// Paints the textures into assets/: all of them, or those that are named, as in `npm run textures -- brick slate`.
import { convertIndexedToRgb, decode } from "fast-png";
import { writeFileSync } from "node:fs";
import { TEXTURES } from "../../src/document/vocabulary.js";
import { hasClassicImage, hasPbrSet, TEXTURE_SPECS, type ImageName, type PbrName } from "../../src/mesh/textures.js";
import oldMeans from "../means.js";
import oldImages from "../textures.js";
import { paintClassic } from "./classic.js";
import { decodeJpeg, encodeJpeg } from "./jpeg.js";
import { bake } from "./pbr/bake.js";
import { RECIPES } from "./pbr/recipes.js";
import { meanColour } from "./srgb.js";

const HEADER = "// Written by `npm run textures`.\n";
const ROUGHNESS_QUALITY = 75;

const [images, means] = [{ ...oldImages }, { ...oldMeans }];

const write = (path: string, content: string | Uint8Array): void =>
  writeFileSync(new URL(`../${path}`, import.meta.url), content);

const writeModule = (path: string, value: Record<string, string>): void =>
  write(path, `${HEADER}// prettier-ignore\nexport default ${JSON.stringify(value, null, 2)};\n`);

const base64 = (file: Uint8Array): string => Buffer.from(file).toString("base64");

function makeClassicImage(name: ImageName): void {
  const png = paintClassic(name);
  write(`${name}.png`, png);
  images[name] = base64(png);
  means[name] = meanColour(convertIndexedToRgb(decode(png)), 3);
}

async function makePbrSet(name: PbrName): Promise<void> {
  const { size, pbrSize = size } = TEXTURE_SPECS[name];
  const { quality } = RECIPES[name];
  const maps = bake(RECIPES[name], pbrSize);
  const colour = await encodeJpeg(maps.colour, quality[0]);
  const normal = await encodeJpeg(maps.normal, quality[1], true);
  const roughness = await encodeJpeg(maps.roughness, ROUGHNESS_QUALITY);
  writeModule(`pbr/${name}.js`, { colour: base64(colour), normal: base64(normal), roughness: base64(roughness) });
  write(`pbr/${name}.d.ts`, `${HEADER}export { default } from "./maps.js";\n`);
  means[name] = meanColour((await decodeJpeg(colour)).data, 4);
  console.log(`${name}: ${[colour, normal, roughness].map(({ length }) => Math.round(length / 1000)).join(" + ")} kB`);
}

const named = process.argv.slice(2);
const unknown = named.find((name) => !TEXTURES.some((texture) => texture === name));
if (unknown) throw new Error(`There is no texture "${unknown}"; choose from ${TEXTURES.join(", ")}`);

for (const name of TEXTURES.filter((texture) => named.length === 0 || named.includes(texture))) {
  if (hasClassicImage(name)) makeClassicImage(name);
  if (hasPbrSet(name)) await makePbrSet(name);
}
writeModule("textures.js", images);
writeModule("means.js", means);
