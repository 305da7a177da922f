import { describe, expect, test } from "vitest";
import { OPENING_KINDS, OPENING_SHAPES } from "../../src/document/vocabulary.js";
import { buildMesh, buildOpenings, buildSolid, measureBuilding } from "../../src/index.js";
import { inspect } from "../mesh/inspect.js";
import { PLANS, polygon, rectangle } from "../plans/buildings.js";
import { faultOf, meshFaultOf } from "./check.js";

/** Three bays of 3 m along the front and the back, and two along each end. */
const house = (more = {}) => ({ footprint: [rectangle(9, 6)], ...more, facade: { bay: 3, margin: 0, ...more.facade } });

function laid(building) {
  const facade = buildOpenings(building);
  expect(faultOf(facade)).toBeUndefined();
  const openings = facade.openings.map((opening) => {
    const [x, y, z] = [0, 1, 2].map((axis) => opening.outline.map((point) => +point[axis].toFixed(6)));
    const middle = (values) => +((Math.min(...values) + Math.max(...values)) / 2).toFixed(6);
    return { ...opening, ...facade.solid.faces[opening.face], x: middle(x), y: middle(y), foot: Math.min(...z) };
  });
  return {
    openings,
    warnings: facade.warnings.map(({ message }) => message),
    doors: openings.filter(({ kind }) => kind.endsWith("door")),
  };
}

describe("the rule", () => {
  test("puts a window in each bay of each storey, and the door in the middle of the front", () => {
    const { openings, doors } = laid(house());
    expect(openings).toHaveLength(20);
    expect(doors).toMatchObject([{ x: 4.5, y: 0, foot: 0.3 }]);
    const upstairs = openings.filter(({ y, storey }) => y === 0 && storey === 1);
    expect(upstairs.map(({ x, foot }) => [x, foot])).toEqual([
      [1.5, 3.95],
      [4.5, 3.95],
      [7.5, 3.95],
    ]);
  });

  test("takes each recess out of the volume, and leaves the solid and its quantities as they were", () => {
    const building = house({ facade: { door: false, windows: { width: 1, height: 1.5, reveal: 0.2 } } });
    const { positions, indices, groups } = buildMesh(building);
    const ofBody = groups.filter(({ material }) => ["wall", "roof", "floor", "glass"].includes(material.role));
    const body = inspect({
      positions,
      indices: ofBody.flatMap(({ start, count }) => [...indices.subarray(start, start + count)]),
    });
    const plain = measureBuilding({ footprint: building.footprint });
    expect(body.open).toEqual([]);
    expect(body.volume).toBeCloseTo(plain.volume - 20 * 1 * 1.5 * 0.2, 3);
    expect(measureBuilding(building)).toEqual(plain);
  });

  test("keeps windows above each other across a jetty, and carries them into the gable and the dormers", () => {
    const wallProfile = [
      [0, 3],
      [-0.5, 3],
    ];
    const { openings } = laid(
      house({ wallProfile, roof: { shape: "gabled", pitch: 55 }, dormers: [{ edge: 0, count: 2 }] }),
    );
    const across = (isMeant) =>
      openings
        .filter(isMeant)
        .map(({ x }) => x)
        .sort();
    expect(across(({ y, part }) => y === -0.5 && part === "body")).toEqual([1.5, 4.5, 7.5]);
    expect(openings.filter(({ part }) => part === "dormer")).toHaveLength(2);
    expect(openings.filter(({ role, x }) => role === "gable" && x < 0).length).toBeGreaterThan(0);
  });

  test("leaves out the windows that a lower roof would cut, and only those", () => {
    const shed = { footprint: [rectangle(3, 4, 0, -4)], wallHeight: 3, roof: { shape: "gabled", pitch: 50 } };
    const front = laid(house({ parts: [shed] })).openings.filter(({ y, partIndex }) => y === 0 && partIndex < 0);
    expect(front.map(({ x, storey }) => `${x} ${storey}`).sort()).toEqual(["4.5 0", "4.5 1", "7.5 0", "7.5 1"]);
  });

  test("puts no window across a slit, nor any in a passage", () => {
    const wing = { footprint: [rectangle(4, 6, 9.1, 0)] };
    const passage = { footprint: [rectangle(2, 8, 0.5, -1)], wallHeight: 2.8, roof: { shape: "flat" }, cut: true };
    const { openings } = laid(house({ parts: [wing, passage] }));
    expect(openings.filter(({ x, partIndex }) => x === 9 || x === 9.1 || partIndex === 1)).toEqual([]);
  });

  test("puts no window in the gable of a roof without walls", () => {
    expect(laid({ footprint: [rectangle(9, 6)], roofOnly: true, style: "nordic" }).openings).toEqual([]);
  });

  test("gives a round tower windows and a door, in casings", () => {
    const { openings, doors } = laid({ footprint: [polygon(32, 3)], facade: {} });
    expect(doors).toHaveLength(1);
    expect(openings).toHaveLength(14);
    expect(openings.every(({ isOnCurve }) => isOnCurve)).toBe(true);
  });

  test.each(
    OPENING_KINDS.filter((kind) => kind !== "ornament").flatMap((kind) => OPENING_SHAPES.map((shape) => [kind, shape])),
  )("builds a %s that is %s", (kind, shape) => {
    const building = house({
      wallHeight: 8,
      storeys: 2,
      facade: false,
      openings: [{ edge: 0, kind, shape, width: 2, height: 2.4, sill: 0.4, lintel: "hood", shutters: true }],
    });
    building.facade = false;
    expect(laid(building).openings).toMatchObject([{ kind, shape, x: 4.5, foot: 0.4, width: 2 }]);
    expect(meshFaultOf(buildMesh(building))).toBeUndefined();
  });

  test("runs ribbon glazing across the bays, and stops it at the door", () => {
    const front = laid(house({ facade: { windows: { kind: "ribbon" } } })).openings.filter(
      ({ y, kind }) => y === 0 && kind === "ribbon",
    );
    expect(front.map(({ storey, width }) => [storey, Math.round(width)])).toEqual([
      [0, 3],
      [0, 3],
      [1, 9],
    ]);
  });

  test("lets the windows of a balcony down to its floor", () => {
    const { openings } = laid(house({ facade: { balconies: { storeys: [-1], extent: "middle" } } }));
    expect(openings.filter(({ storey, foot }) => storey === 1 && foot < 3.1)).toMatchObject([{ x: 4.5, y: 0 }]);
  });
});

describe("doors", () => {
  test("go on an outer wall, whichever way the rings are wound", () => {
    for (const footprint of [PLANS.courtyard, PLANS.courtyard.map((ring) => ring.toReversed()).toReversed()]) {
      expect(laid({ footprint, facade: {} }).doors.map(({ y }) => y % 18)).toEqual([0]);
    }
  });

  test("go on the wall that asks, and under a porch", () => {
    expect(laid(house({ edges: [{ edge: 1, facade: { door: {} } }] })).doors).toMatchObject([{ x: 9 }]);
    const porch = { footprint: [rectangle(2.4, 2, 5.5, 6)], wallHeight: 2.8, roofOnly: true, posts: true };
    expect(laid(house({ parts: [porch] })).doors).toMatchObject([{ x: 6.7, y: 6 }]);
  });

  test("of a garage do not take the place of the front door", () => {
    const garage = { footprint: [rectangle(4, 6, 9, 0)], wallHeight: 3, facade: { door: { kind: "garage-door" } } };
    const { doors } = laid(house({ parts: [{ ...garage, edges: [{ edge: 0, facade: garage.facade }] }] }));
    expect(doors.map(({ kind, x }) => [kind, x])).toEqual([
      ["garage-door", 11],
      ["door", 4.5],
    ]);
  });

  test("shrink for a hut, repeat along a block, stand on the ground over a basement, and are not hung in the air", () => {
    expect(laid({ footprint: [rectangle(1.2, 1.2)], wallHeight: 2.1, style: "georgian" }).doors).toHaveLength(1);
    expect(laid({ footprint: [rectangle(60, 10)], facade: {} }).doors.filter(({ y }) => y === 0)).toHaveLength(3);
    const sunken = laid(house({ baseHeight: -3, wallHeight: 9 }));
    expect(sunken.doors).toMatchObject([{ foot: 0.3 }]);
    expect(sunken.openings.filter(({ foot }) => foot < 0)).toEqual([]);
    expect(laid(house({ baseHeight: 5 })).doors).toEqual([]);
  });
});

describe("one wall", () => {
  test("can be blank, or have rules of its own, without changing the solid", () => {
    const edges = [
      { edge: 2, facade: false },
      { edge: 1, facade: { bay: 2, windows: { shape: "arched" } } },
    ];
    const building = house({ footprint: PLANS.rectangle, roof: { shape: "gabled" }, edges });
    const { openings } = laid(building);
    expect(openings.filter(({ y }) => y === 4)).toEqual([]);
    expect(openings.filter(({ x, role }) => x === 10 && role === "wall").map(({ shape }) => shape)).toEqual(
      Array(4).fill("arched"),
    );
    expect(buildSolid(building).vertices).toEqual(buildSolid({ ...building, edges: [] }).vertices);
  });

  test("with a facade of its own gives the default rules to the walls that have none", () => {
    const { openings } = laid({ footprint: [rectangle(9, 6)], edges: [{ edge: 0, facade: false }] });
    expect(openings.filter(({ y }) => y === 0)).toEqual([]);
    expect(openings.filter(({ y }) => y === 6)).toHaveLength(6);
  });

  test("that is a party wall has nothing on it, up to the neighbour's height", () => {
    const edges = [
      { edge: 0, partyWall: true },
      { edge: 1, partyWall: 3.2 },
    ];
    const building = { footprint: [rectangle(9, 6)], style: "georgian", roof: { overhang: 0 }, edges };
    const { openings, doors } = laid(building);
    expect(openings.filter(({ y }) => y === 0)).toEqual([]);
    expect(new Set(openings.filter(({ x }) => x === 9).map(({ storey }) => storey))).toEqual(new Set([1]));
    expect(doors).toHaveLength(1);
    const { positions, origin } = buildMesh(building);
    const southmost = positions.reduce(
      (most, value, i) => (i % 3 === 2 && positions[i - 1] < 6.5 ? Math.max(most, value + origin[2]) : most),
      -1,
    );
    expect(southmost).toBeLessThan(0.001);
  });

  test("may be a party wall along only one of two edges in line", () => {
    const footprint = [
      [
        [0, 0],
        [6, 0],
        [12, 0],
        [12, 6],
        [0, 6],
      ],
    ];
    const front = laid(house({ footprint, edges: [{ edge: 1, partyWall: true }] })).openings.filter(({ y }) => y === 0);
    expect([...new Set(front.map(({ x }) => x))].sort()).toEqual([1.5, 4.5]);
  });
});

describe("an opening placed by hand", () => {
  test("is measured along its edge as drawn, and the rule gives way to it", () => {
    const openings = [{ edge: 2, at: 0.75, storey: 1, shape: "round", width: 0.8, sill: 1.2 }];
    const front = laid(house({ footprint: [rectangle(9, 6).toReversed()], openings })).openings.filter(
      ({ y, storey }) => y === 0 && storey === 1,
    );
    expect(front.map(({ x, shape }) => `${x} ${shape}`)).toEqual(["2.25 round", "4.5 square", "7.5 square"]);
    expect(front[0].foot).toBe(4.2);
  });

  test("is the only one, where there is no facade", () => {
    const building = { footprint: [rectangle(9, 6)], openings: [{ edge: 1, kind: "barn-door" }] };
    expect(laid(building).openings).toMatchObject([{ kind: "barn-door", x: 9, y: 3 }]);
    expect(buildMesh(building).groups.map(({ material }) => material.texture)).not.toContain("windows");
  });

  test("is left out with a warning, and not moved, where it has no room", () => {
    const building = house({
      facade: { windows: false, door: false },
      openings: [{ edge: 0, at: 0.02 }, { edge: 0 }, { edge: 0, at: 0.55 }],
    });
    const { openings, warnings } = laid(building);
    expect(openings).toMatchObject([{ x: 4.5 }]);
    expect(warnings).toEqual([
      expect.stringMatching(/^openings\[0\], on ring 0, edge 0, would be cut/),
      expect.stringMatching(/^openings\[2\]/),
    ]);
    expect(buildMesh(building).warnings).toHaveLength(2);
  });

  test("on an edge that is not there is refused", () => {
    expect(() => buildMesh(house({ openings: [{ edge: 4 }] }))).toThrow(
      "openings[0]: the footprint has no ring 0, edge 4",
    );
  });
});

test.each([
  [{ footprint: [polygon(10_001, 900)], roof: { shape: "flat" }, trim: {} }, "10001 corners"],
  [{ footprint: [rectangle(1e8, 10)], style: "georgian" }, "m of walls"],
  [{ footprint: [rectangle(100, 100)], wallHeight: 1251, facade: {} }, "500400 m² of walls"],
  [{ footprint: [rectangle(100, 100)], wallHeight: 600, facade: {} }, "20000 openings"],
  [{ footprint: [rectangle(300, 300)], roof: { covering: "shingles" } }, "triangles, over the limit"],
])("a building past a limit is refused (%#)", (building, message) => {
  expect(() => buildMesh(building)).toThrow(message);
});
