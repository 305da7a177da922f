import { AssetFault } from "../../document/assets/fault.js";
import { LIMITS } from "../../document/limits.js";
import { addScaled, cross, tripleProduct, type Vector } from "../../geometry/vector3.js";
import { corrupt, entry, type Gltf, type GltfNode } from "./gltf-schema.js";

/** An affine map, as the images of the three axes and of the origin. */
export type Transform = readonly [x: Vector, y: Vector, z: Vector, origin: Vector];

const ZERO: Vector = [0, 0, 0];
const IDENTITY: Transform = [[1, 0, 0], [0, 1, 0], [0, 0, 1], ZERO];

/** The meshes of the file's scene, each with the transform of its node and of all that node's ancestors. */
export function placedMeshes({ scene, scenes, nodes }: Gltf): { mesh: number; transform: Transform }[] {
  if (nodes.length > LIMITS.moduleNodes) {
    throw new AssetFault(`has more nodes than the limit of ${LIMITS.moduleNodes}; join its objects`, "too-large");
  }
  const placed: { mesh: number; transform: Transform }[] = [];
  const seen = new Set<number>();

  function visit(index: number, parent: Transform, depth: number): void {
    if (seen.has(index)) throw corrupt(`node ${index} is in a cycle or has two parents; export it again`);
    if (depth > LIMITS.moduleNesting) {
      const reason = `has nodes nested deeper than the limit of ${LIMITS.moduleNesting}; join its objects`;
      throw new AssetFault(reason, "too-large");
    }
    seen.add(index);
    const node = entry(nodes, index, "node");
    const [x, y, z, origin] = transformOf(node);
    const turned = (axis: Vector): Vector => combine(parent, axis, ZERO);
    const transform = [turned(x), turned(y), turned(z), transformPoint(parent, origin)] as const;
    if (node.mesh !== undefined) placed.push({ mesh: node.mesh, transform });
    for (const child of node.children) visit(child, transform, depth + 1);
  }

  const children = new Set(nodes.flatMap((node) => node.children));
  const parentless = [...nodes.keys()].filter((index) => !children.has(index));
  for (const root of scenes.length > 0 ? entry(scenes, scene, "scene").nodes : parentless) visit(root, IDENTITY, 1);
  return placed;
}

export function transformPoint(transform: Transform, point: readonly number[]): Vector {
  return combine(transform, point, transform[3]);
}

/** By the cofactors, which are the inverse transpose but for a factor, and exist for a flattening scale too. */
export function transformNormal(transform: Transform, normal: readonly number[]): Vector {
  const [x, y, z] = transform;
  const turned = combine([cross(y, z), cross(z, x), cross(x, y)], normal, ZERO);
  return addScaled(ZERO, turned, mirrors(transform) ? -1 : 1);
}

export function mirrors([x, y, z]: Transform): boolean {
  return tripleProduct(x, y, z) < 0;
}

function combine([x, y, z]: readonly Vector[], [a, b, c]: readonly number[], start: Vector): Vector {
  return addScaled(addScaled(addScaled(start, x, a), y, b), z, c);
}

function transformOf({ matrix, translation, rotation, scale }: GltfNode): Transform {
  const vectorAt = (numbers: number[], i: number): Vector => [numbers[i], numbers[i + 1], numbers[i + 2]];
  if (matrix) return [vectorAt(matrix, 0), vectorAt(matrix, 4), vectorAt(matrix, 8), vectorAt(matrix, 12)];
  const imaginary = vectorAt(rotation, 0);
  // A unit quaternion (q, w) takes v to v + 2w (q × v) + 2 q × (q × v).
  const axis = (i: number): Vector => {
    const scaled = addScaled(ZERO, IDENTITY[i], scale[i]);
    const once = cross(imaginary, scaled);
    return addScaled(addScaled(scaled, once, 2 * rotation[3]), cross(imaginary, once), 2);
  };
  return [axis(0), axis(1), axis(2), vectorAt(translation, 0)];
}
