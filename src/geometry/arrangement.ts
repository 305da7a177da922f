import { leftOf } from "./contact.js";
import { DisjointSets } from "./disjoint-sets.js";
import { repeated, sortFew } from "./lists.js";
import { enclosingRings } from "./nesting.js";
import type { LineGraph } from "./noding.js";
import type { Point, Ring } from "./ring.js";

/** The cell round all the others. */
export const OUTSIDE = 0;

/** A planar arrangement: the cells into which a graph's edges divide the plane. A half-edge has its cell on its left. */
export class Arrangement {
  readonly points: Point[];
  readonly starts: number[];
  /** For each cell, its loops of half-edges: the outline, then the holes. `OUTSIDE` has only holes. */
  readonly cells: number[][][] = [[]];
  readonly cellOf: number[];
  /** For each half-edge, the one that follows it round its cell. */
  private readonly next: number[];
  /** For each point, the half-edges that leave it, counter-clockwise from south. */
  private readonly fans: number[][];
  private readonly loops: number[][] = [];

  constructor(private readonly graph: LineGraph) {
    this.points = graph.points;
    this.starts = graph.starts;
    this.next = this.starts.map(() => -1);
    this.cellOf = this.starts.map(() => -1);
    const degrees = repeated(0, this.points.length);
    for (const point of this.starts) degrees[point]++;
    this.fans = degrees.map((degree) => repeated(-1, degree));
    this.starts.forEach((point, half) => (this.fans[point][--degrees[point]] = half));
    this.fans.forEach((fan, point) => this.linkFan(fan, this.points[point]));
    this.findCells();
  }

  /** Whether more than two edges meet anywhere. */
  get hasJunctions(): boolean {
    return this.fans.some((fan) => fan.length > 2);
  }

  startOf(half: number): Point {
    return this.points[this.starts[half]];
  }

  /** Carries a value from the outside into every cell. `enter` gives it for a half-edge's cell from its twin's. */
  spread<T>(outside: T, enter: (value: T, half: number) => T): T[] {
    const values = repeated(outside, this.cells.length);
    const seen = this.cells.map((_, cell) => cell === OUTSIDE);
    const reached = [OUTSIDE];
    for (const cell of reached) {
      for (const loop of this.cells[cell]) {
        for (const half of loop) {
          const other = this.cellOf[half ^ 1];
          if (seen[other]) continue;
          seen[other] = true;
          values[other] = enter(values[cell], half ^ 1);
          reached.push(other);
        }
      }
    }
    return values;
  }

  /** The rings round all that the graph's closed paths wind round a number of times that passes the test. */
  filled(isFilled: (winding: number) => boolean): Ring[] {
    const passes = this.starts.map(() => 0);
    for (const route of this.graph.routes) for (const half of route) passes[half]++;
    const windings = this.spread(0, (winding, half) => winding + passes[half] - passes[half ^ 1]);
    return this.outlineOf((cell) => isFilled(windings[cell]));
  }

  /** The rings round some cells: outlines counter-clockwise, holes clockwise. */
  outlineOf(isChosen: (cell: number) => boolean): Ring[] {
    return this.boundary((half) => isChosen(this.cellOf[half]));
  }

  /** One counter-clockwise ring round each group of closed cells. Lines that enclose nothing are left out. */
  silhouettes(): Ring[] {
    const outside = new Set(this.cells.flatMap((loops, cell) => loops.slice(cell === OUTSIDE ? 0 : 1).flat()));
    return this.boundary((half) => !outside.has(half));
  }

  /** Every loop, as points. An open line is walked there and back. */
  walks(): Point[][] {
    return this.loops.map((loop) => loop.map((half) => this.startOf(half)));
  }

  private linkFan(fan: number[], centre: Point): void {
    sortFew(fan, (a, b) => compareDirections(centre, this.startOf(a ^ 1), this.startOf(b ^ 1)));
    for (let i = 0, before = fan[fan.length - 1]; i < fan.length; before = fan[i++]) this.next[fan[i] ^ 1] = before;
  }

  /** One loop of each connected piece of the graph goes round its outside, and is a hole. Each other outlines a cell. */
  private findCells(): void {
    const { loops, cells, cellOf, starts } = this;
    const loopOf = starts.map(() => -1);
    for (let first = 0; first < starts.length; first++) {
      if (loopOf[first] >= 0) continue;
      const loop: number[] = [];
      for (let half = first; loopOf[half] < 0; half = this.next[half]) {
        loopOf[half] = loops.length;
        loop.push(half);
      }
      loops.push(loop.slice());
    }
    const pieces = new DisjointSets(this.points.length);
    for (let half = 0; half < starts.length; half += 2) pieces.join(starts[half], starts[half + 1]);
    const outsides = this.westernPoints(pieces).map((point) => loopOf[this.fans[point].at(-1)!]);
    const isHole = loops.map(() => false);
    for (const loop of outsides) isHole[loop] = true;
    const cellOfLoop = loops.map((loop, i) => (isHole[i] ? OUTSIDE : cells.push([loop]) - 1));

    const pieceOf = (loop: number): number => pieces.find(starts[loops[loop][0]]);
    const parents =
      outsides.length > 1 &&
      enclosingRings(this.walks(), isHole, (outline, hole) => pieceOf(outline) !== pieceOf(hole));
    for (const hole of outsides) {
      if (parents && parents[hole] >= 0) cellOfLoop[hole] = cellOfLoop[parents[hole]];
      cells[cellOfLoop[hole]].push(loops[hole]);
    }
    loopOf.forEach((loop, half) => (cellOf[half] = cellOfLoop[loop]));
  }

  /** The westernmost point of each connected piece. */
  private westernPoints(pieces: DisjointSets): number[] {
    const western = this.points.map(() => -1);
    this.points.forEach((point, i) => {
      const piece = pieces.find(i);
      if (this.fans[i].length > 0 && (western[piece] < 0 || isEastOf(this.points[western[piece]], point))) {
        western[piece] = i;
      }
    });
    return western.filter((point) => point >= 0);
  }

  private boundary(isInside: (half: number) => boolean): Ring[] {
    const { starts, next } = this;
    const used = new Uint8Array(next.length);
    const uses = new Uint32Array(this.fans.length);
    const walks = [];
    for (let first = 0; first < next.length; first++) {
      if (used[first] || !isInside(first) || isInside(first ^ 1)) continue;
      const walk = [];
      for (let half = first; !used[half];) {
        used[half] = 1;
        uses[starts[half]]++;
        walk.push(starts[half]);
        half = next[half];
        while (isInside(half ^ 1)) half = next[half ^ 1];
      }
      walks.push(walk);
    }
    return walks.flatMap(simpleLoops).map((loop) => this.corners(loop, uses));
  }

  /** Leaves out the points where only a line that has gone met a straight wall. */
  private corners(loop: number[], uses: Uint32Array): Ring {
    const ring = loop.map((index) => this.points[index]);
    return ring.filter(
      (point, i) =>
        this.fans[loop[i]].length === 2 ||
        uses[loop[i]] > 1 ||
        leftOf(ring.at(i - 1)!, point, ring[(i + 1) % ring.length]) !== 0,
    );
  }
}

/** Points on one meridian are ordered northward, so that no two compare equal. */
function isEastOf(a: Point, b: Point): boolean {
  return a[0] > b[0] || (a[0] === b[0] && a[1] > b[1]);
}

function compareDirections(centre: Point, a: Point, b: Point): number {
  return Number(isEastOf(b, centre)) - Number(isEastOf(a, centre)) || -leftOf(centre, a, b);
}

/** Cuts a closed walk wherever it comes back to a point. */
function simpleLoops(walk: number[]): number[][] {
  const loops = [];
  const open: number[] = [];
  const places = new Map<number, number>();
  for (const index of walk) {
    const place = places.get(index);
    if (place !== undefined) {
      const loop = open.splice(place);
      for (const gone of loop) places.delete(gone);
      loops.push(loop);
    }
    places.set(index, open.push(index) - 1);
  }
  return [open, ...loops];
}
