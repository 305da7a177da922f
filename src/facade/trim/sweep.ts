import { chainsOf, groupBy } from "../../geometry/lists.js";
import type { Point } from "../../geometry/ring.js";
import { dot, moved, scaled } from "../../geometry/vector2.js";
import type { Vector } from "../../geometry/vector3.js";
import { outwardOf } from "../../roof/plan/plan.js";
import { FLUSH_DISTANCE } from "../../roof/tolerances.js";
import { type Finish, frameAt, type LoftOptions, Piece, type PlacedPiece } from "../pieces.js";

/** A straight length of trim, from left to right as seen from outside. */
export interface Length {
  from: Vector;
  to: Vector;
  face: number;
}

/** A section through trim: distances out from its line, and heights above it. */
export interface Moulding extends Omit<LoftOptions, "isLoop"> {
  finish: Finish;
  section: readonly Point[];
}

/** The cosine of the sharpest turn that is mitred. At a sharper one the mitre would be a spike, so the trim stops. */
const SHARPEST_TURN = -0.7;

/** Joins lengths that meet end to end, and draws a moulding along each run of them as one shell. */
export function sweep(lengths: readonly Length[], moulding: Moulding): PlacedPiece[] {
  return runsOf(lengths).map(({ run, isLoop }) => {
    const origin = run[0].from;
    const normals = run.map(outwardOf);
    const points = [...run.map(({ from }) => from), ...(isLoop ? [] : [run.at(-1)!.to])];
    const sections = points.map(([x, y, z], i) => {
      const after = normals[i] ?? normals[i - 1];
      const before = normals[i - 1] ?? (isLoop ? normals.at(-1)! : after);
      const mitre = scaled(moved(before, after, 1), 1 / (1 + dot(before, after)));
      return moulding.section.map(([out, up]): Vector => [
        x - origin[0] + out * mitre[0],
        y - origin[1] + out * mitre[1],
        z - origin[2] + up,
      ]);
    });
    return {
      piece: new Piece().loft(moulding.finish, sections, { ...moulding, isLoop }),
      frame: frameAt(origin),
      face: run[0].face,
    };
  });
}

function runsOf(lengths: readonly Length[]): { run: Length[]; isLoop: boolean }[] {
  // The odd offset keeps round coordinates away from where rounding could go either way.
  const keyOf = (point: Vector): string => point.map((value) => Math.floor(value / FLUSH_DISTANCE + 0.377)).join();
  const long = lengths.filter(({ from, to }) => Math.hypot(to[0] - from[0], to[1] - from[1]) > 2 * FLUSH_DISTANCE);
  const starting = groupBy(long, ({ from }) => keyOf(from));
  const next = new Map<Length, Length | undefined>();
  for (const length of long) {
    const follows = (other: Length): boolean => dot(outwardOf(length), outwardOf(other)) > SHARPEST_TURN;
    next.set(length, starting.get(keyOf(length.to))?.find(follows));
  }
  return chainsOf(long, next).map((run) => ({ run, isLoop: run.length > 2 && next.get(run.at(-1)!) === run[0] }));
}
