import type { DocumentInput, RoofDocument } from "../../../document/types.js";
import { createDocument } from "../../../document/validate.js";
import type { Mesh } from "../../../mesh/types.js";
import { relevelled } from "../../../site/terrain/party-walls.js";
import type { Terrain } from "../../../site/terrain/terrain.js";
import type { Frame } from "../frame.js";
import { Notes, type Notice } from "../notes.js";
import { frameOfOrigin } from "./align.js";
import { checkTriangles, groundMeshOf } from "./ground-mesh.js";
import { type Plans, readTerrain } from "./read.js";
import { stander } from "./stand.js";
import type { TerrainFile, TerrainOptions } from "./types.js";

export interface TerrainResult {
  /** A copy in which each building has its `ground`. */
  document: RoofDocument;
  /** With the option `mesh`, unless the terrain has no data round the buildings. It is an open surface. */
  ground: Mesh | undefined;
  /** What was assumed, and each building that lacks data under it. */
  warnings: Notice[];
}

/**
 * Stands each building on a GeoTIFF or an Esri ASCII grid, of which it reads only what it needs. The plans are what
 * `readBuildings` gave, or `{ document }`. A terrain that cannot be read throws a `RoofwrightError`.
 *
 * @example
 * const plans = await readBuildings(await readFile("town.geojson"), "town.geojson");
 * const { document, ground } = await placeOnTerrain(plans, await readFile("hill.tif"), { mesh: true });
 * const [file] = await exportDocument(document, { ground });
 */
export async function placeOnTerrain(
  plans: { document: DocumentInput; frame?: Frame | undefined },
  input: Blob | Uint8Array | ArrayBuffer | string,
  options: TerrainOptions = {},
): Promise<TerrainResult> {
  const model = createDocument(plans.document);
  const notes = new Notes();
  const frame = plans.frame ?? frameOfOrigin(model.origin);
  const { stand, ground } = await surveyTerrain(
    terrainFileOf(input),
    { buildings: model.buildings, frame },
    options,
    notes,
  );
  const buildings = relevelled(model.buildings, model.buildings.map(stand));
  return { document: { ...model, buildings }, ground, warnings: notes.warnings };
}

/** All the work but the last step: `stand` is to be given each of the buildings, in their order. */
export async function surveyTerrain(
  file: TerrainFile,
  plans: Plans,
  options: TerrainOptions,
  notes: Notes,
): Promise<{ terrain: Terrain; stand: ReturnType<typeof stander>; ground: Mesh | undefined }> {
  const { mesh = false } = options;
  if (typeof mesh !== "boolean") checkTriangles(mesh);
  const terrain = await readTerrain(file, plans, options, notes);
  const ground = mesh === false ? undefined : groundMeshOf(terrain, mesh === true ? undefined : mesh);
  if (mesh && !ground) notes.warn("no-ground-mesh", "the terrain has too little data round the buildings for a mesh");
  return { terrain, stand: stander(terrain, plans.buildings, notes), ground };
}

export function terrainFileOf(input: Blob | Uint8Array | ArrayBuffer | string): TerrainFile {
  if (input instanceof Blob) {
    const read: TerrainFile["read"] = async (offset, length) =>
      new Uint8Array(await input.slice(offset, offset + length).arrayBuffer());
    return { size: input.size, read };
  }
  const bytes =
    typeof input === "string"
      ? new TextEncoder().encode(input)
      : input instanceof ArrayBuffer
        ? new Uint8Array(input)
        : input;
  return { size: bytes.length, read: async (offset, length) => bytes.subarray(offset, offset + length) };
}
