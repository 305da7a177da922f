import { expect, it } from "vitest";
import { buildMesh } from "../../src/index.js";
import { JPEG, png, WINDOW } from "../mesh/own/files.js";
import { rectangle } from "../plans/buildings.js";
import { useStudio } from "./session.js";
import type { Studio } from "./studio.js";

const open = useStudio();

const folder = (studio: Studio, name: string) => studio.page.getByRole("group", { name, exact: true });
const unfold = (studio: Studio, name: string) => folder(studio, name).getByRole("button", { name }).first().click();
const sceneOf = (glb: Uint8Array) => {
  const bytes = Buffer.from(glb);
  return JSON.parse(bytes.subarray(20, 20 + bytes.readUInt32LE(12)).toString());
};

it("styles a drawn house, changes its walls one by one, and exports it for an engine", async () => {
  const studio = await open();
  await studio.page.waitForLoadState("networkidle");
  const fetched = await studio.page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));
  // Only the PBR sets of the first example are fetched.
  expect(["battens", "thatch", "pantile"].filter((set) => fetched.some((name) => name.includes(`/${set}-`)))).toEqual([
    "battens",
  ]);
  await studio.button("New").click();
  await studio.clickPlan([-6, -4], [6, -4], [6, 4], [-6, 4], [-6, -4]);
  await studio.field("Style").selectOption("Half timbered");
  await studio.look("style-chosen");
  const styled = await studio.building();
  expect(styled.leftToStyle).toEqual(expect.arrayContaining(["shape", "overhang", "storeys"]));

  await unfold(studio, "Facade");
  await unfold(studio, "Ground storey");
  await folder(studio, "Ground storey").getByLabel("Kind", { exact: true }).selectOption("Shop front");
  await studio.type("Bay", 3.5);
  await studio.look("style-facade");
  await unfold(studio, "Trim");
  await studio.type("Plinth", 0.25);
  await unfold(studio, "Materials of details");
  await studio.field("Shutter").selectOption("Battens");
  await studio.look("style-trim");

  await studio.page.mouse.click(...(await studio.between(1, 2, 0.3)));
  await unfold(studio, "Facade of the edge");
  await studio.field("Front door here").check();
  await unfold(studio, "Openings by hand");
  await studio.button("Add an opening").click();
  await studio.type("Storey", 1);
  await folder(studio, "Openings by hand").getByLabel("Shape", { exact: true }).selectOption("Round");
  await studio.look("style-edge");
  await studio.button("Next edge").click();
  await studio.field("Wall is").selectOption("Party wall");

  const edited = await studio.building();
  expect(edited).toMatchObject({
    facade: { bay: 3.5, ground: { kind: "shop" } },
    trim: { plinth: 0.25 },
    materials: { shutter: { texture: "battens" } },
    openings: [{ edge: 1, at: 0.5, storey: 1, shape: "round" }],
    edges: [
      { edge: 1, facade: { door: {} } },
      { edge: 2, partyWall: true },
    ],
  });
  expect(buildMesh(edited).warnings).toEqual([]);

  await studio.button("Export").click();
  await studio.button("Godot").click();
  await studio.look("style-export");
  const { data } = await studio.download(() => studio.button(/^Download/).click());
  expect(sceneOf(data).nodes.map(({ name }) => name)).toContain("Building_collider-colonly");
  // The worker has these from the page.
  expect(sceneOf(data).images.filter(({ mimeType }) => mimeType === "image/jpeg").length).toBeGreaterThan(2);
  // The engine that was chosen must not stand in the way of a format that has no use for it.
  expect((await studio.export("STL")).name).toBe("building.stl");
});

it("keeps a user's image and module through a broken file, undo, a reload, a link and a style file", async () => {
  const studio = await open();
  const plain = { name: "Villa", footprint: [rectangle(12, 8)] };
  await studio.openModel({ buildings: [{ ...plain, style: "suburban" }] });
  await unfold(studio, "Your own images");
  await studio.choose("grid.jpg", JPEG, "Choose the image");
  await studio.type("Image width", 4);
  await unfold(studio, "Facade");
  await unfold(studio, "Windows");
  const chooser = studio.page.waitForEvent("filechooser");
  await folder(studio, "Windows").getByLabel("Choose the module").click();
  await (await chooser).setFiles({ name: "window.glb", mimeType: "model/gltf-binary", buffer: WINDOW });
  await folder(studio, "Windows").getByText("window.glb").waitFor();
  await studio.look("own-files");
  const model = await studio.model();
  expect(Object.keys(model.assets!)).toEqual(["grid.jpg", "window.glb"]);
  expect(model.buildings[0].materials.wall).toEqual({ image: "grid.jpg", size: 4 });

  await studio.choose("half.png", png().slice(0, 40), "Choose the normal map");
  await studio.message('"half.png" is a PNG that is cut short').getByLabel("Dismiss").click();
  await studio.keys("Control+z");
  expect(Object.keys((await studio.model()).assets!)).toEqual(["grid.jpg"]);
  await studio.keys("Control+y");
  await studio.autosaved();
  await studio.page.reload();
  expect(await studio.model()).toEqual(model);
  expect(Buffer.from((await studio.export()).data).includes(JPEG)).toBe(true);
  expect(await (await open({ link: await studio.link() })).model()).toEqual(model);

  await unfold(studio, "More of the style");
  const style = await studio.download(() => studio.button("Save as a style").click());
  await studio.openModel({ buildings: [plain] });
  await studio.choose(style.name, style.data, "Load a style");
  await studio.page.locator(".lil-display", { hasText: "Villa (own)" }).waitFor();
  expect((await studio.model()).assets).toEqual(model.assets);
});

it("opens a document together with the image that it names, and styles its district in the worker", async () => {
  const studio = await open();
  const buildings = Array.from({ length: 64 }, (_, i) => ({
    footprint: [rectangle(11, 8, 16 * (i % 8), 16 * (i >> 3))],
    materials: { roof: { image: "maps/grid.jpg" } },
  }));
  const chooser = studio.page.waitForEvent("filechooser");
  await studio.button("Open").click();
  await (
    await chooser
  ).setFiles([
    { name: "town.roof.json", mimeType: "text/plain", buffer: Buffer.from(JSON.stringify({ version: 1, buildings })) },
    { name: "grid.jpg", mimeType: "image/jpeg", buffer: JPEG },
  ]);
  await studio.dismiss("Opened 64 buildings from town.roof.json.");
  await studio.page.getByRole("application").focus();
  await studio.keys("Control+a");
  const job = studio.page.getByText("Building 64 roofs");
  await Promise.all([job.waitFor(), studio.field("Style").selectOption("Nordic")]);
  await job.waitFor({ state: "detached" });
  await studio.look("style-district");
  expect(await studio.message(/could not|without its images/).count()).toBe(0);
  expect((await studio.model()).buildings.every(({ style }) => style === "nordic")).toBe(true);
});
