import { assetReferences } from "../../document/assets.js";
import { isCut, volumesOf } from "../../document/parts.js";
import { hasDetail } from "../../document/style.js";
import type { Assets, Building } from "../../document/types.js";
import { RoofwrightError } from "../../geometry/error.js";
import { signedArea } from "../../geometry/ring.js";
import { distance } from "../../geometry/vector2.js";
import { type Detail, DETAILS } from "../../mesh/detail.js";
import { moduleOf } from "../../mesh/own/module.js";
import { endsOf, handlesOf } from "../edit/outline.js";
import { remembered } from "./built.js";

// The triangles of a facade go by the area of its walls and not by its corners, so they have budgets of their own.

/** What the page's own thread meshes in about a second, and what all the batches of a job may hold. */
export const LIVE_TRIANGLES = 500_000;
export const BATCH_TRIANGLES = 2_000_000;

/** Triangles for each square metre of wall. At low detail the windows are painted. */
const PER_WALL: Record<Detail, number> = { high: 30, medium: 4, low: 0 };
/** Likewise for a modelled covering, for each square metre of plan. */
const PER_COVERING = 500;
/** Square metres of wall to each of the rule's openings. */
const WALL_PER_OPENING = 9;

const areasOf = remembered((building: Building): { walls: number; covering: number } => {
  const areas = { walls: 0, covering: 0 };
  for (const volume of volumesOf(building).filter((each) => !isCut(each))) {
    const { centreLine, footprint, roof, height, wallHeight } = volume;
    const length = handlesOf(volume, "edge").reduce((sum, edge) => sum + distance(...endsOf(volume, edge)), 0);
    areas.walls += (centreLine ? 2 : 1) * length * (height ?? wallHeight);
    if ((roof.covering ?? "none") === "none") continue;
    areas.covering += footprint.reduce(
      (sum, ring) => sum + Math.abs(signedArea(ring)),
      length * (centreLine?.width ?? 0),
    );
  }
  return areas;
});

/** A rule's module may stand in every bay. A door, or one placed by hand, stands once. */
function moduleTriangles(building: Building, assets: Assets, walls: number): number {
  const counts = new Map<string, number>();
  for (const { name, kind, path } of assetReferences(building)) {
    if (kind !== "module") continue;
    const isSingle = /(door|openings\[\d+\])\.module$/.test(path);
    const count = counts.get(name) ?? 0;
    counts.set(name, isSingle ? count + 1 : Math.max(count, walls / WALL_PER_OPENING));
  }
  return [...counts].reduce((sum, [name, count]) => sum + count * trianglesOfModule(name, assets), 0);
}

function trianglesOfModule(name: string, assets: Assets): number {
  try {
    return moduleOf(name, assets).surfaces.reduce((sum, { indices }) => sum + indices.length / 3, 0);
  } catch (error) {
    // Building it will say what is wrong.
    if (error instanceof RoofwrightError) return 0;
    throw error;
  }
}

/** A guess at the triangles that openings, trim and covering add to a building. */
export function addedTriangles(building: Building, detail: Detail, assets: Assets | undefined): number {
  if (!hasDetail(building)) return 0;
  const { walls, covering } = areasOf(building);
  if (detail !== "high") return walls * PER_WALL[detail];
  return walls * PER_WALL.high + covering * PER_COVERING + (assets ? moduleTriangles(building, assets, walls) : 0);
}

/** The finest level at which some buildings together stay within a budget. */
export function detailWithin(budget: number, buildings: readonly Building[], assets: Assets | undefined): Detail {
  const fits = (detail: Detail): boolean =>
    buildings.reduce((sum, building) => sum + addedTriangles(building, detail, assets), 0) <= budget;
  return DETAILS.find(fits) ?? "low";
}

/** The level at which a building is drawn while it is edited. */
export function liveDetail(building: Building, assets: Assets | undefined): Detail {
  return detailWithin(LIVE_TRIANGLES, [building], assets);
}
