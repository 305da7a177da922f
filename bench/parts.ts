import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import * as current from "../dist/index.js";
import type { BuildingInput, PartInput, Roof } from "../src/index.js";
import { placed, PLANS, rectangle } from "../tests/plans/buildings.js";

const TURNS = 12;
/** In milliseconds. Turns of one length are equally likely to meet a busy moment or a garbage collection. */
const TURN = 400;

type Library = Pick<typeof current, "buildMesh">;

/** What joining parts costs. Arguments: the dist/index.js of another release to compare buildings without parts, or none. */
export default async function run([other]: string[]): Promise<void> {
  // First, while the compiler has seen as little of this release as of the other.
  if (other) compare(await import(pathToFileURL(resolve(other)).href));

  console.log("Five volumes, from settings to mesh");
  const five = [];
  for (const [roofs, roof] of Object.entries(ROOFS)) {
    const { parts, ...main } = house(roof);
    const [joined, alone] = timesOf([
      () => current.buildMesh({ ...main, parts }),
      () => [main, ...parts!].forEach((volume) => current.buildMesh(volume)),
    ]);
    five.push({ roofs, "joined, ms": round(joined), "alone, ms": round(alone), ratio: round(joined / alone) });
  }
  console.table(five);

  console.log("20 parts and 200");
  const growth = [];
  for (const [layout, partAt] of Object.entries(LAYOUTS)) {
    const sized = [20, 200].map((length) => ({ ...partAt(0), parts: Array.from({ length }, (_, i) => partAt(i + 1)) }));
    const [few, many] = timesOf(sized.map((building) => () => current.buildMesh(building)));
    growth.push({ layout, "20, ms": round(few), "200, ms": round(many), ratio: round(many / few) });
  }
  console.table(growth);
}

const ROOFS: Record<string, Partial<Roof>> = {
  "gabled, overhang": { shape: "gabled", overhang: 0.4 },
  "hipped, overhang": { shape: "hipped", overhang: 0.4 },
  gabled: { shape: "gabled" },
  hipped: { shape: "hipped" },
  flat: { shape: "flat" },
};

/** A house with a wing, a flush garage, a bay and a tower through its roof. */
function house(roof: Partial<Roof>): BuildingInput {
  const parts = [
    { footprint: [rectangle(6, 10, 8, -6)], wallHeight: 6 },
    { footprint: [rectangle(6, 5, -6, 0)], wallHeight: 2.7 },
    { footprint: [rectangle(4, 3, 2, 7)], wallHeight: 3 },
    { footprint: [rectangle(3, 3, 2, 2)], wallHeight: 11 },
  ];
  return { footprint: [rectangle(14, 8)], wallHeight: 6, roof, parts: parts.map((part) => ({ ...part, roof })) };
}

const LAYOUTS: Record<string, (i: number) => PartInput> = {
  terrace: (i) => ({
    footprint: [rectangle(7, 10, 6 * i, i % 3)],
    wallHeight: 5 + (i % 2),
    roof: ROOFS["gabled, overhang"],
  }),
  block: (i) => ({
    footprint: [rectangle(8, 7, 6 * (i % 5), 6 * Math.floor(i / 5))],
    wallHeight: 4 + (i % 4),
    roof: ROOFS["hipped, overhang"],
  }),
  "twisted tower": (i) => ({
    footprint: placed([rectangle(20, 20, -10, -10)], 0.05 * i),
    baseHeight: 3 * i,
    wallHeight: 3,
    roof: ROOFS.flat,
  }),
};

function compare(other: Library): void {
  console.log("Without parts, against the other release");
  const fittings = { dormers: [{ edge: 0, count: 3 }], chimneys: [{ edge: 0, setback: 1.8, at: 0.33 }] };
  const kinds = {
    ...Object.fromEntries(Object.entries(ROOFS).map(([name, roof]) => [name, { roof }])),
    "mansard, overhang": { roof: { shape: "mansard", overhang: 0.4 } },
    "gabled, overhang, 3 dormers, chimney": { roof: { ...ROOFS["gabled, overhang"], pitch: 45 }, ...fittings },
    "the same, 12 dormers with no room": {
      roof: { ...ROOFS["gabled, overhang"], pitch: 45 },
      dormers: [{ edge: 0, count: 12 }],
    },
  };
  const rows = [];
  for (const [kind, settings] of Object.entries(kinds)) {
    const plans = [[rectangle(16, 8)], PLANS.L, PLANS.U, PLANS.courtyard];
    const buildings = plans.map((footprint) => ({ footprint, ...settings }) as BuildingInput);
    const [now, before] = timesOf(
      [current, other].map((library) => () => buildings.forEach((one) => library.buildMesh(one))),
    );
    rows.push({ kind, "µs a building": Math.round((1000 * now) / plans.length), ratio: round(now / before) });
  }
  console.table(rows);
}

/** The milliseconds that each piece of work takes on the clock, in the fastest of its turns. */
function timesOf(works: (() => unknown)[]): number[] {
  const times = works.map(() => Infinity);
  for (let turn = 0; turn < TURNS; turn++) {
    works.forEach((work, i) => {
      const start = performance.now();
      let runs = 0;
      for (; performance.now() - start < TURN; runs++) work();
      times[i] = Math.min(times[i], (performance.now() - start) / runs);
    });
  }
  return times;
}

const round = (value: number): number => +value.toFixed(2);
