import type { Attribute } from "../document/types.js";

/** A feature's attributes, looked up however a key is spelt: `roof:shape`, `ROOF_SHAPE` or `roofShape`. */
export class Attributes {
  private readonly values = new Map<string, string>();

  constructor(attributes: Record<string, Attribute>) {
    for (const key in attributes) {
      const value = String(attributes[key] ?? "").trim();
      if (value !== "") this.values.set(plainKey(key), value);
    }
  }

  text(key: string): string | undefined {
    return this.values.get(plainKey(key));
  }

  /** In lower case, with "_" between its parts. Of a list, the first counts. */
  word(key: string): string | undefined {
    return this.text(key)?.split(";", 1)[0].trim().toLowerCase().replace(/[- ]/g, "_");
  }

  /** Whether a key is there, and is not denied. */
  has(key: string): boolean {
    return this.text(key) !== undefined && !this.denies(key);
  }

  denies(key: string): boolean {
    return /^(no|none|false|0)$/i.test(this.text(key) ?? "");
  }
}

/** A Shapefile keeps ten letters of a key. These are the ones that can still be told apart. */
const CUT_KEYS = new Map(
  [
    ...["levels", "colour", "part", "id"].map((key) => `building:${key}`),
    ...["height", "levels", "direction", "orientation", "colour", "material"].map((key) => `roof:${key}`),
    ...["facade:colour", "facade:material", "is:underground"],
  ].map((key) => [key.slice(0, 10), key]),
);

const REMEMBERED_KEYS = 1000;
const plainKeys = new Map<string, string>();

// The same few keys come up for every feature of a town.
function plainKey(key: string): string {
  let plain = plainKeys.get(key);
  if (plain === undefined) {
    plain = key
      .trim()
      .toLowerCase()
      .replace(/[-_. ]/g, ":")
      .replace("color", "colour");
    plain = (CUT_KEYS.get(plain) ?? plain).replaceAll(":", "");
    if (plainKeys.size < REMEMBERED_KEYS) plainKeys.set(key, plain);
  }
  return plain;
}
