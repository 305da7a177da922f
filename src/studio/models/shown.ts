import { hasDetail } from "../../document/style.js";
import type { Assets } from "../../document/types.js";
import { layOut } from "../../facade/layout/layout.js";
import { meshOf } from "../../mesh/build.js";
import type { Mesh, Model } from "../../mesh/types.js";
import { reasonOf } from "../state/reason.js";
import { meshOfModel } from "./built.js";
import { liveDetail } from "./detail.js";

export interface Shown {
  mesh: Mesh;
  /** Why the mesh is less than the building asks for. */
  remark?: string;
}

/** By the model alone: a name is never given to another asset while a building has it. */
const shown = new WeakMap<Model, Shown>();

/** What the 3D view draws for a live building: its facade, trim and own materials, or failing those its bare solid. */
export function shownOf(model: Model, assets: Assets | undefined): Shown {
  if (!shown.has(model)) shown.set(model, dressed(model, assets));
  return shown.get(model)!;
}

function dressed(model: Model, assets: Assets | undefined): Shown {
  const { building, solid } = model;
  try {
    if (!hasDetail(building)) return { mesh: meshOf({ ...model, assets }) };
    const [detail, layout] = [liveDetail(building, assets), layOut(building, solid)];
    const warnings = [...solid.warnings, ...layout.plan.warnings];
    const mesh = meshOf({ building, solid: { ...solid, warnings }, layout, detail, assets });
    if (detail === "high") return { mesh };
    return {
      mesh,
      remark: `It has many triangles, so it is drawn at ${detail} detail. An export has the detail you choose.`,
    };
  } catch (error) {
    return { mesh: meshOfModel(model), remark: `Only the bare solid is drawn: ${reasonOf(error)}.` };
  }
}
