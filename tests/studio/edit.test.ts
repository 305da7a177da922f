import { describe, expect, it } from "vitest";
import { seededRandom } from "../../src/geometry/random.js";
import { signedArea } from "../../src/geometry/ring.js";
import { midpoint } from "../../src/geometry/vector2.js";
import { type Building, createBuilding, type Point } from "../../src/index.js";
import { cutOut, joined } from "../../src/studio/edit/combine.js";
import { parseLengths, parseNumber } from "../../src/studio/edit/numbers.js";
import {
  deleteCorner,
  deleteRing,
  endsOf,
  insertCorner,
  type Handle,
  handlesOf,
  pushEdge,
  setEdgeLength,
} from "../../src/studio/edit/outline.js";
import { buildingAt } from "../../src/studio/edit/pick.js";
import { namer, turnWithParts } from "../../src/studio/edit/placing.js";
import { movePoint } from "../../src/studio/edit/profile.js";
import { withStoreys, withWallHeight } from "../../src/studio/edit/settings.js";
import { rightAngles, snap } from "../../src/studio/edit/snap.js";
import { scaleTrace } from "../../src/studio/edit/trace.js";
import { endsAt } from "../../src/studio/models/faces.js";
import { abandon, record, startHistory, stepBack, stepForward } from "../../src/studio/state/history.js";
import { rectangle } from "../plans/buildings.js";

const edge = (index: number, ring = 0): Handle => ({ kind: "edge", ring, index });
const house = createBuilding({
  footprint: [rectangle(10, 4)],
  edges: [{ edge: 1, kind: "gable" }],
  dormers: [{ edge: 2 }],
});

describe("outlines", () => {
  it("keeps settings on their edges when a corner is inserted or deleted", () => {
    const split = insertCorner(house, edge(0), [3, 0]);
    expect([split.edges[0].edge, split.dormers[0].edge]).toEqual([2, 3]);
    expect(deleteCorner(split, edge(1))).toEqual(house);
  });

  it("gives both halves of a split edge its settings", () => {
    expect(
      insertCorner(house, edge(1), [10, 1])
        .edges.map(({ edge }) => edge)
        .sort(),
    ).toEqual([1, 2]);
  });

  it("renumbers the rings after one that is deleted", () => {
    const footprint = [rectangle(20, 10), rectangle(2, 2, 2, 2), rectangle(2, 2, 8, 2)];
    const building = createBuilding({ footprint, edges: [1, 2].map((ring) => ({ ring, edge: 0, pitch: 10 * ring })) });
    expect(deleteRing(building, 1)?.edges).toEqual([{ ring: 1, edge: 0, pitch: 20 }]);
  });

  it("pushes a piece of a long wall into a wing", () => {
    const pieces = insertCorner(insertCorner(house, edge(0), [3, 0]), edge(1), [6, 0]);
    const pushed = pushEdge(pieces, edge(1), -2);
    expect(pushed.volume.footprint[0].slice(0, 6)).toEqual([
      [0, 0],
      [3, 0],
      [3, -2],
      [6, -2],
      [6, 0],
      [10, 0],
    ]);
    expect(endsOf(pushed.volume, pushed.edge)).toEqual([
      [3, -2],
      [6, -2],
    ]);
  });

  it("keeps a rectangle one when a length is typed", () => {
    expect(setEdgeLength(house, edge(0), 12.3).footprint).toEqual([rectangle(12.3, 4)]);
  });

  it("never makes a building that could not be saved and opened again", () => {
    const random = seededRandom(6);
    for (let run = 0; run < 100; run++) {
      let building: Building | null = { ...house, footprint: [...house.footprint, rectangle(2, 1, 1, 1)] };
      for (let step = 0; building && step < 20; step++) {
        const handles = handlesOf(building, "edge");
        const [handle, roll] = [handles[Math.floor(random() * handles.length)], random()];
        if (roll < 0.3) building = insertCorner(building, handle, midpoint(...endsOf(building, handle)));
        else if (roll < 0.55) building = pushEdge(building, handle, random() - 0.5).volume;
        else building = deleteCorner(building, handle);
        if (building) expect(createBuilding(building)).toEqual(building);
      }
    }
  });
});

describe("buildings", () => {
  it("turns the direction of a roof with its building", () => {
    const shed = createBuilding({ footprint: [rectangle(10, 4)], roof: { shape: "skillion", direction: 0 } });
    expect(turnWithParts(shed, [0, 0], 90)).toMatchObject({
      footprint: [
        [
          [0, 0],
          [0, 10],
          [-4, 10],
          [-4, 0],
        ],
      ],
      roof: { direction: 270 },
    });
  });

  it("joins buildings and cuts a notch, and keeps what stands on the edges that remain", () => {
    const wing = createBuilding({ footprint: [rectangle(4, 6, 2, -5)], edges: [{ edge: 0, pitch: 20 }] });
    const middlesOf = ({ footprint, edges, dormers }: Building) =>
      [...edges, ...dormers].map((address) => midpoint(...endsAt(footprint, address)));
    const whole = joined([house, wing])!;
    expect(whole.footprint.map(signedArea)).toEqual([60]);
    expect(middlesOf(whole)).toEqual([
      [10, 2],
      [4, -5],
      [5, 4],
    ]);
    const notched = cutOut(house, rectangle(30, 2, 8, 1))!;
    expect(notched.footprint.map(signedArea)).toEqual([36]);
    expect(middlesOf(notched).sort()).toEqual([
      [10, 0.5],
      [10, 3.5],
      [5, 4],
    ]);
  });

  it("keeps storeys of an ordinary height, unless they were set to be otherwise", () => {
    const two = withStoreys(house, 2);
    expect([7, 20].map((height) => withWallHeight(two, height).storeys)).toEqual([2, undefined]);
    expect(withWallHeight(withStoreys(house, 1), 9).storeys).toBe(1);
    expect(withStoreys(house, 5).wallHeight).toBe(15);
  });

  it("names copies apart", () => {
    const rename = namer([house, { ...house, name: "Building 2" }]);
    expect(["Building", "Building 2", "Barn"].map(rename)).toEqual(["Building 3", "Building 4", "Barn"]);
  });

  it("picks the upper of two buildings, and nothing in a courtyard", () => {
    const block = createBuilding({ footprint: [rectangle(20, 20), rectangle(4, 4, 12, 12)] });
    const points: Point[] = [
      [2, 2],
      [2, 18],
      [14, 14],
    ];
    expect(points.map((point) => buildingAt([{ ...house, baseHeight: 6 }, block], point))).toEqual([0, 1, -1]);
  });
});

it("snaps to a corner before a right angle, and to that before the grid", () => {
  const targets = {
    reach: 0.3,
    grid: 0.5,
    corners: [[3.33, 3.33] as const],
    guides: rightAngles([[0, 0]], [0.6, 0.8]),
  };
  const points: Point[] = [
    [3.4, 3.2],
    [-3.9, 3.05],
    [7.1, 1.4],
  ];
  expect(points.map((point) => snap(point, targets).point)).toEqual([
    [3.33, 3.33],
    [-4, 3],
    [7, 1.5],
  ]);
});

it("never lets a profile fall", () => {
  const profile: Point[] = [
    [1, 1],
    [2, 2],
    [3, 3],
  ];
  expect(movePoint(profile, 1, [2.01, 0])).toEqual([
    [1, 1],
    [2, 1],
    [3, 3],
  ]);
  expect(movePoint(profile, 0, [1, 2.5])).toEqual([
    [1, 2.5],
    [2, 2.5],
    [3, 3],
  ]);
});

it("scales a traced picture about the first point", () => {
  const trace = { image: "", centre: [4, 0], size: [30, 20], opacity: 1 } as const;
  expect(scaleTrace(trace, [2, 0], [2, 5], 10)).toMatchObject({ centre: [6, 0], size: [60, 40] });
});

it("reads numbers as people type them", () => {
  expect(["4,25", " 12 m", ".5", "-3", "45°", "1,2,3", "", "1e3"].map(parseNumber)).toEqual([
    4.25,
    12,
    0.5,
    -3,
    45,
    NaN,
    NaN,
    NaN,
  ]);
  expect(["12 x 8", "3×4,5", "0", "1x2x3", "101"].map((text) => parseLengths(text, 100))).toEqual([
    [12, 8],
    [3, 4.5],
    [],
    [],
    [],
  ]);
});

it("makes one step of a gesture, and none of one that is abandoned", () => {
  const dragged = record(record(record(startHistory("a"), "b"), "c", "drag"), "d", "drag");
  expect(stepBack(dragged)).toEqual({ past: ["a"], present: "b", future: ["d"] });
  expect(stepForward(abandon(record(stepBack(dragged), "e", "drag"))).present).toBe("d");
});
