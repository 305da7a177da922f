import { LIMITS } from "../../document/limits.js";

interface Scale {
  range: readonly [min: number, max: number, step: number];
  limits: readonly [min: number, max: number];
  unit: string;
}

/** For a slider of lengths from `min` to `max`. Longer ones can be typed. */
export function metres(min: number, max: number, step = 0.05): Scale {
  return { range: [min, max, step], limits: [Math.min(min, min >= 0.5 ? min : 0.01), LIMITS.length], unit: "m" };
}

export const PITCHES: Scale = {
  range: [LIMITS.minPitch, LIMITS.maxPitch, 1],
  limits: [LIMITS.minPitch, LIMITS.maxPitch],
  unit: "°",
};

export const PERCENT: Scale = { range: [0, 100, 1], limits: [0, 100], unit: "%" };

/** Options that are called what they are: "half-hipped" becomes "Half hipped". */
export function labelled<Value extends string>(values: readonly Value[]): Record<Value, string> {
  return Object.fromEntries(values.map((value) => [value, capitalised(value)])) as Record<Value, string>;
}

export function capitalised(name: string): string {
  return name[0].toUpperCase() + name.slice(1).replaceAll("-", " ");
}
