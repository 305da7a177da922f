import { describe, expect, test } from "vitest";
import type { Point } from "../../src/index.js";
import { PLANS, polygon } from "../plans/buildings.js";
import { about, built } from "./built.js";
import { DRAWINGS, rounded } from "./placed.js";

const gabled = (footprint, edges = [], roof = {}) => built({ footprint, edges, roof: { shape: "gabled", ...roof } });

describe("gables are found", () => {
  test.each([
    ["L", [1, 4]],
    ["T", [2, 5, 7]],
    ["U", [2, 6]],
    ["H", [0, 4, 6, 10]],
    ["cross", [0, 3, 6, 9]],
  ])("at the ends of the wings of the %s", (name, gables) => {
    expect(gabled(PLANS[name])).toMatchObject({ gables, warnings: [] });
  });

  test("over ends of several noisy edges, under two plain slopes", () => {
    const { gables, facesOf } = gabled(PLANS.noisy);
    expect(gables).toEqual([5, 6, 7, 8, 10, 11, 12]);
    expect(facesOf("roof")).toHaveLength(2);
  });

  test("at both ends of a near square with a kink in one wall", () => {
    // prettier-ignore
    const kinked = [[0, 0], [5, -0.4], [20, 0], [20, 19], [0, 19.5]];
    const { facesOf, lengths } = gabled([kinked]);
    expect([facesOf("roof").length, lengths.hip]).toEqual([2, 0]);
  });

  test("not on an apse", () => {
    const apse = polygon(12, 4).filter(([x]) => x > -1e-9);
    const nave = [[-12, 4], [-12, -4], ...apse.sort((a, b) => a[1] - b[1])];
    expect(gabled([nave]).gables).toEqual([0]);
  });
});

test("an L has one valley, one hip and two ridges", () => {
  const diagonal = 3 * Math.sqrt(3);
  expect(gabled(PLANS.L).lengths).toMatchObject(about({ valley: diagonal, hip: diagonal, ridge: 13 + 11 }));
});

describe("an edge can be overridden", () => {
  test("as a gable on a hipped roof, or as a hip on a gabled one", () => {
    const expected = { ...about({ volume: 160 - 8 / 3, lengths: { ridge: 8 } }), gables: [1] };
    expect(built({ edges: [{ edge: 1, kind: "gable" }] })).toMatchObject(expected);
    expect(gabled(PLANS.rectangle, [{ edge: 3, kind: "hip" }])).toMatchObject(expected);
  });

  test("by its own number in a clockwise ring", () => {
    const footprint = [PLANS.rectangle[0].toReversed()];
    const { facesOf } = built({ footprint, edges: [{ edge: 1, kind: "gable" }] });
    expect(facesOf("gable")).toMatchObject([{ edge: 1, normal: about([1, 0, 0]) }]);
  });

  test("as gables on both long walls, which turns the ridge", () => {
    const edges = [0, 2].map((edge) => ({ edge, kind: "gable" }));
    expect(gabled(PLANS.rectangle, edges)).toMatchObject({ volume: about(220), gables: [0, 2], warnings: [] });
  });

  test("with its own pitch", () => {
    const pitch = (Math.atan(3) * 180) / Math.PI;
    expect(gabled(PLANS.rectangle, [{ edge: 0, pitch }])).toMatchObject(about({ volume: 180, height: 6 }));
  });

  test("with its own profile", () => {
    const edges = [
      {
        edge: 0,
        profile: [
          [0, 2],
          [1, 3],
        ],
      },
    ];
    expect(gabled(PLANS.rectangle, edges)).toMatchObject(about({ volume: 120 + 10 * (6 + 1), height: 6 }));
  });

  test("as a gable that takes in the noise of its wall", () => {
    expect(built({ footprint: PLANS.noisy, edges: [{ edge: 11, kind: "gable" }] }).gables).toEqual([10, 11, 12]);
  });

  test("and a roof that can then never close is flat on top, and says so", () => {
    const { warnings, volume } = built({ edges: [0, 1, 2, 3].map((edge) => ({ edge, kind: "gable" })) });
    expect(volume).toBeCloseTo(120, 6);
    expect(warnings).toMatchObject([{ code: "shape-replaced", message: expect.stringContaining("flat") }]);
  });

  test("in vain on a plane cut, which says so", () => {
    const { warnings } = built({ roof: { shape: "skillion" }, edges: [{ edge: 0, pitch: 20 }] });
    expect(warnings).toMatchObject([{ code: "setting-ignored" }]);
  });
});

describe.each(DRAWINGS)("on a plan %s", (_, { footprint, edge }) => {
  test.each([
    [2, 5, 8, 2],
    [3, 5.5, 10, -1],
    [5, 6, 8, 3],
    [8, 4.5, 9, -0.5],
  ])(
    "a terrace of %i houses, %d by %d m and staggered by %d m, has gables only at its ends",
    (count, width, depth, step) => {
      const front = Array.from({ length: 2 * count }, (_, i): Point => [
        Math.ceil(i / 2) * width,
        Math.floor(i / 2) * step,
      ]);
      const ring = [...front, ...front.map(([x, y]): Point => [x, y + depth]).reverse()];
      const ends = [2 * count - 1, 4 * count - 1].map((own) => edge(ring, own)).sort((a, b) => a - b);
      expect(gabled(rounded(footprint(ring)), [], { pitch: 35 }).gables).toEqual(ends);
    },
  );

  // prettier-ignore
  test.each<[string, Point[]]>([
    ["tapers to a point", [[0, 0], [24, 1.5], [25.4, 6], [24, 8], [0, 8]]],
    ["is skewed and pointed", [[0, 0], [20, 0], [22.4, 3], [22, 8], [2, 8]]],
    ["is pointed at both ends", [[0, 0], [16, 1], [17.5, 4], [16, 8], [0, 8], [-1.8, 4.5]]],
  ])("a wing that %s has no hip", (_, ring) => {
    const { lengths, facesOf } = gabled(footprint(ring));
    expect([lengths.hip, facesOf("roof").length]).toEqual([0, 2]);
  });
});
