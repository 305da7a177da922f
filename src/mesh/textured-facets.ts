import { storeyCount } from "../document/defaults.js";
import { groundLevelOf } from "../document/ground.js";
import { isCut, statedMaterials, volumesOf } from "../document/parts.js";
import type { Role } from "../document/types.js";
import { ROLES } from "../document/vocabulary.js";
import { groupBy } from "../geometry/lists.js";
import type { Vector } from "../geometry/vector3.js";
import { extentAlong } from "../geometry/vertices.js";
import type { SolidFace } from "../roof/types.js";
import { withCaps } from "./caps.js";
import { type Facet, facetOf, type Polyhedron } from "./facet.js";
import { materialKey, materialOf } from "./materials.js";
import { partyWallsOf } from "./party-walls.js";
import { smoothNormals } from "./smooth.js";
import { TEXTURE_SPECS } from "./textures.js";
import type { MeshMaterial, Model } from "./types.js";
import { layAcross, layCourses } from "./uvs.js";
import { wallsOf } from "./walls.js";
import { fitWindows, type Storeys } from "./windows.js";

const PLAIN_ROLES = [...ROLES, "plinth"] as const;

export interface Layer {
  material: MeshMaterial;
  facets: Facet[];
}

/** A building's polygons with all that it takes to draw them, still in the document's coordinates. */
export interface TexturedFacets {
  vertices: Float64Array;
  /** The middle of the plan, at the height of the floor. */
  centre: Vector;
  /** The height in the terrain that `vertices` count from. */
  groundLevel: number;
  /** One for each material that has faces. */
  layers: Layer[];
  /** A normal for each corner of the facets that are curved. */
  smoothed: Map<Facet, Vector[]> | undefined;
}

/** For a building that has no facade or trim. */
export function texturedFacetsOf(model: Model): TexturedFacets {
  const { building, solid, assets } = model;
  const volumes = volumesOf(building);
  const hasCaps = ({ partIndex }: SolidFace): boolean => volumes[partIndex + 1].roof.caps;
  const polyhedron: Polyhedron = volumes.some(({ roof }) => roof.caps) ? withCaps(solid, hasCaps) : solid;
  const { vertices, faces } = polyhedron;
  const centre = centreOf(model);
  const byVolume = volumes.map((): Record<Role | "plinth", Facet[]> => ({
    roof: [],
    wall: [],
    gable: [],
    trim: [],
    floor: [],
    glass: [],
    plinth: [],
  }));
  for (let i = 0; i < faces.length; i++) {
    const { partIndex, part, role } = faces[i];
    byVolume[partIndex + 1][part === "foundation" ? "plinth" : (role as Role)].push(facetOf(polyhedron, i, centre));
  }

  const layers: Layer[] = [];
  volumes.forEach((volume, i) => {
    const storeys = storeysOf(model, i - 1);
    const stated = statedMaterials(building, volume);
    for (const role of PLAIN_ROLES) {
      const facets = byVolume[i][role];
      if (facets.length === 0) continue;
      const material = materialOf(role, stated, volume.roof.shape, assets);
      layTexture(material, facets, vertices, storeys);
      layers.push({ material, facets });
    }
  });
  return withNormals(model, polyhedron, centre, volumes.length > 1 ? joinLayers(layers) : layers);
}

export function centreOf({ building, solid }: Model): Vector {
  return [middle(solid.vertices, 0), middle(solid.vertices, 1), building.baseHeight];
}

export function storeysOf({ building, solid }: Model, partIndex: number): Storeys {
  const [volume, { wallHeight }] =
    partIndex < 0 ? [building, solid] : [building.parts![partIndex], solid.parts[partIndex]];
  const count = storeyCount(volume, wallHeight);
  // The walls that a cut leaves are inside the building, and get no windows.
  return {
    base: volume.baseHeight,
    height: isCut(volume) ? 0 : wallHeight / count,
    count,
    partyWalls: partyWallsOf(volume),
  };
}

export function withNormals(
  { building }: Model,
  { vertices, faces }: Polyhedron,
  centre: Vector,
  layers: Layer[],
): TexturedFacets {
  const isCurved = faces.some(({ smoothing }) => smoothing > 0);
  const smoothed = isCurved
    ? smoothNormals(
        layers.flatMap(({ facets }) => facets),
        vertices,
      )
    : undefined;
  return { vertices, centre, groundLevel: groundLevelOf(building), layers, smoothed };
}

/** Volumes that have a material in common share its layer. */
function joinLayers(layers: Layer[]): Layer[] {
  return Array.from(groupBy(layers, ({ material }) => materialKey(material)).values(), (alike) => ({
    material: alike[0].material,
    facets: alike.flatMap(({ facets }) => facets),
  }));
}

export function layTexture(
  { role, texture }: MeshMaterial,
  facets: Facet[],
  vertices: Float64Array,
  storeys: Storeys,
): void {
  if (TEXTURE_SPECS[texture].bare) for (const wall of wallsOf(facets, vertices)) fitWindows(wall, vertices, storeys);
  else if (role === "roof") layCourses(facets, vertices);
  else if (role === "wall") for (const wall of wallsOf(facets, vertices)) if (wall.length > 1) layAcross(wall);
}

/** Rounded to an eighth of a metre, which float32 and decimal text both hold exactly. */
function middle(vertices: Float64Array, axis: 0 | 1): number {
  const [low, high] = extentAlong(vertices, axis, 3);
  return Math.round((low + high) * 4) / 8;
}
