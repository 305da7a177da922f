import type { Building } from "../../../document/types.js";
import { DisjointSets } from "../../../geometry/disjoint-sets.js";
import { extentOf, grown, indexExtents } from "../../../geometry/extent.js";
import { groupBy } from "../../../geometry/lists.js";
import { measureOverlap } from "../../../geometry/nesting.js";
import type { Ring } from "../../../geometry/ring.js";
import { isPart } from "../../../site/kinds.js";
import { findOutlines, planLocator, SLACK } from "../tags/outlines.js";
import { Tags } from "../tags/tags.js";

/** A building of the document, by its place in the list. */
interface Member {
  index: number;
  footprint: readonly Ring[];
  tags: Tags;
}

/** Whether a building of the document is, on the map, a part of another. */
export function isBuildingPart({ attributes, footprint }: Building): boolean {
  const tags = new Tags(attributes);
  return footprint.length > 0 && isPart(tags) && !tags.has("building");
}

/**
 * Finds the buildings of a document that are one building on the map: an outline and its parts, and parts without an
 * outline that touch or name the same one. The buildings are gone through twice, and only those near parts are kept.
 */
export function sharedLevels(buildings: Iterable<Building>): DisjointSets {
  const { members: parts, count } = membersAmong(buildings, isBuildingPart);
  const sets = new DisjointSets(count);
  if (parts.length === 0) return sets;
  const search = indexExtents(parts.map(({ footprint }) => extentOf(footprint)));
  const partsNear = (footprint: readonly Ring[]): Member[] =>
    search(grown(extentOf(footprint), SLACK)).map((i) => parts[i]);
  const { members } = membersAmong(buildings, (each) => !isBuildingPart(each) && partsNear(each.footprint).length > 0);
  const outlines = findOutlines(parts.concat(members));
  for (const [part, outline] of outlines) sets.join(outline.index, part.index);

  const loose = parts.filter((part) => !outlines.has(part));
  for (const [id, alike] of groupBy(loose, ({ tags }) => tags.text("building_id"))) {
    for (const part of alike) {
      const others = id === undefined ? partsNear(part.footprint).filter((other) => !outlines.has(other)) : [alike[0]];
      for (const other of others) {
        if (sets.find(part.index) !== sets.find(other.index) && (id !== undefined || touches(part, other)))
          sets.join(part.index, other.index);
      }
    }
  }
  return sets;
}

function membersAmong(
  buildings: Iterable<Building>,
  isWanted: (building: Building) => boolean,
): { members: Member[]; count: number } {
  const members: Member[] = [];
  let count = 0;
  for (const building of buildings) {
    if (isWanted(building))
      members.push({ index: count, footprint: building.footprint, tags: new Tags(building.attributes) });
    count++;
  }
  return { members, count };
}

function touches(part: Member, other: Member): boolean {
  const locate = planLocator(part.footprint);
  return other.footprint.some((ring) => {
    const { inside, on } = measureOverlap(ring, locate);
    return inside + on > 0;
  });
}
