import { isCut } from "../../document/parts.js";
import { cornersOf as cornersOfExtent, extentOf, indexExtents, longerSide } from "../../geometry/extent.js";
import { best, flatten, range } from "../../geometry/lists.js";
import type { Point, Ring } from "../../geometry/ring.js";
import type { Vector } from "../../geometry/vector3.js";
import { extentAlong, planPoint } from "../../geometry/vertices.js";
import { type Axes, toAxes, toPlan } from "../plan/axes.js";
import { cornersOf, lengthOf, outwardOf, type Side } from "../plan/plan.js";
import { isJoin } from "../shapes/roof-surface.js";
import { heightOn, levelPlane, type Plane, planeOf, planeThrough } from "../shell/plane.js";
import { prism } from "../shell/prism.js";
import { faceLabel, type FaceLabel, type Shell } from "../shell/shell.js";
import { STUB_LENGTH, WELD_DISTANCE } from "../tolerances.js";
import type { Operand } from "../union/operands.js";
import { edgeName } from "../wording.js";
import { type EndSection, endSectionOf, sweptEnd } from "./end-section.js";
import { type Meeting, meetingsOf } from "./meetings.js";
import { combineInto, type VolumeShell } from "./volume-shell.js";

/** A mansard or a vault is very steep at its foot. Its hip is no steeper than 60°. */
const MAX_HIP_SLOPE = Math.sqrt(3);
/** A far slope that falls by less than this share of the wing's own slope would shave the wing far back. */
const MIN_FAR_SLOPE = 0.5;

/** A wing's end at an edge of kind "join". The axes look outward from the edge's start. */
interface Join {
  wing: VolumeShell;
  side: Side;
  axes: Axes;
  end: EndSection;
}

/** Runs the roof of each volume on across its edges of kind "join", until it meets the volume beside it. */
export function runRoofsOn(volumes: readonly VolumeShell[]): void {
  if (!volumes.some(({ volume }) => volume.edges.some(({ kind }) => kind === "join"))) return;
  // Each meets the others as they stand alone, so that the order of the parts does not matter.
  const alone = volumes.map((built) => ({ ...built }));
  const extents = alone.map(({ plan }) => extentOf(plan.map(cornersOf)));
  const search = indexExtents(extents);
  const farthest = 2 * longerSide(extentOf(extents.map(cornersOfExtent)));
  volumes.forEach((wing, i) => {
    for (const side of flatten(wing.plan).filter(isJoin)) {
      const axes: Axes = { origin: side.from, back: outwardOf(side) };
      const end = endSectionOf(wing.shell, axes, lengthOf(side));
      const ahead = search(extentOf([stripRound(sweptEnd(end, farthest), axes, 0, farthest)])).sort((a, b) => a - b);
      const others = ahead.filter((other) => other !== i).map((other) => alone[other]);
      const hosts = others.filter(({ volume }) => !isCut(volume));
      combineInto(wing, runOn({ wing, side, axes, end }, meetingsOf(end, hosts)));
    }
  });
}

/**
 * The wing's end is pushed outward until all of its roofline is inside the volume beside it. What is too high to meet
 * anything ends in a hip.
 */
function runOn(join: Join, meetings: Meeting[]): Operand[] {
  const { wing, side, axes, end } = join;
  const place = `the join on ${edgeName(side.source)}`;
  if (meetings.length === 0) {
    wing.warn("setting-ignored", `${place} has no other volume in front of it, so the roof ends there`);
    return [];
  }
  const eaves = wing.volume.baseHeight + wing.wallHeight;
  const slope = steepestOf(end);
  const { crest } = best(meetings, ({ start }) => start[2]);
  if (crest && (crest.z < eaves - WELD_DISTANCE || slope === 0)) {
    wing.warn("setting-ignored", `${place} is higher than the volume in front of it, so the roof ends there`);
    return hipOver(join, { reach: 0, plane: hipPlane(axes, 0, eaves, slope) });
  }
  const ending = endingOf(meetings, axes, slope, lengthOf(side));
  return [...extension(join, meetings, ending.reach), ...hipOver(join, ending)];
}

/** How far a wing runs on, and the plane of its hip if it needs one. */
interface Ending {
  reach: number;
  plane?: Plane | undefined;
}

/** The hip carries the host's far slope on upward, as a skeleton would. Without a fit one, it has the wing's own pitch. */
function endingOf(meetings: Meeting[], axes: Axes, slope: number, width: number): Ending {
  const buried = Math.max(0, range(meetings, ({ crest, distance }) => (crest ? 0 : distance))[1]);
  const passing = meetings.filter(({ crest }) => crest !== undefined);
  const highest = best(passing, ({ start }) => start[2]);
  if (!highest?.crest) return { reach: buried };
  const { farSlope, end, foot: farFoot } = highest.crest;
  // A crest much longer than the wing is wide is a ridge in line with it, which the wing must not bury.
  const isAcross = end - highest.distance <= 2 * width;
  if (farSlope && isAcross && fallOf(farSlope, axes) > MIN_FAR_SLOPE * Math.max(slope, farSlope.slope)) {
    return { reach: Math.max(buried, farFoot), plane: farSlope };
  }
  if (highest !== best(meetings, ({ start }) => start[2])) return { reach: buried };
  // The hip comes down to the host's roof under every line that passes over it, so nothing upright is left there.
  const foot = best(passing, ({ crest, distance }) => -crest!.z - slope * distance);
  const [, reach] = range(passing, ({ distance }) => distance);
  return { reach, plane: hipPlane(axes, foot.distance, foot.crest!.z, slope) };
}

/** The end swept outward, less what then sticks out past the walls of its hosts, such as an eave along a flush gable. */
function extension({ wing, side, axes, end }: Join, meetings: Meeting[], reach: number): Operand[] {
  if (reach < WELD_DISTANCE) return [];
  const swept = sweptEnd(end, reach);
  const [bottom, top] = extentAlong(swept.vertices, 2, 3);
  const [, gap] = range(meetings, (meeting) => meeting.gap);
  const plans: Ring[][] = [...new Set(meetings.map(({ host }) => host))].map(({ plan }) => plan.map(cornersOf));
  // The gap is measured a little inside the wing, so against a skew wall it is slightly more at the very edge.
  if (gap > WELD_DISTANCE) plans.push([stripRound(swept, axes, 0, gap + STUB_LENGTH)]);
  const clips = plans.map((rings) =>
    prism(rings, levelPlane(bottom - 1), levelPlane(top + 1), (normal) => faceLabel("gable", normal, side.source)),
  );
  return [
    { shell: swept, effect: "add" },
    ...[wing.shell, ...clips].map((shell): Operand => ({ shell, effect: "clip" })),
  ];
}

/** Cuts away what is above the hip's plane. */
function hipOver({ side, axes, end }: Join, { reach, plane }: Ending): Operand[] {
  if (!plane || plane.slope === 0) return [];
  const swept = sweptEnd(end, reach);
  const [, top] = extentAlong(swept.vertices, 2, 3);
  const [lowest] = range(stripRound(swept, axes, reach, reach), (corner) => heightOn(plane, corner));
  if (top < lowest + WELD_DISTANCE) return [];
  const strip = stripRound(swept, axes, reach - (top - lowest) / fallOf(plane, axes), reach);
  const lid = levelPlane(range(strip, (corner) => heightOn(plane, corner))[1] + 1);
  const labelOf = (normal: Vector): FaceLabel => faceLabel(normal[2] < 0 ? "roof" : "gable", normal, side.source);
  return [{ shell: prism([strip], plane, lid, labelOf), effect: "cut" }];
}

function steepestOf({ shell: { vertices, faces }, outline }: EndSection): number {
  const slopes = outline
    .map(({ across }) => faces[across])
    .filter(({ role, normal }) => role === "roof" && normal[2] > 0);
  return Math.min(MAX_HIP_SLOPE, Math.max(0, range(slopes, (face) => planeOf(vertices, face).slope)[1]));
}

/** The plane that rises back over the wing from a level line. */
function hipPlane(axes: Axes, distance: number, z: number, slope: number): Plane {
  return planeThrough([...toPlan(axes, [0, distance]), z], -slope * axes.back[0], -slope * axes.back[1]);
}

/** How much a plane falls for each metre outward. */
function fallOf({ east, north }: Plane, { back }: Axes): number {
  return -(east * back[0] + north * back[1]);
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
