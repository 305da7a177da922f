import { LIMITS } from "../../document/limits.js";
import type { EdgeAddress, EdgeOverride, Volume } from "../../document/types.js";
import { append, best } from "../../geometry/lists.js";
import type { Point } from "../../geometry/ring.js";
import { moved } from "../../geometry/vector2.js";
import { directionOf, runsBackward, type Side } from "../../roof/plan/plan.js";
import type { Mass } from "./heights.js";
import type { Stretch } from "./stretches.js";

/** What one side gets, besides what its stretches say. */
export type RoofEntries = Map<Side, Omit<EdgeOverride, keyof EdgeAddress>[]>;

/** A length of a side that becomes an edge, and the height above the floor to which it is hidden: infinite for all. */
interface Piece {
  start: number;
  end: number;
  hidden: number;
}

/** In metres. A neighbour that comes this near to the eaves would be struck by their overhang. */
export const EAVE_CLEARANCE = 0.5;
/** In metres. A shorter length of wall has no room for a window, and is not worth a corner. */
const LEAST_PIECE = 2;
/** In metres. Neighbours that differ by less than this in height hide the same windows. */
const LEAST_STEP = 1;

const PLACED = ["edges", "dormers", "chimneys", "skylights", "openings"] as const;

/**
 * A copy of a volume with entries for its party walls and its roof. An edge that is only partly hidden is split by
 * corners in line, unless something is placed along it. Undefined if there is nothing to say.
 */
export function withPartyWalls(own: Mass, stretches: Map<Side, Stretch[]>, roof: RoofEntries): Volume | undefined {
  const { volume } = own;
  const taken = new Set(PLACED.flatMap((list) => volume[list]?.map(keyOf) ?? []));
  const stated = new Set(volume.edges.filter(({ partyWall }) => partyWall !== undefined).map(keyOf));
  const corners = new Map<string, Point[]>();
  const found = new Map<string, { piece: number; entry: EdgeOverride }[]>();
  for (const side of new Set([...stretches.keys(), ...roof.keys()])) {
    const { ring, edge } = side.source;
    const key = keyOf(side.source);
    const along = stated.has(key) ? [] : (stretches.get(side) ?? []);
    const entries = roof.get(side) ?? [];
    const pieces = piecesOf(along, own, !taken.has(key) && entries.length < 2);
    const points = pieces.slice(1).map(({ start }) => moved(side.from, directionOf(side), start));
    if (runsBackward(side, volume.footprint)) for (const list of [pieces, points]) list.reverse();
    if (points.length > 0) corners.set(key, points);
    pieces.forEach(({ hidden }, piece) => {
      const first = { ...entries[0], ...settingsFor(hidden) };
      for (const entry of Object.keys(first).length > 0 ? [first, ...entries.slice(1)] : [])
        append(found, key, { piece, entry: { ring, edge, ...entry } });
    });
  }
  if (found.size === 0) return undefined;
  const { copy, numbers } = withCorners(volume, corners);
  const added = [...found.values()]
    .flat()
    .map(({ piece, entry }) => ({ ...entry, edge: numbers[entry.ring][entry.edge] + piece }));
  // Later entries win, so what the volume states comes last.
  copy.edges = [...added.sort((a, b) => a.ring - b.ring || a.edge - b.edge), ...copy.edges];
  return copy;
}

function keyOf({ ring, edge }: EdgeAddress): string {
  return `${ring} ${edge}`;
}

function settingsFor(hidden: number): Pick<EdgeOverride, "overhang" | "partyWall"> {
  if (hidden === Infinity) return { overhang: 0, partyWall: true };
  return hidden > 0 ? { partyWall: Math.min(LIMITS.length, Number(hidden.toFixed(2))) } : {};
}

function piecesOf(stretches: Stretch[], own: Mass, maySplit: boolean): Piece[] {
  if (stretches.length === 0) return [{ start: 0, end: 0, hidden: 0 }];
  const all = stretches.map(({ start, end, neighbour }): Piece => {
    const top = neighbour?.top ?? own.floor;
    return { start, end, hidden: neighbour && top > own.eaves - EAVE_CLEARANCE ? Infinity : top - own.floor };
  });
  const pieces = joinAlike(all);
  const long = maySplit ? pieces.filter(({ start, end }) => end - start >= LEAST_PIECE) : [];
  if (long.length === 0) return [best(pieces, ({ start, end }) => end - start)];
  // The scraps between two pieces go to the one that is hidden higher, so that no window is put in them.
  for (let i = 1; i < long.length; i++) if (long[i].hidden > long[i - 1].hidden) long[i].start = long[i - 1].end;
  return joinAlike(long);
}

function joinAlike(pieces: Piece[]): Piece[] {
  const joined: Piece[] = [];
  for (const piece of pieces) {
    const last = joined.at(-1);
    if (last && (last.hidden === piece.hidden || Math.abs(last.hidden - piece.hidden) < LEAST_STEP)) {
      last.end = piece.end;
      last.hidden = Math.max(last.hidden, piece.hidden);
    } else joined.push({ ...piece });
  }
  return joined;
}

/** A copy of a volume with more corners along some edges, and the new number of each old edge. */
function withCorners(volume: Volume, corners: Map<string, Point[]>): { copy: Volume; numbers: number[][] } {
  const numbers = volume.footprint.map((): number[] => []);
  const footprint = volume.footprint.map((old, ring) => {
    const points: Point[] = [];
    old.forEach((corner, edge) => {
      numbers[ring].push(points.length);
      points.push(corner, ...(corners.get(keyOf({ ring, edge })) ?? []));
    });
    return points;
  });
  const copy = { ...volume, footprint };
  for (const list of PLACED) {
    const entries = volume[list]?.map((entry) => ({ ...entry, edge: numbers[entry.ring][entry.edge] }));
    if (entries) Object.assign(copy, { [list]: entries });
  }
  return { copy, numbers };
}
