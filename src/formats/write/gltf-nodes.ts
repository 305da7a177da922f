import { groupBy } from "../../geometry/lists.js";
import { addScaled, subtract, type Vector } from "../../geometry/vector3.js";
import { meshOf, type MeshOptions, sharedMeshOf } from "../../mesh/build.js";
import { colliderOf, convexCollidersOf } from "../../mesh/colliders.js";
import { coarserModelOf, DETAILS } from "../../mesh/detail.js";
import { mergeMeshes, sortIntoTiles } from "../../mesh/merge.js";
import type { Mesh, Model, SharedPiece } from "../../mesh/types.js";
import { WriteError } from "./error.js";
import { type Engine, ENGINES } from "./targets.js";
import type { WriteSettings } from "./types.js";

const TILE_SIZE = { usual: 500, least: 1, most: 100_000 };

export type SceneSettings = WriteSettings & Pick<MeshOptions, "detail">;

/** A building or a tile. With a target, all its meshes and places are measured from one origin. */
export interface SceneNode {
  /** Its mesh at each level of detail written, the finest first. */
  levels: Mesh[];
  extras: object;
  colliders?: Mesh[];
  /** What the finest level leaves out. */
  pieces?: SharedPiece[];
}

/** One node for each building, made as it is asked for, or one for each tile. */
export function sceneNodes(models: Iterable<Model>, settings: SceneSettings): Iterable<SceneNode> {
  const { merge, target, tileSize = TILE_SIZE.usual } = settings;
  if (!(tileSize >= TILE_SIZE.least && tileSize <= TILE_SIZE.most)) {
    const range = `from ${TILE_SIZE.least} to ${TILE_SIZE.most} m`;
    throw new WriteError("invalid-option", `the tile size must be ${range}, not ${tileSize}`);
  }
  const engine = target && ENGINES[target];
  const buildings = buildingNodes(models, settings, engine);
  return merge ? tileNodes([...buildings], tileSize, engine) : buildings;
}

function* buildingNodes(
  models: Iterable<Model>,
  settings: SceneSettings,
  engine: Engine | undefined,
): Generator<SceneNode> {
  const lods = settings.lods ?? (engine && !engine.makesLevels && !settings.detail);
  const shares = settings.share ?? engine !== undefined;
  for (const model of models) {
    const coarser = lods ? DETAILS.slice(1).map((detail) => coarserModelOf(model, detail)) : [];
    const { mesh, pieces } = shares ? sharedMeshOf(model) : { mesh: meshOf(model), pieces: undefined };
    const node = {
      levels: [mesh, ...coarser.map((level) => meshOf(level))],
      extras: model.building.attributes,
      pieces,
    };
    yield engine ? forEngine(node, model, coarser, engine) : node;
  }
}

function forEngine(node: SceneNode, model: Model, coarser: Model[], engine: Engine): SceneNode {
  const [mesh, ...others] = node.levels;
  const { name, origin } = mesh;
  // Every eave, dormer and chimney would add convex pieces, so those come from the coarsest solid.
  const colliders = engine.convex
    ? convexCollidersOf((coarser.at(-1) ?? coarserModelOf(model, "low")).solid, origin)
    : [colliderOf(model.solid, origin)];
  const levels = [mesh, ...others.map((level) => mergeMeshes([level], name, origin))];
  return { ...node, levels, colliders: colliders.filter(hasTriangles) };
}

function* tileNodes(buildings: SceneNode[], tileSize: number, engine: Engine | undefined): Generator<SceneNode> {
  const finest = buildings.map(({ levels }) => levels[0]);
  for (const { name, origin, members } of sortIntoTiles(finest, tileSize)) {
    const inside = members.map((member) => buildings[member]);
    const atLevel = (level: number): Mesh[] => inside.map(({ levels }) => levels[level]);
    const merged = inside[0].levels.map((_, level) => mergeMeshes(atLevel(level), name, origin));
    if (!merged.every(hasTriangles)) {
      throw new WriteError("invalid-option", `${finest[members[0]].name} is too small for a tile of ${tileSize} m`);
    }
    const colliders = inside.flatMap(({ colliders = [] }) => colliders);
    const together = engine?.convex ? colliders.map((piece) => [piece]) : [colliders];
    yield {
      levels: merged,
      extras: { buildings: inside.map(({ levels, extras }) => ({ name: levels[0].name, attributes: extras })) },
      colliders: together.map((meshes) => mergeMeshes(meshes, name, origin)).filter(hasTriangles),
      pieces: mergePieces(inside, origin),
    };
  }
}

function mergePieces(buildings: SceneNode[], origin: Vector): SharedPiece[] {
  const moved = buildings.flatMap(({ levels, pieces = [] }) =>
    pieces.map((piece) => ({ piece, offset: subtract(levels[0].origin, origin) })),
  );
  return Array.from(groupBy(moved, ({ piece }) => piece.key).values(), (alike) => ({
    ...alike[0].piece,
    places: alike.flatMap(({ piece, offset }) =>
      piece.places.map(({ translation, rotation }) => ({ translation: addScaled(translation, offset, 1), rotation })),
    ),
  }));
}

function hasTriangles({ groups }: Mesh): boolean {
  return groups.length > 0;
}
