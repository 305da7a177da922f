import { readFileSync } from "node:fs";
import proj4 from "proj4";
import type { Point } from "../../src/index.js";

/** Where the grids of the folder `grids` are centred, in UTM zone 32. */
export const [EAST, NORTH] = [500_000, 5_500_000];

/** The height that those grids hold, at some metres from their centre: a slope of 1 in 5. */
export const hill = (x: number, y: number): number => 300 + 0.12 * x + 0.16 * y;

export const gridFile = (name: string): Buffer => readFileSync(new URL(`grids/${name}`, import.meta.url));

interface Layout {
  /** The south-west corner. */
  from?: Point;
  columns?: number;
  rows?: number;
  cell?: number;
}

/** An Esri ASCII grid of a function's values at the middles of its cells. NaN becomes a cell without data. */
export function asciiGrid(
  heightAt: typeof hill,
  { from = [-60, -60], columns = 60, rows = 60, cell = 2 }: Layout = {},
): string {
  const lines = Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, column) => {
      const height = heightAt(from[0] + (column + 0.5) * cell, from[1] + (rows - row - 0.5) * cell);
      return Number.isNaN(height) ? "-9999" : height.toFixed(4);
    }).join(" "),
  );
  const header = `ncols ${columns}\nnrows ${rows}\nxllcorner ${from[0]}\nyllcorner ${from[1]}\ncellsize ${cell}`;
  return `${header}\nNODATA_value -9999\n${lines.join("\n")}\n`;
}

/** A GeoJSON feature whose ring is given in metres from the grids' centre, in UTM or on the globe. */
export function featureOn(ring: readonly Point[], properties: object = {}, inDegrees = false): object {
  const onGrid = [...ring, ring[0]].map(([x, y]) => [EAST + x, NORTH + y]);
  const points = inDegrees ? onGrid.map((point) => proj4("EPSG:32632", "EPSG:4326", point)) : onGrid;
  return { type: "Feature", properties, geometry: { type: "Polygon", coordinates: [points] } };
}

export function collectionOf(features: object[], crs?: string): string {
  return JSON.stringify({
    type: "FeatureCollection",
    crs: crs && { type: "name", properties: { name: crs } },
    features,
  });
}
