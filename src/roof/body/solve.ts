import { HEIGHT_TOLERANCE, LENGTH_ROUNDOFF } from "../tolerances.js";

/** One build, with the setting that it was given and by how much it came out too high. */
export interface Trial<T> {
  setting: number;
  excess: number;
  result: T;
}

/** Heights are piecewise linear or nearly so in what is solved for, so most are met by the second or third build. */
const MAX_TRIALS = 20;

/**
 * Finds the setting within `bounds` at which a height that grows with it is met, or undefined if there is none. It takes
 * secant steps from a first trial and a `guess`, and halves the interval when a step would leave it.
 */
export function solveHeight<T>(
  attempt: (setting: number) => Trial<T>,
  first: Trial<T>,
  guess: number,
  bounds: readonly [low: number, high: number],
): Trial<T> | undefined {
  let [latest, closest, next] = [first, first, guess];
  let [under, over]: (number | undefined)[] = [];
  for (let count = 1; count < MAX_TRIALS && Math.abs(latest.excess) > LENGTH_ROUNDOFF; count++) {
    if (latest.excess < 0) under = latest.setting;
    else over = latest.setting;
    const [low, high] = [under ?? bounds[0], over ?? bounds[1]];
    if (high - low < LENGTH_ROUNDOFF) break;
    if (!(next > low && next < high)) next = under === undefined ? low : over === undefined ? high : (low + high) / 2;
    const [previous, trial] = [latest, attempt(next)];
    next -= (trial.excess * (trial.setting - previous.setting)) / (trial.excess - previous.excess);
    latest = trial;
    if (Math.abs(trial.excess) < Math.abs(closest.excess)) closest = trial;
  }
  return Math.abs(closest.excess) < HEIGHT_TOLERANCE ? closest : undefined;
}
