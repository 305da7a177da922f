import { LIMITS } from "../../document/limits.js";
import { cornersOf, overlap } from "../../geometry/extent.js";
import { best, groupBy, range } from "../../geometry/lists.js";
import { extentAlong } from "../../geometry/vertices.js";
import { isClosed } from "../shell/closure.js";
import { mergeCoplanar } from "../shell/merge.js";
import { levelPlane } from "../shell/plane.js";
import { prism } from "../shell/prism.js";
import { appendShell, emptyShell, faceLabel, type Shell } from "../shell/shell.js";
import { stitch } from "../shell/stitch.js";
import { MAX_WELD_SHIFT } from "../tolerances.js";
import { combine } from "./combine.js";
import { boundsOf, type Operand } from "./operands.js";

/** The least and greatest x, y and z. */
type Box = readonly (readonly [low: number, high: number])[];

interface Member {
  operand: Operand;
  box: Box;
}

/** A box, and the operands that reach into it. */
interface Region {
  box: Box;
  members: Member[];
}

/** A region is halved along x, y or z if it has more operands than this. Stacks cost most, so they are kept lowest. */
const FEW = [24, 24, 5];
/** Each half must be left with at most this share of the operands. */
const MOST_SHARE = 0.75;
/** For up to this many operands, stitching costs more than it saves. */
const LEAST_OPERANDS = 12;
/** More operands than this in one box are joined in groups of the size below. */
const MOST_AT_ONCE = 24;
const GROUP_SIZE = 5;
/** The part index of the faces that close a shell where a box cuts it. */
const BOX = -2;

/**
 * As `combine`, for operands that add or cut. Seen from above, the edges of all the storeys of a tower cross each other,
 * though each touches only the next, and the arrangement of hundreds of volumes takes much memory. So many operands
 * are joined box by box, and the pieces are stitched together.
 */
export function combineInBoxes(operands: readonly Operand[]): Shell {
  if (operands.length <= LEAST_OPERANDS) return combineInGroups(operands, []);
  const members = operands.map((operand) => ({
    operand,
    box: [0, 1, 2].map((axis) => extentAlong(operand.shell.vertices, axis, 3)),
  }));
  const box = [0, 1, 2].map(
    (axis) =>
      [
        range(members, (member) => member.box[axis][0])[0] - 1,
        range(members, (member) => member.box[axis][1])[1] + 1,
      ] as const,
  );
  const regions = halved({ box, members });
  if (regions.length === 1) return combineInGroups(operands, []);
  const whole = emptyShell();
  for (const region of regions) appendShell(whole, openShellIn(region));
  for (const axis of [0, 1, 2]) {
    const partings = [...new Set(regions.map((region) => region.box[axis][0]))];
    if (partings.length === 1) continue;
    // Stitching closes level gaps, so the axis trades places with z while it works.
    swapWithHeight(whole, axis);
    stitch(whole, (z) => partings.some((parting) => Math.abs(z - parting) < MAX_WELD_SHIFT));
    swapWithHeight(whole, axis);
  }
  // Two boxes can weld their common outline differently, though hardly ever by more than stitching takes up.
  return isClosed(whole) ? whole : combineInGroups(operands, []);
}

function halved(region: Region): Region[] {
  const ways = [2, 0, 1].map((axis) => halvesOf(region, axis)).filter((halves) => halves !== undefined);
  if (ways.length === 0) return [region];
  return best(ways, (halves) => -Math.max(...halves.map(({ members }) => members.length))).flatMap(halved);
}

/** The two halves of a region, parted near the middle of its operands but clear of all their vertices. */
function halvesOf({ box, members }: Region, axis: number): Region[] | undefined {
  if (members.length <= FEW[axis]) return undefined;
  const [low, high] = box[axis];
  const middles = members.map(
    (member) => (Math.max(low, member.box[axis][0]) + Math.min(high, member.box[axis][1])) / 2,
  );
  const middle = middles.sort((a, b) => a - b)[middles.length >> 1];
  const halvesAt = (at: number): Region[] | undefined => {
    const halves = [
      { box: box.with(axis, [low, at]), members: members.filter((member) => member.box[axis][0] < at) },
      { box: box.with(axis, [at, high]), members: members.filter((member) => member.box[axis][1] > at) },
    ];
    return halves.every((half) => half.members.length <= MOST_SHARE * members.length) ? halves : undefined;
  };
  const at = halvesAt(middle) && clearPlaceNear(middle, members, axis, box[axis]);
  return at === undefined ? undefined : halvesAt(at);
}

/** The middle of the nearest gap between the operands' vertices along an axis. */
function clearPlaceNear(wanted: number, members: Member[], axis: number, [low, high]: Box[number]): number | undefined {
  const places = [low, high];
  for (const { operand } of members) {
    const { vertices } = operand.shell;
    for (let i = axis; i < vertices.length; i += 3)
      if (vertices[i] > low && vertices[i] < high) places.push(vertices[i]);
  }
  const sorted = Float64Array.from(places).sort();
  const gaps: number[] = [];
  for (let i = 1; i < sorted.length; i++) {
    if (sorted[i] - sorted[i - 1] > 20 * MAX_WELD_SHIFT) gaps.push((sorted[i] + sorted[i - 1]) / 2);
  }
  return best(gaps, (gap) => -Math.abs(gap - wanted));
}

/** What lies in a box, left open where the box cuts it. */
function openShellIn({ box: [[west, east], [south, north], [bottom, top]], members }: Region): Shell {
  const extent = [west, south, east, north] as const;
  // A face that is beside the box in plan is over none of its cells.
  const operands = members.map(
    ({
      operand: {
        shell: { vertices, faces },
        effect,
      },
    }) => ({
      shell: { vertices, faces: faces.filter(({ loops }) => overlap(boundsOf(vertices, loops[0]).extent, extent)) },
      effect,
    }),
  );
  const clip = prism([cornersOf(extent)], levelPlane(bottom), levelPlane(top), (normal) => ({
    ...faceLabel("trim", normal),
    partIndex: BOX,
  }));
  const shell = combineInGroups(operands, [{ shell: clip, effect: "clip" }]);
  mergeCoplanar(shell, { keepEdgesApart: true });
  shell.faces = shell.faces.filter(({ partIndex }) => partIndex !== BOX);
  return shell;
}

/** Operands that no box can part lie on each other. Joined a few at a time, they lose what they hide before it piles up. */
function combineInGroups(operands: readonly Operand[], clips: Operand[]): Shell {
  if (operands.length <= MOST_AT_ONCE) return combine([...operands, ...clips], LIMITS.edgePairs);
  const joined: Operand[] = [];
  for (const [effect, alike] of groupBy(operands, (operand) => operand.effect)) {
    for (let first = 0; first < alike.length; first += GROUP_SIZE) {
      const group = alike.slice(first, first + GROUP_SIZE).map(({ shell }): Operand => ({ shell, effect: "add" }));
      const shell = combine([...group, ...clips], LIMITS.edgePairs);
      mergeCoplanar(shell, { keepEdgesApart: true });
      joined.push({ shell, effect });
    }
  }
  return combineInGroups(joined, clips);
}

function swapWithHeight({ vertices }: Shell, axis: number): void {
  for (let i = 0; axis !== 2 && i < vertices.length; i += 3) {
    const value = vertices[i + axis];
    vertices[i + axis] = vertices[i + 2];
    vertices[i + 2] = value;
  }
}
