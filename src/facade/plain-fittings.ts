import { DisjointSets } from "../geometry/disjoint-sets.js";
import { best, range } from "../geometry/lists.js";
import type { Point } from "../geometry/ring.js";
import { dot, subtract, type Vector } from "../geometry/vector3.js";
import { vertexAt } from "../geometry/vertices.js";
import type { Solid, SolidFace } from "../roof/types.js";
import type { Layout } from "./layout/layout.js";
import { frameAt, onWall, Piece, type PlacedPiece, placeOn, raised, rectangleOf } from "./pieces.js";
import { frameOf, onFrame } from "./walls.js";

/** A roof with more dormers than this gets the plainest shape for each at low detail. */
const FEW_DORMERS = 4;

/**
 * The chimneys and dormers of a solid as plain shells that stand in its bare roof. They keep its silhouette at a
 * fraction of the triangles.
 */
export function plainFittings(fitted: Solid, { solid: bare }: Layout, isLow: boolean): PlacedPiece[] {
  const fittings = fittingsIn(fitted);
  const dormers = fittings.filter((faces) => faces[0].part === "dormer").length;
  const keyOf = ({ partIndex, ring, edge }: SolidFace): string => `${partIndex} ${ring} ${edge}`;
  const roofs = new Map(
    bare.faces.flatMap((face, i) =>
      face.role === "roof"
        ? [
            [keyOf(face), i],
            [`${face.partIndex}`, i],
          ]
        : [],
    ),
  );
  return fittings.flatMap((faces) => {
    const face = roofs.get(keyOf(faces[0])) ?? roofs.get(`${faces[0].partIndex}`) ?? 0;
    const points = faces.flatMap(({ loops }) => loops[0].map((vertex) => vertexAt(fitted.vertices, vertex)));
    if (faces[0].part === "chimney") return chimney(fitted, faces, points, face);
    const front = faces.find(({ role }) => role === "wall");
    return front ? dormer(fitted, front, points, face, isLow ? (dormers > FEW_DORMERS ? 3 : 4) : undefined) : [];
  });
}

/** The faces of each dormer and chimney. */
function fittingsIn({ vertices, faces }: Solid): SolidFace[][] {
  const own = faces.filter(({ part }) => part === "dormer" || part === "chimney");
  const sets = new DisjointSets(own.length);
  const owners = new Int32Array(vertices.length / 3).fill(-1);
  own.forEach(({ loops }, i) => {
    for (const vertex of loops.flat()) {
      if (owners[vertex] >= 0) sets.join(owners[vertex], i);
      owners[vertex] = i;
    }
  });
  return sets.groups(own);
}

function chimney({ vertices }: Solid, faces: SolidFace[], points: Vector[], face: number): PlacedPiece[] {
  const crown = best(faces, ({ normal }) => normal[2]);
  if (crown.normal[2] < 0.99) return [];
  const [bottom] = range(points, (point) => point[2]);
  const corners = crown.loops[0].map((vertex) => vertexAt(vertices, vertex));
  const top = corners.map((corner) => subtract(corner, corners[0]));
  const foot = top.map(([x, y]): Vector => [x, y, bottom - corners[0][2] - 0.05]);
  return [{ piece: new Piece().loft("chimney", [foot, top]), frame: frameAt(corners[0]), face }];
}

/** Its front drawn back into the roof, or else a pyramid on a front of only `corners` corners. */
function dormer(
  { vertices }: Solid,
  front: SolidFace,
  points: Vector[],
  face: number,
  corners: number | undefined,
): PlacedPiece[] {
  const frame = { ...frameOf(vertices, front), face };
  const outline = front.loops[0].map((vertex) => onFrame(frame, vertexAt(vertices, vertex)));
  const [[left, right], [bottom, head]] = [range(outline, ([across]) => across), range(outline, ([, up]) => up)];
  const eaves = range(
    outline.filter(([across]) => across < left + 0.01),
    ([, up]) => up,
  )[1];
  const [middle, peak] = [(left + right) / 2, range(points, (point) => point[2])[1]];
  const depth = range(points, (point) => dot(subtract(point, frame.origin), frame.back))[1];
  const piece = new Piece();
  if (corners) {
    const base: Point[] =
      corners === 4
        ? rectangleOf([left, right], [bottom, (head + eaves) / 2])
        : [
            [left - 0.2, bottom],
            [right + 0.2, bottom],
            [middle, peak],
          ];
    return placeOn(
      frame,
      piece.pyramid(raised(base, 0.01), onWall(middle, peak - 0.05, -depth), "glass", "roof"),
      0,
      0,
    );
  }
  const isShed = head < eaves + 0.05;
  const shape: Point[] = [...rectangleOf([left, right], [bottom - 0.05, eaves + 0.1])];
  if (!isShed) shape.splice(3, 0, [middle, peak]);
  const rear = shape.map(([across, up]): Point => [across, isShed && up > bottom ? peak : up]);
  piece.loft("trim", [raised(shape, 0.01), raised(rear, -depth)], { sides: shape.map(() => "roof") });
  if (eaves - bottom > 0.4)
    piece.plate("glass", rectangleOf([left + 0.22, right - 0.22], [bottom + 0.2, eaves - 0.1]), 0.03);
  return placeOn(frame, piece, 0, 0);
}
