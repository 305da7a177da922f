export { ReadError, type ReadErrorCode } from "./error.js";
export { summariseNotices, type Notice } from "./notes.js";
export { readBuildings } from "./read.js";
export { placeOnTerrain, type TerrainResult } from "./terrain/place.js";
export type { TerrainOptions } from "./terrain/types.js";
export type { InputFormat, ReadOptions, ReadResult, Unit } from "./types.js";
export { INPUT_EXTENSIONS } from "./vocabulary.js";
