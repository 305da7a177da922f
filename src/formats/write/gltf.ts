import { ByteSink, checkSize } from "./bytes.js";
import { EngineNodes } from "./gltf-engine-nodes.js";
import { GltfLists, type PartIndices } from "./gltf-lists.js";
import { GltfMaterials } from "./gltf-materials.js";
import { encodeGltfPart, type GltfPart, type PartNode } from "./gltf-part.js";
import { INSTANCING, PieceNodes } from "./gltf-piece-nodes.js";
import { STREAMS, type PartView } from "./gltf-streams.js";
import { ENGINES } from "./targets.js";
import { uniqueNames } from "./text.js";
import type { WriteOptions, Writer } from "./types.js";

const MESHOPT = "EXT_meshopt_compression";
const [ARRAY_BUFFER, ELEMENT_ARRAY_BUFFER, LINEAR, LINEAR_MIPMAP_LINEAR] = [34962, 34963, 9729, 9987];
/** A .glb states its length in 32 bits. */
const MOST_GLB_BYTES = 4_000_000_000;

export const writeGlb: Writer = async (models, options) => {
  const part = await encodeGltfPart(models, options);
  const { head, tail } = await new GltfAssembler(options).add(part).glbFrame();
  const data = new ByteSink().bytes(head).bytes(part.bytes).bytes(tail).finish();
  return [{ name: options.fileName, mediaType: "model/gltf-binary", data }];
};

export const writeGltf: Writer = async (models, options) => {
  const part = await encodeGltfPart(models, options);
  const data = await new GltfAssembler(options).add(part).gltfFile(part.bytes);
  return [{ name: options.fileName, mediaType: "model/gltf+json", data }];
};

/**
 * Describes a glTF file part by part without holding its geometry, which the caller keeps in the order added. It writes
 * the JSON as text: a scene graph of objects would cost several times as much as meshing a district does.
 */
export class GltfAssembler {
  private readonly lists = new GltfLists();
  private readonly roots: number[] = [];
  private readonly materials: GltfMaterials;
  private readonly engineNodes: EngineNodes | undefined;
  private readonly uniqueName = uniqueNames();
  private readonly pieceNodes = new PieceNodes(this.lists, uniqueNames());
  private storedLength = 0;
  /** The length of the buffer that compressed views unpack into. */
  private unpackedLength = 0;

  constructor(private readonly options: Omit<WriteOptions, "fileName">) {
    this.materials = new GltfMaterials(options);
    this.engineNodes = options.target && new EngineNodes(ENGINES[options.target], this.lists, this.materials.clear);
  }

  add(part: GltfPart): this {
    const indices: PartIndices = {
      views: Object.fromEntries(part.views.map((view) => [view.stream, this.addView(view)])),
      materials: part.materials.map((material) => this.materials.indexOf(material)),
    };
    for (const node of part.nodes) this.roots.push(this.engineNodes?.add(node, indices) ?? this.addNode(node, indices));
    this.storedLength += part.bytes.length;
    checkSize(this.storedLength, MOST_GLB_BYTES);
    return this;
  }

  /** Ends a .glb, which is `head`, the bytes of the parts, and `tail`. */
  async glbFrame(): Promise<{ head: Uint8Array; tail: Uint8Array }> {
    const { json, tail } = await this.finish();
    json.text(this.buffersEnd()).align(0x20);
    const length = 28 + json.length + this.storedLength;
    checkSize(length, MOST_GLB_BYTES);
    const head = new ByteSink().text("glTF").uint32(2, length, json.length).text("JSON").append(json);
    return { head: head.uint32(this.storedLength).text("BIN\0").finish(), tail };
  }

  /** Ends a .gltf that holds its own buffer, given the bytes of the parts. */
  async gltfFile(bytes: Uint8Array): Promise<Uint8Array<ArrayBuffer>> {
    const { json, tail } = await this.finish();
    json.text(`,"uri":"data:application/octet-stream;base64,`).base64(new ByteSink().bytes(bytes).bytes(tail).finish());
    return json.text(`"${this.buffersEnd()}`).finish();
  }

  private addView({ stream, count, byteOffset, byteLength }: PartView): number {
    const { stride, bits, holds } = STREAMS[stream];
    const use = {
      indices: { target: ELEMENT_ARRAY_BUFFER },
      vertices: { target: ARRAY_BUFFER, byteStride: stride },
      instances: {},
    }[holds];
    const stored = { buffer: 0, byteOffset: this.storedLength + byteOffset, byteLength };
    if (!this.options.compress) return this.lists.bufferViews.add(JSON.stringify({ ...stored, ...use }));

    const unpacked = { buffer: 1, byteOffset: this.unpackedLength, byteLength: count * stride };
    this.unpackedLength += 4 * Math.ceil(unpacked.byteLength / 4);
    const mode = holds === "indices" ? "TRIANGLES" : "ATTRIBUTES";
    const packing = { ...stored, byteStride: stride, count, mode, filter: bits > 0 ? "EXPONENTIAL" : "NONE" };
    return this.lists.bufferViews.add(JSON.stringify({ ...unpacked, ...use, extensions: { [MESHOPT]: packing } }));
  }

  private addNode(node: PartNode, indices: PartIndices): number {
    const { nodes } = this.lists;
    // Several parts may touch one tile. Buildings keep their names, even where two share one.
    const name = this.options.merge ? this.uniqueName(node.name) : node.name;
    const place = node.levels[0].origin;
    const start = `{"name":${JSON.stringify(name)},"translation":[${place}]`;
    const end = node.extras === "{}" ? "}" : `,"extras":${node.extras}}`;
    const pieces = node.pieces ? this.pieceNodes.add(name, node.pieces, indices) : [];
    if (node.levels.length === 1) {
      const children = pieces.length > 0 ? `,"children":[${pieces}]` : "";
      return nodes.add(`${start},"mesh":${this.lists.addMesh(name, node.levels[0], indices)}${children}${end}`);
    }
    const children = node.levels.map((mesh, level) => {
      const child = { name: `${name}_LOD${level}`, translation: mesh.origin.map((value, axis) => value - place[axis]) };
      const below = level === 0 && pieces.length > 0 && { children: pieces };
      return nodes.add(JSON.stringify({ ...child, mesh: this.lists.addMesh(child.name, mesh, indices), ...below }));
    });
    return nodes.add(`${start},"children":[${children}]${end}`);
  }

  /** The JSON up to the middle of its first buffer, and the images that end that buffer. */
  private async finish(): Promise<{ json: ByteSink; tail: Uint8Array }> {
    const { materials, images, extensions } = this.materials.describe();
    const tail = new ByteSink();
    const imageEntries = (await Promise.all(images.map((image) => image.load()))).map((bytes, i) => {
      const view = { buffer: 0, byteOffset: this.storedLength + tail.length, byteLength: bytes.length };
      tail.bytes(bytes).align();
      return {
        name: images[i].key,
        mimeType: images[i].mediaType,
        bufferView: this.lists.bufferViews.add(JSON.stringify(view)),
      };
    });
    this.storedLength += tail.length;

    const json = new ByteSink().text(
      JSON.stringify(this.describeScene(materials, imageEntries, extensions)).slice(0, -1),
    );
    for (const key of ["nodes", "meshes", "accessors", "bufferViews"] as const)
      json.text(`,"${key}":[`).append(this.lists[key].sink).text("]");
    return { json: json.text(`,"buffers":[{"byteLength":${this.storedLength}`), tail: tail.finish() };
  }

  private describeScene(materials: object[], images: object[], materialExtensions: string[]): object {
    const { name, origin, compress } = this.options;
    const extras = origin && { origin };
    const extensionsUsed = [
      ...materialExtensions,
      ...(this.engineNodes?.extensions ?? []),
      ...(compress ? [MESHOPT] : []),
    ];
    const extensionsRequired = extensionsUsed.filter((extension) => extension === MESHOPT || extension === INSTANCING);
    return {
      asset: { version: "2.0", generator: "Roofwright", extras },
      ...(extensionsUsed.length > 0 && { extensionsUsed }),
      ...(extensionsRequired.length > 0 && { extensionsRequired }),
      scene: 0,
      scenes: [{ name, nodes: this.roots, extras }],
      materials,
      ...(images.length > 0 && {
        images,
        samplers: [{ magFilter: LINEAR, minFilter: LINEAR_MIPMAP_LINEAR }],
        textures: images.map((_, source) => ({ sampler: 0, source })),
      }),
    };
  }

  private buffersEnd(): string {
    const unpacked = { byteLength: this.unpackedLength, extensions: { [MESHOPT]: { fallback: true } } };
    return this.options.compress ? `},${JSON.stringify(unpacked)}]}` : "}]}";
  }
}
