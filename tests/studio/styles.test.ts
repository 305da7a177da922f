import { unzipSync } from "fflate";
import { beforeEach, describe, expect, it } from "vitest";
import { assetReferences } from "../../src/document/assets.js";
import { facadeOf, writtenOut } from "../../src/document/style.js";
import { minus, moved } from "../../src/geometry/vector2.js";
import {
  type Building,
  type BuildingInput,
  createBuilding,
  createDocument,
  parseDocument,
  serialiseDocument,
} from "../../src/index.js";
import { cutOut } from "../../src/studio/edit/combine.js";
import { addBuildings, addDrawn, join, nudge, vary } from "../../src/studio/edit/commands.js";
import { deleteCorner, deleteRing, insertCorner } from "../../src/studio/edit/outline.js";
import { withMaterial, withRoof, withStoreys } from "../../src/studio/edit/settings.js";
import { givenToStyle, styleFrom, withStyle } from "../../src/studio/edit/style.js";
import { loadAsset } from "../../src/studio/files/own.js";
import { loadStyle, styleFileOf } from "../../src/studio/files/style-file.js";
import { buildBatches } from "../../src/studio/models/batch.js";
import { builtOf } from "../../src/studio/models/built.js";
import { BATCH_TRIANGLES, LIVE_TRIANGLES } from "../../src/studio/models/detail.js";
import { endsAt } from "../../src/studio/models/faces.js";
import { shownOf } from "../../src/studio/models/shown.js";
import { needsWorker } from "../../src/studio/models/stage.js";
import { fromDraft, toDraft } from "../../src/studio/saving/draft.js";
import { decodeLink, encodeLink } from "../../src/studio/saving/link.js";
import { useMessages } from "../../src/studio/state/messages.js";
import {
  change,
  currentWork,
  editSelected,
  editSelectedBuildings,
  freshWork,
  select,
  undo,
} from "../../src/studio/state/work.js";
import { house } from "../mesh/inspect.js";
import { glb, JPEG, png, square, uri, WINDOW } from "../mesh/own/files.js";
import { rectangle } from "../plans/buildings.js";

const model = () => currentWork().document;
const first = () => model().buildings[0];
const open = (...buildings: BuildingInput[]) => change(freshWork(createDocument({ buildings })));
const choose = (style: Building["style"]) => editSelectedBuildings((one, part) => withStyle(one, part, style));
const file = (name: string, bytes: Uint8Array | string) => new File([bytes as BlobPart], name);
const lastMessage = () => useMessages.getState().messages.at(-1)?.text;
const wear = (name: string, bytes: Uint8Array) =>
  loadAsset(file(name, bytes), "image", (one, image) => withMaterial(one, "wall", { image }));

const TALL = { storeys: 3, storeyHeight: 3.5, roof: { shape: "gabled", pitch: 52, overhang: 0.7 } } as const;
const LOW = { storeys: 1, storeyHeight: 2.5, roof: { shape: "hipped", pitch: 20, overhang: 0.1 } } as const;

beforeEach(() => {
  useMessages.setState({ messages: [] });
  open();
  addDrawn({ footprint: [rectangle(10, 8)] });
});

describe("a style", () => {
  it("decides a drawn house's roof and storeys, but not what the user has set, even to its own value", () => {
    choose(TALL);
    expect(first()).toMatchObject({ wallHeight: 10.5, roof: TALL.roof });
    editSelected((one) => withRoof(one, { pitch: 52 }));
    editSelected((one) => withStoreys(one, 4));
    nudge([1, 0]);
    expect(first().wallHeight).toBe(14);
    choose(LOW);
    expect(first()).toMatchObject({ storeys: 4, wallHeight: 10, roof: { ...LOW.roof, pitch: 52 } });
    editSelectedBuildings(givenToStyle);
    expect(first()).toMatchObject({ wallHeight: 2.5, roof: LOW.roof });
  });

  it("is not asked to decide for a selected building that has none", () => {
    open(house({ style: LOW }), house({ roof: { pitch: 61 } }));
    const plain = model().buildings[1];
    select([0, 1]);
    editSelectedBuildings(givenToStyle);
    expect(model().buildings[1]).toBe(plain);
  });

  it("takes back a field that is cleared, so that the building is the same when it is opened again", async () => {
    choose(TALL);
    editSelected((one) => withRoof(one, { pitch: 30, overhang: 0 }));
    editSelected((one) => withRoof(one, { pitch: undefined }));
    expect(first().roof).toMatchObject({ pitch: 52, overhang: 0 });
    expect(parseDocument(serialiseDocument(model()))).toEqual(model());
    expect(fromDraft(toDraft(currentWork())).document).toEqual(model());
    expect(await decodeLink(await encodeLink(model()))).toEqual(model());
  });

  it("keeps deciding after a variation, time after time", () => {
    choose("half-timbered");
    const roofs = Array.from({ length: 12 }, () => (vary(), JSON.stringify(first().roof)));
    expect(new Set(roofs.slice(1)).size).toBeGreaterThan(1);
    choose(LOW);
    expect(first()).toMatchObject({ wallHeight: 2.5, roof: LOW.roof });
  });

  it("stays with a part that is joined to a building of another style", () => {
    const parts = [{ footprint: [rectangle(4, 4, 18, 0)] }];
    open(house({ style: "modern" }), { footprint: [rectangle(8, 4, 10, 0)], style: TALL, facade: { bay: 2 }, parts });
    select([0, 1]);
    join();
    expect(first().parts![0]).toMatchObject({ style: TALL, facade: { bay: 2 }, wallHeight: 10.5 });
  });

  it("is saved with the user's changes and files, and loaded onto another house", async () => {
    choose("georgian");
    editSelected((one) => ({ ...withStoreys(one, 5), facade: { bay: 4 } }));
    await wear("../My brick.jpeg", JPEG);
    const { name, data } = styleFileOf(styleFrom(first(), first()), "mine", model().assets);
    expect(Object.keys(unzipSync(data))).toEqual(["my-brick.jpg", "mine.style.json"]);
    open({ footprint: [rectangle(9, 7)] });
    await loadStyle([file(name, data)]);
    expect([lastMessage(), first().storeys]).toEqual([undefined, 5]);
    expect(facadeOf(first())).toEqual({ ...writtenOut("georgian").facade, bay: 4 });
    const { mesh } = shownOf(builtOf(first()).model!, model().assets);
    expect(mesh.groups.find(({ material }) => material.role === "wall")!.material.own!.colour!.bytes).toHaveLength(
      JPEG.length,
    );
  });

  it.each([
    ['{ "facade": { "bay": "wide" } }', /facade.bay: expected number/],
    ['{ "materials": { "roof": { "image": "a.png" } } }', /materials.roof.image: "a.png" is missing/],
    ["{", /not valid JSON/],
  ])("from the file %s is refused, and changes nothing", async (text, message) => {
    const before = model();
    await loadStyle([file("a.json", text)]);
    expect(lastMessage()).toMatch(message);
    expect(model()).toBe(before);
  });
});

describe("openings by hand and the facades of edges", () => {
  const placed = createBuilding({
    footprint: [rectangle(2, 2, 4, 3), rectangle(10, 8)],
    openings: [0.2, 0.9].map((at) => ({ ring: 1, edge: 0, at })).concat({ ring: 1, edge: 2, at: 0.25 }),
    edges: [
      { ring: 1, edge: 0, facade: { bay: 2, door: {} } },
      { ring: 1, edge: 1, partyWall: true },
    ],
  });
  const places = ({ openings, footprint }: Building) =>
    openings!
      .map((opening) => {
        const [start, end] = endsAt(footprint, opening);
        return moved(start, minus(end, start), opening.at).map((value) => value.toFixed(1));
      })
      .sort();
  const partyWallOf = ({ edges, footprint }: Building) =>
    endsAt(
      footprint,
      edges.find(({ partyWall }) => partyWall)!,
    );
  const split = insertCorner(placed, { kind: "edge", ring: 1, index: 0 }, [3, 0]);

  it.each([
    ["a corner is inserted", () => split],
    ["it is deleted again", () => deleteCorner(split, { kind: "corner", ring: 1, index: 1 })!],
    ["an earlier ring goes", () => deleteRing(placed, 0)!],
    ["a notch is cut", () => cutOut(placed, rectangle(2, 2, 4, -1))!],
  ])("stay where they are when %s", (_, edit) => {
    expect(places(edit())).toEqual(places(placed));
    expect(partyWallOf(edit()).sort()).toEqual(partyWallOf(placed).sort());
  });

  it("give the door of a split wall to its longer half", () => {
    expect(split.edges.filter(({ facade }) => facade).map(({ edge, facade }) => [edge, facade])).toEqual([
      [1, { bay: 2, door: {} }],
      [0, { bay: 2 }],
    ]);
  });
});

describe("a user's files", () => {
  it("come back with undo, and are stored only while they are used", async () => {
    await wear("brick.png", png());
    await wear("brick.png", png(2, 2));
    expect(first().materials.wall).toEqual({ image: "brick-2.png" });
    for (const stored of [fromDraft(toDraft(currentWork())).document, await decodeLink(await encodeLink(model()))]) {
      expect(stored.assets).toEqual({ "brick-2.png": model().assets!["brick-2.png"] });
    }
    undo();
    expect(Object.keys(fromDraft(toDraft(currentWork())).document.assets!)).toEqual(["brick.png"]);
  });

  it("change nothing if they are broken", async () => {
    const before = model();
    await wear("half.png", png().slice(0, 40));
    expect(lastMessage()).toBe('The file could not be used: "half.png" is a PNG that is cut short.');
    await loadAsset(file("wires.glb", square({ mode: 1 })), "module", (one) => one);
    expect(lastMessage()).toMatch('"wires.glb" has no triangles');
    expect(model()).toBe(before);
  });

  it("of an added document are shared where they are equal, and renamed where their names are taken", async () => {
    await wear("a.png", png());
    const materials = { wall: { image: "a.png" }, roof: { image: "same.png" } };
    const assets = { "a.png": uri(JPEG), "same.png": model().assets!["a.png"], spare: uri(WINDOW) };
    const other = createDocument({ buildings: [house({ materials })], assets });
    addBuildings(other.buildings, other.assets);
    const worn = model().buildings.map((building) => assetReferences(building).map(({ name }) => name));
    expect(worn).toEqual([["a.png"], ["a.png", "a-2.png"]]);
    expect(model().assets).toEqual({ "a.png": assets["same.png"], "a-2.png": uri(JPEG) });
  });

  it("that are too large for a link are named as the cause", async () => {
    const noise = Buffer.concat(Array.from({ length: 15 }, () => crypto.getRandomValues(new Uint8Array(60_000))));
    await wear("photo.jpg", Buffer.concat([JPEG, noise]));
    await expect(encodeLink(model())).rejects.toThrow("with its images and modules, is too large for a link");
  });
});

describe("large styled models", () => {
  const blocks = (count: number, more: Partial<BuildingInput> = {}) =>
    Array.from({ length: count }, (_, i) =>
      createBuilding({ footprint: [rectangle(40, 20, 50 * i, 0)], wallHeight: 21, style: "parisian", ...more }),
    );

  it("go to the worker by the area of their walls, and stay within its budget", () => {
    expect([blocks(2), blocks(10), blocks(10, { style: undefined })].map((each) => needsWorker(each))).toEqual([
      false,
      true,
      false,
    ]);
    const { batches, refusals } = buildBatches(blocks(250), () => {});
    expect(refusals).toEqual([]);
    expect(batches[0].mesh.indices.length / 3).toBeLessThan(BATCH_TRIANGLES);
  });

  it("count the triangles of their modules", () => {
    const positions = Float32Array.from({ length: 3 * 20_000 }, (_, i) => [(i / 6) | 0, ((i / 3) | 0) % 2, 0][i % 3]);
    const accessor = { bufferView: 0, componentType: 5126, count: 20_000, type: "VEC3" };
    const assets = { heavy: uri(glb({ attributes: { POSITION: 0 }, mode: 5 }, [accessor], [positions])) };
    const [block] = blocks(1, { facade: { windows: { module: "heavy" } } });
    expect(buildBatches([block], () => {}, assets).batches[0].mesh.indices.length / 3).toBeLessThan(BATCH_TRIANGLES);
    expect(shownOf(builtOf(block).model!, assets).remark).toMatch("medium detail");
  });

  it("are drawn coarser while they are edited, or bare if they cannot be built, and say so", () => {
    const [tower] = blocks(1, { wallHeight: 300 });
    const { mesh, remark } = shownOf(builtOf(tower).model!, undefined);
    expect(mesh.indices.length / 3).toBeLessThan(LIVE_TRIANGLES);
    expect(remark).toMatch("medium detail");
    const [lacking] = blocks(1, { materials: { wall: { image: "gone.png" } } });
    expect(shownOf(builtOf(lacking).model!, undefined).remark).toMatch(/bare solid .* "gone.png" is missing/);
  });
});
