import { describe, expect, it } from "vitest";
import { DORMER_SHAPES, ROLES } from "../../src/document/vocabulary.js";
import { range } from "../../src/geometry/lists.js";
import { dot, subtract, unit } from "../../src/geometry/vector3.js";
import { vertexAt } from "../../src/geometry/vertices.js";
import { type BuildingInput, buildMesh, buildSolid, type Mesh, type Role, ROOF_SHAPES } from "../../src/index.js";
import { mergeMeshes, sortIntoTiles } from "../../src/mesh/merge.js";
import { BAY, WINDOW } from "../../src/mesh/textures.js";
import { polygon, rectangle } from "../plans/buildings.js";
import { house, HOUSE_VOLUME, inspect, twiceArea } from "./inspect.js";

const COURTYARD = [rectangle(24, 18), rectangle(8, 5, 7, 6)];

function cornersOf(mesh: Mesh, role: Role) {
  const { start, count } = mesh.groups.find(({ material }) => material.role === role)!;
  return Array.from(mesh.indices.subarray(start, start + count), (i) => ({
    position: vertexAt(mesh.positions, i),
    normal: vertexAt(mesh.normals, i),
    u: mesh.uvs[2 * i],
    v: mesh.uvs[2 * i + 1],
  }));
}

/** Each side of each triangle, as its step in space and its step in the texture. */
function sidesOf(mesh: Mesh, role: Role) {
  return cornersOf(mesh, role).map((from, i, corners) => {
    const to = corners[i % 3 === 2 ? i - 2 : i + 1];
    return { step: subtract(to.position, from.position), du: to.u - from.u, dv: to.v - from.v };
  });
}

describe("a mesh", () => {
  it("is closed, Y up, with north along -Z, around its own origin", () => {
    const mesh = buildMesh(house({ footprint: [rectangle(10, 4, 385_000, 6_672_000)] }));
    expect(inspect(mesh)).toMatchObject({ open: [], top: 5, volume: expect.closeTo(HOUSE_VOLUME, 4) });
    expect(mesh.origin).toEqual([385_005, 0, -6_672_002]);
    expect(mesh.groups.map(({ material }) => material.role)).toEqual(["roof", "wall", "floor"]);
  });

  it.each(ROOF_SHAPES)("of a %s roof on a courtyard is closed, with normals that agree with its triangles", (shape) => {
    const mesh = buildMesh({ footprint: COURTYARD, roof: { shape, overhang: 0.5, caps: true } });
    const { open, triangles } = inspect(mesh);
    expect(open).toEqual([]);
    mesh.indices.forEach((vertex, i) => {
      const [normal, area] = [vertexAt(mesh.normals, vertex), twiceArea(triangles[Math.floor(i / 3)])];
      expect(Math.hypot(...normal)).toBeCloseTo(1, 5);
      if (Math.hypot(...area) > 1e-4) expect(dot(normal, unit(area))).toBeGreaterThan(0.6);
    });
  });

  it("stays closed where float32 merges vertices", () => {
    const ring = [
      ...rectangle(40_000, 30_000).slice(0, 2),
      [40_000, 30_000 - 4e-4],
      [40_000 - 4e-4, 30_000],
      [0, 30_000],
    ] as const;
    const building: BuildingInput = { footprint: [ring], roof: { shape: "flat" } };
    expect(buildSolid(building).faces).toHaveLength(7);
    const { open, triangles } = inspect(buildMesh(building));
    expect(open).toEqual([]);
    expect(triangles).toHaveLength(12);
  });

  it("tells the face of each triangle", () => {
    const building = house({ roof: { shape: "gabled" } });
    const [mesh, { faces }] = [buildMesh(building), buildSolid(building)];
    expect(new Set(mesh.sources).size).toBe(faces.length);
    inspect(mesh).triangles.forEach((triangle, i) => {
      const [x, y, z] = faces[mesh.sources[i]].normal;
      expect(dot(unit(twiceArea(triangle)), [x, z, -y])).toBeCloseTo(1, 5);
    });
  });

  it.each(["roof", "wall"] as const)("has a smooth %s with a round dome, and creases with a square one", (role) => {
    const normalsAtPositions = (footprint: BuildingInput["footprint"]) => {
      const corners = cornersOf(buildMesh({ footprint, roof: { shape: "dome" } }), role);
      const distinct = (keys: unknown[]) => new Set(keys.map(String)).size;
      const shaded = corners.map(({ position, normal }) => [position, normal.map((n) => Math.round(n * 1e3))]);
      return distinct(shaded) / distinct(corners.map(({ position }) => position));
    };
    expect(normalsAtPositions([polygon(24, 5)])).toBe(1);
    expect(normalsAtPositions([rectangle(8, 8)])).toBeGreaterThan(1.3);
  });
});

describe("UVs", () => {
  it.each(["hipped", "mansard", "skillion", "dome"] as const)("of a %s roof are metres, in level rows", (shape) => {
    const mesh = buildMesh({ footprint: [polygon(5, 7)], roof: { shape } });
    for (const { step, du, dv } of sidesOf(mesh, "roof")) {
      expect(Math.hypot(du, dv)).toBeCloseTo(Math.hypot(...step), 4);
      if (Math.abs(step[1]) < 1e-6) expect(dv).toBeCloseTo(0, 4);
      else expect(dv * step[1]).toBeLessThan(0);
    }
  });

  it("start each slope with a whole course at the eave", () => {
    const atEave = cornersOf(buildMesh(house()), "roof").filter(({ position }) => position[1] === 3);
    expect(Math.max(...atEave.map(({ v }) => Math.abs(v)))).toBeLessThan(1e-6);
  });

  it("fit whole windows to each wall and storey", () => {
    const corners = cornersOf(buildMesh(house({ wallHeight: 10, storeys: 4, baseHeight: 2 })), "wall");
    const distinct = (values: number[]) => [...new Set(values.map((value) => +(value / BAY).toFixed(4) + 0))].sort();
    expect(distinct(corners.map(({ u }) => u))).toEqual([0, 1, 3]);
    expect(distinct(corners.map(({ v }) => -v))).toEqual([0, 4]);
  });

  it("carry whole windows round a tower of narrow faces", () => {
    const mesh = buildMesh({ footprint: [polygon(24, 5)] });
    const [, right] = range(cornersOf(mesh, "wall"), ({ u }) => u);
    expect(right).toBeCloseTo(10 * BAY, 4);
    for (const { du } of sidesOf(mesh, "wall")) expect(Math.abs(du)).toBeLessThan((10 * BAY) / 24 + 1e-4);
  });

  it.each(DORMER_SHAPES)("put one whole window in a %s dormer", (shape) => {
    const mesh = buildMesh(house({ footprint: [rectangle(10, 8)], dormers: [{ edge: 0, shape }] }));
    const front = cornersOf(mesh, "wall").filter(({ position }) => position[1] > 3.1);
    const [[left, right], [low, high]] = [range(front, ({ u }) => u), range(front, ({ v }) => -v)];
    expect([left + right, right - left > 2 * WINDOW.halfWidth && left > 0]).toEqual([expect.closeTo(BAY), true]);
    expect([low < WINDOW.sill, high > WINDOW.head, high < BAY + WINDOW.sill]).toEqual([true, true, true]);
  });

  it("keep a long, low wall between two rows of windows, at its true size", () => {
    const mesh = buildMesh(house({ wallHeight: 1 }));
    const [low, high] = range(cornersOf(mesh, "wall"), ({ v }) => -v);
    expect([low > WINDOW.head, high < BAY + WINDOW.sill]).toEqual([true, true]);
    for (const { step, du, dv } of sidesOf(mesh, "wall"))
      expect(Math.hypot(du, dv)).toBeCloseTo(Math.hypot(...step), 4);
  });

  it("are numbers on any face that is given windows", () => {
    const materials = Object.fromEntries(ROLES.map((role) => [role, { texture: "windows" }]));
    const { uvs } = buildMesh(house({ footprint: [rectangle(10, 8)], dormers: [{ edge: 0 }], materials }));
    expect(uvs.filter((value) => !Number.isFinite(value))).toHaveLength(0);
  });

  it("keep windows off a wall too narrow for one", () => {
    const corners = cornersOf(buildMesh(house({ footprint: [rectangle(2, 1)] })), "wall");
    expect(Math.max(...corners.map(({ u }) => Math.abs(u)))).toBeLessThan(0.8);
  });
});

it("gives gables the wall's colour, without its windows", () => {
  const materials = { wall: { texture: "brick-windows", colour: "#AA5533" } } as const;
  const { groups } = buildMesh(house({ roof: { shape: "gabled" }, materials }));
  expect(groups.map(({ material }) => material)).toContainEqual({ role: "gable", texture: "brick", colour: "#aa5533" });
});

it("covers the ridge and the four hips with caps that stand just proud of the roof", () => {
  const [bare, capped] = [false, true].map((caps) => inspect(buildMesh(house({ roof: { caps } }))));
  expect(capped.open).toEqual([]);
  expect(capped.triangles.length - bare.triangles.length).toBe(5 * 16);
  expect(capped.top - bare.top).toBeCloseTo(0.084, 2);
  expect(capped.volume).toBeGreaterThan(bare.volume);
});

it("leaves the crown of a barrel without a cap", () => {
  const [bare, capped] = [false, true].map((caps) => buildMesh(house({ roof: { shape: "round", caps } })));
  expect(capped.indices).toEqual(bare.indices);
});

it("closes a roof without walls", () => {
  const mesh = buildMesh(house({ roofOnly: true }));
  expect(inspect(mesh)).toMatchObject({ open: [], top: 5, volume: expect.closeTo(HOUSE_VOLUME - 120, 4) });
  expect(mesh.groups.map(({ material }) => material.role)).toEqual(["roof", "floor"]);
});

describe("levels of detail", () => {
  const detailed: Record<string, BuildingInput> = {
    "a house with trimmings": house({ roof: { overhang: 0.4, caps: true }, chimneys: [{ edge: 0, setback: 0.8 }] }),
    "a round tower": { footprint: [polygon(64, 6)], wallHeight: 12, roof: { shape: "dome" } },
  };

  it.each(Object.entries(detailed))("of %s are closed, ever lighter and of about one size", (_, building) => {
    const [high, medium, low] = (["high", "medium", "low"] as const).map((detail) =>
      inspect(buildMesh(building, { detail })),
    );
    expect([medium.open, low.open]).toEqual([[], []]);
    expect(medium.triangles.length).toBeLessThan(high.triangles.length);
    expect(low.triangles.length).toBeLessThan(medium.triangles.length);
    expect(low.volume / high.volume).toBeGreaterThan(0.8);
  });

  it("keep deep eaves to the last", () => {
    const reach = (overhang: number) =>
      Math.max(...buildMesh(house({ roof: { overhang } }), { detail: "low" }).positions.filter((_, i) => i % 3 === 0));
    expect([0.5, 1].map(reach)).toEqual([5, 6]);
  });

  it("refuse an unknown one by name", () => {
    expect(() => buildMesh(house(), { detail: "best" as never })).toThrow(/high, medium, low, not best/);
  });
});

describe("merging", () => {
  it("gives each tile one group for each material, and tells the mesh of each triangle", () => {
    const meshes = [0, 20, 700].map((x) => buildMesh(house({ footprint: [rectangle(10, 4, x)] })));
    const [near, far] = sortIntoTiles(meshes, 500);
    expect([near.members, far.members]).toEqual([[0, 1], [2]]);
    expect(far).toMatchObject({ name: "tile_1_0", origin: [500, 0, 0] });
    const tile = mergeMeshes(meshes.slice(0, 2), near.name, near.origin);
    expect(tile.groups).toHaveLength(3);
    const { open, volume, triangles } = inspect(tile);
    expect([open, volume]).toEqual([[], expect.closeTo(2 * HOUSE_VOLUME, 3)]);
    expect([...tile.sources]).toEqual(triangles.map(([[x]]) => (x < 15 ? 0 : 1)));
  });

  it("stays closed where the tile's origin makes float32 coarser", () => {
    const mesh = buildMesh({ footprint: [polygon(40, 0.05)], roof: { shape: "flat" } });
    const merged = inspect(mergeMeshes([mesh], "far", [300_000, 0, 300_000]));
    expect(merged.triangles.length).toBeLessThan(mesh.sources.length);
    expect(merged.open).toEqual([]);
  });
});
