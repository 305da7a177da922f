import type { Attribute } from "../../../document/types.js";
import { Attributes } from "../../../site/attributes.js";
import { quote } from "../error.js";

/** A feature's attributes, with their values parsed. */
export class Tags extends Attributes {
  constructor(
    attributes: Record<string, Attribute>,
    readonly warn: (code: string, message: string) => void = () => {},
  ) {
    super(attributes);
  }

  /** The first of the keys that is there, parsed. A value that is not understood gives a warning and undefined. */
  read<T>(keys: readonly string[], parse: (value: string) => T | undefined): T | undefined {
    for (const key of keys) {
      const text = this.text(key);
      if (text === undefined) continue;
      const value = text.length <= LONGEST_VALUE ? parse(text.toLowerCase()) : undefined;
      if (value !== undefined) return value;
      this.warn("unknown-value", `${key}=${quote(text)} is not understood, so the default was used`);
    }
    return undefined;
  }
}

/** OpenStreetMap's own limit. */
const LONGEST_VALUE = 255;
