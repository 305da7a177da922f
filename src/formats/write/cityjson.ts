import { numbersBelow, withoutSpikes } from "../../geometry/lists.js";
import { addScaled } from "../../geometry/vector3.js";
import { heightOf, vertexAt } from "../../geometry/vertices.js";
import type { Mesh, Model } from "../../mesh/types.js";
import { inTerrain } from "../../roof/build.js";
import { piecesOf } from "../../roof/measure/pieces.js";
import type { SolidFace } from "../../roof/types.js";
import { ByteSink, JsonList } from "./bytes.js";
import { georeference, type Georeference } from "./georeference.js";
import { uniqueNames } from "./text.js";
import type { Writer } from "./types.js";

/** Vertices are whole numbers of millimetres. */
const STEPS_IN_METRE = 1000;

/** CityJSON 2.0: a Building for each model, with a solid whose surfaces are labelled. */
export const writeCityJson: Writer = async (models, { fileName, name, origin, ground }) => {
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
  if (ground) objects.add(`${JSON.stringify(uniqueId(ground.name))}:${JSON.stringify(reliefOf(ground, vertices))}`);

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

function reliefOf({ origin, positions, indices }: Mesh, table: VertexTable): object {
  const numbers = numbersBelow(positions.length / 3).map((vertex) => {
    const [east, up, south] = addScaled(origin, vertexAt(positions, vertex), 1);
    return table.indexOf(table.round(Float64Array.of(east, -south, up), 0));
  });
  const boundaries = numbersBelow(indices.length / 3).map((t) => [[0, 1, 2].map((k) => numbers[indices[3 * t + k]])]);
  return { type: "TINRelief", geometry: [{ type: "CompositeSurface", lod: "1", boundaries }] };
}

/** A Building may hold one solid only, so one that stands in several pieces has a BuildingPart for each. */
function cityObjects(
  { building, solid }: Model,
  id: string,
  table: VertexTable,
  uniqueId: (name: string) => string,
): [string, object][] {
  const { vertices } = inTerrain(building, solid);
  const rounded = Array.from({ length: vertices.length / 3 }, (_, vertex) => table.round(vertices, vertex));
  const floor = building.baseHeight + 1 / STEPS_IN_METRE;
  const typeOf = (face: SolidFace): string =>
    surfaceType(face, solid.parts.length > 0 && heightOf(solid.vertices, face.loops[0][0]) > floor);
  const solids = piecesOf(solid).flatMap((shells) => citySolid(shells, rounded, table, typeOf));
  const whole = { type: "Building", attributes: { name: building.name, ...building.attributes } };
  if (solids.length <= 1) return [[id, { ...whole, geometry: solids }]];
  const children = solids.map((_, i) => uniqueId(`${id}-${i + 1}`));
  const parts = solids.map((geometry, i): [string, object] => {
    return [children[i], { type: "BuildingPart", parents: [id], geometry: [geometry] }];
  });
  return [[id, { ...whole, children }], ...parts];
}

/** The solid, or none if rounding leaves nothing of it. */
function citySolid(
  shells: SolidFace[][],
  rounded: string[],
  table: VertexTable,
  typeOf: (face: SolidFace) => string,
): object[] {
  const types: string[] = [];
  const kept = shells.map((faces) =>
    faces.flatMap((face) => {
      const rings = face.loops
        .map((loop) => withoutSpikes(loop.map((vertex) => rounded[vertex])))
        .filter((ring) => ring.length >= 3);
      if (rings.length === 0) return [];
      const type = typeOf(face);
      const value = types.includes(type) ? types.indexOf(type) : types.push(type) - 1;
      return [{ rings: rings.map((ring) => ring.map((corner) => table.indexOf(corner))), value }];
    }),
  );
  if (kept[0].length === 0) return [];
  const surfaces = kept.filter(({ length }) => length > 0);
  const boundaries = surfaces.map((shell) => shell.map(({ rings }) => rings));
  const semantics = {
    surfaces: types.map((type) => ({ type })),
    values: surfaces.map((shell) => shell.map(({ value }) => value)),
  };
  return [{ type: "Solid", lod: "2", boundaries, semantics }];
}

/** @param isRaised The face is above the main floor of a building that has parts, and so does not rest on the ground. */
function surfaceType({ role, normal }: SolidFace, isRaised: boolean): string {
  if (role === "roof") return "RoofSurface";
  if (role === "floor" && normal[2] > 0) return "OuterFloorSurface";
  if (role === "floor" && !isRaised) return "GroundSurface";
  if (normal[2] < -Math.SQRT1_2) return "OuterCeilingSurface";
  return normal[2] > Math.SQRT1_2 || role === "glass" ? "RoofSurface" : "WallSurface";
}
