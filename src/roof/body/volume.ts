import { defaultPitch } from "../../document/defaults.js";
import type { Volume } from "../../document/types.js";
import { RoofwrightError } from "../../geometry/error.js";
import { range } from "../../geometry/lists.js";
import { DEGREE } from "../../geometry/vector2.js";
import type { Plan } from "../plan/plan.js";
import type { RoofParameters } from "../shapes/parameters.js";
import { appendShell, emptyShell, type Shell } from "../shell/shell.js";
import { HEIGHT_TOLERANCE } from "../tolerances.js";
import { inMetres } from "../wording.js";
import { type Elevation, fitElevation, meets } from "./fit-height.js";
import type { ShapedRoof } from "./fit-shape.js";
import { warnOfHeights } from "./height-warnings.js";
import { type ProfiledWalls, profiledWallsOf } from "./profiled-walls.js";
import { clearanceOf } from "./wall-height.js";

/** The floor, walls and roof of one volume. Heights are measured from the top of its walls. */
export interface Body {
  shell: Shell;
  /** The shell is made of pieces that still have to be stitched and merged. */
  needsMerging: boolean;
  /** The plan at the top of the walls. */
  plan: Plan;
  wallHeight: number;
}

/** Builds the main volume or a part as it would stand alone, without its dormers and chimneys. */
export function bodyOf(volume: Volume, ground: Plan, curveSteps: number, warn: RoofParameters["warn"]): Body {
  const { roof, policies } = volume;
  const slope = Math.tan((roof.pitch ?? defaultPitch(roof.shape)) * DEGREE);
  const parameters: RoofParameters = { roof, slope, rise: undefined, policies, curveSteps, warn };
  const { profiledWalls, elevation } = wallsAndRoofs(volume, ground, parameters);
  const { roofs, wallHeight } = elevation;
  for (const { warnings } of roofs) for (const { code, message } of warnings) warn(code, message);
  warnOfHeights(elevation, volume, warn);
  warnIfBelowFloor(elevation, volume, warn);
  const shell = volume.roofOnly ? roofsAlone(roofs, volume) : stack(roofs, profiledWalls, wallHeight);
  if (shell.faces.length === 0) throw new RoofwrightError("no-volume", "the wall profile leaves nothing to build");
  const needsMerging = profiledWalls !== undefined || roofs.some((fitted) => fitted.needsMerging);
  return { shell, needsMerging, plan: profiledWalls?.plan ?? ground, wallHeight };
}

/** A wall profile that would leave the roof less than half of its height is ended where the roof needs to start. */
function wallsAndRoofs(
  volume: Volume,
  ground: Plan,
  parameters: RoofParameters,
): { profiledWalls: ProfiledWalls | undefined; elevation: Elevation } {
  const { height } = volume;
  const upTo = (limit: number): ReturnType<typeof wallsAndRoofs> => {
    const profiledWalls = profiledWallsOf(ground, volume, limit);
    return { profiledWalls, elevation: fitElevation(profiledWalls?.plan ?? ground, volume, profiledWalls, parameters) };
  };
  const whole = upTo(height ?? volume.wallHeight);
  if (volume.roofOnly && whole.profiledWalls?.plan.length === 0) {
    parameters.warn("setting-ignored", "the wall profile leaves no plan for the roof, and is not used");
    return { profiledWalls: undefined, elevation: fitElevation(ground, volume, undefined, parameters) };
  }
  if (height === undefined || !whole.profiledWalls || volume.roofOnly) return whole;
  const { roofChange, height: built } = whole.elevation;
  if (!roofChange && meets(built, height)) return whole;
  const bare = fitElevation(whole.profiledWalls.plan, volume, undefined, parameters);
  const room = height - bare.wallHeight;
  if (meets(built, height) && built - whole.elevation.wallHeight >= room / 2) return whole;
  const limit = bare.wallHeight - range(bare.roofs, (roof) => clearanceOf(roof, whole.profiledWalls))[1];
  if (!(limit > 0 && limit < whole.profiledWalls.height)) return whole;
  const ended = upTo(limit);
  if (!meets(ended.elevation.height, height)) return whole;
  const message = `the wall profile ends at ${inMetres(limit)} to fit the building's height of ${height} m`;
  parameters.warn("setting-ignored", message);
  return ended;
}

function warnIfBelowFloor({ roofs, wallHeight }: Elevation, volume: Volume, warn: RoofParameters["warn"]): void {
  const [lowest] = range(roofs, (roof) => Math.min(roof.bottom, volume.roofOnly ? undersideOf(roof, volume) : 0));
  const depth = -wallHeight - lowest;
  if (depth > HEIGHT_TOLERANCE) warn("below-floor", `the eaves hang ${inMetres(depth)} below the floor`);
}

/** Heights are measured from the top of the walls. */
function stack(roofs: ShapedRoof[], profiledWalls: ProfiledWalls | undefined, wallHeight: number): Shell {
  const floor = (profiledWalls?.height ?? 0) - wallHeight;
  const shell = together(roofs.map((roof) => roof.close(floor)));
  if (profiledWalls) {
    shell.faces = shell.faces.filter(({ role }) => role !== "floor");
    appendShell(shell, profiledWalls.shell, -wallHeight);
  }
  return shell;
}

function roofsAlone(roofs: ShapedRoof[], volume: Volume): Shell {
  const shell = together(roofs.map((roof) => roof.close(undersideOf(roof, volume))));
  for (const face of shell.faces) if (face.role === "wall") face.role = "gable";
  return shell;
}

/** The height at which a roof without walls is closed. A deck or a valley at that height would have no depth. */
function undersideOf(roof: ShapedRoof, { roof: { thickness } }: Volume): number {
  return Math.min(-clearanceOf(roof, undefined), roof.hasDeck ? roof.datum - thickness : Infinity);
}

function together([shell = emptyShell(), ...others]: Shell[]): Shell {
  for (const other of others) appendShell(shell, other);
  return shell;
}
