import type { GltfLists, PartIndices } from "./gltf-lists.js";
import type { PartNode } from "./gltf-part.js";
import { PieceNodes } from "./gltf-piece-nodes.js";
import { type Engine, engineNames } from "./targets.js";

const LEVELS = "MSFT_lod";

/** glTF has no way to hide a node that Blender reads, but one of no size draws nothing. */
const COLLAPSED = { scale: [0, 0, 0] };

/**
 * Writes each building or tile as the nodes that an engine expects. With one level, NAME itself holds what NAME_LOD0 would.
 *
 *     NAME ── NAME_LOD0 ── NAME_piece1, NAME_piece2, ...
 *          ├─ NAME_LOD1, NAME_LOD2     (or listed by NAME_LOD0, outside the scene)
 *          └─ colliders
 */
export class EngineNodes {
  readonly extensions = new Set<string>();
  private readonly uniqueName: (name: string) => string;
  private readonly pieces: PieceNodes;

  /** @param clearMaterial What colliders are drawn with, if the engine draws them. */
  constructor(
    private readonly engine: Engine,
    private readonly lists: GltfLists,
    private readonly clearMaterial: number | undefined,
  ) {
    this.uniqueName = engineNames(engine);
    this.pieces = new PieceNodes(lists, this.uniqueName, this.extensions);
  }

  add(node: PartNode, indices: PartIndices): number {
    const { lists, engine } = this;
    const name = this.uniqueName(node.name);
    const names = node.levels.length === 1 ? [name] : node.levels.map((_, level) => `${name}_LOD${level}`);
    const [finest, ...coarser] = node.levels.map((mesh, i) => ({
      name: names[i],
      mesh: lists.addMesh(names[i], mesh, indices),
    }));
    const pieces = this.pieces.add(name, node.pieces ?? [], indices);
    const colliders = this.addColliders(name, finest.name, node, indices);
    const extras = { ...(name !== node.name && { name: node.name }), ...JSON.parse(node.extras) };
    const root = { name, translation: node.levels[0].origin, ...(Object.keys(extras).length > 0 && { extras }) };
    if (coarser.length === 0) return this.addNode({ ...finest, ...root }, [...pieces, ...colliders]);

    const ids = coarser.map((level) =>
      this.addNode(engine.levels === "collapsed" ? { ...level, ...COLLAPSED } : level),
    );
    if (engine.levels !== "listed") return this.addNode(root, [this.addNode(finest, pieces), ...ids, ...colliders]);
    this.extensions.add(LEVELS);
    return this.addNode(root, [this.addNode({ ...finest, extensions: { [LEVELS]: { ids } } }, pieces), ...colliders]);
  }

  private addColliders(building: string, finest: string, { colliders = [] }: PartNode, indices: PartIndices): number[] {
    const hiding = { named: {}, collapsed: COLLAPSED, clear: { extras: { collider: "trimesh" } } }[
      this.engine.colliders
    ];
    return colliders.map((collider, i) => {
      const name = this.engine.colliderName(building, finest, i);
      return this.addNode({ name, mesh: this.lists.addMesh(name, collider, indices, this.clearMaterial), ...hiding });
    });
  }

  private addNode(node: object, children: number[] = []): number {
    return this.lists.nodes.add(JSON.stringify(children.length > 0 ? { ...node, children } : node));
  }
}
