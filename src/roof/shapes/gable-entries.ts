import { append, best, flatten, groupBy } from "../../geometry/lists.js";
import { distance, moved } from "../../geometry/vector2.js";
import {
  type CrossGableEntry,
  directionOf,
  distanceAlong,
  lengthOf,
  nearestOn,
  type Plan,
  type Side,
} from "../plan/plan.js";
import { LENGTH_ROUNDOFF, MIN_RISE } from "../tolerances.js";
import { edgeName, inMetres } from "../wording.js";
import type { RoofParameters } from "./parameters.js";

/** The stretch of a side that an entry takes, in metres from the side's start. */
interface Span {
  entry: CrossGableEntry;
  start: number;
  end: number;
}

/** Gives each cross gable that an entry asks for by its width a side of its own, cut out of its edge. */
export function splitAtCrossGables(plan: Plan, warn: RoofParameters["warn"]): Plan {
  const hosts = flatten(plan).filter(({ source }) => source.crossGables);
  if (hosts.length === 0) return plan;
  const entries = new Map<Side, CrossGableEntry[]>();
  // A wall profile, or a ring that touches it, may have left an edge in several pieces.
  for (const [{ crossGables }, pieces] of groupBy(hosts, ({ source }) => source)) {
    for (const entry of crossGables!) {
      const nearest = best(pieces, (piece) => -distance(entry.middle, nearestOn(piece, entry.middle)));
      append(entries, nearest, entry);
    }
  }
  return plan.map((ring) =>
    ring.flatMap((side) => (entries.has(side) ? split(side, spansOn(side, entries.get(side)!, warn)) : side)),
  );
}

/** Narrows the gables until together they fit the side, then slides them apart and away from its ends. */
function spansOn(side: Side, entries: CrossGableEntry[], warn: RoofParameters["warn"]): Span[] {
  const middleOf = ({ middle }: CrossGableEntry): number => distanceAlong(side, middle);
  const scale = Math.min(1, lengthOf(side) / entries.reduce((sum, { width }) => sum + width, 0));
  let limit = 0;
  const spans = entries
    .toSorted((a, b) => middleOf(a) - middleOf(b))
    .map((entry): Span => {
      const start = Math.max(limit, middleOf(entry) - (scale * entry.width) / 2);
      limit = start + scale * entry.width;
      return { entry, start, end: limit };
    });
  limit = lengthOf(side);
  for (const span of spans.toReversed()) {
    const excess = Math.max(0, span.end - limit);
    [span.start, span.end] = [span.start - excess, span.end - excess];
    limit = span.start;
  }
  for (const { entry, start, end } of spans) {
    const name = `the cross gable ${entry.width} m wide on ${edgeName(side.source)}`;
    const shift = Math.abs((start + end) / 2 - middleOf(entry));
    if (entry.width - (end - start) > MIN_RISE) {
      warn("placement-changed", `${name} is narrowed to ${inMetres(end - start)} to fit its wall`);
    } else if (shift > MIN_RISE) warn("placement-changed", `${name} is moved by ${inMetres(shift)} to fit its wall`);
  }
  return spans;
}

/** A gap between gables, or between one and a corner, that is too narrow to be drawn goes to the gable. */
function split(side: Side, spans: Span[]): Side[] {
  const { source } = side;
  const pieces: Side[] = [];
  let reached = 0;
  function extendTo(end: number, own: Side["source"]): void {
    if (end - reached < MIN_RISE - LENGTH_ROUNDOFF) return;
    const to = moved(side.from, directionOf(side), end);
    pieces.push({ from: pieces.at(-1)?.to ?? side.from, to, source: own });
    reached = end;
  }
  for (const { entry, start, end } of spans) {
    extendTo(start, source);
    extendTo(end, { ring: source.ring, edge: source.edge, override: entry.override, host: source });
  }
  extendTo(lengthOf(side), source);
  if (pieces.length === 0) return [side];
  pieces[pieces.length - 1].to = side.to;
  return pieces;
}
