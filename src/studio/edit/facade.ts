import { merged } from "../../document/merge.js";
import { isCut } from "../../document/parts.js";
import type { Facade, Opening, PlacedOpening, Trim } from "../../document/style-types.js";
import { facadeOf } from "../../document/style.js";
import type { EdgeAddress, Volume } from "../../document/types.js";
import { best } from "../../geometry/lists.js";
import { isOnEdge, overrideAt } from "./entries.js";
import { patched, withFields, withOverride } from "./settings.js";
import { roundTo } from "./vector.js";

export type OpeningEdit = (volume: Volume, changes: Opening) => Volume;
export type OpeningRule = "windows" | "ground" | "top" | "gable" | "door" | "ornament";

/** Changes the rules that a volume, or one of its edges, states itself. */
export type RulesEdit = (volume: Volume, change: (own: Facade) => Facade) => Volume;

export function hasWalls(volume: Volume): boolean {
  return !volume.roofOnly && !isCut(volume);
}

/** Undefined for settings that are left with nothing to say. */
function unlessEmpty<T extends object>(settings: T): T | undefined {
  return Object.keys(settings).length > 0 ? settings : undefined;
}

/** A volume keeps an empty facade, which is what asks for modelled openings where it has no style. */
export const withRules: RulesEdit = (volume, change) => ({ ...volume, facade: change(volume.facade || {}) });

export function rulesEditAt(address: EdgeAddress): RulesEdit {
  return (volume, change) =>
    withOverride(volume, address, { facade: change(overrideAt(volume, address)?.facade || {}) });
}

/** The rules that hold on one wall. */
export function rulesOn(address: EdgeAddress, volume: Volume, building: Volume): Facade | false | undefined {
  return merged(facadeOf(volume, building), overrideAt(volume, address)?.facade);
}

/** Changes some fields of one rule. On an edge, an empty `door` still asks for a door there, so it stays. */
export function withRule<Key extends OpeningRule | "balconies">(
  own: Facade,
  key: Key,
  changes: Exclude<Facade[Key], false | undefined>,
): Facade {
  const rule = patched<object>(own[key] || {}, changes);
  return patched(own, { [key]: key === "door" || key === "balconies" ? rule : unlessEmpty(rule) });
}

export function withTrim<V extends Volume>(volume: V, changes: Trim): V {
  return withFields(volume, { trim: unlessEmpty(patched(volume.trim ?? {}, changes)) });
}

export function withOpenings<V extends Volume>(volume: V, edit: (openings: PlacedOpening[]) => PlacedOpening[]): V {
  const openings = edit(volume.openings ?? []);
  return withFields(volume, { openings: openings.length > 0 ? openings : undefined });
}

/** Adds a window to the ground storey, in the middle of the longest stretch of the edge that has none by hand. */
export function addOpening<V extends Volume>(volume: V, address: EdgeAddress): V {
  return withOpenings(volume, (openings) => {
    const taken = openings.filter((each) => isOnEdge(each, address) && each.storey === 0).map(({ at }) => at);
    const ends = [0, ...taken.sort((a, b) => a - b), 1];
    const gaps = ends.slice(1).map((end, i) => [ends[i], end]);
    const [from, to] = best(gaps, ([start, end]) => end - start);
    return [...openings, { ...address, at: roundTo((from + to) / 2, 0.01), storey: 0 }];
  });
}
