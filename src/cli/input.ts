import { createReadStream } from "node:fs";
import { readdir, readFile, stat } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { pipeline } from "node:stream";
import { createGunzip } from "node:zlib";
import { damaged, isGzip } from "../formats/read/archive.js";
import { checkSize } from "../formats/read/limits.js";
import { readBuildings } from "../formats/read/read.js";
import type { ReadResult } from "../formats/read/types.js";
import { RoofwrightError } from "../geometry/error.js";
import { usageError } from "./arguments.js";
import { filesWithin } from "./assets.js";
import { toReadOptions, type ReadFlags } from "./read-options.js";
import { explained } from "./system-error.js";

const CHUNK = 1 << 18;

/** A file or standard input, with any gzip undone as it is read. */
export interface Input {
  path: string;
  /** Its first bytes: at least as many as were asked for, or all of it. */
  head: Buffer;
  /** All of it, the head included. It can be gone through once. */
  chunks: AsyncIterable<Buffer>;
}

/** Reads the buildings of a file, or of standard input if the path is "-". */
export async function readInput(path: string, flags: ReadFlags): Promise<ReadResult> {
  return readWhole(await openInput(path, 1), flags);
}

export async function openInput(path: string, headSize: number): Promise<Input> {
  if (path === "-" && process.stdin.isTTY) throw usageError('"-" reads standard input, but nothing is piped to it');
  return { path, ...(await peek(unpacked(path), headSize)) };
}

export async function readWhole({ path, chunks }: Input, flags: ReadFlags): Promise<ReadResult> {
  try {
    const pieces = [];
    let size = 0;
    for await (const chunk of chunks) {
      checkSize((size += chunk.length), "the input, unpacked,");
      pieces.push(chunk);
    }
    const beside = { companions: await companionsOf(path), findAsset: filesWithin(dirname(path)) };
    // Neighbours have their say after the flags.
    const options = { ...toReadOptions(flags), ...beside, neighbours: false };
    const read = await readBuildings(Buffer.concat(pieces), basename(path), options);
    // Guesses are told of when the buildings are written, since flags and neighbours may yet overrule them.
    return { ...read, guesses: [] };
  } catch (error) {
    throw inFile(explained(error, `read ${path}`), path);
  }
}

/** Puts the input's name before a message about its content. */
export function inFile(error: unknown, path: string): unknown {
  if (!(error instanceof RoofwrightError) || ["system", "invalid-option"].includes(error.code)) return error;
  return new RoofwrightError(error.code, `${path === "-" ? "standard input" : path}: ${error.message}`, {
    cause: error,
  });
}

async function* unpacked(path: string): AsyncGenerator<Buffer> {
  try {
    const { head, chunks } = await peek(
      path === "-" ? process.stdin : createReadStream(path, { highWaterMark: CHUNK }),
      2,
    );
    // A failure on either side comes out of the iteration, so the callback has nothing to do.
    yield* isGzip(head) ? pipeline(chunks, createGunzip({ chunkSize: CHUNK }), () => {}) : chunks;
  } catch (error) {
    throw (error as NodeJS.ErrnoException).code?.startsWith("Z_") ? damaged("gzip") : explained(error, `read ${path}`);
  }
}

async function peek(source: AsyncIterable<Buffer>, size: number): Promise<Omit<Input, "path">> {
  const iterator = source[Symbol.asyncIterator]();
  const first: Buffer[] = [];
  for (let length = 0; length < size;) {
    const { done, value } = await iterator.next();
    if (done) break;
    first.push(value);
    length += value.length;
  }
  const head = Buffer.concat(first);
  async function* chunks(): AsyncGenerator<Buffer> {
    yield head;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return { head, chunks: chunks() };
}

/** The files that a bare .shp needs, whatever their letter case. */
async function companionsOf(path: string): Promise<Record<string, Uint8Array>> {
  const companions: Record<string, Uint8Array> = {};
  if (!/\.shp$/i.test(path)) return companions;
  const wanted = [".dbf", ".prj", ".cpg"].map((extension) => basename(path).slice(0, -4).toLowerCase() + extension);
  for (const name of (await readdir(dirname(path))).filter((each) => wanted.includes(each.toLowerCase()))) {
    checkSize((await stat(join(dirname(path), name))).size, name);
    companions[name] = await readFile(join(dirname(path), name));
  }
  return companions;
}
