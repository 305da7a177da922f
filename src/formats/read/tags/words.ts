import type { Material, RoofShape } from "../../../document/types.js";
import { ROOF_SHAPES } from "../../../document/vocabulary.js";

/** The shapes that are one of ours with further settings, each with the one that it starts from. */
export const COMPOSED_SHAPES = {
  "side-hipped": "hipped",
  "side-half-hipped": "half-hipped",
  "half-dome": "dome",
  "apse-gabled": "cone",
  "cross-gabled": "gabled",
  "double-saltbox": "gabled",
  "quadruple-saltbox": "hipped",
  "gabled-height-moved": "gabled",
} as const satisfies Record<string, RoofShape>;

export type ComposedShape = keyof typeof COMPOSED_SHAPES;

/** Values of `roof:shape`: ours, and other names in use for the same shapes. */
export const SHAPES: Record<string, RoofShape | ComposedShape> = {
  ...Object.fromEntries([...ROOF_SHAPES, ...Object.keys(COMPOSED_SHAPES)].map((shape) => [shape, shape as RoofShape])),
  many: "flat",
  gable: "gabled",
  pitched: "gabled",
  crosspitched: "cross-gabled",
  "cross-pitched": "cross-gabled",
  "cross-gable": "cross-gabled",
  hip: "hipped",
  "equal-hipped": "hipped",
  "half-hip": "half-hipped",
  jerkinhead: "half-hipped",
  "hip-and-gable": "hipped-and-gabled",
  "dutch-gable": "hipped-and-gabled",
  "lean-to": "skillion",
  monopitch: "skillion",
  monopitched: "skillion",
  "mono-pitch": "skillion",
  "mono-pitched": "skillion",
  shed: "skillion",
  pyramid: "pyramidal",
  conical: "cone",
  spherical: "dome",
  "half-round": "round",
  "round-gabled": "round",
  barrel: "round",
};

const METALS: Record<string, Material> = {
  metal: { texture: "metal" },
  "metal-sheet": { texture: "metal" },
  "metal-plates": { texture: "metal" },
  steel: { texture: "metal" },
  tin: { texture: "metal" },
  zinc: { texture: "metal" },
  lead: { texture: "metal" },
  aluminium: { texture: "metal" },
  copper: { texture: "metal", colour: "#6fa391" },
  gold: { texture: "metal", colour: "#d4af37" },
};

/** Materials that no texture suits get their usual colour. */
const ANYWHERE: Record<string, Material> = {
  ...METALS,
  slate: { texture: "slate" },
  glass: { texture: "glass", colour: "#9dbccb" },
  mirror: { texture: "glass", colour: "#9dbccb" },
  "acrylic-glass": { texture: "none", colour: "#c5d8de" },
  plastic: { texture: "none", colour: "#d8d8d4" },
};

/** Values of `roof:material`. */
export const ROOF_MATERIALS: Record<string, Material> = {
  ...ANYWHERE,
  "roof-tiles": { texture: "tile" },
  tile: { texture: "tile" },
  tiles: { texture: "tile" },
  stone: { texture: "slate", colour: "#8f8b83" },
  eternit: { texture: "slate", colour: "#969896" },
  asbestos: { texture: "slate", colour: "#969896" },
  pantile: { texture: "pantile" },
  pantiles: { texture: "pantile" },
  wood: { texture: "shingle" },
  shingle: { texture: "shingle" },
  shingles: { texture: "shingle" },
  "asphalt-shingle": { texture: "shingle", colour: "#75736f" },
  asphalt: { texture: "none", colour: "#4a4a4c" },
  bitumen: { texture: "none", colour: "#4a4a4c" },
  "tar-paper": { texture: "none", colour: "#4a4a4c" },
  concrete: { texture: "concrete" },
  gravel: { texture: "plaster", colour: "#9c988f" },
  grass: { texture: "plaster", colour: "#6d8c4a" },
  plants: { texture: "plaster", colour: "#6d8c4a" },
  thatch: { texture: "thatch" },
  reed: { texture: "thatch" },
  "palm-leaves": { texture: "thatch" },
  "solar-panels": { texture: "none", colour: "#27354f" },
};

/** Values of `building:material`. */
export const WALL_MATERIALS: Record<string, Material> = {
  ...ANYWHERE,
  wood: { texture: "boarding", colour: "#9a7350" },
  vinyl: { texture: "boarding" },
  brick: { texture: "brick" },
  masonry: { texture: "rubble" },
  plaster: { texture: "plaster" },
  stucco: { texture: "plaster" },
  "timber-framing": { texture: "plaster" },
  "cement-block": { texture: "stone", colour: "#b3b1ab" },
  concrete: { texture: "concrete" },
  "reinforced-concrete": { texture: "concrete" },
  cement: { texture: "concrete" },
  stone: { texture: "stone", colour: "#c9c2b4" },
  limestone: { texture: "stone" },
  sandstone: { texture: "stone", colour: "#cfb489" },
  granite: { texture: "stone", colour: "#a39c98" },
  marble: { texture: "stone", colour: "#eeece6" },
  adobe: { texture: "plaster", colour: "#bd9a73" },
  clay: { texture: "plaster", colour: "#bd9a73" },
  mud: { texture: "plaster", colour: "#9c7c5a" },
};

/** The same for a building with no style, whose windows are painted on its walls. */
export const PAINTED_WALLS: Record<string, Material> = {
  brick: { texture: "brick-windows" },
  masonry: { texture: "brick-windows" },
  plaster: { texture: "windows" },
  stucco: { texture: "windows" },
  "timber-framing": { texture: "windows" },
  "cement-block": { texture: "brick-windows", colour: "#b3b1ab" },
  concrete: { texture: "windows", colour: "#b3b1ab" },
  "reinforced-concrete": { texture: "windows", colour: "#b3b1ab" },
  cement: { texture: "windows", colour: "#b3b1ab" },
  stone: { texture: "brick-windows", colour: "#aaa59a" },
  limestone: { texture: "brick-windows", colour: "#d9d2bd" },
  sandstone: { texture: "brick-windows", colour: "#cfb489" },
  marble: { texture: "windows", colour: "#eeece6" },
  adobe: { texture: "windows", colour: "#bd9a73" },
  clay: { texture: "windows", colour: "#bd9a73" },
  granite: { texture: "brick-windows", colour: "#a39c98" },
  mud: { texture: "windows", colour: "#9c7c5a" },
};
