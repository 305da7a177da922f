import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { launchChromium } from "../../../tests/browser/chromium.js";

/** Opens the drawing page. `draw` takes the arguments of the page's function, and gives a JPEG file. */
export async function openPage(): Promise<{ draw(...args: unknown[]): Promise<Buffer>; close(): Promise<void> }> {
  const entry = fileURLToPath(new URL("page.ts", import.meta.url));
  const { outputFiles } = await build({ entryPoints: [entry], bundle: true, write: false, format: "iife" });
  const browser = await launchChromium();
  const page = await browser.newPage();
  page.on("console", (message) => message.text().includes("Roofwright") && console.log(message.text()));
  await page.addScriptTag({ content: outputFiles[0].text });
  return {
    draw: async (...args) => Buffer.from(await page.evaluate<string>(`draw(...${JSON.stringify(args)})`), "base64"),
    close: () => browser.close(),
  };
}
