import type { Style } from "../style-types.js";

/** A mill or warehouse: brick piers, large arched iron windows, a loading door and a metal roof. */
export const industrial: Style = {
  name: "industrial",
  storeys: 2,
  storeyHeight: 4.2,
  roof: { shape: "gabled", pitch: 22, overhang: 0.2, thickness: 0.15, cutOff: 5, parapet: 0.8 },
  dormers: false,
  chimneys: { count: 1, width: 0.9, depth: 0.9, height: 2.4 },
  facade: {
    bay: 3.6,
    margin: 0.2,
    windows: { shape: "arched", width: 1.9, height: 2.4, sill: 1.05, reveal: 0.2, panes: [5, 5], lintel: "plain" },
    gable: { shape: "round", width: 0.9, sill: 0.3, panes: [3, 3] },
    door: { kind: "barn-door", shape: "arched", width: 2.3, height: 3.4, reveal: 0.25, lintel: "keystone" },
  },
  trim: {
    plinth: 0.7,
    pilasters: true,
    cornice: 0.2,
    dentils: true,
    stringCourses: true,
    gutters: true,
    bargeboards: true,
  },
  materials: {
    roof: { texture: "metal", colour: "#767d82" },
    wall: { texture: "brick", colour: "#b38470" },
    dressing: { texture: "concrete", colour: "#b3a898" },
    frame: { colour: "#2c3836" },
    trim: { colour: "#4a5052" },
    plinth: { texture: "concrete", colour: "#8f8c86" },
    door: { texture: "boarding", colour: "#4d6660" },
    chimney: { texture: "brick", colour: "#b38470" },
    glass: { colour: "#6c7f88" },
  },
  vary: {
    storeys: [{ storeys: 1 }, { storeys: 2 }, { storeys: 2 }, { storeys: 3 }, { storeys: 4 }],
    height: [4.2, 4.32, 4.45, 4.6].map((storeyHeight) => ({ storeyHeight })),
    roof: [
      { roof: { shape: "gabled", pitch: 22 } },
      { roof: { shape: "sawtooth", pitch: 24 } },
      { roof: { shape: "flat" } },
      { roof: { shape: "round", pitch: 22 } },
    ],
    windows: [
      { facade: { bay: 3.6, windows: { shape: "arched", width: 1.9, panes: [5, 5] } } },
      { facade: { bay: 3.8, windows: { shape: "square", width: 2.6, panes: [6, 4] } } },
      { facade: { bay: 2.6, windows: { shape: "arched", width: 1.3, panes: [3, 5] } } },
    ],
    door: [
      { facade: { door: { kind: "barn-door", shape: "arched", width: 2.1, height: 3.4, lintel: "keystone" } } },
      { facade: { door: { kind: "garage-door", width: 2.2, height: 3.1, panes: [1, 10], lintel: "plain" } } },
    ],
    trim: [
      { trim: { pilasters: true, dentils: true } },
      { trim: { pilasters: true, dentils: false } },
      { trim: { pilasters: false, dentils: true } },
    ],
    walls: ["#b38470", "#94766a", "#e6d0b2", "#c08a72"].map((colour) => ({
      materials: { wall: { colour }, chimney: { colour } },
    })),
  },
};
