import type { Role, Volume } from "../../document/types.js";
import { cyclic } from "../../geometry/lists.js";
import type { SkeletonPolicies } from "../../skeleton/index.js";
import { extrude, type ProfiledSide } from "../extrusion/extrude.js";
import { MAX_WALL_SPEED, UPRIGHT, wallSection } from "../extrusion/section.js";
import { stepped } from "../extrusion/sweep-plan.js";
import { depthBehind, type Plan, type Side } from "../plan/plan.js";
import { isUpright, wallHeightOf } from "../shapes/roof-surface.js";
import { addFaces, DOWN, faceLabel, type Shell } from "../shell/shell.js";
import { WELD_DISTANCE } from "../tolerances.js";

/** The walls for as high as they follow a profile. Heights are measured from the floor. */
export interface ProfiledWalls {
  /** Open at the top. */
  shell: Shell;
  /** The plan at the top, which the roof is built on. */
  plan: Plan;
  height: number;
  /** Some wall draws back, leaving a ledge or a slope for an overhang to run into. */
  recedes: boolean;
}

function roleOf(speed: number): Role {
  if (Math.abs(speed) < MAX_WALL_SPEED) return "wall";
  return speed > 0 ? "roof" : "trim";
}

/** Whether an edge that is in line with the next differs from it in its eave's height or in being a gable. */
function setsApartInLine(ring: Side[]): boolean {
  return ring.some((side, i) => {
    const next = cyclic(ring, i + 1);
    const differs = wallHeightOf(side) !== wallHeightOf(next) || isUpright(side) !== isUpright(next);
    const hasEntries = (side.source.crossGables ?? next.source.crossGables) !== undefined;
    return (differs || hasEntries) && Math.abs(depthBehind(side, next.to)) < WELD_DISTANCE;
  });
}

/** Undefined for a building whose walls are all plain. */
export function profiledWallsOf(plan: Plan, volume: Volume, limit: number): ProfiledWalls | undefined {
  const { wallProfile, edges } = volume;
  if (!wallProfile && !edges.some((edge) => edge.wallProfile)) return undefined;
  // Edges in line would otherwise reach the roof as one side, with the settings of only one of them.
  const policies: SkeletonPolicies = plan.some(setsApartInLine)
    ? { ...volume.policies, pce: "separate" }
    : volume.policies;
  const common = wallProfile ? wallSection(wallProfile) : UPRIGHT;
  const profiled = plan.map((ring) =>
    ring.map((side): ProfiledSide => {
      const own = side.source.override?.wallProfile;
      return { ...side, section: own ? wallSection(own) : common, smoothing: 0 };
    }),
  );
  // A step at the very bottom has nothing under it: it moves the floor's edge.
  const ground = stepped(profiled, ({ section }) => section[0].step, policies).map((ring) =>
    ring.map((side) => ({ ...side, section: side.section.with(0, { ...side.section[0], step: 0 }) })),
  );
  const { shell, plan: top, height } = extrude(ground, { limit, policies, roleOf, carries: true });
  let corner = 0;
  addFaces(
    shell,
    ground.map((ring) => ring.map(() => corner++).reverse()),
    faceLabel("floor", DOWN),
  );
  return { shell, plan: top, height, recedes: shell.faces.some(({ normal }) => normal[2] > 0) };
}
