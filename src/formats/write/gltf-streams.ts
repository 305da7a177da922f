import { checkSize } from "./bytes.js";

const [FLOAT, UNSIGNED_SHORT, UNSIGNED_INT] = [5126, 5123, 5125];

/**
 * The kinds of buffer view, in the order that they are stored. Compression rounds to so many `bits`, and never moves a
 * position. Colours and lightmap UVs would fit in integers, but Godot 3.2 does not scale those to 0 to 1.
 */
export const STREAMS = {
  positions: { holds: "vertices", stride: 12, componentType: FLOAT, type: "VEC3", bits: 0 },
  normals: { holds: "vertices", stride: 12, componentType: FLOAT, type: "VEC3", bits: 13 },
  uvs: { holds: "vertices", stride: 8, componentType: FLOAT, type: "VEC2", bits: 16 },
  tangents: { holds: "vertices", stride: 16, componentType: FLOAT, type: "VEC4", bits: 13 },
  lightmapUvs: { holds: "vertices", stride: 8, componentType: FLOAT, type: "VEC2", bits: 18 },
  colours: { holds: "vertices", stride: 12, componentType: FLOAT, type: "VEC3", bits: 0 },
  translations: { holds: "instances", stride: 12, componentType: FLOAT, type: "VEC3", bits: 0 },
  rotations: { holds: "instances", stride: 16, componentType: FLOAT, type: "VEC4", bits: 0 },
  longIndices: { holds: "indices", stride: 4, componentType: UNSIGNED_INT, type: "SCALAR", bits: 0 },
  shortIndices: { holds: "indices", stride: 2, componentType: UNSIGNED_SHORT, type: "SCALAR", bits: 0 },
} as const;

export type Stream = keyof typeof STREAMS;

export type Column = Float32Array | Uint16Array | Uint32Array;

const COLUMNS = { [FLOAT]: Float32Array, [UNSIGNED_SHORT]: Uint16Array, [UNSIGNED_INT]: Uint32Array };

/** Where a stream lies in some bytes. */
export interface PartView {
  stream: Stream;
  count: number;
  byteOffset: number;
  byteLength: number;
}

/** The data of a part, stream after stream, in one allocation. */
export interface Streams {
  views: PartView[];
  bytes: Uint8Array<ArrayBuffer>;
  columns: Record<Stream, Column>;
}

class Runs {
  count = 0;

  /** Returns where the run starts, counted in elements. */
  reserve(count: number): number {
    return (this.count += count) - count;
  }
}

/** Hands out runs of each stream, and then makes room for them all. */
export class StreamLayout {
  readonly runs = Object.fromEntries(Object.keys(STREAMS).map((stream) => [stream, new Runs()])) as Record<
    Stream,
    Runs
  >;

  allocate(): Streams {
    let length = 0;
    const views = (Object.keys(STREAMS) as Stream[]).map((stream) => {
      const { count } = this.runs[stream];
      const view = { stream, count, byteOffset: length, byteLength: count * STREAMS[stream].stride };
      length += 4 * Math.ceil(view.byteLength / 4);
      return view;
    });
    checkSize(length);
    const buffer = new ArrayBuffer(length);
    const columns = views.map(({ stream, byteOffset, byteLength }) => {
      const Numbers = COLUMNS[STREAMS[stream].componentType];
      return [stream, new Numbers(buffer, byteOffset, byteLength / Numbers.BYTES_PER_ELEMENT)];
    });
    return {
      views: views.filter(({ count }) => count > 0),
      bytes: new Uint8Array(buffer),
      columns: Object.fromEntries(columns),
    };
  }
}
