import { volumesOf } from "../../document/parts.js";
import type { Building } from "../../document/types.js";
import { isBuildingPart } from "../../formats/read/terrain/shared-levels.js";
import { groundAt, Survey } from "../../site/terrain/survey.js";
import type { Terrain } from "../../site/terrain/terrain.js";

/** Makes the function that stands on a terrain those buildings whose plans are new since an earlier state. */
export function settler(terrain: Terrain): (buildings: Building[], before: readonly Building[]) => Building[] {
  return (buildings, before) => {
    const known = new Set(before.flatMap(plansOf));
    const isNew = (building: Building): boolean => !plansOf(building).every((plan) => known.has(plan));
    const changed = buildings.filter(isNew);
    if (changed.length === 0) return buildings;
    const survey = new Survey(terrain, changed);
    let next = 0;
    return buildings.map((building) => {
      if (building !== changed[next]) return building;
      const index = next++;
      // A map's part shares its level with others, which have not moved.
      if (!building.ground || !isBuildingPart(building)) return survey.stand(building, index);
      return { ...building, ground: groundAt(building, building.ground.level, terrain) };
    });
  };
}

/** An edit that leaves a plan alone keeps the very same object. */
function plansOf(building: Building): object[] {
  return volumesOf(building).map(({ centreLine, footprint }) => centreLine ?? footprint);
}
