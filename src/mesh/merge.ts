import { TEXTURES } from "../document/vocabulary.js";
import { subtract, type Vector } from "../geometry/vector3.js";
import { MeshAssembler } from "./assemble.js";
import { materialKey } from "./materials.js";
import type { Mesh, MeshGroup } from "./types.js";

/** A square of the ground, and the meshes whose origins lie in it. */
export interface Tile {
  name: string;
  origin: Vector;
  members: number[];
}

/** Tiles are centred on multiples of `size` metres, so that a small site around the origin is not cut in four. */
export function sortIntoTiles(meshes: readonly Mesh[], size: number): Tile[] {
  const tiles = new Map<string, Tile>();
  meshes.forEach(({ origin }, member) => {
    const [column, row] = [Math.round(origin[0] / size) + 0, Math.round(-origin[2] / size) + 0];
    const name = `tile_${column}_${row}`;
    const tile = tiles.get(name) ?? { name, origin: [column * size, 0, 0 - row * size], members: [] };
    tile.members.push(member);
    tiles.set(name, tile);
  });
  // On a mountain, float32 would otherwise spend its digits on the height.
  for (const tile of tiles.values())
    tile.origin = [tile.origin[0], Math.round(meshes[tile.members[0]].origin[1]), tile.origin[2]];
  return [...tiles.values()];
}

/** One mesh with one group for each material. It is closed in float32 about its new origin, as its parts were. */
export function mergeMeshes(meshes: readonly Mesh[], name: string, origin: Vector): Mesh {
  const byMaterial = new Map<string, { source: number; group: MeshGroup }[]>();
  let [vertices, triangles] = [0, 0];
  meshes.forEach((mesh, source) => {
    vertices += mesh.positions.length / 3;
    triangles += mesh.indices.length / 3;
    for (const group of mesh.groups) {
      const key = materialKey(group.material);
      const parts = byMaterial.get(key) ?? [];
      parts.push({ source, group });
      byMaterial.set(key, parts);
    }
  });

  const assembler = new MeshAssembler(name, origin, vertices, triangles);
  // Groups of one texture lie side by side, so that a viewer can draw them in one call.
  const textureOf = (parts: { group: MeshGroup }[]): number => TEXTURES.indexOf(parts[0].group.material.texture);
  for (const parts of [...byMaterial.values()].sort((a, b) => textureOf(a) - textureOf(b))) {
    for (const { source, group } of parts) copyGroup(assembler, meshes[source], group, source);
    assembler.endGroup(parts[0].group.material);
  }
  return assembler.finish();
}

function copyGroup(assembler: MeshAssembler, from: Mesh, group: MeshGroup, source: number): void {
  const { positions, normals, uvs, origin } = assembler.mesh;
  const { firstVertex, vertexCount, start, count } = group;
  const offset = subtract(from.origin, origin);
  const shift = assembler.vertex - firstVertex;
  const end = firstVertex + vertexCount;
  for (let i = 3 * firstVertex, to = 3 * assembler.vertex; i < 3 * end; i += 3, to += 3) {
    positions[to] = from.positions[i] + offset[0];
    positions[to + 1] = from.positions[i + 1] + offset[1];
    positions[to + 2] = from.positions[i + 2] + offset[2];
  }
  for (let i = 3 * firstVertex; i < 3 * end; i++) normals[i + 3 * shift] = from.normals[i];
  for (let i = 2 * firstVertex; i < 2 * end; i++) uvs[i + 2 * shift] = from.uvs[i];
  assembler.vertex += vertexCount;
  const { indices } = from;
  for (let i = start; i < start + count; i += 3) {
    assembler.addTriangle(indices[i] + shift, indices[i + 1] + shift, indices[i + 2] + shift, source);
  }
}
