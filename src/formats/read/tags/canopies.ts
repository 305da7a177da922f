import type { Building } from "../../../document/types.js";
import type { PlanSize } from "../../../site/plan-size.js";
import type { Tags } from "./tags.js";

/** In metres. A roof that spans more than this stands on fewer and stouter posts than a carport's. */
const WIDE_SPAN = 7;

/** Settles a roof without walls, whose tagged heights are set. Says whether that has decided where its eaves are. */
export function fitCanopy(building: Building, tags: Tags, size: PlanSize, hasWallHeight: boolean): boolean {
  const { roof, height, baseHeight } = building;
  const isRoofPart = tags.word("building:part") === "roof";
  const isOpenStorey = tags.word("building") !== "roof" && !isRoofPart && hasWallHeight && building.wallHeight > 0;
  if (baseHeight > 0 && !isOpenStorey) {
    // Its base is its underside.
    if (height === undefined && !hasWallHeight) building.wallHeight = 0;
    else if (height !== undefined && roof.shape === "flat") roof.thickness = height;
    else if (height !== undefined && roof.pitch === undefined) roof.height ??= height;
    if (height === undefined && roof.shape === "flat") building.wallHeight ||= roof.thickness;
    return true;
  }
  if (isRoofPart) return hasWallHeight;
  building.posts = true;
  if (size.depth > WIDE_SPAN || size.span > 5 * WIDE_SPAN) Object.assign(building, { postSpacing: 8, postWidth: 0.3 });
  return hasWallHeight;
}
