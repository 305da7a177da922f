import type { Plan } from "../plan/plan.js";
import type { RoofParameters } from "./parameters.js";
import { flat } from "./flat.js";
import { planeCut } from "./plane-cut.js";
import { profiled } from "./profiled.js";
import { radial } from "./radial.js";
import { isReshaped, type RoofSurface } from "./roof-surface.js";

/** The ways to give a plan its shape, best first. */
export function* surfacesOf(plan: Plan, parameters: RoofParameters): Generator<RoofSurface> {
  const { shape, profile } = parameters.roof;
  const reshaped = plan.some((ring) => ring.some(isReshaped));
  const ignoreOverrides = (): void => {
    if (reshaped)
      parameters.warn(
        "setting-ignored",
        `a ${shape} roof has no slope for each edge, so the edges' kinds, pitches and profiles are not used`,
      );
  };
  if (profile) return yield* profiled(plan, parameters);
  switch (shape) {
    case "flat":
      ignoreOverrides();
      return yield flat(plan, parameters);
    case "skillion":
    case "butterfly":
    case "sawtooth":
      ignoreOverrides();
      return yield planeCut(plan, parameters);
    case "pyramidal":
    case "cone":
      // A side with a section of its own cannot keep to the apex, but the skeleton closes over it.
      return yield* reshaped ? profiled(plan, parameters) : radial(plan, parameters);
    case "dome":
    case "onion":
      if (!reshaped) yield* radial(plan, parameters);
      return yield* profiled(plan, parameters);
    default:
      return yield* profiled(plan, parameters);
  }
}
