import { groupBy } from "../../geometry/lists.js";
import { lengthOf, type Side } from "../../roof/plan/plan.js";
import type { Contact } from "./contacts.js";
import type { Mass } from "./heights.js";

/** A length of one side, in metres from its start, and the highest of what stands against it there. */
export interface Stretch {
  start: number;
  end: number;
  neighbour: Mass | undefined;
}

/** In metres. A neighbour whose foot is further above the floor than this leaves room for a window under it. */
const MAX_CLEARANCE = 2;
/** In metres. A neighbour that reaches no higher up a wall than this is below it, and not beside it. */
const LEAST_COVER = 0.5;

/** Divides each side that has a neighbour, from end to end, wherever what stands against it changes. */
export function stretchesOf(own: Mass, contacts: Contact[], massAt: (contact: Contact) => Mass): Map<Side, Stretch[]> {
  const bySide = new Map<Side, Stretch[]>();
  for (const [side, along] of groupBy(contacts, (contact) => contact.side)) {
    const stations = [...new Set([0, lengthOf(side), ...along.flatMap(({ start, end }) => [start, end])])];
    stations.sort((a, b) => a - b);
    const waiting = along.sort((a, b) => b.start - a.start);
    const stretches: Stretch[] = [];
    let open: Contact[] = [];
    for (let i = 1; i < stations.length; i++) {
      const [start, end] = [stations[i - 1], stations[i]];
      open = open.filter((contact) => contact.end > start);
      while (waiting.at(-1)?.start === start) open.push(waiting.pop()!);
      const neighbour = highestOf(open.map(massAt), own);
      if (i > 1 && stretches.at(-1)!.neighbour === neighbour) stretches.at(-1)!.end = end;
      else stretches.push({ start, end, neighbour });
    }
    if (stretches.some(({ neighbour }) => neighbour)) bySide.set(side, stretches);
  }
  return bySide;
}

/** The top one of the volumes that cover a wall from its foot up, standing on each other. */
function highestOf(masses: Mass[], own: Mass): Mass | undefined {
  let highest: Mass | undefined;
  for (const mass of masses.sort((a, b) => a.foot - b.foot)) {
    const covered = highest?.top ?? own.floor;
    if (mass.foot > Math.min(covered + MAX_CLEARANCE, own.top - LEAST_COVER)) break;
    if (mass.top > Math.max(covered, own.floor + LEAST_COVER)) highest = mass;
  }
  return highest;
}
