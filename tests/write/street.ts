import { type BuildingInput, type DocumentInput, varyBuilding } from "../../src/index.js";
import { rectangle } from "../plans/buildings.js";

// prettier-ignore
const ELL: [number, number][] = [[40, 0], [54, 0], [54, 7], [47, 7], [47, 14], [40, 14]];

/** Four styles on a rectangle, an L and a courtyard. The twins have all their windows in common. */
export const STREET = {
  buildings: [
    {
      name: "Georgian",
      footprint: [rectangle(10, 8)],
      style: "georgian",
      materials: { wall: { texture: "brick", colour: "#b06040" } },
    },
    {
      name: "Twin",
      footprint: [rectangle(10, 8, 20, 0)],
      style: "georgian",
      materials: { wall: { texture: "brick", colour: "#4060b0" } },
    },
    { name: "Ell", footprint: [ELL], style: "half-timbered" },
    { name: "Court", footprint: [rectangle(24, 24, 60, 0), rectangle(8, 8, 68, 8)], style: "mediterranean" },
    { name: "Cabin", footprint: [rectangle(8, 6, 90, 0)], style: "nordic" },
  ],
} satisfies DocumentInput;

/** Enough for the tests that need only Node, which should be quick. */
export const TWINS = { buildings: STREET.buildings.slice(0, 2) };

export function variedHouses(style: BuildingInput["style"], count: number): DocumentInput {
  const buildings = Array.from({ length: count }, (_, seed) =>
    varyBuilding({ name: `House ${seed}`, footprint: [rectangle(10, 8, 15 * seed, 0)], style }, { seed }),
  );
  return { buildings };
}
