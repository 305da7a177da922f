import * as v from "valibot";
import { LIMITS } from "./limits.js";
import type { Facade, PlacedOpening, Style, StyleName, Trim } from "./style-types.js";
import {
  address,
  assetName,
  between,
  length,
  list,
  materials,
  pitch,
  roofFields,
  type Schema,
  size,
  whole,
} from "./value-schemas.js";
import { DORMER_SHAPES, FRAMINGS, LINTELS, OPENING_KINDS, OPENING_SHAPES, STYLE_NAMES } from "./vocabulary.js";

/** Chooses by the input's type, since a plain union would not name the field at fault inside the object. */
function objectOr<T, Other>(object: Schema<T>, other: Schema<Other>): Schema<T | Other> {
  const either = v.union([other, object]);
  // The JSON schema is made by asking with no input.
  return v.lazy((input) => (input === undefined ? either : typeof input === "object" ? object : other));
}

const orFalse = <T>(object: Schema<T>): Schema<T | false> => objectOr(object, v.literal(false));

const openingFields = v.partial(
  v.strictObject({
    kind: v.picklist(OPENING_KINDS),
    shape: v.picklist(OPENING_SHAPES),
    width: between(0.2, 100),
    height: between(0.2, 100),
    sill: length,
    reveal: between(0.05, 1),
    panes: v.strictTuple([whole(1, 16), whole(1, 16)]),
    lintel: v.picklist(LINTELS),
    ledge: v.boolean(),
    shutters: v.boolean(),
    balcony: between(0, 4),
    module: assetName,
  }),
);
const opening = orFalse(openingFields);

export const placedOpening: Schema<PlacedOpening> = v.strictObject({
  ...address,
  at: v.optional(between(0, 1), 0.5),
  storey: v.optional(whole(0, LIMITS.storeys), 0),
  ...openingFields.entries,
});

const balconies = v.partial(
  v.strictObject({
    storeys: list(whole(-LIMITS.storeys, LIMITS.storeys), 0, LIMITS.storeys),
    depth: between(0.1, 4),
    extent: v.picklist(["each", "middle", "wall"]),
    railing: v.picklist(["bars", "boards", "glass"]),
  }),
);

const facadeRules: Schema<Facade> = v.partial(
  v.strictObject({
    bay: between(0.8, 100),
    margin: length,
    windows: opening,
    ground: opening,
    top: opening,
    gable: opening,
    dormer: opening,
    door: opening,
    doorSpacing: between(2, LIMITS.length),
    balconies: orFalse(balconies),
    ornament: opening,
  }),
);
export const facade = orFalse(facadeRules);

export const trim: Schema<Trim> = v.partial(
  v.strictObject({
    plinth: between(0, 10),
    stringCourses: v.boolean(),
    cornice: between(0, 2),
    dentils: v.boolean(),
    corners: v.picklist(["none", "quoins", "boards"]),
    pilasters: v.boolean(),
    framing: v.picklist(FRAMINGS),
    pentRoof: between(0, 3),
    bargeboards: v.boolean(),
    rafterTails: v.boolean(),
    gutters: v.boolean(),
    ridgeTiles: v.boolean(),
    chimneyPots: v.boolean(),
  }),
);

const dormerRule = {
  shape: v.picklist(DORMER_SHAPES),
  spacing: between(1, LIMITS.length),
  setback: length,
  width: size,
  height: size,
  pitch,
};
const chimneyRule = { count: whole(0, LIMITS.placements), width: size, depth: size, height: size };

const settings = v.partial(
  v.strictObject({
    storeys: whole(1, 100),
    storeyHeight: between(2, 20),
    roof: v.partial(v.strictObject(roofFields)),
    dormers: orFalse(v.partial(v.strictObject(dormerRule))),
    chimneys: orFalse(v.partial(v.strictObject(chimneyRule))),
    facade: facadeRules,
    trim,
    materials,
  }),
);

const alternatives = v.pipe(
  v.record(v.string(), list(settings, 1, LIMITS.alternatives)),
  v.check((lists) => Object.keys(lists).length <= LIMITS.alternatives, `more than ${LIMITS.alternatives} lists`),
);

const styleData: Schema<Style> = v.strictObject({
  name: v.optional(v.string()),
  base: v.optional(v.picklist(STYLE_NAMES)),
  ...settings.entries,
  vary: v.optional(alternatives),
});

export const styleSchema: Schema<Style | StyleName> = objectOr(styleData, v.picklist(STYLE_NAMES));
