import { cyclic, repeated } from "../../geometry/lists.js";
import { enclosingRings } from "../../geometry/nesting.js";
import { type Point, signedArea } from "../../geometry/ring.js";

/** A directed side between two vertex indices, with its region on the left. */
export interface Link {
  from: number;
  to: number;
}

/** Up to this many, looking through them all is quicker than keeping a map. */
const FEW_LINKS = 32;

/** Joins sides, as many entering each vertex as leave it, into the tightest loops round their left. */
export function traceLoops<T extends Link>(links: readonly T[], pointOf: (vertex: number) => Point): T[][] {
  // The sides that leave each vertex, as linked lists.
  const latest = links.length > FEW_LINKS ? new Map<number, number>() : undefined;
  const leaving = (vertex: number, before: number): number => {
    if (latest) return latest.get(vertex) ?? -1;
    let i = before - 1;
    while (i >= 0 && links[i].from !== vertex) i--;
    return i;
  };
  const earlier = links.map(({ from }, i) => {
    const previous = leaving(from, i);
    latest?.set(from, i);
    return previous;
  });

  const used = repeated(0, links.length);

  /** It takes no side twice, so every loop closes, even where rounding has put the sides at a vertex out of order. */
  function successor({ from, to }: T, first: number): number {
    let sharpest = leaving(to, links.length);
    if (earlier[sharpest] < 0) return sharpest;
    const centre = pointOf(to);
    const back = bearing(centre, pointOf(from));
    for (let i = sharpest, record = -1; i >= 0; i = earlier[i]) {
      const angle = links[i].to === from ? 0 : (bearing(centre, pointOf(links[i].to)) - back + 4) % 4;
      if (angle < record || (used[i] && i !== first)) continue;
      sharpest = i;
      record = angle;
    }
    return sharpest;
  }

  const loops: T[][] = [];
  for (let first = 0; first < links.length; first++) {
    if (used[first]) continue;
    const loop: T[] = [];
    for (let i = first; !used[i]; i = successor(links[i], first)) {
      used[i] = 1;
      loop.push(links[i]);
    }
    loops.push(loop);
  }
  return loops;
}

/** Grows from 0 to 4 as a direction turns once counter-clockwise. It sorts as the angle does, and costs less. */
function bearing(from: Point, to: Point): number {
  const x = to[0] - from[0];
  const y = to[1] - from[1];
  const share = x / (Math.abs(x) + Math.abs(y) || 1);
  return y < 0 ? 3 + share : 1 - share;
}

/**
 * Groups loops into polygons: each counter-clockwise loop, followed by the clockwise ones directly inside it. Returns
 * indices into `loops`; clockwise loops inside nothing are `outside`.
 */
export function nestLoops(
  loops: readonly number[][],
  pointOf: (vertex: number) => Point,
): { polygons: number[][]; outside: number[] } {
  const rings = loops.map((loop) => loop.map(pointOf));
  const isHole = rings.map((ring) => signedArea(ring) < 0);
  const polygons = loops.map((_, i) => (isHole[i] ? [] : [i]));
  const outside: number[] = [];
  if (isHole.includes(true)) {
    const parents = enclosingRings(
      rings,
      isHole,
      (outline, hole, edge) => !hasSide(loops[outline], cyclic(loops[hole], edge + 1), loops[hole][edge]),
    );
    isHole.forEach((hole, i) => hole && (polygons[parents[i]] ?? outside).push(i));
  }
  return { polygons: polygons.filter(({ length }) => length > 0), outside };
}

function hasSide(loop: number[], from: number, to: number): boolean {
  return loop.some((vertex, i) => vertex === from && loop[(i + 1) % loop.length] === to);
}
