import type { Building } from "../../document/types.js";
import { numbersBelow } from "../../geometry/lists.js";
import { addContacts, type Contact, type Walls, wallsOf } from "./contacts.js";
import { indexReaches, MAX_NEARBY, reachesOf } from "./nearby.js";

/** The walls of a volume that has neighbours, and where they stand. */
export interface Touched {
  walls: Walls;
  contacts: Contact[];
}

/** Results are kept for this many buildings. Those of a whole city would take more memory than the buildings do. */
const KEPT = 2000;
/** In metres from south to north: a few blocks. */
const BAND = 250;

/** Gives the volumes of a building, by its number, that others stand against. */
export function surroundingsOf(buildings: readonly Building[]): (building: number) => Touched[] {
  const nearby = indexReaches(reachesOf(buildings));
  const wallsAt = remembering((i) => wallsOf(buildings[i]));
  return remembering((i) => {
    const others = nearby(i);
    if (others.length === 0 || others.length > MAX_NEARBY) return [];
    return wallsAt(i).flatMap((walls) => {
      const contacts: Contact[] = [];
      for (const j of others) for (const other of wallsAt(j)) addContacts(walls, other, j, contacts);
      return contacts.length > 0 ? { walls, contacts } : [];
    });
  });
}

/** The numbers of buildings in an order that keeps neighbours together, so that they are still remembered. */
export function inBands(buildings: readonly Building[]): number[] {
  const corners = buildings.map(({ footprint }) => footprint[0]?.[0] ?? [0, 0]);
  const bands = corners.map(([, y]) => Math.floor(y / BAND));
  return numbersBelow(buildings.length).sort((a, b) => bands[a] - bands[b] || corners[a][0] - corners[b][0]);
}

function remembering<T>(work: (key: number) => T): (key: number) => T {
  const known = new Map<number, T>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined) {
      if (known.size >= KEPT) known.clear();
      known.set(key, (value = work(key)));
    }
    return value;
  };
}
