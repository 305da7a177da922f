import type { RoofShape } from "./types.js";

export const BUILDING_DEFAULTS = { name: "Building", baseHeight: 0, wallHeight: 6, roofOnly: false } as const;

export const ROOF_DEFAULTS = {
  shape: "hipped",
  orientation: "along",
  overhang: 0,
  thickness: 0.2,
  parapet: 0,
  toothWidth: 6,
  caps: false,
} as const;

export const DORMER_DEFAULTS = { shape: "gabled", at: 0.5, setback: 0.6, width: 1.4, height: 1.1 } as const;

export const CHIMNEY_DEFAULTS = { at: 0.5, setback: 1, width: 0.9, depth: 0.6, height: 1.2 } as const;

export const SKYLIGHT_DEFAULTS = { at: 0.5, setback: 1, width: 0.8, length: 1.2 } as const;

export const POST_DEFAULTS = { postSpacing: 3, postWidth: 0.16 } as const;

export const STOREY_HEIGHT = 3;

const PITCHES: Partial<Record<RoofShape, number>> = {
  gambrel: 45,
  skillion: 10,
  butterfly: 12,
  sawtooth: 22,
  cone: 45,
  dome: 45,
  onion: 65,
  round: 45,
};

/** The pitch in degrees of a roof that states neither pitch nor height. */
export function defaultPitch(shape: RoofShape): number {
  return PITCHES[shape] ?? 35;
}

/** The storeys that a building states, or else as many as fit walls of the given height. */
export function storeyCount(building: { storeys?: number }, wallHeight: number): number {
  // The nudge keeps rounding noise from deciding a height that is just between two counts.
  return building.storeys ?? Math.max(1, Math.round(wallHeight / STOREY_HEIGHT + 1e-6));
}
