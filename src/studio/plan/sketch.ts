import { LIMITS } from "../../document/limits.js";
import { cornersOf, extentOf } from "../../geometry/extent.js";
import { type Point, type Ring, signedArea } from "../../geometry/ring.js";
import { distance, moved, plus } from "../../geometry/vector2.js";
import { cutOut } from "../edit/combine.js";
import { addDrawn, replaceSole } from "../edit/commands.js";
import { parseLengths } from "../edit/numbers.js";
import { addRing, endsOf, handlesOf } from "../edit/outline.js";
import { buildingAt, covers, partIndexAt } from "../edit/pick.js";
import { rightAngles, snap, type Snap } from "../edit/snap.js";
import { scaleTrace, traceExtent } from "../edit/trace.js";
import { coincide, direction, nearestOnSegment, tidyPoint } from "../edit/vector.js";
import { volumeAt } from "../edit/volumes.js";
import { builtAloneOf } from "../models/alone.js";
import { tell } from "../state/messages.js";
import { change, currentWork, select, soleVolume } from "../state/work.js";
import { magnets, snappingCorners, volumesAround } from "./magnets.js";
import { chooseTool, type Grip, type Pointer, type ToolState, useTool } from "./tool.js";
import { fitView, useView } from "./view.js";

/** Of a building drawn by its centre line, until it is changed. */
export const NEW_WIDTH = 6;

/** Moves the cursor to the pointer, snapped. */
export function aim(pointer: Pointer): Point {
  const { tool, points } = useTool.getState();
  const cursor = tool === "scale-trace" ? unsnapped(pointer.point) : snapToSketch(pointer, points);
  setCursor(cursor);
  return cursor.point;
}

/** Moves the cursor by the keyboard. It starts in the middle of the view. */
export function shiftCursor(by: Point): void {
  const [x, y] = useView.getState().centre;
  const from = useTool.getState().cursor?.point ?? [Math.round(x), Math.round(y)];
  setCursor(unsnapped(tidyPoint(plus(from, by))));
}

function setCursor(cursor: Snap): void {
  const { tool, points } = useTool.getState();
  const box = tool === "rectangle" && points.length > 0 ? extentOf([[points[0], cursor.point]]) : undefined;
  useTool.setState({ cursor, box });
}

/** A click places a corner. A drag from the first one pulls out a rectangle, where the tool can make one. */
export function gripSketch(pointer: Pointer): Grip {
  const start = aim(pointer);
  const { tool, points } = useTool.getState();
  const click = (): void => place(start);
  if (points.length > 0 || (tool !== "rectangle" && tool !== "courtyard")) return { click };
  let end = start;
  return {
    click,
    move(next) {
      end = aim(next);
      useTool.setState({ box: extentOf([[start, end]]) });
    },
    drop: () => finishRectangle(start, end),
  };
}

export function place(point: Point): void {
  const { tool, points } = useTool.getState();
  const last = points.at(-1);
  if (tool === "scale-trace" && points.length === 2) useTool.setState({ points: [point] });
  else if (last && coincide(point, last)) finish();
  else if (last && tool === "rectangle") finishRectangle(last, point);
  else if (points.length >= 3 && coincide(point, points[0]))
    finish(tool === "centre-line" ? [...points, point] : points);
  else useTool.setState({ points: [...points, point] });
}

/** Goes on towards the cursor by a typed length, or by a typed width and depth. Returns false if it cannot be read. */
export function placeTyped(text: string): boolean {
  const { tool, points, cursor } = useTool.getState();
  const [length, depth] = parseLengths(text, LIMITS.length);
  const last = points.at(-1);
  if (!length || !last) return false;
  const heading = direction(last, cursor?.point ?? last);
  if (tool === "scale-trace") return rescaleTrace(points, length);
  if (tool === "rectangle" || (depth && points.length === 1 && tool !== "centre-line")) {
    const across: Point = [heading[0] < 0 ? -length : length, (heading[1] < 0 ? -1 : 1) * (depth ?? length)];
    finishRectangle(last, tidyPoint(plus(last, across)));
    return true;
  }
  if (depth) return false;
  const point = tidyPoint(moved(last, heading, length));
  useTool.setState({ cursor: unsnapped(point) });
  place(point);
  return true;
}

export function takeBackPoint(): void {
  useTool.setState(({ points }) => ({ points: points.slice(0, -1), box: undefined }));
}

export function canFinish({ tool, points }: Pick<ToolState, "tool" | "points">): boolean {
  return tool === "centre-line" ? points.length >= 2 : tool !== "scale-trace" && points.length >= 3;
}

export function finish(points: Ring = useTool.getState().points): void {
  const { tool } = useTool.getState();
  if (!canFinish({ tool, points })) return;
  if (tool === "courtyard" && !addCourtyard(points)) return chooseTool(tool);
  if (tool === "centre-line") addCentreLine(points);
  else if (tool !== "courtyard") addDrawn({ footprint: [signedArea(points) < 0 ? points.toReversed() : points] });
  chooseTool("select");
}

function finishRectangle(from: Point, to: Point): void {
  const corners = cornersOf(extentOf([[from, to]]));
  if (signedArea(corners) > 0) finish(corners);
  else useTool.setState({ box: undefined });
}

/** The courtyard goes through the volume being edited if it touches that, and else through the one under it. */
function addCourtyard(ring: Ring): boolean {
  const work = currentWork();
  const { buildings } = work.document;
  const under = ring.flatMap((corner) => {
    const index = buildingAt(buildings, corner);
    return index < 0 ? [] : [[index, partIndexAt(buildings[index], corner)]];
  });
  const host = [...work.selected.map((index) => [index, work.partIndex]), ...under].find(([index, partIndex]) => {
    const volume = volumeAt(buildings[index], partIndex);
    return !volume.centreLine && ring.some((corner) => covers(volume, corner));
  });
  if (!host) {
    tell("Draw a courtyard inside a building's outline.");
    return false;
  }
  const [index, partIndex] = host;
  select([index], partIndex);
  const volume = volumeAt(buildings[index], partIndex);
  const pierced = addRing(volume, ring);
  const reachesOut = builtAloneOf(pierced).fault && !builtAloneOf(volume).fault;
  replaceSole((reachesOut && cutOut(volume, ring)) || pierced);
  return true;
}

/** A line that starts or ends on the selected volume's centre line is a new wing of it. */
function addCentreLine(line: Ring): void {
  const host = soleVolume(currentWork());
  const touches = (end: Point): boolean =>
    host?.centreLine !== undefined &&
    handlesOf(host, "edge").some((edge) => coincide(end, nearestOnSegment(end, ...endsOf(host, edge))));
  if (host && (touches(line[0]) || touches(line[line.length - 1]))) replaceSole(addRing(host, line));
  else addDrawn({ centreLine: { lines: [line], width: NEW_WIDTH } });
}

function rescaleTrace([first, second]: readonly Point[], metres: number): boolean {
  const { trace } = currentWork();
  if (!trace || !second) return false;
  const scaled = scaleTrace(trace, first, second, metres);
  change({ trace: scaled });
  fitView(traceExtent(scaled));
  chooseTool("outline");
  return true;
}

function snapToSketch(pointer: Pointer, points: readonly Point[]): Snap {
  // The first and the last corner attract even with snapping off, since a click on either finishes.
  const end = [points[0], points.at(-1)].find((point) => point && distance(point, pointer.point) < pointer.reach);
  if (end) return { point: end, onCorner: true, guides: [] };
  const work = currentWork();
  const [last, before] = points.slice(-2).reverse();
  const sole = soleVolume(work);
  const centreLines = (sole?.centreLine ? handlesOf(sole, "edge").map((edge) => endsOf(sole, edge)) : []).map(
    ([from, to]) => ({ through: from, along: direction(from, to) }),
  );
  const guides = [
    ...(before ? rightAngles([last, points[0]], direction(before, last)) : []),
    ...rightAngles(points.toReversed()),
    ...centreLines,
  ];
  return snap(
    pointer.point,
    magnets(
      pointer,
      volumesAround(work.document.buildings, pointer.point, pointer.reach).flatMap(snappingCorners),
      guides,
    ),
  );
}

function unsnapped(point: Point): Snap {
  return { point, onCorner: false, guides: [] };
}
