import type { Building } from "../../../document/types.js";
import { Survey } from "../../../site/terrain/survey.js";
import { SURROUNDINGS, type Terrain } from "../../../site/terrain/terrain.js";
import { labelOf } from "../label.js";
import type { Notes } from "../notes.js";
import { sharedLevels } from "./shared-levels.js";

const GAP = "the terrain has no data under some or all of it, so its level is taken from the nearest cells that have";
const OFF = `it is off the terrain, or over ${SURROUNDINGS} m from any cell with data`;

/** Surveys some buildings, and makes the function that stands each of them, in the same order, on the terrain. */
export function stander(
  terrain: Terrain,
  buildings: Iterable<Building>,
  notes: Notes,
): (building: Building) => Building {
  const survey = new Survey(terrain, buildings, sharedLevels(buildings));
  const off = survey.coversAny
    ? `${OFF}, so it takes the level of the nearest building`
    : `${OFF}, as all are, so its level is unchanged; check the coordinate systems`;
  let index = 0;
  return (building) => {
    const coverage = survey.coverageOf(index);
    if (coverage === "partial") notes.warn("terrain-gap", GAP, labelOf(building));
    if (coverage === "none") notes.warn("off-terrain", off, labelOf(building));
    return survey.stand(building, index++);
  };
}
