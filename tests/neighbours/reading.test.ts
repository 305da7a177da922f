import { expect, test } from "vitest";
import { LONG_INPUT } from "../../src/cli/batch/pieces.js";
import { type Building, createDocument, readBuildings } from "../../src/index.js";
import { folderWith } from "../cli/terminal.js";
import { linesOf, partyWallsOf, rectangle } from "./street.js";

function feature(x: number, y: number, properties = {}): string {
  const ring = rectangle(x, y, 5, 10);
  return JSON.stringify({
    type: "Feature",
    properties,
    geometry: { type: "Polygon", coordinates: [[...ring, ring[0]]] },
  });
}

const ROW = [0, 5, 10].map((x) => feature(x, 0)).join("\n");
const [TURNED, ALONE] = [["10,5 5,5"], ["7.5,0 7.5,10"]];

async function middleOf(flags: string): Promise<Building> {
  const folder = folderWith({ "row.geojsonl": ROW });
  await folder.run(`build row.geojsonl --coordinates plain -o row.roof.json ${flags}`);
  return createDocument(folder.json("row.roof.json")).buildings[1];
}

test("the readers infer unless they are told not to, and say so once", async () => {
  const options = { coordinates: "plain", defaultRoof: "gabled" } as const;
  const { document, warnings } = await readBuildings(ROW, "row.geojsonl", options);
  expect(linesOf(document.buildings[1], "ridge")).toEqual(TURNED);
  expect(warnings).toEqual([{ code: "neighbours", message: expect.stringMatching(/3 buildings.*of 3$/) }]);
  const alone = await readBuildings(ROW, "row.geojsonl", { ...options, neighbours: false });
  expect([alone.document.buildings[1].edges, alone.warnings]).toEqual([[], []]);
});

test.each([
  ["--roof gabled --overhang 0.5", TURNED],
  ["--roof gabled --vary 3", TURNED],
  ["--style nordic --chimneys 0", TURNED],
  ["--roof gabled --no-neighbours", ALONE],
  ["--roof gabled --orientation along", ALONE],
  ["--roof gabled --direction 90", ALONE],
])("the ridge that is saved with %s", async (flags, ridge) => {
  expect(linesOf(await middleOf(flags), "ridge")).toEqual(ridge);
});

test("--dormers puts none on a party wall", async () => {
  const { dormers } = await middleOf("--roof gabled --dormer-spacing 3");
  expect(dormers.map(({ edge }) => edge).sort()).toEqual([0, 2]);
});

test("a saved file is inferred anew only on request", async () => {
  const folder = folderWith({ "row.geojsonl": ROW });
  await folder.run("build row.geojsonl --coordinates plain -o alone.roof.json --no-neighbours");
  await folder.run("build alone.roof.json -o same.roof.json");
  await folder.run("build alone.roof.json -o anew.roof.json --neighbours");
  const walls = ["same", "anew"].map((name) =>
    partyWallsOf(createDocument(folder.json(`${name}.roof.json`)).buildings[1]),
  );
  expect(walls).toEqual([{}, { 1: true, 3: true }]);
  expect((await readBuildings(folder.read("alone.roof.json"), "alone.roof.json")).document.buildings[1].edges).toEqual(
    [],
  );
});

test.each(["", "--merge --tile-size 20"])(
  "neighbours in other pieces of a stream count alike, with %j",
  async (flags) => {
    // Each house's neighbours are a megabyte away, and two of three take their height from the third.
    const lines = [0, 1, 2].flatMap((place) =>
      Array.from({ length: 12 }, (_, row) => {
        const tags = {
          building: "house",
          name: `é${row}`,
          ...(place === row % 3 && { "building:levels": 1 + (row % 4) }),
        };
        return feature(5 * place, 30 * row, tags).padEnd(LONG_INPUT / 11);
      }),
    );
    const folder = folderWith({ "town.geojsonl": lines.join("\n") });
    const build = `build town.geojsonl --coordinates plain --overhang 0.4 --threads 1 ${flags}`;
    const { stderr } = await folder.run(`${build} -o streamed.glb`);
    await folder.run(`${build} -o whole.glb --parts replace`);
    await folder.run(`${build} -o alone.glb --no-neighbours`);
    expect(stderr.match(/party walls were found on \d+/g)).toEqual(["party walls were found on 36"]);
    expect(["whole", "alone"].map((name) => folder.read("streamed.glb").equals(folder.read(`${name}.glb`)))).toEqual([
      true,
      false,
    ]);
  },
);
