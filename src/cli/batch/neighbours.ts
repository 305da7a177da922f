import type { Notes } from "../../formats/read/notes.js";
import { indexReaches, MAX_NEARBY, reachesOf } from "../../site/neighbours/nearby.js";
import { tellOf } from "../../site/neighbours/notice.js";
import type { BuildFlags } from "../build-command.js";
import { Progress } from "../progress.js";
import type { Job } from "./jobs.js";
import { memberSpansOf, type Packet, unpack } from "./packets.js";
import type { Pool } from "./pool.js";
import type { Span, Spool } from "./spool.js";

/**
 * Infers from their neighbours what the buildings of a streamed file are like. Memory holds only each one's extent and
 * place on disk, so that a packet can be given its surroundings wherever in the file they were.
 */
export async function inferPackets(
  packets: Packet<Span>[],
  { flags, notes, pool, buildings: spool }: { flags: BuildFlags; notes: Notes; pool: Pool; buildings: Spool },
): Promise<Packet<Span>[]> {
  const total = packets.reduce((sum, { count }) => sum + count, 0);
  const [reaches, starts, lengths] = [new Float64Array(4 * total), new Float64Array(total), new Uint32Array(total)];
  let next = 0;
  for (const { data } of packets) {
    const bytes = spool.read(data);
    reaches.set(reachesOf(unpack(bytes)), 4 * next);
    for (const { start, length } of memberSpansOf(bytes))
      [starts[next], lengths[next++]] = [data.start + start, length];
  }
  const nearby = indexReaches(reaches);
  const results = packets.map((packet) => [packet]);
  const changing: number[] = [];
  const progress = new Progress("finding neighbours", total);

  function* jobs(): Generator<Job<"inferPacket">> {
    let first = 0;
    for (const [place, { count, data }] of packets.entries()) {
      const around = surroundingsOf(first, (first += count), nearby);
      progress.advance(count);
      if (!around) continue;
      changing.push(place);
      const members = around.map((i) => new TextDecoder().decode(spool.read({ start: starts[i], length: lengths[i] })));
      yield { name: "inferPacket", args: [spool.read(data), `[${members.join()}]`, flags] };
    }
  }

  const inferred = { walls: 0, roofs: 0 };
  let done = 0;
  try {
    for await (const result of pool.run(jobs())) {
      results[changing[done++]] = result.packets.map((packet) => ({ ...packet, data: spool.append(packet.data) }));
      inferred.walls += result.inferred.walls;
      inferred.roofs += result.inferred.roofs;
    }
  } finally {
    progress.end();
  }
  tellOf(inferred, notes);
  return results.flat();
}

/** The other buildings within two steps of those from `first` up to `end`. Undefined if none of them has a neighbour. */
function surroundingsOf(first: number, end: number, nearby: (building: number) => number[]): number[] | undefined {
  const around = new Set<number>();
  let hasNeighbours = false;
  function addNearby(building: number): void {
    const others = nearby(building);
    hasNeighbours ||= others.length > 0 && others.length <= MAX_NEARBY;
    // Those of a crowded building go too, or it would not be seen to be crowded.
    for (const other of others) if (other < first || other >= end) around.add(other);
  }
  for (let i = first; i < end; i++) addNearby(i);
  if (!hasNeighbours) return undefined;
  for (const neighbour of [...around]) addNearby(neighbour);
  return [...around];
}
