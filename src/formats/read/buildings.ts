import { BUILDING_DEFAULTS, ROOF_DEFAULTS } from "../../document/defaults.js";
import { LIMITS } from "../../document/limits.js";
import { leaveToStyle } from "../../document/style-fields.js";
import type { Building, StyledField } from "../../document/types.js";
import { STYLED_FIELDS } from "../../document/vocabulary.js";
import { extentOf } from "../../geometry/extent.js";
import { repairPlan, type FillRule } from "../../geometry/repair.js";
import { signedArea, type Ring } from "../../geometry/ring.js";
import { quote, ReadError } from "./error.js";
import type { Frame } from "./frame.js";
import type { Notes } from "./notes.js";
import { placerFor } from "./place.js";
import { isClosed } from "./rings.js";
import { applyTags } from "./tags/simple-3d.js";
import { Tags } from "./tags/tags.js";
import type { Feature, Reading } from "./types.js";

/** Brings each feature to local metres, repairs it and reads its tags. What cannot be a building is noted as refused. */
export async function toBuildings(features: Feature[], frame: Frame, reading: Reading): Promise<Building[]> {
  const place = await placerFor(frame, features, reading);
  const build = (feature: Feature): Building => toBuilding(feature, planOf(place(feature), feature, reading), reading);
  return features.flatMap((feature) => reading.notes.attempt(feature.label, () => build(feature)) ?? []);
}

type Plan = Pick<Building, "footprint" | "centreLine">;

function planOf(polygons: Ring[][], { fill, label }: Feature, { options, notes }: Reading): Plan {
  const paths = polygons.flat();
  checkBounds(paths);
  if (fill !== "lines") return { footprint: footprintOf(polygons, fill, label, notes) };
  const lines = paths.filter((line) => line.length > 1);
  if (lines.length === 0) throw new ReadError("no-area", "it has no area: it is empty, or a point");
  if (options.lineWidth !== undefined) {
    checkCorners(lines, 0);
    return { footprint: [], centreLine: { lines, width: options.lineWidth } };
  }
  // Converters from CAD write outlines as lines that end where they start.
  if (lines.every(isClosed)) return { footprint: footprintOf([lines], "nesting", label, notes) };
  throw new ReadError("no-area", "it has no area: it is an open line; set the lineWidth option to build along it");
}

function checkBounds(paths: Ring[]): void {
  const [minX, minY, maxX, maxY] = extentOf(paths);
  if (Math.max(-minX, -minY, maxX, maxY) <= LIMITS.coordinate) return;
  throw new ReadError(
    "invalid-coordinates",
    `it lies further from the origin than the limit of ${LIMITS.coordinate} m`,
  );
}

function footprintOf(polygons: Ring[][], fill: FillRule, label: string, notes: Notes): Ring[] {
  // A closed ring repeats its first corner.
  checkCorners(polygons.flat(), 1);
  const { rings, repairs } = repairPlan(polygons, fill);
  if (rings.length === 0) {
    const cause =
      polygons.flat().filter((ring) => signedArea(ring) !== 0).length > 1
        ? "its rings cancel out"
        : "its corners enclose nothing";
    throw new ReadError("no-area", `it has no area: ${cause}`);
  }
  checkCorners(rings, 0);
  for (const repair of repairs) notes.repair(repair, label);
  return rings;
}

function checkCorners(rings: Ring[], spareInEach: number): void {
  if (rings.reduce((sum, ring) => sum + ring.length - spareInEach, 0) <= LIMITS.corners) return;
  throw new ReadError("too-large", `it has more corners than the limit of ${LIMITS.corners}`);
}

function toBuilding({ id, label, attributes }: Feature, { footprint, centreLine }: Plan, reading: Reading): Building {
  const tags = new Tags(attributes, (code, message) => reading.notes.warn(code, message, label));
  const { nameAttribute, defaultRoof = ROOF_DEFAULTS.shape } = reading.options;
  const name = tags.text(nameAttribute ?? "name");
  if (nameAttribute !== undefined && name === undefined)
    tags.warn("missing-value", `it has no ${quote(nameAttribute)}`);
  // Spelled out, since V8 is several times slower to make an object from spreads.
  const building: Building = {
    name: name ?? label,
    footprint,
    baseHeight: BUILDING_DEFAULTS.baseHeight,
    wallHeight: BUILDING_DEFAULTS.wallHeight,
    roofOnly: BUILDING_DEFAULTS.roofOnly,
    roof: { ...ROOF_DEFAULTS, shape: defaultRoof },
    edges: [],
    dormers: [],
    chimneys: [],
    materials: {},
    policies: {},
    attributes: id === undefined ? attributes : { id, ...attributes },
  };
  if (centreLine) building.centreLine = centreLine;
  const statesShape = applyTags(building, tags, reading.options) || reading.options.defaultRoof !== undefined;
  if (reading.options.style) giveStyle(building, reading.options.style, statesShape, tags);
  return building;
}

function giveStyle(building: Building, style: Building["style"], statesShape: boolean, tags: Tags): void {
  const { roof, height, storeys, wallHeight } = building;
  const stated: Partial<Record<StyledField, boolean>> = {
    shape: statesShape,
    orientation: tags.text("roof:orientation") !== undefined,
    pitch: roof.pitch !== undefined,
    height: roof.height !== undefined,
    direction: roof.direction !== undefined,
    storeys: storeys !== undefined,
    wallHeight: (height ?? storeys) !== undefined || wallHeight !== BUILDING_DEFAULTS.wallHeight,
  };
  building.style = style;
  leaveToStyle(
    building,
    building,
    STYLED_FIELDS.filter((field) => !stated[field]),
  );
}
