import { mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { BrowserContext, Locator, Page } from "playwright-core";
import { parseDocument, type DocumentInput, type Point } from "../../src/index.js";
import { gpuUse, WATCH_GPU } from "./gpu.js";

/** The studio as a person uses it: through what is on screen, with the browser's own pointer and key events. */
export class Studio {
  /** Errors on the console, and exceptions that nothing caught. */
  readonly errors: string[] = [];

  private constructor(readonly page: Page) {
    page.on("console", (message) => message.type() === "error" && this.errors.push(message.text()));
    page.on("pageerror", (error) => this.errors.push(error.stack ?? error.message));
    page.on("dialog", (dialog) => void dialog.accept());
  }

  static async open(profile: BrowserContext, url: string) {
    const studio = new Studio(await profile.newPage());
    studio.page.setDefaultTimeout(Number(process.env.BROWSER_TIMEOUT ?? 120_000));
    await studio.page.addInitScript(WATCH_GPU);
    await studio.page.goto(url);
    await studio.button("Export").waitFor();
    return studio;
  }

  button = (name: string | RegExp) => this.page.getByRole("button", { name, exact: true });
  /** The first of that name, so the selected edge's before its building's. */
  field = (label: string) =>
    this.page.getByLabel(label, { exact: true }).and(this.page.locator("input, select")).first();
  message = (text: string | RegExp) => this.page.locator(".notice", { hasText: text });

  async type(label: string, text: string | number) {
    await this.field(label).fill(String(text));
    await this.page.keyboard.press("Enter");
  }

  async keys(...keys: string[]) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** Where a point of the plan is on screen, by the scale bar. `centre` is the middle of what was last framed. */
  async pixelOf([x, y]: Point, centre: Point = [0, 0]): Promise<Point> {
    const bar = this.page.locator(".scale-bar");
    const scale = (await bar.boundingBox())!.width / parseFloat(await bar.innerText());
    const [left, top] = await middleOf(this.page.getByRole("application"));
    return [left + (x - centre[0]) * scale, top - (y - centre[1]) * scale];
  }

  corner = (index: number, ring = 0) => middleOf(this.page.locator(`[data-corner="${ring}.${index}"]`));

  /** The pixel part of the way from one corner of the selected building to another. */
  async between(from: number, to: number, part = 0.5): Promise<Point> {
    const [a, b] = [await this.corner(from), await this.corner(to)];
    return [a[0] + part * (b[0] - a[0]), a[1] + part * (b[1] - a[1])];
  }

  /** A pixel or two off, as a hand would be. */
  async clickPlan(...points: Point[]) {
    for (const point of points) {
      const [x, y] = await this.pixelOf(point);
      await this.page.mouse.click(x + 2, y - 1);
    }
  }

  /** `held` runs before the button is let go. */
  async drag(from: Point, to: Point, held?: () => Promise<unknown>) {
    await this.page.mouse.move(...from);
    await this.page.mouse.down();
    await this.page.mouse.move(...to, { steps: 4 });
    await held?.();
    await this.page.mouse.up();
  }

  async choose(name: string, contents: string | Uint8Array, button = "Open") {
    const chooser = this.page.waitForEvent("filechooser");
    await this.button(button).click();
    await (await chooser).setFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(contents) });
  }

  async openModel(model: DocumentInput) {
    await this.choose("model.roof.json", JSON.stringify({ version: 1, ...model }));
    await this.dismiss("Opened");
  }

  /** A note also leaves by itself, which it may do while a real click waits for a slow frame. */
  async dismiss(text: string) {
    await this.message(text).waitFor();
    const buttons = this.message(text).getByLabel("Dismiss");
    await buttons.evaluateAll((all: HTMLElement[]) => all.forEach((button) => button.click()));
  }

  async download(start: () => Promise<unknown>) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), start()]);
    return { name: download.suggestedFilename(), data: new Uint8Array(readFileSync(await download.path())) };
  }

  async export(format = "glTF binary") {
    await this.button("Export").click();
    await this.page.getByRole("radio", { name: format }).check();
    return this.download(() => this.button(/^Download/).click());
  }

  /** The model, as Save writes it. */
  async model() {
    const { data } = await this.download(() => this.button("Save").click());
    return parseDocument(Buffer.from(data).toString());
  }

  building = async (index = 0) => (await this.model()).buildings[index];

  autosaved = () => this.page.locator(".save-status.saved").waitFor({ state: "attached" });

  async link() {
    await this.button("Share").click();
    await this.button("Copy").and(this.page.locator(":enabled")).waitFor();
    const link = await this.field("Link").inputValue();
    await this.look("share");
    await this.button("Close").click();
    return link;
  }

  /** With SCREENSHOTS set to a folder, leaves a picture of this step there. */
  async look(step: string) {
    const folder = process.env.SCREENSHOTS;
    if (!folder) return;
    mkdirSync(folder, { recursive: true });
    await gpuUse(this.page);
    await this.page.screenshot({ path: join(folder, `${step}.png`) });
  }
}

export async function middleOf(element: Locator): Promise<Point> {
  const { x, y, width, height } = (await element.boundingBox())!;
  return [x + width / 2, y + height / 2];
}
