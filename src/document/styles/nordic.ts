import type { Style } from "../style-types.js";

/** A Scandinavian timber house: red upright boards, white corners and casings, and a seamed metal roof. */
export const nordic: Style = {
  name: "nordic",
  storeys: 2,
  storeyHeight: 2.8,
  roof: { shape: "gabled", pitch: 40, overhang: 0.5, vergeOverhang: 0.45, thickness: 0.18, cutOff: 6.5 },
  dormers: false,
  chimneys: { count: 1, width: 0.8, depth: 0.6, height: 0.9 },
  facade: {
    bay: 2.8,
    windows: { width: 1.1, height: 1.3, sill: 1.1, reveal: 0.06, panes: [2, 3], lintel: "surround" },
    top: { height: 1.2, sill: 0.85 },
    gable: { shape: "square", width: 0.8, height: 0.9, panes: [2, 2] },
    door: { kind: "door", width: 1.2, height: 2, sill: 0.4, reveal: 0.08, lintel: "hood", panes: [2, 2] },
  },
  trim: { plinth: 0.5, corners: "boards", stringCourses: true, bargeboards: true, rafterTails: true, gutters: true },
  materials: {
    roof: { texture: "metal", colour: "#4c5054" },
    wall: { texture: "battens", colour: "#a3402f" },
    dressing: { texture: "none", colour: "#f2f0ea" },
    timber: { texture: "none", colour: "#f2f0ea" },
    plinth: { texture: "rubble", colour: "#a9a7a2" },
    door: { colour: "#3f5f6b" },
    metalwork: { colour: "#d8d8d4" },
    chimney: { texture: "plaster", colour: "#e9e6df" },
  },
  vary: {
    storeys: [{ storeys: 1 }, { storeys: 2 }, { storeys: 2 }],
    height: [2.8, 2.92, 3.05, 3.2].map((storeyHeight) => ({ storeyHeight })),
    roof: [
      { roof: { shape: "gabled", pitch: 45 }, dormers: { spacing: 6, width: 1.5, height: 1.2 } },
      { roof: { shape: "gabled", pitch: 32 }, dormers: false },
      { roof: { shape: "gambrel", pitch: 45 }, dormers: false },
      { roof: { shape: "half-hipped", pitch: 42 }, dormers: false },
    ],
    windows: [
      { facade: { bay: 2.8, windows: { width: 1.1, panes: [2, 3], lintel: "surround" } } },
      { facade: { bay: 2.4, windows: { width: 1, panes: [2, 2], lintel: "hood" } } },
      { facade: { bay: 3.2, windows: { width: 1.6, panes: [3, 2], lintel: "surround" } } },
    ],
    gable: [{ facade: { gable: { shape: "square" } } }, { facade: { gable: { shape: "round" } } }],
    balconies: [
      { facade: { balconies: false } },
      { facade: { balconies: false } },
      { facade: { balconies: { storeys: [1], depth: 1.1, extent: "middle", railing: "boards" } } },
    ],
    walls: [
      { materials: { wall: { texture: "battens", colour: "#a3402f" } } },
      { materials: { wall: { texture: "battens", colour: "#96382c" } } },
      { materials: { wall: { texture: "battens", colour: "#dfb35c" } } },
      { materials: { wall: { texture: "boarding", colour: "#eeece4" } } },
      { materials: { wall: { texture: "battens", colour: "#6f8896" } } },
    ],
    covering: [
      { materials: { roof: { texture: "metal", colour: "#4c5054" } } },
      { materials: { roof: { texture: "pantile", colour: "#c9805c" } } },
      { materials: { roof: { texture: "metal", colour: "#6d8a78" } } },
    ],
  },
};
