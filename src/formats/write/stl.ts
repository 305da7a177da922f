import type { Point } from "../../geometry/ring.js";
import { cross, subtract, unit, type Vector } from "../../geometry/vector3.js";
import { vertexAt } from "../../geometry/vertices.js";
import { meshOf } from "../../mesh/build.js";
import { mergeMeshes } from "../../mesh/merge.js";
import type { Mesh } from "../../mesh/types.js";
import { ByteSink } from "./bytes.js";
import { floatOrigin } from "./georeference.js";
import type { Writer } from "./types.js";

const HEADER_BYTES = 80;
const TRIANGLE_BYTES = 50;

/** Binary STL in metres, z up. A site far from the origin is moved to it, and the header says by how much. */
export const writeStl: Writer = (models, { fileName, ground }) => {
  const body = new ByteSink();
  let origin: Point | undefined;
  const add = (mesh: Mesh): void => {
    origin ??= floatOrigin([mesh.origin[0], -mesh.origin[2]]);
    body.bytes(encodeTriangles(mergeMeshes([mesh], mesh.name, [origin[0], 0, -origin[1]])));
  };
  for (const model of models) add(meshOf(model));
  if (ground) add(ground);
  const [x, y] = origin ?? [0, 0];
  const header = `Roofwright. Metres, z up. Add ${x} to x and ${y} to y.`.padEnd(HEADER_BYTES);
  const file = new ByteSink().text(header).uint32(body.length / TRIANGLE_BYTES);
  return [{ name: fileName, mediaType: "model/stl", data: file.append(body).finish() }];
};

function encodeTriangles({ positions, indices }: Mesh): Uint8Array {
  const view = new DataView(new ArrayBuffer((indices.length / 3) * TRIANGLE_BYTES));
  for (let i = 0; i < indices.length; i += 3) {
    const [a, b, c] = [0, 1, 2].map((k) => zUp(vertexAt(positions, indices[i + k])));
    const normal = unit(cross(subtract(b, a), subtract(c, a)));
    [...normal, ...a, ...b, ...c].forEach((value, k) => view.setFloat32((i / 3) * TRIANGLE_BYTES + 4 * k, value, true));
  }
  return new Uint8Array(view.buffer);
}

/** Adding zero turns -0 into 0, for readers that join vertices by their bytes. */
function zUp([x, y, z]: Vector): Vector {
  return [x + 0, 0 - z, y + 0];
}
