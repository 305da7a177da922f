import type { Extent } from "../../geometry/extent.js";
import type { Point } from "../../geometry/ring.js";

/** Cells along the side of a block. Only the blocks near buildings are held. */
const BLOCK = 128;

/** Some cells of a raster: the first column and row, and those after the last. */
export type CellWindow = readonly [left: number, top: number, right: number, bottom: number];

/** Heights in metres, for some parts of a raster. The middle of each cell lies at its whole column and row. */
export class HeightGrid {
  private readonly blocks = new Map<number, Float32Array>();

  constructor(
    readonly columns: number,
    readonly rows: number,
  ) {}

  /** How many cells it has room for. */
  get size(): number {
    return this.blocks.size * BLOCK ** 2;
  }

  /** The cells that heights within an extent are interpolated from. It may be empty. */
  windowOver([left, top, right, bottom]: Extent): CellWindow {
    const within = (value: number, count: number): number => Math.min(count, Math.max(0, Math.floor(value) || 0));
    const { columns, rows } = this;
    return [within(left, columns), within(top, rows), within(right + 2, columns), within(bottom + 2, rows)];
  }

  /** Makes room for a window's cells, as yet without data. It stops, and gives false, on passing `most` cells. */
  reserve([left, top, right, bottom]: CellWindow, most: number): boolean {
    for (let row = top - (top % BLOCK); row < bottom && left < right && top < bottom; row += BLOCK) {
      for (let column = left - (left % BLOCK); column < right; column += BLOCK) {
        const key = this.keyOf(column, row);
        if (this.blocks.has(key)) continue;
        if (this.size >= most) return false;
        this.blocks.set(key, new Float32Array(BLOCK ** 2).fill(NaN));
      }
    }
    return true;
  }

  /** The reserved cells within some bounds, as runs of blocks, row after row. */
  windows([left, top, right, bottom]: CellWindow): CellWindow[] {
    const across = Math.ceil(this.columns / BLOCK);
    const runs: [number, number, number, number][] = [];
    for (const key of [...this.blocks.keys()].sort((a, b) => a - b)) {
      const [column, row] = [(key % across) * BLOCK, Math.floor(key / across) * BLOCK];
      const last = runs.at(-1);
      if (last?.[1] === row && last[2] === column) last[2] += BLOCK;
      else runs.push([column, row, column + BLOCK, row + BLOCK]);
    }
    return runs.map((run) => [
      Math.max(left, run[0]),
      Math.max(top, run[1]),
      Math.min(right, run[2]),
      Math.min(bottom, run[3]),
    ]);
  }

  /** The cell must have been reserved. */
  set(column: number, row: number, height: number): void {
    this.blocks.get(this.keyOf(column, row))![(row % BLOCK) * BLOCK + (column % BLOCK)] = height;
  }

  /** NaN for a cell without data. */
  at(column: number, row: number): number {
    if (!(column >= 0 && row >= 0 && column < this.columns && row < this.rows)) return NaN;
    return this.blocks.get(this.keyOf(column, row))?.[(row % BLOCK) * BLOCK + (column % BLOCK)] ?? NaN;
  }

  /** Bilinear between those of the four nearest cells that have data, or NaN in a cell that has none. */
  between(point: Point): number {
    const column = Math.floor(point[0]);
    const row = Math.floor(point[1]);
    const across = point[0] - column;
    const down = point[1] - row;
    const own = (across < 0.5 ? 0 : 1) + (down < 0.5 ? 0 : 2);
    let sum = 0;
    let weights = 0;
    for (let corner = 0; corner < 4; corner++) {
      const height = this.at(column + (corner & 1), row + (corner >> 1));
      if (Number.isNaN(height)) {
        if (corner === own) return NaN;
        continue;
      }
      const weight = (corner & 1 ? across : 1 - across) * (corner & 2 ? down : 1 - down);
      sum += weight * height;
      weights += weight;
    }
    return sum / weights;
  }

  private keyOf(column: number, row: number): number {
    return Math.floor(row / BLOCK) * Math.ceil(this.columns / BLOCK) + Math.floor(column / BLOCK);
  }
}
