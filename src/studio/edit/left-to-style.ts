import { isCut } from "../../document/parts.js";
import { leaveToStyle, valueOf } from "../../document/style-fields.js";
import type { StyledField, Volume } from "../../document/types.js";
import { STYLED_FIELDS } from "../../document/vocabulary.js";

/** Takes some fields from the style, even if they keep the value that it gave them. */
export function stating<V extends Volume>(volume: V, fields: readonly string[]): V {
  const left = volume.leftToStyle?.filter((field) => !fields.includes(field));
  return left ? { ...volume, leftToStyle: left } : volume;
}

/**
 * An edited volume as it will be when it is opened again: what the edit changed is stated, and the style decides the
 * rest anew, which takes in whatever the edit cleared. So a new count of storeys raises walls that were the style's.
 */
export function settled(before: Volume, after: Volume, building: Volume): Volume {
  if (after === before || !(after.style ?? building.style)) return after;
  const copy = { ...after, roof: { ...after.roof } };
  // A cut has no style, and keeps the shape that it had.
  if (isCut(copy)) delete copy.leftToStyle;
  else leaveToStyle(copy, building, STYLED_FIELDS.filter(isLeft));
  return copy;

  function isLeft(field: StyledField): boolean {
    const [old, value] = [valueOf(before, field), valueOf(after, field)];
    if (value === undefined) return true;
    return !!after.leftToStyle?.includes(field) && (value === old || JSON.stringify(value) === JSON.stringify(old));
  }
}
