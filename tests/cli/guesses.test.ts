import { expect, test } from "vitest";
import { parseDocument } from "../../src/index.js";
import { built } from "../read/mapped.js";
import { box, collection, feature } from "../read/reading.js";
import { folderWith } from "./terminal.js";

const features = [
  feature([box(0, 0, 60, 30)], { building: "apartments" }, "block"),
  feature([box(100, 0, 60, 40)], { building: "warehouse" }, "hall"),
];
const files = {
  "a.geojson": collection(features),
  "a.geojsonl": features.map((each) => JSON.stringify(each)).join("\n"),
};

async function saved(flags) {
  const folder = folderWith(files);
  expect(await folder.run(`build a.geojson --unit m -o a.roof.json ${flags}`)).toMatchObject({ status: 0 });
  return parseDocument(folder.read("a.roof.json").toString()).buildings.map(built);
}

test.each(["a.geojson -o a.stl", "a.geojson -o a.roof.json", "a.geojsonl -o a.glb"])(
  "build %s tells of its guesses",
  async (words) => {
    const folder = folderWith(files);
    const { status, stderr } = await folder.run(`build ${words} --unit m --report report.json --wall-height 5`);
    expect(status).toBe(0);
    expect(stderr).toContain("guessed: 2 roofs that");
    expect(folder.json("report.json").guesses).toMatchObject([
      { code: "guessed-roof", feature: "block" },
      { code: "guessed-roof", feature: "hall", message: expect.stringContaining("flat") },
    ]);
  },
);

test.each([
  ["--pitch 45", [15, 20]],
  ["--roof gabled --pitch 45", [15, 20]],
  ["--roof hipped", [10.5, 14]],
  ["--roof-height 9", [9, 9]],
  ["--style modern --pitch 45", [15, 20]],
  ["--style auto --pitch 45 --chimneys 0", [15, 20]],
])("no guess lingers under %s", async (flags, rises) => {
  expect((await saved(flags)).map(({ rise }) => rise)).toEqual(rises.map((rise) => expect.closeTo(rise, 1)));
});

test("--storeys takes the place of guessed walls", async () => {
  expect(await saved("--storeys 7")).toMatchObject([{ walls: 21 }, { walls: 21 }]);
});

test("--vary draws other automatic styles, and keeps the heights", async () => {
  const [first, second] = [await saved("--style auto"), await saved("--style auto --vary 5")];
  expect(second.map(({ style }) => style)).not.toEqual(first.map(({ style }) => style));
  expect(second.map(({ walls }) => walls)).toEqual(first.map(({ walls }) => walls));
});
