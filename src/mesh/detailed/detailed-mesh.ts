import { hasFittings, volumesOf } from "../../document/parts.js";
import { checkTriangles } from "../../facade/covering/courses.js";
import { coarsePieces, finePieces } from "../../facade/detail.js";
import type { Layout } from "../../facade/layout/layout.js";
import { type Frame, frameAt, type Piece, type PlacedPiece } from "../../facade/pieces.js";
import { append, groupBy } from "../../geometry/lists.js";
import type { Vector } from "../../geometry/vector3.js";
import { solidOf } from "../../roof/build.js";
import { MeshAssembler } from "../assemble.js";
import type { Facet } from "../facet.js";
import { materialKey } from "../materials.js";
import { moduleOf } from "../own/module.js";
import type { TexturedFacets } from "../textured-facets.js";
import type { Mesh, MeshMaterial, Model, SharedPiece } from "../types.js";
import { addFacet, originOf } from "../write-facets.js";
import { bodyOf } from "./body.js";
import { Palette } from "./palette.js";
import { type Triangles, trianglesOf } from "./piece-triangles.js";

/** Some triangles of a piece, where they stand. */
interface Use {
  triangles: Triangles;
  placed: PlacedPiece;
}

/** The mesh of a building with a facade or trim. With `share`, the pieces that repeat are left out of it and listed. */
export function detailedMeshOf(model: Model, layout: Layout, share: boolean): { mesh: Mesh; pieces: SharedPiece[] } {
  const palette = new Palette(model);
  const all = piecesOf(model, layout);
  const body = bodyOf(model, layout, palette);
  const known = new Map<Piece, Triangles[]>();
  const usesOf = (list: readonly PlacedPiece[]): Map<MeshMaterial, Use[]> => {
    const uses = new Map<MeshMaterial, Use[]>();
    for (const placed of list) {
      if (!known.has(placed.piece)) known.set(placed.piece, trianglesOf(placed.piece, model.assets));
      const { partIndex } = model.solid.faces[placed.face];
      for (const triangles of known.get(placed.piece)!) {
        const { material } = triangles;
        append(uses, typeof material === "string" ? palette.of(partIndex, material) : palette.shared(material), {
          triangles,
          placed,
        });
      }
    }
    return uses;
  };

  const repeats = share && model.detail !== "medium" && model.detail !== "low" ? repeatsAmong(all, model) : [];
  const left = new Set(repeats.flat());
  const mesh = assemble(model.building.name, body, usesOf(all.filter((placed) => !left.has(placed))));
  mesh.warnings = model.solid.warnings;
  const pieces = repeats.map((places): SharedPiece => {
    const { piece, face } = places[0];
    const uses = usesOf([{ piece, face, frame: frameAt([0, 0, 0]) }]);
    const moduleKey = piece.module && moduleOf(piece.module.name, model.assets).key;
    return {
      key: [piece.key, moduleKey, ...[...uses.keys()].map(materialKey)].join(" "),
      mesh: assemble(piece.key!.split(" ")[0], { ...body, centre: [0, 0, 0], groundLevel: 0, layers: [] }, uses),
      places: places.map(({ frame }) => placeOf(frame, body.centre)),
    };
  });
  return { mesh, pieces };
}

function piecesOf({ detail = "high", fitted }: Model, layout: Layout): PlacedPiece[] {
  if (detail === "high") return finePieces(layout);
  const isFitted = fitted && volumesOf(fitted.building).some(hasFittings);
  const solid = isFitted ? (fitted.solid ?? solidOf(fitted.building)) : undefined;
  return coarsePieces(layout, detail, solid);
}

/** The places of each piece that is worth sharing and stands more than once on one volume. */
function repeatsAmong(all: readonly PlacedPiece[], { solid }: Model): PlacedPiece[][] {
  const byPiece = groupBy(
    all.filter(({ piece }) => piece.key !== undefined),
    ({ piece }) => piece.key,
  );
  const byVolume = [...byPiece.values()].flatMap((places) => [
    ...groupBy(places, ({ face }) => solid.faces[face].partIndex).values(),
  ]);
  return byVolume.filter((places) => places.length > 1);
}

function assemble(name: string, body: TexturedFacets, uses: Map<MeshMaterial, Use[]>): Mesh {
  const facets = new Map<MeshMaterial, Facet[]>();
  let [corners, triangles] = [0, 0];
  for (const { material, facets: own } of body.layers) {
    for (const facet of own) {
      append(facets, material, facet);
      corners += facet.corners.length;
      triangles += facet.triangles.length / 3;
    }
  }
  for (const list of uses.values()) {
    for (const use of list) {
      corners += use.triangles.positions.length / 3;
      triangles += use.triangles.indices.length / 3;
    }
  }
  checkTriangles(triangles);
  const assembler = new MeshAssembler(name, originOf(body), corners, triangles);
  for (const material of new Set([...facets.keys(), ...uses.keys()])) {
    for (const facet of facets.get(material) ?? []) addFacet(assembler, body, facet);
    for (const use of uses.get(material) ?? []) addUse(assembler, use, body.centre);
    assembler.endGroup(material);
  }
  return assembler.finish();
}

function addUse(assembler: MeshAssembler, { triangles, placed: { frame, face } }: Use, centre: Vector): void {
  const { positions, normals, uvs } = assembler.mesh;
  const { origin } = frame;
  const first = assembler.vertex;
  const shift: Vector = [origin[0] - centre[0], origin[1] - centre[1], origin[2]];
  transform(triangles.positions, frame, shift, positions, 3 * first);
  transform(triangles.normals, frame, [0, 0, 0], normals, 3 * first);
  const { uvs: own, indices } = triangles;
  for (let i = 0; i < own.length; i++) uvs[2 * first + i] = own[i];
  assembler.vertex += own.length / 2;
  const reach = Math.max(Math.abs(shift[0]), Math.abs(shift[1]), Math.abs(shift[2]));
  if (reach < (triangles.safeReach ?? 0)) return assembler.addTriangles(indices, first, face);
  for (let i = 0; i < indices.length; i += 3)
    assembler.addTriangle(first + indices[i], first + indices[i + 1], first + indices[i + 2], face);
}

/** Here z up becomes Y up. This loop is most of a building's meshing, so its factors are taken out first. */
function transform(from: number[], { right, back, up }: Frame, shift: Vector, to: Float32Array, at: number): void {
  const [rightX, rightY, rightZ] = right;
  const [backX, backY, backZ] = back;
  const [upX, upY, upZ] = up;
  const [east, north, height] = shift;
  for (let i = 0; i < from.length; i += 3) {
    const x = from[i];
    const y = from[i + 1];
    const z = from[i + 2];
    to[at + i] = east + x * rightX + y * backX + z * upX;
    to[at + i + 1] = height + x * rightZ + y * backZ + z * upZ;
    to[at + i + 2] = 0 - (north + x * rightY + y * backY + z * upY);
  }
}

function placeOf({ origin, right, back, up }: Frame, centre: Vector): SharedPiece["places"][number] {
  const yUp = ([x, y, z]: Vector, sign = 1): Vector => [sign * x, sign * z, -sign * y];
  const translation = yUp([origin[0] - centre[0], origin[1] - centre[1], origin[2]]);
  return { translation, rotation: quaternionOf([yUp(right), yUp(up), yUp(back, -1)]) };
}

/** Of the rotation that takes the three axes to the given ones. The largest component is found first, for precision. */
function quaternionOf([x, y, z]: Vector[]): SharedPiece["places"][number]["rotation"] {
  const candidates = [
    [1 + x[0] - y[1] - z[2], x[1] + y[0], x[2] + z[0], y[2] - z[1]],
    [x[1] + y[0], 1 - x[0] + y[1] - z[2], y[2] + z[1], z[0] - x[2]],
    [x[2] + z[0], y[2] + z[1], 1 - x[0] - y[1] + z[2], x[1] - y[0]],
    [y[2] - z[1], z[0] - x[2], x[1] - y[0], 1 + x[0] + y[1] + z[2]],
  ];
  const largest = candidates.reduce((winner, each, i) => (each[i] > candidates[winner][winner] ? i : winner), 0);
  const [a, b, c, d] = candidates[largest];
  const length = Math.hypot(a, b, c, d);
  return [a / length, b / length, c / length, d / length];
}
