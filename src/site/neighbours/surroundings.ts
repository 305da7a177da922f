import type { Building } from "../../document/types.js";
import { addContacts, type Contact, type Walls, wallsOf } from "./contacts.js";
import { indexReaches, MAX_NEARBY, reachesOf } from "./nearby.js";

/** The walls of a volume that has neighbours, and where they stand. */
export interface Touched {
  walls: Walls;
  contacts: Contact[];
}

/** Results are kept for this many buildings. Those of a whole city would take more memory than the buildings do. */
const KEPT = 2000;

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
