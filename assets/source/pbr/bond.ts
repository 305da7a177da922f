import { random } from "../paint.js";
import { wrap } from "./painter.js";

/** A brick, stone, tile or board, as seen from a point in it. */
export interface Unit {
  row: number;
  /** Metres from the point to each side. */
  left: number;
  right: number;
  top: number;
  bottom: number;
  /** A seed for noise that belongs to this unit alone. */
  seed: number;
  /** The unit's nth fixed number from -1 to 1. */
  own(n: number): number;
}

export interface BondOptions {
  rows: number;
  /** Units in each course. */
  columns: number;
  /** How far courses differ in height, and units in width, as a share of the mean. */
  rowSpread?: number;
  columnSpread?: number;
  /** How far each course slips from half a unit's stagger, in units. */
  slip?: number;
  seed: number;
}

/** Courses of units that repeat over a square. */
export class Bond {
  private readonly beds: number[];
  private readonly courses: { shift: number; joints: number[] }[] = [];

  constructor(
    private readonly size: number,
    private readonly options: BondOptions,
  ) {
    this.beds = divide(size, options.rows, options.rowSpread ?? 0, options.seed);
    for (let row = 0; row < options.rows; row++) this.courses.push(this.layCourse(row));
  }

  /** The unit under a point, or the one that many courses above it, from which `bottom` is then negative. */
  at(x: number, y: number, coursesUp = 0): Unit {
    const { size, beds, options } = this;
    const row = wrap(intervalOf(beds, wrap(y, size)) - coursesUp, options.rows);
    const { shift, joints } = this.courses[row];
    const along = wrap(x - shift, size);
    const column = intervalOf(joints, along);
    const top = wrap(y - beds[row], size);
    return {
      row,
      left: along - joints[column],
      right: joints[column + 1] - along,
      top,
      bottom: beds[row + 1] - beds[row] - top,
      seed: 1000 * (1 + row * options.columns + column),
      own: (n) => random(column, row, 100 * options.seed + n),
    };
  }

  /** Of several tries at an uneven course, takes the one that best breaks joint with the courses beside it. */
  private layCourse(row: number): { shift: number; joints: number[] } {
    const { size, courses } = this;
    const { rows, columns, columnSpread = 0, slip = 0, seed } = this.options;
    const beside = [...courses.slice(-1), ...(row === rows - 1 ? courses.slice(0, 1) : [])];
    const taken = beside.flatMap(({ shift, joints }) => joints.map((joint) => joint + shift));
    const tries = Array.from({ length: slip >= 0.5 ? 30 : 1 }, (_, attempt) => {
      const shift = ((row / 2 + slip * random(row, attempt, seed)) * size) / columns;
      const joints = divide(size, columns, columnSpread, seed + 31 * (1 + row) + 7919 * attempt);
      const laps = joints.flatMap((a) => taken.map((b) => Math.abs(wrap(a + shift - b + size / 2, size) - size / 2)));
      return { shift, joints, lap: Math.min(size, ...laps) };
    });
    return tries.reduce((best, next) => (next.lap > best.lap ? next : best));
  }
}

/** The `count` + 1 ends of uneven intervals from 0 to `length`. */
function divide(length: number, count: number, spread: number, seed: number): number[] {
  const ends = [0];
  for (let i = 0; i < count; i++) ends.push(ends[i] + 1 + spread * random(i, 0, seed));
  return ends.map((end) => (end / ends[count]) * length);
}

function intervalOf(ends: number[], value: number): number {
  let i = 0;
  while (i < ends.length - 2 && ends[i + 1] <= value) i++;
  return i;
}
