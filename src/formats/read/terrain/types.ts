import type { Point } from "../../../geometry/ring.js";
import type { CellWindow } from "../../../site/terrain/height-grid.js";
import type { Unit } from "../types.js";

/** A file that is read a piece at a time. */
export interface TerrainFile {
  size: number;
  /** Gives fewer bytes only at the end of the file. */
  read(offset: number, length: number): Promise<Uint8Array>;
}

export interface TerrainOptions {
  /** The text of the .prj file that goes with an ASCII grid. */
  prj?: string | undefined;
  /** The terrain's coordinate system, as "EPSG:3067", a PROJ string or WKT. Wins over the file's own. */
  crs?: string | undefined;
  /** The unit of its heights. Wins over the file's own. Default "m". */
  unit?: Unit | undefined;
  /** Also give the ground round the buildings as a mesh: `true`, or the most triangles that it may have. */
  mesh?: boolean | number | undefined;
}

/** What a format's header says, and the way to its cells. */
export interface Raster {
  columns: number;
  rows: number;
  /** From the file's coordinates to a column and row, which are whole in the middle of a cell. */
  cellAt(point: Point): Point;
  crs: string | undefined;
  /** Metres in one unit of height, where the file says. */
  metres: number | undefined;
  /** Tells of each cell with data in some windows, which come row after row. */
  read(windows: readonly CellWindow[], visit: (column: number, row: number, height: number) => void): Promise<void>;
}
