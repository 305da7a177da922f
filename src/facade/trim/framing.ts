import type { Framing } from "../../document/style-types.js";
import type { Extent } from "../../geometry/extent.js";
import { best, groupBy, numbersBelow } from "../../geometry/lists.js";
import type { Point } from "../../geometry/ring.js";
import { distance, minus, moved, scaled } from "../../geometry/vector2.js";
import { spansInside } from "../clip.js";
import type { Layout } from "../layout/layout.js";
import type { LaidOpening } from "../layout/plan.js";
import { ATTIC_HEIGHT } from "../layout/windows.js";
import { stripBetween, SUNK } from "../openings/joinery.js";
import { type Piece, pieceFor, type PlacedPiece, placeOn, type Span } from "../pieces.js";
import { levelOn, type Wall } from "../walls.js";
import { gapsIn } from "./bands.js";
import { eavesDrop, TIMBER_WIDTH } from "./sizes.js";

/** How far each kind of timber stands out, in metres. They differ so that no two faces lie in one plane where they cross. */
const OUT = { beam: 0.045, post: 0.034, rail: 0.028, brace: 0.022, counterbrace: 0.016 };

interface Timber {
  kind: keyof typeof OUT;
  from: Point;
  to: Point;
}

/** In metres. */
const WIDEST_PANEL = 1.25;
const RAIL_HEIGHT = 0.85;
const HALF = TIMBER_WIDTH / 2;
/** The ends of timbers are rounded to this, so that bays of nearly one width are the same piece. */
const GRID = 0.025;
/** A timber that is longer, or further from any opening, is in no bay's piece. */
const LONGEST_SHARED = 2.6;

/** A timber frame on each storey of each wall, set out round its openings. Equal bays share one piece. */
export function framingPieces(layout: Layout, isFlat: boolean): PlacedPiece[] {
  return layout.walls.flatMap((wall) => {
    const { framing = "none" } = wall.elevation.trim;
    if (framing === "none" || wall.kind === "dormer") return [];
    const gaps = gapsIn(layout, wall, HALF - 0.001);
    const openings = groupBy(layout.openingsOn.get(wall) ?? [], ({ storey }) => storey);
    return storeysOf(wall).flatMap(({ storey, levels }) => {
      const near = gaps.filter((gap) => gap[1] < levels[1] && gap[3] > levels[0]);
      const own = openings.get(storey) ?? [];
      const timbers = setOut(wall, levels, own, isFlat && framing === "crossed" ? "braced" : framing)
        .filter(({ kind }) => !isFlat || kind !== "rail")
        .flatMap((timber) => cutToWall(timber, wall, near));
      // From further away there are fewer timbers, and wider ones keep the wall as dark.
      const widening = !isFlat ? 1 : framing === "crossed" ? 1.6 : 1.25;
      return byOpening(timbers, own, wall).flatMap(([middle, members]) => {
        const origin: Point = [middle, levels[0]];
        return placeOn(wall, pieceOf(members, origin, widening), ...origin);
      });
    });
  });
}

/** The short timbers round each opening, with its middle; and the rest, with the wall's left end. */
function byOpening(timbers: Timber[], openings: readonly LaidOpening[], wall: Wall): [number, Timber[]][] {
  const middles = openings.map(({ middle }) => middle).sort((a, b) => a - b);
  const groups = groupBy(timbers, ({ from, to }) => {
    // A timber midway between two openings always goes to the same side.
    const across = (from[0] + to[0]) / 2 - GRID;
    const nearest = middles.length > 0 ? best(middles, (middle) => -Math.abs(middle - across)) : Infinity;
    return Math.abs(to[0] - from[0]) < LONGEST_SHARED && Math.abs(nearest - across) < LONGEST_SHARED
      ? nearest
      : wall.extent[0];
  });
  return [...groups];
}

function pieceOf(timbers: Timber[], origin: Point, widening: number): Piece {
  const snapped = (point: Point): Point => [
    Math.round((point[0] - origin[0]) / GRID),
    Math.round((point[1] - origin[1]) / GRID),
  ];
  const steps = timbers.map(({ kind, from, to }) => ({ kind, from: snapped(from), to: snapped(to) }));
  let key = `framing ${widening}`;
  for (const { kind, from, to } of steps) key += ` ${kind} ${from[0]} ${from[1]} ${to[0]} ${to[1]}`;
  return pieceFor(key, (piece) => {
    for (const { kind, from, to } of steps) {
      const width = kind === "beam" ? TIMBER_WIDTH + 0.02 : (kind === "post" ? 1 : 0.8) * widening * TIMBER_WIDTH;
      const strip = stripBetween(scaled(from, GRID), scaled(to, GRID), width);
      if (widening > 1) piece.plate("timber", strip, OUT[kind] / 2);
      else piece.slab("timber", strip, [-SUNK, OUT[kind]]);
    }
  });
}

function storeysOf(wall: Wall): { storey: number; levels: Span }[] {
  const { elevation, extent } = wall;
  const { storeys, storeyHeight, volume, top } = elevation;
  if (wall.kind === "gable") {
    const rows = numbersBelow(volume.roof.shape === "flat" ? 0 : Math.ceil((extent[3] - extent[1]) / ATTIC_HEIGHT));
    return rows.map((i) => ({
      storey: storeys + i,
      levels: [extent[1] + i * ATTIC_HEIGHT, extent[1] + (i + 1) * ATTIC_HEIGHT],
    }));
  }
  const plinth = elevation.plinthTop;
  return numbersBelow(storeys).flatMap((storey) => {
    const floor = volume.baseHeight + storey * storeyHeight;
    const heights = [Math.max(plinth, floor), Math.min(floor + storeyHeight, top - eavesDrop(elevation))];
    const levels: Span = [levelOn(wall, heights[0]), levelOn(wall, heights[1])];
    return levels[1] - levels[0] > 0.6 && levels[0] < extent[3] && levels[1] > extent[1] ? [{ storey, levels }] : [];
  });
}

function setOut(wall: Wall, [bottom, top]: Span, openings: readonly LaidOpening[], framing: Framing): Timber[] {
  const [left, , right] = wall.extent;
  const holes = openings.map(({ design, middle, foot }): Extent => [
    middle - design.width / 2 - HALF,
    foot - HALF,
    middle + design.width / 2 + HALF,
    foot + design.height + HALF,
  ]);
  const level = (kind: Timber["kind"], up: number, from = left, to = right): Timber => ({
    kind,
    from: [from, up],
    to: [to, up],
  });
  const sills = holes.map((hole) => hole[1]).filter((sill) => sill > bottom + 0.35);
  const rail = sills.length > 0 ? Math.min(...sills) : bottom + RAIL_HEIGHT;
  const timbers = [level("beam", bottom + HALF), level("rail", rail)];
  if (wall.kind === "wall") timbers.push(level("beam", top - HALF - 0.02));
  for (const hole of holes)
    if (hole[3] < top - 2 * TIMBER_WIDTH) timbers.push(level("rail", hole[3], hole[0], hole[2]));

  // The corner posts reach just past the wall's ends, to meet those of the next wall.
  const fixed = [
    left + HALF - 0.03,
    ...holes.flatMap((hole) => [hole[0], hole[2]]).sort((a, b) => a - b),
    right - HALF + 0.03,
  ];
  const posts = [fixed[0]];
  for (let i = 1; i < fixed.length; i++) {
    const [from, to] = [fixed[i - 1], fixed[i]];
    const isOpening = i % 2 === 0;
    const panels = isOpening ? 1 : Math.ceil((to - from) / WIDEST_PANEL);
    for (let k = 1; k <= panels; k++) {
      const [a, b] = [from + ((to - from) * (k - 1)) / panels, from + ((to - from) * k) / panels];
      if (b - posts.at(-1)! > TIMBER_WIDTH) posts.push(b);
      const isOuter = (i === 1 && k === 1) || (i === fixed.length - 1 && k === panels);
      const isCrossed = framing === "crossed" && isOpening;
      if (framing === "box" || b - a < 0.5 || !(isCrossed || (!isOpening && (isOuter || framing === "crossed"))))
        continue;
      // A brace leans towards the nearer end of the wall.
      const [foot, head] = a + b < left + right ? [b, a] : [a, b];
      const up = isCrossed ? rail : top - HALF;
      timbers.push({ kind: "brace", from: [foot, bottom + HALF], to: [head, up] });
      if (isCrossed) timbers.push({ kind: "counterbrace", from: [head, bottom + HALF], to: [foot, up] });
    }
  }
  return timbers.concat(posts.map((across) => ({ kind: "post", from: [across, bottom], to: [across, top] })));
}

/** The lengths of a timber that lie on the wall and off its gaps. */
function cutToWall({ kind, from, to }: Timber, wall: Wall, gaps: Extent[]): Timber[] {
  const way = minus(to, from);
  return spansInside(from, to, wall.loops, gaps)
    .map(([start, end]) => ({ kind, from: moved(from, way, start), to: moved(from, way, end) }))
    .filter((length) => distance(length.from, length.to) > TIMBER_WIDTH);
}
