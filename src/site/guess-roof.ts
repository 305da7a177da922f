import type { GuessedField, Roof, Volume } from "../document/types.js";
import { DEGREE } from "../geometry/vector2.js";
import type { PlanSize } from "./plan-size.js";
import { LOWEST_PITCHED, MAX_GUESSED_RISE, roomForRoof, roundedDown, runOf, slopeOf } from "./roof-room.js";
import type { UsualRoof } from "./usual-forms.js";

export type RoofGuess = Partial<Pick<Roof, GuessedField & keyof Roof>>;

/** In degrees. Rather than be flatter than this, a roof that lacks room is capped. */
const LEAST_PITCH = 18;
/** Where height and storeys leave room, a roof is up to this many times steeper than usual. */
const STEEPER = 1.4;

/** A whole roof, for a volume that states neither its shape nor its size. */
export function guessRoof(volume: Volume, usual: UsualRoof, size: PlanSize, most: number): RoofGuess {
  const room = Math.min(most, roomForRoof(volume));
  if (usual.shape === "flat" || room < LOWEST_PITCHED) return { shape: "flat" };
  const guess: RoofGuess = { shape: usual.shape };
  if (usual.pitch !== undefined) guess.pitch = usual.pitch;
  const fitting = room / runOf({ ...volume.roof, shape: usual.shape }, size);
  if (fitting < slopeOf(usual)) guess.pitch = Math.max(LEAST_PITCH, Math.floor(Math.atan(fitting) / DEGREE));
  const cap = roundedDown(Math.min(usual.cap, room));
  // The neighbours may yet turn the ridge, so the cap is there if any ridge could reach it.
  if ((size.span / 2) * slopeOf({ shape: usual.shape, pitch: guess.pitch }) > cap) guess.cutOff = cap;
  return guess;
}

/** What keeps the roof that a style has given within the limits of a guess. */
export function limitStyledRoof(volume: Volume, size: PlanSize, most: number): RoofGuess {
  const { roof } = volume;
  const room = Math.min(most, roomForRoof(volume));
  // A variation of the style may tilt a flat roof, for which a low or a long building has no room.
  if (roof.shape === "flat") return room < MAX_GUESSED_RISE || size.span > 40 ? { shape: "flat" } : {};
  if (room < LOWEST_PITCHED) return { shape: "flat" };
  return (roof.cutOff ?? Infinity) > room ? { cutOff: roundedDown(room) } : {};
}

/** The height of a roof that states only its shape, if its usual pitch might not fit. A flat top would change the shape. */
export function guessRise(volume: Volume, size: PlanSize, most: number): RoofGuess {
  const { roof, height, storeys } = volume;
  if (roof.shape === "flat") return {};
  // The proportions of a dome are part of its shape.
  const isDome = roof.shape === "dome" || roof.shape === "onion";
  const room = Math.min(isDome ? Infinity : most, roomForRoof(volume));
  const slope = slopeOf(roof);
  if (roof.shape === "sawtooth") return 1.5 * roof.toothWidth * slope > room ? { height: roundedDown(room) } : {};
  const rise = runOf(roof, size) * slope;
  if (height !== undefined && storeys !== undefined)
    return { height: roundedDown(Math.min(room, isDome ? rise : STEEPER * rise)) };
  // No wing is wider than a circle of the plan's area, but one ridge or slope may lie across all of it.
  const isOverWhole = roof.direction !== undefined || roof.orientation === "across" || roof.shape === "butterfly";
  const widest = roof.shape === "skillion" ? size.span : isOverWhole ? size.span / 2 : Math.sqrt(size.area / Math.PI);
  return widest * slope > room ? { height: roundedDown(Math.min(room, rise)) } : {};
}
