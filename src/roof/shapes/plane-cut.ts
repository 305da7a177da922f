import { flatten, range } from "../../geometry/lists.js";
import { DEGREE, dot, minus, scaled } from "../../geometry/vector2.js";
import { lengthOf, outwardOf, type Plan, type Side } from "../plan/plan.js";
import {
  addFace,
  addVertex,
  emptyShell,
  faceLabel,
  type FaceLabel,
  leaningNormal,
  type Shell,
  UP,
} from "../shell/shell.js";
import { LENGTH_ROUNDOFF } from "../tolerances.js";
import { type RoofParameters, riseOver } from "./parameters.js";
import { type Frame, frameOf, stripOf } from "./frame.js";
import { overhangOf, type RoofSurface } from "./roof-surface.js";

/** A plane across the whole plan, between two depths from the front, that passes height 0 at depth `zeroDepth`. */
interface Strip {
  from: number;
  to: number;
  zeroDepth: number;
  slope: number;
}

const MAX_TEETH = 200;
/** The share of its width by which a tooth may be moved to a wall. */
const TOOTH_SLACK = 0.15;
/** A wall within 15° of the teeth runs along them. */
const ALONG = Math.cos(15 * DEGREE);
const LEAST_EAVE = 0.1;
/** As a share of the tooth. */
const SKEW_CLEARANCE = 0.002;

/** Skillion, butterfly and sawtooth roofs are planes laid over the plan and cut by its walls. */
export function planeCut(plan: Plan, parameters: RoofParameters): RoofSurface {
  const { roof } = parameters;
  const frame = frameOf(plan, roof);
  const strips = stripsOf(plan, frame, parameters);
  const cliffs = roof.shape === "sawtooth" ? strips.slice(1).map(({ from }) => from) : [];
  function overhang(side: Side): number {
    const isVerge = Math.abs(dot(outwardOf(side), frame.along)) > Math.SQRT1_2;
    return Math.min(overhangOf(side, isVerge, roof), isVerge ? Infinity : roomBefore(cliffs, side, frame));
  }
  const margin = marginOf(plan, overhang);
  const shell = emptyShell();

  function addStrip(from: number, to: number, heightAt: (depth: number) => number, like: FaceLabel): void {
    if (to <= from) return;
    const corners = stripOf(frame, from, to, margin);
    addFace(shell, [corners.map((corner, i) => addVertex(shell, corner, heightAt(i < 2 ? from : to)))], like);
  }

  strips[0].from -= margin;
  strips[strips.length - 1].to += margin;
  for (const { from, to, zeroDepth, slope } of strips) {
    const cutOff = roof.cutOff ?? Infinity;
    const cut = Math.min(to, Math.max(from, zeroDepth + cutOff / slope));
    const sloping = slope > 0 ? [from, cut] : [cut, to];
    const level = slope > 0 ? [cut, to] : [from, cut];
    const normal = leaningNormal(scaled(frame.back, -Math.sign(slope)), 1 / Math.abs(slope));
    addStrip(sloping[0], sloping[1], (depth) => (depth - zeroDepth) * slope, faceLabel("roof", normal));
    addStrip(level[0], level[1], () => cutOff, faceLabel("roof", UP));
  }
  return { ...cutSurface(shell, overhang), hasLowValley: strips.length > 1 };
}

/** How far the eave of a wall can reach before it would come out in the next tooth, hanging in the air. */
function roomBefore(cliffs: number[], wall: Side, frame: Frame): number {
  const backward = dot(outwardOf(wall), frame.back);
  const [near, far] = depthsOf(wall, frame);
  return range(cliffs, (cliff) => {
    if (cliff > near + LENGTH_ROUNDOFF && cliff < far - LENGTH_ROUNDOFF)
      return Math.abs(backward) > ALONG ? 0 : Infinity;
    const gap = backward > 0 ? cliff - far : near - cliff;
    if (gap < -LENGTH_ROUNDOFF) return Infinity;
    return gap < LEAST_EAVE ? 0 : (gap - LEAST_EAVE / 2) / Math.abs(backward);
  })[0];
}

function depthsOf({ from, to }: Side, { at, back }: Frame): [near: number, far: number] {
  return range([from, to], (point) => dot(minus(point, at(0, 0)), back));
}

function stripsOf(plan: Plan, frame: Frame, parameters: RoofParameters): Strip[] {
  const { depth } = frame;
  const { shape, toothWidth } = parameters.roof;
  if (shape === "butterfly") {
    const [valley, slope] = [depth / 2, riseOver(depth / 2, parameters) / (depth / 2)];
    return [
      { from: 0, to: valley, zeroDepth: valley, slope: -slope },
      { from: valley, to: depth, zeroDepth: valley, slope },
    ];
  }
  const length = shape === "sawtooth" ? Math.min(MAX_TEETH, Math.max(2, Math.round(depth / toothWidth))) : 1;
  const starts = toothStarts(plan, frame, length);
  return starts.map((from, i) => {
    const to = starts[i + 1] ?? depth;
    return { from, to, zeroDepth: from, slope: riseOver(to - from, parameters) / (to - from) };
  });
}

/** Evenly spaced, but a tooth that would begin close to a wall along it begins at that wall, and so leaves no fin. */
function toothStarts(plan: Plan, frame: Frame, length: number): number[] {
  const run = frame.depth / length;
  const starts = Array.from({ length }, (_, i) => i * run);
  for (const wall of plan.flat().sort((a, b) => lengthOf(a) - lengthOf(b))) {
    const [near, far] = depthsOf(wall, frame);
    const tooth = Math.round(near / run);
    const isClose = Math.max(far - tooth * run, tooth * run - near) < TOOTH_SLACK * run;
    const backward = dot(outwardOf(wall), frame.back);
    if (!isClose || tooth === 0 || tooth === length || Math.abs(backward) < Math.SQRT1_2) continue;
    // Beginning at the very corner of a skew wall would leave a hairline gap along it.
    const clearance = far - near > LENGTH_ROUNDOFF ? SKEW_CLEARANCE * run : 0;
    starts[tooth] = backward < 0 ? near - clearance : far + clearance;
  }
  return starts;
}

/** Further than any overhang reaches. */
export function marginOf(plan: Plan, overhang: (side: Side) => number): number {
  return 1 + 3 * range(flatten(plan), overhang)[1];
}

export function cutSurface(shell: Shell, overhang: (side: Side) => number): RoofSurface {
  return { shell, eaves: [], maxWallOffset: 0, standsOnPlan: false, needsMerging: false, overhangOf: overhang };
}
