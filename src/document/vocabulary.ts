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

export const TEXTURES = ["tile", "slate", "metal", "brick", "plaster", "windows", "brick-windows", "none"] as const;
