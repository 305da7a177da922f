import { LIMITS } from "../../../document/limits.js";
import type { Building, Part } from "../../../document/types.js";
import { RoofwrightError } from "../../../geometry/error.js";
import { best, groupBy } from "../../../geometry/lists.js";
import { repairPlan } from "../../../geometry/repair.js";
import { totalArea } from "../../../geometry/ring.js";
import { Attributes } from "../../../site/attributes.js";
import { labelOf } from "../label.js";
import type { Reading } from "../types.js";

/** Parts that cover less of their outline than this are additions to it, such as a tower, and it is built too. */
const COVERED = 0.8;

/** Settles between building outlines and the parts that stand in them. `outlines` has the outline of each part. */
export async function resolveParts(
  buildings: Building[],
  outlines: Map<Building, Building>,
  { options, notes }: Reading,
): Promise<Building[]> {
  const partsOf = groupBy(outlines.keys(), (part) => outlines.get(part)!);
  if (options.parts === "replace") return buildings.filter((each) => !partsOf.has(each) || isOwnPart(each));
  for (const outline of options.parts ? [] : partsOf.keys()) {
    const message =
      'built as well as the building parts in it; set the parts option to "replace" to build only those, or to "merge"';
    if (!isOwnPart(outline)) notes.warn("outline-with-parts", message, labelOf(outline));
  }
  if (options.parts !== "merge" || partsOf.size === 0) return buildings;
  const { solidOf } = await import("../../../roof/build.js");
  return buildings.flatMap((building) => {
    const parts = partsOf.get(building);
    if (!parts) return outlines.has(building) ? [] : building;
    let volumes = [building, ...parts];
    try {
      if (!isOwnPart(building) && isCovered(building, parts)) volumes = parts;
      const whole = asOneBuilding(building, volumes);
      solidOf(whole);
      return whole;
    } catch (error) {
      if (!(error instanceof RoofwrightError)) throw error;
      notes.warn("parts-not-merged", `its parts stay separate buildings: ${error.message}`, labelOf(building));
      return volumes;
    }
  });
}

function isOwnPart({ attributes }: Building): boolean {
  return new Attributes(attributes).has("building:part");
}

function isCovered({ footprint }: Building, parts: Building[]): boolean {
  const plans = parts.map((part) => part.footprint);
  const areaUnder = (some: typeof plans): number => totalArea(repairPlan(some, "nonzero").rings);
  const bare = areaUnder([footprint, ...plans]) - areaUnder(plans);
  return bare <= (1 - COVERED) * totalArea(footprint);
}

/** The main volume is the largest of those that stand lowest. */
function asOneBuilding({ name, attributes }: Building, volumes: Building[]): Building {
  const corners = volumes.reduce((sum, { footprint }) => sum + footprint.flat().length, 0);
  if (volumes.length > LIMITS.parts || corners > LIMITS.corners)
    throw new RoofwrightError("too-large", `a building may have ${LIMITS.parts} parts and ${LIMITS.corners} corners`);
  const { baseHeight: lowest } = best(volumes, ({ baseHeight }) => -baseHeight);
  const main = best(volumes, ({ footprint, baseHeight }) => (baseHeight === lowest ? totalArea(footprint) : 0));
  const parts = volumes.filter((volume) => volume !== main).map(asPart);
  return { ...main, name, attributes, ...(parts.length > 0 && { parts }) };
}

function asPart(building: Building): Part {
  const part: Part & Partial<Building> = { ...building, cut: false };
  delete part.attributes;
  return part;
}
