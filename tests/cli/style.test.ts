import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parseDocument } from "../../src/index.js";
import { folderWith, HOUSE } from "./terminal.js";

async function built(folder, words, ...more) {
  expect(await folder.run(`build house.json -o out.roof.json ${words}`, ...more)).toMatchObject({ status: 0 });
  return parseDocument(folder.read("out.roof.json").toString());
}

test("flags win over the style, and over its variations", async () => {
  const folder = folderWith({ "house.json": HOUSE });
  expect((await built(folder, "--style Nordic")).buildings).toMatchObject([
    { style: "nordic", roof: { shape: "gabled", pitch: 40 } },
  ]);
  expect((await built(folder, "--style nordic --roof dome")).buildings[0].roof.pitch).toBeUndefined();
  for (const seed of [1, 2, 3, 4, 5]) {
    const { buildings } = await built(folder, `--style nordic --roof gabled --storeys 2 --chimneys 0 --vary ${seed}`);
    expect(buildings).toMatchObject([{ storeys: 2, roof: { shape: "gabled" } }]);
    expect(buildings[0].leftToStyle).not.toContain("chimneys");
  }
});

test.each(["utf8", "utf16le"])("a style can be printed, changed, saved as %s and used", async (encoding) => {
  const { stdout } = await folderWith().run("style japanese");
  const folder = folderWith({
    "house.json": HOUSE,
    "mine.json": Buffer.from(`\uFEFF${stdout.replace('"storeys": 2', '"storeys": 4')}`, encoding),
  });
  expect((await built(folder, "--style mine.json")).buildings[0]).toMatchObject({
    storeys: 4,
    style: { name: "japanese" },
  });
});

test("facade, trim, covering and materials have flags", async () => {
  const image = readFileSync(new URL("../../assets/metal.png", import.meta.url));
  const folder = folderWith({ "house.json": HOUSE, "a,b.png": image });
  const words = `--facade {"bay":2} --trim {"gutters":true} --covering thatch --material door:colour=navy --material wall:image=a,b.png,size=2`;
  const { buildings, assets } = await built(folder, words);
  expect(buildings).toMatchObject([{ facade: { bay: 2 }, trim: { gutters: true }, roof: { covering: "thatch" } }]);
  expect(buildings[0].materials).toEqual({ door: { colour: "#000080" }, wall: { image: "a,b.png", size: 2 } });
  expect(Object.keys(assets)).toEqual(["a,b.png"]);
});

test.each([
  ["--style gothic", 2, '"gothic" is neither a file nor one of suburban'],
  ["--style bad.json", 2, "bad.json: trim.cornice: expected"],
  ["--facade {", 2, "--facade: "],
  ["--material lawn:colour=green", 2, "--material: materials.lawn: unknown field"],
  ["--module roof=a.glb", 2, "expected window=FILE"],
  ["--module door=none.glb", 1, "none.glb"],
])("%s is refused", async (words, status, message) => {
  const folder = folderWith({ "house.json": HOUSE, "bad.json": '{"trim":{"cornice":"big"}}' });
  expect(await folder.run(`build house.json -o out.glb ${words}`)).toMatchObject({
    status,
    stderr: expect.stringContaining(message),
  });
  expect(folder.list()).not.toContain("out.glb");
});
