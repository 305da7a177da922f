import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { exportDocument, parseDocument } from "../../src/index.js";
import { rectangle } from "../plans/buildings.js";
import { complaints, readGltf } from "./gltf-reader.js";

const row = (count) => ({
  buildings: Array.from({ length: count }, (_, i) => ({
    footprint: [rectangle(6, 4, 9 * i)],
    wallHeight: 3,
    facade: {},
  })),
});

/** The numbers of meshes and of drawn triangles, and the sum of all drawn positions. */
async function drawn(document, options) {
  const [{ data }] = await exportDocument(document, { textures: false, ...options });
  expect(await complaints(data)).toEqual([]);
  const root = await readGltf(data);
  const [sum, found] = [[0, 0, 0], { meshes: root.listMeshes().length, triangles: 0 }];
  for (const node of root.listNodes().filter((each) => each.getMesh())) {
    const matrix = node.getWorldMatrix();
    for (const primitive of node.getMesh().listPrimitives()) {
      const positions = primitive.getAttribute("POSITION").getArray();
      found.triangles += primitive.getIndices().getCount() / 3;
      // Squares, so that a piece which is turned the wrong way about its middle would show.
      for (let i = 0; i < positions.length; i += 3)
        for (const axis of [0, 1, 2])
          sum[axis] +=
            [0, 1, 2].reduce((at, k) => at + matrix[4 * k + axis] * positions[i + k], matrix[12 + axis]) ** 2;
    }
  }
  return { ...found, sum: sum.map((value) => value.toPrecision(5)) };
}

describe("without a target", () => {
  test.each([{}, { merge: true }, { lods: true }])(
    "shared pieces draw the same as copies, with %o",
    async (options) => {
      const [copied, shared] = [await drawn(row(3), options), await drawn(row(3), { ...options, share: true })];
      expect(shared).toEqual({ ...copied, meshes: copied.meshes + 1 });
    },
  );

  test("a town shares its pieces unless it is told not to", async () => {
    expect((await drawn(row(50))).meshes).toBe(50);
    expect((await drawn(row(51))).meshes).toBe(52);
    expect((await drawn(row(51), { share: false })).meshes).toBe(51);
  });
});

test.each([{}, { target: "three" }, { format: "obj" }])(
  "a user's images and modules are exported, with %o",
  async (options) => {
    const document = parseDocument(
      readFileSync(new URL("../document/version-1-styles.roof.json", import.meta.url), "utf8"),
    );
    delete document.buildings[0].roof.covering;
    const files = await exportDocument(document, options);
    const image = Buffer.from(document.assets["plaster.png"].split(",")[1], "base64");
    expect(files.some(({ data }) => Buffer.from(data).includes(image))).toBe(true);
    if (!options.format) expect(await complaints(files[0].data)).toEqual([]);
  },
);
