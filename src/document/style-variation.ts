import { seededRandom } from "../geometry/random.js";
import { merged } from "./merge.js";
import { volumesOf } from "./parts.js";
import { writtenOut } from "./style.js";
import { restyled } from "./style-fields.js";
import type { Style, StyleName } from "./style-types.js";
import type { Building } from "./types.js";

/**
 * A building whose style has taken one alternative from each list in its `vary`. The choices are written into the
 * style, so the building needs no seed to be built again.
 */
export function variedInStyle(building: Building, seed: number, amount: number): Building {
  // A part that stands on another would be left in the air by a change of storeys.
  const isStacked = building.parts?.some(({ baseHeight }) => baseHeight > building.baseHeight) ?? false;
  return restyled(building, (copy) => {
    for (const volume of volumesOf(copy))
      volume.style &&= structuredClone(varied(volume.style, seed, amount, isStacked));
  });
}

export function varied(given: StyleName | Style, seed: number, amount: number, keepsHeights: boolean): Style {
  const random = seededRandom(seed);
  let style: Style = typeof given === "string" ? { base: given } : given;
  for (const alternatives of Object.values(writtenOut(given).vary ?? {})) {
    // At the usual amount of a half, every list is drawn from.
    const isDrawn = random() < 2 * amount;
    const choice = alternatives[Math.floor(random() * alternatives.length)];
    if (isDrawn)
      style = merged<Style>(style, keepsHeights ? { ...choice, storeys: undefined, storeyHeight: undefined } : choice);
  }
  return style;
}
