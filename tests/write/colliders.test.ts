import { expect, it } from "vitest";
import { dot, subtract, unit, type Vector } from "../../src/geometry/vector3.js";
import { type BuildingInput, buildSolid, measureBuilding } from "../../src/index.js";
import { colliderOf, convexCollidersOf } from "../../src/mesh/colliders.js";
import { house, inspect, type Triangle, twiceArea } from "../mesh/inspect.js";
import { rectangle } from "../plans/buildings.js";
import { STREET } from "./street.js";

const [, , ell, court] = STREET.buildings;
const passage = { footprint: [rectangle(2, 6, 4, -1)], wallHeight: 1.5, roof: { shape: "round" }, cut: true } as const;

/** Each with a point in the open air, Y up, and the most pieces that it should take. */
const CASES: [string, BuildingInput, Vector, number][] = [
  ["a house", house(), [5, 4.9, -0.1], 1],
  ["a dome", house({ footprint: [rectangle(6, 6)], roof: { shape: "dome" } }), [0.1, 5.9, -0.1], 1],
  ["an L", house({ footprint: ell.footprint }), [49, 1, -9], 4],
  ["a courtyard", house({ footprint: court.footprint }), [72, 1, -12], 12],
  ["an archway", house({ parts: [passage] }), [5, 1, -2], 40],
  ["eaves", house({ roof: { shape: "gabled", overhang: 1 } }), [5, 1, 0.5], 12],
];

const heightAbove = (point: Vector, triangle: Triangle) => dot(subtract(point, triangle[0]), unit(twiceArea(triangle)));
const faces = (triangles: Triangle[]) => triangles.filter((triangle) => Math.hypot(...twiceArea(triangle)) > 1e-3);

it.each(CASES)("the colliders of %s are closed and fill it exactly", (_, building, air, most) => {
  const solid = buildSolid(building);
  const origin: Vector = [3, 0, -2];
  const whole = inspect(colliderOf(solid, origin));
  const pieces = convexCollidersOf(solid, origin).map(inspect);
  expect([whole, ...pieces].flatMap(({ open }) => open)).toEqual([]);
  expect(pieces.length).toBeLessThanOrEqual(most);
  const { volume } = measureBuilding(building);
  expect(whole.volume / volume).toBeCloseTo(1, 5);
  expect(pieces.reduce((sum, piece) => sum + piece.volume, 0) / volume).toBeCloseTo(1, 3);
  for (const { triangles } of pieces) {
    const outside = (point: Vector) => Math.max(...faces(triangles).map((face) => heightAbove(point, face)));
    expect(Math.max(...triangles.flat().map(outside))).toBeLessThan(2e-3);
    expect(outside(subtract(air, origin))).toBeGreaterThan(0);
  }
});
