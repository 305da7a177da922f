/** What a terrain may hold. The file itself may be of any size. */
export const TERRAIN_LIMITS = {
  /** Cells in memory, of four bytes each. */
  cells: 64_000_000,
  /** Up to this many cells, all the ground between the buildings is read. Past it, only that near them. */
  wholeWindow: 16_000_000,
  /** Columns, and rows. */
  side: 10_000_000,
  /** Bytes of a GeoTIFF that are unpacked at once. A strip or a tile cannot be read in part. */
  blockBytes: 256_000_000,
  /** Bytes of a .prj file. */
  prjBytes: 100_000,
  /** Of the ground's mesh. */
  triangles: { least: 2, usual: 200_000, most: 2_000_000 },
} as const;

export const TERRAIN_EXTENSIONS = [".tif", ".tiff", ".asc"];
