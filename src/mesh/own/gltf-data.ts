import { fromDataUri } from "../../document/assets/data-uri.js";
import { AssetFault } from "../../document/assets/fault.js";
import { corrupt, entry, type Gltf } from "./gltf-schema.js";

/** Elements are read as they are asked for, so a count that the file merely claims costs nothing. */
export interface Accessor {
  count: number;
  at: (index: number) => number[];
}

interface ComponentType {
  bytes: number;
  /** The stored number that stands for 1 when it is normalised. */
  one: number;
  read: (view: DataView, at: number) => number;
}

const COMPONENT_TYPES: Record<number, ComponentType | undefined> = {
  5120: { bytes: 1, one: 127, read: (view, at) => view.getInt8(at) },
  5121: { bytes: 1, one: 255, read: (view, at) => view.getUint8(at) },
  5122: { bytes: 2, one: 32767, read: (view, at) => view.getInt16(at, true) },
  5123: { bytes: 2, one: 65535, read: (view, at) => view.getUint16(at, true) },
  5125: { bytes: 4, one: 4294967295, read: (view, at) => view.getUint32(at, true) },
  5126: { bytes: 4, one: 1, read: (view, at) => view.getFloat32(at, true) },
};

const WIDTHS = { SCALAR: 1, VEC2: 2, VEC3: 3 } as const;

interface Layout {
  bufferView: number;
  byteOffset: number;
  componentType: number;
  count: number;
  normalized?: boolean;
}

/** The numbers and images of a .glb. */
export class GltfData {
  private readonly embedded = new Map<string, Uint8Array<ArrayBuffer>>();

  constructor(
    readonly gltf: Gltf,
    private readonly binary: Uint8Array<ArrayBuffer> | undefined,
  ) {}

  accessor(index: number, type: keyof typeof WIDTHS): Accessor {
    const { sparse, bufferView, ...layout } = entry(this.gltf.accessors, index, "accessor");
    if (layout.type !== type) throw corrupt(`accessor ${index} is not a ${type}`);
    const width = WIDTHS[type];
    const dense = bufferView === undefined ? () => Array(width).fill(0) : this.reader({ ...layout, bufferView }, width);
    const places = sparse && this.reader({ ...sparse.indices, count: sparse.count }, 1);
    const values = sparse && this.reader({ ...layout, ...sparse.values, count: sparse.count }, width);
    const at = (i: number): number[] => {
      if (!Number.isInteger(i) || i < 0 || i >= layout.count) throw corrupt(`accessor ${index} has no element ${i}`);
      const place = places && search(places, sparse.count, i);
      return place === undefined ? dense(i) : values!(place);
    };
    return { count: layout.count, at };
  }

  bufferView(index: number): Uint8Array<ArrayBuffer> {
    const { buffer, byteOffset, byteLength } = entry(this.gltf.bufferViews, index, "buffer view");
    const { uri } = entry(this.gltf.buffers, buffer, "buffer");
    const bytes = uri === undefined ? this.binary : this.fileAt(uri);
    if (!bytes || byteOffset + byteLength > bytes.length) throw corrupt(`buffer view ${index} lies outside its data`);
    return bytes.subarray(byteOffset, byteOffset + byteLength);
  }

  fileAt(uri: string): Uint8Array<ArrayBuffer> {
    if (!uri.startsWith("data:")) {
      const name = JSON.stringify(uri.slice(0, 60));
      throw new AssetFault(`refers to another file, ${name}; export it as one .glb with everything embedded`);
    }
    if (!this.embedded.has(uri)) this.embedded.set(uri, fromDataUri(uri));
    return this.embedded.get(uri)!;
  }

  private reader({ bufferView, byteOffset, componentType, count, normalized }: Layout, width: number): Accessor["at"] {
    const type = COMPONENT_TYPES[componentType];
    if (!type) throw corrupt(`${componentType} is not a component type`);
    const bytes = this.bufferView(bufferView);
    const stride = this.gltf.bufferViews[bufferView].byteStride || width * type.bytes;
    if (byteOffset + (count - 1) * stride + width * type.bytes > bytes.length) {
      throw corrupt(`an accessor runs past the end of buffer view ${bufferView}`);
    }
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    return (i) => {
      const element: number[] = [];
      for (let k = 0; k < width; k++) {
        const value = type.read(view, byteOffset + i * stride + k * type.bytes);
        if (!Number.isFinite(value)) throw corrupt("a vertex has a number that is not finite");
        element.push(normalized ? Math.max(value / type.one, -1) : value);
      }
      return element;
    };
  }
}

/** Where a number is in the rising list of a sparse accessor's indices. */
function search(list: Accessor["at"], count: number, wanted: number): number | undefined {
  for (let [low, high] = [0, count]; low < high;) {
    const middle = (low + high) >>> 1;
    const [found] = list(middle);
    if (found === wanted) return middle;
    if (found < wanted) low = middle + 1;
    else high = middle;
  }
  return undefined;
}
