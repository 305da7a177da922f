import { baysOf } from "../../document/bays.js";
import type { Extent } from "../../geometry/extent.js";
import { chainsOf, cyclic, groupBy, numbersBelow, range } from "../../geometry/lists.js";
import { DEGREE } from "../../geometry/vector2.js";
import { dot, subtract } from "../../geometry/vector3.js";
import { FLUSH_DISTANCE } from "../../roof/tolerances.js";
import { inFrame, rectangleOf } from "../pieces.js";
import { endOf, onFrame, type Wall } from "../walls.js";

/** In metres. A narrower face holds no window of its own. */
const NARROW_WALL = 1.1;
/** The cosine of the sharpest fold within a curved wall: a little more than an octagon's. */
const GENTLE_FOLD = Math.cos(46 * DEGREE);
/** In metres: the widths that are tried for a plane that touches the curve, and how far the curve may fall behind it. */
const WIDTHS = [1.9, 1.4, 1];
const MOST_GAP = 0.3;

/**
 * A curved wall is many narrow faces, and an opening in it would be cut by their corners. So each of its bays gets a
 * plane that touches it, and the opening stands on that plane in a casing of its own.
 */
export function planesOnCurves(walls: readonly Wall[]): Wall[] {
  const narrow = walls.filter((wall) => wall.kind === "wall" && wall.up[2] === 1 && widthOf(wall) < NARROW_WALL);
  return runsOf(narrow).flatMap((run) => {
    const starts = [0];
    for (const wall of run) starts.push(starts.at(-1)! + widthOf(wall));
    const { count } = baysOf(starts.at(-1)!, { ...run[0].elevation.facade, margin: 0 });
    // In a ring, the faces at the end are also the neighbours of those at the start.
    const isRing = Math.hypot(...subtract(endOf(run[0], 0), endOf(run.at(-1)!, 2))) < FLUSH_DISTANCE;
    const faceAt = (index: number): Wall | undefined => (isRing ? cyclic(run, index) : run[index]);
    let next = 0;
    return numbersBelow(count).flatMap((bay) => {
      while (starts[next + 1] < (starts.at(-1)! * (bay + 0.5)) / count) next++;
      for (const width of WIDTHS) {
        const plane = width <= starts.at(-1)! / count && planeOn(faceAt, next, width);
        if (plane) return [plane];
      }
      return [];
    });
  });
}

function widthOf({ extent }: Wall): number {
  return extent[2] - extent[0];
}

/** Faces that follow each other from left to right, at gentle folds. */
function runsOf(walls: readonly Wall[]): Wall[][] {
  const keyOf = (wall: Wall, side: 0 | 2): string =>
    `${wall.elevation.partIndex} ${endOf(wall, side).map((value) => Math.round(value / FLUSH_DISTANCE))}`;
  const starting = groupBy(walls, (wall) => keyOf(wall, 0));
  const next = new Map<Wall, Wall | undefined>();
  for (const wall of walls) {
    const carriesOn = (other: Wall): boolean =>
      dot(other.right, wall.right) > GENTLE_FOLD &&
      other.extent[1] < wall.extent[3] &&
      wall.extent[1] < other.extent[3];
    next.set(wall, starting.get(keyOf(wall, 2))?.find(carriesOn));
  }
  return chainsOf(walls, next).filter((run) => run.length > 1);
}

/** The plane of one face of a run, widened over the faces beside it and moved out until none is in front of it. */
function planeOn(faceAt: (index: number) => Wall | undefined, index: number, width: number): Wall | undefined {
  const middle = faceAt(index)!;
  const centre = (middle.extent[0] + middle.extent[2]) / 2;
  const under = [middle];
  const depths = [0];
  for (const [step, side] of [[-1, 0] as const, [1, 2] as const]) {
    const reach = (wall: Wall, end: 0 | 2): number => step * (onFrame(middle, endOf(wall, end))[0] - centre);
    const depth = (wall: Wall, end: 0 | 2): number => dot(subtract(endOf(wall, end), middle.origin), middle.back);
    for (let i = index; reach(faceAt(i)!, side) < width / 2;) {
      const wall = faceAt((i += step));
      if (!wall || dot(wall.right, middle.right) < GENTLE_FOLD) return undefined;
      const near = side === 0 ? 2 : 0;
      const share = Math.min(1, (width / 2 - reach(wall, near)) / (reach(wall, side) - reach(wall, near)));
      depths.push(depth(wall, near) + share * (depth(wall, side) - depth(wall, near)));
      under.push(wall);
    }
  }
  const [front, rear] = range(depths, (depth) => depth);
  if (rear - front > MOST_GAP || under.some(({ loops }) => loops.length > 1)) return undefined;
  const bottom = range(under, (wall) => levelsOf(wall)[0])[1];
  const top = range(under, (wall) => levelsOf(wall)[1])[0];
  if (top <= bottom) return undefined;
  const extent: Extent = [centre - width / 2, bottom, centre + width / 2, top];
  const partyTop = range(under, ({ party }) => range(party, (area) => area[3])[1])[1];
  return {
    ...middle,
    origin: inFrame(middle, [0, front, 0]),
    loops: [rectangleOf([extent[0], extent[2]], [bottom, top])],
    extent,
    party: partyTop > bottom ? [[-Infinity, -Infinity, Infinity, partyTop]] : [],
    gap: rear - front,
  };
}

/** The levels between which a narrow face is whole from side to side. */
function levelsOf({ loops, extent }: Wall): [bottom: number, top: number] {
  const middle = (extent[1] + extent[3]) / 2;
  const levels = loops[0].map(([, up]) => up);
  const [below, above] = [levels.filter((up) => up < middle), levels.filter((up) => up >= middle)];
  return [Math.max(...below), Math.min(...above)];
}
