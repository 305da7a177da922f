import { volumesOf } from "../document/parts.js";
import type { Building, Volume } from "../document/types.js";

export interface Guess {
  code: "guessed-roof" | "guessed-height" | "guessed-style";
  message: string;
}

/** What was guessed of a building and its parts, in words. */
export function guessesOf(building: Building): Guess[] {
  return volumesOf(building).flatMap((volume, i) => {
    const guesses = guessesOfVolume(volume);
    return i === 0 ? guesses : guesses.map(({ code, message }) => ({ code, message: `parts[${i - 1}]: ${message}` }));
  });
}

function guessesOfVolume({ guessed = [], roof, storeys, wallHeight, style }: Volume): Guess[] {
  const guesses: Guess[] = [];
  const ofRoof = [
    guessed.includes("shape") && roof.shape,
    guessed.includes("pitch") && `pitched at ${roof.pitch}°`,
    guessed.includes("height") && `${roof.height} m high`,
    guessed.includes("cutOff") && `at most ${roof.cutOff} m high`,
  ].filter(Boolean);
  if (ofRoof.length > 0)
    guesses.push({ code: "guessed-roof", message: `the roof was guessed to be ${ofRoof.join(", ")}` });
  if (guessed.includes("wallHeight")) {
    const levels = guessed.includes("storeys") ? `, in ${storeys} ${storeys === 1 ? "storey" : "storeys"}` : "";
    guesses.push({ code: "guessed-height", message: `the walls were guessed to be ${wallHeight} m high${levels}` });
  }
  if (guessed.includes("style") && typeof style === "object")
    guesses.push({ code: "guessed-style", message: `the style was guessed to be ${style.name}` });
  return guesses;
}
