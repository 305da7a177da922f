import { RoofwrightError } from "../../geometry/error.js";
import type { Plan } from "../plan/plan.js";
import { surfacesOf, wallsOf } from "../shapes/catalogue.js";
import type { RoofParameters } from "../shapes/parameters.js";
import type { RoofSurface } from "../shapes/roof-surface.js";
import { appendShell, emptyShell, type Shell } from "../shell/shell.js";
import type { RoofWarning } from "../types.js";
import { type FittedRoof, fitToWalls } from "./roof-on-walls.js";

/** A roof that may yet be thrown away for one of another height, and so keeps its warnings to itself. */
export interface ShapedRoof extends FittedRoof {
  /** The height of its lowest eaves above the top of the walls. */
  datum: number;
  /** The rise that it was asked for, if it was not built by its pitch. */
  rise: number | undefined;
  warnings: RoofWarning[];
}

/** The errors which say that a shape is beyond a plan or a limit. Any other is a failure, which no substitute may hide. */
const BEYOND_SHAPE: ReadonlySet<string> = new Set(["too-large", "too-many-corners", "never-closes"]);

/** The shape asked for, or else a hipped roof and a warning. */
export function fitShape(plan: Plan, parameters: RoofParameters): ShapedRoof {
  try {
    return firstThatCovers(plan, parameters);
  } catch (error) {
    const { roof } = parameters;
    if (!(error instanceof RoofwrightError && BEYOND_SHAPE.has(error.code))) throw error;
    if (roof.shape === "hipped" && !roof.profile) throw error;
    const hipped = firstThatCovers(plan, { ...parameters, roof: { ...roof, shape: "hipped", profile: undefined } });
    const message = `a ${roof.shape} roof cannot be built on this plan (${error.message}), so it is hipped`;
    hipped.warnings.unshift({ code: "shape-replaced", message });
    return hipped;
  }
}

function firstThatCovers(plan: Plan, given: RoofParameters): ShapedRoof {
  const warnings: RoofWarning[] = [];
  const parameters: RoofParameters = { ...given, warn: (code, message) => warnings.push({ code, message }) };
  const walls = wallsOf(plan, parameters);
  const common = warnings.length;
  for (const surface of surfacesOf(walls, parameters)) {
    const fitted = fitToWalls(surface, walls, parameters);
    if (fitted) return fromWallTop(fitted, surface, given.rise, warnings);
    // What was said of a surface that is not built no longer holds.
    warnings.length = common;
  }
  throw new RoofwrightError("unresolved", "the roof does not cover the plan");
}

/** A surface measures from its lowest eaves, and the rest of the builder from the top of the walls. */
function fromWallTop(
  fitted: FittedRoof,
  surface: RoofSurface,
  rise: number | undefined,
  warnings: RoofWarning[],
): ShapedRoof {
  const { datum = 0, hasLowValley = false } = surface;
  function closeAtDatum(floor: number): Shell {
    const shell = emptyShell();
    appendShell(shell, fitted.close(floor - datum), datum);
    return shell;
  }
  // A spread that adds fields would cost a plain house a tenth of its time.
  return {
    top: fitted.top + datum,
    springing: fitted.springing + datum,
    bottom: fitted.bottom + datum,
    hasDeck: fitted.hasDeck || hasLowValley,
    needsMerging: fitted.needsMerging,
    close: datum === 0 ? fitted.close : closeAtDatum,
    datum,
    rise,
    warnings,
  };
}
