import type { Attribute } from "../document/types.js";
import { oneLine } from "../formats/write/text.js";
import type { Quantities } from "../roof/measure/quantities.js";
import type { BREAKDOWNS } from "./measure-command.js";

export type Measured = Quantities & { id: Attribute };

type Breakdown = (typeof BREAKDOWNS)[number];
type Row = Record<string, Attribute | undefined>;

interface Column {
  /** Its name in CSV, as in JSON. */
  key: string;
  title: string;
  /** Whether its total means something. */
  sums: boolean;
  decimals: number;
}

const summed = (key: string, title: string): Column => ({ key, title, sums: true, decimals: 2 });
const plain = (key: string, title = key, decimals = 0): Column => ({ key, title, sums: false, decimals });

const AREA = summed("area", "area m²");
const PART_INDEX = plain("partIndex", "part index");
const PITCH = plain("pitch", "pitch °", 1);

const TABLES: Record<Breakdown, { columns: Column[]; rowsOf: (building: Measured) => object[] }> = {
  building: {
    columns: [
      summed("footprintArea", "footprint m²"),
      summed("floorArea", "floors m²"),
      summed("roofArea", "roof m²"),
      summed("volume", "volume m³"),
      plain("height", "height m", 2),
      ...["eave", "ridge", "hip", "valley", "rake", "abutment"].map((kind) => summed(kind, `${kind} m`)),
    ],
    rowsOf: (building) => [{ ...building, ...building.lengths }],
  },
  face: {
    columns: [plain("part"), plain("ring"), plain("edge"), PITCH, plain("azimuth", "faces °"), AREA, PART_INDEX],
    rowsOf: ({ faces }) => faces,
  },
  pitch: { columns: [PITCH, AREA], rowsOf: ({ pitches }) => pitches },
  storey: { columns: [plain("level", "level m", 2), AREA], rowsOf: ({ storeys }) => storeys },
  catchment: {
    columns: [plain("kind"), plain("ring"), plain("edge"), summed("length", "length m"), AREA, PART_INDEX],
    rowsOf: ({ catchments }) => catchments,
  },
};

function rowsOf(measured: Measured[], by: Breakdown): Row[] {
  return measured.flatMap((building) =>
    TABLES[by].rowsOf(building).map((row) => ({ ...row, name: building.name, id: building.id })),
  );
}

/** A table with no row of a part has no column for them. */
function columnsOf(rows: Row[], by: Breakdown): Column[] {
  const hasParts = rows.some(({ partIndex }) => Number(partIndex) >= 0);
  return TABLES[by].columns.filter((column) => hasParts || column !== PART_INDEX);
}

function rounded<T>(value: T, decimals: number): T | number {
  return typeof value === "number" ? Number(value.toFixed(decimals)) : value;
}

/** A building on each line. */
export function toJson(measured: Measured[]): string[] {
  const lines = measured.map((building) => JSON.stringify(building, (_, value) => rounded(value, 9)));
  return ['{ "buildings": [', ...lines.map((line, i) => `  ${line}${i < lines.length - 1 ? "," : ""}`), "] }"];
}

export async function toCsv(measured: Measured[], by: Breakdown): Promise<string[]> {
  const { default: Papa } = await import("papaparse");
  const records = rowsOf(measured, by);
  const keys = ["name", "id", ...columnsOf(records, by).map(({ key }) => key)];
  const rows = records.map((row) => keys.map((key) => rounded(row[key], 3)));
  // A spreadsheet would run a name that starts like a formula. Papa's own test misses one with a line break in it.
  return [keys, ...rows].map((cells) => Papa.unparse([cells], { escapeFormulae: /^[=+\-@\t\r]/ }));
}

const LONGEST_NAME = 40;

export function toTable(measured: Measured[], by: Breakdown): string[] {
  const rows = rowsOf(measured, by);
  const columns = [plain("name"), ...columnsOf(rows, by)];
  const total = columns.map(({ key, sums }) => [key, sums ? rows.reduce((sum, row) => sum + Number(row[key]), 0) : ""]);
  const all: Row[] = rows.length > 1 ? [...rows, { ...Object.fromEntries(total), name: "total" }] : rows;
  const cells = [columns.map(({ title }) => title), ...all.map((row) => columns.map((column) => cellOf(row, column)))];
  const widths = columns.map((_, i) => cells.reduce((width, row) => Math.max(width, row[i].length), 0));
  return cells.map((row) =>
    row.map((cell, i) => (i === 0 ? cell.padEnd(widths[i]) : cell.padStart(widths[i]))).join("  "),
  );
}

function cellOf(row: Row, { key, decimals }: Column): string {
  const value = row[key] ?? "";
  const text = typeof value === "number" ? value.toFixed(decimals) : oneLine(String(value));
  return text.length > LONGEST_NAME ? `${text.slice(0, LONGEST_NAME - 1)}…` : text;
}
