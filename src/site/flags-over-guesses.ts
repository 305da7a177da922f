import { STOREY_HEIGHT } from "../document/defaults.js";
import { volumesOf } from "../document/parts.js";
import type { Building, Roof, RoofShape, Volume } from "../document/types.js";
import { withdrawGuesses } from "./guesses.js";

type Stated = Partial<
  Pick<Roof, "pitch" | "cutOff" | "profile" | "parapet"> &
    Pick<Volume, "wallHeight" | "height" | "storeys"> & { roof: RoofShape; roofHeight: number }
>;

/** Takes back the guesses that would stand in the way of settings which are about to be stated. */
export function makeWayFor(building: Building, stated: Stated): void {
  const isSized = (stated.pitch ?? stated.roofHeight ?? stated.profile) !== undefined;
  for (const volume of volumesOf(building)) {
    if (stated.roof || isSized) withdrawGuesses(volume, ["pitch", "height", "cutOff", "parapet"], building);
    if (stated.roof) withdrawGuesses(volume, ["shape", "edges"], building);
    else if (isSized && volume.roof.shape === "flat") withdrawGuesses(volume, ["shape"], building);
    if (stated.cutOff !== undefined) withdrawGuesses(volume, ["cutOff"], building);
    if (stated.parapet !== undefined) withdrawGuesses(volume, ["parapet"], building);
  }
  // A roof with no size of its own gives way to the building's height.
  if (stated.height !== undefined) withdrawGuesses(building, ["pitch", "height"]);
  if ((stated.wallHeight ?? stated.height ?? stated.storeys) === undefined) return;
  const wereWallsGuessed = building.guessed?.includes("wallHeight");
  withdrawGuesses(building, ["wallHeight", "storeys"]);
  if (wereWallsGuessed && stated.storeys) building.wallHeight = stated.storeys * STOREY_HEIGHT;
}
