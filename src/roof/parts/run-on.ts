import { isCut } from "../../document/parts.js";
import { best, flatten, range } from "../../geometry/lists.js";
import type { Point, Ring } from "../../geometry/ring.js";
import type { Vector } from "../../geometry/vector3.js";
import { extentAlong, planPoint } from "../../geometry/vertices.js";
import { type Axes, toAxes, toPlan } from "../plan/axes.js";
import { cornersOf, lengthOf, outwardOf, type Side } from "../plan/plan.js";
import { levelPlane, planeOf, planeThrough } from "../shell/plane.js";
import { prism } from "../shell/prism.js";
import { faceLabel, type FaceLabel, type Shell } from "../shell/shell.js";
import { WELD_DISTANCE } from "../tolerances.js";
import type { Operand } from "../union/operands.js";
import { type EndSection, endSectionOf, sweptEnd } from "./end-section.js";
import { type Meeting, meetingsOf } from "./meetings.js";
import { combineInto, type VolumeShell } from "./volume-shell.js";

/** A mansard or a vault is very steep at its foot. Its hip is no steeper than 60°. */
const MAX_HIP_SLOPE = Math.sqrt(3);

/** Runs the roof of each volume on across its edges of kind "join", until it meets the volume beside it. */
export function runRoofsOn(volumes: readonly VolumeShell[]): void {
  const joins = volumes.map(({ plan }) => flatten(plan).filter(({ source }) => source.override?.kind === "join"));
  if (joins.every(({ length }) => length === 0)) return;
  // Each meets the others as they stand alone, so that the order of the parts does not matter.
  const alone = volumes.map((built) => ({ ...built }));
  volumes.forEach((wing, i) => {
    const others = alone.filter(({ volume }, other) => other !== i && !isCut(volume));
    for (const side of joins[i]) combineInto(wing, runOn(wing, side, others));
  });
}

/**
 * The wing's end is pushed outward until all of its roofline is inside the volume beside it, and what then sticks out
 * past that volume's walls is clipped off. A ridge that is too high to meet anything ends in a hip.
 */
function runOn(wing: VolumeShell, side: Side, others: VolumeShell[]): Operand[] {
  const axes: Axes = { origin: side.from, back: outwardOf(side) };
  const end = endSectionOf(wing.shell, axes, lengthOf(side));
  const meetings = meetingsOf(end, others);
  const place = `the join on ring ${side.source.ring}, edge ${side.source.edge}`;
  if (meetings.length === 0) {
    wing.warn("setting-ignored", `${place} has no other volume in front of it, so the roof ends there`);
    return [];
  }
  const eaves = wing.volume.baseHeight + wing.wallHeight;
  const highest = best(meetings, ({ start }) => start[2]);
  const isAbove = !highest.isBuried && highest.z < eaves - WELD_DISTANCE;
  if (isAbove)
    wing.warn("setting-ignored", `${place} is higher than the volume in front of it, so the roof ends there`);
  const hipFoot = isAbove ? { distance: 0, z: eaves } : highest;
  const hip = highest.isBuried ? [] : hipAt(hipFoot, end, axes, side);
  const [, distance] = range(meetings, (meeting) => (meeting.isBuried ? meeting.distance : 0));
  const reach = highest.isBuried ? distance : hipFoot.distance;
  if (reach < WELD_DISTANCE) return hip;

  const swept = sweptEnd(end, reach);
  const [bottom, top] = extentAlong(swept.vertices, 2, 3);
  const [, gap] = range(meetings, (meeting) => meeting.gap);
  const plans: Ring[][] = [...new Set(meetings.map(({ host }) => host))].map(({ plan }) => plan.map(cornersOf));
  if (gap > WELD_DISTANCE) plans.push([stripRound(swept, axes, 0, gap)]);
  const clips = plans.map((rings) =>
    prism(rings, levelPlane(bottom - 1), levelPlane(top + 1), (normal) => faceLabel("gable", normal, side.source)),
  );
  return [
    { shell: swept, effect: "add" },
    ...[wing.shell, ...clips].map((shell): Operand => ({ shell, effect: "clip" })),
    ...hip,
  ];
}

/** Cuts away what is above a slope that rises back over the wing from a level line, as steep as the wing's own. */
function hipAt({ distance, z }: Pick<Meeting, "distance" | "z">, end: EndSection, axes: Axes, side: Side): Operand[] {
  const { vertices, faces } = end.shell;
  const slopes = end.outline
    .map(({ across }) => faces[across])
    .filter(({ role, normal }) => role === "roof" && normal[2] > 0);
  const [, slope] = range(slopes, (face) => Math.min(MAX_HIP_SLOPE, planeOf(vertices, face).slope));
  const swept = sweptEnd(end, Math.max(distance, WELD_DISTANCE));
  const [, top] = extentAlong(swept.vertices, 2, 3);
  if (!(slope > 0) || top < z + WELD_DISTANCE) return [];
  const plane = planeThrough([...toPlan(axes, [0, distance]), z], -slope * axes.back[0], -slope * axes.back[1]);
  const strip = stripRound(swept, axes, distance - (top - z) / slope, distance);
  const labelOf = (normal: Vector): FaceLabel => faceLabel(normal[2] < 0 ? "roof" : "gable", normal, side.source);
  return [{ shell: prism([strip], plane, levelPlane(top + 1), labelOf), effect: "cut" }];
}

/** The rectangle between two depths that is as wide as a shell. */
function stripRound({ vertices }: Shell, axes: Axes, near: number, far: number): Ring {
  const corners = Array.from({ length: vertices.length / 3 }, (_, vertex) => toAxes(axes, planPoint(vertices, vertex)));
  const [left, right] = range(corners, ([across]) => across);
  const strip: Point[] = [
    [left, near],
    [right, near],
    [right, far],
    [left, far],
  ];
  return strip.map((point) => toPlan(axes, point));
}
