import { withLightmap } from "../../mesh/lightmap.js";
import type { Mesh, MeshMaterial, Model, SharedPiece } from "../../mesh/types.js";
import { GltfGeometry, type PartMesh } from "./gltf-geometry.js";
import { groundNode } from "./gltf-ground.js";
import { type SceneNode, sceneNodes, type SceneSettings } from "./gltf-nodes.js";
import type { PartView } from "./gltf-streams.js";
import { ENGINES } from "./targets.js";

/** Some buildings of a glTF file, encoded apart from the rest, so that threads can share the work. */
export interface GltfPart {
  nodes: PartNode[];
  materials: MeshMaterial[];
  /** Where each stream lies in `bytes`, compressed if the file is. */
  views: PartView[];
  bytes: Uint8Array<ArrayBuffer>;
}

export interface PartNode {
  name: string;
  /** As JSON, which takes a fraction of the memory. */
  extras: string;
  levels: PartMesh[];
  colliders?: PartMesh[];
  /** They belong to the finest level. */
  pieces?: PartPiece[];
}

export interface PartPiece {
  key: string;
  name: string;
  mesh: PartMesh;
  /** Each for a node of its own, or a run of the part's instances. */
  places: SharedPiece["places"] | { first: number; count: number };
}

export async function encodeGltfPart(models: Iterable<Model>, settings: SceneSettings): Promise<GltfPart> {
  const geometry = new GltfGeometry(settings);
  const encode = encoderFor(geometry, settings);
  const nodes = Array.from(sceneNodes(models, settings), encode);
  if (settings.ground) nodes.push(encode(groundNode(settings.ground, settings.target)));
  const streams = geometry.finish();
  const { views, bytes } = settings.compress ? await (await import("./gltf-compress.js")).compress(streams) : streams;
  return { nodes, materials: geometry.materials.table.materials, views, bytes };
}

function encoderFor(geometry: GltfGeometry, { target, merge }: SceneSettings): (node: SceneNode) => PartNode {
  const usesInstances = Boolean(target && merge && ENGINES[target].instancing);
  const addDrawn = (given: Mesh): PartMesh => {
    if (!target) return geometry.addMesh(given);
    const { mesh, lightmap } = withLightmap(given);
    return geometry.addEngineMesh(mesh, lightmap);
  };
  const added = new Map<string, PartMesh>();
  const addPiece = ({ key, mesh, places }: SharedPiece): PartPiece => {
    if (!added.has(key)) added.set(key, addDrawn(mesh));
    const instances = usesInstances && { first: geometry.addInstances(places), count: places.length };
    return { key, name: mesh.name, mesh: added.get(key)!, places: instances || places };
  };
  return ({ levels, extras, colliders, pieces }) => ({
    name: levels[0].name,
    extras: JSON.stringify(extras),
    levels: levels.map(addDrawn),
    colliders: colliders?.map((mesh) => geometry.addCollider(mesh)),
    pieces: pieces?.map(addPiece),
  });
}
