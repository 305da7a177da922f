import { best, cyclic, flatten, groupBy } from "../../geometry/lists.js";
import { sweep } from "../extrusion/sweep-plan.js";
import { lengthOf, outwardOf, type Plan, type Side, type Source, totalLength } from "../plan/plan.js";
import { SURVEY_NOISE } from "../tolerances.js";
import { withWingEnds } from "./gables.js";
import { gabledOutlines, isValid, ownOutline } from "./outlines.js";
import type { RoofParameters } from "./parameters.js";
import { hasGables, isJoin, isUpright } from "./roof-surface.js";
import { MIN_EAVE_LENGTH, type OutlineSide, straighten } from "./straighten.js";

/** Neighbouring edges of one straight wall that are all asked to be upright, or all not. */
type EdgeRun = Side[];

/**
 * Marks the gables and joins that take up only some of the length of an eave, by giving their sources a host. On the
 * end of a wing, one such edge speaks for its whole wall instead.
 */
export function markCrossGables(plan: Plan, parameters: RoofParameters): Plan {
  if (!plan.some((ring) => ring.some(isWholeGable))) return plan;
  const walls = straightWallsOf(plan).filter((wall) => wall.some(isWholeGable) && wall.length > 1);
  if (walls.length === 0) return plan;
  const crossings = new Map(walls.map((wall) => [wall, crossGablesOf(wall)]));
  const candidates = new Map([...crossings.values()].flatMap((sources) => [...sources]));
  const ends = candidates.size > 0 ? sourcesOnEnds(withSources(plan, candidates), parameters) : new Set<Source>();
  const sources = new Map<Side, Source>();
  for (const [wall, own] of crossings) {
    const isEave = own.size > 0 && ![...own.values()].some(({ host }) => ends.has(host!));
    for (const [side, source] of isEave ? own : spreadJoin(wall)) sources.set(side, source);
  }
  return withSources(plan, sources);
}

/** The plan with each cross gable's edges given back to the eave that it stands in. */
export function withoutCrossGables(plan: Plan): Plan {
  if (!plan.some((ring) => ring.some(({ source }) => source.host))) return plan;
  return plan.map((ring) => ring.map((side) => (side.source.host ? { ...side, source: side.source.host } : side)));
}

function isWholeGable(side: Side): boolean {
  return isUpright(side) && !side.source.host && !side.source.override?.profile;
}

function withSources(plan: Plan, sources: Map<Side, Source>): Plan {
  return plan.map((ring) => ring.map((side) => (sources.has(side) ? { ...side, source: sources.get(side)! } : side)));
}

/** The plan's sides, in groups that are in line but for noise, whatever their overrides. */
function straightWallsOf(plan: Plan): Side[][] {
  const originals = new Map<Side, Side>();
  const bare = plan.map((ring) =>
    ring.map((side) => {
      const copy = { ...side, source: { ring: side.source.ring, edge: side.source.edge } };
      originals.set(copy, side);
      return copy;
    }),
  );
  return flatten(straighten(bare, SURVEY_NOISE)).map(({ members }) => members.map((side) => originals.get(side)!));
}

/** The sources that a wall's edges have if its gables are cross gables. Empty if they leave no room for an eave. */
function crossGablesOf(wall: Side[]): Map<Side, Source> {
  const isGable = (run: EdgeRun): boolean => isWholeGable(run[0]);
  const isShort = (run: EdgeRun): boolean => totalLength(run) < MIN_EAVE_LENGTH;
  const leftovers = new Set(
    runsOf(wall, isWholeGable)
      .filter((own) => isGable(own) || isShort(own))
      .flat(),
  );
  const runs = runsOf(wall, (side) => leftovers.has(side));
  const sources = new Map<Side, Source>();
  // A join that takes most of its wall is where the wing ends, whichever way the wing is longer.
  if (runs.length === 1 || totalLength(wall.filter(isJoin)) > totalLength(wall) / 2) return sources;
  runs.forEach((run, i) => {
    if (!leftovers.has(run[0])) return;
    const beside = best(
      [runs[i - 1]?.at(-1), runs[i + 1]?.[0]].filter((side) => side !== undefined),
      lengthOf,
    );
    const { override } = best(run.filter(isWholeGable), lengthOf).source;
    const host = beside.source.host ?? beside.source;
    for (const side of run) sources.set(side, { ...side.source, override, host });
  });
  return sources;
}

function runsOf(wall: Side[], isChosen: (side: Side) => boolean): EdgeRun[] {
  let count = 0;
  const numbers = new Map(
    wall.map((side, i) => [side, isChosen(side) === isChosen(cyclic(wall, i - 1)) ? count : ++count]),
  );
  return [...groupBy(wall, (side) => numbers.get(side)).values()];
}

/** A join on a wing's end takes in the rest of that wall, so that the sides next to it are the wing's flanks. */
function spreadJoin(wall: Side[]): [Side, Source][] {
  const override = wall.find(isJoin)?.source.override;
  const rest = override ? wall.filter((side) => isJoin(side) || !side.source.override) : [];
  return rest.map((side) => [side, { ...side.source, override }]);
}

/** The sources of the walls that would end a wing if the plan had no cross gables. */
function sourcesOnEnds(plan: Plan, parameters: RoofParameters): Set<Source> {
  const plain = withoutCrossGables(plan);
  const [outline] = hasGables(parameters.roof.shape) ? gabledOutlines(plain, parameters) : [];
  const sides =
    outline?.sides ??
    endsOfHipped(
      plain,
      flatten(plan).find(({ source }) => source.host)!,
    );
  return new Set(flatten(sides).flatMap(({ isEnd, members }) => (isEnd ? members.map(({ source }) => source) : [])));
}

/** On a square, where either pair of sides could be the ends, the one with the gable is. */
function endsOfHipped(plan: Plan, gable: Side): Plan<OutlineSide> {
  const straight = straighten(plan, SURVEY_NOISE);
  const outline = isValid(straight) ? straight : ownOutline(plan).sides;
  return withWingEnds(
    outline,
    sweep(outline, () => 1),
    outwardOf(gable),
  );
}
