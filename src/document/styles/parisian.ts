import type { Style } from "../style-types.js";

/** A block of Haussmann's Paris: limestone over shops, iron balconies, and dormers in a slate mansard. */
export const parisian: Style = {
  name: "parisian",
  storeys: 5,
  storeyHeight: 3.4,
  roof: { shape: "mansard", pitch: 41, overhang: 0, cutOff: 5 },
  dormers: { shape: "gabled", width: 1.25, height: 1.5, setback: 0.18, pitch: 22 },
  chimneys: { count: 2, width: 0.55, depth: 1.9, height: 1.2 },
  facade: {
    bay: 2.6,
    margin: 0.4,
    windows: { width: 1.15, height: 2.15, sill: 0.45, reveal: 0.22, panes: [2, 3], lintel: "hood", balcony: 0.22 },
    top: { lintel: "surround", height: 1.95 },
    ground: { kind: "shop", height: 2.1 },
    door: {
      kind: "door",
      shape: "arched",
      width: 1.4,
      height: 2.85,
      sill: 0.06,
      reveal: 0.28,
      lintel: "keystone",
      panes: [2, 3],
    },
    balconies: { storeys: [2, -1], depth: 0.6, extent: "wall" },
  },
  trim: { plinth: 0.55, stringCourses: true, cornice: 0.42, dentils: true, gutters: true, chimneyPots: true },
  materials: {
    roof: { texture: "slate", colour: "#6e7888" },
    wall: { texture: "stone", colour: "#fbf0da" },
    dressing: { texture: "concrete", colour: "#fff5e2" },
    plinth: { texture: "stone", colour: "#cfc3ab" },
    trim: { colour: "#d9d4c8" },
    door: { colour: "#1f3a3a" },
    chimney: { texture: "plaster", colour: "#dccdb0" },
    metalwork: { colour: "#23262a" },
  },
  vary: {
    storeys: [{ storeys: 4 }, { storeys: 5 }, { storeys: 5 }, { storeys: 6 }],
    height: [3.4, 3.52, 3.65, 3.8].map((storeyHeight) => ({ storeyHeight })),
    roof: [
      { roof: { shape: "mansard", pitch: 41 }, materials: { roof: { texture: "slate", colour: "#6e7888" } } },
      { roof: { shape: "mansard", pitch: 44 }, materials: { roof: { texture: "metal", colour: "#97a2ae" } } },
      { roof: { shape: "gambrel", pitch: 43 }, materials: { roof: { texture: "metal", colour: "#8894a1" } } },
    ],
    dormers: [
      { dormers: { shape: "gabled", pitch: 22 } },
      { dormers: { shape: "shed", pitch: 6 } },
      { dormers: { shape: "hipped", pitch: 30 } },
    ],
    windows: [
      { facade: { bay: 2.6, windows: { lintel: "hood", shutters: false } } },
      { facade: { bay: 2.8, windows: { lintel: "pediment", shutters: false } } },
      {
        facade: { bay: 2.7, windows: { lintel: "surround", shutters: true } },
        materials: { shutter: { colour: "#e3e1da" } },
      },
    ],
    ground: [
      { facade: { ground: { kind: "shop", height: 2.1 } } },
      { facade: { ground: { kind: "window", shape: "arched", width: 1.3, height: 2, sill: 0.9, lintel: "keystone" } } },
    ],
    balconies: [
      { facade: { balconies: { storeys: [2, -1], extent: "wall" } } },
      { facade: { balconies: { storeys: [-1], extent: "wall" } } },
      { facade: { balconies: { storeys: [1, 2], extent: "each" } } },
    ],
    walls: ["#fbf0da", "#fcf6ea", "#f1e2c6"].map((colour) => ({ materials: { wall: { colour } } })),
    paint: ["#1f3a3a", "#5c1f27", "#1f2f4d", "#262626"].map((colour) => ({ materials: { door: { colour } } })),
  },
};
