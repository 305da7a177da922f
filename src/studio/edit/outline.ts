import type { Building, EdgeAddress } from "../../document/types.js";
import { cyclic } from "../../geometry/lists.js";
import type { Point, Ring } from "../../geometry/ring.js";
import { distance, dot, left, moved } from "../../geometry/vector2.js";
import { coincide, direction, tidyPoint } from "./vector.js";

/** A corner, or the edge that starts at it. */
export interface Handle {
  kind: "corner" | "edge";
  ring: number;
  index: number;
}

/** A neighbour that meets a pushed edge at a smaller sine than this would have to stretch too far to follow it. */
const FOLLOWS_PUSH = 0.35;

/** What the user draws and drags: the rings of the footprint, or the open centre lines. */
export function pathsOf(building: Building): readonly Ring[] {
  return building.centreLine?.lines ?? building.footprint;
}

export function withPaths(building: Building, paths: readonly Ring[]): Building {
  const { centreLine } = building;
  return centreLine ? { ...building, centreLine: { ...centreLine, lines: paths } } : { ...building, footprint: paths };
}

export function cornerCount(building: Building): number {
  return pathsOf(building).reduce((sum, path) => sum + path.length, 0);
}

export function handlesOf(building: Building, kind: Handle["kind"]): Handle[] {
  const open = kind === "edge" && building.centreLine !== undefined;
  return pathsOf(building).flatMap((path, ring) => path.slice(open ? 1 : 0).map((_, index) => ({ kind, ring, index })));
}

/** The corner `steps` on from a handle's own, around its ring. */
export function cornerAt(building: Building, { ring, index }: Handle, steps = 0): Point {
  return cyclic(pathsOf(building)[ring], index + steps);
}

export function endsOf(building: Building, edge: Handle): [Point, Point] {
  return [cornerAt(building, edge), cornerAt(building, edge, 1)];
}

export function moveCorner(building: Building, corner: Handle, to: Point, steps = 0): Building {
  const from = cornerAt(building, corner, steps);
  const paths = pathsOf(building);
  const index = (corner.index + steps) % paths[corner.ring].length;
  if (!building.centreLine) return withPaths(building, paths.with(corner.ring, paths[corner.ring].with(index, to)));
  // Centre lines that meet at the corner stay joined.
  const joined = paths.map((path) => path.map((point) => (coincide(point, from) ? to : point)));
  return withPaths(building, joined);
}

/** Splits an edge. Both halves keep its settings, and the longer one its dormers and chimneys. */
export function insertCorner(building: Building, edge: Handle, point: Point): Building {
  const [from, to] = endsOf(building, edge);
  const longer = edge.index + (distance(from, point) >= distance(point, to) ? 0 : 1);
  const split = addCorner(building, edge, point, longer);
  const settings = split.edges.find((entry) => entry.ring === edge.ring && entry.edge === longer);
  if (!settings) return split;
  return { ...split, edges: [...split.edges, { ...settings, edge: 2 * edge.index + 1 - longer }] };
}

/** Joins a corner's two edges. A ring left with too few corners goes, and with the last ring the building: null. */
export function deleteCorner(building: Building, corner: Handle): Building | null {
  const paths = pathsOf(building);
  const path = paths[corner.ring];
  if (path.length <= (building.centreLine ? 2 : 3)) return deleteRing(building, corner.ring);
  const before = (corner.index + path.length - 1) % path.length;
  const lengthTo = (steps: number): number => distance(cornerAt(building, corner), cornerAt(building, corner, steps));
  const dropped = lengthTo(1) > lengthTo(-1) ? before : corner.index;
  const joined = withPaths(building, paths.with(corner.ring, path.toSpliced(corner.index, 1)));
  return readdress(joined, ({ ring, edge }) => {
    if (ring !== corner.ring) return { ring, edge };
    if (edge === dropped) return null;
    const start = edge === corner.index ? before : edge;
    return { ring, edge: start > corner.index ? start - 1 : start };
  });
}

export function deleteRing(building: Building, index: number): Building | null {
  const paths = pathsOf(building).toSpliced(index, 1);
  if (paths.length === 0) return null;
  return readdress(withPaths(building, paths), ({ ring, edge }) =>
    ring === index ? null : { ring: ring > index ? ring - 1 : ring, edge },
  );
}

export function addRing(building: Building, ring: Ring): Building {
  return withPaths(building, [...pathsOf(building), ring]);
}

/** Removes the edges of no length that a drag has left, unless a whole ring would go with them. */
export function dropRepeatedCorners(building: Building): Building {
  const repeated = handlesOf(building, "edge").find(
    (edge) => pathsOf(building)[edge.ring].length > 3 && coincide(...endsOf(building, edge)),
  );
  return repeated ? dropRepeatedCorners(deleteCorner(building, repeated) ?? building) : building;
}

/**
 * Moves an edge to its left. Its neighbours stretch to follow; where one runs on in nearly the same direction a new
 * wall joins them, so that pushing a piece of a long wall makes a wing. Returns the edge too, as its number may change.
 */
export function pushEdge(building: Building, edge: Handle, amount: number): { building: Building; edge: Handle } {
  if (amount === 0) return { building, edge };
  const [from, to] = endsOf(building, edge);
  const normal = left(direction(from, to));
  const follow = (corner: Point, neighbour: Point): { point: Point; slides: boolean } => {
    const along = direction(neighbour, corner);
    const sine = dot(along, normal);
    const slides = !building.centreLine && Math.abs(sine) > FOLLOWS_PUSH;
    const point = tidyPoint(slides ? moved(corner, along, amount / sine) : moved(corner, normal, amount));
    return { point, slides: slides || building.centreLine !== undefined };
  };
  const start = follow(from, cornerAt(building, edge, -1));
  const end = follow(to, cornerAt(building, edge, 2));

  const half = end.slides ? moveCorner(building, edge, end.point, 1) : addCorner(building, edge, end.point, edge.index);
  if (start.slides) return { building: moveCorner(half, edge, start.point), edge };
  const index = edge.index + 1;
  return { building: addCorner(half, edge, start.point, index), edge: { ...edge, index } };
}

/** Stretches an edge at its end. The next edge moves along, so that a rectangle stays one. */
export function setEdgeLength(building: Building, edge: Handle, length: number): Building {
  const [from, to] = endsOf(building, edge);
  const along = direction(from, to);
  const shifted = (point: Point): Point => tidyPoint(moved(point, along, length - distance(from, to)));
  const stretched = moveCorner(building, edge, shifted(to), 1);
  const corners = pathsOf(building)[edge.ring].length;
  const hasNext = building.centreLine ? edge.index + 2 < corners : corners > 3;
  const next = cornerAt(building, edge, 2);
  const turns = Math.abs(dot(direction(to, next), left(along))) > FOLLOWS_PUSH;
  return hasNext && turns ? moveCorner(stretched, edge, shifted(next), 2) : stretched;
}

/** Puts a corner into an edge, whose settings go to the edge numbered `heir`. */
function addCorner(building: Building, at: Handle, point: Point, heir: number): Building {
  const paths = pathsOf(building);
  const split = withPaths(building, paths.with(at.ring, paths[at.ring].toSpliced(at.index + 1, 0, point)));
  return readdress(split, ({ ring, edge }) => {
    if (ring !== at.ring || edge < at.index) return { ring, edge };
    return { ring, edge: edge === at.index ? heir : edge + 1 };
  });
}

/** Keeps overrides, dormers and chimneys on their edges when these are renumbered, and drops those mapped to null. */
function readdress(building: Building, map: (address: EdgeAddress) => EdgeAddress | null): Building {
  // Those of a centre-line building address the outline around the line, not the line.
  if (building.centreLine) return building;
  const follow = <T extends EdgeAddress>(entries: T[]): T[] =>
    entries.flatMap((entry) => {
      const address = map(entry);
      return address ? [{ ...entry, ...address }] : [];
    });
  const { edges, dormers, chimneys } = building;
  return { ...building, edges: follow(edges), dormers: follow(dormers), chimneys: follow(chimneys) };
}

/** As people count: "edge 3", or "corner 1 of ring 2". */
export function handleName({ kind, ring, index }: Handle): string {
  return `${kind} ${index + 1}${ring > 0 ? ` of ring ${ring + 1}` : ""}`;
}
