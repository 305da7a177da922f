import { readFileSync } from "node:fs";
import { encode } from "fast-png";
import { ByteSink } from "../../../src/formats/write/bytes.js";

/** Both were written by Blender, from window.py. The JPEG is 32 by 16 pixels. */
export const WINDOW = readFileSync(new URL("window.glb", import.meta.url));
export const JPEG = readFileSync(new URL("grid.jpg", import.meta.url));

export const png = (width = 4, height = 2, grey = 128): Uint8Array =>
  encode({ width, height, channels: 1, data: new Uint8Array(width * height).fill(grey) });

export const uri = (bytes: Uint8Array): string =>
  `data:application/octet-stream;base64,${Buffer.from(bytes).toString("base64")}`;

/** A .glb of one node with one primitive, whose buffer views are the arrays. `more` adds to it or replaces. */
export function glb(primitive: object, accessors: object[], arrays: ArrayBufferView[], more: object = {}): Uint8Array {
  const binary = new ByteSink();
  const bufferViews = arrays.map(({ buffer, byteLength }) => {
    const byteOffset = binary.length;
    binary.bytes(new Uint8Array(buffer)).align();
    return { buffer: 0, byteOffset, byteLength };
  });
  const scene = { nodes: [{ mesh: 0 }], meshes: [{ primitives: [primitive] }], accessors, bufferViews, buffers: [{}] };
  const json = new ByteSink().text(JSON.stringify({ ...scene, ...more })).align(0x20);
  const file = new ByteSink().text("glTF").uint32(2, 28 + json.length + binary.length, json.length);
  return file.text("JSON").append(json).uint32(binary.length).text("BIN\0").append(binary).finish();
}

/** A unit square that faces +Z, as a strip unless `primitive` says otherwise. */
export function square(primitive: object = {}, more: object = {}): Uint8Array {
  const positions = { bufferView: 0, componentType: 5126, count: 4, type: "VEC3" };
  const indices = { bufferView: 1, componentType: 5121, count: 6, type: "SCALAR" };
  const arrays = [new Float32Array([0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0]), new Uint8Array([0, 1, 1, 3, 2, 2])];
  return glb({ attributes: { POSITION: 0 }, mode: 5, ...primitive }, [positions, indices], arrays, more);
}
