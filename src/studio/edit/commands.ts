import { distinctReferences, usedAssets } from "../../document/assets.js";
import { withAssetsRenamed } from "../../document/assets/references.js";
import { LIMITS } from "../../document/limits.js";
import { isCut, volumesOf } from "../../document/parts.js";
import type { Assets, Building, BuildingInput, Part, Volume } from "../../document/types.js";
import { createBuilding } from "../../document/validate.js";
import { centreOf } from "../../geometry/extent.js";
import { range } from "../../geometry/lists.js";
import type { Point } from "../../geometry/ring.js";
import { dot, left, midpoint, plus } from "../../geometry/vector2.js";
import { varyBuilding } from "../../roof/variation.js";
import { sectionModelOf } from "../models/alone.js";
import { footprintOf, wallTop } from "../models/built.js";
import { mainSlope } from "../models/section.js";
import { tell } from "../state/messages.js";
import { frame } from "../state/screen.js";
import {
  change,
  currentWork,
  editSelected,
  editSelectedBuildings,
  selectedBuildings,
  selectedVolumes,
  selection,
  soleBuilding,
  soleVolume,
  withSelected,
} from "../state/work.js";
import { withAssets } from "./assets.js";
import { joined } from "./combine.js";
import { mapEntries } from "./entries.js";
import { settled } from "./left-to-style.js";
import {
  addressOf,
  cornerAt,
  cornerCount,
  deleteCorner,
  deleteRing,
  endsOf,
  type Handle,
  insertCorner,
  moveCorner,
  pushEdge,
} from "./outline.js";
import { covers } from "./pick.js";
import { extentOfAll, extentWithParts, moveWithParts, namer, turnWithParts, withBaseHeight } from "./placing.js";
import { patched, withFields, withKind } from "./settings.js";
import { drawnRoof } from "./style.js";
import { direction, tidy, tidyPoint } from "./vector.js";
import { asBuilding, isPart, MAIN, volumeAt, withParts, withVolume } from "./volumes.js";

/** Metres between a building or a part and its copy. */
const COPY_GAP = 3;

/** Adds buildings and selects them. Those of another document come with its assets; too many of these is an error. */
export function addBuildings(added: readonly Building[], assets?: Assets): void {
  const { document, renamed } = withAssets(currentWork().document, usedAssets(distinctReferences(added), assets));
  const count = document.buildings.length;
  if (count + added.length > LIMITS.buildings) {
    return tell(`A model holds at most ${LIMITS.buildings} buildings.`, "problem");
  }
  const buildings = [...document.buildings, ...added.map((building) => withAssetsRenamed(building, renamed))];
  change({ document: { ...document, buildings }, ...selection(added.map((_, i) => count + i)) });
}

export function addDrawn(plan: Pick<BuildingInput, "footprint" | "centreLine">): void {
  const name = namer(currentWork().document.buildings)("Building");
  addBuildings([createBuilding({ name, ...plan, roof: drawnRoof(plan) })]);
}

/** Copies the selected part within its building, or else the selected buildings. */
export function duplicate(): void {
  const work = currentWork();
  const [originals, volumes] = [selectedBuildings(work), selectedVolumes(work)];
  if (originals.length === 0) return;
  const [west, , east] = extentOfAll(volumes);
  const by: Point = [Math.ceil(east - west) + COPY_GAP, 0];
  if (isPart(volumes[0])) return addPart(originals[0], moveWithParts(volumes[0], by));
  const rename = namer(work.document.buildings);
  const copies = originals.map((original) => ({ ...moveWithParts(original, by), name: rename(original.name) }));
  addBuildings(copies);
  frame([...originals, ...copies]);
}

function addPart(building: Building, part: Part): void {
  const parts = building.parts ?? [];
  const grown = withParts(building, [...parts, part.name ? { ...part, name: namer(parts)(part.name) } : part]);
  if (!checkLimits(grown)) return;
  replaceBuilding(grown, parts.length);
  frame([grown]);
}

/** Puts an edited building in the place of the selected one, and selects one of its volumes. */
function replaceBuilding(building: Building, partIndex: number): void {
  const { document, selected } = currentWork();
  const buildings = document.buildings.with(selected[0], building);
  change({ document: { ...document, buildings }, ...selection(selected, partIndex) });
}

/** Refuses, with a message, a building that could be saved but not opened again. */
function checkLimits(building: Building): boolean {
  const counts = { corners: cornerCount(building), parts: building.parts?.length ?? 0 };
  const over = (["corners", "parts"] as const).find((what) => counts[what] > LIMITS[what]);
  if (over) tell(`A building has at most ${LIMITS[over]} ${over}.`, "problem");
  return !over;
}

/** Deletes the selected corner, or the one that starts the selected edge, or else the selected part or buildings. */
export function deleteSelection(): void {
  const work = currentWork();
  const volume = soleVolume(work);
  if (volume && work.handle) replaceSole(deleteCorner(volume, work.handle));
  else deleteVolumes();
}

/** Deletes the selected part, or else the selected buildings. */
export function deleteVolumes(): void {
  const work = currentWork();
  const { document, selected, partIndex } = work;
  const building = soleBuilding(work);
  if (building?.parts && partIndex !== MAIN) {
    return replaceBuilding(withParts(building, building.parts.toSpliced(partIndex, 1)), MAIN);
  }
  if (selected.length === 0) return;
  const gone = new Set(selected);
  const buildings = document.buildings.filter((_, index) => !gone.has(index));
  change({ document: { ...document, buildings }, ...selection([]) });
}

export function deleteSelectedRing(): void {
  const work = currentWork();
  const volume = soleVolume(work);
  if (volume && work.handle) replaceSole(deleteRing(volume, work.handle.ring));
}

/** Puts a corner into the selected edge, by default half way. */
export function splitSelectedEdge(at?: Point): void {
  const work = currentWork();
  const [volume, edge] = [soleVolume(work), work.handle];
  if (!volume || edge?.kind !== "edge") return;
  const split = insertCorner(volume, edge, tidyPoint(at ?? midpoint(...endsOf(volume, edge))));
  replaceSole(split, { kind: "corner", ring: edge.ring, index: edge.index + 1 });
}

/** Moves the selected corner, edge, part or buildings. */
export function nudge(by: Point): void {
  const work = currentWork();
  const [volume, handle] = [soleVolume(work), work.handle];
  if (!volume || !handle) {
    if (work.selected.length > 0) editSelected((one) => moveWithParts(one, by));
  } else if (handle.kind === "corner") {
    replaceSole(moveCorner(volume, handle, tidyPoint(plus(cornerAt(volume, handle), by))), handle);
  } else {
    const pushed = pushEdge(volume, handle, tidy(dot(by, left(direction(...endsOf(volume, handle))))));
    if (pushed.volume !== volume) replaceSole(pushed.volume, pushed.edge);
  }
}

/** Counter-clockwise, about the middle of the selection. */
export function turnSelection(degrees: number, gesture?: string): void {
  const volumes = selectedVolumes(currentWork());
  if (volumes.length === 0) return;
  const centre = centreOf(extentOfAll(volumes));
  editSelected((volume) => turnWithParts(volume, centre, degrees), gesture);
}

/** Sets the selected part, or each selected building, on top of the walls of the highest volume under its middle. */
export function stack(): void {
  const work = currentWork();
  const selected = selectedVolumes(work);
  const moving = new Set(selected.flatMap(volumesOf));
  const supports = work.document.buildings.flatMap((building) =>
    volumesOf(building).flatMap((volume, i) =>
      moving.has(volume) || isCut(volume) ? [] : [{ volume, top: wallTop(building, i - 1) }],
    ),
  );
  const topUnder = (whole: Volume): number => {
    const middle = centreOf(extentWithParts(whole));
    return range(supports, ({ volume, top }) => (covers(volume, middle) ? top : -Infinity))[1];
  };
  if (!selected.map(topUnder).some(Number.isFinite)) {
    return tell(`Move the ${work.partIndex === MAIN ? "building" : "part"} over another one first, then stack it.`);
  }
  editSelected((whole) => {
    const top = topUnder(whole);
    return Number.isFinite(top) ? withBaseHeight(whole, top) : whole;
  });
}

/** Makes one building of the selected ones. Their main volumes get one roof, and the settings of the first. */
export function join(): void {
  const work = currentWork();
  const [first, ...rest] = selectedBuildings(work);
  const whole = joined([first, ...rest].map(outlined));
  if (!whole) return tell("These buildings have no area to join.", "problem");
  if (!checkLimits(whole)) return;
  const gone = new Set(rest);
  const buildings = work.document.buildings.flatMap((one) => (one === first ? whole : gone.has(one) ? [] : one));
  change({ document: { ...work.document, buildings }, ...selection([buildings.indexOf(whole)]) });
}

/** Gives the selected volumes the outlines of their centre lines, whose edges can then be shaped one by one. */
export function dropCentreLines(): void {
  change({ document: withSelected(currentWork(), outlined), handle: undefined });
}

function outlined<V extends Volume>(volume: V): V {
  const footprint = footprintOf(volume);
  if (!volume.centreLine || footprint.length === 0) return volume;
  return mapEntries(withFields(volume, { footprint, centreLine: undefined }), (entries) =>
    entries.filter(({ ring, edge }) => footprint[ring]?.[edge] !== undefined),
  );
}

export function vary(): void {
  editSelectedBuildings((building, partIndex) => {
    const options = { seed: Math.floor(Math.random() * 2 ** 31) };
    const part = volumeAt(building, partIndex);
    if (!isPart(part)) return varyBuilding(building, options);
    // A part's materials are left alone, so that it goes on matching its building.
    const { roof, edges, dormers, chimneys, skylights, wallHeight, height, storeys, wallProfile, style, leftToStyle } =
      varyBuilding(asBuilding(part), options);
    const varied = patched(part, {
      roof,
      edges,
      dormers,
      chimneys,
      skylights,
      wallHeight,
      height,
      storeys,
      wallProfile,
    });
    return withVolume(building, partIndex, style ? { ...varied, style, leftToStyle } : settled(part, varied, building));
  });
}

/** Puts an edited volume in the place of the one that is selected, or with null deletes that. */
export function replaceSole(volume: Volume | null, handle?: Handle, gesture?: string): void {
  const work = currentWork();
  if (volume) change({ document: withSelected(work, () => volume), handle }, gesture);
  else if (work.partIndex !== MAIN || !soleBuilding(work)?.parts?.length) deleteVolumes();
  else tell("That would leave the building's parts without a main volume, so nothing was deleted.");
}

/** Makes a gable of the selected edge if the roof slopes up from it, and a slope if not. */
export function toggleGable(): void {
  const work = currentWork();
  const [volume, handle] = [soleVolume(work), work.handle];
  const solid = volume && sectionModelOf(volume)?.solid;
  if (!solid || handle?.kind !== "edge" || volume.centreLine) return;
  const address = addressOf(handle);
  editSelected((one) => withKind(one, address, mainSlope(solid, address) ? "gable" : "hip"));
}
