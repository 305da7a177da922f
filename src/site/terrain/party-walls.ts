import { groundLevelOf } from "../../document/ground.js";
import { LIMITS } from "../../document/limits.js";
import { volumesOf } from "../../document/parts.js";
import type { Building, EdgeOverride, Part, Volume } from "../../document/types.js";
import { best } from "../../geometry/lists.js";
import { massOf } from "../neighbours/heights.js";
import { EAVE_CLEARANCE } from "../neighbours/party-walls.js";
import { surroundingsOf } from "../neighbours/surroundings.js";

/**
 * Corrects the heights of party walls that were set while the buildings stood at other levels.
 *
 * @param after The same buildings in the same order, at their new levels.
 */
export function relevelled(before: readonly Building[], after: Building[]): Building[] {
  const hasPartyWall = (building: Building): boolean =>
    volumesOf(building).some(({ edges }) => edges.some(({ partyWall }) => partyWall !== undefined));
  if (!after.some(hasPartyWall)) return after;
  const touchedAt = surroundingsOf(after);
  const riseOf = (i: number): number => groundLevelOf(after[i]) - groundLevelOf(before[i]);
  return after.map((building, i) => {
    if (!hasPartyWall(building)) return building;
    const volumes = volumesOf(building);
    for (const { walls, contacts } of touchedAt(i)) {
      const volume = volumes[walls.volume];
      const own = massOf(building, volume);
      const corrected = (entry: EdgeOverride): EdgeOverride => {
        const along = contacts.filter(
          ({ side: { source } }) => source.ring === entry.ring && source.edge === entry.edge,
        );
        if (!entry.partyWall || along.length === 0) return entry;
        const contact = best(along, ({ start, end }) => end - start);
        const shift = riseOf(contact.building) - riseOf(i);
        if (entry.partyWall !== true) return { ...entry, partyWall: asHeight(entry.partyWall + shift) };
        const neighbour = after[contact.building];
        const { top } = massOf(neighbour, volumesOf(neighbour)[contact.volume]);
        return shift >= 0 || top > own.eaves - EAVE_CLEARANCE
          ? entry
          : { ...entry, partyWall: asHeight(top - own.floor) };
      };
      volumes[walls.volume] = { ...volume, edges: volume.edges.map(corrected) } satisfies Volume;
    }
    return { ...(volumes[0] as Building), ...(building.parts && { parts: volumes.slice(1) as Part[] }) };
  });
}

function asHeight(metres: number): number {
  return Math.min(LIMITS.length, Math.max(0, Number(metres.toFixed(2))));
}
