import { BufferAttribute, BufferGeometry, Color } from "three";
import { ROLES } from "../document/vocabulary.js";
import { linearColour } from "../mesh/materials.js";
import { surfaceOf } from "../mesh/surface.js";
import { TEXTURE_SPECS } from "../mesh/textures.js";
import type { Mesh, MeshGroup, MeshMaterial } from "../mesh/types.js";

/** "plain" keeps the colours and leaves out the textures; "white" is an architect's white model. */
export type Look = "textured" | "plain" | "white";

const WHITE_MODEL = "#f2f0ec";

/** The geometry, which shares the mesh's arrays, and the materials that its groups count. */
export function createGeometry(mesh: Mesh, look: Look): { geometry: BufferGeometry; materials: MeshMaterial[] } {
  const geometry = new BufferGeometry()
    .setAttribute("position", new BufferAttribute(mesh.positions, 3))
    .setAttribute("normal", new BufferAttribute(mesh.normals, 3))
    .setAttribute("uv", new BufferAttribute(mesh.uvs, 2))
    .setIndex(new BufferAttribute(mesh.indices, 1));
  const groups = mesh.groups.map((group) => ({ ...group, material: restyle(group.material, look) }));
  if (!hasManyColours(groups)) {
    groups.forEach(({ start, count }, i) => geometry.addGroup(start, count, i));
    return { geometry, materials: groups.map(({ material }) => material) };
  }
  // Moved to the vertices, the colours leave one material for each surface.
  geometry.setAttribute("color", vertexColours(groups, mesh.positions.length));
  return { geometry, materials: groupBySurface(geometry, groups) };
}

/** True of a district. A building with one material for each role keeps them, so that a user can find them by name. */
function hasManyColours(groups: MeshGroup[]): boolean {
  return groups.length > Math.max(ROLES.length, new Set(groups.map(({ material }) => material.role)).size);
}

function restyle(material: MeshMaterial, look: Look): MeshMaterial {
  if (look === "textured") return material;
  return { role: material.role, texture: "none", colour: look === "white" ? WHITE_MODEL : plainColour(material) };
}

/** Some of a PBR set's colour is in its image, such as the red of bricks. */
function plainColour(material: MeshMaterial): string {
  if (material.own || !surfaceOf(material).normal) return material.colour;
  return `#${new Color(material.colour).multiply(new Color(TEXTURE_SPECS[material.texture].mean)).getHexString()}`;
}

function vertexColours(groups: MeshGroup[], length: number): BufferAttribute {
  const colours = new Float32Array(length);
  for (const { material, firstVertex, vertexCount } of groups) {
    const colour = linearColour(material.colour);
    for (let i = 3 * firstVertex; i < 3 * (firstVertex + vertexCount); i++) colours[i] = colour[i % 3];
  }
  return new BufferAttribute(colours, 3);
}

/** Adds the groups to the geometry, with neighbours of one surface as one, and gives their materials. */
function groupBySurface(geometry: BufferGeometry, groups: MeshGroup[]): MeshMaterial[] {
  const materials: MeshMaterial[] = [];
  const indices = new Map<string, number>();
  for (const { material, start, count } of groups) {
    const { key } = surfaceOf(material);
    const index = indices.get(key) ?? materials.push({ ...material, colour: "#ffffff" }) - 1;
    indices.set(key, index);
    const last = geometry.groups.at(-1);
    if (last?.materialIndex === index) last.count += count;
    else geometry.addGroup(start, count, index);
  }
  return materials;
}
