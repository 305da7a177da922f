import type { Command } from "commander";
import { TERRAIN_LIMITS } from "../formats/read/terrain/limits.js";
import type { Unit } from "../formats/read/types.js";
import { UNITS } from "../formats/read/vocabulary.js";
import { addGroup, choice, option, usageError, whole } from "./arguments.js";

export interface TerrainFlags {
  terrain?: string;
  terrainCrs?: string;
  terrainUnit?: Unit;
  terrainMesh?: boolean;
  terrainTriangles?: number;
}

/** @param withMesh The command writes meshes. */
export function addTerrainOptions(command: Command, withMesh: boolean): Command {
  const { least, usual, most } = TERRAIN_LIMITS.triangles;
  const ofMesh = [
    option("--terrain-mesh", "write the ground round the buildings too"),
    option(
      "--terrain-triangles <n>",
      `the most triangles of that ground (default: ${usual})`,
      whole(least, most),
    ).implies({
      terrainMesh: true,
    }),
  ];
  addGroup(command, "Terrain:", [
    option("--terrain <file>", "stand the buildings on this GeoTIFF or Esri ASCII grid"),
    option("--terrain-crs <system>", "its coordinate system: EPSG:3067, a PROJ string or WKT"),
    choice("--terrain-unit <unit>", "the unit of its heights", Object.keys(UNITS)),
    ...(withMesh ? ofMesh : []),
  ]);
  return command.hook("preAction", () => {
    const { terrain, terrainCrs, terrainUnit, terrainMesh } = command.opts<TerrainFlags>();
    if (terrain === undefined && (terrainCrs ?? terrainUnit ?? terrainMesh) !== undefined)
      throw usageError("the --terrain-... flags need --terrain FILE");
  });
}
