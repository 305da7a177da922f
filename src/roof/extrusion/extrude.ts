import { LIMITS } from "../../document/limits.js";
import type { Role } from "../../document/types.js";
import { RoofwrightError } from "../../geometry/error.js";
import { cyclic, flatten } from "../../geometry/lists.js";
import { type Skeleton, SkeletonError, type SkeletonPolicies } from "../../skeleton/index.js";
import { outwardOf, type Plan, type Side } from "../plan/plan.js";
import { bevelled, outwardBevels } from "../plan/sharp-corners.js";
import { withoutRepeats } from "../shell/stitch.js";
import { addFaces, addVertex, emptyShell, faceLabel, leaningNormal, type Shell } from "../shell/shell.js";
import { BEND_SEPARATION, BEVEL_START, WELD_DISTANCE } from "../tolerances.js";
import { addLedges } from "./ledges.js";
import type { SectionSegment, Section } from "./section.js";
import { capOf, stepped, sweep } from "./sweep-plan.js";

export interface ProfiledSide extends Side {
  section: Section;
  smoothing: number;
}

export interface ExtrudeOptions {
  /** Stop at this height. */
  limit: number;
  policies: SkeletonPolicies;
  /** The role of a face that moves inward at a speed, which is infinite for a step. */
  roleOf(speed: number): Role;
  /** Whether more is built on top, so that a step at the very top has something to carry. */
  carries?: boolean;
}

/** A shell that is open at the bottom, where the plan's corners are its first vertices, and open at the top. */
export interface Extrusion<S> {
  shell: Shell;
  /** The plan at the top, and the vertices of its corners; both are empty once the shell has closed. */
  plan: S[][];
  corners: number[][];
  height: number;
  /** How many runs and steps it is made of. More than one leaves pieces to stitch and merge. */
  stages: number;
  /** It was stopped because nothing would ever have closed it. */
  stalled: boolean;
}

/** In metres. No building has an event of its skeleton this high. */
const ABOVE_ALL_EVENTS = 1e4;

/** Procedural extrusion: one run of the skeleton from each height at which some side's section changes to the next. */
export function extrude<S extends ProfiledSide>(plan: Plan<S>, options: ExtrudeOptions): Extrusion<S> {
  checkSize(plan);
  const shell = emptyShell();
  const state: Extrusion<S> = {
    shell,
    plan,
    corners: addCorners(shell, plan, 0),
    height: 0,
    stages: 0,
    stalled: false,
  };
  while (state.plan.length > 0 && state.height < options.limit - BEND_SEPARATION && !state.stalled) {
    const reached = state.height + BEND_SEPARATION;
    const segmentOf = (side: S): SectionSegment => side.section.findLast(({ start }) => start <= reached)!;
    const stepOf = (side: S): number =>
      segmentOf(side).start > state.height - WELD_DISTANCE ? segmentOf(side).step : 0;
    const speedOf = (side: S): number => segmentOf(side).speed;
    const { next, moves, steps, leansOut } = nextStage(state.plan, reached, speedOf, stepOf);
    const atRest = next === Infinity && !moves;
    if (steps && (!atRest || options.carries)) step(state, stepOf, options);
    if (atRest || state.plan.length === 0) break;
    if (leansOut) bevelSharpCorners(state, speedOf);
    run(state, segmentOf, Math.min(next, options.limit), options);
  }
  return state;
}

function checkSize(plan: Plan<ProfiledSide>): void {
  const sides = flatten(plan);
  const bends = new Set<number>();
  for (const { section } of sides) for (let k = 1; k < section.length; k++) bends.add(section[k].start);
  if (sides.length * bends.size <= LIMITS.profilePieces) return;
  const size = `${sides.length} corners times ${bends.size} heights at which a profile bends`;
  throw new RoofwrightError("too-large", `${size} is over the limit of ${LIMITS.profilePieces}`);
}

/** The next height at which a section changes, and whether any side moves, steps or leans out before it. */
function nextStage<S extends ProfiledSide>(
  plan: Plan<S>,
  reached: number,
  speedOf: (side: S) => number,
  stepOf: (side: S) => number,
): { next: number; moves: boolean; steps: boolean; leansOut: boolean } {
  let [next, moves, steps, leansOut] = [Infinity, false, false, false];
  for (const ring of plan) {
    for (const side of ring) {
      next = Math.min(next, side.section.find(({ start }) => start > reached)?.start ?? Infinity);
      const speed = speedOf(side);
      moves ||= speed !== 0;
      leansOut ||= speed < 0;
      steps ||= stepOf(side) !== 0;
    }
  }
  return { next, moves, steps, leansOut };
}

function addCorners(shell: Shell, plan: Plan, z: number): number[][] {
  return plan.map((ring) => ring.map(({ from }) => addVertex(shell, from, z)));
}

function step<S extends ProfiledSide>(state: Extrusion<S>, stepOf: (side: S) => number, options: ExtrudeOptions): void {
  const { shell, plan, height } = state;
  state.plan = stepped(plan, stepOf, options.policies);
  state.corners = addCorners(shell, state.plan, height);
  state.stages += 2;
  addLedges(shell, plan, state.plan, height, { isStepped: (side) => stepOf(side) !== 0, roleOf: options.roleOf });
}

/** Starts a bevel at each sharp corner that is about to lean out. Both its ends are the corner's own vertex. */
function bevelSharpCorners<S extends ProfiledSide>(state: Extrusion<S>, speedOf: (side: S) => number): void {
  const bevels = state.plan.map((ring) => outwardBevels(ring, speedOf));
  if (!flatten(bevels).some(Boolean)) return;
  state.plan = state.plan.map((ring, r) => bevelled(ring, bevels[r], BEVEL_START));
  state.corners = state.corners.map((ring, r) =>
    ring.flatMap((vertex, i) => (bevels[r][i] ? [vertex, cyclic(ring, i + 1)] : vertex)),
  );
  state.stages++;
}

function run<S extends ProfiledSide>(
  state: Extrusion<S>,
  segmentOf: (side: S) => SectionSegment,
  until: number,
  options: ExtrudeOptions,
): void {
  const { shell, plan, height } = state;
  const rise = (limit?: number): Skeleton => sweep(plan, (side) => segmentOf(side).speed, limit, options.policies);
  let skeleton: Skeleton;
  try {
    skeleton = rise(until === Infinity ? undefined : until - height);
  } catch (error) {
    if (!(error instanceof SkeletonError && error.code === "never-closes")) throw error;
    const lastEvent = rise(ABOVE_ALL_EVENTS).vertices.reduce(
      (top, z, i) => (i % 3 === 2 && z < ABOVE_ALL_EVENTS / 2 ? Math.max(top, z) : top),
      0,
    );
    state.stalled = true;
    if (lastEvent < BEND_SEPARATION) return;
    [skeleton, until] = [rise(lastEvent), height + lastEvent];
  }

  const { vertices, faces, cap } = skeleton;
  const sides = flatten(plan);
  const numbers = flatten(state.corners).slice();
  for (let i = 3 * numbers.length; i < vertices.length; i += 3) {
    numbers.push(shell.vertices.push(vertices[i], vertices[i + 1], height + vertices[i + 2]) / 3 - 1);
  }
  const renumber = (loop: number[]): number[] => loop.map((vertex) => numbers[vertex]);
  for (const { edges, loops } of faces) {
    const side = sides[edges[0]];
    const { speed, role } = segmentOf(side);
    const normal = leaningNormal(outwardOf(side), speed);
    // Where the last run left rings touching, two corners are one vertex.
    const outlines = loops.map((loop) => (state.stages > 0 ? withoutRepeats(renumber(loop)) : renumber(loop)));
    addFaces(shell, outlines, faceLabel(role ?? options.roleOf(speed), normal, side.source, role ? 0 : side.smoothing));
  }
  state.plan = capOf(plan, skeleton);
  state.corners = cap.map(renumber);
  state.height = until;
  state.stages++;
}
