import { build } from "esbuild";
import { encode } from "fast-png";
import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import type { MeshMaterial } from "../../src/mesh/types.js";
import { launchChromium } from "./chromium.js";
import type * as materialsPage from "./materials-page.js";

declare const materials: typeof materialsPage;

let browser: Browser;
let page: Page;

beforeAll(async () => {
  const entryPoints = ["tests/browser/materials-page.ts"];
  const { outputFiles } = await build({ entryPoints, bundle: true, write: false, globalName: "materials" });
  browser = await launchChromium();
  page = await browser.newPage();
  await page.addScriptTag({ content: outputFiles[0].text });
});
afterAll(() => browser.close());

const colourOf: typeof materialsPage.colourOf = (...given) => page.evaluate((all) => materials.colourOf(...all), given);

function withNormalMap(file: Uint8Array): MeshMaterial {
  const normal = { key: "normal", mediaType: "image/png", bytes: new Uint8Array(file) } as const;
  return {
    role: "wall",
    texture: "none",
    colour: "#ffffff",
    own: { normal, roughness: 1, metalness: 0, size: [1, 1] },
  };
}

test.each([
  ["green", "above", [128, 204, 230], [0, 1]],
  ["red", "the right", [204, 128, 230], [1, 0]],
])("a normal map's %s catches a raking light from %s", async (_, __, pixel, [x, y]) => {
  const material = withNormalMap(encode({ width: 1, height: 1, channels: 3, data: Uint8Array.from(pixel) }));
  const [towards] = await colourOf(material, { sun: [x, y, 0.3] });
  const [away] = await colourOf(material, { sun: [-x, -y, 0.3] });
  expect(towards).toBeGreaterThan(away + 100);
});

test("a broken image is named", async () => {
  await expect(colourOf(withNormalMap(Uint8Array.of(1, 2, 3)), {})).rejects.toThrow(/normal map of the "wall".*PNG/);
});

test("glass shows a sky of its own by day, and the scene's environment if there is one", async () => {
  const glass: MeshMaterial = { role: "glass", texture: "glass", colour: "#000000" };
  const [red, , blue] = await colourOf(glass, { ambient: 2 }, -1.5);
  const [, , fromAbove] = await colourOf(glass, { ambient: 2 }, 2.5);
  expect(blue).toBeGreaterThan(Math.max(red, fromAbove) + 15);
  expect(await colourOf(glass, { ambient: 0 }, -1.5)).toEqual([0, 0, 0]);
  const mirrored = await colourOf(glass, { ambient: 2, environment: "#ff0000" }, -1.5);
  expect(mirrored[0]).toBeGreaterThan(mirrored[2] + 60);
});
