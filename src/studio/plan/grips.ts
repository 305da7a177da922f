import type { Building } from "../../document/types.js";
import { centreOf, extentOf, longerSide, overlap } from "../../geometry/extent.js";
import type { Point } from "../../geometry/ring.js";
import { distance, dot, left, minus, plus } from "../../geometry/vector2.js";
import { replaceSole, selectBuilding, splitSelectedEdge } from "../edit/commands.js";
import { formatNumber } from "../edit/numbers.js";
import { cornerAt, dropRepeatedCorners, endsOf, moveCorner, type Handle, pathsOf, pushEdge } from "../edit/outline.js";
import { buildingAt, covers, handleAt } from "../edit/pick.js";
import { extentOfAll, extentOfBuilding, moveBuilding, turnBuilding } from "../edit/placing.js";
import { rightAngles, snap, snapMove, snapPush } from "../edit/snap.js";
import { angleOf, coincide, direction, nearestOnSegment, roundTo } from "../edit/vector.js";
import { change, currentWork, select, selectedBuildings, soleBuilding, withSelected } from "../state/work.js";
import { cornersAround, magnets, snaps } from "./magnets.js";
import { type Grip, type Hover, type Pointer, useTool } from "./tool.js";
import { useView } from "./view.js";

const DRAG = "drag";
/** Pixels from the selection's south-east corner to the handle that turns it. */
const TURN_HANDLE_GAP = 34;
/** With more corners than this, lining up with each would leave no place free, and cost too much. */
const MAX_ALIGNED = 40;

export function turnHandle(buildings: readonly Building[], scale: number): Point {
  const [, south, east] = extentOfAll(buildings);
  return [east + TURN_HANDLE_GAP / scale, south - TURN_HANDLE_GAP / scale];
}

export function hoverAt({ point, reach, extend }: Pointer): Hover | undefined {
  const work = currentWork();
  const turner = turnHandle(selectedBuildings(work), useView.getState().scale);
  if (distance(point, turner) < 1.3 * reach) return { kind: "turn" };
  const sole = soleBuilding(work);
  const handle = sole && !extend && showsHandles(sole) ? handleAt(sole, point, reach) : undefined;
  return handle ?? (buildingAt(work.document.buildings, point, reach / 2) < 0 ? undefined : { kind: "building" });
}

/** Zoomed far out, a building is all corners and edges, and could not be taken hold of as a whole. */
export function showsHandles(building: Building): boolean {
  return longerSide(extentOfBuilding(building)) * useView.getState().scale > 40;
}

/** What a press with the select tool takes hold of. A grip without `move` pans. */
export function gripSelection(pointer: Pointer): Grip {
  const hover = hoverAt(pointer);
  const work = currentWork();
  if (!hover) return pointer.extend ? gripMarquee(pointer) : { click: () => select([]) };
  if (hover.kind === "turn") return gripTurn(pointer);
  if (hover.kind === "building") {
    const index = buildingAt(work.document.buildings, pointer.point, pointer.reach / 2);
    const click = (): void => selectBuilding(index, pointer.extend);
    // A selected building can be dragged even where a higher one covers it.
    const held = work.selected.find((one) => covers(work.document.buildings[one], pointer.point)) ?? index;
    return { ...(pointer.extend ? gripMarquee(pointer) : gripBuildings(pointer, held)), click };
  }
  const building = work.document.buildings[work.selected[0]];
  const grip = hover.kind === "corner" ? gripCorner(building, hover) : gripEdge(building, hover, pointer);
  return { ...grip, drop: tidyUp, click: () => select(work.selected, hover) };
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
  const work = currentWork();
  const building = soleBuilding(work);
  if (!building || hover?.kind !== "edge") return;
  const [from, to] = endsOf(building, hover);
  const onEdge = nearestOnSegment(pointer.point, from, to);
  const { point } = snap(onEdge, magnets(pointer, [], [{ through: from, along: direction(from, to) }]));
  select(work.selected, hover);
  splitSelectedEdge(nearestOnSegment(point, from, to));
}

function gripCorner(building: Building, corner: Handle): Grip {
  const at = (steps: number): Point => cornerAt(building, corner, steps);
  const isOther = (point: Point): boolean => !coincide(point, at(0));
  const own = pathsOf(building).flat().filter(isOther);
  const guides = [
    ...rightAngles([at(-1), at(1)].filter(isOther), direction(at(-2), at(-1))),
    ...rightAngles([at(-1), at(1)].filter(isOther), direction(at(1), at(2))),
    ...rightAngles(own.length > MAX_ALIGNED ? [at(-1), at(1)] : own),
  ];
  const { buildings } = currentWork().document;
  return {
    move(pointer) {
      const corners = cornersAround(buildings, pointer.point, pointer.reach).filter(isOther);
      const cursor = snap(pointer.point, magnets(pointer, corners, guides));
      replaceSole(moveCorner(building, corner, cursor.point), corner, DRAG);
      useTool.setState({ cursor });
    },
  };
}

function gripEdge(building: Building, edge: Handle, start: Pointer): Grip {
  const [from, to] = endsOf(building, edge);
  const normal = left(direction(from, to));
  const { buildings } = currentWork().document;
  return {
    move(pointer) {
      const near = cornersAround(buildings, pointer.point, distance(from, to));
      const targets = magnets(pointer, near.length > MAX_ALIGNED ? [] : near);
      const amount = snapPush(dot(minus(pointer.point, start.point), normal), from, normal, targets);
      const pushed = pushEdge(building, edge, amount);
      replaceSole(pushed.building, pushed.edge, DRAG);
      showReadout(pointer, `${formatNumber(Math.abs(amount), 2)} m`);
    },
  };
}

function tidyUp(): void {
  const building = soleBuilding(currentWork());
  const tidied = building && dropRepeatedCorners(building);
  if (tidied && tidied !== building) replaceSole(tidied, undefined, DRAG);
}

function gripBuildings(start: Pointer, index: number): Grip {
  const work = currentWork();
  const selected = work.selected.includes(index) ? work.selected : [index];
  const moving = new Set(selectedBuildings({ ...work, selected }));
  const others = work.document.buildings.filter((building) => !moving.has(building));
  const held = work.document.buildings[index];
  const corners = pathsOf(held).flat().slice(0, MAX_ALIGNED);
  return {
    move(pointer) {
      const near = cornersAround(others, pointer.point, longerSide(extentOfBuilding(held)));
      const by = snapMove(minus(pointer.point, start.point), corners, magnets(pointer, near));
      const document = withSelected({ ...work, selected }, (building) => moveBuilding(building, by));
      change({ document, selected, handle: undefined }, DRAG);
      showReadout(pointer, `${formatNumber(by[0], 2)}, ${formatNumber(by[1], 2)} m`);
    },
  };
}

function gripTurn(start: Pointer): Grip {
  const work = currentWork();
  const centre = centreOf(extentOfAll(selectedBuildings(work)));
  return {
    move(pointer) {
      const swept = ((angleOf(centre, pointer.point) - angleOf(centre, start.point) + 540) % 360) - 180;
      const degrees = roundTo(swept, snaps(pointer) ? 5 : 0.1);
      change({ document: withSelected(work, (building) => turnBuilding(building, centre, degrees)) }, DRAG);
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
      const caught = document.buildings.flatMap((one, i) => (box && overlap(extentOfBuilding(one), box) ? [i] : []));
      select([...new Set([...selected, ...caught])]);
    },
  };
}

function showReadout({ point }: Pointer, text: string): void {
  useTool.setState({ readout: { at: point, text } });
}
