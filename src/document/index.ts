export { defaultPitch } from "./defaults.js";
export { DocumentError, type DocumentErrorCode } from "./error.js";
export { parseDocument, serialiseDocument } from "./json.js";
export { applyStyle } from "./style-fields.js";
export type * from "./style-types.js";
export type * from "./types.js";
export { createBuilding, createDocument, createStyle } from "./validate.js";
export { ROOF_SHAPES, STYLE_NAMES } from "./vocabulary.js";
