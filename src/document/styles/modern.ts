import type { Style } from "../style-types.js";
import type { TextureName } from "../types.js";

/** A modernist villa: white walls under a thin flat roof, ribbon glazing over a ground storey of glass and wood. */
export const modern: Style = {
  name: "modern",
  storeys: 2,
  storeyHeight: 3.2,
  roof: { shape: "flat", overhang: 0.7, thickness: 0.28 },
  dormers: false,
  chimneys: false,
  facade: {
    bay: 2.8,
    margin: 0.5,
    windows: { kind: "ribbon", height: 1.35, sill: 0.95, reveal: 0.2, panes: [2, 1] },
    ground: { kind: "curtain", height: 2.45, reveal: 0.25, panes: [2, 1] },
    gable: false,
    door: { kind: "door", width: 1.25, height: 2.35, sill: 0.15, reveal: 0.4, lintel: "hood", panes: [1, 7] },
    balconies: { storeys: [1], depth: 1.3, extent: "middle", railing: "bars" },
  },
  trim: { plinth: 3.1 },
  materials: {
    roof: { texture: "concrete", colour: "#8e8f8e" },
    wall: { texture: "plaster", colour: "#f7f6f2" },
    trim: { colour: "#3a3d41" },
    frame: { colour: "#2a2d30" },
    dressing: { texture: "none", colour: "#3a3d41" },
    plinth: { texture: "battens", colour: "#c39666" },
    door: { texture: "wood", colour: "#5d4634" },
    metalwork: { colour: "#2a2d30" },
    glass: { colour: "#5d7482" },
  },
  vary: {
    storeys: [{ storeys: 1 }, { storeys: 2 }, { storeys: 2 }, { storeys: 3 }],
    height: [3.2, 3.32, 3.45, 3.6].map((storeyHeight) => ({ storeyHeight })),
    roof: [
      { roof: { shape: "flat", parapet: 0, overhang: 0.7 } },
      { roof: { shape: "flat", parapet: 0.5 } },
      { roof: { shape: "skillion", pitch: 7, overhang: 0.8 } },
      { roof: { shape: "butterfly", pitch: 9, overhang: 0.7 } },
    ],
    windows: [
      { facade: { bay: 2.8, windows: { kind: "ribbon", panes: [2, 1] } } },
      {
        facade: {
          bay: 3.1,
          windows: { kind: "window", width: 1.9, height: 2, sill: 0.45, reveal: 0.22, panes: [2, 1], ledge: false },
        },
      },
      { facade: { bay: 2.6, windows: { kind: "curtain", height: 2.45, panes: [2, 1] } } },
    ],
    balconies: [
      { facade: { balconies: false } },
      { facade: { balconies: { storeys: [1, 2], extent: "middle", railing: "bars" } } },
      { facade: { balconies: { storeys: [-1], extent: "middle", railing: "glass" } } },
    ],
    walls: [
      ["plaster", "#f7f6f2", "battens", "#c39666"],
      ["concrete", "#d9d7d1", "rubble", "#b9b4ab"],
      ["battens", "#c39c72", "concrete", "#9a9994"],
      ["plaster", "#f7f6f2", "boarding", "#55585c"],
    ].map(([upper, colour, lower, lowerColour]) => ({
      materials: {
        wall: { texture: upper as TextureName, colour },
        plinth: { texture: lower as TextureName, colour: lowerColour },
      },
    })),
  },
};
