import { storeyCount } from "../../../document/defaults.js";
import type { Style } from "../../../document/style-types.js";
import type { Building, Origin } from "../../../document/types.js";
import { Attributes } from "../../../site/attributes.js";
import { autoStyle, seedOf } from "../../../site/auto-style.js";
import { statedStoreys } from "../../../site/guess.js";
import { kindOf } from "../../../site/kinds.js";
import { sizeOf } from "../../../site/plan-size.js";
import { regionOf } from "../../../site/regions.js";

/** The automatic style of a building from a document, where the height of its walls is no guess. */
export function autoStyleOf(building: Building, origin: Origin | undefined, seed: number | undefined): Style {
  const { attributes, footprint, centreLine, wallHeight } = building;
  const tags = new Attributes(attributes);
  const storeys = statedStoreys(building) ?? storeyCount(building, wallHeight);
  const kind = building.roofOnly ? "canopy" : kindOf(tags, sizeOf(building), storeys);
  const identity = String(attributes.id ?? (centreLine?.lines ?? footprint)[0][0]);
  return autoStyle({ tags, kind, storeys }, regionOf(origin), seedOf(identity, seed));
}
