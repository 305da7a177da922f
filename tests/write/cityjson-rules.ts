import * as v from "valibot";
import type { Vector } from "../../src/geometry/vector3.js";
import { openSides, type Triangle, volumeOf } from "../mesh/inspect.js";

// What CityJSON's schema asks of the members that we write, and no member besides.
const triple = v.strictTuple([v.number(), v.number(), v.number()]);
const integer = v.pipe(v.number(), v.integer());
const surface = v.picklist(["RoofSurface", "WallSurface", "GroundSurface", "OuterCeilingSurface", "OuterFloorSurface"]);
const solid = v.strictObject({
  type: v.literal("Solid"),
  lod: v.pipe(v.string(), v.regex(/^\d(\.\d)?$/)),
  boundaries: v.pipe(v.array(v.array(v.array(v.pipe(v.array(integer), v.minLength(3))))), v.minLength(1)),
  semantics: v.strictObject({
    surfaces: v.array(v.strictObject({ type: surface })),
    values: v.array(v.array(integer)),
  }),
});
const schema = v.strictObject({
  type: v.literal("CityJSON"),
  version: v.literal("2.0"),
  transform: v.strictObject({ scale: triple, translate: triple }),
  metadata: v.strictObject({
    title: v.optional(v.string()),
    referenceSystem: v.optional(v.pipe(v.string(), v.startsWith("https://www.opengis.net/def/crs/"))),
    geographicalExtent: v.pipe(v.array(v.number()), v.length(6)),
  }),
  CityObjects: v.record(
    v.string(),
    v.variant("type", [
      v.strictObject({
        type: v.literal("Building"),
        attributes: v.object({}),
        geometry: v.optional(v.array(solid)),
        children: v.optional(v.array(v.string())),
      }),
      v.strictObject({ type: v.literal("BuildingPart"), parents: v.array(v.string()), geometry: v.array(solid) }),
    ]),
  ),
  vertices: v.array(v.strictTuple([integer, integer, integer])),
});

type City = v.InferOutput<typeof schema>;

/** Throws if the file breaks the schema, and lists its breaches of the rules that a schema cannot state. */
export function cityJsonFaults(data: unknown): string[] {
  const { CityObjects, vertices } = v.parse(schema, data);
  const faults = new Set(vertices.map(String)).size < vertices.length ? ["repeated vertices"] : [];
  const used = new Set<number>();
  for (const [id, object] of Object.entries(CityObjects)) {
    const parent = object.type === "BuildingPart" && CityObjects[object.parents[0]];
    if (parent && !("children" in parent && parent.children?.includes(id)))
      faults.push(`${id} is not its parent's child`);
    for (const { boundaries, semantics } of object.geometry ?? []) {
      boundaries.forEach((shell, i) => {
        if (openSides(shell.flat()).length > 0) faults.push(`${id} is open`);
        const labels = semantics.values[i].filter((value) => semantics.surfaces[value]);
        if (labels.length !== shell.length) faults.push(`${id} has surfaces without a label`);
      });
      for (const vertex of boundaries.flat(3)) used.add(vertex);
    }
  }
  if (used.size !== vertices.length || !vertices.every((_, i) => used.has(i)))
    faults.push("unused or missing vertices");
  return faults;
}

export function cityVolume({ CityObjects, vertices, transform }: City): number {
  const at = (vertex: number) =>
    vertices[vertex].map((steps, axis) => steps * transform.scale[axis]) as unknown as Vector;
  const rings = Object.values(CityObjects).flatMap(({ geometry = [] }) =>
    geometry.flatMap(({ boundaries }) => boundaries.flat(2)),
  );
  return volumeOf(
    rings.flatMap((ring) => ring.slice(2).map((vertex, i) => [ring[0], ring[i + 1], vertex].map(at) as Triangle)),
  );
}
