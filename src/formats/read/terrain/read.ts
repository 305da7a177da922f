import { LIMITS } from "../../../document/limits.js";
import type { Building } from "../../../document/types.js";
import { cornersOf, type Extent, extentOf, grown } from "../../../geometry/extent.js";
import type { Point } from "../../../geometry/ring.js";
import { type CellWindow, HeightGrid } from "../../../site/terrain/height-grid.js";
import { extentOfBuilding } from "../../../site/terrain/plans.js";
import { SURROUNDINGS, Terrain } from "../../../site/terrain/terrain.js";
import { loadSystem } from "../crs.js";
import { malformed, quote, ReadError } from "../error.js";
import type { Frame } from "../frame.js";
import type { Notes } from "../notes.js";
import { UNITS } from "../vocabulary.js";
import { align } from "./align.js";
import { isAsciiGrid, openAsciiGrid } from "./ascii-grid.js";
import { splitSystem } from "./height-units.js";
import { TERRAIN_LIMITS } from "./limits.js";
import type { Raster, TerrainFile, TerrainOptions } from "./types.js";

/** The plans that a terrain is read for. The buildings may be gone through several times. */
export interface Plans {
  buildings: Iterable<Building>;
  frame: Frame;
}

/** In metres. No land is lower or higher, so such a value marks a cell without data, whatever the header says. */
const [LOWEST_LAND, HIGHEST_LAND] = [-9000, LIMITS.length - 1];

/** Reads the cells of a terrain that lie under and round some buildings. */
export async function readTerrain(
  file: TerrainFile,
  { buildings, frame }: Plans,
  options: TerrainOptions,
  notes: Notes,
): Promise<Terrain> {
  if (options.unit !== undefined && !Object.hasOwn(UNITS, options.unit))
    throw new ReadError(
      "invalid-option",
      `the terrain's unit must be one of ${Object.keys(UNITS).join(", ")}, not ${quote(options.unit)}`,
    );
  const raster = await openRaster(file);
  const stated = [options.crs, raster.crs, options.prj?.trim()].flatMap((text) => (text ? splitSystem(text) : []));
  const crs = stated[0]?.crs;
  const toFile = await align(frame, crs, notes);
  const metres = options.unit ? UNITS[options.unit] : (stated.find((each) => each.metres)?.metres ?? raster.metres);
  if (metres === undefined && crs !== undefined && ((await loadSystem(crs))?.metres ?? 1) !== 1) {
    const message = "the terrain's grid is not in metres, but its heights name no unit and were taken to be";
    notes.warn("assumed-unit", `${message}; set the terrain's unit option to say otherwise`);
  }

  const cellOf = (point: Point): Point => raster.cellAt(toFile(point));
  const grid = new HeightGrid(raster.columns, raster.rows);
  const { extent, window } = reserve(grid, cellOf, buildings);
  await raster.read(grid.windows(window), (column, row, value) => {
    const height = value * (metres ?? 1);
    if (height > LOWEST_LAND && height < HIGHEST_LAND) grid.set(column, row, height);
  });
  return new Terrain(grid, cellOf, extent);
}

async function openRaster(file: TerrainFile): Promise<Raster> {
  const head = await file.read(0, 256);
  const isTiff = /^(II[*+]\0|MM\0[*+])/.test(String.fromCharCode(...head));
  if (!isTiff && !isAsciiGrid(head))
    throw new ReadError("unknown-format", "it is neither a GeoTIFF nor an Esri ASCII grid; if it is packed, unpack it");
  const raster = isTiff ? await (await import("./geotiff.js")).openGeoTiff(file) : await openAsciiGrid(file);
  for (const count of [raster.columns, raster.rows]) {
    if (!Number.isInteger(count) || count < 1) throw malformed(`a grid cannot have ${count} columns or rows`);
    if (count > TERRAIN_LIMITS.side)
      throw new ReadError("too-large", `it has more columns or rows than the limit of ${TERRAIN_LIMITS.side}`);
  }
  return raster;
}

/** Makes room for the cells round each building, and for all between them if those are few. */
function reserve(
  grid: HeightGrid,
  cellOf: (point: Point) => Point,
  buildings: Iterable<Building>,
): { extent: Extent; window: CellWindow } {
  const windowOver = (extent: Extent): CellWindow => grid.windowOver(extentOf([cornersOf(extent).map(cellOf)]));
  const union = (a: Extent | undefined, b: Extent): Extent => extentOf([a ?? b, b].map(cornersOf));
  let extent: Extent | undefined;
  let window: CellWindow | undefined;
  for (const building of buildings) {
    const around = grown(extentOfBuilding(building), SURROUNDINGS);
    const own = windowOver(around);
    if (own[0] >= own[2] || own[1] >= own[3]) continue;
    [extent, window] = [union(extent, around), union(window, own)];
    if (grid.reserve(own, TERRAIN_LIMITS.cells)) continue;
    const reason = `the cells round the buildings are more than the limit of ${TERRAIN_LIMITS.cells}`;
    throw new ReadError("too-large", `${reason}; make a coarser grid, or build the district in pieces`);
  }
  if (!extent || !window) return { extent: [0, 0, 0, 0], window: [0, 0, 0, 0] };
  window = union(window, windowOver(extent));
  const cells = (window[2] - window[0]) * (window[3] - window[1]);
  if (cells <= TERRAIN_LIMITS.wholeWindow) grid.reserve(window, TERRAIN_LIMITS.cells);
  return { extent, window };
}
