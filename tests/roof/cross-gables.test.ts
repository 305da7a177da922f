import { describe, expect, test } from "vitest";
import { about, built } from "./built.js";
import { box, DRAWINGS } from "./placed.js";

/** All that is said of a join with no volume beside it. */
const ALONE = [expect.objectContaining({ message: expect.stringContaining("no other volume") })];

// prettier-ignore
const SPLIT_EAVE = [[0, 0], [6, 0], [10, 0], [18, 0], [18, 8], [0, 8]] as const;
// prettier-ignore
const SPLIT_END = [[0, 0], [18, 0], [18, 2], [18, 6], [18, 8], [0, 8]] as const;
const HOUSE = box(18, 8);
const PLAIN = { gabled: 18 * 40, hipped: 18 * 40 - 128 / 3 };
/** What a cross gable adds to a slope when both have a pitch of 45°. */
const added = (width) => width ** 3 / 24;
const entry = (width, at, more = {}) => ({ edge: 0, kind: "gable", width, at, ...more });
const house = (edges, roof = {}, rest = {}) =>
  built({ footprint: [HOUSE], edges, roof: { shape: "gabled", ...roof }, ...rest });

/** From the least to the greatest x of the gable in the front wall. */
function gableSpan({ facesOf, pointsOf }) {
  const xs = facesOf("gable").flatMap((face) => (face.normal[1] < -0.9 ? pointsOf(face).map(([x]) => x) : []));
  return [Math.min(...xs), Math.max(...xs)];
}

describe.each(DRAWINGS)("on a plan %s", (_, { footprint, edge, at }) => {
  test.each(["hipped", "gabled"])("one edge along a %s eave is a cross gable", (shape) => {
    const edges = [{ edge: edge(SPLIT_EAVE, 1), kind: "gable" }];
    expect(house(edges, { shape }, { footprint: footprint(SPLIT_EAVE) })).toMatchObject({
      ...about({ height: 7, volume: PLAIN[shape] + added(4), lengths: { valley: 4 * Math.sqrt(3) } }),
      warnings: [],
    });
  });

  test("one edge of a wing's end makes all of it a gable", () => {
    const edges = [{ edge: edge(SPLIT_END, 2), kind: "gable" }];
    expect(house(edges, { shape: "hipped" }, { footprint: footprint(SPLIT_END) })).toMatchObject(
      about({ volume: 18 * 40 - 64 / 3, lengths: { valley: 0 } }),
    );
  });

  test("an entry is placed along the edge as it was drawn", () => {
    const [ring] = footprint(HOUSE);
    const own = edge(HOUSE, 0);
    const { volume, facesOf, pointsOf } = house([entry(3, at(0.25), { edge: own })], {}, { footprint: [ring] });
    const [apex] = footprint([[4.5, 0]])[0];
    expect(volume).toBeCloseTo(PLAIN.gabled + added(3), 6);
    expect(pointsOf(facesOf("gable").find((face) => face.edge === own))).toContainEqual(about([...apex, 4.5]));
  });

  test.each(["gabled", "gambrel", "round"])("a %s porch has its ridge square to its join", (shape) => {
    const porch = box(6, 2.5);
    const [front, back] = [0, 2].map((own) => edge(porch, own));
    const result = house([{ edge: back, kind: "join" }], { shape, overhang: 0.5 }, { footprint: footprint(porch) });
    expect(result).toMatchObject({ height: about(6), gables: [front, back].sort(), warnings: ALONE });
    expect(result.facesOf("roof").filter((face) => face.edge === front || face.edge === back)).toEqual([]);
  });
});

describe("a cross gable", () => {
  test("keeps its width in a noisy wall", () => {
    const footprint = [SPLIT_EAVE.with(1, [6, 0.04] as never).with(2, [10, -0.03] as never)];
    const [start, end] = gableSpan(house([{ edge: 1, kind: "gable" }], {}, { footprint }));
    expect([start, end]).toEqual([expect.closeTo(6, 1), expect.closeTo(10, 1)]);
  });

  test("takes in a leftover that is too short for an eave", () => {
    const footprint = [SPLIT_EAVE.with(1, [0.3, 0] as never).with(2, [5, 0] as never)];
    const { facesOf, pointsOf } = house([{ edge: 1, kind: "gable" }], { shape: "hipped" }, { footprint });
    expect(facesOf("gable").flatMap(pointsOf)).toContainEqual(about([2.5, 0, 5.5]));
  });

  test("is one of several on its edge, each with its own pitch", () => {
    const pitch = (Math.atan(2) * 180) / Math.PI;
    expect(house([entry(4, 0.2), entry(2, 0.7, { pitch })])).toMatchObject({
      volume: about(PLAIN.gabled + added(4) + 4 * added(2)),
      warnings: [],
    });
  });

  test("leaves the edge's other overrides alone", () => {
    const lowered = house([{ edge: 0, wallHeight: 2 }]).volume;
    expect(house([{ edge: 0, wallHeight: 2 }, entry(4)]).volume).toBeCloseTo(lowered + added(4), 6);
  });

  test.each([{ direction: 180 }, { shape: "mansard" }, { shape: "half-hipped" }, { shape: "round" }])(
    "stands in a roof with %o",
    (roof) => {
      const result = house([entry(4)], roof);
      expect(gableSpan(result)).toEqual(about([7, 11]));
      expect([result.height, result.warnings]).toEqual([about(house([], roof).height), []]);
    },
  );

  test("breaks the eave and has a verge", () => {
    const { facesOf, pointsOf } = house([entry(4)], { overhang: 0.5, vergeOverhang: 0.2 });
    const points = facesOf("roof").flatMap(pointsOf);
    expect(points).toContainEqual(about([9, -0.2, 5]));
    expect(points.filter(([x, y]) => Math.abs(x - 9) < 1.9 && y < -0.21)).toEqual([]);
  });

  test("stands on a jetty that runs along the whole wall", () => {
    // prettier-ignore
    const rest = { footprint: [SPLIT_EAVE], wallProfile: [[0, 2], [-0.5, 2]] };
    const gain = house([{ edge: 1, kind: "gable" }], {}, rest).volume - house([], {}, rest).volume;
    expect(gain).toBeCloseTo(added(4), 6);
  });

  test("leaves room for dormers on both sides", () => {
    const dormers = [0.15, 0.85].map((at) => ({ edge: 0, at }));
    const { warnings, facesOf } = house([entry(4)], {}, { dormers });
    expect([warnings, facesOf("roof", "dormer").length]).toEqual([[], 4]);
  });

  test("that does not fit is moved or narrowed, and says so", () => {
    const [pushed, narrowed] = [entry(4, 1), entry(30)].map((own) => house([own], { shape: "hipped" }));
    expect(gableSpan(pushed)).toEqual(about([14, 18]));
    expect(pushed.warnings).toMatchObject([{ code: "placement-changed", message: expect.stringContaining("by 2 m") }]);
    expect(narrowed.warnings).toMatchObject([{ message: expect.stringContaining("narrowed to 18 m") }]);
  });

  test.each([
    ["gabled", 1],
    ["skillion", 0],
    ["onion", 0],
  ])("is left out of a %s roof on edge %i, and says so", (shape, edge) => {
    expect(house([entry(3, 0.5, { edge })], { shape })).toMatchObject({
      volume: about(house([], { shape }).volume),
      warnings: [{ code: "setting-ignored" }],
    });
  });
});

describe("a join", () => {
  const reach = ({ solid }, axis) => Math.max(...solid.vertices.filter((_, i) => i % 3 === axis));
  const porch = (roof, edges = [{ edge: 2, kind: "join" }]) =>
    house(edges, { overhang: 0.5, ...roof }, { footprint: [box(6, 2.5)] });

  test.each(["gabled", "hipped", "pyramidal", "flat", "skillion", "butterfly", "sawtooth"])(
    "has no overhang under a %s roof",
    (shape) => {
      const result = porch({ shape });
      expect([reach(result, 0), reach(result, 1), result.warnings]).toEqual([about(6.5), about(2.5), ALONE]);
    },
  );

  test("is the high side of a skillion, unless it has a direction", () => {
    const edges = [{ edge: 1, kind: "join" }];
    expect(porch({ shape: "skillion" }, edges).faces).toMatchObject([about({ azimuth: 270 })]);
    expect(porch({ shape: "skillion", direction: 180 }, edges).faces).toMatchObject([about({ azimuth: 180 })]);
  });

  test("yields to a hip across from it", () => {
    expect(
      porch({}, [
        { edge: 2, kind: "join" },
        { edge: 0, kind: "hip" },
      ]).gables,
    ).toEqual([2]);
  });

  test("speaks for all of a wing's end", () => {
    const result = house([{ edge: 2, kind: "join" }], { overhang: 0.5 }, { footprint: [SPLIT_END] });
    expect([reach(result, 0), result.lengths.valley]).toEqual(about([18, 0]));
  });

  test("along an eave is a cross gable with no verge", () => {
    const { facesOf, pointsOf } = house([{ edge: 1, kind: "join" }], { overhang: 0.5 }, { footprint: [SPLIT_EAVE] });
    const points = facesOf("roof").flatMap(pointsOf);
    expect(points).toContainEqual(about([8, 0, 5]));
    expect(points).toContainEqual(about([-0.5, -0.5, 2.5]));
  });
});
