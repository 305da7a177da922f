import { flatten } from "../../geometry/lists.js";
import type { Plan, Side } from "../plan/plan.js";
import { edgeName } from "../wording.js";
import { mayBulge } from "./bulging.js";
import { markCrossGables } from "./cross-gables.js";
import { flat } from "./flat.js";
import { splitAtCrossGables } from "./gable-entries.js";
import type { RoofParameters } from "./parameters.js";
import { planeCut } from "./plane-cut.js";
import { profiled } from "./profiled.js";
import { radial } from "./radial.js";
import { isJoin, isReshaped, type RoofSurface, wallHeightOf } from "./roof-surface.js";

/** Whether a roof is planes laid over the whole plan, with no slope for each edge. */
export function isPlanar({ shape, profile }: RoofParameters["roof"]): boolean {
  return !profile && (shape === "flat" || shape === "skillion" || shape === "butterfly" || shape === "sawtooth");
}

/** The walls that a roof is built on: the plan, with each cross gable as sides of its own. */
export function wallsOf(plan: Plan, parameters: RoofParameters): Plan {
  const { roof, warn } = parameters;
  if (!plan.some((ring) => ring.some(({ source }) => source.override ?? source.crossGables))) return plan;
  for (const side of flatten(plan)) warnOfUnusedProfile(side, warn);
  const walls = isPlanar(roof) ? plan : markCrossGables(splitAtCrossGables(plan, warn), parameters);
  if (!isPlanar(roof) && !mayBulge(plan, parameters)) return walls;
  const kind = isPlanar(roof) ? `a ${roof.shape} roof` : "a roof that leans out";
  for (const { source } of flatten(walls)) {
    if (source.crossGables ?? source.host)
      warn("setting-ignored", `${kind} takes no cross gable, as on ${edgeName(source)}`);
  }
  return plan;
}

function warnOfUnusedProfile({ source }: Side, warn: RoofParameters["warn"]): void {
  if (source.crossGables?.some(({ override }) => override.wallProfile)) {
    warn(
      "setting-ignored",
      `a cross gable on ${edgeName(source)} is flush in its wall, so its wallProfile is not used`,
    );
  }
}

/** The ways to give a plan its shape, best first. */
export function* surfacesOf(plan: Plan, parameters: RoofParameters): Generator<RoofSurface> {
  const { shape, profile } = parameters.roof;
  if (isPlanar(parameters.roof)) {
    warnOfEdgeSlopes(plan, parameters);
    return yield shape === "flat" ? flat(plan, parameters) : planeCut(plan, parameters);
  }
  const isPointed = shape === "pyramidal" || shape === "cone";
  // A side with a section or a height of its own cannot keep to one apex, but the skeleton closes over it.
  const isSetApart = (side: Side): boolean => isReshaped(side) || isOffLevel(side, parameters);
  if (!profile && (isPointed || shape === "dome" || shape === "onion") && !flatten(plan).some(isSetApart)) {
    yield* radial(plan, parameters);
    if (isPointed) return;
  }
  yield* profiled(plan, parameters);
}

function isOffLevel(side: Side, { eaveHeightFor }: RoofParameters): boolean {
  const wallHeight = wallHeightOf(side);
  return wallHeight !== undefined && eaveHeightFor !== undefined && eaveHeightFor(wallHeight) !== 0;
}

function warnOfEdgeSlopes(plan: Plan, { roof: { shape }, warn }: RoofParameters): void {
  const sides = flatten(plan);
  const hasSlope = (side: Side): boolean =>
    isJoin(side) ? (side.source.override?.pitch ?? side.source.override?.profile) !== undefined : isReshaped(side);
  if (sides.some(hasSlope)) {
    warn(
      "setting-ignored",
      `a ${shape} roof has no slope for each edge, so the edges' kinds, pitches and profiles are not used`,
    );
  }
  if (sides.some((side) => wallHeightOf(side) !== undefined)) {
    warn("setting-ignored", `a ${shape} roof has no eave for each edge, so the edges' wall heights are not used`);
  }
}
