import { expect, test } from "vitest";
import { buildMesh, buildOpenings } from "../../src/index.js";
import { rectangle } from "../plans/buildings.js";
import { faultOf, hasFreeWall, meshFaultOf } from "./check.js";
import { styledBuilding } from "./styled.js";

const seeds = (count) => Array.from({ length: count }, (_, seed) => seed);

test.each(seeds(90))("styled building %i has no opening that is cut or overlaps, and a door if it has room", (seed) => {
  const building = styledBuilding(seed);
  const facade = buildOpenings(building);
  expect(faultOf(facade)).toBeUndefined();
  const isShut = (part) => building.parts?.[part]?.cut || building.edges.some(({ partyWall }) => partyWall);
  if (hasFreeWall(facade.solid, isShut)) expect(facade.openings.some(({ kind }) => kind.endsWith("door"))).toBe(true);
});

test.each(seeds(18))("styled building %i is closed at each level of detail", (seed) => {
  for (const detail of ["high", "medium", "low"]) {
    expect(meshFaultOf(buildMesh(styledBuilding(seed), { detail })), detail).toBeUndefined();
  }
});

test("the judges see faults", () => {
  const house = { footprint: [rectangle(10, 8)], facade: {} };
  const { solid, openings } = buildOpenings(house);
  const shifted = (by) => ({ ...openings[0], outline: openings[0].outline.map(([x, y, z]) => [x + by, y, z]) });
  expect(faultOf({ solid, openings: [shifted(5)] })).toMatch(/leaves its wall/);
  expect(faultOf({ solid, openings: [shifted(0), shifted(0.5)] })).toMatch(/overlaps/);
  expect(hasFreeWall(solid)).toBe(true);
  expect(hasFreeWall(buildOpenings({ ...house, wallHeight: 1.5 }).solid)).toBe(false);
  const mesh = buildMesh(house);
  expect(meshFaultOf({ ...mesh, indices: mesh.indices.subarray(3) })).toBe("it is open");
});
