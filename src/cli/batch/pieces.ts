import { detectFormat } from "../../formats/read/detect.js";
import { checkSize } from "../../formats/read/limits.js";
import { unicodeEncoding } from "../../formats/read/text.js";
import type { Input } from "../input.js";
import type { ReadFlags } from "../read-options.js";

/** Whole lines of a longer file. */
export interface Piece {
  bytes: Uint8Array;
  firstLine: number;
}

/** Input longer than this many bytes is read a piece at a time if it is GeoJSON lines. */
export const LONG_INPUT = 1 << 20;

export const NEWLINE = 0x0a;

/** An outline can give way to its parts only when the whole file is at hand. */
export function canStream({ path, head }: Input, { from, parts }: ReadFlags): boolean {
  if (head.length < LONG_INPUT || parts === "replace" || unicodeEncoding(head)?.startsWith("utf-16")) return false;
  const text = new TextDecoder().decode(head);
  // eslint-disable-next-line no-control-regex -- RFC 8142 starts each line with a record separator
  return (from ?? (/^\s*[{\x1e]/.test(text) && detectFormat(text, path))) === "geojsonl";
}

export async function* piecesOf(chunks: AsyncIterable<Buffer>): AsyncGenerator<Piece> {
  let firstLine = 1;
  let held: Buffer[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    const end = chunk.lastIndexOf(NEWLINE) + 1;
    if (end === 0 || size + chunk.length < LONG_INPUT) {
      checkSize((size += chunk.length), "one of its lines");
      held.push(chunk);
      continue;
    }
    const bytes = Buffer.concat([...held, chunk.subarray(0, end)]);
    yield { bytes, firstLine };
    for (let at = bytes.indexOf(NEWLINE); at >= 0; at = bytes.indexOf(NEWLINE, at + 1)) firstLine++;
    held = [chunk.subarray(end)];
    size = chunk.length - end;
  }
  yield { bytes: Buffer.concat(held), firstLine };
}
