import { withoutFittings } from "../../document/parts.js";
import { hasDetail } from "../../document/style.js";
import type { Assets, Building } from "../../document/types.js";
import { centreOf } from "../../geometry/extent.js";
import { meshOf } from "../../mesh/build.js";
import { modelOf } from "../../mesh/detail.js";
import { mergeMeshes } from "../../mesh/merge.js";
import type { Mesh, Model } from "../../mesh/types.js";
import { extentOfAll, extentWithParts } from "../edit/placing.js";
import { mapVolumes } from "../edit/volumes.js";
import { reasonOf } from "../state/reason.js";
import { BATCH_TRIANGLES, detailWithin } from "./detail.js";

/** Large enough for few draw calls, small enough to send to the GPU again when one of its buildings is picked. */
const BATCH_BUILDINGS = 1500;
/** Past this many with a style, their dormers and chimneys are left out. Joining those on is most of the work. */
const FITTED_BUILDINGS = 2000;

/** Neighbouring buildings merged into one mesh, whose `sources` index `members`. */
export interface Batch {
  mesh: Mesh;
  /** Indices of buildings. */
  members: number[];
}

export interface Batches {
  batches: Batch[];
  /** A line for each building that could not be built, or not as asked. */
  refusals: string[];
  warnings: string[];
}

/** Buildings with facades are as detailed as their number allows. */
export function buildBatches(
  buildings: readonly Building[],
  onProgress: (done: number) => void,
  assets?: Assets,
): Batches {
  const detail = detailWithin(BATCH_TRIANGLES, buildings, assets);
  const keepsFittings = detail !== "low" || buildings.filter(hasDetail).length <= FITTED_BUILDINGS;
  const coarseModelOf = (building: Building): Model =>
    modelOf(keepsFittings ? building : mapVolumes(building, withoutFittings), detail, assets);
  const result: Batches = { batches: [], refusals: [], warnings: [] };
  let done = 0;
  for (const group of neighbourhoods(buildings, [...buildings.keys()])) {
    const meshes: Mesh[] = [];
    const members: number[] = [];
    for (const index of group) {
      const building = buildings[index];
      try {
        const mesh = meshOf(hasDetail(building) ? coarseModelOf(building) : modelOf(building, "high", assets));
        meshes.push(mesh);
        members.push(index);
        for (const { message } of mesh.warnings) result.warnings.push(`${building.name}: ${message}`);
      } catch (error) {
        result.refusals.push(`${building.name}: ${reasonOf(error)}`);
      }
      onProgress(++done);
    }
    const [east, north] = centreOf(extentOfAll(group.map((index) => buildings[index])));
    if (members.length > 0) result.batches.push({ mesh: mergeMeshes(meshes, "batch", [east, 0, -north]), members });
  }
  return result;
}

/** The same mesh with the triangles of some members shrunk to nothing. */
export function withoutMembers(mesh: Mesh, hidden: readonly number[]): Mesh {
  if (hidden.length === 0) return mesh;
  const gone = new Set(hidden);
  return { ...mesh, indices: mesh.indices.map((vertex, i) => (gone.has(mesh.sources[(i / 3) | 0]) ? 0 : vertex)) };
}

/** Halves a group across its longer side until the halves are small enough. */
function neighbourhoods(buildings: readonly Building[], group: number[]): number[][] {
  if (group.length <= BATCH_BUILDINGS) return [group];
  const [minX, minY, maxX, maxY] = extentOfAll(group.map((index) => buildings[index]));
  const axis = maxX - minX > maxY - minY ? 0 : 1;
  group.sort((a, b) => extentWithParts(buildings[a])[axis] - extentWithParts(buildings[b])[axis]);
  const half = group.length >> 1;
  return [group.slice(0, half), group.slice(half)].flatMap((part) => neighbourhoods(buildings, part));
}
