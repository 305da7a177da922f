import type { Style } from "../style-types.js";

/** A Central European house: an oak frame filled with plaster on a stone plinth, under steep tiles. */
export const halfTimbered: Style = {
  name: "half-timbered",
  storeys: 2,
  storeyHeight: 2.9,
  roof: { shape: "gabled", pitch: 52, overhang: 0.5, vergeOverhang: 0.4, thickness: 0.2, cutOff: 8 },
  dormers: { shape: "shed", spacing: 4.5, width: 1.3, height: 0.95, setback: 0.8, pitch: 28 },
  chimneys: { count: 1, width: 0.7, depth: 0.7, height: 1.1 },
  facade: {
    bay: 2.3,
    margin: 0.5,
    windows: { width: 0.95, height: 1.15, sill: 1.1, reveal: 0.07, panes: [2, 3], ledge: false },
    ground: { sill: 1.25, height: 1.1, shutters: true },
    gable: { width: 0.75, height: 0.9, sill: 0.95, panes: [2, 2] },
    door: { kind: "door", shape: "arched", width: 1.1, height: 2.15, sill: 0.3, panes: [5, 1] },
  },
  trim: { plinth: 0.6, framing: "crossed", bargeboards: true, rafterTails: true, ridgeTiles: true },
  materials: {
    roof: { texture: "tile", colour: "#b4684a" },
    wall: { texture: "plaster", colour: "#f6ecd6" },
    timber: { texture: "wood", colour: "#5a3d2b" },
    trim: { texture: "wood", colour: "#5a3d2b" },
    door: { texture: "wood", colour: "#7d5535" },
    shutter: { texture: "wood", colour: "#4f6f58" },
    plinth: { texture: "rubble" },
    dressing: { texture: "concrete", colour: "#b9ae9a" },
  },
  vary: {
    storeys: [{ storeys: 1 }, { storeys: 2 }, { storeys: 2 }, { storeys: 3 }, { storeys: 3 }],
    height: [2.9, 3.02, 3.15, 3.3].map((storeyHeight) => ({ storeyHeight })),
    roof: [
      { roof: { shape: "gabled", pitch: 55 } },
      { roof: { shape: "half-hipped", pitch: 52 } },
      { roof: { shape: "gabled", pitch: 48 } },
      { roof: { shape: "hipped", pitch: 54 } },
    ],
    dormers: [
      { dormers: false },
      { dormers: { shape: "shed", pitch: 28 } },
      { dormers: { shape: "gabled", pitch: 48 } },
    ],
    framing: [
      { trim: { framing: "crossed" } },
      { trim: { framing: "braced" } },
      { trim: { framing: "crossed" } },
      { trim: { framing: "box" } },
    ],
    windows: [
      { facade: { bay: 2.3, windows: { width: 0.95, panes: [2, 3] }, ground: { shutters: true } } },
      { facade: { bay: 1.8, windows: { width: 0.8, panes: [2, 2] }, ground: { shutters: false } } },
      { facade: { bay: 2.9, windows: { width: 1.5, panes: [4, 3] }, ground: { shutters: false } } },
    ],
    door: [{ facade: { door: { shape: "arched" } } }, { facade: { door: { shape: "square" } } }],
    covering: [
      { materials: { roof: { texture: "tile", colour: "#b4684a" } } },
      { materials: { roof: { texture: "tile", colour: "#8f5d48" } } },
      { materials: { roof: { texture: "tile", colour: "#c67b55" } } },
      { materials: { roof: { texture: "slate", colour: "#6f7580" } } },
    ],
    walls: ["#f6ecd6", "#f7f4ec", "#eed394", "#e8bba0", "#cfdad6"].map((colour) => ({
      materials: { wall: { colour } },
    })),
    timber: ["#5a3d2b", "#3a2e28", "#7a3a2a"].map((colour) => ({
      materials: { timber: { colour }, trim: { colour } },
    })),
  },
};
