import Papa from "papaparse";
import { expect, test } from "vitest";
import { box, collection, feature } from "../read/reading.js";
import { folderWith, HOUSE } from "./terminal.js";

const MEASURE = "measure house.json --pitch 45 --wall-height 3";
const near = (value) => expect.closeTo(value, 3);

test.each([
  ["hipped", 154.667, { eave: 28, ridge: 6, hip: near(13.856), valley: 0, rake: 0 }],
  ["gabled", 160, { eave: 20, ridge: 10, hip: 0, valley: 0, rake: near(11.314) }],
])("the %s house, as JSON", async (shape, volume, lengths) => {
  const { status, stdout, stderr } = await folderWith({ "house.json": HOUSE }).run(
    `${MEASURE} --roof ${shape} --merge --json`,
  );
  expect([status, stderr]).toEqual([0, ""]);
  expect(JSON.parse(stdout)).toMatchObject({
    buildings: [
      { name: "plan 1", footprintArea: 40, roofArea: near(56.569), volume: near(volume), height: 5, lengths },
    ],
  });
});

test("a table has a total", async () => {
  const { stdout } = await folderWith({ "house.json": HOUSE }).run(`${MEASURE} --by face`);
  const lines = stdout.trimEnd().split("\n");
  expect(lines[0]).toBe("name    part  ring  edge  pitch °  faces °  area m²");
  expect(lines).toContain("plan 1  body     0     0     45.0      180    22.63");
  expect(lines.at(-1)).toMatch(/^total +56\.57$/);
});

test.each([
  ["building", "roofArea", 56.569],
  ["face", "area", 56.569],
  ["pitch", "area", 56.569],
  ["storey", "area", 40],
  ["catchment", "area", 40],
])("CSV by %s adds up, in a file whose name chooses the format", async (by, column, total) => {
  const folder = folderWith({ "house.json": HOUSE });
  expect((await folder.run(`${MEASURE} --by ${by} -o a.csv`)).stdout).toBe("");
  const { data } = Papa.parse(folder.read("a.csv").toString().trim(), { header: true, dynamicTyping: true });
  expect(data.reduce((sum, row) => sum + row[column], 0)).toBeCloseTo(total, 2);
});

test("names stay text", async () => {
  const names = ['=SUM(A1)\n"x", <b>', "@cmd", "plain"];
  const folder = folderWith({ "a.geojson": collection(names.map((name) => feature([box(0, 0, 10, 4)], { name }))) });
  const printed = async (flag) => (await folder.run(`measure a.geojson ${flag}`)).stdout.trim();
  expect(JSON.parse(await printed("--json")).buildings.map(({ name }) => name)).toEqual(names);
  const { data } = Papa.parse(await printed("--csv"), { header: true });
  expect(data.map(({ name }) => name)).toEqual([`'${names[0]}`, "'@cmd", "plain"]);
  expect((await printed("")).split("\n")).toHaveLength(5);
});

test("with a refusal, standard output is still only JSON", async () => {
  const folder = folderWith({ "a.geojson": collection([feature([]), feature([box(0, 0, 10, 4)])]) });
  const { status, stdout } = await folder.run("measure a.geojson --json");
  expect([status, JSON.parse(stdout).buildings.length]).toEqual([1, 1]);
});

test("flags shape every roof but a cut's, and the main floor takes the parts with it", async () => {
  const box = (x, more) => ({
    footprint: [
      [
        [x, 0],
        [x + 4, 0],
        [x + 4, 4],
        [x, 4],
      ],
    ],
    wallHeight: 3,
    ...more,
  });
  const parts = [box(4), box(-3, { cut: true, wallHeight: 2, roof: { shape: "flat" } })];
  const { run } = folderWith({ "pair.roof.json": JSON.stringify({ version: 1, buildings: [box(0, { parts })] }) });
  const { stdout } = await run("measure pair.roof.json --roof pyramidal --pitch 45 --base-height 5 --json");
  expect(JSON.parse(stdout).buildings).toMatchObject([{ volume: near(96 + 64 / 3 - 8), height: 5, footprintArea: 28 }]);
  const faces = Papa.parse((await run("measure pair.roof.json --by face --csv")).stdout.trim(), { header: true }).data;
  expect(new Set(faces.map(({ partIndex }) => partIndex))).toEqual(new Set(["-1", "0"]));
});

test("--posts stands a roof on posts", async () => {
  const { stdout } = await folderWith({ "house.json": HOUSE }).run(`${MEASURE} --posts --json`);
  expect(JSON.parse(stdout).buildings).toMatchObject([{ volume: near(104 / 3 + 12 * 3 * 0.16 ** 2), storeys: [] }]);
});
