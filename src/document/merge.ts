import type { RoofShape } from "./types.js";

/** Shapes that can stand in for each other in one street, and to which a pitch means the same. */
export const KINDRED_SHAPES: RoofShape[][] = [
  ["hipped", "gabled", "half-hipped", "hipped-and-gabled"],
  ["gambrel", "mansard"],
];

type Fields = Record<string, unknown>;

/** Lays one set of settings over another, field by field. A list is replaced whole. The result may share with both. */
export function merged<T>(under: T, over: T | undefined): T {
  if (over === undefined) return under;
  if (!isFields(under) || !isFields(over) || isOtherThing(under, over)) return over;
  const fields: Fields = { ...under };
  for (const key in over) fields[key] = merged(under[key], over[key]);
  return fields as T;
}

function isFields(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** A colour was chosen for one texture, and a size for one kind of opening. Neither carries over to another. */
function isOtherThing(under: Fields, over: Fields): boolean {
  const differs = (key: string): boolean => over[key] !== undefined && over[key] !== under[key];
  const namesUsualKind = under.kind === undefined && (over.kind === "window" || over.kind === "door");
  return differs("texture") || differs("image") || (differs("kind") && !namesUsualKind);
}
