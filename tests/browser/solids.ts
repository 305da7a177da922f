import { expect } from "vitest";
import { openSides, volumeOf } from "../mesh/inspect.js";
import { complaints, readGltf, trianglesIn } from "../write/gltf-reader.js";

/** Each mesh of a .glb, which must be valid, and closed. */
export async function solidsOf(glb: Uint8Array) {
  expect(await complaints(glb)).toEqual([]);
  return (await readGltf(glb)).listMeshes().map((mesh) => {
    const triangles = trianglesIn(mesh);
    expect(openSides(triangles)).toEqual([]);
    const span = (axis: number) => {
      const values = triangles.flat().map((corner) => corner[axis]);
      return Math.max(...values) - Math.min(...values);
    };
    return { name: mesh.getName(), volume: volumeOf(triangles), width: span(0), height: span(1), depth: span(2) };
  });
}

export const near = (value: number) => expect.closeTo(value, 3);
