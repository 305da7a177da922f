import { expect, test } from "vitest";
import { STYLE_NAMES } from "../../src/document/vocabulary.js";
import { vertexAt } from "../../src/geometry/vertices.js";
import {
  buildMesh,
  buildOpenings,
  buildSolid,
  type BuildingInput,
  type Mesh,
  placeOnTerrain,
} from "../../src/index.js";
import { meshFaultOf } from "../facade/check.js";
import { placed, PLANS, rectangle } from "../plans/buildings.js";
import { joinedBuilding } from "../plans/joined.js";
import { dice } from "../plans/random.js";
import { faultOf } from "../roof/check.js";
import { asciiGrid } from "./hill.js";

const seeds = (count: number) => Array.from({ length: count }, (_, seed) => seed);
const LONG = [[rectangle(70, 9, -35)], [rectangle(90, 14, -45)]];

/** A slope of 1 in 5, in any direction. */
async function onSlope(seed: number, input: BuildingInput) {
  const bearing = dice(seed + 7000).between(0, 2 * Math.PI);
  const groundAt = (x: number, y: number) => 300 + 0.2 * (x * Math.cos(bearing) + y * Math.sin(bearing));
  const grid = asciiGrid(groundAt, { from: [-100, -100], columns: 40, rows: 40, cell: 5 });
  const { document, warnings } = await placeOnTerrain({ document: { buildings: [input] } }, grid);
  return { building: document.buildings[0], groundAt, warnings };
}

/** The heights of the mesh's level, upward faces over a point of the plan. */
function treadsOver({ origin, positions, normals, indices }: Mesh, x: number, y: number): number[] {
  const heights = [];
  for (let i = 0; i < indices.length; i += 3) {
    if (normals[3 * indices[i] + 1] < 0.999) continue;
    const corners = [0, 1, 2].map((k) => vertexAt(positions, indices[i + k]));
    const isInside = corners.every((a, k) => {
      const b = corners[(k + 1) % 3];
      return (b[2] - a[2]) * (x - origin[0] - a[0]) - (b[0] - a[0]) * (-y - origin[2] - a[2]) >= 0;
    });
    if (isInside) heights.push(origin[1] + corners[0][1]);
  }
  return heights;
}

test.each(seeds(54))(
  "styled building %i stands in the slope, with its openings above it and steps to its doors",
  async (seed) => {
    const { pick, between, chance } = dice(seed);
    const footprint = placed(seed % 3 === 0 ? pick(LONG) : pick(Object.values(PLANS)), chance(0.5) ? between(0, 6) : 0);
    const style = STYLE_NAMES[Math.floor(seed / 3) % STYLE_NAMES.length];
    const byHand = chance(0.3) ? [{ edge: 2, at: 0.4, kind: "door" as const }] : [];
    const { building, groundAt } = await onSlope(seed, { footprint, style, openings: byHand });
    const { solid, openings } = buildOpenings(building);
    const mesh = buildMesh(building);

    const lowest = Math.min(...footprint.flat().map(([x, y]) => groundAt(x, y)));
    const floors = solid.faces.filter(({ role }) => role === "floor").flatMap(({ loops }) => loops.flat());
    for (const vertex of floors)
      expect(lowest - vertexAt(solid.vertices, vertex)[2]).toSatisfy((sunk) => sunk > -0.002 && sunk < 0.02);
    for (const [x, y, z] of openings.flatMap(({ outline }) => outline)) expect(z).toBeGreaterThan(groundAt(x, y));

    const doors = openings.filter(({ kind }) => kind.endsWith("door"));
    expect(doors.length).toBeGreaterThan(0);
    for (const { outline, face } of doors) {
      // A walk straight out of the door never drops by much more than a step, until it is on the ground.
      const [x, y] = [0, 1].map((axis) => (outline[0][axis] + outline[1][axis]) / 2);
      const { normal } = solid.faces[face];
      let height = outline[0][2];
      for (let out = 0.11, ground = -Infinity; height > ground; out += 0.15) {
        const point = [x + out * normal[0], y + out * normal[1]] as const;
        ground = groundAt(...point);
        const next = Math.max(ground, ...treadsOver(mesh, ...point).filter((tread) => tread < height + 0.02));
        expect(height - next).toBeLessThan(0.3);
        height = next;
      }
    }
  },
);

test("a long building keeps its further doors where the ground is near the floor", async () => {
  const grid = asciiGrid((_, y) => 0.2 * y);
  const terrace = { footprint: LONG[1], style: "georgian" as const };
  const [building] = (await placeOnTerrain({ document: { buildings: [terrace] } }, grid)).document.buildings;
  const doors = buildOpenings(building).openings.filter(({ kind }) => kind === "door");
  expect(doors.length).toBeGreaterThan(2);
  expect(doors.map(({ outline }) => outline[0][1])).toEqual(doors.map(() => 14));
});

test("shop fronts give way to windows where the ground is far below them", async () => {
  const block = { footprint: [rectangle(40, 12, -20)], style: "parisian" as const };
  const [building] = (
    await placeOnTerrain(
      { document: { buildings: [block] } },
      asciiGrid((x) => 0.2 * x),
    )
  ).document.buildings;
  const onGroundFloor = buildOpenings(building).openings.filter(({ storey }) => storey === 0);
  const eastingsOf = (wanted: string) =>
    onGroundFloor.filter(({ kind }) => kind === wanted).map(({ outline }) => outline[0][0]);
  expect(Math.min(...eastingsOf("shop"))).toSatisfy((x) => x > 12 && x <= 20);
  expect(Math.min(...eastingsOf("window"))).toBeCloseTo(-20);
});

test.each(seeds(30))("joined building %i is one closed solid on a slope, with the same roof", async (seed) => {
  const input = joinedBuilding(seed);
  const { building } = await onSlope(seed, input);
  const [flat, solid] = [buildSolid(input), buildSolid(building)];
  expect(faultOf(solid)).toBeNull();
  const topOf = ({ vertices }: typeof solid) => Math.max(...vertices.filter((_, i) => i % 3 === 2));
  expect(topOf(solid) - (building.ground?.level ?? 0)).toBeCloseTo(topOf(flat), 6);
});

test.each(Object.keys(PLANS))("the plan %s is closed on a slope at each level of detail", async (name) => {
  const seed = Object.keys(PLANS).indexOf(name);
  const { building } = await onSlope(seed, { footprint: PLANS[name], style: STYLE_NAMES[seed % STYLE_NAMES.length] });
  expect(faultOf(buildSolid(building))).toBeNull();
  for (const detail of ["high", "medium", "low"] as const)
    expect(meshFaultOf(buildMesh(building, { detail })), detail).toBeUndefined();
});
