import { LIMITS } from "../document/limits.js";
import { groundLevelOf } from "../document/ground.js";
import { hasFittings, isCut, lowestFloorOf, partLabel, volumesOf } from "../document/parts.js";
import { hasDetail } from "../document/style.js";
import type { Building, BuildingInput } from "../document/types.js";
import { createBuilding } from "../document/validate.js";
import { RoofwrightError } from "../geometry/error.js";
import type { Point, Ring } from "../geometry/ring.js";
import { extentAlong } from "../geometry/vertices.js";
import { carryDown } from "./body/foundation.js";
import { bareRoofOf, rememberBareRoof } from "./drainage/bare-roof.js";
import { fittingsOf } from "./fittings/place.js";
import { groundPlanOf } from "./measure/ground-plan.js";
import { findIslands } from "./measure/islands.js";
import { labelLines } from "./measure/lines.js";
import { withFlushWalls } from "./parts/flush-walls.js";
import { joinParts } from "./parts/join-parts.js";
import { runRoofsOn } from "./parts/run-on.js";
import { type BuildContext, buildVolume, combineInto, type VolumeShell } from "./parts/volume-shell.js";
import { footprintOf } from "./plan/centre-line.js";
import { assertClosed } from "./shell/closure.js";
import { partLineContacts } from "./shell/line-contacts.js";
import { appendShell, emptyShell, type Shell } from "./shell/shell.js";
import { WELD_DISTANCE } from "./tolerances.js";
import type { RoofWarning, Solid } from "./types.js";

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
  const building = createBuilding(input);
  return inTerrain(building, solidOf(building, options));
}

/** Raises a solid from `solidOf` to the terrain's own heights. */
export function inTerrain(building: Building, solid: Solid): Solid {
  const groundLevel = groundLevelOf(building);
  if (groundLevel === 0) return solid;
  const { faces, footprint, wallHeight, parts, warnings } = solid;
  const vertices = solid.vertices.map((value, i) => (i % 3 === 2 ? value + groundLevel : value));
  const raised = withDerived({ vertices, faces, footprint, wallHeight, parts, warnings, groundLevel });
  rememberBareRoof(raised, building, (bare) => inTerrain(bare, bareRoofOf(solid)));
  return raised;
}

/**
 * As `buildSolid`, for a building that is known to follow the format. Heights count from the building's ground level,
 * as all else in its document does, and as its mesh's must if float32 is to hold them on a mountain.
 */
export function solidOf(building: Building, { curveSteps = 8 }: SolidOptions = {}): Solid {
  if (!Number.isInteger(curveSteps) || curveSteps < 2 || curveSteps > 32) {
    throw new RoofwrightError("invalid-option", `curveSteps must be a whole number from 2 to 32, not ${curveSteps}`);
  }
  const given = volumesOf(building);
  const footprints = withFlushWalls(given.map((volume, i) => inPart(building, i - 1, () => footprintOf(volume))));
  const origin = originNear(footprints[0]);
  const context: BuildContext = { origin, curveSteps, fittingsLeft: LIMITS.fittings };
  const volumes = given.map((volume, i) => inPart(building, i - 1, () => buildVolume(volume, footprints[i], context)));
  runRoofsOn(volumes);
  // Downpipes are placed by the bare roof's catchments, and a copy of it now is quicker than building it again.
  const bareShell =
    volumes.length === 1 && hasFittings(building) && hasDetail(building) ? copyOf(volumes[0].shell) : undefined;
  volumes.forEach((built, i) => inPart(building, i - 1, () => combineInto(built, fittingsOf(built, volumes, context))));
  if (building.ground?.depth) for (const built of volumes) carryDown(built, building);
  const shell = volumes.length > 1 ? joinParts(building, volumes) : volumes[0].shell;
  if (volumes.length > 1 || volumes[0].isPieced) partLineContacts(shell);
  if (shell.faces.length === 0)
    throw new RoofwrightError("no-volume", "the plan is too small to build; check its unit");
  assertClosed(shell, origin);
  const solid = placedSolid(shell, origin, volumes, warningsOf(building, volumes));
  rememberBareRoof(solid, building, (bare) =>
    bareShell ? placedSolid(bareShell, origin, volumes, []) : solidOf(bare, { curveSteps }),
  );
  return solid;
}

function placedSolid(shell: Shell, origin: Point, volumes: VolumeShell[], warnings: RoofWarning[]): Solid {
  const vertices = new Float64Array(shell.vertices.length);
  for (let i = 0; i < vertices.length; i += 3) {
    vertices[i] = shell.vertices[i] + origin[0];
    vertices[i + 1] = shell.vertices[i + 1] + origin[1];
    vertices[i + 2] = shell.vertices[i + 2];
  }
  const { footprint, wallHeight } = volumes[0];
  const parts = volumes.slice(1).map(({ footprint, wallHeight }) => ({ footprint, wallHeight }));
  return withDerived({ vertices, faces: shell.faces, footprint, wallHeight, parts, warnings });
}

function withDerived(solid: Omit<Solid, keyof typeof ON_DEMAND> & Partial<Solid>): Solid {
  Object.defineProperty(solid, "lines", ON_DEMAND.lines);
  Object.defineProperty(solid, "islands", ON_DEMAND.islands);
  if (solid.parts.length > 0) Object.defineProperty(solid, "groundPlan", ON_DEMAND.groundPlan);
  else solid.groundPlan = solid.footprint;
  return solid as Solid;
}

function copyOf(shell: Shell): Shell {
  const copy = emptyShell();
  appendShell(copy, shell);
  return copy;
}

function originNear(footprint: readonly Ring[]): Point {
  const [x, y] = footprint[0]?.[0] ?? [0, 0];
  return [Math.round(x / TILE) * TILE, Math.round(y / TILE) * TILE];
}

/** Makes a refusal name the part that it is about. */
function inPart<T>(building: Building, partIndex: number, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (partIndex < 0 || !(error instanceof RoofwrightError)) throw error;
    throw Object.assign(error, { message: `${partLabel(building, partIndex)}: ${error.message}`, partIndex });
  }
}

function warningsOf(building: Building, volumes: VolumeShell[]): RoofWarning[] {
  if (volumes.length === 1) return volumes[0].warnings;
  const lowest = lowestFloorOf(building);
  return volumes.flatMap(({ volume, shell, warnings }, i) => {
    // The eaves of a volume that stands on others may well hang below its own floor.
    const isAboveGround = isCut(volume) || extentAlong(shell.vertices, 2, 3)[0] > lowest - WELD_DISTANCE;
    return warnings
      .filter(({ code }) => code !== "below-floor" || !isAboveGround)
      .map(({ code, message }) => ({ code, message: i === 0 ? message : `${partLabel(building, i - 1)}: ${message}` }));
  });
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
