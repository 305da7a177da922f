import { beforeEach, describe, expect, it } from "vitest";
import { volumesOf } from "../../src/document/parts.js";
import { LIMITS } from "../../src/document/limits.js";
import { minus, moved } from "../../src/geometry/vector2.js";
import { type Building, type BuildingInput, createBuilding, createDocument, type Point } from "../../src/index.js";
import { cutOut } from "../../src/studio/edit/combine.js";
import {
  deleteSelection,
  dropCentreLines,
  duplicate,
  join,
  nudge,
  splitSelectedEdge,
  stack,
  toggleGable,
  turnSelection,
  vary,
} from "../../src/studio/edit/commands.js";
import { addCrossGable, isCrossGable } from "../../src/studio/edit/entries.js";
import { deleteCorner, type Handle, insertCorner } from "../../src/studio/edit/outline.js";
import { buildingAt, partIndexAt } from "../../src/studio/edit/pick.js";
import { extentOfAll } from "../../src/studio/edit/placing.js";
import { selectParent, stepPart } from "../../src/studio/edit/selecting.js";
import { withKind, withMaterial, withOverride } from "../../src/studio/edit/settings.js";
import { snapMove } from "../../src/studio/edit/snap.js";
import { MAIN } from "../../src/studio/edit/volumes.js";
import { ownerAt, sectionModelOf } from "../../src/studio/models/alone.js";
import { builtOf, heightRange, lowestEave } from "../../src/studio/models/built.js";
import { endsAt } from "../../src/studio/models/faces.js";
import { mainSlope } from "../../src/studio/models/section.js";
import { wallsAround } from "../../src/studio/plan/magnets.js";
import { fromDraft, toDraft } from "../../src/studio/saving/draft.js";
import { decodeLink, encodeLink } from "../../src/studio/saving/link.js";
import { useMessages } from "../../src/studio/state/messages.js";
import { change, currentWork, freshWork, redo, select, undo } from "../../src/studio/state/work.js";
import { rectangle } from "../plans/buildings.js";
import { HALL } from "./hall.js";

const hall = createBuilding(HALL);
const [garage, passage, buried] = hall.parts!;
const edge = (index: number): Handle => ({ kind: "edge", ring: 0, index });
const corner = (index: number): Handle => ({ kind: "corner", ring: 0, index });
const open = (...buildings: BuildingInput[]) => change(freshWork(createDocument({ buildings })));
const building = (index = 0) => currentWork().document.buildings[index];
const firstCorners = (one: Building) => volumesOf(one).map(({ footprint }) => footprint[0][0]);
const lastMessage = () => useMessages.getState().messages.at(-1)?.text;

beforeEach(() => open(HALL));

describe("selecting", () => {
  it("picks the smallest volume at a point, and a building by any of its parts", () => {
    const points: Point[] = [
      [5, 2],
      [13, 2],
      [3, 4],
      [8, 6],
      [16.1, 2],
    ];
    expect(points.map((point) => partIndexAt(hall, point, 0.3))).toEqual([MAIN, 0, 1, 2, 0]);
    expect([buildingAt([hall], [13, 2]), buildingAt([hall], [13, 7])]).toEqual([0, -1]);
    expect(extentOfAll([hall])).toEqual([0, 0, 16, 8]);
  });

  it("steps through the parts, and back out from an edge to nothing", () => {
    const steps = ([1, 1, 1, 1, -1] as const).map((step) => (stepPart(step), currentWork().partIndex));
    expect(steps).toEqual([0, 1, 2, MAIN, 2]);
    select([0], 0, edge(1));
    expect([1, 2, 3].map(() => (selectParent(), currentWork()))).toMatchObject([
      { selected: [0], partIndex: 0, handle: undefined },
      { selected: [0], partIndex: MAIN },
      { selected: [] },
    ]);
  });

  it("gives a point on a wall that two volumes share to the one that stands there", () => {
    const front = builtOf(hall).model!.solid.faces.find(({ normal, partIndex }) => normal[1] < -0.9 && partIndex < 0)!;
    expect(ownerAt(hall, front, [7, 0, 1]).partIndex).toBe(MAIN);
    expect(ownerAt(hall, front, [13, 0, 1])).toMatchObject({ partIndex: 0, face: { ring: 0, edge: 0 } });
  });
});

describe("a selected part", () => {
  it("moves, turns and is reshaped alone, and undo brings back each step with its selection", () => {
    select([0], 0);
    nudge([1, 2]);
    turnSelection(180);
    select([0], 0, edge(0));
    splitSelectedEdge();
    const edited = building();
    expect(edited).toEqual({
      ...hall,
      parts: [
        {
          ...garage,
          footprint: [
            [
              [17, 7],
              [14, 7],
              [11, 7],
              [11, 2],
              [17, 2],
            ],
          ],
        },
        passage,
        buried,
      ],
    });
    select([]);
    for (let i = 0; i < 3; i++) undo();
    expect([building(), currentWork().partIndex]).toEqual([hall, 0]);
    for (let i = 0; i < 3; i++) redo();
    expect(building()).toBe(edited);
  });

  it("is duplicated and deleted within its building", () => {
    select([0], 0);
    duplicate();
    const copy = { ...garage, name: "Garage 2", footprint: [rectangle(6, 5, 19, 0)] };
    expect(currentWork()).toMatchObject({
      partIndex: 3,
      document: { buildings: [{ parts: [garage, passage, buried, copy] }] },
    });
    select([0], 1);
    deleteSelection();
    expect([building().parts, currentWork().partIndex]).toEqual([[garage, buried, copy], MAIN]);
  });

  it("is not duplicated past the limit of parts", () => {
    open({ ...hall, parts: Array(LIMITS.parts).fill(buried) });
    select([0], 0);
    duplicate();
    expect([building().parts!.length, lastMessage()]).toEqual([LIMITS.parts, "A building has at most 1000 parts."]);
  });

  it("goes with its last ring, which the main volume refuses to do", () => {
    const triangle = [rectangle(4, 4).slice(0, 3)];
    open({ footprint: triangle, parts: [{ footprint: triangle }] });
    select([0], MAIN, corner(0));
    deleteSelection();
    expect([building().parts?.length, lastMessage()]).toEqual([1, expect.stringContaining("nothing was deleted")]);
    select([0], 0, corner(0));
    deleteSelection();
    expect(building()).toStrictEqual(createBuilding({ footprint: triangle }));
  });

  it("is stacked on the main volume, varied, and turned from a centre line into an outline", () => {
    select([0], 2);
    stack();
    expect(volumesOf(building()).map(({ baseHeight }) => baseHeight)).toEqual([0, 0, 0, 6]);
    select([0], 1);
    vary();
    expect(createBuilding(building())).toMatchObject({
      wallHeight: 6,
      parts: [garage, { name: "Passage", cut: true }, {}],
    });

    open({
      ...hall,
      parts: [
        {
          centreLine: {
            lines: [
              [
                [9, 4],
                [15, 4],
              ],
            ],
            width: 2,
          },
          skylights: [{ edge: 0 }, { edge: 9 }],
        },
      ],
    });
    select([0], 0);
    dropCentreLines();
    const [wing] = createBuilding(building()).parts!;
    expect([extentOfAll([wing]), wing.centreLine, wing.skylights?.length]).toEqual([[8, 3, 16, 5], undefined, 1]);
  });

  it("shows its own pitch and takes a gable, even where it is buried", () => {
    open({ ...hall, parts: [{ ...buried, roof: { pitch: 20 } }] });
    expect(mainSlope(sectionModelOf(building().parts![0])!.solid)?.pitch).toBeCloseTo(20);
    select([0], 0, edge(1));
    toggleGable();
    expect([building().edges, building().parts![0].edges]).toEqual([[], [{ ring: 0, edge: 1, kind: "gable" }]]);
  });

  it("slides along a wall that it nearly touches, by whole grid steps", () => {
    const main = createBuilding({ footprint: [rectangle(10.13, 8)] });
    const targets = { reach: 0.3, grid: 0.5, corners: [], guides: wallsAround([main], [13, 4], 6) };
    expect(snapMove([-1.8, 1.1], rectangle(6, 5, 12, 0.2), targets)).toEqual([-1.87, 1]);
  });

  it("says nothing of a material that is reset", () => {
    const red = withMaterial(garage, "wall", { colour: "#ff0000" });
    expect(withMaterial(red, "wall", { colour: undefined }).materials).toStrictEqual({});
  });

  it("is named when its outline crosses itself", () => {
    const [a, b, c, d] = garage.footprint[0];
    const { fault } = builtOf({ ...hall, parts: [passage, { ...garage, footprint: [[a, c, b, d]] }] });
    expect(fault).toEqual({ message: "the outline of Garage crosses itself", point: [13, 2.5], partIndex: 1 });
  });
});

describe("a whole building", () => {
  it("takes its parts along when it is moved, turned or duplicated", () => {
    open({ ...hall, parts: [{ ...garage, roof: { shape: "skillion", direction: 90 } }] });
    nudge([1, 1]);
    turnSelection(180);
    duplicate();
    expect([0, 1].map((index) => firstCorners(building(index)))).toEqual([
      [
        [17, 9],
        [7, 9],
      ],
      [
        [36, 9],
        [26, 9],
      ],
    ]);
    expect(building(1).parts![0].roof.direction).toBe(270);
  });

  it("lifts its parts when it is stacked, and can be stacked on a part", () => {
    open(HALL, {
      footprint: [rectangle(2, 2, 12, 1)],
      parts: [{ footprint: [rectangle(1, 1, 12, 1)], baseHeight: 2 }],
    });
    select([1]);
    stack();
    expect(volumesOf(building(1)).map(({ baseHeight }) => baseHeight)).toEqual([3, 5]);
  });

  it("keeps the parts of all that it is joined with, in their own colours", () => {
    const porch = { footprint: [rectangle(2, 2, -7, 0)] };
    const materials = { roof: { colour: "#102030" } };
    open(HALL, { footprint: [rectangle(6, 8, -5, 0)], materials, skylights: [{ edge: 3 }], parts: [porch] });
    select([0, 1]);
    join();
    expect(currentWork().document.buildings).toMatchObject([
      { parts: [garage, passage, buried, { ...porch, materials }] },
    ]);
    expect(endsAt(building().footprint, building().skylights![0]).map(([x]) => x)).toEqual([-5, -5]);
  });

  it("spans the heights of all its volumes but the cuts", () => {
    const tall = {
      ...hall,
      parts: [
        { ...garage, baseHeight: -2, wallHeight: 12 },
        { ...passage, baseHeight: -9, wallHeight: 10 },
      ],
    };
    builtOf(tall);
    expect(heightRange(tall)).toEqual([-2, expect.closeTo(10)]);
    expect([lowestEave(hall), lowestEave(withOverride(hall, { ring: 0, edge: 0 }, { wallHeight: 1 }))]).toEqual([2, 1]);
  });

  it("comes back whole from an autosave and from a link", async () => {
    const shelter = {
      footprint: [rectangle(3, 3, -3, 0)],
      roofOnly: true,
      posts: true,
      postSpacing: 2,
      postWidth: 0.2,
    };
    const wing = {
      ...garage,
      edges: [
        { edge: 3, kind: "join" as const },
        { edge: 0, kind: "gable" as const, width: 2, at: 0.3 },
      ],
    };
    open({
      ...hall,
      skylights: [{ edge: 0 }],
      dormers: [{ edge: 2, breaksEave: true }],
      parts: [shelter, wing, passage],
    });
    const { document } = currentWork();
    expect(fromDraft(toDraft(currentWork())).document).toEqual(document);
    expect(await decodeLink(await encodeLink(document))).toEqual(document);
  });
});

describe("cross gables and skylights", () => {
  const front = { ring: 0, edge: 0 };
  const house = createBuilding({
    footprint: [rectangle(20, 8)],
    edges: [
      { edge: 0, kind: "gable", width: 3, at: 0.1 },
      { edge: 0, wallHeight: 3 },
      { edge: 0, kind: "gable", width: 4, at: 0.75 },
    ],
    skylights: [{ edge: 2 }],
  });
  const middles = ({ footprint, edges }: Building) =>
    edges.filter(isCrossGable).map((gable) => {
      const [from, to] = endsAt(footprint, gable);
      return moved(from, minus(to, from), gable.at!);
    });
  const IN_PLACE = [2, 15].map((x) => [expect.closeTo(x), 0]);

  it("are apart from the edge's other settings", () => {
    const [first, , last] = house.edges;
    expect(withKind(house, front, "join").edges).toEqual([first, { ...front, wallHeight: 3, kind: "join" }, last]);
    expect(withOverride(house, front, { wallHeight: undefined }).edges).toEqual([first, last]);
  });

  it("stay where they stand when their edge is split, mended or notched", () => {
    const split = insertCorner(house, edge(0), [6, 0]);
    expect([middles(split), split.skylights![0].edge]).toEqual([IN_PLACE, 3]);
    expect(split.edges.filter(({ wallHeight }) => wallHeight === 3).map(({ edge }) => edge)).toEqual([1, 0]);
    const mended = deleteCorner(split, corner(1))!;
    expect([middles(mended), mended.edges.length, mended.skylights]).toEqual([IN_PLACE, 3, house.skylights]);
    const notched = cutOut(house, rectangle(2, 4, 8, -2))!;
    expect(middles(notched)).toEqual(IN_PLACE);
    expect(endsAt(notched.footprint, notched.skylights![0]).map(([, y]) => y)).toEqual([8, 8]);
  });

  it("get the longest free stretch of the edge", () => {
    expect(addCrossGable(house, front).edges.at(-1)).toEqual({ ...front, kind: "gable", width: 4.8, at: 0.41 });
    expect(addCrossGable(house, { ring: 0, edge: 1 }).edges.at(-1)).toMatchObject({ width: 4, at: 0.5 });
  });
});
