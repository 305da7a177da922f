import { cyclic } from "../../geometry/lists.js";
import { DEGREE, moved, turn } from "../../geometry/vector2.js";
import { heightOf } from "../../geometry/vertices.js";
import type { Skeleton } from "../../skeleton/index.js";
import { directionOf, lengthOf, type Plan } from "../plan/plan.js";
import { peakOf } from "../shell/shell.js";
import { LENGTH_ROUNDOFF, STUB_LENGTH } from "../tolerances.js";
import { isReshaped } from "./roof-surface.js";
import type { OutlineSide } from "./straighten.js";

/**
 * For a block whose wings have no free end: at each square outer corner, the longer wing runs through to a gable in the
 * shorter one's wall.
 */
export function withCornerEnds(outline: Plan<OutlineSide>, hipped: Skeleton): Plan<OutlineSide> {
  const halfWidths = hipHeights(outline, hipped);
  const least = peakOf(hipped) / 2;
  let corner = 0;
  return outline.map((ring) => {
    const carved = ring.map((side) => ({ side: { ...side }, before: [] as OutlineSide[], after: [] as OutlineSide[] }));
    ring.forEach((second, i) => {
      const [first, halfWidth] = [cyclic(ring, i - 1), halfWidths[corner++]];
      const angle = turn(directionOf(first), directionOf(second));
      if (halfWidth < least || Math.abs(angle - 90 * DEGREE) > 25 * DEGREE) return;
      if ([first, second].some((side) => side.isEnd || isReshaped(side))) return;
      const atStart = lengthOf(first) > lengthOf(second) + (i % 2 ? LENGTH_ROUNDOFF : -LENGTH_ROUNDOFF);
      const [wing, host] = atStart ? [cyclic(carved, i - 1), carved[i]] : [carved[i], cyclic(carved, i - 1)];
      const width = (2 * halfWidth) / Math.sin(angle);
      if (lengthOf(host.side) < width + halfWidth / 4) return;
      if (atStart) host.before = carveStart(wing.side, host.side, width);
      else
        host.after = carveStart(...([wing.side, host.side].map(flip) as [OutlineSide, OutlineSide]), width)
          .map(flip)
          .reverse();
      if (!atStart) [wing.side, host.side].forEach(flip);
    });
    return carved.flatMap(({ side, before, after }) => [...before, side, ...after]);
  });
}

/** Shortens `host` at its start, where `wing` arrives, and returns the gable and the return that fill the gap. */
function carveStart(wing: OutlineSide, host: OutlineSide, width: number): OutlineSide[] {
  const ahead = directionOf(wing);
  host.from = moved(host.from, directionOf(host), width);
  wing.to = moved(wing.to, ahead, STUB_LENGTH);
  const tip = moved(host.from, ahead, STUB_LENGTH);
  return [
    { ...host, from: wing.to, to: tip, members: [], isEnd: true },
    { ...host, from: tip, to: host.from, members: [] },
  ];
}

/** Turns a side round, in place. */
function flip(side: OutlineSide): OutlineSide {
  [side.from, side.to] = [side.to, side.from];
  return side;
}

/** For each corner, the height at which the hip from it ends. */
function hipHeights(outline: Plan<OutlineSide>, { vertices, faces }: Skeleton): number[] {
  const heights = outline.flat().map(() => 0);
  for (const loop of faces.flatMap(({ loops }) => loops)) {
    loop.forEach((vertex, i) => {
      if (vertex < heights.length) heights[vertex] = Math.max(heights[vertex], heightOf(vertices, cyclic(loop, i + 1)));
    });
  }
  return heights;
}
