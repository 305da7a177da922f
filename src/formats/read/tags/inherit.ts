import { STOREY_HEIGHT } from "../../../document/defaults.js";
import { merged } from "../../../document/merge.js";
import { heightOfLevel } from "./heights.js";
import type { Mapped } from "./simple-3d.js";

/** What a part's tags say, with what they lack taken from its outline's. Tags that belong together are taken together. */
export function inherited(own: Mapped, outline: Mapped): Mapped {
  const part = { ...own, levelHeight: heightOfLevel(outline) };
  const levelHeight = part.levelHeight ?? STOREY_HEIGHT;
  const base = own.bottom ?? (own.skippedLevels ?? 0) * levelHeight;
  const outlineTop = outline.top ?? (outline.levels ?? 0) * levelHeight;
  if ((own.top ?? own.levels) === undefined && outlineTop > base) {
    part.top = outline.top;
    // Levels count from the ground, so they would not be the part's own above a base in metres.
    if (!own.bottom || outline.top === undefined) part.levels = outline.levels;
    if ((own.bottom ?? own.skippedLevels) === undefined) {
      part.bottom = outline.bottom;
      part.skippedLevels = outline.skippedLevels;
    }
    part.isUnderground ||= outline.isUnderground;
  } else if ((own.top ?? own.levels) === undefined && base <= 0) part.isUnderground ||= outline.isUnderground;

  const isSized = (own.roofHeight ?? own.pitch) !== undefined || Boolean(own.roofLevels);
  if (own.shape === undefined && !(isSized && outline.shape === "flat")) {
    part.shape = outline.shape;
    if ((own.direction ?? own.orientation) === undefined) {
      part.direction = outline.direction;
      part.orientation = outline.orientation;
    }
    const isSameRoof = outline.shape !== undefined || (own.top ?? own.levels) === undefined;
    const fits = (outline.roofHeight ?? 0) < (part.top ?? Infinity) - base;
    if (!isSized && own.roofLevels === undefined && fits && isSameRoof) {
      part.roofHeight = outline.roofHeight;
      part.roofLevels = outline.roofLevels;
      part.pitch = outline.pitch;
    }
  }
  part.roofMaterial = own.roofMaterial ? merged(outline.roofMaterial ?? {}, own.roofMaterial) : outline.roofMaterial;
  part.wallMaterial = own.wallMaterial ? merged(outline.wallMaterial ?? {}, own.wallMaterial) : outline.wallMaterial;
  return part;
}
