import type { Building } from "../../document/types.js";
import { centreOf, extentOf } from "../../geometry/extent.js";
import { groupBy } from "../../geometry/lists.js";
import type { BuildFlags } from "../build-command.js";
import { NEWLINE } from "./pieces.js";
import type { Span } from "./spool.js";

/** Some buildings of one tile, packed so that they cost little to keep on disk or to send to a thread. */
export interface Packet<Data = Uint8Array> {
  tile: string;
  count: number;
  data: Data;
}

/** About as many buildings as a thread is given at a time. */
const BATCH_SIZE = 500;
/** A tile with more buildings than this is written as several nodes, which bounds a batch's memory. */
const LARGEST_TILE = 5000;

export function pack(buildings: Building[], { merge, tileSize = 500 }: BuildFlags): Packet[] {
  const tileFor = ({ footprint, centreLine }: Building): string =>
    merge
      ? String(centreOf(extentOf(centreLine?.lines ?? footprint)).map((value) => Math.round(value / tileSize)))
      : "";
  return [...groupBy(buildings, tileFor)].flatMap(([tile, members]) =>
    Array.from({ length: Math.ceil(members.length / BATCH_SIZE) }, (_, i) => {
      const some = members.slice(i * BATCH_SIZE, (i + 1) * BATCH_SIZE);
      return {
        tile,
        count: some.length,
        data: new TextEncoder().encode(`[${some.map((one) => JSON.stringify(one)).join(",\n")}]`),
      };
    }),
  );
}

export function unpack(data: Uint8Array): Building[] {
  return JSON.parse(new TextDecoder().decode(data));
}

/** Where each building lies in a packet's data. They are parted by a comma and a line end, which JSON has nowhere else. */
export function* memberSpansOf(data: Uint8Array): Generator<Span> {
  for (let start = 1; start < data.length;) {
    const found = data.indexOf(NEWLINE, start);
    const end = found < 0 ? data.length : found;
    yield { start, length: end - 1 - start };
    start = end + 1;
  }
}

/** Gathers packets into batches of whole tiles. */
export function batchesOf<T extends Packet<unknown>>(packets: T[]): T[][] {
  const batches: T[][] = [];
  let size = Infinity;
  for (const [tile, members] of groupBy(packets, (packet) => packet.tile)) {
    for (const packet of members) {
      const splitsTile = tile !== "" && packet !== members[0];
      if (size >= (splitsTile ? LARGEST_TILE : BATCH_SIZE)) {
        batches.push([]);
        size = 0;
      }
      batches.at(-1)!.push(packet);
      size += packet.count;
    }
  }
  return batches;
}
