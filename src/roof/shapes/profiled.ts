import type { Roof } from "../../document/types.js";
import { flatten } from "../../geometry/lists.js";
import { leansOut, startsUpright } from "../extrusion/section.js";
import type { Plan, Side, Source } from "../plan/plan.js";
import { bulgingSurface } from "./bulging.js";
import { withCrossGables } from "./carve-gables.js";
import { withoutCrossGables } from "./cross-gables.js";
import { warnOfUnusedHeights, withEaveHeights } from "./eave-heights.js";
import { eaveOf, extrudedRoof } from "./extruded-roof.js";
import { denoisedOutlines, gabledOutlines, type Outline, ownOutline } from "./outlines.js";
import type { RoofParameters } from "./parameters.js";
import { hasGables, overhangOf, type RoofSurface, wallHeightOf } from "./roof-surface.js";
import { type RoofSide, type Sections, withSections } from "./sections.js";
import { hasOverride, isUnchanged } from "./straighten.js";
import { datumOf, outlineAtDatum } from "./verges.js";

/** Roofs in which each side follows a section, best first: the first that covers the walls is built. */
export function* profiled(plan: Plan, parameters: RoofParameters): Generator<RoofSurface> {
  const overridden = plan.some((ring) => ring.some(({ source }) => source.override));
  const plain = overridden ? withoutCrossGables(plan) : plan;
  let outlines: Iterable<Outline>;
  if (hasGables(parameters.roof.shape)) outlines = gabledOutlines(plain, parameters);
  else outlines = overridden ? denoisedOutlines(plain) : [ownOutline(plain)];
  for (const { sides, maxWallOffset } of outlines) {
    const sections = withSections(sides, parameters);
    if (overridden) warnOfUnusedHeights(sections.outline, plan, parameters);
    const bulges = sections.outline.some((ring) => ring.some(({ section }) => leansOut(section)));
    yield bulges
      ? bulgingSurface(sections.outline, plan, parameters)
      : slopingSurface(sections, plan, plain, maxWallOffset, parameters);
  }
}

/** Gables stand at the verge, or at their wall's outermost corner, and the walls rise inside to meet the roof. */
function slopingSurface(
  { outline, slopeOf }: Sections,
  plan: Plan,
  plain: Plan,
  maxWallOffset: number,
  parameters: RoofParameters,
): RoofSurface {
  const { roof } = parameters;
  const hasEaveHeights = plain.some((ring) => ring.some((side) => wallHeightOf(side) !== undefined));
  const levelled = hasEaveHeights ? withEaveHeights(outline, parameters) : outline;
  const carved = plain === plan ? levelled : withCrossGables(levelled, plan, slopeOf, parameters);
  const datum = datumOf(carved, roof);
  const base = outlineAtDatum(carved, datum, roof);
  const { shell, needsMerging } = extrudedRoof(base, datum, parameters);
  return {
    shell,
    needsMerging,
    datum,
    eaves: base.map((ring) => ring.map((side) => eaveOf(side, side.isVerge ?? false))),
    maxWallOffset: isUnchanged(outline, plan) ? 0 : maxWallOffset,
    standsOnPlan: !hasEaveHeights && isUnchanged(base, plan),
    overhangOf: overhangsOf(carved === outline ? outline : [...outline, gablesIn(carved)], roof),
    eaveHeightOf: hasEaveHeights ? eaveHeightsOf(outline, datum) : undefined,
  };
}

function gablesIn(carved: Plan<RoofSide>): RoofSide[] {
  return flatten(carved).filter(({ source }) => source.host);
}

/** All the walls under a gable, or under a side with an override, have that side's overhang. */
function overhangsOf(outline: Plan<RoofSide>, roof: Roof): (wall: Side) => number {
  const overhangs = new Map<Source | undefined, number>();
  for (const side of flatten(outline)) {
    const isVerge = startsUpright(side.section);
    if (!isVerge && (!side.source.override || (side.source.override.partyWall && !hasOverride(side)))) continue;
    for (const wall of side.members)
      overhangs.set(wall.source, overhangOf(wall.source.override?.partyWall ? wall : side, isVerge, roof));
  }
  return (wall) => overhangs.get(wall.source) ?? overhangs.get(wall.source.host) ?? overhangOf(wall, false, roof);
}

function eaveHeightsOf(outline: Plan<RoofSide>, datum: number): (wall: Side) => number {
  const heights = new Map<Source, number>();
  for (const { members, eaveHeight } of flatten(outline)) {
    for (const { source } of members) heights.set(source, eaveHeight);
  }
  return ({ source }) => (heights.get(source.host ?? source) ?? 0) - datum;
}
