/** The formats that can be read, each with its file extensions. */
export const INPUT_FORMATS = {
  roof: [".roof.json"],
  geojson: [".geojson"],
  geojsonl: [".geojsonl", ".geojsons", ".geojsonseq", ".ndjson", ".jsonl"],
  rings: [".json"],
  osm: [".osm"],
  shapefile: [".shp"],
  wkt: [".wkt"],
  csv: [".csv", ".tsv"],
  svg: [".svg"],
  dxf: [".dxf"],
} as const;

/** What a file picker should offer. */
export const INPUT_EXTENSIONS = [...Object.values(INPUT_FORMATS).flat(), ".xml", ".txt", ".gz", ".svgz", ".zip"];

/** Metres in each unit. */
export const UNITS = { mm: 0.001, cm: 0.01, m: 1, km: 1000, in: 0.0254, ft: 0.3048, "us-ft": 1200 / 3937, yd: 0.9144 };

export const COORDINATE_KINDS = ["lonlat", "projected", "plain"] as const;

export const PART_MODES = ["all", "replace", "ignore", "merge"] as const;
