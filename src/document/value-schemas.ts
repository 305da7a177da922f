import * as v from "valibot";
import { LIMITS } from "./limits.js";
import type { Materials, Profile } from "./types.js";
import { COVERINGS, MATERIAL_ROLES, ROOF_SHAPES, TEXTURES } from "./vocabulary.js";

export type Schema<T> = v.GenericSchema<unknown, T>;

export function between(min: number, max: number): v.GenericSchema<number> {
  return v.pipe(v.number(), v.minValue(min), v.maxValue(max));
}

export function whole(min: number, max: number): v.GenericSchema<number> {
  return v.pipe(v.number(), v.integer(), v.minValue(min), v.maxValue(max));
}

export function list<T>(item: Schema<T>, min: number, max: number): Schema<T[]> {
  return v.pipe(v.array(item), v.minLength(min), v.maxLength(max));
}

function neverFalls(points: Profile): boolean {
  return points.every(([, height], i) => i === 0 || height >= points[i - 1][1]);
}

export const signedLength = between(-LIMITS.length, LIMITS.length);
export const length = between(0, LIMITS.length);
export const size = between(0.01, LIMITS.length);
export const pitch = between(LIMITS.minPitch, LIMITS.maxPitch);
export const assetName = v.pipe(v.string(), v.minLength(1), v.maxLength(255));
export const address = { ring: v.optional(whole(0, LIMITS.corners), 0), edge: whole(0, LIMITS.corners) };

export const profile = v.pipe(
  list(v.strictTuple([signedLength, length]), 1, LIMITS.profilePoints),
  v.check((points) => neverFalls(points), "its heights must never fall"),
);

/** The fields of a roof, before any is made optional or given a default. */
export const roofFields = {
  shape: v.picklist(ROOF_SHAPES),
  pitch,
  height: size,
  orientation: v.picklist(["along", "across"]),
  direction: between(-360, 360),
  overhang: length,
  vergeOverhang: length,
  thickness: size,
  cutOff: size,
  parapet: length,
  toothWidth: between(0.5, LIMITS.length),
  profile,
  caps: v.boolean(),
  covering: v.picklist(COVERINGS),
};

const material = v.strictObject({
  texture: v.optional(v.picklist(TEXTURES)),
  colour: v.optional(v.pipe(v.string(), v.regex(/^#[0-9a-fA-F]{6}$/, 'expected a colour such as "#b5533c"'))),
  image: v.optional(assetName),
  normalMap: v.optional(assetName),
  roughnessMap: v.optional(assetName),
  size: v.optional(size),
});

export const materials: Schema<Materials> = v.strictObject(v.entriesFromList(MATERIAL_ROLES, v.optional(material)));
