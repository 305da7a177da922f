import react from "@vitejs/plugin-react";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { defineConfig, type Plugin } from "vite";

const pathOf = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

/** The folders of the packages that end up in the site. The font comes in by a style sheet, and is no module. */
const bundled = new Set([pathOf("node_modules/@fontsource-variable/inter")]);

const notePackages = (): Plugin => ({
  name: "note-packages",
  renderChunk(_, { moduleIds }) {
    for (const id of moduleIds) {
      const folder = /^[^\0].*[/\\]node_modules[/\\](@[^/\\]+[/\\])?[^/\\]+/.exec(id)?.[0];
      if (folder) bundled.add(folder);
    }
  },
});

/** Vite's own list of licences leaves out the worker's packages and the font. */
const writeLicences: Plugin = {
  name: "write-licences",
  generateBundle() {
    const notices = [...bundled].sort().map((folder) => {
      const { name, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
      const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
      return `# ${name}\n\n${file ? readFileSync(join(folder, file), "utf8").trim() : license}\n`;
    });
    this.emitFile({ type: "asset", fileName: "licences.txt", source: notices.join("\n") });
  },
};

/** Stands in for the PBR sets in the worker. An import of a module that has a `then` gives what that resolves to. */
const setsFromPage = (): Plugin => ({
  name: "sets-from-page",
  load(id) {
    const set = /[/\\]assets[/\\]pbr[/\\](\w+)\.js$/.exec(id)?.[1];
    if (!set) return undefined;
    return `import { setFromPage } from ${JSON.stringify(pathOf("src/studio/jobs/sets-from-page.ts"))};
      export const then = (resolve, reject) => setFromPage("${set}").then(resolve, reject);`;
  },
});

export default defineConfig({
  root: pathOf("src/studio"),
  base: "./",
  plugins: [react(), notePackages(), writeLicences],
  worker: { plugins: () => [notePackages(), setsFromPage()] },
  // Left to find the worker's packages when it first asks for them, the server would reload the page under the user.
  optimizeDeps: { entries: ["index.html", "jobs/worker.ts"] },
  build: { outDir: "../../dist/studio", emptyOutDir: true, chunkSizeWarningLimit: 2000 },
});
