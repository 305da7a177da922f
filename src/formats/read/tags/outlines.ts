import { extentOf, indexExtents } from "../../../geometry/extent.js";
import { best } from "../../../geometry/lists.js";
import { locator, measureOverlap, type Locator } from "../../../geometry/nesting.js";
import { type Ring, signedArea, totalArea } from "../../../geometry/ring.js";
import type { Attributes } from "../../../site/attributes.js";
import { isPart } from "../../../site/kinds.js";

/** Parts share their outline's walls only as exactly as maps are drawn, in metres. */
export const SLACK = 0.1;

interface Outlined {
  footprint: readonly Ring[];
  tags: Attributes;
}

/** The outline of each part that has one: the one that it names, or else the smallest that it stands mostly within. */
export function findOutlines<T extends Outlined>(features: T[]): Map<T, T> {
  const found = new Map<T, T>();
  const parts = features.filter(({ footprint, tags }) => footprint.length > 0 && isPart(tags));
  if (parts.length === 0) return found;
  const outlines = features.filter(
    ({ footprint, tags }) => footprint.length > 0 && (!isPart(tags) || tags.has("building")),
  );
  const byId = new Map(outlines.map((outline) => [outline.tags.text("id"), outline]));
  const search = indexExtents(outlines.map(({ footprint }) => extentOf(footprint)));
  const locators = new Map<T, Locator>();
  const holds = (outline: T, { footprint }: T): boolean => {
    if (!locators.has(outline)) locators.set(outline, planLocator(outline.footprint));
    const { inside, outside } = measureOverlap(best(footprint, signedArea), locators.get(outline)!);
    return inside > outside || outside === 0;
  };
  for (const part of parts) {
    const named = part.tags.has("building_id") ? byId.get(part.tags.text("building_id")) : undefined;
    const around =
      named && mayHold(named, part)
        ? [named]
        : search(extentOf(part.footprint))
            .map((i) => outlines[i])
            .filter((each) => mayHold(each, part) && holds(each, part));
    if (around.length > 0)
      found.set(
        part,
        best(around, ({ footprint }) => -totalArea(footprint)),
      );
  }
  for (const [part, outline] of found) found.set(part, found.get(outline) ?? outline);
  return found;
}

/** What is tagged as both a building and a part may hold plain parts, and may be held by a plain outline. */
function mayHold(outline: Outlined, part: Outlined): boolean {
  return !(isPart(outline.tags) && part.tags.has("building"));
}

export function planLocator(footprint: readonly Ring[]): Locator {
  const locators = footprint.map((ring) => locator(ring, SLACK));
  return (point) => {
    const places = locators.map((locateInRing) => locateInRing(point));
    if (places.includes("on")) return "on";
    return places.filter((place) => place === "inside").length % 2 === 1 ? "inside" : "outside";
  };
}
