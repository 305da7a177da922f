import Flatbush from "flatbush";
import { volumesOf } from "../../document/parts.js";
import type { Building } from "../../document/types.js";
import { extentOf, grown } from "../../geometry/extent.js";
import { sortFew } from "../../geometry/lists.js";
import { MAX_GAP } from "./contacts.js";

/** More buildings than this within one's extent are a heap of copies, or a town inside its wall. Comparing all would be quadratic. */
export const MAX_NEARBY = 500;

/** Flatbush has no other way to end a search early. */
const ENOUGH = new Error("enough were found");

/** Four numbers for each building: the extent within which it can touch another's. */
export function reachesOf(buildings: readonly Building[]): Float64Array {
  const reaches = new Float64Array(4 * buildings.length);
  buildings.forEach((building, i) => {
    const paths = volumesOf(building).flatMap(({ centreLine, footprint }) => centreLine?.lines ?? footprint);
    reaches.set(grown(extentOf(paths), MAX_GAP / 2), 4 * i);
  });
  return reaches;
}

/** Gives the numbers of the other buildings that one may touch. It stops at one more than MAX_NEARBY. */
export function indexReaches(reaches: Float64Array): (building: number) => number[] {
  if (reaches.length === 0) return () => [];
  const tree = new Flatbush(reaches.length / 4);
  for (let at = 0; at < reaches.length; at += 4)
    tree.add(reaches[at], reaches[at + 1], reaches[at + 2], reaches[at + 3]);
  tree.finish();
  return (building) => {
    const at = 4 * building;
    const found: number[] = [];
    try {
      tree.search(reaches[at], reaches[at + 1], reaches[at + 2], reaches[at + 3], (other) => {
        if (other !== building && found.push(other) > MAX_NEARBY) throw ENOUGH;
        return false;
      });
    } catch (error) {
      if (error !== ENOUGH) throw error;
    }
    // From west to east, so that no tie is decided by the order of a file.
    return sortFew(found, (a, b) => reaches[4 * a] - reaches[4 * b] || reaches[4 * a + 1] - reaches[4 * b + 1]);
  };
}
