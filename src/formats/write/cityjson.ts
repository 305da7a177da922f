import { DisjointSets } from "../../geometry/disjoint-sets.js";
import { withoutSpikes } from "../../geometry/lists.js";
import { vertexAt } from "../../geometry/vertices.js";
import type { Model } from "../../mesh/types.js";
import type { SolidFace } from "../../roof/types.js";
import { ByteSink, JsonList } from "./bytes.js";
import { georeference, type Georeference } from "./georeference.js";
import { uniqueNames } from "./text.js";
import type { Writer } from "./types.js";

/** Vertices are whole numbers of millimetres. */
const STEPS_IN_METRE = 1000;

/** CityJSON 2.0: a Building for each model, with a solid whose surfaces are labelled. */
export const writeCityJson: Writer = async (models, { fileName, name, origin }) => {
  const reference = await georeference(origin);
  const vertices = new VertexTable(reference);
  const objects = new JsonList();
  const uniqueId = uniqueNames();
  for (const model of models) {
    const id = uniqueId(model.building.name || "Building");
    for (const [key, object] of cityObjects(model, id, vertices, uniqueId)) {
      objects.add(`${JSON.stringify(key)}:${JSON.stringify(object)}`);
    }
  }

  const start = {
    type: "CityJSON",
    version: "2.0",
    transform: { scale: [1, 1, 1].map((metre) => metre / STEPS_IN_METRE), translate: [...reference.offset, 0] },
    metadata: {
      title: name,
      referenceSystem: reference.epsg && `https://www.opengis.net/def/crs/EPSG/0/${reference.epsg}`,
      geographicalExtent: vertices.extent(),
    },
  };
  const sink = new ByteSink().text(JSON.stringify(start).slice(0, -1));
  sink.text(`,"CityObjects":{`).append(objects.sink).text(`},"vertices":[`).append(vertices.list.sink).text("]}\n");
  return [{ name: fileName, mediaType: "application/city+json", data: sink.finish() }];
};

/** The file's vertices. Those that round to one place are one. */
class VertexTable {
  readonly list = new JsonList();
  private readonly indices = new Map<string, number>();
  private readonly low = [Infinity, Infinity, Infinity];
  private readonly high = [-Infinity, -Infinity, -Infinity];

  constructor(private readonly reference: Georeference) {}

  /** The whole numbers that stand for a vertex, as JSON. */
  round(vertices: Float64Array, vertex: number): string {
    const [x, y, z] = vertexAt(vertices, vertex);
    const steps = [...this.reference.place([x, y]), z].map((metres) => Math.round(metres * STEPS_IN_METRE));
    steps.forEach((value, axis) => {
      this.low[axis] = Math.min(this.low[axis], value);
      this.high[axis] = Math.max(this.high[axis], value);
    });
    return `[${steps}]`;
  }

  indexOf(rounded: string): number {
    const index = this.indices.get(rounded) ?? this.list.add(rounded);
    this.indices.set(rounded, index);
    return index;
  }

  extent(): number[] {
    const offset = [...this.reference.offset, 0];
    return [...this.low, ...this.high].map((steps, i) => steps / STEPS_IN_METRE + offset[i % 3]);
  }
}

/** A Building may hold one solid only, so one that stands in several pieces has a BuildingPart for each. */
function cityObjects(
  { building, solid }: Model,
  id: string,
  table: VertexTable,
  uniqueId: (name: string) => string,
): [string, object][] {
  const rounded = Array.from({ length: solid.vertices.length / 3 }, (_, vertex) => table.round(solid.vertices, vertex));
  const solids = piecesOf(solid.faces, rounded.length).flatMap((faces) => citySolid(faces, rounded, table));
  const whole = { type: "Building", attributes: { name: building.name, ...building.attributes } };
  if (solids.length <= 1) return [[id, { ...whole, geometry: solids }]];
  const children = solids.map((_, i) => uniqueId(`${id}-${i + 1}`));
  const parts = solids.map((geometry, i): [string, object] => {
    return [children[i], { type: "BuildingPart", parents: [id], geometry: [geometry] }];
  });
  return [[id, { ...whole, children }], ...parts];
}

/** The faces of each connected piece. */
function piecesOf(faces: SolidFace[], vertexCount: number): SolidFace[][] {
  const sets = new DisjointSets(faces.length + vertexCount);
  faces.forEach(({ loops }, face) => loops.flat().forEach((vertex) => sets.join(face, faces.length + vertex)));
  return sets.groups(faces);
}

/** The solid, or none if rounding leaves nothing of it. */
function citySolid(faces: SolidFace[], rounded: string[], table: VertexTable): object[] {
  const shell: number[][][] = [];
  const types: string[] = [];
  const values: number[] = [];
  for (const face of faces) {
    const rings = face.loops.map((loop) => withoutSpikes(loop.map((vertex) => rounded[vertex])));
    const kept = rings.filter((ring) => ring.length >= 3);
    if (kept.length === 0) continue;
    shell.push(kept.map((ring) => ring.map((corner) => table.indexOf(corner))));
    const type = surfaceType(face);
    values.push(types.includes(type) ? types.indexOf(type) : types.push(type) - 1);
  }
  const semantics = { surfaces: types.map((type) => ({ type })), values: [values] };
  return shell.length > 0 ? [{ type: "Solid", lod: "2", boundaries: [shell], semantics }] : [];
}

function surfaceType({ role, normal }: SolidFace): string {
  if (role === "roof") return "RoofSurface";
  if (role === "floor") return "GroundSurface";
  if (normal[2] < -Math.SQRT1_2) return "OuterCeilingSurface";
  return normal[2] > Math.SQRT1_2 ? "RoofSurface" : "WallSurface";
}
