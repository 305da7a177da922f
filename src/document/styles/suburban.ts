import type { Style } from "../style-types.js";

/** A North American house: lapped boards, white trim, sash windows between shutters, and a shingled roof. */
export const suburban: Style = {
  name: "suburban",
  storeys: 2,
  storeyHeight: 2.9,
  roof: { shape: "gabled", pitch: 34, overhang: 0.45, vergeOverhang: 0.35, thickness: 0.2, cutOff: 6 },
  dormers: false,
  chimneys: { count: 1, width: 0.9, depth: 0.6, height: 0.9 },
  facade: {
    bay: 3,
    windows: { width: 1, height: 1.4, sill: 0.95, reveal: 0.07, panes: [3, 2], lintel: "surround", shutters: true },
    gable: { shape: "square", width: 0.7, height: 0.9, panes: [2, 2], shutters: false },
    door: { kind: "door", width: 1.05, height: 2.05, sill: 0.35, lintel: "hood", panes: [2, 3] },
  },
  trim: { plinth: 0.35, corners: "boards", cornice: 0.08, bargeboards: true, gutters: true, ridgeTiles: true },
  materials: {
    roof: { texture: "shingle", colour: "#75736f" },
    wall: { texture: "boarding", colour: "#9db2c0" },
    dressing: { texture: "none", colour: "#f2f0ea" },
    plinth: { texture: "brick" },
    door: { colour: "#7e2a26" },
    shutter: { texture: "boarding", colour: "#35404d" },
    metalwork: { colour: "#e6e4de" },
  },
  vary: {
    storeys: [{ storeys: 1 }, { storeys: 2 }, { storeys: 2 }],
    height: [2.9, 3.02, 3.15, 3.3].map((storeyHeight) => ({ storeyHeight })),
    roof: [
      { roof: { shape: "gabled", pitch: 32 }, dormers: false },
      { roof: { shape: "hipped", pitch: 28 }, dormers: false },
      { roof: { shape: "gabled", pitch: 44 }, dormers: { spacing: 5, width: 1.4, height: 1.25, setback: 0.7 } },
      { roof: { shape: "saltbox", pitch: 36 }, dormers: false },
      {
        roof: { shape: "gambrel", pitch: 45 },
        dormers: { shape: "shed", spacing: 5, width: 1.6, height: 1.2, setback: 0.3 },
      },
    ],
    windows: [
      { facade: { bay: 3, windows: { width: 1, panes: [3, 2], shutters: true } } },
      { facade: { bay: 2.6, windows: { width: 0.9, panes: [1, 2], shutters: true } } },
      { facade: { bay: 3.2, windows: { width: 1.6, panes: [4, 2], shutters: false } } },
      { facade: { bay: 2.6, windows: { width: 1, panes: [3, 4], shutters: false } } },
    ],
    gable: [
      { facade: { gable: { shape: "round", width: 0.65 } } },
      { facade: { gable: { shape: "square", width: 0.7 } } },
      { facade: { gable: { shape: "arched", width: 0.7 } } },
    ],
    door: [
      { facade: { door: { lintel: "hood" } }, materials: { door: { colour: "#7e2a26" } } },
      { facade: { door: { lintel: "hood" } }, materials: { door: { colour: "#24384f" } } },
      { facade: { door: { lintel: "surround" } }, materials: { door: { colour: "#c39a3c" } } },
    ],
    walls: ["#9db2c0", "#efe9da", "#e8d9a4", "#a9b79c", "#bdb8ae", "#71879a"].map((colour) => ({
      materials: { wall: { colour } },
    })),
    covering: ["#75736f", "#857262", "#5d6166"].map((colour) => ({ materials: { roof: { colour } } })),
  },
};
