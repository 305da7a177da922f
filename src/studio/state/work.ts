import { create } from "zustand";
import type { Building, RoofDocument } from "../../document/types.js";
import { createDocument } from "../../document/validate.js";
import type { Handle } from "../edit/outline.js";
import type { Trace } from "../edit/trace.js";
import { abandon, record, startHistory, stepBack, stepForward, type History } from "./history.js";

/** Everything that undo brings back. */
export interface Work {
  /** The name under which it is autosaved. Each model that is opened gets its own, so opening overwrites nothing. */
  draft: string;
  document: RoofDocument;
  trace?: Trace;
  /** Indices of buildings. */
  selected: readonly number[];
  /** A corner or an edge of the one selected building. */
  handle?: Handle;
}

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
  return { draft: uniqueName(), document, selected: length > 0 && length <= ONE_HOUSE ? [0] : [] };
}

/** Makes an undoable change. Those that follow each other under one gesture's name are one step, up to `endGesture`. */
export function change(changes: Partial<Work>, gesture?: string): void {
  useHistory.setState((history) => record(history, { ...history.present, ...changes }, gesture), true);
}

export const endGesture = (): void => useHistory.setState({ gesture: undefined });
export const abandonGesture = (): void => useHistory.setState(abandon, true);
export const undo = (): void => useHistory.setState(stepBack, true);
export const redo = (): void => useHistory.setState(stepForward, true);

/** Selecting is not a step of its own. */
export function select(selected: readonly number[], handle?: Handle): void {
  useHistory.setState({ present: { ...currentWork(), selected, handle }, gesture: undefined });
}

export function selectedBuildings({ document, selected }: Pick<Work, "document" | "selected">): Building[] {
  return selected.map((index) => document.buildings[index]);
}

/** The selected building, if there is just one. */
export function soleBuilding({ document, selected }: Work): Building | undefined {
  return selected.length === 1 ? document.buildings[selected[0]] : undefined;
}

/** The document with each selected building edited. All others stay the same objects, which spares their rebuild. */
export function withSelected({ document, selected }: Work, edit: (building: Building) => Building): RoofDocument {
  const buildings = [...document.buildings];
  for (const index of selected) buildings[index] = edit(buildings[index]);
  return { ...document, buildings };
}

export function editSelected(edit: (building: Building) => Building, gesture?: string): void {
  change({ document: withSelected(currentWork(), edit) }, gesture);
}
