import * as v from "valibot";
import { BUILDING_DEFAULTS, CHIMNEY_DEFAULTS, DORMER_DEFAULTS, ROOF_DEFAULTS, SKYLIGHT_DEFAULTS } from "./defaults.js";
import { LIMITS } from "./limits.js";
import { facade, placedOpening, styleSchema, trim } from "./style-schema.js";
import type { Building, RoofDocument } from "./types.js";
import {
  address,
  assetName,
  between,
  length,
  list,
  materials,
  pitch,
  profile,
  roofFields,
  type Schema,
  signedLength,
  size,
  whole,
} from "./value-schemas.js";
import { DOCUMENT_VERSION, DORMER_SHAPES, GUESSED_FIELDS, STYLED_FIELDS } from "./vocabulary.js";

const coordinate = between(-LIMITS.coordinate, LIMITS.coordinate);
const point = v.strictTuple([coordinate, coordinate]);

const roof = v.strictObject({
  ...v.partial(v.strictObject(roofFields)).entries,
  shape: v.optional(roofFields.shape, ROOF_DEFAULTS.shape),
  orientation: v.optional(roofFields.orientation, ROOF_DEFAULTS.orientation),
  overhang: v.optional(roofFields.overhang, ROOF_DEFAULTS.overhang),
  thickness: v.optional(roofFields.thickness, ROOF_DEFAULTS.thickness),
  parapet: v.optional(roofFields.parapet, ROOF_DEFAULTS.parapet),
  toothWidth: v.optional(roofFields.toothWidth, ROOF_DEFAULTS.toothWidth),
  caps: v.optional(roofFields.caps, ROOF_DEFAULTS.caps),
});

const row = { ...address, count: v.optional(whole(1, LIMITS.placements)), spacing: v.optional(size) };

const edgeOverride = v.strictObject({
  ...address,
  kind: v.optional(v.picklist(["gable", "hip", "join"])),
  width: v.optional(size),
  at: v.optional(between(0, 1)),
  wallHeight: v.optional(length),
  pitch: v.optional(pitch),
  overhang: v.optional(length),
  profile: v.optional(profile),
  wallProfile: v.optional(profile),
  facade: v.optional(facade),
  partyWall: v.optional(v.union([v.boolean(), length])),
});

const dormer = v.strictObject({
  ...row,
  shape: v.optional(v.picklist(DORMER_SHAPES), DORMER_DEFAULTS.shape),
  at: v.optional(between(0, 1), DORMER_DEFAULTS.at),
  setback: v.optional(length, DORMER_DEFAULTS.setback),
  width: v.optional(size, DORMER_DEFAULTS.width),
  height: v.optional(size, DORMER_DEFAULTS.height),
  pitch: v.optional(pitch),
  breaksEave: v.optional(v.boolean()),
});

const skylight = v.strictObject({
  ...row,
  at: v.optional(between(0, 1), SKYLIGHT_DEFAULTS.at),
  setback: v.optional(length, SKYLIGHT_DEFAULTS.setback),
  width: v.optional(size, SKYLIGHT_DEFAULTS.width),
  length: v.optional(size, SKYLIGHT_DEFAULTS.length),
});

const chimney = v.strictObject({
  ...row,
  at: v.optional(between(0, 1), CHIMNEY_DEFAULTS.at),
  setback: v.optional(length, CHIMNEY_DEFAULTS.setback),
  width: v.optional(size, CHIMNEY_DEFAULTS.width),
  depth: v.optional(size, CHIMNEY_DEFAULTS.depth),
  height: v.optional(size, CHIMNEY_DEFAULTS.height),
});

const policies = v.strictObject({
  pce: v.optional(v.picklist(["merge", "separate"])),
  dominance: v.optional(v.picklist(["maxVolume", "minVolume"])),
  bias: v.optional(v.picklist(["interior", "exterior"])),
});

const volume = {
  footprint: v.optional(list(list(point, 3, LIMITS.corners), 0, LIMITS.corners), () => []),
  centreLine: v.optional(
    v.strictObject({ lines: list(list(point, 2, LIMITS.corners), 1, LIMITS.corners), width: size }),
  ),
  baseHeight: v.optional(signedLength, BUILDING_DEFAULTS.baseHeight),
  wallHeight: v.optional(length, BUILDING_DEFAULTS.wallHeight),
  height: v.optional(size),
  storeys: v.optional(whole(1, LIMITS.storeys)),
  wallProfile: v.optional(profile),
  roofOnly: v.optional(v.boolean(), BUILDING_DEFAULTS.roofOnly),
  posts: v.optional(v.boolean()),
  postSpacing: v.optional(between(0.5, LIMITS.length)),
  postWidth: v.optional(size),
  roof: v.optional(roof, {}),
  edges: v.optional(list(edgeOverride, 0, LIMITS.corners), () => []),
  dormers: v.optional(list(dormer, 0, LIMITS.placements), () => []),
  chimneys: v.optional(list(chimney, 0, LIMITS.placements), () => []),
  skylights: v.optional(list(skylight, 0, LIMITS.placements)),
  materials: v.optional(materials, {}),
  policies: v.optional(policies, {}),
  style: v.optional(styleSchema),
  facade: v.optional(facade),
  trim: v.optional(trim),
  openings: v.optional(list(placedOpening, 0, LIMITS.placedOpenings)),
  leftToStyle: v.optional(list(v.picklist(STYLED_FIELDS), 0, STYLED_FIELDS.length)),
  guessed: v.optional(list(v.picklist(GUESSED_FIELDS), 0, GUESSED_FIELDS.length)),
};

const part = v.strictObject({ name: v.optional(v.string()), ...volume, cut: v.optional(v.boolean(), false) });

const groundLine = list(v.strictTuple([coordinate, coordinate, signedLength]), 2, LIMITS.groundPoints);

const ground = v.strictObject({
  level: signedLength,
  depth: v.optional(length),
  lines: v.optional(
    v.pipe(
      list(groundLine, 0, LIMITS.groundPoints),
      v.check(
        (lines) => lines.reduce((sum, { length }) => sum + length, 0) <= LIMITS.groundPoints,
        `they have more points than the limit of ${LIMITS.groundPoints}`,
      ),
    ),
  ),
});

export const buildingSchema: Schema<Building> = v.strictObject({
  name: v.optional(v.string(), BUILDING_DEFAULTS.name),
  ...volume,
  parts: v.optional(list(part, 0, LIMITS.parts)),
  ground: v.optional(ground),
  attributes: v.optional(
    v.record(v.string(), v.union([v.string(), between(-Number.MAX_VALUE, Number.MAX_VALUE), v.boolean(), v.null()])),
    {},
  ),
});

const origin = v.strictObject({
  longitude: v.optional(between(-180, 180)),
  latitude: v.optional(between(-90, 90)),
  projected: v.optional(v.strictObject({ x: coordinate, y: coordinate, crs: v.optional(v.string()) })),
});

export const documentSchema: Schema<RoofDocument & { $schema?: string }> = v.strictObject({
  $schema: v.optional(v.string()),
  version: v.literal(DOCUMENT_VERSION),
  name: v.optional(v.string()),
  origin: v.optional(origin),
  buildings: list(buildingSchema, 0, LIMITS.buildings),
  assets: v.optional(v.record(assetName, v.string())),
});
