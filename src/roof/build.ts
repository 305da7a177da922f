import type { Building, BuildingInput } from "../document/types.js";
import { createBuilding } from "../document/validate.js";
import { RoofwrightError } from "../geometry/error.js";
import type { Point } from "../geometry/ring.js";
import { bodyOf } from "./body/volume.js";
import { addFittings } from "./fittings/place.js";
import { findIslands } from "./measure/islands.js";
import { labelLines } from "./measure/lines.js";
import { footprintOf } from "./plan/centre-line.js";
import { planOf } from "./plan/plan.js";
import type { RoofParameters } from "./shapes/parameters.js";
import { mergeCoplanar } from "./shell/merge.js";
import { stitch } from "./shell/stitch.js";
import type { RoofWarning, Solid } from "./types.js";

export interface SolidOptions {
  /** The number of flat pieces in a quarter turn of a curved roof, from 2 to 32. Default 8. */
  curveSteps?: number;
}

/** Plans are built within about this many metres of their own origin, so that map coordinates lose no digits. */
const TILE = 1024;

/** Most of a town's buildings are never asked for these. */
const ON_DEMAND = { lines: lazy(labelLines), islands: lazy(findIslands) };

/**
 * Builds floor, walls and roof as one closed solid.
 *
 * @example
 * const solid = buildSolid({ footprint: [[[0, 0], [10, 0], [10, 4], [0, 4]]], roof: { shape: "gabled", pitch: 45 } });
 * solid.lines.filter((line) => line.kind === "ridge"); // one line, 10 m long
 */
export function buildSolid(input: BuildingInput, options?: SolidOptions): Solid {
  return solidOf(createBuilding(input), options);
}

/** As `buildSolid`, for a building that is known to follow the format. */
export function solidOf(building: Building, { curveSteps = 8 }: SolidOptions = {}): Solid {
  if (!Number.isInteger(curveSteps) || curveSteps < 2 || curveSteps > 32) {
    throw new RoofwrightError("invalid-option", `curveSteps must be a whole number from 2 to 32, not ${curveSteps}`);
  }
  const warnings: RoofWarning[] = [];
  const warn: RoofParameters["warn"] = (code, message) => {
    if (!warnings.some((known) => known.message === message)) warnings.push({ code, message });
  };
  const footprint = footprintOf(building);
  const [x, y] = footprint[0]?.[0] ?? [0, 0];
  const origin: Point = [Math.round(x / TILE) * TILE, Math.round(y / TILE) * TILE];
  const ground = planOf(footprint, building.edges, origin);

  const { shell, needsMerging, plan, wallHeight } = bodyOf(building, ground, curveSteps, warn);
  if (needsMerging) {
    stitch(shell);
    mergeCoplanar(shell, building.policies.pce === "separate");
  }
  addFittings(shell, plan, building, warn);

  const vertices = new Float64Array(shell.vertices.length);
  const shift = [origin[0], origin[1], building.baseHeight + wallHeight];
  for (let i = 0; i < vertices.length; i++) vertices[i] = shell.vertices[i] + shift[i % 3];
  return Object.defineProperties(
    {
      vertices,
      faces: shell.faces,
      footprint,
      wallHeight,
      parts: [] as Solid["parts"],
      groundPlan: footprint as Solid["groundPlan"],
      warnings,
    },
    ON_DEMAND,
  ) as Solid;
}

/** A property that is worked out when first read. One getter serves all solids, since making one for each is slow. */
function lazy(compute: (solid: Solid) => unknown): PropertyDescriptor {
  const known = new WeakMap<Solid, unknown>();
  function get(this: Solid): unknown {
    if (!known.has(this)) known.set(this, compute(this));
    return known.get(this);
  }
  return { get, enumerable: true };
}
