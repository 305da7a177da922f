import * as v from "valibot";
import { BUILDING_DEFAULTS, CHIMNEY_DEFAULTS, DORMER_DEFAULTS, ROOF_DEFAULTS, SKYLIGHT_DEFAULTS } from "./defaults.js";
import { LIMITS } from "./limits.js";
import type { Building, Profile, RoofDocument } from "./types.js";
import { DOCUMENT_VERSION, DORMER_SHAPES, ROLES, ROOF_SHAPES, TEXTURES } from "./vocabulary.js";

type Schema<T> = v.GenericSchema<unknown, T>;

function between(min: number, max: number): v.GenericSchema<number> {
  return v.pipe(v.number(), v.minValue(min), v.maxValue(max));
}

function whole(min: number, max: number): v.GenericSchema<number> {
  return v.pipe(v.number(), v.integer(), v.minValue(min), v.maxValue(max));
}

function list<T>(item: Schema<T>, min: number, max: number): Schema<T[]> {
  return v.pipe(v.array(item), v.minLength(min), v.maxLength(max));
}

function neverFalls(points: Profile): boolean {
  return points.every(([, height], i) => i === 0 || height >= points[i - 1][1]);
}

const coordinate = between(-LIMITS.coordinate, LIMITS.coordinate);
const signedLength = between(-LIMITS.length, LIMITS.length);
const length = between(0, LIMITS.length);
const size = between(0.01, LIMITS.length);
const pitch = between(LIMITS.minPitch, LIMITS.maxPitch);
const point = v.strictTuple([coordinate, coordinate]);

const profile = v.pipe(
  list(v.strictTuple([signedLength, length]), 1, LIMITS.profilePoints),
  v.check((points) => neverFalls(points), "its heights must never fall"),
);

const roof = v.strictObject({
  shape: v.optional(v.picklist(ROOF_SHAPES), ROOF_DEFAULTS.shape),
  pitch: v.optional(pitch),
  height: v.optional(size),
  orientation: v.optional(v.picklist(["along", "across"]), ROOF_DEFAULTS.orientation),
  direction: v.optional(between(-360, 360)),
  overhang: v.optional(length, ROOF_DEFAULTS.overhang),
  vergeOverhang: v.optional(length),
  thickness: v.optional(size, ROOF_DEFAULTS.thickness),
  cutOff: v.optional(size),
  parapet: v.optional(length, ROOF_DEFAULTS.parapet),
  toothWidth: v.optional(between(0.5, LIMITS.length), ROOF_DEFAULTS.toothWidth),
  profile: v.optional(profile),
  caps: v.optional(v.boolean(), ROOF_DEFAULTS.caps),
});

const address = { ring: v.optional(whole(0, LIMITS.corners), 0), edge: whole(0, LIMITS.corners) };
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

const material = v.strictObject({
  texture: v.optional(v.picklist(TEXTURES)),
  colour: v.optional(v.pipe(v.string(), v.regex(/^#[0-9a-fA-F]{6}$/, 'expected a colour such as "#b5533c"'))),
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
  materials: v.optional(v.strictObject(v.entriesFromList(ROLES, v.optional(material))), {}),
  policies: v.optional(policies, {}),
};

const part = v.strictObject({ name: v.optional(v.string()), ...volume, cut: v.optional(v.boolean(), false) });

export const buildingSchema: Schema<Building> = v.strictObject({
  name: v.optional(v.string(), BUILDING_DEFAULTS.name),
  ...volume,
  parts: v.optional(list(part, 0, LIMITS.parts)),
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
});
