import type { Building } from "../../document/types.js";
import { Attributes } from "../attributes.js";
import { guessOpenRoof } from "../guess.js";
import { isPart, kindOf } from "../kinds.js";
import { sizeOf } from "../plan-size.js";
import type { RoofChoice } from "./ridges.js";

/** Whether nothing says how a building's roof lies. Parts are mapped in order to say so, even by their defaults. */
export function isRoofOpen({ roof, edges, parts, leftToStyle, attributes }: Building): boolean {
  if (roof.direction !== undefined || roof.orientation === "across" || roof.profile || parts?.length) return false;
  if (leftToStyle && !leftToStyle.includes("orientation")) return false;
  if (edges.some(({ kind, pitch, profile, wallHeight }) => (kind ?? pitch ?? profile ?? wallHeight) !== undefined))
    return false;
  const tags = new Attributes(attributes);
  return tags.word("roof:orientation") !== "along" && !isPart(tags);
}

/** A copy of a building whose roof faces the chosen way. */
export function withRidge(building: Building, { direction, isAcross }: RoofChoice): Building {
  const copy = { ...building, roof: { ...building.roof } };
  if (isAcross && building.guessed?.includes("height")) copy.roof.height = riseAcross(building);
  if (direction === undefined) return copy;
  copy.roof.direction = direction;
  // The direction wins, but whoever takes it away in order to edit should find the same ridge.
  if (isAcross) copy.roof.orientation = "across";
  copy.leftToStyle &&= copy.leftToStyle.filter((field) => field !== "direction" && field !== "orientation");
  return copy;
}

/** A height that was guessed for a ridge along the plan would leave one across it nearly flat. */
function riseAcross(building: Building): number | undefined {
  const turned: Building = { ...building, roof: { ...building.roof, orientation: "across" } };
  const [tags, size] = [new Attributes(building.attributes), sizeOf(building)];
  guessOpenRoof(turned, { tags, size, kind: kindOf(tags, size, building.storeys) }, { shape: false, size: true });
  return turned.roof.height;
}
