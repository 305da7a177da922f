import type { EdgeAddress, EdgeOverride, Volume } from "../../document/types.js";
import { best } from "../../geometry/lists.js";
import type { Ring } from "../../geometry/ring.js";
import { distance, minus, moved } from "../../geometry/vector2.js";
import { endsAt } from "../models/faces.js";
import { clamp, nearestOnSegment, roundTo, tidy } from "./vector.js";

export type CrossGable = EdgeOverride & { width: number };

/** A new cross gable takes half of the longest free stretch of eave, within these widths in metres. */
const NEW_GABLE_WIDTHS = [0.5, 5] as const;

export function isOnEdge(entry: EdgeAddress, { ring, edge }: EdgeAddress): boolean {
  return entry.ring === ring && entry.edge === edge;
}

/** Edits every list whose entries name an edge, so that none is forgotten when edges are renumbered. */
export function mapEntries<V extends Volume>(volume: V, edit: <T extends EdgeAddress>(entries: T[]) => T[]): V {
  const { edges, dormers, chimneys, skylights, openings } = volume;
  return {
    ...volume,
    edges: edit(edges),
    dormers: edit(dormers),
    chimneys: edit(chimneys),
    ...(skylights && { skylights: edit(skylights) }),
    ...(openings && { openings: edit(openings) }),
  };
}

export function isCrossGable(entry: EdgeOverride): entry is CrossGable {
  return entry.width !== undefined;
}

/** The entry that is about a whole edge. Its cross gables are entries of their own. */
export function overrideAt({ edges }: Volume, address: EdgeAddress): EdgeOverride | undefined {
  return edges.find((entry) => isOnEdge(entry, address) && !isCrossGable(entry));
}

/** Adds a cross gable in the middle of the longest stretch of the edge that has none. */
export function addCrossGable<V extends Volume>(volume: V, address: EdgeAddress): V {
  const length = distance(...endsAt(volume.footprint, address));
  const taken = volume.edges
    .filter(isCrossGable)
    .filter((gable) => isOnEdge(gable, address))
    .map(({ at = 0.5, width }) => [at * length - width / 2, at * length + width / 2])
    .sort(([a], [b]) => a - b);
  const free = [0, ...taken.map(([, end]) => end)].map((start, i) => [start, taken[i]?.[0] ?? length]);
  const [start, end] = best(free, ([from, to]) => to - from);
  const width = clamp(roundTo((end - start) / 2, 0.1), ...NEW_GABLE_WIDTHS);
  const at = clamp(roundTo((start + end) / 2 / (length || 1), 0.01), 0, 1);
  return { ...volume, edges: [...volume.edges, { ...address, kind: "gable", width, at }] };
}

/** Moves a cross gable or an opening to the nearest of some edges of a new footprint, at the place where it stood. */
export function reseated<T extends EdgeAddress & { at?: number }>(
  entry: T,
  before: readonly Ring[],
  after: readonly Ring[],
  heirs: readonly EdgeAddress[],
): T {
  const [start, end] = endsAt(before, entry);
  const middle = moved(start, minus(end, start), entry.at ?? 0.5);
  const heir = best(heirs, (edge) => -distance(middle, nearestOnSegment(middle, ...endsAt(after, edge))));
  const [from, to] = endsAt(after, heir);
  const at = distance(from, nearestOnSegment(middle, from, to)) / (distance(from, to) || 1);
  return { ...entry, ...heir, at: Math.min(tidy(at), 1) };
}
