import { expect, test } from "vitest";
import { buildMesh } from "../../src/index.js";
import { rectangle } from "../plans/buildings.js";
import { house, inspect } from "./inspect.js";

const wing = (more = {}) => ({ footprint: [rectangle(4, 4, 10, 0)], wallHeight: 3, roof: { pitch: 45 }, ...more });
const materialsOf = (building, role) =>
  buildMesh(building)
    .groups.filter(({ material }) => material.role === role)
    .map(({ material }) => `${material.texture} ${material.colour}`);

test("a part takes the building's materials, as far as it states none", () => {
  const materials = { wall: { texture: "brick", colour: "#aa0000" } };
  const wallsWith = (wall) => materialsOf(house({ materials, parts: [wing({ materials: { wall } })] }), "wall");
  expect(wallsWith(undefined)).toEqual(["brick #aa0000"]);
  expect(wallsWith({ colour: "#00aa00" })).toEqual(["brick #aa0000", "brick #00aa00"]);
  expect(wallsWith({ texture: "plaster" })[1]).toMatch(/^plaster (?!#aa0000)/);
});

test("with none stated, each roof is covered as suits its shape", () => {
  const textures = materialsOf(house({ parts: [wing({ roof: { shape: "dome" } })] }), "roof");
  expect(textures.map((name) => name.split(" ")[0])).toEqual(["tile", "metal"]);
});

test("every level of detail is of the joined solid, without the parts' fittings", () => {
  const passage = wing({ footprint: [rectangle(2, 4, 2, 0)], wallHeight: 2, roof: { shape: "flat" }, cut: true });
  const building = house({
    roof: { shape: "flat" },
    parts: [wing({ roof: { shape: "flat" }, chimneys: [{ edge: 0 }] }), passage],
  });
  const [high, ...coarser] = ["high", "medium", "low"].map((detail) => inspect(buildMesh(building, { detail })));
  expect(high.volume).toBeGreaterThan(152.5);
  for (const { open, volume } of coarser) expect([open, volume]).toEqual([[], expect.closeTo(152, 3)]);
});

test("a mesh carries its solid's warnings", () => {
  expect(buildMesh(house({ dormers: [{ edge: 0, count: 90 }] })).warnings).toMatchObject([
    { code: "placement-changed" },
  ]);
});
