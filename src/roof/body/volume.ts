import { defaultPitch } from "../../document/defaults.js";
import type { Volume } from "../../document/types.js";
import { RoofwrightError } from "../../geometry/error.js";
import { range } from "../../geometry/lists.js";
import { DEGREE } from "../../geometry/vector2.js";
import type { Plan } from "../plan/plan.js";
import type { RoofParameters } from "../shapes/parameters.js";
import { appendShell, emptyShell, type Shell } from "../shell/shell.js";
import { WELD_DISTANCE } from "../tolerances.js";
import { fitRoofs } from "./fit-height.js";
import { type ProfiledWalls, profiledWallsOf } from "./profiled-walls.js";
import type { FittedRoof } from "./roof-on-walls.js";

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
  const profiledWalls = profiledWallsOf(ground, volume, volume.height ?? volume.wallHeight);
  const plan = profiledWalls?.plan ?? ground;
  const bodies = fitRoofs(plan, volume, parameters);
  const wallHeight = wallHeightOf(volume, bodies, profiledWalls, parameters);
  const shell = volume.roofOnly ? roofsAlone(bodies, parameters) : stack(bodies, profiledWalls, wallHeight);
  if (shell.faces.length === 0) throw new RoofwrightError("no-volume", "the wall profile leaves nothing to build");
  const needsMerging = profiledWalls !== undefined || bodies.some((body) => body.needsMerging);
  return { shell, needsMerging, plan, wallHeight };
}

/** How much upright wall a roof needs under it. */
function clearanceOf(body: FittedRoof, profiledWalls: ProfiledWalls | undefined): number {
  const clearance = -(profiledWalls?.recedes ? body.bottom : body.springing);
  return clearance > WELD_DISTANCE ? clearance : 0;
}

function wallHeightOf(
  volume: Volume,
  bodies: FittedRoof[],
  profiledWalls: ProfiledWalls | undefined,
  { roof, warn }: RoofParameters,
): number {
  if (bodies.length === 0) return profiledWalls?.height ?? 0;
  const { height } = volume;
  const asked = Math.max(0, height === undefined ? volume.wallHeight : height - range(bodies, ({ top }) => top)[1]);
  if (volume.roofOnly) return asked;
  let needed = (profiledWalls?.height ?? 0) + range(bodies, (body) => clearanceOf(body, profiledWalls))[1];
  if (Math.max(asked, needed) < WELD_DISTANCE && bodies.some(({ hasDeck }) => hasDeck)) needed = roof.thickness;
  if (asked > needed + WELD_DISTANCE) return asked;
  if (asked < needed - WELD_DISTANCE)
    warn("setting-ignored", `the walls are raised to ${+needed.toFixed(3)} m to carry the roof`);
  return needed;
}

/** Heights are measured from the top of the walls. */
function stack(bodies: FittedRoof[], profiledWalls: ProfiledWalls | undefined, wallHeight: number): Shell {
  const floor = (profiledWalls?.height ?? 0) - wallHeight;
  const shell = together(bodies.map((body) => body.close(floor)));
  if (profiledWalls) {
    shell.faces = shell.faces.filter(({ role }) => role !== "floor");
    appendShell(shell, profiledWalls.shell, -wallHeight);
  }
  return shell;
}

function roofsAlone(bodies: FittedRoof[], { roof }: RoofParameters): Shell {
  const floorOf = (body: FittedRoof): number => -clearanceOf(body, undefined) || (body.hasDeck ? -roof.thickness : 0);
  const shell = together(bodies.map((body) => body.close(floorOf(body))));
  for (const face of shell.faces) if (face.role === "wall") face.role = "gable";
  return shell;
}

function together([shell = emptyShell(), ...others]: Shell[]): Shell {
  for (const other of others) appendShell(shell, other);
  return shell;
}
