import type { RoofShape, Volume } from "../../document/types.js";
import { RoofwrightError } from "../../geometry/error.js";
import { extentOf, longerSide } from "../../geometry/extent.js";
import { range } from "../../geometry/lists.js";
import { cornersOf, type Plan, separate, type Side } from "../plan/plan.js";
import type { RoofParameters } from "../shapes/parameters.js";
import { surfacesOf } from "../shapes/catalogue.js";
import { isReshaped } from "../shapes/roof-surface.js";
import { LENGTH_ROUNDOFF } from "../tolerances.js";
import { type FittedRoof, fitToWalls } from "./roof-on-walls.js";

/** A roof for each part of the plan that stands clear of the others, of the height that the building asks for. */
export function fitRoofs(plan: Plan, volume: Volume, parameters: RoofParameters): FittedRoof[] {
  const { roof, height } = volume;
  return separate(plan, (ring) => spreadOf(ring, parameters)).map((part) => {
    const body =
      roof.height === undefined ? nearestBody(part, parameters) : bodyOfHeight(part, parameters, roof.height);
    if (height === undefined) return body;
    // A roof that was given no size of its own leaves at least half of the height to the walls.
    const sized = roof.height !== undefined || roof.pitch !== undefined;
    const room = sized ? height : height / 2;
    if (body.top <= room + LENGTH_ROUNDOFF) return body;
    const lowered = bodyOfHeight(part, parameters, room);
    if (sized) parameters.warn("setting-ignored", `the roof is lowered to fit the building's height of ${height} m`);
    return lowered;
  });
}

/** More than the roof can reach past a ring. */
function spreadOf(ring: Side[], { roof }: RoofParameters): number {
  const reach = ({ overhang = 0, profile = [] }: Pick<Partial<typeof roof>, "overhang" | "profile">): number =>
    Math.max(overhang, ...profile.map(([inward]) => -inward));
  const [, own] = range(ring, ({ source }) => reach(source.override ?? {}));
  const bulge = roof.shape === "onion" ? longerSide(extentOf([cornersOf(ring)])) / 4 : 0;
  return 3 * Math.max(own, reach(roof), roof.vergeOverhang ?? 0) + bulge;
}

function bodyOfHeight(plan: Plan, parameters: RoofParameters, rise: number): FittedRoof {
  const body = nearestBody(plan, { ...parameters, rise });
  const { shape, profile, cutOff = Infinity } = parameters.roof;
  const scales = shape !== "flat" && !profile && cutOff > body.top + LENGTH_ROUNDOFF && !plan.flat().some(hasOwnSlope);
  // The walls may have cut the summit off, or a half-hip may have lowered it.
  if (!scales || body.top < LENGTH_ROUNDOFF || Math.abs(body.top - rise) < LENGTH_ROUNDOFF) return body;
  return nearestBody(plan, { ...parameters, rise: (rise * rise) / body.top });
}

function hasOwnSlope(side: Side): boolean {
  return isReshaped(side) && (side.source.override!.pitch ?? side.source.override!.profile) !== undefined;
}

/** The shape asked for, or else a hipped roof and a warning. */
function nearestBody(plan: Plan, parameters: RoofParameters): FittedRoof {
  try {
    for (const surface of surfacesOf(plan, parameters)) {
      const body = fitToWalls(surface, plan, parameters);
      if (body) return body;
    }
    throw new RoofwrightError("unresolved", "the roof does not cover the plan");
  } catch (error) {
    const { shape, profile } = parameters.roof;
    const nearest: RoofShape = "hipped";
    if (!(error instanceof RoofwrightError) || (shape === nearest && !profile)) throw error;
    parameters.warn(
      "shape-replaced",
      `a ${shape} roof cannot be built on this plan (${error.message}), so it is ${nearest}`,
    );
    return nearestBody(plan, { ...parameters, roof: { ...parameters.roof, shape: nearest, profile: undefined } });
  }
}
