import { cornersOf, grown } from "../../geometry/extent.js";
import { best, range } from "../../geometry/lists.js";
import { extentAlong, heightOf } from "../../geometry/vertices.js";
import { isClosed } from "../shell/closure.js";
import { levelPlane } from "../shell/plane.js";
import { prism } from "../shell/prism.js";
import { appendShell, emptyShell, faceLabel, type Shell } from "../shell/shell.js";
import { stitch } from "../shell/stitch.js";
import { MAX_WELD_SHIFT } from "../tolerances.js";
import { combine } from "./combine.js";
import type { Operand } from "./operands.js";

/** The operands that reach between two heights. */
interface Slab {
  members: { operand: Operand; bottom: number; top: number }[];
  bottom: number;
  top: number;
}

/** A slab is halved if it has more operands than this, and each half is left with at most the share below. */
const FEW = 5;
const MOST_SHARE = 0.75;
/** Stitching slabs together costs more than it saves for up to this many operands. */
const LEAST_OPERANDS = 12;

/**
 * As `combine`, for operands that add or cut. Seen from above, the edges of all the storeys of a tower cross each other,
 * though each touches only the next. So a tall stack is joined in level slabs, which are then stitched together.
 */
export function combineInSlabs(operands: readonly Operand[]): Shell {
  if (operands.length <= LEAST_OPERANDS) return combine(operands);
  const members = operands.map((operand) => {
    const [bottom, top] = extentAlong(operand.shell.vertices, 2, 3);
    return { operand, bottom, top };
  });
  const slabs = halved({
    members,
    bottom: range(members, ({ bottom }) => bottom)[0] - 1,
    top: range(members, ({ top }) => top)[1] + 1,
  });
  if (slabs.length === 1) return combine(operands);
  const whole = emptyShell();
  for (const slab of slabs) appendShell(whole, openShellOf(slab));
  stitch(whole);
  // Two slabs can weld their common outline differently, though hardly ever by more than stitching takes up.
  return isClosed(whole) ? whole : combine(operands);
}

function halved(slab: Slab): Slab[] {
  const { members, bottom, top } = slab;
  const z = members.length > FEW ? partingHeight(slab) : undefined;
  if (z === undefined) return [slab];
  const below = members.filter((member) => member.bottom < z);
  const above = members.filter((member) => member.top > z);
  if (Math.max(below.length, above.length) > MOST_SHARE * members.length) return [slab];
  return [...halved({ members: below, bottom, top: z }), ...halved({ members: above, bottom: z, top })];
}

/** A height near the middle of the operands that is clear of all their vertices, and so of every level face. */
function partingHeight({ members, bottom, top }: Slab): number | undefined {
  const middles = members.map((member) => (Math.max(bottom, member.bottom) + Math.min(top, member.top)) / 2);
  const middle = middles.sort((a, b) => a - b)[middles.length >> 1];
  const heights = members.flatMap(({ operand }) =>
    operand.shell.vertices.filter((z, i) => i % 3 === 2 && z > bottom && z < top),
  );
  const levels = [bottom, ...new Set(heights), top].sort((a, b) => a - b);
  const gaps = levels.slice(1).flatMap((z, i) => (z - levels[i] > 20 * MAX_WELD_SHIFT ? [(z + levels[i]) / 2] : []));
  return best(gaps, (z) => -Math.abs(z - middle));
}

/** Open where it meets the slabs above and below. */
function openShellOf({ members, bottom, top }: Slab): Shell {
  const along = (axis: number): number[] =>
    range(
      members.flatMap(({ operand }) => extentAlong(operand.shell.vertices, axis, 3)),
      (value) => value,
    );
  const [[west, east], [south, north]] = [along(0), along(1)];
  const box = prism([cornersOf(grown([west, south, east, north], 1))], levelPlane(bottom), levelPlane(top), (normal) =>
    faceLabel("trim", normal),
  );
  const shell = combine([...members.map(({ operand }) => operand), { shell: box, effect: "clip" }]);
  shell.faces = shell.faces.filter(({ loops, normal }) => {
    const z = heightOf(shell.vertices, loops[0][0]);
    return Math.abs(normal[2]) < 1 || Math.min(z - bottom, top - z) > MAX_WELD_SHIFT;
  });
  return shell;
}
