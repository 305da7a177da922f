import { LIMITS } from "../../document/limits.js";
import { cornersOf, extentOf } from "../../geometry/extent.js";
import { type Point, type Ring, signedArea } from "../../geometry/ring.js";
import { distance, moved, plus } from "../../geometry/vector2.js";
import { cutOut } from "../edit/combine.js";
import { addDrawn, replaceSole } from "../edit/commands.js";
import { parseLengths } from "../edit/numbers.js";
import { addRing, endsOf, handlesOf } from "../edit/outline.js";
import { buildingAt, covers } from "../edit/pick.js";
import { rightAngles, snap, type Snap } from "../edit/snap.js";
import { scaleTrace, traceExtent } from "../edit/trace.js";
import { coincide, direction, nearestOnSegment, tidyPoint } from "../edit/vector.js";
import { builtOf } from "../models/built.js";
import { tell } from "../state/messages.js";
import { change, currentWork, select, soleBuilding } from "../state/work.js";
import { cornersAround, magnets } from "./magnets.js";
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

function addCourtyard(ring: Ring): boolean {
  const { document, selected } = currentWork();
  const holds = (index: number): boolean => {
    const building = document.buildings[index];
    return building !== undefined && !building.centreLine && ring.some((corner) => covers(building, corner));
  };
  const host = [...selected, ...ring.map((corner) => buildingAt(document.buildings, corner))].find(holds);
  if (host === undefined) {
    tell("Draw a courtyard inside a building's outline.");
    return false;
  }
  select([host]);
  const pierced = addRing(document.buildings[host], ring);
  const reachesOut = builtOf(pierced).fault && !builtOf(document.buildings[host]).fault;
  replaceSole((reachesOut && cutOut(document.buildings[host], ring)) || pierced);
  return true;
}

/** A line that starts or ends on the selected building's centre line is a new wing of it. */
function addCentreLine(line: Ring): void {
  const host = soleBuilding(currentWork());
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
  const sole = soleBuilding(work);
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
    magnets(pointer, cornersAround(work.document.buildings, pointer.point, pointer.reach), guides),
  );
}

function unsnapped(point: Point): Snap {
  return { point, onCorner: false, guides: [] };
}
