import { MeshoptEncoder } from "meshoptimizer/encoder";
import { ByteSink } from "./bytes.js";
import { STREAMS, type PartView, type Streams } from "./gltf-streams.js";

type Packed = Pick<Streams, "views" | "bytes">;

/** Encodes each stream as EXT_meshopt_compression defines it. */
export async function compress({ views, bytes }: Packed): Promise<Packed> {
  await MeshoptEncoder.ready;
  const sink = new ByteSink();
  const packed = views.map((view) => {
    const encoded = encode(view, bytes.subarray(view.byteOffset, view.byteOffset + view.byteLength));
    const byteOffset = sink.length;
    sink.bytes(encoded).align();
    return { ...view, byteOffset, byteLength: encoded.length };
  });
  return { views: packed, bytes: sink.finish() };
}

function encode({ stream, count }: PartView, plain: Uint8Array): Uint8Array {
  const { stride, bits, holds } = STREAMS[stream];
  if (holds === "indices") return MeshoptEncoder.encodeGltfBuffer(plain, count, stride, "TRIANGLES");
  const floats = new Float32Array(plain.buffer, plain.byteOffset, plain.length / 4);
  const filtered = bits > 0 ? MeshoptEncoder.encodeFilterExp(floats, count, stride, bits, "Clamped") : plain;
  return MeshoptEncoder.encodeGltfBuffer(filtered, count, stride, "ATTRIBUTES");
}
