// Level trim that runs round the walls: plinth, string courses, pent roof, cornice and coping.
import type { Extent } from "../../geometry/extent.js";
import { append, groupBy } from "../../geometry/lists.js";
import type { Point } from "../../geometry/ring.js";
import { spansInside } from "../clip.js";
import type { Detail } from "../detail.js";
import type { Layout } from "../layout/layout.js";
import { SUNK } from "../openings/joinery.js";
import { inFrame, onWall, pieceFor, type PlacedPiece, placeOn, type Span } from "../pieces.js";
import { type Elevation, levelOn, type Wall } from "../walls.js";
import { corniceHeight, corniceTop, PENT_SLOPE, STRING_COURSE_HEIGHT } from "./sizes.js";
import { type Length, type Moulding, sweep } from "./sweep.js";

interface Band extends Moulding {
  /** The height that its section is measured from. */
  level: number;
  /** The heights between which it lies against the wall, from that level. */
  against: Span;
  /** It runs on behind openings, which are flat plates in front of it. */
  isWhole?: boolean;
}

/** In metres. */
const TALLEST_PLINTH = 0.9;
const LAYER_GAP = 0.0005;
const DENTIL_SPACING = 0.4;
const DENTILS_IN_A_PIECE = 8;

export function bandPieces(layout: Layout, detail: Detail): PlacedPiece[] {
  const runs = new Map<string, { band: Band; length: Length }[]>();
  const placed: PlacedPiece[] = [];
  for (const [elevation, walls] of groupBy(layout.walls, (wall) => wall.elevation)) {
    const top = corniceTop(elevation);
    for (const band of bandsOf(elevation, holeLevelsOf(layout, walls), detail)) {
      // Equal bands of different volumes run on into each other.
      const key = `${band.finish} ${band.level.toFixed(3)} ${band.section}`;
      for (const wall of walls) for (const length of lengthsOf(layout, wall, band)) append(runs, key, { band, length });
    }
    const { dentils, cornice } = elevation.trim;
    if (dentils && cornice && detail === "high")
      for (const wall of walls) addDentils(placed, layout, wall, top - corniceHeight(cornice));
  }
  return placed.concat(
    [...runs.values()].flatMap((run) =>
      sweep(
        run.map(({ length }) => length),
        run[0].band,
      ),
    ),
  );
}

function bandsOf(elevation: Elevation, holeLevels: number[], detail: Detail): Band[] {
  const top = corniceTop(elevation);
  const { trim, volume, storeys, storeyHeight } = elevation;
  const { cornice = 0, pentRoof = 0 } = trim;
  const bands: Band[] = [];
  const add = (
    finish: Band["finish"],
    level: number,
    outline: Point[],
    plain: Point[],
    sides?: Band["sides"],
  ): void => {
    const face = detail === "high" ? outline : plain;
    const against: Span = [outline[0][1], outline.at(-1)![1]];
    bands.push({
      finish,
      level,
      against,
      sides,
      section: [[-SUNK, against[0]], ...face.slice(1, -1), [-SUNK, against[1]]],
    });
  };
  const plinth = elevation.plinthTop - volume.baseHeight;
  // A plinth that rises past the sills is a cladding. It is laid in layers, so that it goes on under and over openings.
  const isCladding = plinth > TALLEST_PLINTH;
  const cuts =
    detail === "high" && isCladding
      ? holeLevels.map((level) => level - volume.baseHeight).filter((up) => up > 0.1 && up < plinth - 0.1)
      : [];
  [...cuts, plinth].forEach((head, i) => {
    if (plinth < 0.05 || detail === "low") return;
    const [foot, out] = [cuts[i - 1] ?? -SUNK, isCladding ? 0.02 : 0.055];
    const bevel = head === plinth ? 0.04 : 0;
    const outline: Point[] = [
      [0, foot],
      [out, foot],
      [out, head - bevel],
      [0, head - (head === plinth ? 0 : LAYER_GAP)],
    ];
    add("plinth", volume.baseHeight, outline, isCladding ? outline : [outline[0], [out, head], outline[3]]);
    bands.at(-1)!.isWhole = isCladding && detail !== "high";
  });
  if (pentRoof > 0 && storeys > 1) {
    const rise = Math.min(0.6, pentRoof * PENT_SLOPE);
    const outline: Point[] = [
      [0, -0.08],
      [pentRoof, -0.16],
      [pentRoof, -0.07],
      [0, rise],
    ];
    const sides = detail === "high" ? (["trim", "trim", "roof"] as const) : (["trim", "roof"] as const);
    add("trim", volume.baseHeight + storeyHeight, outline, [outline[0], outline[2], outline[3]], sides);
  }
  if (detail === "low") return bands;
  const half = STRING_COURSE_HEIGHT / 2;
  for (let storey = pentRoof > 0 ? 2 : 1; trim.stringCourses && storey < storeys; storey++) {
    const outline: Point[] = [
      [0, -half - 0.04],
      [0.035, -half - 0.04],
      [0.075, -0.04],
      [0.075, half - 0.06],
      [0, half - 0.04],
    ];
    add("dressing", volume.baseHeight + storey * storeyHeight, outline, [outline[0], outline[3], outline[4]]);
  }
  if (cornice > 0 && elevation.top - volume.baseHeight > 2) {
    const height = corniceHeight(cornice);
    const shares: Point[] = [
      [0, -1],
      [0.14, -1],
      [0.2, -0.66],
      [0.42, -0.42],
      [0.86, -0.4],
      [0.86, -0.24],
      [1, -0.1],
      [1, -0.02],
      [0, 0],
    ];
    const outline = shares.map(([out, up]): Point => [out * cornice, up * height]);
    add("dressing", top - SUNK, outline, [outline[0], outline[7], outline[8]]);
  }
  if (volume.roof.shape === "flat" && volume.roof.parapet > 0.15 && Object.keys(trim).length > 0 && detail === "high") {
    add(
      "trim",
      elevation.top + volume.roof.parapet,
      [
        [0, -0.07],
        [0.05, -0.07],
        [0.05, SUNK],
        [0, SUNK],
      ],
      [],
    );
  }
  return bands;
}

/** What trim keeps off: a wall's neighbours and the holes of its openings. */
export function gapsIn({ openingsOn }: Layout, wall: Wall, margin = 0): Extent[] {
  const holes = (openingsOn.get(wall) ?? []).map(({ design, middle, foot }): Extent => {
    const half = design.width / 2 + margin;
    const bottom = design.kind === "shop" || design.kind.endsWith("door") ? foot - design.sill : foot;
    return [middle - half, bottom - margin, middle + half, foot + design.height + margin];
  });
  return holes.concat(wall.party);
}

/** The heights at which the openings of the ground storey begin and end, in order. */
function holeLevelsOf(layout: Layout, walls: readonly Wall[]): number[] {
  const { trim, plinthTop } = walls[0].elevation;
  if ((trim.plinth ?? 0) <= TALLEST_PLINTH) return [];
  const levels = walls.flatMap((wall) =>
    gapsIn(layout, wall).flatMap((gap) => [gap[1] * wall.up[2], gap[3] * wall.up[2]]),
  );
  const low = levels.filter((level) => level < plinthTop);
  return [...new Set(low.map((level) => Math.round(level * 100) / 100))].sort((a, b) => a - b);
}

function spansAt(layout: Layout, wall: Wall, [bottom, top]: Span, isWhole = false): Span[] {
  const [low, high] = [levelOn(wall, bottom), levelOn(wall, top)];
  const middle = (low + high) / 2;
  const [left, foot, right, head] = wall.extent;
  if (wall.kind === "dormer" || middle < foot || middle >= head) return [];
  const gaps = (isWhole ? wall.party : gapsIn(layout, wall)).filter(
    (gap) => gap[1] < high - 0.006 && gap[3] > low + 0.006,
  );
  const across = gaps.map((gap): Extent => [gap[0], -Infinity, gap[2], Infinity]);
  const spans = spansInside([left, middle], [right, middle], wall.loops, across);
  return spans.map(([from, to]) => [left + from * (right - left), left + to * (right - left)]);
}

function lengthsOf(layout: Layout, wall: Wall, { level, against, isWhole }: Band): Length[] {
  const at = (across: number): Length["from"] => inFrame(wall, onWall(across, levelOn(wall, level), 0));
  const spans = spansAt(layout, wall, [level + against[0], level + against[1]], isWhole);
  return spans.map(([from, to]) => ({ from: at(from), to: at(to), face: wall.face }));
}

/** Small brackets under the cornice, in pieces of several that long walls share. */
function addDentils(placed: PlacedPiece[], layout: Layout, wall: Wall, foot: number): void {
  const cornice = wall.elevation.trim.cornice!;
  const height = corniceHeight(cornice);
  for (const [from, to] of spansAt(layout, wall, [foot, foot + height])) {
    const total = Math.floor((to - from) / DENTIL_SPACING);
    for (let first = 0; first < total; first += DENTILS_IN_A_PIECE) {
      const count = Math.min(DENTILS_IN_A_PIECE, total - first);
      const piece = pieceFor(`dentils ${count} ${cornice}`, (made) => {
        const section = [
          [0.1 * height, 0],
          [0.62 * height, cornice],
          [0.62 * height, 0],
        ];
        for (let i = 0; i < count; i++) {
          const sides = [-0.06, 0.06].map((side) => i * DENTIL_SPACING + side);
          made.loft(
            "dressing",
            sides.map((across) => section.map(([up, out]) => onWall(across, up, 0.85 * out))),
          );
        }
      });
      const across = (from + to) / 2 + (first - (total - 1) / 2) * DENTIL_SPACING;
      placed.push(...placeOn(wall, piece, across, levelOn(wall, foot)));
    }
  }
}
