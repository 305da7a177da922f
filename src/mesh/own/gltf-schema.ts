import * as v from "valibot";
import { AssetFault } from "../../document/assets/fault.js";

const whole = v.pipe(v.number(), v.integer(), v.minValue(0));
const optionalWhole = v.optional(whole);
const offset = v.optional(whole, 0);
const finite = v.pipe(v.number(), v.finite());

const finiteList = v.array(finite);

function numbers(...usual: number[]): v.OptionalSchema<v.GenericSchema<number[]>, number[]> {
  return v.optional(v.pipe(finiteList, v.length(usual.length)), usual);
}

function listOf<T>(item: v.GenericSchema<unknown, T>): v.GenericSchema<unknown, T[]> {
  return v.optional(v.array(item), []);
}

const textureTransform = v.object({
  offset: numbers(0, 0),
  rotation: v.optional(finite, 0),
  scale: numbers(1, 1),
  texCoord: optionalWhole,
});

const textureInfo = v.optional(
  v.object({
    index: whole,
    texCoord: offset,
    extensions: v.optional(v.object({ KHR_texture_transform: v.optional(textureTransform) })),
  }),
);

const metallicRoughness = v.object({
  baseColorFactor: numbers(1, 1, 1, 1),
  baseColorTexture: textureInfo,
  metallicFactor: v.optional(finite, 1),
  roughnessFactor: v.optional(finite, 1),
  metallicRoughnessTexture: textureInfo,
});

const stored = { bufferView: whole, byteOffset: offset };

const accessor = v.object({
  ...stored,
  bufferView: optionalWhole,
  componentType: whole,
  normalized: v.optional(v.boolean(), false),
  count: whole,
  type: v.string(),
  sparse: v.optional(
    v.object({ count: whole, indices: v.object({ ...stored, componentType: whole }), values: v.object(stored) }),
  ),
});

const primitive = v.object({
  attributes: v.record(v.string(), whole),
  indices: optionalWhole,
  material: optionalWhole,
  mode: v.optional(whole, 4),
});

const node = v.object({
  children: listOf(whole),
  mesh: optionalWhole,
  matrix: v.optional(v.pipe(finiteList, v.length(16))),
  translation: numbers(0, 0, 0),
  rotation: numbers(0, 0, 0, 1),
  scale: numbers(1, 1, 1),
});

/** As much of glTF 2.0 as a module needs, with its defaults. */
const gltf = v.object({
  extensionsUsed: listOf(v.string()),
  extensionsRequired: listOf(v.string()),
  scene: offset,
  scenes: listOf(v.object({ nodes: listOf(whole) })),
  nodes: listOf(node),
  meshes: listOf(v.object({ primitives: listOf(primitive) })),
  accessors: listOf(accessor),
  bufferViews: listOf(v.object({ buffer: whole, byteOffset: offset, byteLength: whole, byteStride: optionalWhole })),
  buffers: listOf(v.object({ uri: v.optional(v.string()) })),
  materials: listOf(v.object({ pbrMetallicRoughness: v.optional(metallicRoughness, {}), normalTexture: textureInfo })),
  textures: listOf(v.object({ source: optionalWhole })),
  images: listOf(v.object({ uri: v.optional(v.string()), bufferView: optionalWhole })),
});

export type Gltf = v.InferOutput<typeof gltf>;
export type GltfNode = v.InferOutput<typeof node>;
export type GltfPrimitive = v.InferOutput<typeof primitive>;
export type TextureInfo = NonNullable<v.InferOutput<typeof textureInfo>>;

const UNCOMPRESSED = "export it without compression";
const COMMON_IMAGES = "export it with PNG or JPEG images";

const REMEDIES = new Map([
  ["KHR_draco_mesh_compression", `is compressed with Draco; ${UNCOMPRESSED}`],
  ["EXT_meshopt_compression", `is compressed with meshopt; ${UNCOMPRESSED}`],
  ["KHR_meshopt_compression", `is compressed with meshopt; ${UNCOMPRESSED}`],
  ["KHR_texture_basisu", `has KTX2 textures; ${COMMON_IMAGES}`],
  ["EXT_texture_webp", `has WebP textures; ${COMMON_IMAGES}`],
]);

/** The first two are read. The others change only the lighting, which a module takes from its scene. */
const HARMLESS = /^KHR_(texture_transform|mesh_quantization|lights_punctual|materials_\w+)$/;

export function parseGltf(json: unknown): Gltf {
  const result = v.safeParse(gltf, json, { abortEarly: true });
  if (!result.success) throw corrupt(`${v.getDotPath(result.issues[0]) ?? "its scene"} is not valid`);
  const { extensionsUsed, extensionsRequired } = result.output;
  // Ignoring this one would leave out all copies but the first.
  const instancing = extensionsUsed.find((name) => name === "EXT_mesh_gpu_instancing");
  const needed = extensionsRequired.find((name) => !HARMLESS.test(name)) ?? instancing;
  if (needed === undefined) return result.output;
  throw new AssetFault(REMEDIES.get(needed) ?? `needs the extension ${needed.slice(0, 60)}; export it without`);
}

export function corrupt(reason: string): AssetFault {
  return new AssetFault(`is a corrupt .glb: ${reason}`);
}

/** An entry of one of the file's lists, which need not have it. */
export function entry<T>(list: readonly T[], index: number, what: string): T {
  if (index < list.length) return list[index];
  throw corrupt(`it has no ${what} ${index}`);
}
