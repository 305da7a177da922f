// A building has a value in every field, so `leftToStyle` remembers which of them it did not state itself.
import { BUILDING_DEFAULTS, ROOF_DEFAULTS, STOREY_HEIGHT } from "./defaults.js";
import { LIMITS } from "./limits.js";
import { KINDRED_SHAPES } from "./merge.js";
import { isCut, volumesOf } from "./parts.js";
import { styleOf } from "./style.js";
import type { Style } from "./style-types.js";
import type { Building, BuildingInput, PartInput, Roof, StyledField, Volume } from "./types.js";
import { STYLED_FIELDS, STYLED_ROOF_FIELDS } from "./vocabulary.js";

type Values = Partial<Record<StyledField, unknown>>;

const DEFAULTS: Values = { ...ROOF_DEFAULTS, wallHeight: BUILDING_DEFAULTS.wallHeight, dormers: [], chimneys: [] };
/** In metres. On lower walls a style's eaves could reach the floor, and are left off. */
const LOWEST_EAVES = 1.5;
const IN_ROOF = new Set<StyledField>(STYLED_ROOF_FIELDS);

/** Fills in, from its style, what the input of a checked building left out. */
export function fillFromStyle(building: Building, input: BuildingInput): void {
  const inputs: PartInput[] = [input, ...(input.parts ?? [])];
  volumesOf(building).forEach((volume, i) => {
    if (!(volume.style ?? building.style ?? volume.leftToStyle)) return;
    const unstated = STYLED_FIELDS.filter((field) => valueOf(inputs[i], field) === undefined);
    leaveToStyle(volume, building, [...stillLeft(volume, building), ...unstated]);
  });
}

/**
 * A copy of a building in another style, or in none. The style decides each field that was left to the old one or, if
 * there was none, that has its default value.
 */
export function applyStyle(building: Building, style: Volume["style"]): Building {
  return restyled(building, (copy) => {
    if (style === undefined) delete copy.style;
    else copy.style = style;
  });
}

/**
 * A copy of a building, changed by `edit`, with its style applied anew. `edit` may take fields off each volume's
 * `leftToStyle` to state them.
 */
export function restyled(building: Building, edit: (copy: Building) => void): Building {
  const copy = structuredClone(building);
  for (const volume of volumesOf(copy)) {
    const isDefault = (field: StyledField): boolean => isSame(valueOf(volume, field), DEFAULTS[field]);
    volume.leftToStyle = styleOf(volume, copy) ? stillLeft(volume, copy) : STYLED_FIELDS.filter(isDefault);
  }
  edit(copy);
  for (const volume of volumesOf(copy)) leaveToStyle(volume, copy, volume.leftToStyle ?? []);
  return copy;
}

/** A building as it is saved: without the fields that its style will fill in again. */
export function statedFieldsOf(building: Building): BuildingInput {
  const stated = <V extends Volume>(volume: V): V => {
    if (!volume.leftToStyle && !volume.guessed) return volume;
    const copy = { ...volume, roof: { ...volume.roof } };
    for (const field of stillLeft(volume, building)) setValue(copy, field, undefined);
    delete copy.leftToStyle;
    delete copy.guessed;
    return copy;
  };
  return building.parts ? { ...stated(building), parts: building.parts.map(stated) } : stated(building);
}

/** Gives some fields of a volume the values of its style, or their defaults. */
export function leaveToStyle(volume: Volume, building: Volume, fields: readonly StyledField[]): void {
  const style = isCut(volume) ? undefined : styleOf(volume, building);
  const left = STYLED_FIELDS.filter((field) => fields.includes(field));
  const values = valuesOf(style ?? {}, volume, left);
  for (const field of left) {
    const value = values[field] ?? DEFAULTS[field];
    setValue(volume, field, typeof value === "object" ? JSON.parse(JSON.stringify(value)) : value);
  }
  if (style) volume.leftToStyle = left;
  else delete volume.leftToStyle;
}

/** The fields that were left to the style and have not been changed since. */
function stillLeft(volume: Volume, building: Volume): StyledField[] {
  const style = styleOf(volume, building);
  let left = (style && volume.leftToStyle) ?? [];
  // Stating one field, such as the shape, changes what the style gives to others.
  for (let count = Infinity; left.length < count;) {
    count = left.length;
    const values = valuesOf(style ?? {}, volume, left);
    left = left.filter((field) => isSame(valueOf(volume, field), values[field] ?? DEFAULTS[field]));
  }
  return left;
}

/** What a style gives to a volume that states all but the fields in `left`. */
function valuesOf(style: Style, volume: Volume, left: readonly StyledField[]): Values {
  const stated = (field: StyledField): unknown => (left.includes(field) ? undefined : valueOf(volume, field));
  const roof = roofValues(style.roof ?? {}, stated);
  const walls = (volume.height ? volume.height / 2 : stated("wallHeight")) as number | undefined;
  if (walls !== undefined)
    return walls < LOWEST_EAVES ? { ...roof, overhang: undefined, vergeOverhang: undefined } : roof;
  const storeys = (stated("storeys") as number | undefined) ?? style.storeys;
  if (storeys === undefined) return roof;
  const wallHeight = Number((storeys * (style.storeyHeight ?? STOREY_HEIGHT)).toFixed(6));
  return { ...roof, storeys, wallHeight: Math.min(wallHeight, LIMITS.length) };
}

function roofValues(given: Partial<Roof>, stated: (field: StyledField) => unknown): Values {
  // A drawn profile is the whole roof, its eaves included.
  if (stated("profile")) return { caps: given.caps, covering: given.covering };
  const roof = { ...given };
  const isSized = (stated("pitch") ?? stated("height")) !== undefined;
  const hasDormers = ((stated("dormers") ?? []) as unknown[]).length > 0;
  // A stated pitch or dormer needs a shape that slopes.
  if ((isSized || hasDormers) && roof.shape === "flat") roof.shape = ROOF_DEFAULTS.shape;
  const [own, shape] = [given.shape ?? ROOF_DEFAULTS.shape, stated("shape") ?? roof.shape ?? ROOF_DEFAULTS.shape];
  const isAlike =
    shape === own || KINDRED_SHAPES.some((kin) => kin.includes(own) && kin.some((each) => each === shape));
  if (isSized || !isAlike) roof.pitch = roof.height = roof.profile = roof.cutOff = undefined;
  if (shape !== "flat") roof.parapet = undefined;
  if (stated("overhang") !== undefined) roof.vergeOverhang = undefined;
  if (stated("orientation") !== undefined) roof.direction = undefined;
  // A flat roof has either eaves or a parapet.
  if (shape === "flat" && (stated("parapet") ?? roof.parapet)) roof.overhang = roof.vergeOverhang = undefined;
  if (shape === "flat" && stated("overhang")) roof.parapet = undefined;
  return roof;
}

export function valueOf(volume: PartInput, field: StyledField): unknown {
  return ((IN_ROOF.has(field) ? volume.roof : volume) as Values | undefined)?.[field];
}

function setValue(volume: Volume, field: StyledField, value: unknown): void {
  const owner = (IN_ROOF.has(field) ? volume.roof : volume) as Values;
  if (value === undefined) delete owner[field];
  else owner[field] = value;
}

function isSame(a: unknown, b: unknown): boolean {
  return a === b || (typeof a === "object" && JSON.stringify(a) === JSON.stringify(b));
}
