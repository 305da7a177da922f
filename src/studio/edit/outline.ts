import { volumesOf } from "../../document/parts.js";
import type { EdgeAddress, EdgeOverride, Volume } from "../../document/types.js";
import { cyclic } from "../../geometry/lists.js";
import type { Point, Ring } from "../../geometry/ring.js";
import { distance, dot, left, moved } from "../../geometry/vector2.js";
import { isCrossGable, isOnEdge, mapEntries, overrideAt, reseated } from "./entries.js";
import { patched } from "./settings.js";
import { coincide, direction, tidyPoint } from "./vector.js";
import { type WithParts } from "./volumes.js";

/** What can be taken hold of on an outline: a corner, or the edge that starts at it. */
export interface Handle {
  kind: "corner" | "edge";
  ring: number;
  index: number;
}

/** A neighbour that meets a pushed edge at a smaller sine than this would have to stretch too far to follow it. */
const FOLLOWS_PUSH = 0.35;

/** What the user draws and drags: the rings of the footprint, or the open centre lines. */
export function pathsOf(volume: Volume): readonly Ring[] {
  return volume.centreLine?.lines ?? volume.footprint;
}

export function withPaths<V extends Volume>(volume: V, paths: readonly Ring[]): V {
  const { centreLine } = volume;
  return centreLine ? { ...volume, centreLine: { ...centreLine, lines: paths } } : { ...volume, footprint: paths };
}

/** Over a building and its parts. */
export function cornerCount(whole: WithParts): number {
  let count = 0;
  for (const volume of volumesOf(whole)) for (const path of pathsOf(volume)) count += path.length;
  return count;
}

export function addressOf({ ring, index }: Handle): EdgeAddress {
  return { ring, edge: index };
}

export function handlesOf(volume: Volume, kind: Handle["kind"]): Handle[] {
  const open = kind === "edge" && volume.centreLine !== undefined;
  return pathsOf(volume).flatMap((path, ring) => path.slice(open ? 1 : 0).map((_, index) => ({ kind, ring, index })));
}

/** The corner `steps` on from a handle's own, around its ring. */
export function cornerAt(volume: Volume, { ring, index }: Handle, steps = 0): Point {
  return cyclic(pathsOf(volume)[ring], index + steps);
}

export function endsOf(volume: Volume, edge: Handle): [Point, Point] {
  return [cornerAt(volume, edge), cornerAt(volume, edge, 1)];
}

export function moveCorner<V extends Volume>(volume: V, corner: Handle, to: Point, steps = 0): V {
  const from = cornerAt(volume, corner, steps);
  const paths = pathsOf(volume);
  const index = (corner.index + steps) % paths[corner.ring].length;
  if (!volume.centreLine) return withPaths(volume, paths.with(corner.ring, paths[corner.ring].with(index, to)));
  // Centre lines that meet at the corner stay joined.
  const joined = paths.map((path) => path.map((point) => (coincide(point, from) ? to : point)));
  return withPaths(volume, joined);
}

/** Splits an edge. Both halves keep its settings and the longer its fittings; cross gables and openings stay put. */
export function insertCorner<V extends Volume>(volume: V, edge: Handle, point: Point): V {
  const [from, to] = endsOf(volume, edge);
  const longer = edge.index + (distance(from, point) >= distance(point, to) ? 0 : 1);
  const halves = [edge.index, edge.index + 1].map((half) => ({ ring: edge.ring, edge: half }));
  const split = keepingPlaces(volume, [addressOf(edge)], halves, (rest) => addCorner(rest, edge, point, longer));
  const settings = volume.centreLine ? undefined : overrideAt(volume, addressOf(edge));
  if (!settings) return split;
  // A wall that asked for a door is not to get two.
  const facade = settings.facade && settings.facade.door ? patched(settings.facade, { door: undefined }) : undefined;
  const shorter = { ...settings, edge: 2 * edge.index + 1 - longer, ...(facade && { facade }) };
  return { ...split, edges: [...split.edges, shorter] };
}

/** Joins a corner's two edges. A ring left with too few corners goes, and with the last ring the volume: null. */
export function deleteCorner<V extends Volume>(volume: V, corner: Handle): V | null {
  const paths = pathsOf(volume);
  const path = paths[corner.ring];
  if (path.length <= (volume.centreLine ? 2 : 3)) return deleteRing(volume, corner.ring);
  const before = (corner.index + path.length - 1) % path.length;
  const lengthTo = (steps: number): number => distance(cornerAt(volume, corner), cornerAt(volume, corner, steps));
  const dropped = lengthTo(1) > lengthTo(-1) ? before : corner.index;
  const renumbered = (edge: number): number => {
    const start = edge === corner.index ? before : edge;
    return start > corner.index ? start - 1 : start;
  };
  const halves = [before, corner.index].map((edge) => ({ ring: corner.ring, edge }));
  return keepingPlaces(volume, halves, [{ ring: corner.ring, edge: renumbered(before) }], (rest) =>
    readdress(withPaths(rest, paths.with(corner.ring, path.toSpliced(corner.index, 1))), ({ ring, edge }) => {
      if (ring !== corner.ring) return { ring, edge };
      return edge === dropped ? null : { ring, edge: renumbered(edge) };
    }),
  );
}

export function deleteRing<V extends Volume>(volume: V, index: number): V | null {
  const paths = pathsOf(volume).toSpliced(index, 1);
  if (paths.length === 0) return null;
  return readdress(withPaths(volume, paths), ({ ring, edge }) =>
    ring === index ? null : { ring: ring > index ? ring - 1 : ring, edge },
  );
}

export function addRing<V extends Volume>(volume: V, ring: Ring): V {
  return withPaths(volume, [...pathsOf(volume), ring]);
}

/** Removes the edges of no length that a drag has left, unless a whole ring would go with them. */
export function dropRepeatedCorners<V extends Volume>(volume: V): V {
  const repeated = handlesOf(volume, "edge").find(
    (edge) => pathsOf(volume)[edge.ring].length > 3 && coincide(...endsOf(volume, edge)),
  );
  return repeated ? dropRepeatedCorners(deleteCorner(volume, repeated) ?? volume) : volume;
}

/**
 * Moves an edge to its left. Its neighbours stretch to follow; where one runs on in nearly the same direction a new
 * wall joins them, so that pushing a piece of a long wall makes a wing. Returns the edge too, as its number may change.
 */
export function pushEdge<V extends Volume>(volume: V, edge: Handle, amount: number): { volume: V; edge: Handle } {
  if (amount === 0) return { volume, edge };
  const [from, to] = endsOf(volume, edge);
  const normal = left(direction(from, to));
  const follow = (corner: Point, neighbour: Point): { point: Point; slides: boolean } => {
    const along = direction(neighbour, corner);
    const sine = dot(along, normal);
    const slides = !volume.centreLine && Math.abs(sine) > FOLLOWS_PUSH;
    const point = tidyPoint(slides ? moved(corner, along, amount / sine) : moved(corner, normal, amount));
    return { point, slides: slides || volume.centreLine !== undefined };
  };
  const start = follow(from, cornerAt(volume, edge, -1));
  const end = follow(to, cornerAt(volume, edge, 2));

  const half = end.slides ? moveCorner(volume, edge, end.point, 1) : addCorner(volume, edge, end.point, edge.index);
  if (start.slides) return { volume: moveCorner(half, edge, start.point), edge };
  const index = edge.index + 1;
  return { volume: addCorner(half, edge, start.point, index), edge: { ...edge, index } };
}

/** Stretches an edge at its end. The next edge moves along, so that a rectangle stays one. */
export function setEdgeLength<V extends Volume>(volume: V, edge: Handle, length: number): V {
  const [from, to] = endsOf(volume, edge);
  const along = direction(from, to);
  const shifted = (point: Point): Point => tidyPoint(moved(point, along, length - distance(from, to)));
  const stretched = moveCorner(volume, edge, shifted(to), 1);
  const corners = pathsOf(volume)[edge.ring].length;
  const hasNext = volume.centreLine ? edge.index + 2 < corners : corners > 3;
  const next = cornerAt(volume, edge, 2);
  const turns = Math.abs(dot(direction(to, next), left(along))) > FOLLOWS_PUSH;
  return hasNext && turns ? moveCorner(stretched, edge, shifted(next), 2) : stretched;
}

/** Puts a corner into an edge, whose settings go to the edge numbered `heir`. */
function addCorner<V extends Volume>(volume: V, at: Handle, point: Point, heir: number): V {
  const paths = pathsOf(volume);
  const split = withPaths(volume, paths.with(at.ring, paths[at.ring].toSpliced(at.index + 1, 0, point)));
  return readdress(split, ({ ring, edge }) => {
    if (ring !== at.ring || edge < at.index) return { ring, edge };
    return { ring, edge: edge === at.index ? heir : edge + 1 };
  });
}

/** Keeps overrides and fittings on their edges when these are renumbered, and drops those mapped to null. */
function readdress<V extends Volume>(volume: V, map: (address: EdgeAddress) => EdgeAddress | null): V {
  // Those of a centre-line volume address the outline around the line, not the line.
  if (volume.centreLine) return volume;
  return mapEntries(volume, (entries) =>
    entries.flatMap((entry) => {
      const address = map(entry);
      return address ? [{ ...entry, ...address }] : [];
    }),
  );
}

/** Makes an edit that replaces some edges by their `heirs`, and leaves their cross gables and openings in place. */
function keepingPlaces<V extends Volume>(
  volume: V,
  replaced: EdgeAddress[],
  heirs: EdgeAddress[],
  edit: (volume: V) => V,
): V {
  if (volume.centreLine) return edit(volume);
  const isReplaced = (entry: EdgeAddress): boolean => replaced.some((edge) => isOnEdge(entry, edge));
  const isMoved = (entry: EdgeOverride): boolean => isCrossGable(entry) && isReplaced(entry);
  const { edges, openings } = volume;
  const edited = edit({
    ...volume,
    edges: edges.filter((entry) => !isMoved(entry)),
    ...(openings && { openings: openings.filter((opening) => !isReplaced(opening)) }),
  });
  const reseat = <T extends EdgeAddress>(entry: T): T => reseated(entry, volume.footprint, edited.footprint, heirs);
  return {
    ...edited,
    edges: [...edited.edges, ...edges.filter(isMoved).map(reseat)],
    ...(openings && { openings: [...edited.openings!, ...openings.filter(isReplaced).map(reseat)] }),
  };
}

/** As people count: "edge 3", or "corner 1 of ring 2". */
export function handleName({ kind, ring, index }: Handle): string {
  return `${kind} ${index + 1}${ring > 0 ? ` of ring ${ring + 1}` : ""}`;
}
