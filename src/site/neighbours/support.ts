// How strongly the neighbours of each wall call for a gable on it.
import { lengthOf, type Plan, type Side } from "../../roof/plan/plan.js";
import { type OutlineSide, straighten } from "../../roof/shapes/straighten.js";
import { SURVEY_NOISE } from "../../roof/tolerances.js";
import type { Mass } from "./heights.js";
import type { Stretch } from "./stretches.js";

/** Sides that are in line but for noise, and the stretches of them that have a neighbour which counts. */
export interface Wall extends OutlineSide {
  built: (Stretch & { side: Side; neighbour: Mass })[];
  /** The length of those. */
  covered: number;
  /** The same, with each weighed by its neighbour. */
  support: number;
}

/** In metres: the top of a single storey with a low roof. */
const SHED_HEIGHT = 4.5;
/** A neighbour that reaches less than this share of the way to the eaves is a low wing, however many storeys it has. */
const LOW_SHARE = 0.8;
/** In metres. Roofs of one terrace differ by less than this. */
const LEVEL = 0.3;
/** The weight of a neighbour that hides a wall but none of its gable. One that hides both weighs 1. */
const WALL_WEIGHT = 1 / 3;

export function supportedWalls(
  own: Mass,
  plan: Plan,
  stretches: Map<Side, Stretch[]>,
  counts: (neighbour: Mass) => boolean,
): Plan<Wall> {
  return straighten(plan, SURVEY_NOISE).map((ring) =>
    ring.map(({ from, to, source, members, isEnd }) => {
      const wall: Wall = { from, to, source, members, isEnd, built: [], covered: 0, support: 0 };
      for (const side of members) {
        for (const { start, end, neighbour } of stretches.get(side) ?? []) {
          if (!neighbour || isShed(neighbour, own) || !counts(neighbour)) continue;
          wall.built.push({ side, start, end, neighbour });
          wall.covered += end - start;
          wall.support += (end - start) * weightOf(neighbour, own);
        }
      }
      return wall;
    }),
  );
}

export function isMostlyCovered(wall: Wall): boolean {
  return wall.covered > lengthOf(wall) / 2;
}

/** Whether two roofs could be one. Often only the eaves are known, or only the top, so either will do. */
export function isLevel(neighbour: Mass, own: Mass): boolean {
  if (neighbour.volume.roof.shape === "flat") return false;
  const isSurveyed = hasStatedRise(own) && hasStatedRise(neighbour);
  return Math.abs(neighbour.top - own.top) < LEVEL || (!isSurveyed && Math.abs(neighbour.eaves - own.eaves) < LEVEL);
}

export function hasStatedRise({ volume: { roof, guessed } }: Mass): boolean {
  return roof.height !== undefined && !guessed?.includes("height");
}

function isShed(neighbour: Mass, own: Mass): boolean {
  const isSingleStorey = neighbour.top - neighbour.floor < SHED_HEIGHT && neighbour.top < own.top - 2 * LEVEL;
  return isSingleStorey || neighbour.top - own.floor < LOW_SHARE * (own.eaves - own.floor);
}

/** A roof that carries on at the same height is the surest sign of a terrace, and counts double. */
function weightOf(neighbour: Mass, own: Mass): number {
  const ofGable = neighbour.top >= own.top ? 1 : Math.max(0, (neighbour.top - own.eaves) / (own.top - own.eaves));
  return WALL_WEIGHT + (1 - WALL_WEIGHT) * ofGable + Number(isLevel(neighbour, own));
}
