import { create } from "zustand";
import type { Assets, Building } from "../../document/types.js";
import { groupBy } from "../../geometry/lists.js";
import type { Mesh, Model } from "../../mesh/types.js";
import { cornerCount } from "../edit/outline.js";
import { currentWork, soleBuilding, useHistory, type Work } from "../state/work.js";
import type { Batches } from "./batch.js";
import { builtOf, LIVE_CORNERS } from "./built.js";
import { addedTriangles, LIVE_TRIANGLES, liveDetail } from "./detail.js";

/** Up to this many buildings are built on the page's own thread and drawn one by one. */
const LIVE_BUILDINGS = 40;
const PAUSE_MILLISECONDS = 150;

export interface StagedBatch {
  key: number;
  mesh: Mesh;
  members: readonly Building[];
}

/** What the 3D view draws: a few live buildings, and the rest in batches with their edited members left out. */
export interface Stage {
  live: { building: Building; model: Model }[];
  batches: (StagedBatch & { hidden: number[] })[];
  /** Those of the work that is staged, which may be behind the present one. */
  assets: Assets | undefined;
}

/** Buildings by their batch; under undefined, those that have none yet. */
type Sorted = Map<StagedBatch | null | undefined, Building[]>;

export const useStage = create<Stage>(() => ({ live: [], batches: [], assets: undefined }));

/** Null for a building that the worker refused. */
const batchOf = new WeakMap<Building, StagedBatch | null>();
const kept = new Set<StagedBatch>();
let nextKey = 0;

/** Whether even their solids are too much to build on the page's own thread. */
export function areTooMany(buildings: readonly Building[]): boolean {
  return buildings.length > LIVE_BUILDINGS || buildings.reduce((sum, one) => sum + cornerCount(one), 0) > LIVE_CORNERS;
}

export function needsWorker(buildings: readonly Building[], assets?: Assets): boolean {
  if (areTooMany(buildings)) return true;
  return buildings.reduce((sum, one) => sum + addedTriangles(one, liveDetail(one, assets), assets), 0) > LIVE_TRIANGLES;
}

export function keepBatches(buildings: readonly Building[], { batches }: Batches): void {
  dropUnstaged();
  for (const building of buildings) batchOf.set(building, null);
  for (const { mesh, members } of batches) {
    const batch = { key: nextKey++, mesh, members: members.map((index) => buildings[index]) };
    for (const member of batch.members) batchOf.set(member, batch);
    kept.add(batch);
  }
}

/** Undo keeps every state of a district alive, and would keep a mesh of each with it. One step back is kept ready. */
function dropUnstaged(): void {
  const staged = new Set(useStage.getState().batches.map(({ key }) => key));
  for (const batch of kept) {
    if (staged.has(batch.key)) continue;
    kept.delete(batch);
    for (const member of batch.members) if (batchOf.get(member) === batch) batchOf.delete(member);
  }
}

/**
 * Keeps the stage in step with the work, until the function that it returns is called. `prepare` must build batches
 * for what is too much to build here, and hand them to `keepBatches`; meanwhile the stage stays as it was.
 */
export function startStage(
  prepare: (buildings: Building[], signal: AbortSignal, assets?: Assets) => Promise<void>,
): () => void {
  let staged = currentWork();
  let pending: AbortController | undefined;
  const update = (): void => {
    pending?.abort();
    const work = currentWork();
    const sorted = groupBy(work.document.buildings, (building) => batchOf.get(building));
    const unbatched = sorted.get(undefined) ?? [];
    if (!needsWorker(unbatched, work.document.assets)) {
      useStage.setState(stageOf(work, sorted, staged));
      staged = work;
      return;
    }
    const { signal } = (pending = new AbortController());
    setTimeout(async () => {
      if (!signal.aborted) await prepare(unbatched, signal, work.document.assets);
      if (!signal.aborted && batchOf.has(unbatched[0])) update();
    }, PAUSE_MILLISECONDS);
  };
  update();
  return useHistory.subscribe(({ present }, { present: before }) => {
    if (present.document !== before.document || present.selected !== before.selected) update();
  });
}

function stageOf(work: Work, sorted: Sorted, before: Work): Stage {
  const unbatched = sorted.get(undefined) ?? [];
  // The selected building is live even if it has a batch, so that its faces can be picked.
  const sole = soleBuilding(work);
  const picked = sole && batchOf.has(sole) && builtOf(sole).model ? sole : undefined;
  const live = [...unbatched, ...(picked ? [picked] : [])].flatMap((building) => {
    const built = builtOf(building);
    if (built.fault) built.model ??= modelBefore(building, work, before);
    return built.model ? [{ building, model: built.model }] : [];
  });

  const batches = [...sorted].flatMap(([batch, present]) => {
    if (!batch) return [];
    const whole = present.length === batch.members.length && !(picked && batchOf.get(picked) === batch);
    const shown = whole ? undefined : new Set(present);
    const hidden = shown
      ? batch.members.flatMap((member, i) => (shown.has(member) && member !== picked ? [] : [i]))
      : [];
    return [{ ...batch, hidden }];
  });
  return { live, batches, assets: work.document.assets };
}

/** The model of the building that this one was edited from. */
function modelBefore(building: Building, { draft, document }: Work, before: Work): Model | undefined {
  const { buildings } = before.document;
  if (draft !== before.draft || buildings.length !== document.buildings.length) return undefined;
  return builtOf(buildings[document.buildings.indexOf(building)]).model;
}
