import { create } from "zustand";
import type { Building, Part, RoofDocument, Volume } from "../../document/types.js";
import { createDocument } from "../../document/validate.js";
import type { Frame } from "../../formats/read/frame.js";
import type { Mesh } from "../../mesh/types.js";
import { settled } from "../edit/left-to-style.js";
import type { Handle } from "../edit/outline.js";
import type { Trace } from "../edit/trace.js";
import { MAIN, volumeAt, withVolume } from "../edit/volumes.js";
import { abandon, record, startHistory, stepBack, stepForward, type History } from "./history.js";

export interface OpenTerrain {
  name: string;
  ground: Mesh;
  /** Stands on it those buildings whose plans have changed. */
  settle(buildings: Building[], before: readonly Building[]): Building[];
}

/** Everything that undo brings back. */
export interface Work {
  /** The name under which it is autosaved. Each model that is opened gets its own, so opening overwrites nothing. */
  draft: string;
  document: RoofDocument;
  trace?: Trace;
  /** Neither of these is saved. The buildings keep their levels without them. */
  terrain?: OpenTerrain;
  planFrame?: Frame;
  /** Indices of buildings. */
  selected: readonly number[];
  /** The part of the one selected building that is edited alone, or `MAIN` for whole buildings and their main volumes. */
  partIndex: number;
  /** A corner or an edge of that volume. */
  handle?: Handle;
}

type Selection = Pick<Work, "selected" | "partIndex" | "handle">;

const ONE_HOUSE = 6;

export const useHistory = create<History<Work>>(() => startHistory(freshWork(createDocument({ buildings: [] }))));

export const currentWork = (): Work => useHistory.getState().present;

export function useWork<T>(selector: (work: Work) => T): T {
  return useHistory((history) => selector(history.present));
}

export function uniqueName(): string {
  return crypto.getRandomValues(new Uint32Array(3)).join("-");
}

/** A house and its outbuildings open with the house selected. A street has no such first among its buildings. */
export function freshWork(document: RoofDocument): Work {
  const { length } = document.buildings;
  return { draft: uniqueName(), document, ...selection(length > 0 && length <= ONE_HOUSE ? [0] : []) };
}

/** All that says what is selected, so that nothing of an earlier selection stays behind. */
export function selection(selected: readonly number[], partIndex = MAIN, handle?: Handle): Selection {
  return { selected, partIndex, handle };
}

/** Makes an undoable change. Those that follow each other under one gesture's name are one step, up to `endGesture`. */
export function change(changes: Partial<Work>, gesture?: string): void {
  useHistory.setState((history) => record(history, onTerrain({ ...history.present, ...changes }), gesture), true);
}

/** What is drawn, moved or reshaped on an open terrain takes its new level. */
function onTerrain(work: Work): Work {
  const { document, terrain } = work;
  const before = currentWork();
  if (!terrain || terrain !== before.terrain || document === before.document) return work;
  const buildings = terrain.settle(document.buildings, before.document.buildings);
  return buildings === document.buildings ? work : { ...work, document: { ...document, buildings } };
}

export const endGesture = (): void => useHistory.setState({ gesture: undefined });
export const abandonGesture = (): void => useHistory.setState(abandon, true);
export const undo = (): void => useHistory.setState(stepBack, true);
export const redo = (): void => useHistory.setState(stepForward, true);

/** Selecting is not a step of its own. */
export function select(selected: readonly number[], partIndex?: number, handle?: Handle): void {
  useHistory.setState({ present: { ...currentWork(), ...selection(selected, partIndex, handle) }, gesture: undefined });
}

/** Selects a corner or an edge of the volume being edited, or none. */
export function selectHandle(handle?: Handle): void {
  const { selected, partIndex } = currentWork();
  select(selected, partIndex, handle);
}

export function selectedBuildings({ document, selected }: Pick<Work, "document" | "selected">): Building[] {
  return selected.map((index) => document.buildings[index]);
}

/** The selected building, if there is just one. */
export function soleBuilding({ document, selected }: Work): Building | undefined {
  return selected.length === 1 ? document.buildings[selected[0]] : undefined;
}

/** The selected part, or else the selected buildings. */
export function selectedVolumes(work: Work): (Building | Part)[] {
  return selectedBuildings(work).map((building) => volumeAt(building, work.partIndex));
}

/** The volume being edited, if just one building is selected. */
export function soleVolume(work: Work): Building | Part | undefined {
  const building = soleBuilding(work);
  return building && volumeAt(building, work.partIndex);
}

type BuildingEdit = (building: Building, partIndex: number) => Building;

/** The document with each selected building edited. Others stay the same objects, which spares their rebuild. */
export function withSelectedBuildings({ document, selected, partIndex }: Work, edit: BuildingEdit): RoofDocument {
  const buildings = [...document.buildings];
  for (const index of selected) buildings[index] = edit(buildings[index], partIndex);
  return { ...document, buildings };
}

/** Likewise for each selected volume. What the edit changes is no longer left to the volume's style. */
export function withSelected(work: Work, edit: (volume: Volume) => Volume): RoofDocument {
  return withSelectedBuildings(work, (building, partIndex) => {
    const volume = volumeAt(building, partIndex);
    return withVolume(building, partIndex, settled(volume, edit(volume), building));
  });
}

export function editSelectedBuildings(edit: BuildingEdit): void {
  change({ document: withSelectedBuildings(currentWork(), edit) });
}

export function editSelected(edit: (volume: Volume) => Volume, gesture?: string): void {
  change({ document: withSelected(currentWork(), edit) }, gesture);
}
