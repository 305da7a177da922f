import Flatbush from "flatbush";
import { LIMITS } from "../../document/limits.js";
import { volumesOf } from "../../document/parts.js";
import type { Building, Ground } from "../../document/types.js";
import { DisjointSets } from "../../geometry/disjoint-sets.js";
import { centreOf } from "../../geometry/extent.js";
import type { Point } from "../../geometry/ring.js";
import { groundLines } from "./ground-lines.js";
import { extentOfBuilding, plansOf } from "./plans.js";
import { type Relief, reliefUnder } from "./relief.js";
import type { Terrain } from "./terrain.js";

/** How much of the ground under a building the terrain has. */
export type Coverage = "whole" | "partial" | "none";

/** Works out the level of every building of a site, and then gives each its `ground`. */
export class Survey {
  private readonly reliefs: (Relief & { centre: Point })[] = [];
  /** NaN where no building has any ground under it. */
  private readonly levels: Float64Array;

  /**
   * @param buildings They are gone through once, and not kept.
   * @param shared The sets of them, by their places in the order, that are to have one level.
   */
  constructor(
    private readonly terrain: Terrain,
    buildings: Iterable<Building>,
    shared?: DisjointSets,
  ) {
    const wanted: number[] = [];
    for (const building of buildings) {
      const relief = reliefUnder(plansOf(building), terrain);
      this.reliefs.push({ ...relief, centre: centreOf(extentOfBuilding(building)) });
      // A floor at the highest ground is nowhere buried. What is wholly underground must nowhere stick out.
      wanted.push(isUnderground(building) && relief.low <= relief.high ? relief.low : relief.high);
    }
    const sets = shared ?? new DisjointSets(wanted.length);
    wanted.forEach((level, i) => (wanted[sets.find(i)] = Math.max(level, wanted[sets.find(i)])));
    const own = Float64Array.from(wanted, (_, i) => wanted[sets.find(i)]);
    const filled = this.withNearest(own);
    this.levels = filled.map((_, i) => Math.round(filled[sets.find(i)] * 1000) / 1000);
  }

  get coversAny(): boolean {
    return this.levels.some((level) => !Number.isNaN(level));
  }

  coverageOf(index: number): Coverage {
    const { low, high, hasGaps } = this.reliefs[index];
    return low > high ? "none" : hasGaps ? "partial" : "whole";
  }

  /** The building at some place in the order, with its ground. If the terrain covers none, it stays as it is. */
  stand(building: Building, index: number): Building {
    const level = this.levels[index];
    if (Number.isNaN(level)) return building;
    const ground =
      this.coverageOf(index) === "none" ? { level } : groundAt(building, level, this.terrain, this.reliefs[index]);
    return { ...building, ground };
  }

  /** A building without any ground takes the level of the nearest that has some. */
  private withNearest(levels: Float64Array): Float64Array {
    const known = [...levels.keys()].filter((i) => Number.isFinite(levels[i]));
    if (known.length === levels.length) return levels;
    if (known.length === 0) return levels.map(() => NaN);
    const tree = new Flatbush(known.length);
    for (const i of known) tree.add(...this.reliefs[i].centre);
    tree.finish();
    return levels.map((level, i) =>
      Number.isFinite(level) ? level : levels[known[tree.neighbors(...this.reliefs[i].centre, 1)[0]]],
    );
  }
}

/** The ground of a building whose level is settled. */
export function groundAt(building: Building, level: number, terrain: Terrain, known?: Relief): Ground {
  const plans = plansOf(building);
  const { low } = known ?? reliefUnder(plans, terrain);
  // Whole centimetres, rounded down into the ground. The last millimetre is the rounding of the level.
  const depth = Math.min(LIMITS.length, Math.ceil((level - low - 0.001) * 100) / 100);
  const lines = groundLines(plans, level, terrain);
  return { level: level + 0, ...(depth > 0 && { depth }), ...(lines && { lines }) };
}

function isUnderground(building: Building): boolean {
  return volumesOf(building).every(
    ({ baseHeight, height, wallHeight }) => baseHeight < 0 && baseHeight + (height ?? wallHeight) <= 0,
  );
}
