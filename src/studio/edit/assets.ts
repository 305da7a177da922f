import { checkTotals, withoutUnusedAssets } from "../../document/assets.js";
import type { Assets, RoofDocument } from "../../document/types.js";

/** A name leaves room for a number under the format's limit. */
const LONGEST_NAME = 240;

export interface WithAssets {
  document: RoofDocument;
  /** The new names of those that did not keep their own. */
  renamed: Map<string, string>;
}

/**
 * A document with more assets, and without those that it no longer uses. One that it has already is shared, and one
 * whose name is taken gets another. Throws if they are too many or too large.
 */
export function withAssets(model: RoofDocument, added: Assets = {}): WithAssets {
  const renamed = new Map<string, string>();
  if (Object.keys(added).length === 0) return { document: model, renamed };
  const kept = new Map(Object.entries(withoutUnusedAssets(model).assets ?? {}));
  const namesByUri = new Map([...kept].map(([name, uri]) => [uri, name]));
  for (const [wanted, uri] of Object.entries(added)) {
    const name = namesByUri.get(uri) ?? freeName(wanted, (other) => kept.has(other));
    kept.set(name, uri);
    namesByUri.set(uri, name);
    if (name !== wanted) renamed.set(wanted, name);
  }
  const assets = Object.fromEntries(kept);
  checkTotals(assets);
  return { document: { ...model, assets }, renamed };
}

/** "brick-2.png" for "brick.png", if that is taken. */
export function freeName(wanted: string, isTaken: (name: string) => boolean): string {
  const short = wanted.slice(-LONGEST_NAME);
  let name = short;
  for (let count = 2; isTaken(name); count++) name = short.replace(/(\.\w+)?$/, `-${count}$1`);
  return name;
}
