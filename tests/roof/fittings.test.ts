import { describe, expect, test } from "vitest";
import { createBuilding } from "../../src/document/index.js";
import { areaVector } from "../../src/geometry/vertices.js";
import { fittingsOf } from "../../src/roof/fittings/place.js";
import { piecesOf } from "../../src/roof/measure/pieces.js";
import { buildVolume, combineInto } from "../../src/roof/parts/volume-shell.js";
import { polygon, rectangle } from "../plans/buildings.js";
import { about, built } from "./built.js";

const house = (fittings, roof = {}) =>
  built({ footprint: [rectangle(16, 8)], roof: { shape: "gabled", ...roof }, ...fittings });
const PLAIN = 16 * 8 * 3 + 16 * 16;

/** The middle of each dormer's front, from west to east. */
function frontsOf({ facesOf, pointsOf }) {
  const middle = (xs) => (Math.min(...xs) + Math.max(...xs)) / 2;
  return facesOf("wall", "dormer")
    .map((face) => middle(pointsOf(face).map(([x]) => x)))
    .sort((a, b) => a - b);
}

describe("dormers", () => {
  test.each([
    ["gabled", 2],
    ["hipped", 3],
    ["shed", 1],
  ])("a %s one has %d slopes and adds to the solid", (shape, slopes) => {
    const { facesOf, volume, warnings } = house({ dormers: [{ edge: 0, shape }] }, { overhang: 0 });
    expect(facesOf("roof", "dormer")).toHaveLength(slopes);
    expect(volume).toBeGreaterThan(PLAIN + (1.4 * 1.1 ** 2) / 2);
    expect(warnings).toEqual([]);
  });

  test("stand where they are put, along the edge as it was given", () => {
    expect(frontsOf(house({ dormers: [{ edge: 0, at: 0.25 }] }))).toEqual(about([4]));
    const clockwise = [rectangle(16, 8).toReversed()];
    expect(frontsOf(house({ footprint: clockwise, dormers: [{ edge: 2, at: 0.25 }] }))).toEqual(about([12]));
  });

  test("stand in rows by count, by spacing or by both", () => {
    expect(frontsOf(house({ dormers: [{ edge: 0, count: 3, spacing: 4 }] }))).toEqual(about([4, 8, 12]));
    expect(frontsOf(house({ dormers: [{ edge: 0, spacing: 3 }] }))).toEqual(about([2, 5, 8, 11, 14]));
    expect(frontsOf(house({ dormers: [{ edge: 0, count: 4 }] }))).toEqual(about([2, 6, 10, 14]));
  });

  test("keep off a hip, and say that they moved", () => {
    const hipped = house({ dormers: [{ edge: 0, at: 0 }] }, { shape: "hipped" });
    expect(frontsOf(hipped)[0]).toBeGreaterThan(2);
    expect(hipped.warnings).toMatchObject([
      { code: "placement-changed", message: expect.stringContaining("dormers[0]") },
    ]);
  });

  test("say how many had no room", () => {
    expect(house({ dormers: [{ edge: 0, count: 50 }] }).warnings[0].message).toMatch(/room for only \d+ of 50/);
    expect(house({ dormers: [{ edge: 1 }] }).warnings[0].message).toContain("left out");
  });

  test.each(["mansard", "round", "gambrel"])("reach across the faces of a %s roof, at their full size", (shape) => {
    const dormers = [{ edge: 0, count: 3, setback: 0.3, width: 1.5, height: 1.7 }];
    const dormered = house({ dormers }, { shape, overhang: 0.3 });
    const { facesOf, pointsOf, solid, warnings, catchments } = dormered;
    expect(warnings).toEqual([]);
    expect(facesOf("wall", "dormer").map((face) => pointsOf(face).map(([, y]) => y))).toEqual(
      about(Array(3).fill(Array(5).fill(0.3))),
    );
    const met = solid.lines.filter(({ faces }) => faces.some((face) => solid.faces[face].part === "dormer"));
    const slopes = met
      .flatMap(({ faces }) => faces.map((face) => solid.faces[face]))
      .filter(({ part }) => part === "body");
    expect(new Set(slopes.map(({ normal }) => normal[2])).size).toBeGreaterThan(1);
    const gutters = (list) => list.map(({ edge, area }) => ({ edge, area })).sort((a, b) => a.edge - b.edge);
    expect(gutters(catchments)).toEqual(about(gutters(house({}, { shape, overhang: 0.3 }).catchments)));
  });

  test("a wall dormer carries the wall up through the eave", () => {
    const { facesOf, pointsOf, solid, warnings } = house(
      { dormers: [{ edge: 0, width: 2, breaksEave: true }] },
      { overhang: 0.5 },
    );
    expect(warnings).toEqual([]);
    expect(
      facesOf("wall", "dormer")
        .flatMap(pointsOf)
        .every(([, y]) => Math.abs(y) < 1e-9),
    ).toBe(true);
    const southEaves = solid.lines
      .filter(({ kind, from }) => kind === "eave" && solid.vertices[3 * from + 1] < -0.49)
      .map(({ from, to }) => [solid.vertices[3 * from], solid.vertices[3 * to]])
      .sort((a, b) => a[0] - b[0]);
    expect(southEaves).toEqual(
      about([
        [-0.5, 7],
        [9, 16.5],
      ]),
    );
    expect(facesOf("wall").filter(({ edge }) => edge === 0)).toHaveLength(1);
  });

  test("make way for a chimney", () => {
    const [front] = frontsOf(house({ dormers: [{ edge: 0 }], chimneys: [{ edge: 0 }] }));
    expect(Math.abs(front - 8)).toBeGreaterThan(0.7 + 0.45);
  });
});

describe("chimneys", () => {
  const chimneys = [{ edge: 0, setback: 1, width: 1, depth: 1, height: 2 }];

  test("rise by their height above the roof at their back", () => {
    const { facesOf, pointsOf } = house({ chimneys });
    expect(
      Math.max(
        ...facesOf("trim", "chimney")
          .flatMap(pointsOf)
          .map(([, , z]) => z),
      ),
    ).toBeCloseTo(3 + 2 + 2, 6);
  });

  /** The least and greatest x and y of a chimney's shaft. */
  function shaftOf({ facesOf, pointsOf }) {
    const points = facesOf("wall", "chimney").flatMap(pointsOf);
    return [0, 1].flatMap((axis) => [Math.min, Math.max].map((pick) => pick(...points.map((point) => point[axis]))));
  }

  test("stay on the ridge if their setback puts them there", () => {
    const onRidge = house({ chimneys: [{ ...chimneys[0], setback: 3.5 }] });
    expect(shaftOf(onRidge)).toEqual(about([7.5, 8.5, 3.5, 4.5]));
    expect(onRidge).toMatchObject({
      warnings: [],
      ...about({ height: 9, volume: PLAIN + 0.25 + 1.8 + 0.288, lengths: { ridge: 15, abutment: 2 + 2 * Math.SQRT2 } }),
    });
    expect(onRidge.catchments).toMatchObject(about([{ area: 64 }, { area: 64 }]));
    expect(onRidge.catchments.map(({ face }) => onRidge.solid.faces[face].edge).sort()).toEqual([0, 2]);
    expect(onRidge.solid.islands).toHaveLength(1);
  });

  test("stand on a hip", () => {
    const onHip = house({ chimneys: [{ ...chimneys[0], at: 0.125, setback: 1.5 }] }, { shape: "hipped" });
    expect([shaftOf(onHip), onHip.warnings]).toEqual([about([1.5, 2.5, 1.5, 2.5]), []]);
  });

  test.each([0, 0.5])(
    "stand flush with a gable wall, named by it or by an eave's end, with a verge of %d",
    (overhang) => {
      for (const place of [
        { edge: 1, setback: 0 },
        { edge: 0, at: 1, setback: 3.5 },
      ]) {
        const flush = house({ chimneys: [{ ...chimneys[0], ...place }] }, { overhang });
        expect([shaftOf(flush), flush.warnings]).toEqual([about([15, 16, 3.5, 4.5]), []]);
      }
    },
  );

  test("stay off the verge", () => {
    const { facesOf, pointsOf } = house({ chimneys: [{ edge: 0, at: 1 }] }, { overhang: 1.5 });
    expect(
      Math.max(
        ...facesOf("wall", "chimney")
          .flatMap(pointsOf)
          .map(([x]) => x),
      ),
    ).toBeLessThanOrEqual(16);
  });

  test("are a shaft and a cap", () => {
    expect(house({ chimneys }, { shape: "flat" }).volume).toBeCloseTo(16 * 8 * 3 + 1.8 + 1.2 ** 2 * 0.2, 6);
  });
});

test.each(["gabled", "hipped", "shed"])("a %s dormer set into one face gives what the general union gives", (shape) => {
  const volume = createBuilding({
    footprint: [rectangle(16, 8)],
    roof: { overhang: 0.4 },
    dormers: [{ edge: 0, shape }],
    chimneys: [{ edge: 2 }],
    skylights: [{ edge: 1 }],
  });
  const [direct, general] = [true, false].map((isDirect) => {
    const context = { origin: [0, 0], curveSteps: 8, fittingsLeft: 9 };
    const own = buildVolume(volume, volume.footprint, context);
    const operands = fittingsOf(own, [own], context);
    expect(operands.filter(({ standsOn }) => standsOn)).toHaveLength(3);
    combineInto(own, isDirect ? operands : operands.map(({ shell, effect }) => ({ shell, effect })));
    const { vertices, faces } = own.shell;
    return faces
      .map(({ role, part, loops }) => `${role} ${part} ${Math.hypot(...areaVector(vertices, loops)).toFixed(5)}`)
      .sort();
  });
  expect(direct).toEqual(general);
});

describe("skylights", () => {
  test("lie in the slope, with a pane inside a frame", () => {
    const { facesOf, pointsOf, warnings, roofArea } = house({
      skylights: [{ edge: 0, count: 2, width: 1, length: 2 }],
    });
    expect(warnings).toEqual([]);
    const panes = facesOf("glass", "skylight");
    expect(panes.map(({ normal }) => normal)).toEqual(about(Array(2).fill([0, -Math.SQRT1_2, Math.SQRT1_2])));
    expect(panes.flatMap(pointsOf).every(([, y, z]) => z > 3 + y && z < 3.2 + y)).toBe(true);
    expect(roofArea).toBeCloseTo(128 * Math.SQRT2 - 4, 6);
  });

  test("are left out of a roof with no face to hold them, with a warning", () => {
    const { warnings } = house({ skylights: [{ edge: 0, length: 4 }] }, { shape: "round" });
    expect(warnings).toMatchObject([{ message: expect.stringMatching(/skylights\[0\].*left out/) }]);
  });
});

describe("posts", () => {
  const canopy = { roofOnly: true, posts: true, postSpacing: 4, postWidth: 0.2 };

  test("stand at the corners and evenly between, from the floor to the roof", () => {
    const { facesOf, pointsOf, volume, solid } = house({ ...canopy, baseHeight: 1 });
    expect(facesOf("floor", "post")).toHaveLength(12);
    expect(
      facesOf("floor", "post")
        .flatMap(pointsOf)
        .every(([, , z]) => z === 1),
    ).toBe(true);
    expect(volume).toBeCloseTo(16 * 16 + 12 * 0.04 * 3, 6);
    expect(piecesOf(solid)).toHaveLength(1);
  });

  test("are spaced evenly round a curve", () => {
    expect(house({ ...canopy, footprint: [polygon(48, 4)] }, { shape: "cone" }).facesOf("floor", "post")).toHaveLength(
      7,
    );
  });

  test("under walls are not built, with a warning", () => {
    expect(house({ posts: true })).toMatchObject({ volume: about(PLAIN), warnings: [{ code: "setting-ignored" }] });
  });
});
