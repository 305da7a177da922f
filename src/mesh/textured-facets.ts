import { storeyCount } from "../document/defaults.js";
import type { Role } from "../document/types.js";
import { ROLES } from "../document/vocabulary.js";
import type { Vector } from "../geometry/vector3.js";
import { extentAlong } from "../geometry/vertices.js";
import { withCaps } from "./caps.js";
import { type Facet, facetOf, type Polyhedron } from "./facet.js";
import { materialsOf } from "./materials.js";
import { smoothNormals } from "./smooth.js";
import { TEXTURE_SPECS } from "./textures.js";
import type { MeshMaterial, Model } from "./types.js";
import { layAcross, layCourses } from "./uvs.js";
import { wallsOf } from "./walls.js";
import { fitWindows, type Storeys } from "./windows.js";

/** A building's polygons with all that it takes to draw them, still in the document's coordinates. */
export interface TexturedFacets {
  vertices: Float64Array;
  /** The middle of the plan, at the height of the floor. */
  centre: Vector;
  /** One for each role that has faces. */
  layers: { material: MeshMaterial; facets: Facet[] }[];
  /** A normal for each corner of the facets that are curved. */
  smoothed: Map<Facet, Vector[]> | undefined;
}

export function texturedFacetsOf({ building, solid }: Model): TexturedFacets {
  const polyhedron: Polyhedron = building.roof.caps ? withCaps(solid) : solid;
  const { vertices, faces } = polyhedron;
  const centre: Vector = [middle(solid.vertices, 0), middle(solid.vertices, 1), building.baseHeight];
  const byRole: Record<Role, Facet[]> = { roof: [], wall: [], gable: [], trim: [], floor: [], glass: [] };
  for (let i = 0; i < faces.length; i++) byRole[faces[i].role].push(facetOf(polyhedron, i, centre));
  const count = storeyCount(building, solid.wallHeight);
  const storeys = { base: building.baseHeight, height: solid.wallHeight / count, count };

  const materials = materialsOf(building);
  const layers = [];
  for (const role of ROLES) {
    const material = materials[role];
    const facets = byRole[role];
    if (facets.length === 0) continue;
    layTexture(material, facets, vertices, storeys);
    layers.push({ material, facets });
  }
  const isCurved = faces.some(({ smoothing }) => smoothing > 0);
  const smoothed = isCurved ? smoothNormals(Object.values(byRole).flat(), vertices) : undefined;
  return { vertices, centre, layers, smoothed };
}

function layTexture({ role, texture }: MeshMaterial, facets: Facet[], vertices: Float64Array, storeys: Storeys): void {
  if (TEXTURE_SPECS[texture].bare) for (const wall of wallsOf(facets, vertices)) fitWindows(wall, vertices, storeys);
  else if (role === "roof") layCourses(facets, vertices);
  else if (role === "wall") for (const wall of wallsOf(facets, vertices)) if (wall.length > 1) layAcross(wall);
}

/** Rounded to an eighth of a metre, which float32 and decimal text both hold exactly. */
function middle(vertices: Float64Array, axis: 0 | 1): number {
  const [low, high] = extentAlong(vertices, axis, 3);
  return Math.round((low + high) * 4) / 8;
}
