import { LIMITS } from "../../document/limits.js";
import type { Building, BuildingInput, EdgeAddress } from "../../document/types.js";
import { createBuilding } from "../../document/validate.js";
import { centreOf } from "../../geometry/extent.js";
import { cyclic, range } from "../../geometry/lists.js";
import type { Point } from "../../geometry/ring.js";
import { dot, left, midpoint, plus } from "../../geometry/vector2.js";
import { varyBuilding } from "../../roof/variation.js";
import { builtOf, footprintOf, wallTop } from "../models/built.js";
import { mainSlope } from "../models/section.js";
import { tell } from "../state/messages.js";
import { frame } from "../state/screen.js";
import {
  change,
  currentWork,
  editSelected,
  select,
  selectedBuildings,
  soleBuilding,
  withSelected,
} from "../state/work.js";
import { joined } from "./combine.js";
import {
  cornerAt,
  cornerCount,
  deleteCorner,
  deleteRing,
  endsOf,
  insertCorner,
  moveCorner,
  type Handle,
  handlesOf,
  pushEdge,
} from "./outline.js";
import { covers } from "./pick.js";
import { extentOfAll, extentOfBuilding, moveBuilding, namer, turnBuilding } from "./placing.js";
import { patched, withKind } from "./settings.js";
import { direction, tidy, tidyPoint } from "./vector.js";

/** Metres between a building and its copy. */
const COPY_GAP = 3;

/** Adds buildings and selects them. */
export function addBuildings(added: readonly Building[]): void {
  const { document } = currentWork();
  const count = document.buildings.length;
  if (count + added.length > LIMITS.buildings) {
    return tell(`A model holds at most ${LIMITS.buildings} buildings.`, "problem");
  }
  const buildings = [...document.buildings, ...added];
  change({ document: { ...document, buildings }, selected: added.map((_, i) => count + i), handle: undefined });
}

export function addDrawn(plan: Pick<BuildingInput, "footprint" | "centreLine">): void {
  const name = namer(currentWork().document.buildings)("Building");
  addBuildings([
    createBuilding({ name, ...plan, roof: { shape: plan.centreLine ? "gabled" : "hipped", overhang: 0.4 } }),
  ]);
}

export function duplicate(): void {
  const work = currentWork();
  const originals = selectedBuildings(work);
  if (originals.length === 0) return;
  const [west, , east] = extentOfAll(originals);
  const rename = namer(work.document.buildings);
  const by: Point = [Math.ceil(east - west) + COPY_GAP, 0];
  const copies = originals.map((original) => ({ ...moveBuilding(original, by), name: rename(original.name) }));
  addBuildings(copies);
  frame([...originals, ...copies]);
}

/** Deletes the selected corner, or the one that starts the selected edge, or else the selected buildings. */
export function deleteSelection(): void {
  const work = currentWork();
  const building = soleBuilding(work);
  if (building && work.handle) replaceSole(deleteCorner(building, work.handle));
  else deleteBuildings();
}

export function deleteBuildings(): void {
  const { document, selected } = currentWork();
  if (selected.length === 0) return;
  const gone = new Set(selected);
  const buildings = document.buildings.filter((_, index) => !gone.has(index));
  change({ document: { ...document, buildings }, selected: [], handle: undefined });
}

export function deleteSelectedRing(): void {
  const work = currentWork();
  const building = soleBuilding(work);
  if (building && work.handle) replaceSole(deleteRing(building, work.handle.ring));
}

/** Puts a corner into the selected edge, by default half way. */
export function splitSelectedEdge(at?: Point): void {
  const work = currentWork();
  const [building, edge] = [soleBuilding(work), work.handle];
  if (!building || edge?.kind !== "edge") return;
  const split = insertCorner(building, edge, tidyPoint(at ?? midpoint(...endsOf(building, edge))));
  replaceSole(split, { kind: "corner", ring: edge.ring, index: edge.index + 1 });
}

/** Moves the selected corner, edge or buildings. */
export function nudge(by: Point): void {
  const work = currentWork();
  const [building, handle] = [soleBuilding(work), work.handle];
  if (!building || !handle) {
    if (work.selected.length > 0) editSelected((one) => moveBuilding(one, by));
  } else if (handle.kind === "corner") {
    replaceSole(moveCorner(building, handle, tidyPoint(plus(cornerAt(building, handle), by))), handle);
  } else {
    const pushed = pushEdge(building, handle, tidy(dot(by, left(direction(...endsOf(building, handle))))));
    if (pushed.building !== building) replaceSole(pushed.building, pushed.edge);
  }
}

/** Counter-clockwise, about the middle of the selection. */
export function turnSelection(degrees: number, gesture?: string): void {
  const buildings = selectedBuildings(currentWork());
  if (buildings.length === 0) return;
  const centre = centreOf(extentOfAll(buildings));
  editSelected((building) => turnBuilding(building, centre, degrees), gesture);
}

/** Sets each selected building on top of the walls of the highest one under its middle. */
export function stack(): void {
  const work = currentWork();
  const moving = new Set(selectedBuildings(work));
  const others = work.document.buildings.filter((building) => !moving.has(building));
  const under = (building: Building): Building[] =>
    others.filter((other) => covers(other, centreOf(extentOfBuilding(building))));
  if (![...moving].some((building) => under(building).length > 0)) {
    return tell("Move the building over another one first, then stack it.");
  }
  editSelected((building) => {
    const [, top] = range(under(building), wallTop);
    return Number.isFinite(top) ? { ...building, baseHeight: tidy(top) } : building;
  });
}

/** Makes one building, under one roof, of the selected ones. It has the settings of the first. */
export function join(): void {
  const work = currentWork();
  const [first, ...rest] = selectedBuildings(work);
  const whole = joined([first, ...rest].map(outlined));
  if (!whole) return tell("These buildings have no area to join.", "problem");
  if (cornerCount(whole) > LIMITS.corners) return tell(`A building has at most ${LIMITS.corners} corners.`, "problem");
  const gone = new Set(rest);
  const buildings = work.document.buildings.flatMap((one) => (one === first ? whole : gone.has(one) ? [] : one));
  change({ document: { ...work.document, buildings }, selected: [buildings.indexOf(whole)], handle: undefined });
}

/** Gives the selected buildings the outlines of their centre lines, whose edges can then be shaped one by one. */
export function dropCentreLines(): void {
  change({ document: withSelected(currentWork(), outlined), handle: undefined });
}

function outlined(building: Building): Building {
  const footprint = footprintOf(building);
  if (!building.centreLine || footprint.length === 0) return building;
  const exists = ({ ring, edge }: EdgeAddress): boolean => footprint[ring]?.[edge] !== undefined;
  const { edges, dormers, chimneys } = building;
  const kept = { edges: edges.filter(exists), dormers: dormers.filter(exists), chimneys: chimneys.filter(exists) };
  return patched(building, { footprint, centreLine: undefined, ...kept });
}

export function vary(): void {
  editSelected((building) => varyBuilding(building, { seed: Math.floor(Math.random() * 2 ** 31) }));
}

export function selectAll(): void {
  select([...currentWork().document.buildings.keys()]);
}

/** Selects a building, or with `extend` adds it to the selection or takes it out. */
export function selectBuilding(index: number, extend: boolean): void {
  const { selected } = currentWork();
  if (!extend) select([index]);
  else select(selected.includes(index) ? selected.filter((other) => other !== index) : [...selected, index]);
}

/** Selects the next or the previous edge or corner. */
export function stepHandle(kind: Handle["kind"], step: 1 | -1): void {
  const work = currentWork();
  const building = soleBuilding(work);
  if (!building) return;
  const handles = handlesOf(building, kind);
  const at = handles.findIndex(({ ring, index }) => ring === work.handle?.ring && index === work.handle.index);
  select(work.selected, cyclic(handles, work.handle?.kind === kind ? at + step : Math.max(at, 0)));
}

export function frameSelection(): void {
  const work = currentWork();
  frame(work.selected.length > 0 ? selectedBuildings(work) : work.document.buildings);
}

/** Puts an edited building in the place of the one that is selected, or with null deletes that. */
export function replaceSole(building: Building | null, handle?: Handle, gesture?: string): void {
  if (building) change({ document: withSelected(currentWork(), () => building), handle }, gesture);
  else deleteBuildings();
}

/** Selects the next or the previous building. */
export function stepBuilding(step: 1 | -1): void {
  const { document, selected } = currentWork();
  const indices = [...document.buildings.keys()];
  if (indices.length > 0) select([cyclic(indices, selected.length > 0 ? selected[0] + step : Math.min(step, 0))]);
}

/** Makes a gable of the selected edge if the roof slopes up from it, and a slope if not. */
export function toggleGable(): void {
  const work = currentWork();
  const [building, handle] = [soleBuilding(work), work.handle];
  const solid = building && builtOf(building).model?.solid;
  if (!solid || handle?.kind !== "edge" || building.centreLine) return;
  const address = { ring: handle.ring, edge: handle.index };
  editSelected((one) => withKind(one, address, mainSlope(solid, address) ? "gable" : "hip"));
}
