export { WriteError, type WriteErrorCode } from "./error.js";
export { exportDocument, type ExportOptions } from "./export.js";
export type { OutputFormat } from "./formats.js";
export type { Target } from "./targets.js";
export type { OutputFile } from "./types.js";
