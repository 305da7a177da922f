import { type AssetReference, distinctReferences } from "../../document/assets.js";
import type { Assets } from "../../document/types.js";
import { toBuildings } from "../../formats/read/buildings.js";
import type { Frame } from "../../formats/read/frame.js";
import { readGeoJsonLines } from "../../formats/read/geojson.js";
import { checkMarks } from "../../formats/read/limits.js";
import { Notes, type Notices } from "../../formats/read/notes.js";
import { decodeText } from "../../formats/read/text.js";
import type { Reading, Source } from "../../formats/read/types.js";
import { encodeGltfPart, type GltfPart } from "../../formats/write/gltf-part.js";
import type { Inferred } from "../../site/neighbours/infer.js";
import type { BuildFlags } from "../build-command.js";
import { withModels } from "../models.js";
import { inferUnderFlags } from "../neighbours.js";
import { overrider } from "../overrides.js";
import { toReadOptions } from "../read-options.js";
import type { Piece } from "./pieces.js";
import { pack, unpack, type Packet } from "./packets.js";

export function readPiece({ bytes, firstLine }: Piece, flags: BuildFlags): { source: Source; reading: Reading } {
  const reading = { options: toReadOptions(flags), notes: new Notes() };
  const text = decodeText(bytes, reading);
  checkMarks(text, "geojsonl");
  return { source: readGeoJsonLines(text, reading, firstLine), reading };
}

async function packLines(
  piece: Piece,
  frame: Frame,
  flags: BuildFlags,
): Promise<{ packets: Packet[]; references: AssetReference[]; notes: Notices }> {
  const { source, reading } = readPiece(piece, flags);
  const buildings = await toBuildings(source.features, frame, reading);
  const override = await overrider(flags);
  const overridden = buildings.map((building, i) => override(building, piece.firstLine - 1 + i));
  return { packets: pack(overridden, flags), references: distinctReferences(overridden), notes: reading.notes };
}

/** @param surroundings Other buildings, as a list in JSON. */
async function inferPacket(
  data: Uint8Array,
  surroundings: string,
  flags: BuildFlags,
): Promise<{ packets: Packet[]; inferred: Inferred }> {
  const own = unpack(data);
  const { buildings, inferred } = inferUnderFlags(own.concat(JSON.parse(surroundings)), flags, own.length);
  return { packets: pack(buildings, flags), inferred };
}

async function encode(
  batch: Uint8Array[],
  flags: BuildFlags,
  assets: Assets | undefined,
): Promise<{ result?: GltfPart; built: number; notes: Notices }> {
  return withModels({ buildings: batch.flatMap(unpack), assets }, flags.detail, (models) =>
    encodeGltfPart(models, flags),
  );
}

/** The work that threads can share. Arguments and results are plain data. */
const JOBS = { packLines, inferPacket, encode };

type Jobs = typeof JOBS;
export type JobName = keyof Jobs;

export interface Job<Name extends JobName = JobName> {
  name: Name;
  args: Parameters<Jobs[Name]>;
}

export type JobResult<Name extends JobName> = Awaited<ReturnType<Jobs[Name]>>;

export function runJob<Name extends JobName>({ name, args }: Job<Name>): Promise<JobResult<Name>> {
  return Reflect.apply(JOBS[name], undefined, args);
}
