import { STOREY_HEIGHT } from "../../../document/defaults.js";
import { LIMITS } from "../../../document/limits.js";
import type { Building } from "../../../document/types.js";
import { LOWEST, type Mapped } from "./simple-3d.js";
import type { Tags } from "./tags.js";

/** A part of a level that is less than this, such as a raised basement, is not a storey of its own. */
const LEAST_LEVEL = 0.8;

/** Sets a building's base, storeys and heights, and says whether the tags give the height of its walls. */
export function applyHeights(
  building: Building,
  mapped: Mapped,
  tags: Tags,
  usualLevel: number = STOREY_HEIGHT,
): boolean {
  const { top, levels, skippedLevels = 0, roofLevels = 0 } = mapped;
  const { roof } = building;
  const levelHeight = heightOfLevel(mapped) ?? usualLevel;
  const roofHeight = mapped.roofHeight ?? (roof.pitch === undefined ? roofLevels * levelHeight : 0);
  if (roofHeight >= LOWEST && roof.shape !== "flat") roof.height = roofHeight;
  building.baseHeight = mapped.bottom ?? skippedLevels * levelHeight;

  if (levels !== undefined && levels > skippedLevels)
    building.storeys = Math.max(1, Math.floor(levels - skippedLevels + 1 - LEAST_LEVEL + 1e-9));
  if (top !== undefined) {
    const isAboveBase = top - building.baseHeight >= LOWEST;
    if (!isAboveBase)
      tags.warn("conflicting-values", "its height is not above its base, and was measured from the base instead");
    building.height = isAboveBase ? Math.min(top - building.baseHeight, LIMITS.length) : top;
    // With no level between its base and its roof, it is all roof.
    const isAllRoof =
      levels === skippedLevels && !building.roofOnly && mapped.shape !== undefined && roof.shape !== "flat";
    if (isAllRoof && roof.pitch === undefined && mapped.roofHeight === undefined) roof.height = building.height;
    return true;
  }
  if (levels === undefined) return false;
  const walls = levels * levelHeight - building.baseHeight + (roof.shape === "flat" ? roofHeight : 0);
  const hasRoof = roof.shape !== "flat" && (mapped.shape ?? roof.height ?? roof.pitch) !== undefined;
  if (walls >= LOWEST || (walls > -LOWEST && (building.roofOnly ? building.baseHeight > 0 : hasRoof))) {
    building.wallHeight = Math.min(Math.max(walls, 0), LIMITS.length);
    return true;
  }
  // A canopy has no levels, and is none the lower for it.
  if (building.roofOnly) return false;
  tags.warn("conflicting-values", "its levels do not reach above its base, and were counted from the base instead");
  building.wallHeight = Math.max(levels, 1) * levelHeight;
  return true;
}

/** Where both the height and the levels are known, they say how high a level is. */
export function heightOfLevel({ top, roofHeight, levels, roofLevels = 0, levelHeight }: Mapped): number | undefined {
  if (top === undefined || !levels || levels < 1) return levelHeight;
  const found = roofHeight === undefined ? top / (levels + roofLevels) : (top - roofHeight) / levels;
  return found > 0 && found <= 10 ? found : levelHeight;
}
