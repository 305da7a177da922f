import type { Mesh } from "../../mesh/types.js";
import type { SceneNode } from "./gltf-nodes.js";
import { ENGINES, type Target } from "./targets.js";

/** The ground is its own collider, except in an engine that wants convex ones. */
export function groundNode(ground: Mesh, target: Target | undefined): SceneNode {
  return { levels: [ground], extras: {}, colliders: target && !ENGINES[target].convex ? [ground] : [] };
}
