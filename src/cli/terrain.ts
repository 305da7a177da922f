import { open, readdir, readFile, stat } from "node:fs/promises";
import { dirname, join, parse } from "node:path";
import type { Building } from "../document/types.js";
import { ReadError } from "../formats/read/error.js";
import type { Notes } from "../formats/read/notes.js";
import { frameOfOrigin } from "../formats/read/terrain/align.js";
import { TERRAIN_LIMITS } from "../formats/read/terrain/limits.js";
import { surveyTerrain } from "../formats/read/terrain/place.js";
import type { Plans } from "../formats/read/terrain/read.js";
import type { TerrainFile } from "../formats/read/terrain/types.js";
import type { ReadResult } from "../formats/read/types.js";
import type { Mesh } from "../mesh/types.js";
import { relevelled } from "../site/terrain/party-walls.js";
import { usageError } from "./arguments.js";
import { inFile } from "./input.js";
import { explained } from "./system-error.js";
import type { TerrainFlags } from "./terrain-options.js";

/** Stands the buildings of a whole file on its terrain. */
export async function standAll(
  buildings: Building[],
  { document, frame = frameOfOrigin(document.origin) }: ReadResult,
  flags: TerrainFlags,
  notes: Notes,
): Promise<{ buildings: Building[]; ground: Mesh | undefined }> {
  const { stand, ground } = await surveyFile(flags.terrain!, { buildings, frame }, flags, notes);
  return { buildings: relevelled(buildings, buildings.map(stand)), ground };
}

/** Reads what some plans need of the file that `--terrain` names. */
export async function surveyFile(
  path: string,
  plans: Plans,
  flags: TerrainFlags,
  notes: Notes,
): ReturnType<typeof surveyTerrain> {
  try {
    const found = await stat(path);
    if (!found.isFile()) throw usageError(`--terrain needs a file that can be read in pieces, and ${path} is not one`);
    const { terrainCrs: crs, terrainUnit: unit, terrainMesh, terrainTriangles } = flags;
    const options = { crs, unit, mesh: terrainTriangles ?? terrainMesh, prj: await prjBeside(path) };
    const handle = await open(path);
    const read: TerrainFile["read"] = async (offset, length) => {
      const { buffer, bytesRead } = await handle.read(new Uint8Array(length), 0, length, offset);
      return buffer.subarray(0, bytesRead);
    };
    return await surveyTerrain({ size: found.size, read }, plans, options, notes).finally(() => handle.close());
  } catch (error) {
    throw inFile(explained(error, `read ${path}`), path);
  }
}

/** The text of the .prj file of the same name, whatever its letter case. */
async function prjBeside(path: string): Promise<string | undefined> {
  const wanted = `${parse(path).name}.prj`.toLowerCase();
  const name = (await readdir(dirname(path))).find((each) => each.toLowerCase() === wanted);
  if (name === undefined) return undefined;
  const beside = join(dirname(path), name);
  if ((await stat(beside)).size > TERRAIN_LIMITS.prjBytes)
    throw new ReadError("too-large", `${name} is larger than the limit of ${TERRAIN_LIMITS.prjBytes / 1000} kB`);
  return readFile(beside, "utf8");
}
