import { describe, expect, test } from "vitest";
import { buildMesh, buildSolid, measureBuilding } from "../../src/index.js";
import { inspect } from "../mesh/inspect.js";
import { placed, polygon, rectangle } from "../plans/buildings.js";
import { joinedBuilding } from "../plans/joined.js";
import { about, built } from "./built.js";

const FLAT = { shape: "flat" };
const GABLED = { shape: "gabled", pitch: 45 };
const block = (width, depth, x, y, wallHeight, more = {}) => ({
  footprint: [rectangle(width, depth, x, y)],
  wallHeight,
  roof: FLAT,
  ...more,
});
const joined = (main, ...parts) => built({ ...main, parts });

/** Turned, moved, and rounded as a file would round it. */
function elsewhere({ parts, ...main }, angle, digits, offset) {
  const move = (volume) => ({
    ...volume,
    footprint: placed(volume.footprint, angle, offset).map((ring) => ring.map((p) => p.map((x) => +x.toFixed(digits)))),
  });
  return { ...move(main), parts: parts.map(move) };
}

describe("parts", () => {
  test("two blocks that overlap by half are one box", () => {
    const { solid, ...quantities } = joined(block(10, 10, 0, 0, 6), block(10, 10, 5, 0, 6));
    expect(quantities).toMatchObject(about({ volume: 900, footprintArea: 150, floorArea: 300, roofArea: 150 }));
    expect([solid.faces.length, solid.vertices.length / 3]).toEqual([6, 8]);
  });

  test.each([15, 6, 4, 3])("and stay one box when turned and rounded to %d decimals", (digits) => {
    for (const angle of [0.3, 1.1, 2.9]) {
      const touching = { ...block(10, 10, 0, 0, 6), parts: [block(7, 10, 10, 0, 6), block(4, 10, 15, 0, 6)] };
      const { solid, volume } = built(elsewhere(touching, angle, digits, [385_000, 6_672_000]));
      expect(volume).toBeCloseTo(1140, 0);
      expect(solid.faces).toHaveLength(6);
    }
  });

  test("a lower garage meets the wall in abutments, and has its own storey", () => {
    const house = joined(block(10, 8, 0, 0, 6), block(6, 4, 10, 2, 2.5, { roof: GABLED }));
    expect(house).toMatchObject(
      about({
        volume: 480 + 60 + 24,
        footprintArea: 104,
        storeys: [
          { level: 0, area: 104 },
          { level: 3, area: 80 },
        ],
        lengths: { abutment: 4 * Math.SQRT2, ridge: 6, rake: 4 * Math.SQRT2 },
      }),
    );
    const labels = house.faces.map(({ partIndex, edge }) => `${partIndex} ${edge}`).sort();
    expect(labels).toEqual(["-1 -1", "0 0", "0 2"]);
    expect(house.catchments.map(({ partIndex, edge, area }) => [partIndex, edge, area])).toEqual(
      about([
        [-1, -1, 80],
        [0, 0, 12],
        [0, 2, 12],
      ]),
    );
  });

  test("two roofs that cross make four valleys", () => {
    const cross = joined(block(12, 4, -6, -2, 3, { roof: GABLED }), block(4, 12, -2, -6, 3, { roof: GABLED }));
    expect(cross).toMatchObject(
      about({
        volume: 80 * 3 + 96 - 32 / 3,
        roofArea: 80 * Math.SQRT2,
        lengths: { valley: 8 * Math.sqrt(3), ridge: 24 },
      }),
    );
    expect(cross.solid.islands).toHaveLength(1);
  });

  test("two vaults that cross keep their groins, though each is one smooth surface", () => {
    const roof = { shape: "round" };
    expect(joined(block(12, 4, -6, -2, 3, { roof }), block(4, 12, -2, -6, 3, { roof })).lengths.valley).toBeGreaterThan(
      14,
    );
  });

  test("a tower in a hall has its own floors, and the hall's stop at it", () => {
    const { storeys, floorArea } = joined(block(20, 10, 0, 0, 8, { storeys: 2 }), block(4, 5, 2, 2, 12));
    expect(storeys.map(({ level, area }) => [level, area])).toEqual(
      about([
        [0, 200],
        [3, 20],
        [4, 180],
        [6, 20],
        [9, 20],
      ]),
    );
    expect(floorArea).toBeCloseTo(440, 6);
  });

  test("a part wholly inside leaves nothing, and one that stands apart is kept", () => {
    expect(joined(block(10, 10, 0, 0, 6), block(2, 2, 3, 3, 3)).solid.faces).toHaveLength(6);
    expect(joined(block(10, 10, 0, 0, 6), block(2, 2, 30, 3, 3)).volume).toBeCloseTo(612, 6);
  });

  test("the height counts from the lowest floor", () => {
    expect(joined(block(4, 4, 3, 3, 6, { baseHeight: 1 }), block(10, 10, 0, 0, 1))).toMatchObject(
      about({ height: 7, floorArea: 32, footprintArea: 100 }),
    );
  });

  test("a stack of many storeys, each turned a little, is one solid with nothing between them", () => {
    const storey = (i) => ({
      ...block(10, 10, -5, -5, 3),
      baseHeight: 3 * i,
      footprint: placed([rectangle(10, 10, -5, -5)], 0.1 * i),
    });
    const { volume, facesOf } = joined(...Array.from({ length: 30 }, (_, i) => storey(i)));
    expect(volume).toBeCloseTo(9000, 5);
    expect(facesOf("wall")).toHaveLength(120);
    expect(facesOf("roof")).toHaveLength(29 * 4 + 1);
  });

  test.each([0, 0.5])("a grid of a hundred overlapping blocks, turned by %d, is one box", (angle) => {
    const cell = (i) => ({
      ...block(1, 1, 0, 0, 3),
      footprint: placed([rectangle(4, 4, 3 * (i % 10), 3 * Math.floor(i / 10))], angle),
    });
    const { solid, volume } = joined(...Array.from({ length: 100 }, (_, i) => cell(i)));
    expect([solid.faces.length, solid.vertices.length / 3, volume]).toEqual(about([6, 8, 31 * 31 * 3]));
  });

  test("sixty squares about one centre, each turned a little further, are one star", () => {
    const square = (i) => ({
      ...block(1, 1, 0, 0, 3),
      footprint: placed([rectangle(20, 20, -10, -10)], (i * Math.PI) / 120),
    });
    const { solid, volume } = joined(...Array.from({ length: 60 }, (_, i) => square(i)));
    const half = Math.PI / 240;
    const notch = 10 / Math.cos(Math.PI / 4 - half);
    expect([solid.faces.length, volume]).toEqual(about([482, 3 * 240 * 10 * Math.SQRT2 * notch * Math.sin(half)]));
  });

  test("two roofs with so many hips to one apex that each face lies over all the others are refused", () => {
    const fan = (angle) => ({ footprint: placed([polygon(1500, 400)], angle) });
    expect(() => buildSolid({ ...fan(0), parts: [fan(0.001)] })).toThrow(
      expect.objectContaining({ code: "too-large" }),
    );
  });

  test("a refusal or a warning names the part", () => {
    // prettier-ignore
    const crossed = { name: "Bay", footprint: [[[0, 0], [4, 4], [4, 0], [0, 4]]] };
    expect(() => buildSolid({ ...block(9, 9, 0, 0, 3), parts: [block(1, 1, 0, 0, 1), crossed] })).toThrow(
      expect.objectContaining({
        code: "crossing-edges",
        partIndex: 1,
        message: expect.stringMatching(/^parts\[1\] \(Bay\): /),
      }),
    );
    const { warnings } = joined(block(9, 9, 0, 0, 3), block(4, 4, 9, 0, 3, { dormers: [{ edge: 0 }] }));
    expect(warnings).toMatchObject([{ message: expect.stringMatching(/^parts\[0\]: dormers\[0\]/) }]);
  });

  test("eaves may hang below a part's own floor, but not below the building's", () => {
    const spire = (baseHeight) => block(3, 3, 3, 3, 0.3, { baseHeight, roof: { pitch: 70, overhang: 0.3 } });
    expect(joined(block(9, 9, 0, 0, 6), spire(6)).warnings).toEqual([]);
    expect(joined(block(9, 9, 20, 0, 6), spire(0)).warnings).toContainEqual(
      expect.objectContaining({ code: "below-floor" }),
    );
  });
});

describe("a cut", () => {
  const passage = block(3, 8, 2, 0, 3, { cut: true });

  test("makes a passage with walls and a ceiling", () => {
    const { solid, ...quantities } = joined(block(10, 8, 0, 0, 6), passage);
    expect(quantities).toMatchObject(about({ volume: 408, footprintArea: 56, floorArea: 136, roofArea: 80 }));
    const left = solid.faces
      .filter(({ partIndex }) => partIndex === 0)
      .map(({ role, normal }) => [role, ...normal].join());
    expect(left.sort()).toEqual(["trim,0,0,-1", "wall,-1,0,0", "wall,1,0,0"]);
  });

  test("cuts the parts too, wherever it is in the list", () => {
    expect(joined(block(10, 4, 0, 0, 6), passage, block(10, 4, 0, 4, 6)).volume).toBeCloseTo(408, 6);
  });

  test("leaves a terrace where it is open to the sky, and a floor where it is not", () => {
    const rolesOf = (wallHeight) =>
      joined(block(10, 8, 0, 0, 9), block(3, 3, 2, -1, wallHeight, { cut: true, baseHeight: 3 }))
        .solid.faces.filter(({ partIndex, normal }) => partIndex === 0 && normal[2] > 0)
        .map(({ role }) => role);
    expect([rolesOf(9), rolesOf(2.5)]).toEqual([["roof"], ["floor"]]);
  });

  test("that leaves nothing is refused", () => {
    expect(() => buildSolid({ ...block(3, 3, 0, 0, 3), parts: [block(3, 3, 0, 0, 3, { cut: true })] })).toThrow(
      expect.objectContaining({ code: "no-volume" }),
    );
  });
});

describe("a join", () => {
  const house = block(14, 8, 0, 0, 3, { roof: GABLED });
  const wing = (width, x, more = {}) =>
    block(width, 9, x, -9, 3, { roof: GABLED, edges: [{ edge: 2, kind: "join" }], ...more });
  const standingGables = ({ facesOf, pointsOf }) =>
    facesOf("gable").filter((face) => face.partIndex === 0 && pointsOf(face).some(([, y]) => y > -8));

  test.each([0, 0.4])("runs a wing's roof on into the main roof, with an overhang of %d", (overhang) => {
    const roof = { ...GABLED, overhang };
    const tee = joined({ ...house, roof }, wing(4, 5, { roof }));
    // prettier-ignore
    const drawn = built({ footprint: [[[0, 0], [5, 0], [5, -9], [9, -9], [9, 0], [14, 0], [14, 8], [0, 8]]], roof });
    const {
      footprintArea,
      lengths: { valley, ridge, hip },
    } = drawn;
    expect(tee).toMatchObject({ ...about({ footprintArea, lengths: { valley, ridge, hip } }), warnings: [] });
    // The wing's eaves run on under the main eave as far as the wall, and so add a little.
    expect(tee.volume - drawn.volume).toBeCloseTo(0, overhang > 0 ? 1 : 6);
    expect(standingGables(tee)).toEqual([]);
  });

  test("stops at the ridge where the two are level, and leaves the far slope whole", () => {
    expect(joined(house, wing(8, 6))).toMatchObject(
      about({ volume: 14 * 40 + 9 * 40 + 64 / 3, lengths: { valley: 8 * Math.sqrt(3), hip: 0 } }),
    );
  });

  test("ends a ridge that is too high in a hip, in the plane of the far slope", () => {
    const tall = joined(house, wing(6, 4, { wallHeight: 5 }));
    expect(standingGables(tall)).toEqual([]);
    expect(tall.lengths.hip).toBeCloseTo(2 * Math.sqrt(3), 6);
    expect(tall.faces.filter(({ azimuth }) => azimuth < 1)).toHaveLength(1);
  });

  test("leaves no gable on the hip of a flatter main roof", () => {
    const steep = joined(
      { ...house, roof: { shape: "hipped", pitch: 40 } },
      wing(4, 10, { roof: { ...GABLED, pitch: 55 } }),
    );
    expect(standingGables(steep)).toEqual([]);
  });

  test("works on a wing that stands askew or a little way off", () => {
    const askew = joined(house, { ...wing(4, 0), footprint: placed([rectangle(4, 9, -2, -9)], 0.4, [7, 0]) });
    expect(askew.facesOf("gable").filter(({ partIndex }) => partIndex === 0)).toHaveLength(1);
    const off = joined(house, { ...wing(4, 0), footprint: [rectangle(4, 8, 5, -9)] });
    expect(off.volume).toBeCloseTo(joined(house, wing(4, 5)).volume, 6);
  });

  test("says so when there is nothing to meet", () => {
    expect(joined(house, wing(4, 30)).warnings).toMatchObject([
      { message: expect.stringContaining("no other volume") },
    ]);
    expect(joined(house, wing(4, 5, { wallHeight: 9 })).warnings).toMatchObject([
      { message: expect.stringContaining("higher") },
    ]);
  });
});

test("any mix of parts, joins and fittings gives a closed mesh of the measured volume", () => {
  for (let seed = 0; seed < 150; seed++) {
    const building = joinedBuilding(seed);
    const { open, volume } = inspect(buildMesh(building));
    expect(open, `seed ${seed}`).toEqual([]);
    expect(volume / measureBuilding(building).volume, `seed ${seed}`).toBeCloseTo(1, 3);
  }
});

test("a union holds as much as the part and what the part, as a cut, leaves of the main volume", () => {
  for (let seed = 0; seed < 100; seed++) {
    const { parts, ...main } = joinedBuilding(seed);
    const { footprint, baseHeight, wallHeight, roof } = parts[0];
    const part = { footprint, baseHeight, wallHeight, roof };
    const [union, carved] = [false, true].map((cut) => measureBuilding({ ...main, parts: [{ ...part, cut }] }).volume);
    expect((carved + measureBuilding(part).volume) / union, `seed ${seed}`).toBeCloseTo(1, 3);
  }
});
