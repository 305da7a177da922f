import * as v from "valibot";
import { type AssetFinder, withCheckedAssets } from "./assets.js";
import { DocumentError } from "./error.js";
import { LIMITS } from "./limits.js";
import { volumesOf } from "./parts.js";
import { buildingSchema, documentSchema } from "./schema.js";
import { fillFromStyle } from "./style-fields.js";
import { styleSchema } from "./style-schema.js";
import type { Style } from "./style-types.js";
import { STYLES } from "./styles/index.js";
import type { Building, BuildingInput, DocumentInput, RoofDocument, Volume } from "./types.js";
import { DOCUMENT_VERSION } from "./vocabulary.js";

/**
 * Checks a building and fills in its defaults. The result shares nothing with the input.
 *
 * @example
 * createBuilding({ footprint: [[[0, 0], [10, 0], [10, 4], [0, 4]]], roof: { shape: "gabled" } });
 */
export function createBuilding(input: BuildingInput): Building {
  const building = validate(buildingSchema, input);
  checkBuilding(building, "");
  fillFromStyle(building, input);
  return building;
}

/**
 * Checks a style's data, or gives a shipped style's for its name. The result is the caller's to change.
 *
 * @example
 * const style = createStyle("georgian");
 * style.trim = { ...style.trim, corners: "none" };
 */
export function createStyle(input: unknown): Style {
  const style = validate(styleSchema, input);
  return typeof style === "string" ? structuredClone(STYLES[style]) : style;
}

/** Checks a document and fills in its defaults. The result shares nothing with the input. */
export function createDocument(input: DocumentInput): RoofDocument {
  return validateDocument({ ...input, version: input?.version ?? DOCUMENT_VERSION });
}

/** @param findAsset Supplies the images and modules that the document names but does not hold. */
export function validateDocument(data: unknown, findAsset?: AssetFinder): RoofDocument {
  // Looked at first: a newer file would otherwise be refused for some field that this release does not know.
  const { version, buildings, assets } = Object(data) as Record<string, unknown>;
  if (typeof version === "number" && version > DOCUMENT_VERSION) {
    const reason = `this file is of version ${version}, and this Roofwright reads up to version ${DOCUMENT_VERSION}`;
    throw new DocumentError("newer-version", `${reason}; update Roofwright to open it`);
  }
  if (Array.isArray(buildings) && buildings.length > LIMITS.buildings) {
    throw new DocumentError("too-large", `more than the limit of ${LIMITS.buildings}`, "buildings");
  }
  const model = validate(documentSchema, data);
  model.buildings.forEach((building, i) => {
    checkBuilding(building, `buildings[${i}].`);
    fillFromStyle(building, (buildings as BuildingInput[])[i]);
  });
  return withCheckedAssets(model, assets, findAsset);
}

function validate<T>(schema: v.GenericSchema<unknown, T>, data: unknown): T {
  const result = v.safeParse(schema, data, { abortEarly: true, message: describe });
  if (result.success) return result.output;
  const [issue] = result.issues;
  const path = (issue.path ?? []).map(({ key }) => (typeof key === "number" ? `[${key}]` : `.${String(key)}`));
  const code = issue.type === "max_length" ? "too-large" : "invalid-document";
  throw new DocumentError(code, issue.message, path.join("").replace(/^\./, ""));
}

function describe({ type, expected, received }: v.BaseIssue<unknown>): string {
  if (expected === "never") return type === "strict_tuple" ? "expected only two numbers" : "unknown field";
  if (received === "undefined") return "missing";
  const wanted = type === "integer" ? "a whole number" : (expected ?? "").replace(/^[<>]=/, "$& ");
  const counted = type.endsWith("_length") ? " entries" : "";
  return `expected ${wanted}${counted}, found ${received.slice(0, 60)}`;
}

/** The rules that span several fields. */
function checkBuilding(building: Building, path: string): void {
  let corners = 0;
  volumesOf(building).forEach((volume, i) => {
    const place = i === 0 ? path : `${path}parts[${i - 1}].`;
    for (const ring of volume.centreLine?.lines ?? volume.footprint) corners += ring.length;
    if (corners > LIMITS.corners) {
      const reason = `${corners} corners, over the limit of ${LIMITS.corners}`;
      throw new DocumentError("too-large", reason, `${place}footprint`);
    }
    checkVolume(volume, place);
  });
}

function checkVolume(volume: Volume, path: string): void {
  const { footprint, centreLine } = volume;
  if (footprint.length > 0 === (centreLine !== undefined)) {
    throw new DocumentError("invalid-document", "give either a footprint or a centreLine", `${path}footprint`);
  }
  volume.edges.forEach(({ kind, width, at }, i) => {
    if ((width ?? at) === undefined || (kind === "gable" && width !== undefined)) return;
    const reason = 'width and at place a cross gable, which needs both kind "gable" and a width';
    throw new DocumentError("invalid-document", reason, `${path}edges[${i}]`);
  });
  if (volume.edges.filter(({ kind }) => kind === "join").length > LIMITS.joins) {
    throw new DocumentError("too-large", `more than the limit of ${LIMITS.joins} joins`, `${path}edges`);
  }
  if (centreLine) return;
  for (const field of ["edges", "dormers", "chimneys", "skylights", "openings"] as const) {
    volume[field]?.forEach(({ ring, edge }, i) => {
      if (edge < (footprint[ring]?.length ?? 0)) return;
      const reason = `the footprint has no ring ${ring}, edge ${edge}`;
      throw new DocumentError("invalid-document", reason, `${path}${field}[${i}]`);
    });
  }
}
