import type { Style } from "../style-types.js";

/** An English town house: red brick with stone dressings, tall sashes, a pedimented door and a slate roof. */
export const georgian: Style = {
  name: "georgian",
  storeys: 2,
  storeyHeight: 3.5,
  roof: { shape: "hipped", pitch: 38, overhang: 0.35, thickness: 0.12, cutOff: 5, parapet: 0.7, caps: true },
  dormers: { shape: "hipped", spacing: 4, width: 1.2, height: 1.15, setback: 0.7 },
  chimneys: { count: 2, width: 0.7, depth: 1.3, height: 1.3 },
  facade: {
    bay: 2.1,
    margin: 0.45,
    windows: { width: 1.05, height: 1.9, sill: 0.85, reveal: 0.12, panes: [3, 4], lintel: "keystone" },
    top: { height: 1.6 },
    gable: { shape: "round", width: 0.8, panes: [2, 2] },
    door: { kind: "door", width: 1.1, height: 2.4, sill: 0.3, reveal: 0.2, lintel: "pediment", panes: [2, 3] },
  },
  trim: {
    plinth: 0.5,
    stringCourses: true,
    cornice: 0.3,
    dentils: true,
    corners: "quoins",
    gutters: true,

    chimneyPots: true,
  },
  materials: {
    roof: { texture: "slate" },
    wall: { texture: "brick" },
    dressing: { texture: "concrete", colour: "#f1e9d8" },
    plinth: { texture: "stone", colour: "#d5cbb6" },
    door: { colour: "#1f3442" },
    metalwork: { colour: "#26282b" },
  },
  vary: {
    storeys: [{ storeys: 2 }, { storeys: 3 }, { storeys: 3 }, { storeys: 4 }],
    height: [3.5, 3.62, 3.75, 3.9].map((storeyHeight) => ({ storeyHeight })),
    roof: [
      { roof: { shape: "hipped", pitch: 38 }, dormers: { shape: "hipped" } },
      { roof: { shape: "hipped", pitch: 27 }, dormers: false },
      { roof: { shape: "gabled", pitch: 42 }, dormers: { shape: "gabled" } },
      { roof: { shape: "mansard", pitch: 38 }, dormers: { shape: "shed", setback: 0.25 } },
    ],
    windows: [
      { facade: { bay: 2.1, windows: { lintel: "keystone" }, ground: { shape: "square" } } },
      { facade: { bay: 2.4, windows: { lintel: "surround" }, ground: { shape: "square" } } },
      { facade: { bay: 2.3, windows: { lintel: "plain" }, ground: { shape: "arched" } } },
      { facade: { bay: 2.5, windows: { lintel: "hood" }, ground: { shape: "square" } } },
    ],
    balconies: [
      { facade: { balconies: false } },
      { facade: { balconies: false } },
      { facade: { balconies: { storeys: [1], depth: 0.45, extent: "each" } } },
    ],
    door: [
      { facade: { door: { shape: "square", lintel: "pediment", height: 2.4 } } },
      { facade: { door: { shape: "arched", lintel: "surround", height: 2.65 } } },
      { facade: { door: { shape: "square", lintel: "hood", height: 2.5 } } },
    ],
    trim: [
      { trim: { corners: "quoins", dentils: true } },
      { trim: { corners: "none", dentils: true } },
      { trim: { corners: "quoins", dentils: false } },
    ],
    walls: [
      { materials: { wall: { texture: "brick", colour: "#c9947f" } } },
      { materials: { wall: { texture: "brick", colour: "#a98878" } } },
      { materials: { wall: { texture: "brick", colour: "#f0dcc0" } } },
      { materials: { wall: { texture: "stone", colour: "#eadcbd" } } },
    ],
    paint: ["#1f3442", "#6b1f22", "#1e3d30", "#1b1b1d"].map((colour) => ({ materials: { door: { colour } } })),
  },
};
