import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { vi } from "vitest";
import type { Survey } from "./survey.js";

const GODOT = process.env.GODOT ?? "godot3-server";

/** Imports a .glb in a new project of headless Godot 3, which is found on PATH or in the variable GODOT. */
export async function openInGodot(glb: Uint8Array): Promise<Survey> {
  const folder = mkdtempSync(join(tmpdir(), "roofwright-"));
  // Godot keeps its settings in the home folder.
  const home = join(folder, ".home");
  const env = { ...process.env, HOME: home, XDG_CONFIG_HOME: home, XDG_DATA_HOME: home, XDG_CACHE_HOME: home };
  try {
    writeFileSync(join(folder, "project.godot"), "config_version=4\n");
    writeFileSync(join(folder, "street.glb"), glb);
    await importProject(folder, env);
    copyFileSync(new URL("survey.gd", import.meta.url), join(folder, "survey.gd"));
    const output = execFileSync(GODOT, ["--path", folder, "--script", "survey.gd"], {
      env,
      encoding: "utf8",
      maxBuffer: 1 << 28,
      stdio: "pipe",
      timeout: 120_000,
    });
    return JSON.parse(/^SURVEY (.*)$/m.exec(output)![1]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Only the editor imports, and it does not quit when it is done. The checksums are the last thing that it writes. */
async function importProject(folder: string, env: NodeJS.ProcessEnv) {
  const editor = spawn(GODOT, ["--path", folder, "--editor"], { env, stdio: "ignore" });
  await once(editor, "spawn");
  const exited = once(editor, "exit");
  const cache = join(folder, ".import");
  const isDone = () => existsSync(cache) && readdirSync(cache).some((name) => /^street.*\.md5$/.test(name));
  try {
    await vi.waitUntil(isDone, { timeout: 240_000, interval: 200 });
  } finally {
    editor.kill("SIGKILL");
    await exited;
  }
}
