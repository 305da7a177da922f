import { describe, expect, test } from "vitest";
import { PLANS } from "../plans/buildings.js";
import { about, built } from "./built.js";
import { box, DRAWINGS } from "./placed.js";

const house = (edges, roof = {}, rest = {}) =>
  built({ footprint: [box(10, 8)], wallHeight: 6, edges, roof: { shape: "gabled", ...roof }, ...rest });

/** The least and greatest height of the faces of one role that rise from an edge. */
function spanOf({ facesOf, pointsOf }, role, edge) {
  const heights = facesOf(role).flatMap((face) => (face.edge === edge ? pointsOf(face).map(([, , z]) => z) : []));
  return [Math.min(...heights), Math.max(...heights)];
}

const LOW = [{ edge: 0, wallHeight: 3 }];
// prettier-ignore
const SPLIT = [[0, 0], [4, 0], [10, 0], [10, 8], [0, 8]] as const;

describe.each(DRAWINGS)("on a plan %s", (_, { footprint, edge }) => {
  test("a lower eave makes a catslide", () => {
    const edges = [{ edge: edge(box(10, 8), 0), wallHeight: 3 }];
    expect(house(edges, {}, { footprint: footprint(box(10, 8)) })).toMatchObject({
      ...about({ height: 8.5, volume: 497.5, solid: { wallHeight: 6 } }),
      warnings: [],
    });
  });

  test.each(["maxVolume", "minVolume"])("eaves in line keep their heights under %s", (dominance) => {
    const edges = [{ edge: edge(SPLIT, 0), wallHeight: 3 }];
    const result = house(edges, {}, { footprint: footprint(SPLIT), policies: { dominance } });
    expect(result).toMatchObject({ ...about({ height: 10, volume: 4 * 49.75 + 6 * 64 }), warnings: [] });
  });
});

test("a higher eave has wall under it, and the gables start at the building's own height", () => {
  const result = house([{ edge: 0, wallHeight: 8 }]);
  expect(result).toMatchObject({ ...about({ height: 11, volume: 10 * (3 * 9.5 + 5 * 8.5) }), gables: [1, 3] });
  expect([spanOf(result, "wall", 0), spanOf(result, "gable", 1)]).toEqual(
    about([
      [0, 8],
      [6, 11],
    ]),
  );
});

test("each eave overhangs at its own height, by the eaves' overhang", () => {
  const result = house(LOW, { overhang: 0.5, vergeOverhang: 0.1 });
  expect([spanOf(result, "roof", 0), spanOf(result, "roof", 2)]).toEqual(
    about([
      [2.5, 8.5],
      [5.5, 8.5],
    ]),
  );
  expect(result.roofArea).toBeCloseTo(10.2 * 9 * Math.SQRT2, 6);
});

test("an eave that is higher by less than its overhang drops still has all of it", () => {
  const result = house([{ edge: 0, wallHeight: 6.2 }], { overhang: 0.5 });
  expect([spanOf(result, "roof", 0), spanOf(result, "roof", 2)]).toEqual(
    about([
      [5.7, 10.1],
      [5.5, 10.1],
    ]),
  );
});

test.each([
  "hipped",
  "half-hipped",
  "hipped-and-gabled",
  "gambrel",
  "mansard",
  "saltbox",
  "round",
  "pyramidal",
  "cone",
  "dome",
  "onion",
])("a %s roof starts at each eave's height", (shape) => {
  const result = house([{ edge: 0, wallHeight: 4.5 }], { shape });
  expect([spanOf(result, "roof", 0)[0], spanOf(result, "roof", 2)[0], spanOf(result, "wall", 2)[1]]).toEqual(
    about([4.5, 6, 6]),
  );
  expect(result.warnings).toEqual([]);
});

test.each([{ shape: "hipped" }, { direction: 180 }, { overhang: 0.4 }])(
  "a noisy split level is kept with %o",
  (roof) => {
    const footprint = [SPLIT.with(1, [4, 0.03] as never)];
    const result = house(LOW, roof, { footprint });
    const drop = roof.overhang ?? 0;
    expect(spanOf(result, "roof", 0)[0]).toBeCloseTo(3 - drop, 1);
    expect(spanOf(result, "roof", 1)[0]).toBeCloseTo(6 - drop, 1);
  },
);

test("eaves of different heights meet in an inner corner", () => {
  const result = house([{ edge: 2, wallHeight: 4 }], {}, { footprint: PLANS.L });
  expect([spanOf(result, "roof", 2), spanOf(result, "roof", 3)]).toEqual(
    about([
      [4, 8],
      [6, 9],
    ]),
  );
});

describe("with other settings", () => {
  test("height moves the other walls and leaves the eave where it is", () => {
    const result = house(LOW, {}, { height: 9.5 });
    expect(result).toMatchObject({ ...about({ height: 9.5, solid: { wallHeight: 8 } }), warnings: [] });
    expect(spanOf(result, "roof", 0)[0]).toBeCloseTo(3, 6);
  });

  test("roof.height and cutOff count from the building's own walls", () => {
    expect(house(LOW, { height: 2 }).height).toBeCloseTo(8, 5);
    expect(house(LOW, { cutOff: 1.5 })).toMatchObject(about({ height: 7.5, volume: 487.5 }));
  });

  test("a roof without walls is closed at its lowest eave", () => {
    expect(house(LOW, {}, { roofOnly: true }).volume).toBeCloseTo(497.5 - 240, 6);
  });

  test("a wall profile stays under the lowest eave, which is raised if it must be", () => {
    const plinth = (top) =>
      house(
        LOW,
        {},
        {
          edges: [
            ...LOW,
            {
              edge: 1,
              wallProfile: [
                [0, top],
                [-1, top],
              ],
            },
          ],
        },
      );
    expect(plinth(2)).toMatchObject({ volume: about(497.5 + 49.75 - 16), warnings: [] });
    expect(plinth(4)).toMatchObject({
      ...about({ height: 9, solid: { wallHeight: 6 } }),
      warnings: [{ message: expect.stringContaining("raised to 4 m") }],
    });
  });
});

test.each([
  ["flat", 0],
  ["skillion", 0],
  ["butterfly", 0],
  ["sawtooth", 0],
  ["gabled", 1],
])("on a %s roof, edge %i has no eave to move, which is said", (shape, edge) => {
  const { volume } = house([], { shape });
  expect(house([{ edge, wallHeight: 3 }], { shape })).toMatchObject({
    volume: about(volume),
    warnings: [{ code: "setting-ignored" }],
  });
});
