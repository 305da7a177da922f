// These run the built command line: npm run build comes first.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { inspectGlb } from "../../../shared/tools/check-glb.mjs";
import { MAIN, runCommand } from "../../bench/command.js";
import { writeTowns } from "../../bench/district.js";
import { totalArea } from "../../src/geometry/ring.js";
import { readBuildings } from "../../src/index.js";
import { folderWith, HOUSE } from "../cli/terminal.js";
import { complaints } from "../write/gltf-reader.js";

const FILES = fileURLToPath(new URL("../../../shared/files/", import.meta.url));
const all = readdirSync(FILES, { recursive: true }).filter((path) => path.includes("."));

const REFUSED = {
  "dxf/empty.dxf": /its model space is empty/,
  "messy/degenerate.json": /no area: its corners enclose nothing/,
  "messy/empty-square.json": /no area: its rings cancel out/,
};
const COUNTS = {
  "osm/hard-roofs.geojsonl": 141,
  "osm/helsinki.geojson": 575,
  "osm/helsinki.osm": 572,
  "osm/monaco.geojson.gz": 23_327,
};

function build(input, ...flags) {
  const folder = folderWith();
  const result = runCommand(["build", input, "-o", "a.glb", "--report", "a.json", ...flags], { cwd: folder.path });
  return { ...result, folder, report: folder.json("a.json"), meshes: () => inspectGlb(join(folder.path, "a.glb")) };
}

const faultsOf = (meshes) => meshes.filter(({ fault }) => fault).map(({ name, fault }) => `${name}: ${fault}`);

test.each(Object.entries(REFUSED))("%s is refused", (path, reason) => {
  expect(build(FILES + path)).toMatchObject({ status: 1, stderr: expect.stringMatching(reason), report: { built: 0 } });
});

test.each(all.filter((path) => !REFUSED[path]))("%s builds to closed meshes", (path) => {
  const { status, report, meshes } = build(FILES + path);
  const built = meshes();
  expect(faultsOf(built)).toEqual([]);
  expect(built).toHaveLength(COUNTS[path] ?? report.built);
  // The extract cuts through some buildings.
  const cut = path === "osm/helsinki.osm" ? 60 : 0;
  expect(report.refusals.map(({ message }) => message)).toEqual(Array(cut).fill(expect.stringMatching(/is missing/)));
  expect(status).toBe(cut ? 1 : 0);
});

test("Helsinki, hipped, passes Khronos' validator", async () => {
  const { status, folder, meshes } = build(`${FILES}osm/helsinki.geojson`, "--roof", "hipped");
  expect([status, meshes().length, faultsOf(meshes())]).toEqual([0, 575, []]);
  expect(await complaints(folder.read("a.glb"))).toEqual([]);
});

test("helsinki.osm and helsinki.geojson give the same buildings", async () => {
  // The two start their rings at different corners, so the edges that neighbours bring have other numbers.
  const options = { origin: { longitude: 24.945, latitude: 60.17 }, neighbours: false };
  const read = async (name) => (await readBuildings(readFileSync(`${FILES}osm/${name}`), name, options)).document;
  const essence = ({ footprint, name, attributes, ...settings }) => ({
    ...settings,
    name: name === attributes.id ? "" : name,
    area: totalArea(footprint).toFixed(3),
    corners: [...new Set(footprint.flat().map(String))].sort(),
  });
  const fromOsm = new Map((await read("helsinki.osm")).buildings.map((each) => [each.attributes.id, essence(each)]));
  // Osmium numbers an area twice its way's id, or twice its relation's and one.
  const osmId = (id) => `${id.slice(1) % 2 ? "relation" : "way"}/${Math.floor(id.slice(1) / 2)}`;
  // It also wrote three untagged courtyards as features, which the OSM file rightly does not call buildings.
  const tagged = (await read("helsinki.geojson")).buildings.filter(
    ({ attributes }) => Object.keys(attributes).length > 1,
  );
  expect(tagged).toHaveLength(572);
  expect(fromOsm).toEqual(new Map(tagged.map((each) => [osmId(each.attributes.id), essence(each)])));
});

test("Monaco is merged into closed tiles in under 1 GB, the same on any number of threads", () => {
  const [one, three] = [1, 3].map((threads) =>
    build(`${FILES}osm/monaco.geojson.gz`, "--roof=hipped", "--merge", `--threads=${threads}`),
  );
  expect(three).toMatchObject({ status: 0, report: { built: 23_327 } });
  expect(three.megabytes).toBeLessThan(1000);
  expect(faultsOf(three.meshes())).toEqual([]);
  expect(one.folder.read("a.glb").equals(three.folder.read("a.glb"))).toBe(true);
});

test("ten times Monaco, as lines, streams in under 1 GB", () => {
  const input = join(folderWith().path, "towns.geojsonl");
  writeTowns(input, 10);
  const result = build(input, "--roof=hipped", "--merge");
  expect(result).toMatchObject({ status: 0, report: { built: 233_270 } });
  expect(result.megabytes).toBeLessThan(1000);
});

test("standard input may be gzipped, and of any format", () => {
  for (const input of [HOUSE, gzipSync("POLYGON ((0 0, 10 0, 10 4, 0 4, 0 0))"), "x;y\n0;0\n10;0\n10;4\n0;4"]) {
    const { status, stdout } = runCommand(["measure", "-", "--json"], { input });
    expect([status, JSON.parse(stdout).buildings[0].footprintArea]).toEqual([0, 40]);
  }
});

test("a run that is interrupted leaves the old output and nothing else", async () => {
  const folder = folderWith({ "a.glb": "old" });
  const child = spawn(process.execPath, [MAIN, "build", "-", "-o", "a.glb"], { cwd: folder.path });
  const lines = readFileSync(`${FILES}osm/hard-roofs.geojsonl`, "utf8").repeat(30);
  await new Promise((resolve) => child.stdin.write(lines, resolve));
  child.kill("SIGINT");
  expect(await once(child, "exit")).toEqual([null, "SIGINT"]);
  expect([folder.list(), folder.read("a.glb").toString()]).toEqual([["a.glb"], "old"]);
});
