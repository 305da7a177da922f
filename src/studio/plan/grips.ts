import { volumesOf } from "../../document/parts.js";
import type { Volume } from "../../document/types.js";
import { centreOf, extentOf, longerSide, overlap } from "../../geometry/extent.js";
import type { Point } from "../../geometry/ring.js";
import { distance, dot, left, minus, plus } from "../../geometry/vector2.js";
import { replaceSole, splitSelectedEdge } from "../edit/commands.js";
import { formatNumber } from "../edit/numbers.js";
import { cornerAt, dropRepeatedCorners, endsOf, type Handle, moveCorner, pathsOf, pushEdge } from "../edit/outline.js";
import { buildingAt, covers, handleAt, partIndexAt } from "../edit/pick.js";
import { extentOfAll, extentOfVolume, extentWithParts, moveWithParts, turnWithParts } from "../edit/placing.js";
import { selectBuilding } from "../edit/selecting.js";
import { rightAngles, snap, snapMove, snapPush } from "../edit/snap.js";
import { angleOf, coincide, direction, nearestOnSegment, roundTo } from "../edit/vector.js";
import { MAIN, volumeAt, type WithParts } from "../edit/volumes.js";
import {
  change,
  currentWork,
  select,
  selectedVolumes,
  selectHandle,
  selection,
  soleBuilding,
  soleVolume,
  withSelected,
} from "../state/work.js";
import { magnets, MAX_ALIGNED, snappingCorners, snaps, volumesAround, wallsAround } from "./magnets.js";
import { type Grip, type Hover, type Pointer, useTool } from "./tool.js";
import { useView } from "./view.js";

const DRAG = "drag";
/** Pixels from the selection's south-east corner to the handle that turns it. */
const TURN_HANDLE_GAP = 34;
/** A wall whose direction has a smaller cosine than this with the normal of a pushed edge is parallel to that edge. */
const PARALLEL = 1e-6;

export function turnHandle(wholes: readonly WithParts[], scale: number): Point {
  const [, south, east] = extentOfAll(wholes);
  return [east + TURN_HANDLE_GAP / scale, south - TURN_HANDLE_GAP / scale];
}

export function hoverAt({ point, reach, extend }: Pointer): Hover | undefined {
  const work = currentWork();
  const turner = turnHandle(selectedVolumes(work), useView.getState().scale);
  if (distance(point, turner) < 1.3 * reach) return { kind: "turn" };
  const sole = soleVolume(work);
  const handle = sole && !extend && showsHandles(sole) ? handleAt(sole, point, reach) : undefined;
  return handle ?? (buildingAt(work.document.buildings, point, reach / 2) < 0 ? undefined : { kind: "building" });
}

/** Zoomed far out, a volume is all corners and edges, and could not be taken hold of as a whole. */
export function showsHandles(volume: Volume): boolean {
  return longerSide(extentOfVolume(volume)) * useView.getState().scale > 40;
}

/** What a press with the select tool takes hold of. A grip without `move` pans. */
export function gripSelection(pointer: Pointer): Grip {
  const hover = hoverAt(pointer);
  const work = currentWork();
  if (!hover) return pointer.extend ? gripMarquee(pointer) : { click: () => select([]) };
  if (hover.kind === "turn") return gripTurn(pointer);
  if (hover.kind === "building") {
    const index = buildingAt(work.document.buildings, pointer.point, pointer.reach / 2);
    const partIndex = partIndexAt(work.document.buildings[index], pointer.point, pointer.reach / 2);
    const click = (): void => selectBuilding(index, pointer.extend, partIndex);
    return {
      ...(pointer.extend ? gripMarquee(pointer) : gripVolumes(pointer, ...heldAt(pointer, index, partIndex))),
      click,
    };
  }
  const [volume] = selectedVolumes(work);
  const grip = hover.kind === "corner" ? gripCorner(volume, hover) : gripEdge(volume, hover, pointer);
  return { ...grip, drop: tidyUp, click: () => selectHandle(hover) };
}

/**
 * What a drag moves, given what a click would select. The selection can be dragged even where something else covers
 * it, and a building moves as a whole until one of its parts is selected.
 */
function heldAt({ point }: Pointer, index: number, partIndex: number): [index: number, partIndex: number] {
  const work = currentWork();
  const at = selectedVolumes(work).findIndex((whole) => volumesOf(whole).some((volume) => covers(volume, point)));
  if (at >= 0) return [work.selected[at], work.partIndex];
  return [index, work.partIndex !== MAIN && work.selected[0] === index ? partIndex : MAIN];
}

export function gripTrace(start: Pointer): Grip {
  const { trace } = currentWork();
  return {
    move({ point }) {
      if (trace) change({ trace: { ...trace, centre: plus(trace.centre, minus(point, start.point)) } }, DRAG);
    },
  };
}

/** A double click on an edge puts a corner there. */
export function insertAt(pointer: Pointer): void {
  const hover = hoverAt(pointer);
  const volume = soleVolume(currentWork());
  if (!volume || hover?.kind !== "edge") return;
  const [from, to] = endsOf(volume, hover);
  const onEdge = nearestOnSegment(pointer.point, from, to);
  const junctions = siblingsOf(volume)
    .flatMap(snappingCorners)
    .filter(
      (corner) =>
        !coincide(corner, from) && !coincide(corner, to) && coincide(corner, nearestOnSegment(corner, from, to)),
    );
  const { point } = snap(onEdge, magnets(pointer, junctions, [{ through: from, along: direction(from, to) }]));
  selectHandle(hover);
  splitSelectedEdge(nearestOnSegment(point, from, to));
}

/** The other volumes of the selected building. */
function siblingsOf(volume: Volume): Volume[] {
  const building = soleBuilding(currentWork());
  return building ? volumesOf(building).filter((other) => other !== volume) : [];
}

function gripCorner(volume: Volume, corner: Handle): Grip {
  const at = (steps: number): Point => cornerAt(volume, corner, steps);
  const isOther = (point: Point): boolean => !coincide(point, at(0));
  const own = pathsOf(volume).flat().filter(isOther);
  const guides = [
    ...rightAngles([at(-1), at(1)].filter(isOther), direction(at(-2), at(-1))),
    ...rightAngles([at(-1), at(1)].filter(isOther), direction(at(1), at(2))),
    ...rightAngles(own.length > MAX_ALIGNED ? [at(-1), at(1)] : own),
  ];
  const { buildings } = currentWork().document;
  const siblings = siblingsOf(volume);
  return {
    move(pointer) {
      const { point, reach } = pointer;
      const corners = volumesAround(buildings, point, reach).flatMap((one) =>
        siblings.includes(one) ? snappingCorners(one) : snappingCorners(one).filter(isOther),
      );
      const cursor = snap(point, magnets(pointer, corners, [...wallsAround(siblings, point, reach), ...guides]));
      replaceSole(moveCorner(volume, corner, cursor.point), corner, DRAG);
      useTool.setState({ cursor });
    },
  };
}

function gripEdge(volume: Volume, edge: Handle, start: Pointer): Grip {
  const [from, to] = endsOf(volume, edge);
  const normal = left(direction(from, to));
  const { buildings } = currentWork().document;
  const siblings = siblingsOf(volume);
  return {
    move(pointer) {
      const near = volumesAround(buildings, pointer.point, distance(from, to)).flatMap(snappingCorners);
      const flush = wallsAround(siblings, pointer.point, distance(from, to))
        .filter(({ along }) => Math.abs(dot(along, normal)) < PARALLEL)
        .map(({ through }) => through);
      const targets = magnets(pointer, [...flush, ...(near.length > MAX_ALIGNED ? [] : near)]);
      const amount = snapPush(dot(minus(pointer.point, start.point), normal), from, normal, targets);
      const pushed = pushEdge(volume, edge, amount);
      replaceSole(pushed.volume, pushed.edge, DRAG);
      showReadout(pointer, `${formatNumber(Math.abs(amount), 2)} m`);
    },
  };
}

function tidyUp(): void {
  const volume = soleVolume(currentWork());
  const tidied = volume && dropRepeatedCorners(volume);
  if (tidied && tidied !== volume) replaceSole(tidied, undefined, DRAG);
}

function gripVolumes(start: Pointer, index: number, partIndex: number): Grip {
  const before = currentWork();
  const work = { ...before, ...selection(before.selected.includes(index) ? before.selected : [index], partIndex) };
  const moving = new Set(selectedVolumes(work).flatMap(volumesOf));
  const held = volumeAt(work.document.buildings[index], partIndex);
  const siblings = partIndex === MAIN ? [] : siblingsOf(held);
  const corners = volumesOf(held).flatMap(snappingCorners).slice(0, MAX_ALIGNED);
  const size = longerSide(extentWithParts(held));
  return {
    move(pointer) {
      const near = volumesAround(work.document.buildings, pointer.point, size)
        .filter((volume) => !moving.has(volume))
        .flatMap(snappingCorners);
      const targets = magnets(pointer, near, wallsAround(siblings, pointer.point, size));
      const by = snapMove(minus(pointer.point, start.point), corners, targets);
      const document = withSelected(work, (whole) => moveWithParts(whole, by));
      change({ document, ...selection(work.selected, partIndex) }, DRAG);
      showReadout(pointer, `${formatNumber(by[0], 2)}, ${formatNumber(by[1], 2)} m`);
    },
  };
}

function gripTurn(start: Pointer): Grip {
  const work = currentWork();
  const centre = centreOf(extentOfAll(selectedVolumes(work)));
  return {
    move(pointer) {
      const swept = ((angleOf(centre, pointer.point) - angleOf(centre, start.point) + 540) % 360) - 180;
      const degrees = roundTo(swept, snaps(pointer) ? 5 : 0.1);
      change({ document: withSelected(work, (whole) => turnWithParts(whole, centre, degrees)) }, DRAG);
      showReadout(pointer, `${degrees}°`);
    },
  };
}

function gripMarquee(start: Pointer): Grip {
  return {
    move: ({ point }) => useTool.setState({ box: extentOf([[start.point, point]]) }),
    drop() {
      const { box } = useTool.getState();
      const { document, selected } = currentWork();
      const caught = document.buildings.flatMap((one, i) => (box && overlap(extentWithParts(one), box) ? [i] : []));
      select([...new Set([...selected, ...caught])]);
    },
  };
}

function showReadout({ point }: Pointer, text: string): void {
  useTool.setState({ readout: { at: point, text } });
}
