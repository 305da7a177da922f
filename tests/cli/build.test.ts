import { chmodSync, lstatSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { withModels } from "../../src/cli/models.js";
import { writeAtomically } from "../../src/cli/output.js";
import { createBuilding, exportDocument, readBuildings } from "../../src/index.js";
import { house, HOUSE_VOLUME, openSides, volumeOf } from "../mesh/inspect.js";
import { dbf, shp } from "../read/files.js";
import { box, collection, feature } from "../read/reading.js";
import { complaints, readGltf, trianglesIn } from "../write/gltf-reader.js";
import { folderWith, HOUSE } from "./terminal.js";

const meshesOf = async (data) => (await readGltf(data)).listMeshes();
const namesOf = async (data) => (await meshesOf(data)).map((mesh) => mesh.getName());
const street = collection([
  feature([box(0, 0, 10, 4)], { height: "tall" }, "a"),
  feature([box(20, 0, 10, 0)], {}, "fence"),
  feature([box(40, 0, 10, 4).slice(1)], { height: "tall" }, "b"),
]);

test("the house of 10 by 4 m is a valid, closed .glb of the right size", async () => {
  const folder = folderWith({ "house.json": HOUSE });
  const result = await folder.run("build house.json -o house.glb --pitch 45 --wall-height 3 --overhang 0");
  expect(result).toEqual({ status: 0, stdout: "", stderr: "1 building written to house.glb\n" });
  expect(folder.list()).toEqual(["house.glb", "house.json"]);
  expect(await complaints(folder.read("house.glb"))).toEqual([]);
  const triangles = trianglesIn((await meshesOf(folder.read("house.glb")))[0]);
  expect(openSides(triangles)).toEqual([]);
  expect(volumeOf(triangles)).toBeCloseTo(HOUSE_VOLUME, 3);
  expect(Math.max(...triangles.flat().map(([, y]) => y))).toBeCloseTo(5, 5);
});

test.each([
  ["", {}],
  ["--merge", { merge: true }],
  ["--tile-size 30 --no-textures --lods", { merge: true, tileSize: 30, textures: false, lods: true }],
  ["--compress", { compress: true }],
])("with %j it writes the bytes that the library does", async (flags, options) => {
  const folder = folderWith({ "street.geojson": street });
  await folder.run(`build street.geojson -o street.glb ${flags}`);
  const [file] = await exportDocument((await readBuildings(street)).document, { format: "glb", ...options });
  expect(folder.read("street.glb").equals(file.data)).toBe(true);
});

test.each([
  ["a.gltf", /^\{"asset"/],
  ["a.OBJ", /^mtllib a\.mtl$/m],
  ["a.svg", /<svg/],
  ["a.dxf", /ENTITIES/],
  ["a.city.json", /"CityJSON"/],
  ["new/folder/a.roof.json", /"version": 1/],
])("the name %s chooses the format", async (name, content) => {
  const folder = folderWith({ "house.json": HOUSE });
  expect((await folder.run(`build house.json -o ${name}`)).status).toBe(0);
  expect(folder.read(name).toString()).toMatch(content);
});

test("a bad feature is reported, in the exit status too, and the rest are built", async () => {
  const folder = folderWith({ "street.geojson": street });
  const { status, stderr } = await folder.run("build street.geojson -o a.glb --unit m --report report.json");
  expect(status).toBe(1);
  expect(stderr.split("\n")).toEqual([
    'warning: 2 features (a, b): height="tall" is not understood, so the default was used',
    "repaired: b: a ring did not end where it began, and was closed",
    "refused: fence: it has no area: its corners enclose nothing",
    "2 buildings written to a.glb, 1 refused",
    "",
  ]);
  expect(await namesOf(folder.read("a.glb"))).toEqual(["a", "b"]);
  expect(folder.json("report.json")).toMatchObject({
    input: "street.geojson",
    built: 2,
    refusals: [{ feature: "fence", code: "no-area" }],
    repairs: [{ feature: "b", code: "unclosed" }],
    warnings: [{ feature: "a" }, { feature: "b" }],
  });
});

test.each(["glb", "stl"])("a building that the roof builder refuses does not stop a .%s", async (extension) => {
  const bowTie = {
    name: "Bow",
    footprint: [
      [
        [0, 0],
        [9, 9],
        [9, 0],
        [0, 9],
      ],
    ],
  };
  const folder = folderWith({ "a.roof.json": JSON.stringify({ version: 1, buildings: [bowTie, house()] }) });
  const { status, stderr } = await folder.run(`build a.roof.json -o a.${extension}`);
  expect(status).toBe(1);
  expect(stderr).toMatch(/^refused: Bow: .*cross.*\n1 building written to a\.\w+, 1 refused\n$/);
});

test("a building that a writer fails on is refused, and the rest are written", async () => {
  const buildings = ["a", "b", "c"].map((name) => createBuilding(house({ name })));
  const write = (models) => Array.from(models, ({ building: { name } }) => (name === "b" ? JSON.parse(name) : name));
  const { result, notes } = await withModels({ buildings }, "high", write);
  expect(result).toEqual(["a", "c"]);
  expect(notes.refusals).toMatchObject([{ feature: "b", code: "internal" }]);
});

test.each([
  ["missing.json", /^error: cannot read missing.json: no such file or directory\n$/],
  [".", /^error: cannot read \.: it is a folder\n$/],
  ["broken.json", /^error: broken.json: not valid JSON: it is cut short\n$/],
  ["line.json", /no area.*\nerror: no building could be built/],
  ["blank.roof.json", /^error: no building could be built/],
])("%s is refused, and the old output stays", async (input, message) => {
  const files = {
    "a.glb": "old",
    "blank.roof.json": '{"version": 1, "buildings": []}',
    "broken.json": "[[",
    "line.json": "[[0,0],[1,1]]",
  };
  const folder = folderWith(files);
  expect(await folder.run(`build ${input} -o a.glb`)).toEqual({
    status: 1,
    stdout: "",
    stderr: expect.stringMatching(message),
  });
  expect([folder.list(), folder.read("a.glb").toString()]).toEqual([Object.keys(files), "old"]);
});

test.each([
  ["", /Usage: roofwright/],
  ["biuld house.json", /Did you mean build/],
  ["build house.json", /--output/],
  ["build house.json house.json -o a.glb", /too many arguments/],
  ["build house.json -o a.fbx", /must end in \.glb/],
  ["build house.json -o a.glb --pich 4", /Did you mean --pitch/],
  ["build house.json -o a.glb --pitch 90", /from 1 to 89/],
  ["build house.json -o a.glb --pitch steep", /from 1 to 89/],
  ["build house.json -o a.glb --overhang -1", /from 0 to/],
  ["build house.json -o a.glb --roof igloo", /one of flat, hipped/],
  ["build house.json -o a.glb --pitch 30 --roof-height 2", /cannot be used with/],
  ["build house.json -o a.glb --encoding morse", /--encoding names no known encoding/],
  ["build house.json -o a.glb --crs EPSG:999999", /"EPSG:999999" is not known/],
  ["build house.json -o a.glb --report ./house.json", /is the input/],
  ["measure house.json -o house.json", /is the input/],
  ["measure house.json --json --csv", /cannot be used with/],
])("`roofwright %s` is wrong usage", async (words, message) => {
  const folder = folderWith({ "house.json": HOUSE });
  expect(await folder.run(words)).toEqual({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
  expect([folder.list(), folder.read("house.json").toString()]).toEqual([["house.json"], HOUSE]);
});

test("flags override what the file says, and leave the rest", async () => {
  const building = house({
    height: 9,
    roof: { height: 4, shape: "dome", overhang: 1 },
    edges: [{ edge: 1, kind: "gable" }],
  });
  const folder = folderWith({ "in.roof.json": JSON.stringify({ version: 1, buildings: [building] }) });
  const flags =
    "--roof Gabled --pitch 22,5 --wall-height 4 --direction NE --roof-colour red --dormers shed --chimneys 2";
  await folder.run(`build in.roof.json -o out.roof.json ${flags} --wall-profile`, "0,2 -0.5,2");
  const [saved] = folder.json("out.roof.json").buildings;
  expect(saved).toMatchObject({
    wallHeight: 4,
    wallProfile: [
      [0, 2],
      [-0.5, 2],
    ],
    roof: { shape: "gabled", pitch: 22.5, direction: 45, overhang: 1 },
    edges: [{ edge: 1, kind: "gable" }],
    dormers: [{ edge: 0, shape: "shed" }, { edge: 2 }],
    chimneys: [{ edge: 0, count: 2 }],
    materials: { roof: { colour: "#ff0000" } },
  });
  expect([saved.height, saved.roof.height]).toEqual([undefined, undefined]);
  expect((await folder.run("build out.roof.json -o a.glb")).status).toBe(0);
});

test("a seed gives one variation, and an amount alone is enough to ask for one", async () => {
  const folder = folderWith({ "house.json": HOUSE });
  const saved = [];
  for (const flags of ["", "--vary 1", "--vary 1", "--vary 2", "--vary-amount 1"]) {
    await folder.run(`build house.json -o a.roof.json ${flags}`);
    saved.push(folder.read("a.roof.json").toString());
  }
  expect(saved.map((text) => saved.indexOf(text))).toEqual([0, 1, 1, 3, 4]);
});

test("an output that cannot be written is named", async () => {
  const { status, stderr } = await folderWith({ "house.json": HOUSE }).run("build house.json -o house.json/new/a.glb");
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^error: cannot write house.json\/new\/a.glb: /)]);
});

test("a flag that can have no effect gets a warning", async () => {
  const folder = folderWith({
    "house.json": HOUSE,
    "a.roof.json": JSON.stringify({ version: 1, buildings: [house()] }),
  });
  expect((await folder.run("build house.json -o a.stl --merge")).stderr).toMatch(/--merge does nothing/);
  expect((await folder.run("build house.json -o a.glb --layer Walls")).stderr).toMatch(/--layer does nothing/);
  expect((await folder.run("build a.roof.json -o a.glb --unit ft")).stderr).toMatch(/--unit does nothing/);
});

test("a bare .shp finds its companions in any letter case", async () => {
  const folder = folderWith({ "Town.shp": shp([[box(0, 0, 10, 4)]]), "TOWN.DBF": dbf([{ NAME: "Mill" }]) });
  await folder.run("build Town.shp -o a.glb");
  expect(await namesOf(folder.read("a.glb"))).toEqual(["Mill"]);
});

test("an id cannot break a message's line or steer the terminal", async () => {
  const folder = folderWith({ "a.geojson": collection([feature([], {}, "a\n\x1b[2Jb")]) });
  expect((await folder.run("build a.geojson -o a.glb")).stderr).toMatch(/^refused: a \[2Jb: it has no area/);
});

test("a write that fails half-way leaves the old file and nothing else", async () => {
  const folder = folderWith({ "a.glb": "old" });
  function* content() {
    yield "new";
    throw new Error("no more");
  }
  await expect(writeAtomically(join(folder.path, "a.glb"), content())).rejects.toThrow("no more");
  expect([folder.list(), folder.read("a.glb").toString()]).toEqual([["a.glb"], "old"]);
});

test.skipIf(process.platform === "win32")("a file that is replaced keeps its links and its mode", async () => {
  const folder = folderWith({ "a.glb": "old" });
  const [file, link] = ["a.glb", "link.glb"].map((name) => join(folder.path, name));
  chmodSync(file, 0o600);
  symlinkSync(file, link);
  await writeAtomically(link, "new");
  expect([folder.read("a.glb").toString(), lstatSync(link).isSymbolicLink(), statSync(file).mode & 0o777]).toEqual([
    "new",
    true,
    0o600,
  ]);
});
