// Trim along the roof's lines and on its chimneys.
import { numbersBelow } from "../../geometry/lists.js";
import type { Point } from "../../geometry/ring.js";
import { addScaled, dot, subtract, unit, type Vector } from "../../geometry/vector3.js";
import { between, vertexAt } from "../../geometry/vertices.js";
import { outwardOf } from "../../roof/plan/plan.js";
import type { RoofLine, Solid, SolidFace } from "../../roof/types.js";
import { coveringOf } from "../covering/kinds.js";
import type { Layout } from "../layout/layout.js";
import { SUNK } from "../openings/joinery.js";
import { type Finish, frameAt, Piece, pieceFor, type PlacedPiece, rectangleOf } from "../pieces.js";
import { type Elevation, slopeOf } from "../walls.js";
import { capSection, needsCap } from "./cap-section.js";
import type { Length } from "./sweep.js";

/** In metres. */
const RAFTER_SPACING = 0.6;
const RIDGE_TILE_LENGTH = 0.45;
const POT_SPACING = 0.4;
/** Rafter tails and ridge tiles come in pieces of up to this many, which long roofs share. */
const IN_A_PIECE = 8;

export function roofTrimPieces(layout: Layout): PlacedPiece[] {
  const { solid, elevations } = layout;
  const onLines = solid.lines.flatMap((line) => {
    const face = solid.faces[line.faces[0]];
    const elevation = elevations[face.partIndex + 1];
    const { bargeboards, rafterTails, ridgeTiles } = elevation.trim;
    if (line.kind === "rake" && bargeboards) return bargeboard(layout, line, elevation);
    if (line.kind === "eave" && rafterTails && face.part === "body") return rafters(solid, line, elevation);
    const isCapped = (ridgeTiles || coveringOf(elevation.volume)) && face.smoothing === 0 && needsCap(solid, line);
    return isCapped ? ridge(solid, line, elevation) : [];
  });
  return onLines.concat(
    solid.faces.flatMap((face, i) => {
      const isTop = face.part === "chimney" && face.normal[2] > 0.99;
      return isTop && elevations[face.partIndex + 1].trim.chimneyPots ? pots(solid, i) : [];
    }),
  );
}

export function lengthAlong({ vertices }: Solid, { from, to, faces }: RoofLine): Length {
  return { from: vertexAt(vertices, from), to: vertexAt(vertices, to), face: faces[0] };
}

export function isOverParty({ settings }: Elevation, { ring, edge }: SolidFace): boolean {
  return settings.get(`${ring} ${edge}`)?.partyWall === true;
}

function bargeboard({ solid }: Layout, line: RoofLine, elevation: Elevation): PlacedPiece[] {
  const [roof, side] = line.faces.map((face) => solid.faces[face]);
  const length = lengthAlong(solid, line);
  const run = subtract(length.to, length.from);
  if ((side.role !== "trim" && isOverParty(elevation, side)) || Math.hypot(run[0], run[1]) < 0.05) return [];
  const [east, north] = outwardOf(length);
  const { thickness } = elevation.volume.roof;
  const depth = roof.part === "dormer" ? 0.17 : Math.max(thickness + 0.06, 0.2 / Math.max(0.5, roof.normal[2]));
  const rise = 0.03 + (coveringOf(elevation.volume)?.rise ?? 0) / 3;
  // The two boards of a gable differ a little in thickness, since they overlap at its peak.
  const section = rectangleOf([-0.02, run[2] > 0 ? 0.035 : 0.032], [-depth, rise]);
  const ends = [-SUNK, Math.hypot(...run) + SUNK].map((along) => addScaled([0, 0, 0], unit(run), along));
  const sections = ends.map((end) => section.map(([out, up]) => addScaled(end, [east * out, north * out, up], 1)));
  return [{ piece: new Piece().loft("trim", sections), frame: frameAt(length.from), face: length.face }];
}

function rafters(solid: Solid, line: RoofLine, elevation: Elevation): PlacedPiece[] {
  const face = solid.faces[line.faces[0]];
  const { roof, edges } = elevation.volume;
  const own = edges.findLast(
    (entry) => entry.ring === face.ring && entry.edge === face.edge && entry.overhang !== undefined,
  );
  const overhang = own?.overhang ?? roof.overhang;
  const { from, to } = lengthAlong(solid, line);
  if (overhang < 0.25 || solid.faces[line.faces[1]].role !== "trim" || Math.abs(to[2] - from[2]) > 0.01) return [];
  const slope = Math.round(slopeOf(face) * 100) / 100;
  const right = unit([to[0] - from[0], to[1] - from[1], 0]);
  const length = dot(subtract(to, from), right);
  // Within an overhang of each end, the soffit belongs to the next slope.
  const total = Math.floor((length - 2 * overhang - 0.1) / RAFTER_SPACING) + 1;
  return inPieces(total, (first, count) => {
    const piece = pieceFor(`rafters ${count} ${overhang} ${slope}`, (made) => {
      for (const middle of numbersBelow(count).map((i) => i * RAFTER_SPACING)) {
        const section = rectangleOf([middle - 0.04, middle + 0.04], [-0.13, 0.02]);
        made.loft(
          "timber",
          [0.03, overhang + 0.02].map((back) => section.map(([x, up]): Vector => [x, back, up + back * slope])),
        );
      }
    });
    const start = addScaled(from, right, length / 2 + (first - (total - 1) / 2) * RAFTER_SPACING);
    const origin = addScaled(start, [0, 0, -1], roof.thickness);
    return { piece, frame: { origin, right, back: [-right[1], right[0], 0], up: [0, 0, 1] }, face: line.faces[0] };
  });
}

function inPieces(total: number, place: (first: number, count: number) => PlacedPiece): PlacedPiece[] {
  const firsts = numbersBelow(Math.max(0, Math.ceil(total / IN_A_PIECE))).map((i) => i * IN_A_PIECE);
  return firsts.map((first) => place(first, Math.min(IN_A_PIECE, total - first)));
}

/** Tiles that each lap over the one below, or one long roll for metal and thatch. */
function ridge(solid: Solid, line: RoofLine, { volume }: Elevation): PlacedPiece[] {
  const { from, to, face } = lengthAlong(solid, line);
  const along = unit(subtract(to, from));
  const [foot, right] = along[2] < 0 ? [to, subtract([0, 0, 0], along)] : [from, along];
  const back = unit([-right[1], right[0], 0]);
  const frame = { origin: foot, right, back, up: unit(addScaled([0, 0, 1], right, -right[2])) };
  const covering = coveringOf(volume);
  const section = capSection(along, solid.faces[line.faces[0]].normal, solid.faces[line.faces[1]].normal).map(
    (offset) => [back, frame.up].map((axis) => Math.round(dot(offset, axis) * (covering?.ridgeScale ?? 1) * 200) / 200),
  );
  const at = (x: number, scale: number): Vector[] => section.map(([y, z]) => [x, y * scale, z * scale]);
  const length = Math.hypot(...between(solid.vertices, line.from, line.to));
  if (covering?.roll) {
    // The roll of a hip dwindles towards the eave.
    const start = right[2] > 0.1 ? [at(0, 0.4), at(Math.min(0.6, length / 2), 1)] : [at(-0.02, 1)];
    return [
      { piece: new Piece().loft(covering.roll, [...start, at(length + 0.02, 1)], { isSmooth: true }), frame, face },
    ];
  }

  const total = Math.max(1, Math.round(length / RIDGE_TILE_LENGTH));
  const step = Math.round((100 * length) / total) / 100;
  const shades: Finish[] = ["tile", "dark-tile", "tile", "light-tile", "tile"];
  return inPieces(total, (first, count) => {
    const piece = pieceFor(`ridge ${count} ${step} ${section}`, (made) => {
      for (let i = 0; i < count; i++) {
        made.loft(shades[i % shades.length], [at(i * step - 0.02, 1.05), at((i + 1) * step + 0.02, 0.8)], {
          isSmooth: true,
        });
      }
    });
    return { piece, frame: { ...frame, origin: addScaled(foot, right, (first * length) / total) }, face };
  });
}

/** A pot's radii and heights, from its foot, over its rim, to the floor of its hollow. */
const POT: Point[] = [
  [0.125, -SUNK],
  [0.095, 0.36],
  [0.12, 0.42],
  [0.075, 0.42],
  [0.075, 0.2],
];

function pots({ vertices, faces }: Solid, face: number): PlacedPiece[] {
  const corners = faces[face].loops[0].map((vertex) => vertexAt(vertices, vertex));
  if (corners.length !== 4) return [];
  const [short, long] = [1, 3].map((i) => subtract(corners[i], corners[0])).sort((a, b) => dot(a, a) - dot(b, b));
  const count = Math.hypot(...short) < 0.3 ? 0 : Math.min(12, Math.floor(Math.hypot(...long) / POT_SPACING));
  const piece = pieceFor("pot", (made) => {
    const angles = numbersBelow(8).map((i) => (i * Math.PI) / 4);
    const sections = POT.map(([radius, up]) =>
      angles.map((angle): Vector => [radius * Math.cos(angle), radius * Math.sin(angle), up]),
    );
    made.loft("clay", sections, { isSmooth: true });
  });
  const start = addScaled(corners[0], short, 0.5);
  return numbersBelow(count).map((i) => ({
    piece,
    frame: frameAt(addScaled(start, long, (i + 0.75) / (count + 0.5))),
    face,
  }));
}
