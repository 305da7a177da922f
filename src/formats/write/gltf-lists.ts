import { JsonList } from "./bytes.js";
import type { PartMesh, PartPrimitive } from "./gltf-geometry.js";
import { STREAMS, type Stream } from "./gltf-streams.js";

/** Where a part's own numbering lands in the file. */
export interface PartIndices {
  views: Partial<Record<Stream, number>>;
  materials: number[];
}

/** The lists of a glTF file that grow with the number of buildings. Each method returns the index of what it adds. */
export class GltfLists {
  readonly nodes = new JsonList();
  readonly meshes = new JsonList();
  readonly accessors = new JsonList();
  readonly bufferViews = new JsonList();

  /** @param fallback The material of primitives that have none. */
  addMesh(name: string, { primitives, lightmapSize }: PartMesh, indices: PartIndices, fallback?: number): number {
    const entries = primitives.map((primitive) => {
      const material = primitive.material === undefined ? fallback : indices.materials[primitive.material];
      const attributes = this.addAttributes(primitive, indices);
      const triangles = this.addAccessor(indices, primitive.indexStream, primitive.firstIndex, primitive.indexCount);
      return `{"attributes":{${attributes}},"indices":${triangles}${material === undefined ? "" : `,"material":${material}`}}`;
    });
    const extras = lightmapSize ? `,"extras":{"lightmapSize":${lightmapSize}}` : "";
    return this.meshes.add(`{"name":${JSON.stringify(name)},"primitives":[${entries}]${extras}}`);
  }

  addAccessor({ views }: PartIndices, stream: Stream, first: number, count: number, bounds = ""): number {
    const { stride, componentType, type } = STREAMS[stream];
    const place = `"bufferView":${views[stream]},"byteOffset":${first * stride},"count":${count}`;
    return this.accessors.add(`{${place},"componentType":${componentType},"type":"${type}"${bounds}}`);
  }

  private addAttributes(primitive: PartPrimitive, indices: PartIndices): string {
    const { vertexCount, positions, normals, tangents, lightmapUvs, min, max } = primitive;
    const accessor = (stream: Stream, first: number, bounds?: string): number =>
      this.addAccessor(indices, stream, first, vertexCount, bounds);
    let text = `"POSITION":${accessor("positions", positions, `,"min":[${min}],"max":[${max}]`)}`;
    if (normals !== undefined)
      text += `,"NORMAL":${accessor("normals", normals)},"TEXCOORD_0":${accessor("uvs", normals)}`;
    if (tangents !== undefined) text += `,"TANGENT":${accessor("tangents", tangents)}`;
    if (lightmapUvs === undefined) return text;
    return `${text},"TEXCOORD_1":${accessor("lightmapUvs", lightmapUvs)},"COLOR_0":${accessor("colours", lightmapUvs)}`;
  }
}
