import type { Style } from "../style-types.js";

/** A Japanese town house: dark posts and white plaster, lattice windows, and deep eaves of grey tiles. */
export const japanese: Style = {
  name: "japanese",
  storeys: 2,
  storeyHeight: 2.9,
  roof: { shape: "hipped-and-gabled", pitch: 29, overhang: 1.05, thickness: 0.14, cutOff: 6 },
  dormers: false,
  chimneys: false,
  facade: {
    bay: 2.6,
    margin: 0.2,
    windows: { width: 1.6, height: 1, sill: 1, reveal: 0.06, panes: [6, 3], ledge: false },
    ground: { height: 1.25, sill: 1.05, panes: [12, 2] },
    gable: false,
    door: { kind: "door", width: 1.6, height: 2.05, sill: 0.25, reveal: 0.1, panes: [12, 1] },
  },
  trim: { plinth: 0.85, framing: "box", pentRoof: 0.9, bargeboards: true, rafterTails: true, ridgeTiles: true },
  materials: {
    roof: { texture: "pantile", colour: "#70757c" },
    wall: { texture: "plaster", colour: "#f5f1e6" },
    timber: { texture: "wood", colour: "#4a372a" },
    trim: { texture: "wood", colour: "#5c4533" },
    frame: { texture: "wood", colour: "#4a372a" },
    door: { texture: "wood", colour: "#8d6842" },
    plinth: { texture: "battens", colour: "#5a4535" },
    glass: { texture: "none", colour: "#d9d0b8" },
  },
  vary: {
    storeys: [{ storeys: 1 }, { storeys: 2 }, { storeys: 2 }],
    height: [2.9, 3.02, 3.15, 3.3].map((storeyHeight) => ({ storeyHeight })),
    roof: [
      { roof: { shape: "hipped-and-gabled", pitch: 29, overhang: 1.05 } },
      { roof: { shape: "gabled", pitch: 25, overhang: 0.9 } },
      { roof: { shape: "hipped", pitch: 27, overhang: 1.15 } },
      { roof: { shape: "hipped-and-gabled", pitch: 35, overhang: 0.9 } },
    ],
    windows: [
      { facade: { bay: 2.6, windows: { width: 1.6, panes: [6, 3] } } },
      { facade: { bay: 2, windows: { width: 1.2, panes: [8, 1] } } },
      { facade: { bay: 3.1, windows: { width: 2.2, panes: [8, 4] } } },
    ],
    trim: [
      { trim: { pentRoof: 0.9, plinth: 0.85 } },
      { trim: { pentRoof: 0.7, plinth: 0.3 } },
      { trim: { pentRoof: 1.1, plinth: 0.85 } },
    ],
    walls: ["#f5f1e6", "#e6d3a8", "#d9c7ae"].map((colour) => ({ materials: { wall: { colour } } })),
    timber: ["#4a372a", "#322a25", "#7a5538"].map((colour) => ({
      materials: { timber: { colour }, frame: { colour } },
    })),
  },
};
