// Styles for the buildings that the shipped styles, which are mostly of houses, do not cover.
import type { Style } from "../document/style-types.js";
import { BRICKS, type Palette, painted, SHEETS, STONES } from "./palettes.js";

/** Chooses one of some alternatives, by the building's seed. */
export type Choose = <T>(choices: readonly T[]) => T;

type Look = (choose: Choose, palette: Palette) => Style;

const DOORS = ["#1f3442", "#6b1f22", "#1e3d30", "#5d4634"];
const CLADDINGS = [...painted("concrete", "#d9d7d1", "#bdbab3"), ...painted("metal", "#b9c0c4", "#8f9ba3")];
const BLANK = { windows: false, ground: false, top: false, gable: false } as const;

export const LOOKS = {
  /** An everyday house or block of flats, with no ornament. */
  plain: (choose, { walls, roofs }) => ({
    roof: {
      shape: choose(["gabled", "gabled", "hipped"] as const),
      pitch: choose([35, 40, 45]),
      overhang: 0.35,
      cutOff: 5.5,
      parapet: 0.4,
    },
    chimneys: { count: 1, width: 0.6, depth: 0.6, height: 0.9 },
    facade: {
      bay: choose([2.4, 2.7, 3]),
      windows: {
        width: choose([1.1, 1.3, 1.5]),
        height: 1.45,
        panes: [2, choose([1, 2])],
        lintel: choose(["none", "plain"] as const),
      },
      gable: { width: 0.9, height: 1.1 },
    },
    trim: { plinth: 0.45, gutters: true, bargeboards: true },
    materials: { wall: choose(walls), roof: choose(roofs), door: { colour: choose(DOORS) } },
  }),
  /** A block in a street of about 1900. */
  town: (choose, { walls, blockRoofs }) => ({
    roof: { shape: "hipped", pitch: choose([24, 28, 33]), overhang: 0.4, thickness: 0.14, cutOff: 4, parapet: 0.6 },
    chimneys: { count: 2, width: 0.7, depth: 1.2, height: 1.1 },
    facade: {
      bay: choose([2.5, 2.8, 3.1]),
      margin: 0.45,
      windows: {
        width: choose([1.15, 1.35]),
        height: 1.7,
        sill: 0.8,
        panes: [2, choose([2, 3])],
        lintel: choose(["plain", "surround", "hood"] as const),
      },
      ground: choose([{ kind: "shop", height: 2 }, { shape: "arched", width: 1.5, lintel: "keystone" }, {}] as const),
      gable: false,
      door: { width: 1.4, height: 2.4, lintel: "surround", panes: [2, 3] },
    },
    trim: { plinth: choose([0.6, 0.8, 3]), cornice: 0.3, stringCourses: choose([true, true, false]), gutters: true },
    materials: {
      wall: choose(walls),
      roof: choose(blockRoofs),
      plinth: choose(STONES),
      door: { colour: choose(DOORS) },
    },
  }),
  office: (choose, { walls }) => ({
    roof: { shape: "flat", parapet: 0.6 },
    facade: {
      bay: choose([2.7, 3.2]),
      windows: choose([
        { kind: "ribbon", height: 1.5, panes: [2, 1] },
        { width: 2, height: 1.7, sill: 0.8, panes: [2, 1], ledge: false },
      ] as const),
      ground: { kind: "curtain", height: 2.4, panes: [1, 1] },
      gable: false,
      door: { width: 1.8, height: 2.3, panes: [2, 1] },
    },
    materials: {
      wall: choose([...walls, ...CLADDINGS.slice(0, 2)]),
      roof: choose(SHEETS),
      frame: { colour: "#33373b" },
    },
  }),
  glazed: (choose) => ({
    facade: { bay: 2.4, margin: 0.1, windows: { kind: "curtain", reveal: 0.05, panes: [2, 1] }, gable: false },
    materials: {
      wall: choose(painted("none", "#6d7880", "#aab3b8")),
      roof: { texture: "glass", colour: "#9dbccb" },
      frame: { colour: "#8d969c" },
      glass: { colour: choose(["#5d7f94", "#6f929b"]) },
    },
  }),
  shop: (choose, { walls, blockRoofs }) => ({
    roof: { shape: "flat", overhang: 0.4, thickness: 0.3 },
    facade: { bay: 3, windows: { width: 1.8, panes: [2, 1] }, ground: { kind: "shop" }, gable: false },
    trim: { plinth: 0.25 },
    materials: { wall: choose(walls), roof: choose(blockRoofs), door: { colour: choose(DOORS) } },
  }),
  hall: (choose) => ({
    facade: {
      bay: 6,
      windows: { kind: "ribbon", height: 0.9, sill: 1.7, panes: [4, 1] },
      gable: false,
      door: { kind: "garage-door", width: 3.6, height: 2.7 },
      doorSpacing: 35,
    },
    trim: { plinth: 0.6 },
    materials: {
      wall: choose(CLADDINGS),
      roof: choose(SHEETS),
      door: { colour: "#6c757b" },
      frame: { colour: "#4a5052" },
    },
  }),
  parking: () => ({
    roof: { shape: "flat", parapet: 1 },
    facade: {
      bay: 5,
      windows: { kind: "ribbon", height: 1.3, sill: 1.1, reveal: 0.4, panes: [1, 1] },
      door: { kind: "garage-door", width: 4, height: 2.3 },
      doorSpacing: 60,
    },
    materials: { wall: CLADDINGS[1], frame: { colour: "#8f8c86" }, glass: { texture: "none", colour: "#26282b" } },
  }),
  garage: (choose, { walls, roofs }) => ({
    roof: { overhang: 0.15 },
    facade: { ...BLANK, door: { kind: "garage-door", width: 2.3, height: 2 }, doorSpacing: 7 },
    materials: {
      wall: choose(walls),
      roof: choose(roofs),
      door: { colour: choose(["#e6e4de", "#6c757b", "#5d4634"]) },
    },
  }),
  shed: (choose) => ({
    roof: { overhang: 0.2, thickness: 0.1 },
    facade: { ...BLANK, door: { width: 0.9, height: 1.9, panes: [4, 1] } },
    trim: { corners: "boards" },
    materials: { wall: choose(painted("battens", "#8b6b4c", "#6b5a4a", "#8f4638")), roof: choose(SHEETS) },
  }),
  barn: (choose, { roofs }) => ({
    roof: { shape: "gabled", pitch: 30, overhang: 0.5, cutOff: 6 },
    facade: { ...BLANK, door: { kind: "barn-door" } },
    trim: { plinth: 0.8, bargeboards: true },
    materials: {
      wall: choose(painted("battens", "#8b6b4c", "#6b5a4a", "#96382c")),
      roof: choose(roofs),
      plinth: { texture: "rubble" },
      door: { texture: "wood", colour: "#5a3d2b" },
    },
  }),
  utility: (choose) => ({ facade: BLANK, materials: { wall: choose(CLADDINGS), roof: choose(SHEETS) } }),
  church: (choose, { blockRoofs }) => {
    const shape = choose(["pointed", "arched"] as const);
    return {
      roof: { shape: "gabled", pitch: 45, overhang: 0.25, cutOff: 7.5 },
      facade: {
        bay: 4.5,
        margin: 0.6,
        windows: { shape, width: 1.3, height: 2.3, sill: 1.8, reveal: 0.35, panes: [2, 5], lintel: "surround" },
        gable: { shape: "round", width: 1.8, sill: 0.8, panes: [4, 4] },
        door: { shape, width: 2, height: 3.4, reveal: 0.45, lintel: "surround", panes: [2, 3] },
        doorSpacing: 60,
      },
      trim: { plinth: 0.9, pilasters: true, cornice: 0.25 },
      materials: {
        wall: choose([...STONES, BRICKS[2]]),
        roof: choose(blockRoofs),
        door: { texture: "wood", colour: "#5a3d2b" },
      },
    };
  },
  tower: (choose, { blockRoofs }) => ({
    facade: { bay: 5, windows: { shape: "arched", width: 0.6, height: 1.3, reveal: 0.3, panes: [1, 2] }, gable: false },
    trim: { plinth: 0.8, cornice: 0.25 },
    materials: { wall: choose([...STONES, BRICKS[2]]), roof: choose(blockRoofs) },
  }),
  stadium: (choose) => ({
    roof: { shape: "flat", overhang: 1.5, thickness: 0.5 },
    facade: { ...BLANK, bay: 7, door: { kind: "garage-door", width: 4, height: 3 }, doorSpacing: 20 },
    trim: { plinth: 1, pilasters: true },
    materials: { wall: choose(CLADDINGS.slice(0, 2)), roof: SHEETS[1], door: { colour: "#33373b" } },
  }),
  canopy: (choose) => ({
    facade: { ...BLANK, door: false },
    materials: { wall: { texture: "none", colour: choose(["#d8d8d4", "#5b6166"]) }, roof: choose(SHEETS) },
  }),
} satisfies Record<string, Look>;

export type LookName = keyof typeof LOOKS;
