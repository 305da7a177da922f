import type { Building } from "../../document/types.js";
import type { Frame } from "../../formats/read/frame.js";
import type { Notes } from "../../formats/read/notes.js";
import type { Mesh } from "../../mesh/types.js";
import type { BuildFlags } from "../build-command.js";
import { surveyFile } from "../terrain.js";
import { pack, type Packet, unpack } from "./packets.js";
import type { Span, Spool } from "./spool.js";

/** Stands the buildings of a streamed file on its terrain, with one packet of them in memory at a time. */
export async function standPackets(
  packets: Packet<Span>[],
  frame: Frame,
  { flags, notes, buildings: spool }: { flags: BuildFlags; notes: Notes; buildings: Spool },
): Promise<{ packets: Packet<Span>[]; ground: Mesh | undefined }> {
  const buildings = {
    *[Symbol.iterator](): Generator<Building> {
      for (const { data } of packets) yield* unpack(spool.read(data));
    },
  };
  const { stand, ground } = await surveyFile(flags.terrain!, { buildings, frame }, flags, notes);
  const standing = packets.flatMap(({ data }) =>
    pack(unpack(spool.read(data)).map(stand), flags).map((packet) => ({ ...packet, data: spool.append(packet.data) })),
  );
  return { packets: standing, ground };
}
