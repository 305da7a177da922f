import { partLabel, volumesOf } from "../document/parts.js";
import type { Building, BuildingInput } from "../document/types.js";
import { createBuilding } from "../document/validate.js";
import { RoofwrightError } from "../geometry/error.js";
import type { Point, Ring } from "../geometry/ring.js";
import { findIslands } from "./measure/islands.js";
import { groundPlanOf } from "./measure/ground-plan.js";
import { labelLines } from "./measure/lines.js";
import { joinParts } from "./parts/join-parts.js";
import { type BuildContext, buildVolume, type VolumeShell } from "./parts/volume-shell.js";
import { footprintOf } from "./plan/centre-line.js";
import { assertClosed } from "./shell/closure.js";
import type { RoofWarning, Solid } from "./types.js";
import { LIMITS } from "../document/limits.js";

export interface SolidOptions {
  /** The number of flat pieces in a quarter turn of a curved roof, from 2 to 32. Default 8. */
  curveSteps?: number;
}

/** Plans are built within about this many metres of their own origin, so that map coordinates lose no digits. */
const TILE = 1024;

/** Most of a town's buildings are never asked for these. */
const ON_DEMAND = { lines: lazy(labelLines), islands: lazy(findIslands), groundPlan: lazy(groundPlanOf) };

/**
 * Builds the floor, walls and roof of a building and all its parts as one closed solid.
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
  const footprint = footprintOf(building);
  const origin = originNear(footprint);
  const context: BuildContext = { origin, curveSteps, fittingsLeft: LIMITS.fittings };
  const volumes = volumesOf(building).map((volume, i) =>
    i === 0
      ? buildVolume(volume, footprint, context)
      : inPart(building, i - 1, () => buildVolume(volume, footprintOf(volume), context)),
  );
  const shell = volumes.length > 1 ? joinParts(building, volumes) : volumes[0].shell;
  assertClosed(shell, origin);

  const vertices = Float64Array.from(shell.vertices);
  for (let i = 0; i < vertices.length; i += 3) {
    vertices[i] += origin[0];
    vertices[i + 1] += origin[1];
  }
  const [{ wallHeight }] = volumes;
  const parts = volumes.slice(1).map(({ footprint, wallHeight }) => ({ footprint, wallHeight }));
  const solid = { vertices, faces: shell.faces, footprint, wallHeight, parts, warnings: warningsOf(building, volumes) };
  return Object.defineProperties(solid, ON_DEMAND) as Solid;
}

export function originNear(footprint: readonly Ring[]): Point {
  const [x, y] = footprint[0]?.[0] ?? [0, 0];
  return [Math.round(x / TILE) * TILE, Math.round(y / TILE) * TILE];
}

/** Makes a refusal name the part that it is about. */
function inPart<T>(building: Building, partIndex: number, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof RoofwrightError)) throw error;
    throw Object.assign(error, { message: `${partLabel(building, partIndex)}: ${error.message}`, partIndex });
  }
}

function warningsOf(building: Building, volumes: VolumeShell[]): RoofWarning[] {
  return volumes.flatMap(({ warnings }, i) =>
    i === 0
      ? warnings
      : warnings.map(({ code, message }) => ({ code, message: `${partLabel(building, i - 1)}: ${message}` })),
  );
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
