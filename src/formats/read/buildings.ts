import { BUILDING_DEFAULTS, ROOF_DEFAULTS, STOREY_HEIGHT } from "../../document/defaults.js";
import type { Style } from "../../document/style-types.js";
import type { Building } from "../../document/types.js";
import { autoStyle, seedOf } from "../../site/auto-style.js";
import { storeysIn } from "../../site/guess.js";
import { isOverture, isPart, kindOf } from "../../site/kinds.js";
import { sizeOf } from "../../site/plan-size.js";
import { regionOf } from "../../site/regions.js";
import { usualWalls } from "../../site/usual-forms.js";
import { quote } from "./error.js";
import type { Frame } from "./frame.js";
import { placerFor } from "./place.js";
import { type Plan, planOf } from "./plans.js";
import { applyTags, type Description } from "./tags/apply.js";
import { inherited } from "./tags/inherit.js";
import { findOutlines } from "./tags/outlines.js";
import { resolveParts } from "./tags/parts.js";
import { type Mapped, readTags } from "./tags/simple-3d.js";
import { Tags } from "./tags/tags.js";
import type { Feature, Reading } from "./types.js";

/** A feature with its plan in local metres and its tags read. */
interface Placed extends Plan {
  feature: Feature;
  attributes: Building["attributes"];
  name: string;
  tags: Tags;
  mapped: Mapped;
}

/** Brings each feature to local metres, repairs it and reads its tags. What cannot be a building is noted as refused. */
export async function toBuildings(features: Feature[], frame: Frame, reading: Reading): Promise<Building[]> {
  const { options, notes } = reading;
  const place = await placerFor(frame, features, reading);
  const read = (feature: Feature): Placed => withTags(feature, planOf(place(feature), feature, reading), reading);
  const placed = features
    .flatMap((feature) => notes.attempt(feature.label, () => read(feature)) ?? [])
    .filter(({ tags }) => options.parts !== "ignore" || !isPart(tags) || tags.has("building"));
  const outlines = findOutlines(placed);
  for (const [part, outline] of outlines) part.mapped = inherited(part.mapped, outline.mapped);
  const divided = new Set([...outlines].flatMap(([part, outline]) => (part.mapped.isUnderground ? [] : outline)));

  const buildings = new Map<Placed, Building>();
  for (const each of placed) {
    if (each.mapped.isUnderground) {
      each.tags.warn("underground", "it is underground, and was left out");
      continue;
    }
    const style = options.style === "auto" ? styleFor(outlines.get(each) ?? each, frame, options.seed) : options.style;
    buildings.set(each, toBuilding(each, describe(each, divided.has(each), style), reading));
  }
  const pairs = [...outlines].filter((pair) => pair.every((each) => buildings.has(each)));
  const built = new Map(pairs.map(([part, outline]) => [buildings.get(part)!, buildings.get(outline)!]));
  return resolveParts([...buildings.values()], built, reading);
}

function withTags(feature: Feature, { footprint, centreLine }: Plan, { options, notes }: Reading): Placed {
  const { id, label } = feature;
  const attributes = id === undefined ? feature.attributes : { id, ...feature.attributes };
  const tags = new Tags(attributes, (code, message) => notes.warn(code, message, label));
  const { nameAttribute } = options;
  const name = nameAttribute === undefined ? usualName(tags) : tags.text(nameAttribute);
  if (nameAttribute !== undefined && name === undefined)
    tags.warn("missing-value", `it has no ${quote(nameAttribute)}`);
  return { feature, footprint, centreLine, attributes, name: name ?? label, tags, mapped: readTags(tags, options) };
}

/** Overture keeps a building's names in one column of JSON, which exports often flatten. */
function usualName(tags: Tags): string | undefined {
  const name = tags.text("name") ?? tags.text("names.primary");
  if (name !== undefined || !tags.has("names") || !isOverture(tags)) return name;
  try {
    const { primary } = JSON.parse(tags.text("names")!) as { primary?: unknown };
    return typeof primary === "string" ? primary : undefined;
  } catch {
    return undefined;
  }
}

function describe(placed: Placed, hasParts: boolean, style?: Description["style"]): Description {
  const { tags, mapped } = placed;
  const size = sizeOf(placed);
  return { tags, mapped, size, kind: kindOf(tags, size, storeysOf(mapped)), hasParts, style };
}

function storeysOf({ levels, top, roofHeight }: Mapped): number | undefined {
  if (levels) return Math.ceil(levels);
  return (
    top && (roofHeight === undefined ? storeysIn(top) : Math.max(1, Math.round((top - roofHeight) / STOREY_HEIGHT)))
  );
}

/** The seed is of the feature's id, or else of a corner as its file gives it, so no other feature bears on it. */
function styleFor(placed: Placed, { origin }: Frame, seed: number | undefined): Style {
  const { tags, kind, size, mapped } = describe(placed, false);
  const storeys = storeysOf(mapped) ?? usualWalls(kind, size).storeys;
  const identity = placed.tags.text("id") ?? String(placed.feature.polygons[0]?.[0]?.[0]);
  return autoStyle({ tags, kind, storeys }, regionOf(origin), seedOf(identity, seed));
}

function toBuilding(placed: Placed, description: Description, { options }: Reading): Building {
  // Spelled out, since V8 is several times slower to make an object from spreads.
  const building: Building = {
    name: placed.name,
    footprint: placed.footprint,
    baseHeight: BUILDING_DEFAULTS.baseHeight,
    wallHeight: BUILDING_DEFAULTS.wallHeight,
    roofOnly: BUILDING_DEFAULTS.roofOnly,
    roof: { ...ROOF_DEFAULTS },
    edges: [],
    dormers: [],
    chimneys: [],
    materials: {},
    policies: {},
    attributes: placed.attributes,
  };
  if (placed.centreLine) building.centreLine = placed.centreLine;
  applyTags(building, description, options);
  return building;
}
