import { describe, expect, test } from "vitest";
import { placed, PLANS, rectangle } from "../plans/buildings.js";
import { about, built } from "./built.js";

const flat = { shape: "flat" };

describe("a wall profile", () => {
  test("steps in to a setback", () => {
    const { facesOf, volume } = built({
      wallProfile: [
        [0, 2],
        [1, 2],
      ],
      roof: flat,
    });
    expect(volume).toBeCloseTo(80 + 16, 6);
    expect(facesOf("wall")).toHaveLength(8);
  });

  test("steps out to a jetty on one edge, and the walls beside it stay one face", () => {
    const { facesOf, volume } = built({
      edges: [
        {
          edge: 0,
          wallProfile: [
            [0, 2],
            [-1, 2],
          ],
        },
      ],
      roof: flat,
    });
    expect(volume).toBeCloseTo(80 + 50, 6);
    expect(
      facesOf("wall")
        .map(({ edge }) => edge)
        .sort(),
    ).toEqual([0, 0, 1, 2, 3]);
    expect(facesOf("trim")).toMatchObject([{ normal: [0, 0, -1] }]);
  });

  test("leans out", () => {
    expect(built({ wallProfile: [[-3, 3]], roof: flat }).volume).toBeCloseTo(120 + 14 * 9 + 36, 6);
  });

  test("joins two towers and closes a courtyard", () => {
    const wallProfile = [
      [0, 2],
      [-1, 2],
    ];
    const towers = built({ footprint: [rectangle(4, 4), rectangle(4, 4, 5, 0)], wallProfile, roof: flat });
    expect(towers).toMatchObject(about({ volume: 64 + 66, roofArea: 66 }));
    const court = built({ footprint: [rectangle(8, 8), rectangle(1, 1, 3, 3)], wallProfile, roof: flat });
    expect(court).toMatchObject(about({ volume: 126 + 100, roofArea: 100 }));
  });

  test("carries the roof on the plan that it ends with", () => {
    const jettied = built({
      wallProfile: [
        [0, 2],
        [-1, 2],
      ],
      roof: { shape: "gabled" },
    });
    expect(jettied).toMatchObject(about({ volume: 80 + 72 + 12 * 9, height: 6, lengths: { ridge: 12 } }));
  });
});

describe("a roof profile", () => {
  test("goes on along its last slope until the roof closes", () => {
    expect(built({ roof: { profile: [[0.5, 0.5]] } })).toMatchObject(about({ volume: 464 / 3, height: 5 }));
  });

  test("gives one face for pieces in one plane", () => {
    expect(
      built({
        roof: {
          profile: [
            [0.5, 0.5],
            [1, 1],
            [2, 2],
          ],
        },
      }).facesOf("roof"),
    ).toHaveLength(4);
  });

  test("steps, and ends flat after an upright piece", () => {
    const stepped = built({
      roof: {
        profile: [
          [0.5, 0],
          [0.5, 1],
          [1, 1],
          [1, 2],
        ],
      },
    });
    expect(stepped).toMatchObject(about({ volume: 120 + 27 + 16, height: 5, roofArea: 40 }));
  });

  test("steps out to a soffit", () => {
    const { volume } = built({
      roof: {
        profile: [
          [-1, 0],
          [-1, 0.2],
          [0, 1.2],
        ],
      },
    });
    expect(volume).toBeCloseTo(120 + 72 * 0.2 + 6 * 9 + 36, 6);
  });
});

describe("heights", () => {
  test("the base lifts the whole", () => {
    const heights = built({ baseHeight: 7 }).solid.vertices.filter((_, i) => i % 3 === 2);
    expect([Math.min(...heights), Math.max(...heights)]).toEqual(about([7, 12]));
  });

  test("a total height leaves the walls what the roof does not take", () => {
    expect(built({ height: 9 })).toMatchObject(about({ height: 9, solid: { wallHeight: 7 } }));
  });

  test("a roof taller than the building is lowered, and says so", () => {
    expect(built({ height: 1 })).toMatchObject({ height: about(1), warnings: [{ code: "setting-ignored" }] });
  });

  test("walls may have no height", () => {
    expect(built({ wallHeight: 0 })).toMatchObject(about({ volume: 104 / 3, height: 2 }));
  });
});

describe("islands", () => {
  test("a plain roof is one", () => {
    expect(built().solid.islands).toMatchObject([about({ from: 3, to: 5 })]);
  });

  test("two wings part where their link closes", () => {
    const dumbbell = [
      [0, 0],
      [8, 0],
      [8, 3],
      [14, 3],
      [14, 1],
      [20, 1],
      [20, 7],
      [14, 7],
      [14, 5],
      [8, 5],
      [8, 8],
      [0, 8],
    ];
    const { islands } = built({ footprint: [dumbbell] }).solid;
    expect(islands).toMatchObject([about({ from: 4, to: 7 }), about({ from: 4, to: 6 })]);
  });

  test("a ring of ridges is one", () => {
    expect(built({ footprint: PLANS.courtyard }).solid.islands).toHaveLength(1);
  });
});

test.each([0, 0.5])(
  "a courtyard that touches the middle of a wall shares a corner with it (overhang %d)",
  (overhang) => {
    const footprint = placed([rectangle(20, 16), PLANS.touching[1]], 0.3);
    const { facesOf, pointsOf } = built({ footprint, roof: { overhang } });
    expect(pointsOf(facesOf("floor")[0])).toContainEqual([...footprint[1][0], 0]);
  },
);

test("a plan that crosses itself is refused by its own edge numbers, whatever the shape", () => {
  const bowTie = [
    [0, 0],
    [0, 9],
    [10, 0],
    [10, 4],
  ];
  for (const shape of ["hipped", "gabled", "flat", "skillion", "cone"]) {
    const refusal = expect.objectContaining({ code: "crossing-edges", ring: 0, edge: 1, other: { ring: 0, edge: 3 } });
    expect(() => built({ footprint: [bowTie], roof: { shape } })).toThrow(refusal);
  }
});

// prettier-ignore
describe("a sharp corner is cut off", () => {
  const footprint = [[[0, 0], [24, -2], [24, 2]]];
  const tipOf = ({ solid }) => Math.min(...solid.vertices.filter((_, i) => i % 3 === 0));

  test.each([
    ["a jetty", { wallProfile: [[0, 2], [-0.6, 2]] }],
    ["a step at the floor", { wallProfile: [[-0.6, 0]] }],
    ["a corbel", { wallProfile: [[0, 1], [-0.6, 2]] }],
    ["a wall that leans out", { wallProfile: [[-0.6, 3]] }],
    ["a jetty on one wall", { edges: [{ edge: 0, wallProfile: [[0, 2], [-0.6, 2]] }] }],
    ["a roof that leans out", { roof: { profile: [[-0.6, 0.5], [1, 2]] } }],
  ])("as far out as %s reaches", (_, settings) => {
    expect(tipOf(built({ footprint, ...settings }))).toBeCloseTo(-0.6, 4);
  });
});

// prettier-ignore
test("the underside of a drawn profile is trim, but a gentle swell and an onion's bulge are roof", () => {
  const steepest = (roof) => built({ roof }).pitches.at(-1).pitch;
  const flared = built({ roof: { profile: [[-1, 0.25], [1, 2.25]] } });
  expect([flared.pitches.map(({ pitch }) => pitch), flared.facesOf("trim").length]).toEqual([[45], 4]);
  expect(steepest({ profile: [[-0.5, 1], [1, 2]] })).toBeCloseTo(116.6, 1);
  expect(steepest({ shape: "onion", pitch: 30 })).toBeGreaterThan(120);
});
