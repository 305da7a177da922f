import { defineConfig } from "vitest/config";

/** Suites in tests/<name> that need more than Node: a browser, Blender, a game engine, the corpus, or an install. */
const EXTERNAL = ["browser", "blender", "engines", "corpus", "package"];

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: "unit",
          include: ["tests/**/*.test.{ts,tsx}"],
          exclude: EXTERNAL.map((name) => `tests/${name}/**`),
          testTimeout: 60_000,
        },
      },
      ...EXTERNAL.map((name) => ({
        test: {
          name,
          include: [`tests/${name}/**/*.test.ts`],
          testTimeout: 600_000,
          hookTimeout: 600_000,
          fileParallelism: false,
        },
      })),
    ],
  },
});
