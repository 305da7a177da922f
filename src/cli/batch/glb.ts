import { hasDetail } from "../../document/style.js";
import type { Assets, RoofDocument } from "../../document/types.js";
import { chooseFrame, type Frame } from "../../formats/read/frame.js";
import type { Notes } from "../../formats/read/notes.js";
import { checkOptions } from "../../formats/read/options.js";
import { encodeGltfPart } from "../../formats/write/gltf-part.js";
import { GltfAssembler } from "../../formats/write/gltf.js";
import { settingsFor } from "../../formats/write/sharing.js";
import { loadFlagAssets } from "../assets.js";
import type { BuildFlags } from "../build-command.js";
import { inFile, openInput, type Input } from "../input.js";
import { loadDocument } from "../load.js";
import { writeAtomically } from "../output.js";
import { Progress } from "../progress.js";
import { toReadOptions } from "../read-options.js";
import { readPiece, type Job } from "./jobs.js";
import { inferPackets } from "./neighbours.js";
import { batchesOf, pack, type Packet, unpack } from "./packets.js";
import { canStream, LONG_INPUT, piecesOf } from "./pieces.js";
import { Pool } from "./pool.js";
import { Spool, type Span } from "./spool.js";

/** A building with a facade takes at least as long as so many plain ones. */
const DETAILED_COST = 50;
/** It can also take megabytes, so a job has only this many. In a tile, each job's are one node. */
const DETAILED_BATCH = { apart: 20, merged: 100 };

interface Run {
  flags: BuildFlags;
  notes: Notes;
  pool: Pool;
  /** Buildings that have been read. */
  buildings: Spool;
  /** Their geometry, as the .glb will hold it. */
  geometry: Spool;
}

interface Sorted extends Pick<RoofDocument, "name" | "origin" | "assets">, Pick<BuildFlags, "ground"> {
  packets: Packet<Span>[];
  isDetailed: boolean;
}

/**
 * Builds a .glb in two passes, with the bulk on disk after each: the first sorts the buildings into tiles, and the
 * second builds a few tiles at a time. Gives the number of buildings written.
 */
export async function buildGlb(path: string, flags: BuildFlags, notes: Notes): Promise<number> {
  checkOptions(toReadOptions(flags));
  const input = await openInput(path, LONG_INPUT);
  const [buildings, geometry] = [await Spool.beside(flags.output), await Spool.beside(flags.output)];
  const run = { flags, notes, pool: new Pool(flags.threads), buildings, geometry };
  try {
    return await writeTiles(await (canStream(input, flags) ? sortLines(input, run) : sortDocument(input, run)), run);
  } finally {
    await run.pool.close();
    buildings.close();
    geometry.close();
  }
}

function spooled(packets: Packet[], spool: Spool): Packet<Span>[] {
  return packets.map((packet) => ({ ...packet, data: spool.append(packet.data) }));
}

async function sortDocument(input: Input, { flags, notes, buildings }: Run): Promise<Sorted> {
  const { model, ground } = await loadDocument(input, flags, notes);
  const { name, origin, assets } = model;
  const packets = spooled(pack(model.buildings, flags), buildings);
  return { name, origin, assets, packets, ground, isDetailed: model.buildings.some(hasDetail) };
}

async function sortLines({ path, chunks }: Input, run: Run): Promise<Sorted> {
  const { flags, notes, pool, buildings } = run;
  let frame: Frame | undefined;

  // The first features settle the coordinates and the origin for all.
  async function* jobs(): AsyncGenerator<Job<"packLines">> {
    for await (const piece of piecesOf(chunks)) {
      if (!frame) {
        const { source, reading } = readPiece(piece, flags);
        if (source.features.length > 0) frame = await chooseFrame(source, { ...reading, notes });
        else notes.add(reading.notes);
      }
      if (frame) yield { name: "packLines", args: [piece, frame, flags] };
    }
  }

  let packets: Packet<Span>[] = [];
  const progress = new Progress("reading");
  let read = 0;
  let assets: Assets | undefined;
  try {
    for await (const result of pool.run(jobs())) {
      notes.add(result.notes);
      assets = loadFlagAssets(result.references, flags, assets);
      for (const packet of spooled(result.packets, buildings)) packets.push(packet);
      progress.advance(countOf(result.packets));
      pool.expect((read += countOf(result.packets)));
    }
  } catch (error) {
    throw inFile(error, path);
  } finally {
    progress.end();
  }
  let ground: Sorted["ground"];
  if (flags.terrain !== undefined && frame && packets.length > 0)
    ({ packets, ground } = await (await import("./terrain.js")).standPackets(packets, frame, run));
  if (flags.neighbours !== false) packets = await inferPackets(packets, run);
  return { origin: frame?.origin, assets, packets, ground, isDetailed: flags.style !== undefined };
}

async function writeTiles(
  { packets, name, origin, assets, ground, isDetailed }: Sorted,
  { flags, notes, pool, buildings, geometry }: Run,
): Promise<number> {
  const settings = settingsFor(flags, countOf(packets));
  function* jobs(): Generator<Job<"encode">> {
    for (const batch of batchesOf(packets)) {
      const read = batch.map(({ data }) => buildings.read(data));
      for (const some of isDetailed ? smallBatches(read, flags) : [read])
        yield { name: "encode", args: [some, settings, assets] };
    }
  }

  pool.expect(countOf(packets) * (isDetailed ? DETAILED_COST : 1));
  const assembler = new GltfAssembler({ ...flags, name, origin });
  const progress = new Progress("building", countOf(packets));
  let built = 0;
  try {
    for await (const outcome of pool.run(jobs())) {
      notes.add(outcome.notes);
      progress.advance(outcome.built + outcome.notes.refusals.length);
      if (!outcome.result) continue;
      assembler.add(outcome.result);
      geometry.append(outcome.result.bytes);
      built += outcome.built;
    }
  } finally {
    progress.end();
  }
  if (ground) {
    const part = await encodeGltfPart([], { ...flags, ground });
    assembler.add(part);
    geometry.append(part.bytes);
  }
  if (built > 0) await writeAtomically(flags.output, framed(await assembler.glbFrame(), geometry));
  return built;
}

function* smallBatches(batch: Uint8Array[], flags: BuildFlags): Generator<Uint8Array[]> {
  const size = flags.merge ? DETAILED_BATCH.merged : DETAILED_BATCH.apart;
  for (const members of batch.map(unpack)) {
    for (let i = 0; i < members.length; i += size)
      yield pack(members.slice(i, i + size), flags).map(({ data }) => data);
  }
}

function* framed({ head, tail }: { head: Uint8Array; tail: Uint8Array }, geometry: Spool): Generator<Uint8Array> {
  yield head;
  yield* geometry.chunks();
  yield tail;
}

function countOf(packets: Packet<unknown>[]): number {
  return packets.reduce((sum, { count }) => sum + count, 0);
}
