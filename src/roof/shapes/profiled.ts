import type { RoofShape } from "../../document/types.js";
import { flatten, range } from "../../geometry/lists.js";
import { extrude } from "../extrusion/extrude.js";
import { leansOut, movedOut, startsUpright, UPRIGHT } from "../extrusion/section.js";
import { shifted } from "../extrusion/sweep-plan.js";
import { depthBehind, type Plan, type Side, type Source } from "../plan/plan.js";
import { addFaces, faceLabel, UP } from "../shell/shell.js";
import { LENGTH_ROUNDOFF } from "../tolerances.js";
import type { RoofParameters } from "./parameters.js";
import { eaveSlope } from "./curves.js";
import { gabledOutlines, type Outline, ownOutline, steadyOutlines } from "./outlines.js";
import { type Eave, overhangOf, type RoofSurface } from "./roof-surface.js";
import { roleOf, type RoofSide, withSections } from "./sections.js";
import { isUnchanged } from "./straighten.js";

const GABLED: ReadonlySet<RoofShape> = new Set([
  "gabled",
  "half-hipped",
  "hipped-and-gabled",
  "gambrel",
  "saltbox",
  "round",
]);

/** How much further than its overhang the verge of a crooked gable wall may reach at a corner. */
const SKEW_MITRE = 1.5;

/** Roofs in which each side follows a section, best first: the first that covers the walls is built. */
export function* profiled(plan: Plan, parameters: RoofParameters): Generator<RoofSurface> {
  const overridden = plan.some((ring) => ring.some(({ source }) => source.override));
  let outlines: Iterable<Outline>;
  if (GABLED.has(parameters.roof.shape)) outlines = gabledOutlines(plan, parameters);
  else outlines = overridden ? steadyOutlines(plan) : [ownOutline(plan)];
  for (const { sides, maxWallOffset } of outlines) {
    const designed = withSections(sides, parameters);
    const bulges = designed.some((ring) => ring.some(({ section }) => leansOut(section)));
    yield bulges
      ? bulgingSurface(designed, plan, parameters)
      : slopingSurface(designed, plan, maxWallOffset, parameters);
  }
}

/** Gables stand at the verge, or at their wall's outermost corner, and the walls rise inside to meet the roof. */
function slopingSurface(
  outline: Plan<RoofSide>,
  plan: Plan,
  maxWallOffset: number,
  parameters: RoofParameters,
): RoofSurface {
  const isVerge = (side: RoofSide): boolean => startsUpright(side.section);
  const hasVerges = outline.some((ring) => ring.some(isVerge));
  const foot = hasVerges ? withVerges(outline, isVerge, parameters) : outline;
  const overhangs = new Map<Source, number>();
  for (const side of flatten(outline)) {
    if (!isVerge(side) && !side.source.override) continue;
    for (const { source } of side.members) overhangs.set(source, overhangOf(side, isVerge(side), parameters.roof));
  }
  const { shell, needsMerging } = extruded(foot, parameters);
  return {
    shell,
    needsMerging,
    eaves: foot.map((ring) => ring.map((side) => eaveOf(side, hasVerges && side.isEnd))),
    maxWallOffset: isUnchanged(outline, plan) ? 0 : maxWallOffset,
    standsOnPlan: isUnchanged(foot, plan),
    overhangOf: (side) => overhangs.get(side.source) ?? overhangOf(side, false, parameters.roof),
  };
}

/** Moves each upright side out until its walls and their overhang are behind it. Only those are marked as ends. */
function withVerges(
  outline: Plan<RoofSide>,
  isVerge: (side: RoofSide) => boolean,
  { roof }: RoofParameters,
): Plan<RoofSide> {
  function outsetOf(side: RoofSide): number {
    const overhang = overhangOf(side, true, roof);
    // A corner gable is part of a wall that has eaves, and must reach as far as they do.
    if (side.members.length === 0) return Math.max(overhang, overhangOf(side, false, roof));
    const corners = side.members.flatMap(({ from, to }) => [from, to]);
    const [outermost, innermost] = range(corners, (point) => depthBehind(side, point));
    if (outermost > -LENGTH_ROUNDOFF && innermost < LENGTH_ROUNDOFF) return overhang;
    return SKEW_MITRE * overhang + Math.max(0, -outermost);
  }
  const extended = outline.map((ring) =>
    ring.map((side) => {
      const isEnd = isVerge(side);
      const outset = isEnd ? outsetOf(side) : 0;
      return { ...side, section: movedOut(side.section, outset), isEnd, outset };
    }),
  );
  return shifted(extended, ({ outset }) => -outset);
}

/** A roof that leans out cannot be cut to the walls, so it stands on the plan itself, and its gables have no verge. */
function bulgingSurface(outline: Plan<RoofSide>, plan: Plan, parameters: RoofParameters): RoofSurface {
  const owners = new Map(outline.flat().flatMap((side) => side.members.map(({ source }) => [source, side] as const)));
  const ownerOf = (side: Side): RoofSide => owners.get(side.source) ?? outline.flat().find(({ isEnd }) => !isEnd)!;
  const foot = plan.map((ring) =>
    ring.map((side): RoofSide => ({ ...ownerOf(side), ...side, section: ownerOf(side).section })),
  );
  const isGable = (side: Side): boolean => ownerOf(side).section === UPRIGHT;
  return {
    ...extruded(foot, parameters),
    eaves: foot.map((ring) => ring.map((side) => eaveOf(side, isGable(side)))),
    maxWallOffset: 0,
    standsOnPlan: true,
    overhangOf: (side) => (isGable(side) ? 0 : overhangOf(ownerOf(side), false, parameters.roof)),
  };
}

function eaveOf({ from, to, source, section, smoothing }: RoofSide, isVerge: boolean): Eave {
  const slope = isVerge ? Infinity : eaveSlope(section);
  return { from, to, source, slope, smoothing: slope === 1 / section[0].speed ? smoothing : 0 };
}

function extruded(
  foot: Plan<RoofSide>,
  { roof, policies, warn }: RoofParameters,
): Pick<RoofSurface, "shell" | "needsMerging"> {
  const { shell, corners, stages, stalled } = extrude(foot, { limit: roof.cutOff ?? Infinity, policies, roleOf });
  if (corners.length > 0) addFaces(shell, corners, faceLabel("roof", UP));
  if (stalled || (stages === 0 && !roof.profile)) {
    warn("shape-replaced", `the slopes of the ${roof.shape} roof never close between its gables, so its top is flat`);
  }
  return { shell, needsMerging: stages > 1 };
}
