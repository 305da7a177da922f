import type { Volume } from "../../document/types.js";
import type { RoofParameters } from "../shapes/parameters.js";
import { WELD_DISTANCE } from "../tolerances.js";
import { inMetres } from "../wording.js";
import { type Elevation, isSized, meets } from "./fit-height.js";

/** Says which of the heights that a volume states were not met, and what was built instead. */
export function warnOfHeights(elevation: Elevation, volume: Volume, warn: RoofParameters["warn"]): void {
  const { roofs, wallHeight, raisedEaves, roofChange } = elevation;
  const { height, roof } = volume;
  const say = (message: string): void => warn("setting-ignored", message);
  if (height === undefined && wallHeight > volume.wallHeight + WELD_DISTANCE) {
    say(`the walls are raised to ${inMetres(wallHeight)} to carry the roof`);
  }
  if (raisedEaves !== undefined) say(`the lowest eaves are raised to ${inMetres(raisedEaves)} to carry the roof`);
  if (!meets(elevation.height, height)) {
    say(`the walls and roof cannot be fitted to a height of ${height} m, and are ${inMetres(elevation.height)} high`);
  }
  if (roofChange && isSized(volume)) {
    return say(`the roof is ${roofChange} to fit the building's height of ${height} m`);
  }
  // With both, the height sizes the whole shape, and the cutOff is meant to end it lower.
  const missed = roofs.find(
    ({ top }) => !meets(top, roof.height) && !(roof.cutOff !== undefined && meets(top, roof.cutOff)),
  );
  if (missed) say(`the roof cannot be made ${roof.height} m high, and rises ${inMetres(missed.top)} above the walls`);
}
