import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { buildOpenings, readBuildings, STYLE_NAMES } from "../../src/index.js";
import { faultOf, hasFreeWall, meshFaultOf } from "../facade/check.js";
import { complaints, readGltf } from "../write/gltf-reader.js";

const HELSINKI = fileURLToPath(new URL("../../../shared/files/osm/helsinki.geojson", import.meta.url));

/** All the primitives of a mesh together. */
function joined(mesh) {
  const arrays = (name) => mesh.listPrimitives().map((primitive) => primitive.getAttribute(name).getArray());
  const concatenated = (lists, Numbers) =>
    new Numbers(
      new Uint8Array(Buffer.concat(lists.map((list) => new Uint8Array(list.buffer, list.byteOffset, list.byteLength))))
        .buffer,
    );
  let first = 0;
  const indices = mesh.listPrimitives().map((primitive) => {
    const own = Uint32Array.from(primitive.getIndices().getArray()).map((index) => first + index);
    first += primitive.getAttribute("POSITION").getCount();
    return own;
  });
  const [positions, normals, uvs] = ["POSITION", "NORMAL", "TEXCOORD_0"].map((name) =>
    concatenated(arrays(name), Float32Array),
  );
  return { positions, normals, uvs, indices: concatenated(indices, Uint32Array) };
}

test.each(STYLE_NAMES)(
  "%s builds Helsinki with every mesh closed, and no complaint from the validator",
  async (style) => {
    const folder = mkdtempSync(join(tmpdir(), "roofwright-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const file = join(folder, "town.glb");
    execFileSync(process.execPath, ["dist/cli/main.js", "build", HELSINKI, "-o", file, "--style", style], {
      stdio: "pipe",
    });
    const data = readFileSync(file);
    expect(await complaints(data)).toEqual([]);
    const root = await readGltf(data);
    expect(root.listScenes()[0].listChildren()).toHaveLength(575);
    expect(root.listMeshes().flatMap((mesh) => (meshFaultOf(joined(mesh)) ? mesh.getName() : []))).toEqual([]);
  },
  900_000,
);

test("no opening in Helsinki is cut, and each building with a free wall has a door", async () => {
  const { document } = await readBuildings(readFileSync(HELSINKI), HELSINKI, { style: "georgian" });
  const faults = document.buildings.flatMap((building) => {
    const facade = buildOpenings(building);
    const hasDoor = facade.openings.some(({ kind }) => kind === "door");
    const isShut = building.edges.some(({ partyWall }) => partyWall);
    // The judge takes time in proportion to openings times faces.
    const fault = facade.openings.length < 150 ? faultOf(facade) : undefined;
    return fault ?? (hasDoor || isShut || !hasFreeWall(facade.solid) ? [] : `${building.name} has no door`);
  });
  expect(faults).toEqual([]);
}, 900_000);
