import type { BuildingInput } from "../../src/index.js";
import { rectangle } from "../plans/buildings.js";

const flat = { shape: "flat" } as const;

/** A block with a lower garage flush against it, a passage cut through it, and an unnamed part buried in it. */
export const HALL: BuildingInput = {
  name: "Hall",
  footprint: [rectangle(10, 8)],
  wallHeight: 6,
  roof: flat,
  materials: { wall: { texture: "brick" } },
  parts: [
    { name: "Garage", footprint: [rectangle(6, 5, 10, 0)], wallHeight: 3, roof: flat },
    { name: "Passage", footprint: [rectangle(2, 8, 2, 0)], wallHeight: 3, roof: flat, cut: true },
    { footprint: [rectangle(2, 2, 7, 5)], wallHeight: 2, roof: flat },
  ],
};

export const HALL_VOLUME = 10 * 8 * 6 + 6 * 5 * 3 - 2 * 8 * 3;
