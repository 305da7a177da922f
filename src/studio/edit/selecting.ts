import { cyclic } from "../../geometry/lists.js";
import { frame } from "../state/screen.js";
import { currentWork, select, selectedBuildings, selectHandle, soleBuilding, soleVolume } from "../state/work.js";
import { type Handle, handlesOf } from "./outline.js";
import { MAIN } from "./volumes.js";

export function selectAll(): void {
  select([...currentWork().document.buildings.keys()]);
}

/** Selects a building or one of its parts, or with `extend` adds the building to the selection or takes it out. */
export function selectBuilding(index: number, extend: boolean, partIndex = MAIN): void {
  const { selected } = currentWork();
  if (!extend) select([index], partIndex);
  else select(selected.includes(index) ? selected.filter((other) => other !== index) : [...selected, index]);
}

/** Goes from a corner or an edge to its volume, from a part to its building, and from there to nothing. */
export function selectParent(): void {
  const { selected, partIndex, handle } = currentWork();
  if (handle) selectHandle();
  else select(partIndex === MAIN ? [] : selected);
}

/** Selects the next or the previous building. */
export function stepBuilding(step: 1 | -1): void {
  const { document, selected } = currentWork();
  const indices = [...document.buildings.keys()];
  if (indices.length > 0) select([cyclic(indices, selected.length > 0 ? selected[0] + step : Math.min(step, 0))]);
}

/** Selects the next or the previous part, and after the last one the whole building. */
export function stepPart(step: 1 | -1): void {
  const work = currentWork();
  const parts = soleBuilding(work)?.parts;
  if (parts) select(work.selected, cyclic([MAIN, ...parts.keys()], work.partIndex + 1 + step));
}

/** Selects the next or the previous edge or corner. */
export function stepHandle(kind: Handle["kind"], step: 1 | -1): void {
  const work = currentWork();
  const volume = soleVolume(work);
  if (!volume) return;
  const handles = handlesOf(volume, kind);
  const at = handles.findIndex(({ ring, index }) => ring === work.handle?.ring && index === work.handle.index);
  selectHandle(cyclic(handles, work.handle?.kind === kind ? at + step : Math.max(at, 0)));
}

export function frameSelection(): void {
  const work = currentWork();
  frame(work.selected.length > 0 ? selectedBuildings(work) : work.document.buildings);
}
