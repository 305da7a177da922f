import type { Building, Volume } from "../../document/types.js";
import type { Model } from "../../mesh/types.js";

/** What a folder shows the settings of. The model, of that volume alone, tells what came of those that are left open. */
export interface Subject {
  building: Building;
  /** The building itself, or one of its parts. */
  volume: Volume;
  model: Model | undefined;
}
