import type { Framing } from "../../document/style-types.js";
import type { Extent } from "../../geometry/extent.js";
import { groupBy, numbersBelow } from "../../geometry/lists.js";
import type { Point } from "../../geometry/ring.js";
import { distance, minus, moved } from "../../geometry/vector2.js";
import { spansInside } from "../clip.js";
import type { Layout } from "../layout/layout.js";
import type { LaidOpening } from "../layout/plan.js";
import { ATTIC_HEIGHT } from "../layout/windows.js";
import { stripBetween, SUNK } from "../openings/joinery.js";
import { type PieceStore, type PlacedPiece, placeOn, type Span } from "../pieces.js";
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

/** A timber frame on each storey of each wall, set out round its openings. Equal storeys share one piece. */
export function framingPieces(layout: Layout, isFlat: boolean, store: PieceStore): PlacedPiece[] {
  return layout.walls.flatMap((wall) => {
    const { framing = "none" } = wall.elevation.trim;
    if (framing === "none" || wall.kind === "dormer") return [];
    const gaps = gapsIn(layout, wall, HALF - 0.01);
    const openings = groupBy(layout.openingsOn.get(wall) ?? [], ({ storey }) => storey);
    return storeysOf(wall).flatMap(({ storey, levels }) => {
      const origin: Point = [wall.extent[0], levels[0]];
      const near = gaps.filter((gap) => gap[1] < levels[1] && gap[3] > levels[0]);
      const timbers = setOut(
        wall,
        levels,
        openings.get(storey) ?? [],
        isFlat && framing === "crossed" ? "braced" : framing,
      )
        .filter(({ kind }) => !isFlat || kind !== "rail")
        .flatMap((timber) => cutToWall(timber, wall, near, origin));
      const key = `framing ${timbers.map(({ kind, from, to }) => `${kind[0]}${from} ${to}`)}`;
      const piece = store.get(key, (made) => {
        for (const { kind, from, to } of timbers) {
          const width = kind === "beam" ? TIMBER_WIDTH + 0.02 : kind === "post" ? TIMBER_WIDTH : 0.8 * TIMBER_WIDTH;
          // From further away there are fewer timbers, and wider ones keep the wall as dark.
          const strip = stripBetween(
            from,
            to,
            isFlat && kind !== "beam" ? (framing === "crossed" ? 1.6 : 1.25) * width : width,
          );
          if (isFlat) made.plate("timber", strip, OUT[kind] / 2);
          else made.slab("timber", strip, [-SUNK, OUT[kind]]);
        }
      });
      return placeOn(wall, piece, ...origin);
    });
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

/** The lengths of a timber that lie on the wall and off its gaps, measured from `origin` to the centimetre. */
function cutToWall({ kind, from, to }: Timber, wall: Wall, gaps: Extent[], origin: Point): Timber[] {
  const at = (share: number): Point => {
    const [across, up] = minus(moved(from, minus(to, from), share), origin);
    return [Math.round(across * 100) / 100, Math.round(up * 100) / 100];
  };
  return spansInside(from, to, wall.loops, gaps)
    .map(([start, end]) => ({ kind, from: at(start), to: at(end) }))
    .filter((length) => distance(length.from, length.to) > TIMBER_WIDTH);
}
