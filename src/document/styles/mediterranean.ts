import type { Style } from "../style-types.js";

/** A house of Provence or Italy: warm plaster, louvred shutters, iron balconies and low pantiles. */
export const mediterranean: Style = {
  name: "mediterranean",
  storeys: 2,
  storeyHeight: 3.2,
  roof: { shape: "hipped", pitch: 21, overhang: 0.6, thickness: 0.12, cutOff: 4.5 },
  dormers: false,
  chimneys: { count: 1, width: 0.6, depth: 0.6, height: 0.9 },
  facade: {
    bay: 2.9,
    windows: { width: 1, height: 1.6, sill: 0.9, reveal: 0.2, panes: [2, 3], lintel: "surround", shutters: true },
    gable: { shape: "round", width: 0.5, panes: [2, 2] },
    door: {
      kind: "door",
      shape: "arched",
      width: 1.3,
      height: 2.65,
      sill: 0.16,
      reveal: 0.25,
      lintel: "surround",
      panes: [2, 3],
    },
    balconies: { storeys: [1], depth: 0.75, extent: "middle" },
  },
  trim: {
    plinth: 0.6,
    cornice: 0.12,
    rafterTails: true,
    gutters: true,
    ridgeTiles: true,
    chimneyPots: true,
    stringCourses: true,
  },
  materials: {
    roof: { texture: "pantile" },
    wall: { texture: "plaster", colour: "#eecb92" },
    dressing: { texture: "concrete", colour: "#f3ecdc" },
    trim: { texture: "wood", colour: "#8a6646" },
    plinth: { texture: "rubble", colour: "#d4c6ab" },
    shutter: { texture: "boarding", colour: "#4f7a66" },
    door: { texture: "wood", colour: "#77502f" },
    chimney: { texture: "plaster", colour: "#e7d7b8" },
    metalwork: { colour: "#4a3b33" },
  },
  vary: {
    storeys: [{ storeys: 1 }, { storeys: 2 }, { storeys: 2 }, { storeys: 3 }, { storeys: 3 }],
    height: [3.2, 3.32, 3.45, 3.6].map((storeyHeight) => ({ storeyHeight })),
    roof: [
      { roof: { shape: "hipped", pitch: 21, overhang: 0.6 } },
      { roof: { shape: "gabled", pitch: 22, overhang: 0.4 } },
      { roof: { shape: "hipped", pitch: 18, overhang: 0.9 } },
    ],
    windows: [
      { facade: { bay: 2.9, windows: { lintel: "surround" }, ground: { shape: "square", shutters: true } } },
      { facade: { bay: 2.5, windows: { lintel: "none" }, ground: { shape: "square", shutters: true } } },
      { facade: { bay: 3.1, windows: { lintel: "hood" }, ground: { shape: "arched", shutters: false } } },
    ],
    balconies: [
      { facade: { balconies: { storeys: [1], depth: 0.75, extent: "middle" } } },
      { facade: { balconies: { storeys: [1], depth: 0.4, extent: "each" } } },
      { facade: { balconies: false } },
    ],
    trim: [
      { trim: { corners: "none", stringCourses: true } },
      { trim: { corners: "quoins", stringCourses: false } },
      { trim: { corners: "none", stringCourses: false } },
    ],
    walls: [
      ...["#eecb92", "#e5a988", "#f6efe0", "#e9b66f", "#d98f6e"].map((colour) => ({
        materials: { wall: { texture: "plaster" as const, colour } },
      })),
      { materials: { wall: { texture: "rubble", colour: "#e6d3b0" } } },
    ],
    shutters: ["#4f7a66", "#7d9db3", "#74543c", "#9aa88c"].map((colour) => ({ materials: { shutter: { colour } } })),
  },
};
