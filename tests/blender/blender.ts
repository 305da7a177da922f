import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { OutputFile } from "../../src/index.js";
import type { SurveyedSurface } from "../engines/survey.js";

/** An object as Blender has it: z up, with the number of loaded images in each material. */
export interface BlenderObject {
  name: string;
  min: number[];
  max: number[];
  volume: number;
  /** Before the object's scale. */
  ownVolume: number;
  /** The names of its topmost parent, and of its mesh. */
  root: string;
  mesh: string;
  uvLayers: number;
  surfaces: SurveyedSurface[];
  faces: number;
  materials: Record<string, number>;
  properties: Record<string, unknown>;
}

/** Opens an export in headless Blender, which is found on PATH or in the variable BLENDER. */
export function openInBlender(files: OutputFile[]): BlenderObject[] {
  const folder = mkdtempSync(join(tmpdir(), "roofwright-"));
  try {
    for (const { name, data } of files) writeFileSync(join(folder, name), data);
    const script = fileURLToPath(new URL("describe.py", import.meta.url));
    const flags = ["--background", "--factory-startup", "--python-exit-code", "1", "--python", script];
    const output = execFileSync(process.env.BLENDER ?? "blender", [...flags, "--", join(folder, files[0].name)], {
      encoding: "utf8",
      maxBuffer: 1 << 28,
      stdio: "pipe",
    });
    return JSON.parse(/^SCENE (.*)$/m.exec(output)![1]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
