// Draws the pictures of docs/roofs.md. Run by `npm run pictures:roofs`.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import {
  type BuildingInput,
  buildSolid,
  parseDocument,
  type Ring,
  ROOF_SHAPES,
  type Solid,
  type Volume,
} from "../../src/index.js";
import { placed, PLANS, rectangle } from "../../tests/plans/buildings.js";
import { drawSheet, together } from "./draw-solid.js";

const FOLDER = new URL("../images/roofs/", import.meta.url);
const EXAMPLES = new URL("../../examples/", import.meta.url);

function save(name: string, rows: Solid[][], width: number, height: number): void {
  writeFileSync(new URL(`${name}.png`, FOLDER), drawSheet(rows, width, height));
}

function saveRow(name: string, buildings: BuildingInput[], width = 220): void {
  const house = { footprint: [rectangle(12, 7)], wallHeight: 3.5 };
  save(name, [buildings.map((building) => buildSolid({ ...house, ...building }))], width, 0.75 * width);
}

mkdirSync(FOLDER, { recursive: true });

for (const shape of ROOF_SHAPES) {
  const roof = shape === "flat" ? { shape, parapet: 0.6 } : { shape, overhang: shape === "onion" ? 0 : 0.4 };
  const isRadial = shape === "cone" || shape === "dome" || shape === "onion";
  const plans = [isRadial ? PLANS.round : [rectangle(12, 7)], PLANS.L, PLANS.courtyard];
  saveRow(
    shape,
    plans.map((footprint) => ({ footprint, roof })),
    160,
  );
}

const gabled = { shape: "gabled", pitch: 42, overhang: 0.4 } as const;
saveRow(
  "gables",
  [PLANS.T, PLANS.U, PLANS.cross, PLANS.noisy].map((footprint) => ({ footprint, roof: gabled })),
);

// prettier-ignore
saveRow("edges", [
  { roof: gabled, edges: [{ edge: 1, kind: "hip" }] },
  { roof: gabled, edges: [{ edge: 0, pitch: 20 }] },
  { roof: gabled, edges: [{ edge: 0, profile: [[0.5, 2], [2, 2.6]] }] },
  { roof: { ...gabled, overhang: 1 }, edges: [{ edge: 1, overhang: 0 }] },
]);

// prettier-ignore
saveRow("profiles", [
  { wallHeight: 9, wallProfile: [[0, 3], [1, 3], [1, 6], [2, 6]], roof: { shape: "flat" } },
  { wallHeight: 6, wallProfile: [[0, 3], [-0.8, 3]], roof: gabled },
  { roof: { profile: [[-1.5, 0], [-1.5, 0.2], [0.5, 0.8], [2, 2], [3, 4]] } },
  { roof: { profile: [[2, 1], [2, 2], [3, 2.5]], overhang: 0.4 } },
]);

saveRow("dormers", [
  ...(["gabled", "hipped", "shed"] as const).map((shape) => ({
    roof: gabled,
    dormers: [{ edge: 0, shape, count: 3 }],
  })),
  { roof: gabled, chimneys: [{ edge: 0, count: 2, setback: 3.2 }] },
]);

saveRow("fittings", [
  { roof: { shape: "round", overhang: 0.3 }, dormers: [{ edge: 0, count: 3, setback: 0.2 }] },
  { roof: gabled, dormers: [{ edge: 0, width: 2.4, breaksEave: true }] },
  { roof: gabled, skylights: [{ edge: 0, count: 3 }], chimneys: [{ edge: 1, setback: 0 }] },
  { roof: { pitch: 25, overhang: 0.4 }, roofOnly: true, posts: true, postWidth: 0.25 },
]);

// prettier-ignore
saveRow("eaves", [
  { wallHeight: 5, roof: gabled, edges: [{ edge: 0, wallHeight: 2.2 }] },
  { footprint: [[[0, 0], [6, 0], [12, 0], [12, 7], [0, 7]]], roof: gabled, edges: [{ edge: 0, wallHeight: 5.5 }] },
  { roof: gabled, edges: [{ edge: 0, kind: "gable", width: 4.5 }] },
  { roof: { pitch: 42, overhang: 0.3 }, edges: [0.33, 0.67].map((at) => ({ edge: 0, kind: "gable", width: 3, at, pitch: 50 })) },
]);

const wing = (footprint: Ring[], wallHeight = 3.5): BuildingInput => ({
  roof: gabled,
  parts: [{ footprint, wallHeight, roof: gabled, edges: [{ edge: 2, kind: "join" }] }],
});
saveRow("joins", [
  wing([rectangle(4.5, 5, 3, -5)]),
  wing([rectangle(7, 5, 0, -5)]),
  wing([rectangle(5, 5, 3, -5)], 5.5),
  wing(placed([rectangle(4.5, 6, -2.25, -6)], -0.4, [6, 0])),
]);

const [family] = parseDocument(readFileSync(new URL("family-house.roof.json", EXAMPLES), "utf8")).buildings;
const turned = <V extends Volume>(volume: V, angle: number): V => ({
  ...volume,
  footprint: placed(volume.footprint, angle),
});
saveRow(
  "family-house",
  [0, 1, 2, 3].map((quarter) => {
    const angle = (-quarter * Math.PI) / 2;
    return { ...turned(family, angle), parts: family.parts!.map((part) => turned(part, angle)) };
  }),
);

const examples = readdirSync(EXAMPLES)
  .filter((name) => name.endsWith(".roof.json"))
  .map((name) => parseDocument(readFileSync(new URL(name, EXAMPLES), "utf8")))
  .map(({ buildings }) => together(buildings.map((building) => buildSolid(building))));
save("examples", [examples.slice(0, 5), examples.slice(5, 10), examples.slice(10)], 200, 190);
