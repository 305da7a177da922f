import { assetOf, type ModuleAsset } from "../../document/assets/decode.js";
import { AssetFault, resultOrFault } from "../../document/assets/fault.js";
import type { AssetReference } from "../../document/assets/references.js";
import { LIMITS } from "../../document/limits.js";
import type { Assets } from "../../document/types.js";
import { groupBy } from "../../geometry/lists.js";
import type { Vector } from "../../geometry/vector3.js";
import { extentAlong } from "../../geometry/vertices.js";
import type { MeshMaterial } from "../types.js";
import { GltfData } from "./gltf-data.js";
import { materialReader } from "./gltf-materials.js";
import { placedMeshes, type Transform } from "./gltf-scene.js";
import { corrupt, entry, type GltfPrimitive, parseGltf } from "./gltf-schema.js";
import { addTriangles, triangleCount } from "./gltf-triangles.js";

/** A user's window, door or ornament, in glTF's frame: Y up, its front towards +Z, and v down the image. */
export interface Module {
  /** A hash of the file. */
  key: string;
  /** Its bounds. It has some width and height, but may have no depth. */
  min: Vector;
  max: Vector;
  surfaces: ModuleSurface[];
}

/** The triangles of one material. */
export interface ModuleSurface {
  material: Omit<MeshMaterial, "role">;
  positions: number[];
  normals: number[];
  uvs: number[];
  indices: number[];
}

const modules = new WeakMap<ModuleAsset, Module | AssetFault>();

/**
 * Reads a .glb among the assets, once: all callers get the same object, and must not change it. The reader is our
 * own because those of glTF-Transform and three are asynchronous, which `buildMesh` is not.
 *
 * @param path The field that names it, for the message of a `DocumentError`.
 */
export function moduleOf(name: string, assets: Assets | undefined, path = ""): Module {
  const asset = assetOf(name, "module", assets, path);
  const module = modules.get(asset) ?? resultOrFault(() => readModule(asset));
  modules.set(asset, module);
  if (module instanceof AssetFault) throw module.of(name, path);
  return module;
}

/** Refuses a module that cannot be read now, and not once for each building that has it. */
export function checkModules(references: readonly AssetReference[], assets: Assets | undefined): void {
  for (const { name, kind, path } of references) if (kind === "module") moduleOf(name, assets, path);
}

function readModule({ key, json, binary }: ModuleAsset): Module {
  const data = new GltfData(parseGltf(json), binary);
  const readMaterial = materialReader(data);
  const surfaces: ModuleSurface[] = [];
  for (const [index, members] of groupBy(placedPrimitives(data), ({ primitive }) => primitive.material)) {
    const look = readMaterial(index);
    const surface: ModuleSurface = { material: look.material, positions: [], normals: [], uvs: [], indices: [] };
    for (const { primitive, transform } of members) addTriangles(surface, data, primitive, transform, look);
    if (surface.indices.length > 0) surfaces.push(surface);
  }
  if (surfaces.length === 0) throw new AssetFault("has no triangles; export a mesh that has faces");
  return { key, ...boundsOf(surfaces), surfaces };
}

function placedPrimitives(data: GltfData): { primitive: GltfPrimitive; transform: Transform }[] {
  let triangles = 0;
  return placedMeshes(data.gltf).flatMap(({ mesh, transform }) =>
    entry(data.gltf.meshes, mesh, "mesh").primitives.flatMap((primitive) => {
      const count = triangleCount(data, primitive);
      // An empty primitive counts for one, so that the work is bounded however many there are.
      if ((triangles += count || 1) > LIMITS.moduleTriangles) {
        const reason = `has more triangles than the limit of ${LIMITS.moduleTriangles}; decimate it`;
        throw new AssetFault(reason, "too-large");
      }
      return count > 0 ? [{ primitive, transform }] : [];
    }),
  );
}

function boundsOf(surfaces: ModuleSurface[]): Pick<Module, "min" | "max"> {
  const positions = surfaces.flatMap((surface) => surface.positions);
  const numbers = [positions, ...surfaces.flatMap(({ normals, uvs }) => [normals, uvs])];
  if (numbers.some((list) => list.some((value) => !Number.isFinite(Math.fround(value))))) {
    throw corrupt("its transforms are out of range");
  }
  const [x, y, z] = [0, 1, 2].map((axis) => extentAlong(positions, axis, 3));
  const [width, height, depth] = [x, y, z].map(([low, high]) => high - low);
  // A plane that was turned flat keeps a trace of height from rounding.
  if (Math.min(width, height) <= 1e-5 * Math.max(width, height, depth)) {
    throw new AssetFault("has no width or no height; stand it upright, facing +Z (−Y in Blender)");
  }
  return { min: [x[0], y[0], z[0]], max: [x[1], y[1], z[1]] };
}
