import { withoutFittings } from "../document/parts.js";
import { hasDetail } from "../document/style.js";
import type { Assets, Building, Volume } from "../document/types.js";
import { checkCovering } from "../facade/covering/courses.js";
import { type Detail, DETAILS } from "../facade/detail.js";
import { layOut } from "../facade/layout/layout.js";
import { RoofwrightError } from "../geometry/error.js";
import { extentAlong } from "../geometry/vertices.js";
import { solidOf } from "../roof/build.js";
import type { Solid } from "../roof/types.js";
import { simplifyPlan } from "./simplify.js";
import type { Model } from "./types.js";

export { type Detail, DETAILS };

/** `tolerance` is how far walls may move, in metres; `curveSteps` counts the pieces of a quarter circle. */
const COARSER = {
  medium: { tolerance: 0.15, curveSteps: 4 },
  low: { tolerance: 0.6, curveSteps: 2 },
};

export function checkDetail(detail: Detail = "high"): void {
  if (DETAILS.includes(detail)) return;
  throw new RoofwrightError("invalid-option", `detail must be one of ${DETAILS.join(", ")}, not ${String(detail)}`);
}

/** A building's solid at a level of detail. Coarser levels are built from simpler settings, so they are closed too. */
export function modelOf(building: Building, detail: Detail = "high", assets?: Assets): Model {
  checkDetail(detail);
  const isDetailed = hasDetail(building);
  const model: Model =
    detail === "high" ? { building, solid: solidOf(building) } : simplified(building, detail, isDetailed);
  model.assets = assets;
  if (!isDetailed) return model;
  const layout = layOut(model.building, model.solid);
  if (detail === "high") checkCovering(layout);
  for (const warning of layout.plan.warnings) model.solid.warnings.push(warning);
  return { ...model, detail, layout, ...(detail !== "high" && { fitted: { building } }) };
}

/** Another level of a model. A finest one lends it the solid that its dormers and chimneys are taken from. */
export function coarserModelOf({ building, solid, assets, fitted, layout }: Model, detail: Detail): Model {
  const model = modelOf(fitted?.building ?? building, detail, assets);
  return layout ? { ...model, fitted: fitted ?? { building, solid } } : model;
}

function simplified(building: Building, detail: "medium" | "low", isDetailed: boolean): Model {
  // A styled building keeps eaves half as deep, and its whole plan at medium detail, so that its levels look alike.
  const leastOverhang = detail === "medium" ? 0 : COARSER.low.tolerance / (isDetailed ? 2 : 1);
  const parts = building.parts?.map((part) => withoutTrimmings(part, leastOverhang));
  const plain = { ...withoutTrimmings(building, leastOverhang), ...(parts && { parts }) };
  const model = { building: plain, solid: solidOf(plain, COARSER[detail]) };
  const keepsPlan = isDetailed && (detail === "medium" || building.openings?.length);
  return (!keepsPlan && onSimplerPlan(model, COARSER[detail])) || model;
}

function withoutTrimmings<V extends Volume>(volume: V, leastOverhang: number): V {
  const plain = { ...withoutFittings(volume), roof: { ...volume.roof, caps: false } };
  // A roof without walls would shrink with its overhang.
  if (leastOverhang === 0 || volume.roofOnly) return plain;
  // Deep eaves make the silhouette.
  const ifDeep = (depth: number): number => (depth > leastOverhang ? depth : 0);
  const edges = plain.edges.map((edge) => (edge.overhang ? { ...edge, overhang: ifDeep(edge.overhang) } : edge));
  const { overhang, vergeOverhang = overhang } = plain.roof;
  return { ...plain, edges, roof: { ...plain.roof, overhang: ifDeep(overhang), vergeOverhang: ifDeep(vergeOverhang) } };
}

/** The model with fewer corners, if that leaves it much the same building. */
function onSimplerPlan({ building, solid }: Model, level: (typeof COARSER)["low"]): Model | undefined {
  // Overrides name edges by their numbers, and a part would no longer be flush with a wall that had moved.
  if (building.edges.length > 0 || building.parts?.length) return undefined;
  const footprint = simplifyPlan(building.footprint, level.tolerance);
  if (!footprint) return undefined;
  const simpler = { ...building, footprint };
  try {
    const rebuilt = solidOf(simpler, level);
    const topOf = ({ vertices }: Solid): number => extentAlong(vertices, 2, 3)[1];
    const keepsHeight = Math.abs(topOf(rebuilt) - topOf(solid)) <= level.tolerance;
    const isBetter = rebuilt.faces.length < solid.faces.length && rebuilt.warnings.length <= solid.warnings.length;
    return keepsHeight && isBetter ? { building: simpler, solid: rebuilt } : undefined;
  } catch (error) {
    // Straightened walls may cross.
    if (error instanceof RoofwrightError) return undefined;
    throw error;
  }
}
