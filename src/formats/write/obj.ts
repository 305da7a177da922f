import { hasDetail } from "../../document/style.js";
import type { Point } from "../../geometry/ring.js";
import { addScaled, type Vector } from "../../geometry/vector3.js";
import { vertexAt } from "../../geometry/vertices.js";
import { meshOf } from "../../mesh/build.js";
import type { Facet } from "../../mesh/facet.js";
import { type TexturedFacets, texturedFacetsOf } from "../../mesh/textured-facets.js";
import type { Mesh, MeshMaterial } from "../../mesh/types.js";
import { ByteSink } from "./bytes.js";
import { floatOrigin } from "./georeference.js";
import { writeMtl } from "./mtl.js";
import { decimal, MaterialTable, oneLine, uniqueNames } from "./text.js";
import type { Writer } from "./types.js";

/** Wavefront OBJ, Y up, with its MTL file and textures. */
export const writeObj: Writer = async (models, { fileName, origin, textures = true, ground }) => {
  const folder = fileName.slice(0, Math.max(fileName.lastIndexOf("/"), fileName.lastIndexOf("\\")) + 1);
  // Readers split "mtllib" and "map_Kd" at spaces.
  const stem = fileName
    .slice(folder.length)
    .replace(/\.[^.]*$/, "")
    .replace(/^-|[^\p{L}\p{N}._-]+/gu, "_");
  const file = new ObjFile();
  file.sink.text("# Roofwright. Metres, Y up, north along -Z.\n");
  if (origin) file.sink.text(`# origin ${oneLine(JSON.stringify(origin))}\n`);
  file.sink.text(`mtllib ${stem}.mtl\n`);
  for (const model of models) {
    if (hasDetail(model.building)) file.addMesh(meshOf(model));
    else file.addFacets(model.building.name, texturedFacetsOf(model));
  }
  if (ground) file.addMesh(ground);
  const companions = (await writeMtl(file.table, stem, textures)).map((beside) => ({
    ...beside,
    name: folder + beside.name,
  }));
  return [{ name: fileName, mediaType: "model/obj", data: file.sink.finish() }, ...companions];
};

class ObjFile {
  readonly sink = new ByteSink();
  readonly table = new MaterialTable();
  private readonly uniqueName = uniqueNames();
  private readonly counts = { v: 0, vt: 0, vn: 0 };
  private origin: Point | undefined;

  /** A plain building, as whole polygons. */
  addFacets(name: string, { vertices, centre, groundLevel, layers, smoothed }: TexturedFacets): void {
    const [x, y] = this.startObject(name, centre);
    const firstVertex = this.counts.v + 1;
    for (let i = 0; i < vertices.length; i += 3)
      this.addVector("v", [vertices[i] - x, vertices[i + 1] - y, vertices[i + 2] + groundLevel]);
    for (const { material, facets } of layers) {
      this.useMaterial(material);
      for (const facet of facets) this.addFacet(facet, firstVertex, smoothed?.get(facet));
    }
  }

  /** A building with a facade or trim, as triangles that share whatever they have in common. */
  addMesh({ name, origin, positions, normals, uvs, indices, groups }: Mesh): void {
    const [x, y] = this.startObject(name, [origin[0], -origin[2], 0]);
    const offset: Vector = [origin[0] - x, origin[1], origin[2] + y];
    const numbers = new Map<string, number>();
    const numberOf = (kind: "v" | "vt" | "vn", values: readonly number[], decimals: number): number => {
      const line = `${kind} ${values.map((value) => decimal(value, decimals)).join(" ")}\n`;
      if (!numbers.has(line)) {
        numbers.set(line, ++this.counts[kind]);
        this.sink.text(line);
      }
      return numbers.get(line)!;
    };
    const corners = Array.from({ length: positions.length / 3 }, (_, i) => [
      numberOf("v", addScaled(vertexAt(positions, i), offset, 1), 6),
      numberOf("vt", [uvs[2 * i], -uvs[2 * i + 1]], 4),
      numberOf("vn", vertexAt(normals, i), 4),
    ]);
    for (const { material, start, count } of groups) {
      this.useMaterial(material);
      for (let i = start; i < start + count; i += 3) {
        const [a, b, c] = [corners[indices[i]], corners[indices[i + 1]], corners[indices[i + 2]]];
        // Rounding may join two corners. The triangle's other two sides then cancel, and the mesh stays closed.
        if (a[0] !== b[0] && b[0] !== c[0] && c[0] !== a[0])
          this.sink.text(`f ${a.join("/")} ${b.join("/")} ${c.join("/")}\n`);
      }
    }
  }

  /** Returns the point of the plan that the file is measured from. */
  private startObject(name: string, centre: Vector): Point {
    this.origin ??= this.moveFarSite(centre);
    // A backslash at the end of a line would join the next line to it, and some readers take "#" for a comment.
    const safeName = oneLine(name).replace(/\\$|#/g, "_") || "Building";
    this.sink.text(`o ${this.uniqueName(safeName)}\n`);
    return this.origin;
  }

  private useMaterial(material: MeshMaterial): void {
    this.sink.text(`usemtl ${this.table.nameOf(this.table.indexOf(material))}\n`);
  }

  private moveFarSite(centre: Vector): Point {
    const [x, y] = floatOrigin([centre[0], centre[1]]);
    if (x !== 0 || y !== 0) this.sink.text(`# Add ${x} to x and ${-y} to z.\n`);
    return [x, y];
  }

  private addFacet(facet: Facet, firstVertex: number, curved: Vector[] | undefined): void {
    const normals = (curved ?? [facet.face.normal]).map((normal) => this.addVector("vn", normal));
    const corners = facet.corners.map((vertex, i) => {
      this.sink.text(`vt ${decimal(facet.uvs[2 * i], 4)} ${decimal(facet.uvs[2 * i + 1], 4)}\n`);
      return `${firstVertex + vertex}/${++this.counts.vt}/${normals[curved ? i : 0]}`;
    });
    for (const polygon of polygonsOf(facet)) this.sink.text(`f ${polygon.map((i) => corners[i]).join(" ")}\n`);
  }

  /** Turns z up to Y up, and returns the number by which faces refer to the vector. */
  private addVector(kind: "v" | "vn", [x, y, z]: Vector): number {
    this.sink.text(`${kind} ${decimal(x, 6)} ${decimal(z, 6)} ${decimal(-y, 6)}\n`);
    return ++this.counts[kind];
  }
}

/** The face whole, unless it has a hole or touches itself, which OBJ cannot say; then in a few simple pieces. */
function polygonsOf({ face, corners, triangles }: Facet): number[][] {
  const isSimple = face.loops.length === 1 && new Set(corners).size === corners.length;
  return isSimple ? [corners.map((_, i) => i)] : joinTriangles(triangles, corners);
}

/** Grows each polygon across its sides, for as long as a triangle brings a vertex that it does not have yet. */
function joinTriangles(triangles: readonly number[], vertexOf: readonly number[]): number[][] {
  const key = (from: number, to: number): number => from * vertexOf.length + to;
  const next = (i: number): number => (i % 3 === 2 ? i - 2 : i + 1);
  const sides = new Map(triangles.map((corner, i) => [key(corner, triangles[next(i)]), i]));
  const taken = new Set<number>();
  const polygons = [];
  for (let first = 0; first < triangles.length; first += 3) {
    if (taken.has(first)) continue;
    taken.add(first);
    const [a, b, c] = triangles.slice(first, first + 3);
    const inside = new Set([vertexOf[a], vertexOf[b], vertexOf[c]]);
    if (inside.size < 3) continue;
    const [polygon, ahead] = [[a], [a, c, b]];
    while (ahead.length > 0) {
      const across = sides.get(key(ahead[ahead.length - 1], polygon[polygon.length - 1])) ?? -1;
      const [triangle, apex] = [across - (across % 3), triangles[next(next(across))]];
      if (across < 0 || taken.has(triangle) || inside.has(vertexOf[apex])) {
        polygon.push(ahead.pop()!);
      } else {
        taken.add(triangle);
        inside.add(vertexOf[apex]);
        ahead.push(apex);
      }
    }
    polygons.push(polygon.slice(1));
  }
  return polygons;
}
