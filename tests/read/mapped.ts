import { expect } from "vitest";
import { buildSolid } from "../../src/index.js";
import { box, collection, feature, read } from "./reading.js";

export const readMap = (features, options = {}) =>
  read(collection(features), "", { unit: "m", neighbours: false, ...options });

/** A building with its solid, and the heights of that above the ground. */
export function built(building) {
  const solid = buildSolid(building);
  const heights = solid.vertices.filter((_, i) => i % 3 === 2);
  const [bottom, top] = [Math.min(...heights), Math.max(...heights)];
  const gables = new Set(solid.faces.filter(({ role }) => role === "gable").map(({ edge }) => edge));
  const rise = top - building.baseHeight - solid.wallHeight;
  return { ...building, solid, bottom, top, walls: solid.wallHeight, rise, gables: [...gables].sort() };
}

/** Reads and builds one rectangle with some tags. Its edges 0 to 3 face south, east, north and west. */
export async function mapped(tags, [width, depth] = [14, 8], options = {}) {
  const { buildings, warned, guesses } = await readMap([feature([box(0, 0, width, depth)], tags)], options);
  return { ...built(buildings[0]), warned, guesses };
}

export const near = (value) => expect.closeTo(value, 2);
