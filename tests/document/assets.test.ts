import { expect, test } from "vitest";
import { assetReferences } from "../../src/document/assets.js";
import { withAssetsRenamed } from "../../src/document/assets/references.js";
import { LIMITS } from "../../src/document/limits.js";
import { roofFileOf } from "../../src/formats/roof-file.js";
import { createBuilding, createDocument, parseDocument, readBuildings, serialiseDocument } from "../../src/index.js";
import { house } from "../mesh/inspect.js";
import { JPEG, png, uri, WINDOW } from "../mesh/own/files.js";

const wearing = (image: string) => ({ version: 1 as const, buildings: [house({ materials: { wall: { image } } })] });

test("references are found and renamed wherever a material or an opening can be", () => {
  const building = createBuilding(
    house({
      materials: { door: { normalMap: "a" } },
      edges: [{ edge: 1, facade: { door: { module: "b" } } }],
      openings: [{ edge: 0, module: "c" }],
      style: { facade: { ornament: { module: "b" } }, vary: { walls: [{}, { materials: { wall: { image: "d" } } }] } },
      parts: [house({ facade: { gable: { module: "e" } } })],
    }),
  );
  expect(assetReferences(building).map(({ name, kind, path }) => `${path} ${kind} ${name}`)).toEqual([
    "materials.door.normalMap image a",
    "edges[0].facade.door.module module b",
    "openings[0].module module c",
    "style.facade.ornament.module module b",
    "style.vary.walls[1].materials.wall.image image d",
    "parts[0].facade.gable.module module e",
  ]);
  const renamed = withAssetsRenamed(building, new Map(Object.entries({ b: "c", c: "b", e: "f" })));
  const names = [renamed, building].map((each) => assetReferences(each).map(({ name }) => name));
  expect(names.map((each) => each.join(""))).toEqual(["acbcdf", "abcbde"]);
});

test.each([
  [undefined, "is missing"],
  ["brick.png", "is not a base64 data URI"],
  ["data:image/png;base64,@@@@", "is not valid base64"],
  [uri(png().slice(0, -5)), "is a PNG that is cut short"],
  [uri(png().with(45, 7)), "is a corrupt PNG"],
  [uri(JPEG.subarray(0, -9)), "is a JPEG that is cut short"],
  [uri(WINDOW.subarray(0, -9)), "is a .glb that is cut short"],
  [uri(WINDOW), "is a .glb, not a PNG or JPEG image"],
  [uri(Buffer.from("GIF89a")), "is not a PNG or JPEG image"],
  [uri(png(8193, 1)), "is 8193 by 1 pixels, over the limit of 8192 a side"],
])("bad image %# is refused with its field, name and cause", (brick, cause) => {
  const attempt = () => createDocument({ ...wearing("brick"), assets: brick ? { brick } : {} });
  expect(attempt).toThrow(`buildings[0].materials.wall.image: "brick" ${cause}`);
});

test("too many or too large assets are refused unread", () => {
  const filler = (bytes: number) => `data:;base64,${"@".repeat(Math.ceil((bytes * 4) / 3) + 4)}`;
  const many = (count: number, each: string) => Object.fromEntries(Array(count).fill(each).entries());
  const refusalOf = (assets) => () => createDocument({ ...wearing("0"), assets });
  expect(refusalOf(many(1, filler(LIMITS.assetBytes)))).toThrow('"0" is larger than the limit of 32 MB');
  expect(refusalOf(many(4, filler(LIMITS.allAssetBytes / 4)))).toThrow("together larger than the limit of 100 MB");
  expect(refusalOf(many(LIMITS.assets + 1, ""))).toThrow("than the limit of 256");
});

test.each(["__proto__", "constructor", "prototype"])("an asset may be called %s", (name) => {
  expect(() => createDocument({ ...wearing(name), assets: {} })).toThrow("is missing");
  const text = serialiseDocument(createDocument({ ...wearing(name), assets: { [name]: uri(JPEG) } }));
  expect(Object.entries(parseDocument(text).assets!)).toEqual([[name, uri(JPEG)]]);
});

test("companions supply what a document names, by path or by file name", async () => {
  const text = JSON.stringify(wearing("maps/brick.jpg"));
  for (const name of ["maps/brick.jpg", "brick.jpg"]) {
    const { document } = await readBuildings(text, "a.roof.json", { companions: { [name]: JPEG, spare: png() } });
    expect(document.assets).toEqual({ "maps/brick.jpg": `data:image/jpeg;base64,${JPEG.toString("base64")}` });
  }
  await expect(readBuildings(text, "a.roof.json")).rejects.toThrow('"maps/brick.jpg" is missing');
});

test("a saved file has only the assets in use, and one that would not open is not saved", () => {
  const model = createDocument({ ...wearing("a"), assets: { a: uri(JPEG), b: uri(png()) } });
  expect(parseDocument(new TextDecoder().decode(roofFileOf(model))).assets).toEqual({ a: uri(JPEG) });
  expect(() => roofFileOf({ ...model, assets: {} })).toThrow('"a" is missing');
  expect(() => roofFileOf({ ...model, name: "€".repeat(67e6) })).toThrow("could not be opened again");
});
