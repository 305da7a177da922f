/** The newest version of `.roof.json` that this release reads, and the one that it writes. */
export const DOCUMENT_VERSION = 1;

/** Under OpenStreetMap's names. */
export const ROOF_SHAPES = [
  "flat",
  "hipped",
  "gabled",
  "half-hipped",
  "hipped-and-gabled",
  "gambrel",
  "mansard",
  "saltbox",
  "skillion",
  "butterfly",
  "sawtooth",
  "pyramidal",
  "cone",
  "dome",
  "onion",
  "round",
] as const;

export const DORMER_SHAPES = ["gabled", "hipped", "shed"] as const;

/** What a face is for. Each role has a material. */
export const ROLES = ["roof", "wall", "gable", "trim", "floor", "glass"] as const;

/** The roles of what a facade and trim add to the solid. Dressings are sills, lintels, quoins and mouldings. */
export const DETAIL_ROLES = [
  "frame",
  "door",
  "shutter",
  "dressing",
  "plinth",
  "timber",
  "metalwork",
  "chimney",
] as const;

export const MATERIAL_ROLES = [...ROLES, ...DETAIL_ROLES] as const;

export const TEXTURES = [
  "tile",
  "slate",
  "metal",
  "brick",
  "plaster",
  "windows",
  "brick-windows",
  "none",
  "pantile",
  "shingle",
  "thatch",
  "stone",
  "rubble",
  "boarding",
  "battens",
  "wood",
  "concrete",
  "glass",
] as const;

export const STYLE_NAMES = [
  "suburban",
  "georgian",
  "half-timbered",
  "parisian",
  "nordic",
  "mediterranean",
  "industrial",
  "modern",
  "japanese",
] as const;

export const OPENING_KINDS = [
  "window",
  "ribbon",
  "curtain",
  "shop",
  "door",
  "garage-door",
  "barn-door",
  "ornament",
] as const;

export const OPENING_SHAPES = ["square", "arched", "pointed", "round"] as const;

export const LINTELS = ["none", "plain", "keystone", "surround", "hood", "pediment"] as const;

export const FRAMINGS = ["none", "box", "braced", "crossed"] as const;

export const COVERINGS = ["none", "pantiles", "shingles", "slates", "standing-seam", "thatch"] as const;

/** The fields of a roof that a style can give. */
export const STYLED_ROOF_FIELDS = [
  "shape",
  "pitch",
  "height",
  "profile",
  "orientation",
  "direction",
  "overhang",
  "vergeOverhang",
  "thickness",
  "cutOff",
  "parapet",
  "toothWidth",
  "caps",
  "covering",
] as const;

/** All the fields of a volume that a style can give, besides those that it merges with. */
export const STYLED_FIELDS = [...STYLED_ROOF_FIELDS, "wallHeight", "storeys", "dormers", "chimneys"] as const;

/** What a reader may guess for a mapped building. As in `STYLED_FIELDS`, "height" is the roof's. */
export const GUESSED_FIELDS = [
  "shape",
  "pitch",
  "height",
  "cutOff",
  "parapet",
  "wallHeight",
  "storeys",
  "edges",
  "style",
] as const;
