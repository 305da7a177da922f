import { expect, it } from "vitest";
import { rectangle } from "../plans/buildings.js";
import { asciiGrid, collectionOf, featureOn, gridFile, hill } from "../terrain/hill.js";
import { readGltf } from "../write/gltf-reader.js";
import { gpuUse } from "./gpu.js";
import { useStudio } from "./session.js";
import { middleOf, type Studio } from "./studio.js";

const open = useStudio();
const levelsIn = async (studio: Studio) => (await studio.model()).buildings.map(({ ground }) => ground?.level);

it("stands a map on a GeoTIFF, undoably, and keeps its levels through a reload and a link", async () => {
  const studio = await open();
  const features = [-20, -5, 10].map((x) => featureOn(rectangle(10, 5, x), { building: "house" }, true));
  await studio.choose("town.geojson", collectionOf(features));
  await studio.dismiss("Opened");
  await studio.choose("hill.tif", gridFile("cog.tif"));
  await studio.dismiss("3 buildings placed");
  await studio.look("terrain-open");
  const levels = [-10, 5, 20].map((x) => expect.closeTo(hill(x, 5), 2));
  expect(await levelsIn(studio)).toEqual(levels);
  await studio.keys("Control+z");
  expect(await levelsIn(studio)).toEqual([undefined, undefined, undefined]);
  await studio.keys("Control+Shift+z");

  await studio.button("Export").click();
  await studio.page.getByLabel("The ground").check();
  const { data } = await studio.download(() => studio.button(/^Download/).click());
  expect((await readGltf(data)).listNodes().at(-1)!.getName()).toBe("Ground");

  const link = await studio.link();
  await studio.autosaved();
  await studio.page.reload();
  expect(await levelsIn(studio)).toEqual(levels);
  await studio.look("terrain-reloaded");
  expect(await levelsIn(await open({ link }))).toEqual(levels);
});

it("picks a building on a hill in 3D, and gives it a new level when it is moved", async () => {
  const studio = await open();
  await studio.openModel({ buildings: [{ footprint: [rectangle(10, 8)], style: "georgian" }] });
  await studio.choose("hill.asc", asciiGrid(hill));
  await studio.dismiss("placed");
  await studio.keys("Escape");
  await gpuUse(studio.page);
  await studio.page.mouse.click(...(await middleOf(studio.page.getByRole("region", { name: "3D view" }))));
  await studio.keys("ArrowUp");
  await studio.look("terrain-picked");
  const { footprint, ground } = await studio.building();
  expect(footprint[0][2][1]).toBeGreaterThan(8);
  expect(ground!.level).toBeCloseTo(hill(...footprint[0][2]), 2);
});
