import { build } from "esbuild";
import { createHash } from "node:crypto";
import { describe, expect, it } from "vitest";
import { TEXTURES } from "../../src/document/vocabulary.js";
import { surfaceOf } from "../../src/mesh/surface.js";
import { hasPbrSet } from "../../src/mesh/textures.js";
import type { MeshMaterial, OwnImage, OwnMaps } from "../../src/mesh/types.js";

const surface = (fields: Partial<MeshMaterial>) =>
  surfaceOf({ role: "wall", texture: "none", colour: "#ffffff", ...fields });

describe("surfaceOf", () => {
  it.each([
    ["tile", 2.4, 0.8, "9d41388ce872"],
    ["slate", 2.4, 0.65, "7be992a60bb1"],
    ["metal", 2, 0.5, "173c079234c4"],
    ["brick", 3, 0.9, "6dcd21773e35"],
    ["plaster", 3, 0.95, "8774438a911f"],
    ["windows", 3, 0.95, "68ca13626071"],
    ["brick-windows", 3, 0.9, "299c3b95fe96"],
  ] as const)("draws %s without pbr as version 0.1 did", async (texture, size, roughness, hash) => {
    const { colour, ...rest } = surface({ texture });
    expect(rest).toEqual({ key: texture, size: [size, size], roughness, metalness: 0 });
    const png = await colour!.load();
    expect(createHash("sha1").update(png).digest("hex").slice(0, 12)).toBe(hash);
  });

  it("gives a full set when asked, and always for a texture with no classic image", () => {
    expect(surface({ texture: "brick", pbr: true })).toMatchObject({
      size: [2.25, 2.25],
      normal: { key: "brick-normal", mediaType: "image/jpeg" },
    });
    expect(surface({ texture: "thatch" }).roughnessMap?.key).toBe("thatch-roughness");
    expect(surface({ texture: "windows", pbr: true }).normal).toBeUndefined();
  });

  it("gives paint no images, and a sheen with pbr", () => {
    expect(surface({})).toEqual({ key: "none", size: [1, 1], roughness: 0.8, metalness: 0 });
    expect(surface({ pbr: true })).toEqual({ key: "paint", size: [1, 1], roughness: 0.55, metalness: 0 });
  });

  it("gives equal keys to equal surfaces only, whatever the role and colour", () => {
    const all = TEXTURES.flatMap((texture) => [
      surface({ texture }),
      surface({ texture, role: "roof", colour: "#102030" }),
      surface({ texture, pbr: true }),
    ]);
    const contents = new Set(all.map((each) => JSON.stringify({ ...each, key: "" })));
    expect(new Set(all.map(({ key }) => key)).size).toBe(contents.size);
    expect(new Set(all.map((each) => JSON.stringify(each))).size).toBe(contents.size);
  });

  it("puts a user's maps first, and tells any two sets of them apart", async () => {
    const image: OwnImage = { key: "abc", mediaType: "image/png", bytes: Uint8Array.of(1, 2) };
    const bare: OwnMaps = { roughness: 0.5, metalness: 0, size: [1, 2] };
    const own = { ...bare, colour: image };
    const { colour, normal, size } = surface({ texture: "brick", pbr: true, own });
    expect([await colour!.load(), normal, size]).toEqual([image.bytes, undefined, [1, 2]]);

    const sets: OwnMaps[] = [
      own,
      { ...bare, normal: image },
      { ...own, size: [2, 1] },
      { ...own, roughness: 0.6 },
      { ...own, metalness: 1 },
    ];
    const keys = sets.map((maps) => surface({ own: maps }).key);
    expect(new Set(keys).size).toBe(sets.length);
    for (const key of keys) expect(key).toMatch(/^[\w-]{1,20}$/);
  });

  it("bundles without its images, and with a chunk for each set", async () => {
    const { metafile } = await build({
      entryPoints: ["src/mesh/surface.ts"],
      bundle: true,
      splitting: true,
      format: "esm",
      outdir: "out",
      write: false,
      metafile: true,
    });
    const { bytes, imports } = metafile.outputs["out/surface.js"];
    expect(bytes).toBeLessThan(15_000);
    const sets = TEXTURES.filter(hasPbrSet).map((name) => `assets/pbr/${name}.js`);
    const lazy = imports.filter(({ kind }) => kind === "dynamic-import");
    expect(lazy.map(({ path }) => Object.keys(metafile.outputs[path].inputs).join()).sort()).toEqual(
      [...sets, "assets/textures.js"].sort(),
    );
  });
});
