// A GeoTIFF gives its coordinate system as numbered keys: an EPSG code, or else the parts of a projection.
import { UNITS } from "../vocabulary.js";

export type GeoKeys = Partial<Record<string, unknown>>;

const USER_DEFINED = 32767;
const GEOGRAPHIC_MODEL = 2;
const UNIT_CODES: Record<number, number> = {
  9001: 1,
  9002: UNITS.ft,
  9003: UNITS["us-ft"],
  1033: UNITS.cm,
  1025: UNITS.mm,
};
/** The vertical systems that are not in metres. A file that names one need not name its unit. */
const VERTICAL_UNITS: Record<number, number> = {
  ...Object.fromEntries([5702, 6360, 7966, 8052].map((code) => [code, UNITS["us-ft"]])),
  ...Object.fromEntries([5754, 6130, 6131, 6132, 8050, 8228].map((code) => [code, UNITS.ft])),
};
const METHODS: Record<number, string> = {
  1: "tmerc",
  7: "merc",
  8: "lcc",
  9: "lcc",
  10: "laea",
  11: "aea",
  12: "aeqd",
  14: "stere",
  16: "sterea",
  18: "cass",
};
/** Each parameter of PROJ, and the keys that may hold it. */
const PARAMETERS = {
  lat_0: ["NatOriginLat", "FalseOriginLat", "CenterLat"],
  lon_0: ["NatOriginLong", "FalseOriginLong", "CenterLong"],
  lat_1: ["StdParallel1", "NatOriginLat"],
  lat_2: ["StdParallel2"],
  lat_ts: ["StdParallel1"],
  k_0: ["ScaleAtNatOrigin", "ScaleAtCenter"],
  x_0: ["FalseEasting", "FalseOriginEasting"],
  y_0: ["FalseNorthing", "FalseOriginNorthing"],
};

/** What `loadSystem` takes. Undefined if the file names no system; one that cannot be told is given by its name. */
export async function systemOfKeys(keys: GeoKeys): Promise<string | undefined> {
  const [projected, geographic] = [codeOf(keys.ProjectedCSTypeGeoKey), codeOf(keys.GeographicTypeGeoKey)];
  if (projected) return `EPSG:${projected}`;
  const isProjected = keys.ProjectedCSTypeGeoKey !== undefined || keys.ProjectionGeoKey !== undefined;
  if (keys.GTModelTypeGeoKey === GEOGRAPHIC_MODEL || (!isProjected && keys.GTModelTypeGeoKey === undefined)) {
    if (geographic) return `EPSG:${geographic}`;
    return keys.GTModelTypeGeoKey === undefined ? undefined : `+proj=longlat ${await datumOf(keys)}`;
  }
  const wkt = /ESRI PE String = (.*\])/s.exec(String(keys.PCSCitationGeoKey))?.[1];
  if (wkt || !isProjected) return wkt;
  const metres = UNIT_CODES[Number(keys.ProjLinearUnitsGeoKey)] ?? Number(keys.ProjLinearUnitSizeGeoKey ?? 1);
  const projection = projectionOf(keys, metres);
  if (!projection) return String(keys.PCSCitationGeoKey ?? keys.GTCitationGeoKey ?? "user-defined");
  return `${projection} +to_meter=${metres} ${await datumOf(keys)}`;
}

/** Metres in the unit of the heights, where the keys say. */
export function heightUnitOfKeys(keys: GeoKeys): number | undefined {
  const system = codeOf(keys.VerticalCSTypeGeoKey);
  return UNIT_CODES[Number(keys.VerticalUnitsGeoKey)] ?? (system && (VERTICAL_UNITS[system] ?? 1));
}

function codeOf(value: unknown): number | undefined {
  return typeof value === "number" && value > 0 && value !== USER_DEFINED ? value : undefined;
}

function projectionOf(keys: GeoKeys, metres: number): string | undefined {
  const [, half, zone] = /^16([01])([0-5]\d|60)$/.exec(String(keys.ProjectionGeoKey)) ?? [];
  if (zone) return `+proj=utm +zone=${Number(zone)}${half === "1" ? " +south" : ""}`;
  const method = METHODS[Number(keys.ProjCoordTransGeoKey)];
  const parameters = Object.entries(PARAMETERS).flatMap(([name, sources]) => {
    const value = sources.map((source) => keys[`Proj${source}GeoKey`]).find((each) => each !== undefined);
    const isUnused =
      (name === "lat_ts" && method !== "merc") || (name === "lat_1" && method !== "lcc" && method !== "aea");
    return value === undefined || isUnused ? [] : `+${name}=${Number(value) * (/^[xy]/.test(name) ? metres : 1)}`;
  });
  return method && `+proj=${method} ${parameters.join(" ")}`;
}

async function datumOf(keys: GeoKeys): Promise<string> {
  const code = codeOf(keys.GeographicTypeGeoKey);
  const known = code && (await import("proj4-list")).default[`EPSG:${code}`]?.[1];
  if (known) return known.replace("+proj=longlat", "");
  const { GeogSemiMajorAxisGeoKey: a, GeogSemiMinorAxisGeoKey: b, GeogInvFlatteningGeoKey: rf } = keys;
  const shift = keys.GeogTOWGS84GeoKey ? ` +towgs84=${Array.from(keys.GeogTOWGS84GeoKey as number[])}` : "";
  return a ? `+a=${a} ${rf ? `+rf=${rf}` : `+b=${b ?? a}`}${shift}` : "+datum=WGS84";
}
