import { volumesOf } from "../parts.js";
import type { Facade, Opening, Style, StyleSettings } from "../style-types.js";
import type { Building, Materials, Volume } from "../types.js";
import type { AssetKind } from "./decode.js";

/** A field that names an asset. */
export interface AssetReference {
  name: string;
  kind: AssetKind;
  /** Such as `parts[0].materials.wall.image`. */
  path: string;
}

/** Is told of each reference, and of how to change the name in that field. */
type Visit = (reference: AssetReference, rename: (name: string) => void) => void;

export const MAP_FIELDS = ["image", "normalMap", "roughnessMap"] as const;
const OPENING_RULES = ["windows", "ground", "top", "gable", "dormer", "door", "ornament"] as const;

/** Every field of a building that names an asset. `prefix` goes before each path. */
export function assetReferences(building: Building, prefix = ""): AssetReference[] {
  const references: AssetReference[] = [];
  visitBuilding(building, prefix, (reference) => references.push(reference));
  return references;
}

/** Likewise for a style by itself, with the alternatives that it may vary among. */
export function styleReferences(style: Style, prefix = ""): AssetReference[] {
  const references: AssetReference[] = [];
  visitStyle(style, prefix, (reference) => references.push(reference));
  return references;
}

/** The first reference to each asset in some buildings, with paths as in a document. */
export function distinctReferences(buildings: readonly Building[]): AssetReference[] {
  const first = new Map<string, AssetReference>();
  buildings.forEach((building, i) =>
    visitBuilding(building, "", ({ name, kind, path }) => {
      const key = `${kind} ${name}`;
      if (!first.has(key)) first.set(key, { name, kind, path: `buildings[${i}].${path}` });
    }),
  );
  return [...first.values()];
}

/** A building whose assets go by other names. */
export function withAssetsRenamed(building: Building, names: ReadonlyMap<string, string>): Building {
  if (!assetReferences(building).some(({ name }) => names.has(name))) return building;
  // By way of JSON, which gives fields that shared one object a copy each, so that none is renamed twice.
  const copy: Building = JSON.parse(JSON.stringify(building));
  visitBuilding(copy, "", ({ name }, rename) => rename(names.get(name) ?? name));
  return copy;
}

export function styleWithAssetsRenamed(style: Style, names: ReadonlyMap<string, string>): Style {
  const copy: Style = JSON.parse(JSON.stringify(style));
  visitStyle(copy, "", ({ name }, rename) => rename(names.get(name) ?? name));
  return copy;
}

function visitBuilding(building: Building, path: string, visit: Visit): void {
  volumesOf(building).forEach((volume, i) => visitVolume(volume, i === 0 ? path : `${path}parts[${i - 1}].`, visit));
}

function visitVolume(volume: Volume, path: string, visit: Visit): void {
  visitSettings(volume, path, visit);
  volume.edges.forEach(({ facade }, i) => facade && visitFacade(facade, `${path}edges[${i}].facade.`, visit));
  volume.openings?.forEach((opening, i) => visitOpening(opening, `${path}openings[${i}].`, visit));
  if (typeof volume.style === "object") visitStyle(volume.style, `${path}style.`, visit);
}

function visitStyle(style: Style, path: string, visit: Visit): void {
  visitSettings(style, path, visit);
  for (const [list, alternatives] of Object.entries(style.vary ?? {})) {
    alternatives.forEach((settings, i) => visitSettings(settings, `${path}vary.${list}[${i}].`, visit));
  }
}

function visitSettings({ materials, facade }: Volume | StyleSettings, path: string, visit: Visit): void {
  if (materials) visitMaterials(materials, `${path}materials.`, visit);
  if (facade) visitFacade(facade, `${path}facade.`, visit);
}

function visitMaterials(materials: Materials, path: string, visit: Visit): void {
  for (const [role, material] of Object.entries(materials)) {
    for (const field of MAP_FIELDS) {
      const name = material?.[field];
      if (name === undefined) continue;
      visit({ name, kind: "image", path: `${path}${role}.${field}` }, (other) => (material[field] = other));
    }
  }
}

function visitFacade(facade: Facade, path: string, visit: Visit): void {
  for (const rule of OPENING_RULES) {
    const opening = facade[rule];
    if (opening) visitOpening(opening, `${path}${rule}.`, visit);
  }
}

function visitOpening(opening: Opening, path: string, visit: Visit): void {
  if (opening.module === undefined) return;
  visit({ name: opening.module, kind: "module", path: `${path}module` }, (other) => (opening.module = other));
}
