import { hasFittings, volumesOf, withoutFittings } from "../../document/parts.js";
import type { Building } from "../../document/types.js";
import { best, groupBy, range } from "../../geometry/lists.js";
import { dot, subtract, type Vector } from "../../geometry/vector3.js";
import { vertexAt } from "../../geometry/vertices.js";
import { ANGLE_ROUNDOFF } from "../tolerances.js";
import type { Solid, SolidFace } from "../types.js";

/** A hidden property of a solid. A WeakMap would keep a town's solids alive through more garbage collections. */
const BUILD_BARE = Symbol("build without fittings");

/** Notes how to build a solid again without what stands on its roofs, if anything does. */
export function rememberBareRoof(solid: Solid, building: Building, build: (bare: Building) => Solid): void {
  if (!volumesOf(building).some(hasFittings)) return;
  const bare = { ...withoutFittings(building), parts: building.parts?.map(withoutFittings) };
  Object.defineProperty(solid, BUILD_BARE, { value: () => build(bare) });
}

/**
 * Dormers and chimneys shed their rain on the roof that they stand on. One that is a hole in a face can be overlooked,
 * but one on a ridge or across faces has changed their outlines, and then rain is traced on the roof without any.
 */
export function bareRoofOf(solid: Solid): Solid {
  const build = (solid as { [BUILD_BARE]?: () => Solid })[BUILD_BARE];
  if (!build) return solid;
  const onFitting = fittingVertices(solid);
  const isNotched = (face: SolidFace): boolean =>
    isBodyRoof(face) && face.loops[0].some((vertex) => onFitting.has(vertex));
  return solid.faces.some(isNotched) ? build() : solid;
}

export function fittingVertices({ faces }: Pick<Solid, "faces">): Set<number> {
  const vertices = new Set<number>();
  for (const { part, loops } of faces)
    if (part !== "body") for (const loop of loops) for (const vertex of loop) vertices.add(vertex);
  return vertices;
}

export function isBodyRoof({ role, part }: SolidFace): boolean {
  return role === "roof" && part === "body";
}

/** Gives the index in a solid of what is left of a bare roof's face, nearest to a point. */
export function faceFinder({ vertices, faces }: Solid): (bare: SolidFace, near: Vector) => number {
  const keyOf = ({ partIndex, ring, edge }: SolidFace): string => `${partIndex} ${ring} ${edge}`;
  const roofs = [...faces.keys()].filter((face) => isBodyRoof(faces[face]));
  const byEdge = groupBy(roofs, (face) => keyOf(faces[face]));
  return (bare, near) => {
    const ofEdge = byEdge.get(keyOf(bare)) ?? roofs;
    const parallel = ofEdge.filter((face) => dot(faces[face].normal, bare.normal) > 1 - ANGLE_ROUNDOFF);
    const distanceTo = (vertex: number): number => Math.hypot(...subtract(vertexAt(vertices, vertex), near));
    return best(parallel.length > 0 ? parallel : ofEdge, (face) => -range(faces[face].loops[0], distanceTo)[0]) ?? 0;
  };
}
