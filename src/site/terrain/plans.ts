import { isCut, volumesOf } from "../../document/parts.js";
import type { Building } from "../../document/types.js";
import { RoofwrightError } from "../../geometry/error.js";
import { cornersOf, type Extent, extentOf, grown } from "../../geometry/extent.js";
import type { Ring } from "../../geometry/ring.js";
import { footprintOf } from "../../roof/plan/centre-line.js";
import { cornersOf as cornersOfSides, planOf } from "../../roof/plan/plan.js";

/** The plans of a building's volumes, but for its cuts, with the inside on the left of every edge. */
export function plansOf(building: Building): Ring[][] {
  return volumesOf(building).flatMap((volume) => {
    try {
      return isCut(volume) ? [] : [planOf(footprintOf(volume), [], [0, 0]).map(cornersOfSides)];
    } catch (error) {
      // A faulty plan is refused when it is built, but needs a level all the same while it is being edited.
      if (error instanceof RoofwrightError) return [[...(volume.centreLine?.lines ?? volume.footprint)]];
      throw error;
    }
  });
}

export function extentOfBuilding(building: Building): Extent {
  const extents = volumesOf(building).map(({ centreLine, footprint }) =>
    centreLine ? grown(extentOf(centreLine.lines), centreLine.width) : extentOf(footprint),
  );
  return extentOf(extents.map(cornersOf));
}
