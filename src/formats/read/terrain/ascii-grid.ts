import { groupBy, range } from "../../../geometry/lists.js";
import type { CellWindow } from "../../../site/terrain/height-grid.js";
import { malformed, quote } from "../error.js";
import type { Raster, TerrainFile } from "./types.js";

/** In bytes. */
const HEADER = 4096;
const CHUNK = 1 << 20;
/** GDAL writes the lowest float64 out in full. */
const LONGEST_NUMBER = 400;
/** Bytes up to this one part the numbers. */
const SPACE = 0x20;

const KEYS = "ncols|nrows|[xy]ll(?:corner|center|centre)|cellsize|d[xy]|nodata_value|nodata";
/** Each byte is one character, so that places in the text are places in the file. */
const decoder = new TextDecoder("latin1");

export function isAsciiGrid(head: Uint8Array): boolean {
  return new RegExp(`^(\xef\xbb\xbf)?\\s*(${KEYS})\\s`, "i").test(decoder.decode(head));
}

/** Reads the header of an Esri ASCII grid. Its rows run from north to south, and may be broken anywhere. */
export async function openAsciiGrid(file: TerrainFile): Promise<Raster> {
  const text = decoder.decode(await file.read(0, HEADER));
  const header = new Map<string, number>();
  let start = 0;
  for (const [line, key, value] of text.matchAll(new RegExp(`(?:\xef\xbb\xbf)?\\s*(${KEYS})\\s+(\\S+)`, "giy"))) {
    header.set(key.toLowerCase().replace("centre", "center"), numberOf(value));
    start += line.length;
  }
  const needed = (...keys: string[]): number => {
    const value = header.get(keys.find((key) => header.has(key)) ?? "");
    if (!Number.isFinite(value)) throw malformed(`the grid's header has no number for ${keys.join(" or ")}`);
    return value!;
  };
  const [columns, rows, width, height] = [
    needed("ncols"),
    needed("nrows"),
    needed("cellsize", "dx"),
    needed("cellsize", "dy"),
  ];
  if (!(width > 0 && height > 0)) throw malformed("the grid's cellsize must be above 0");
  const west = needed("xllcorner", "xllcenter") + (header.has("xllcorner") ? width / 2 : 0);
  const south = needed("yllcorner", "yllcenter") + (header.has("yllcorner") ? height / 2 : 0);
  const noData = Math.fround(header.get("nodata_value") ?? header.get("nodata") ?? -9999);
  return {
    columns,
    rows,
    cellAt: ([x, y]) => [(x - west) / width, rows - 1 - (y - south) / height],
    crs: undefined,
    metres: undefined,
    read: (windows, visit) =>
      scan(file, start, columns, windows, (column, row, word) => {
        const value = numberOf(word);
        if (Number.isNaN(value) && !/^[-+]?(nan|inf|1\.#)|^null$|^\*$/i.test(word))
          throw malformed(`the grid has ${quote(word)} for a height, in row ${row + 1}, column ${column + 1}`);
        if (Math.fround(value) !== noData) visit(column, row, value);
      }),
  };
}

/** Some programs write the decimal commas of their country. */
function numberOf(word: string): number {
  return Number(word.replace(",", "."));
}

/** Counts the words of the file up to the last that is wanted, and hands on only those in the windows. */
async function scan(
  file: TerrainFile,
  start: number,
  columns: number,
  windows: readonly CellWindow[],
  visit: (column: number, row: number, word: string) => void,
): Promise<void> {
  const wanted = cellsOf(windows, columns);
  let next = wanted.next();
  let count = 0;
  for (let offset = start; !next.done;) {
    const bytes = await file.read(offset, CHUNK);
    // A word that the chunk's end may have cut is left for the next chunk.
    let end = bytes.length;
    if (end === CHUNK) while (end > CHUNK - LONGEST_NUMBER && bytes[end - 1] > SPACE) end--;
    if (end === 0) {
      const [, last] = range(windows, (window) => window[3]);
      throw malformed(`the grid ends after ${count} heights, but its first ${last} rows have ${last * columns}`);
    }
    for (let at = 0; at < end && !next.done; at++) {
      if (bytes[at] <= SPACE) continue;
      const first = at;
      while (at < end && bytes[at] > SPACE) at++;
      if (count++ < next.value) continue;
      const word = bytes.subarray(first, Math.min(at, first + LONGEST_NUMBER));
      visit(
        next.value % columns,
        Math.floor(next.value / columns),
        Reflect.apply(String.fromCharCode, undefined, word),
      );
      next = wanted.next();
    }
    offset += end;
  }
}

/** The place in the file of each cell, in rising order. */
function* cellsOf(windows: readonly CellWindow[], columns: number): Generator<number, void> {
  for (const band of groupBy(windows, ([, top]) => top).values()) {
    for (let row = band[0][1]; row < band[0][3]; row++) {
      for (const [left, , right] of band)
        for (let column = left; column < right; column++) yield row * columns + column;
    }
  }
}
