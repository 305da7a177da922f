import type { GltfLists, PartIndices } from "./gltf-lists.js";
import type { PartPiece } from "./gltf-part.js";
import { decimal } from "./text.js";

export const INSTANCING = "EXT_mesh_gpu_instancing";

/** Writes the nodes that put shared pieces in their places. */
export class PieceNodes {
  /** By key. Several parts may each bring a copy of a piece, and the first is the one used. */
  private readonly meshes = new Map<string, number>();

  /** @param extensions Is told of those that the nodes use. */
  constructor(
    private readonly lists: GltfLists,
    private readonly uniqueName: (name: string) => string,
    private readonly extensions = new Set<string>(),
  ) {}

  add(building: string, pieces: PartPiece[], indices: PartIndices): number[] {
    const { lists } = this;
    const nodes: number[] = [];
    const add = (node: object): number =>
      nodes.push(lists.nodes.add(JSON.stringify({ name: `${building}_piece${nodes.length + 1}`, ...node })));
    const rounded = (values: readonly number[]): number[] => values.map((value) => Number(decimal(value, 6)));
    for (const { key, name, mesh: geometry, places } of pieces) {
      const mesh = this.meshes.get(key) ?? lists.addMesh(this.uniqueName(name), geometry, indices);
      this.meshes.set(key, mesh);
      if (Array.isArray(places)) {
        for (const { translation, rotation } of places)
          add({ mesh, translation: rounded(translation), rotation: rounded(rotation) });
      } else {
        const TRANSLATION = lists.addAccessor(indices, "translations", places.first, places.count);
        const ROTATION = lists.addAccessor(indices, "rotations", places.first, places.count);
        add({ mesh, extensions: { [INSTANCING]: { attributes: { TRANSLATION, ROTATION } } } });
        this.extensions.add(INSTANCING);
      }
    }
    return nodes;
  }
}
