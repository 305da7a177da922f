import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { loadFlagAssets } from "../../src/cli/assets.js";
import { house } from "../mesh/inspect.js";
import { JPEG, png, square, WINDOW } from "../mesh/own/files.js";
import { folderWith } from "./terminal.js";

/** A folder "site" with a house and its files, beside a picture that is none of its business. */
function siteWith(image: string, module = "window.glb") {
  const folder = folderWith({ "private.png": png() });
  const site = join(folder.path, "site");
  mkdirSync(join(site, "maps"), { recursive: true });
  const buildings = [house({ materials: { wall: { image } }, facade: { windows: { module } } })];
  writeFileSync(join(site, "house.roof.json"), JSON.stringify({ version: 1, buildings }));
  writeFileSync(join(site, "maps", "brick.jpg"), JPEG);
  writeFileSync(join(site, "window.glb"), WINDOW);
  writeFileSync(join(site, "lines.glb"), square({ mode: 1 }));
  symlinkSync("../private.png", join(site, "link.png"));
  return folder;
}

test("files beside a document are kept in it, and reach the export from there", async () => {
  const folder = siteWith("maps/brick.jpg");
  await folder.run("build site/house.roof.json -o whole.roof.json");
  expect(Object.keys(folder.json("whole.roof.json").assets)).toEqual(["maps/brick.jpg", "window.glb"]);
  for (const output of ["a.glb", "a.gltf"]) {
    expect((await folder.run(`build whole.roof.json -o ${output}`)).stderr).toBe(`1 building written to ${output}\n`);
  }
  expect(folder.read("a.glb").includes(JPEG)).toBe(true);
});

test.each([
  ["../private.png", undefined, /wall.image: "..\/private.png" lies outside the folder/],
  ["link.png", undefined, /"link.png" lies outside the folder/],
  ["brick.jpg", undefined, /wall.image: "brick.jpg" is missing: .* there is no .*site.brick.jpg/],
  ["maps", undefined, /"maps" is not a file/],
  ["maps/brick.jpg", "lines.glb", /^error: .*facade.windows.module: "lines.glb" has no triangles/],
])("%s with %s is refused, and nothing is written", async (image, module, message) => {
  const folder = siteWith(image, module);
  const { status, stderr } = await folder.run("build site/house.roof.json -o a.glb");
  expect([status, folder.list()]).toEqual([1, ["private.png", "site"]]);
  expect(stderr).toMatch(message);
});

test("a style's files lie in its folder, and a flag's anywhere", () => {
  const { path } = siteWith("");
  const typed = { name: join(path, "private.png"), kind: "image", path: "materials.roof.image" } as const;
  const flags = (image: string) => ({ style: { materials: { wall: { image } } }, styleFolder: join(path, "site") });
  expect(Object.keys(loadFlagAssets([typed], flags("maps/brick.jpg"))!)).toEqual(["maps/brick.jpg", typed.name]);
  expect(() => loadFlagAssets([typed], flags(typed.name))).toThrow(/^style.materials.wall.image: .* lies outside/);
});
