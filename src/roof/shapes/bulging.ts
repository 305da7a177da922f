import { flatten } from "../../geometry/lists.js";
import { leansOut, roofSection, UPRIGHT } from "../extrusion/section.js";
import type { Plan, Side } from "../plan/plan.js";
import { edgeName } from "../wording.js";
import { hasSplitLevel } from "./eave-heights.js";
import { eaveOf, extrudedRoof } from "./extruded-roof.js";
import type { RoofParameters } from "./parameters.js";
import { overhangOf, type RoofSurface } from "./roof-surface.js";
import type { RoofSide } from "./sections.js";
import { datumOf, fromDatum } from "./verges.js";

/** Whether the roof's shape, its profile or that of an edge swells past the walls. */
export function mayBulge(plan: Plan, { roof }: RoofParameters): boolean {
  const profiles = [roof.profile, ...flatten(plan).map(({ source }) => source.override?.profile)];
  return (roof.shape === "onion" && !roof.profile) || profiles.some((own) => own && leansOut(roofSection(own)));
}

/** A roof that leans out cannot be cut to the walls, so it stands on the plan itself, and its gables have no verge. */
export function bulgingSurface(outline: Plan<RoofSide>, plan: Plan, parameters: RoofParameters): RoofSurface {
  const { roof, warn } = parameters;
  const owners = new Map(outline.flat().flatMap((side) => side.members.map(({ source }) => [source, side] as const)));
  const ownerOf = (side: Side): RoofSide => owners.get(side.source) ?? outline.flat().find(({ isEnd }) => !isEnd)!;
  const onPlan = plan.map((ring) =>
    ring.map((side): RoofSide => ({ ...ownerOf(side), ...side, section: ownerOf(side).section })),
  );
  const datum = datumOf(onPlan, roof);
  const isHigher = (side: Side): boolean => !ownerOf(side).isGable && ownerOf(side).start > datum;
  const isUpright = (side: Side): boolean => ownerOf(side).section === UPRIGHT || isHigher(side);
  const bare = flatten(plan).find((side) => isHigher(side) && overhangOf(ownerOf(side), false, roof) > 0);
  if (bare)
    warn(
      "setting-ignored",
      `a roof that leans out overhangs only at its lowest eaves, not at ${edgeName(bare.source)}`,
    );
  if (hasSplitLevel(onPlan))
    warn("setting-ignored", "a roof that leans out has no step between eaves in line, so one may swallow the other");
  const base = onPlan.map((ring) => ring.map((side) => fromDatum(side, datum)));
  return {
    ...extrudedRoof(base, datum, parameters),
    eaves: base.map((ring) => ring.map((side) => eaveOf(side, isUpright(side)))),
    maxWallOffset: 0,
    standsOnPlan: true,
    overhangOf: (side) => (isUpright(side) ? 0 : overhangOf(ownerOf(side), false, roof)),
  };
}
