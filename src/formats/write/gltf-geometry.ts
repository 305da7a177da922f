import { groupBy } from "../../geometry/lists.js";
import type { Vector } from "../../geometry/vector3.js";
import type { Lightmap } from "../../mesh/lightmap.js";
import { linearColour, srgbColour } from "../../mesh/materials.js";
import { tangentsOf } from "../../mesh/tangents.js";
import type { Mesh, MeshGroup, SharedPiece } from "../../mesh/types.js";
import { GltfMaterials } from "./gltf-materials.js";
import { type Column, StreamLayout, type Streams } from "./gltf-streams.js";
import { ENGINES } from "./targets.js";
import type { WriteSettings } from "./types.js";

/** 65535 is not an index: it restarts a strip. */
const MOST_SHORT_VERTICES = 65535;

/** Each number that is named for a stream says where the primitive's run of it starts. */
export interface PartPrimitive {
  /** Counted in the part. A collider has none, and only positions. */
  material: number | undefined;
  vertexCount: number;
  positions: number;
  /** The UVs start at the same place. */
  normals: number | undefined;
  tangents: number | undefined;
  /** The colours start at the same place. */
  lightmapUvs: number | undefined;
  indexStream: "shortIndices" | "longIndices";
  firstIndex: number;
  indexCount: number;
  min: number[];
  max: number[];
}

export interface PartMesh {
  origin: Vector;
  primitives: PartPrimitive[];
  lightmapSize?: number;
}

/** Lays out a part's meshes as they are added, and writes their numbers once it is known how much room they take. */
export class GltfGeometry {
  readonly materials: GltfMaterials;
  private readonly layout = new StreamLayout();
  private readonly writes: ((columns: Streams["columns"]) => void)[] = [];
  private readonly channelsOf: (colour: string) => number[];

  constructor(settings: WriteSettings) {
    this.materials = new GltfMaterials(settings);
    this.channelsOf = settings.target && ENGINES[settings.target].srgbSuffix ? srgbColour : linearColour;
  }

  /** One primitive for each group. The vertices keep their order, so each stream is one copy. */
  addMesh(mesh: Mesh): PartMesh {
    const { groups } = mesh;
    const primitives = groups.map(({ material, vertexCount, count }) =>
      this.reserve(vertexCount, count, this.materials.add(material), false),
    );
    this.writes.push((columns) => {
      if (groups.length === 0) return;
      columns.positions.set(mesh.positions, 3 * primitives[0].positions);
      columns.normals.set(mesh.normals, 3 * primitives[0].normals!);
      columns.uvs.set(mesh.uvs, 2 * primitives[0].normals!);
      for (let i = 0; i < groups.length; i++) this.finishGroup(columns, primitives[i], mesh, groups[i], 0, 0);
    });
    return { origin: mesh.origin, primitives };
  }

  /** For a target: one primitive for each surface, with the groups' colours on their vertices. */
  addEngineMesh(mesh: Mesh, lightmap: Lightmap): PartMesh {
    const alike = groupBy(mesh.groups, ({ material }) => this.materials.add(material));
    const primitives = Array.from(alike, ([material, groups]) => this.addJoined(mesh, groups, material, lightmap));
    return { origin: mesh.origin, primitives, lightmapSize: lightmap.size };
  }

  addCollider(mesh: Mesh): PartMesh {
    return { origin: mesh.origin, primitives: [this.addJoined(mesh, mesh.groups)] };
  }

  /** Returns where they start in the translations and in the rotations. */
  addInstances(places: SharedPiece["places"]): number {
    const first = this.layout.runs.translations.reserve(places.length);
    this.layout.runs.rotations.reserve(places.length);
    this.writes.push(({ translations, rotations }) => {
      places.forEach(({ translation, rotation }, i) => {
        translations.set(translation, 3 * (first + i));
        rotations.set(rotation, 4 * (first + i));
      });
    });
    return first;
  }

  finish(): Streams {
    const streams = this.layout.allocate();
    for (const write of this.writes) write(streams.columns);
    return streams;
  }

  private addJoined(mesh: Mesh, groups: MeshGroup[], material?: number, lightmap?: Lightmap): PartPrimitive {
    const vertexCount = groups.reduce((sum, group) => sum + group.vertexCount, 0);
    const indexCount = groups.reduce((sum, group) => sum + group.count, 0);
    const primitive = this.reserve(vertexCount, indexCount, material, lightmap !== undefined);
    const { positions, normals, lightmapUvs } = primitive;
    this.writes.push((columns) => {
      let [vertex, index] = [0, 0];
      for (const group of groups) {
        const { firstVertex, vertexCount } = group;
        const copy = (from: Float32Array, width: number, to: Column, start: number): void =>
          to.set(from.subarray(width * firstVertex, width * (firstVertex + vertexCount)), width * (start + vertex));
        copy(mesh.positions, 3, columns.positions, positions);
        if (normals !== undefined) {
          copy(mesh.normals, 3, columns.normals, normals);
          copy(mesh.uvs, 2, columns.uvs, normals);
        }
        if (lightmap && lightmapUvs !== undefined) {
          copy(lightmap.uvs, 2, columns.lightmapUvs, lightmapUvs);
          const channels = this.channelsOf(group.material.colour);
          for (let i = 0; i < 3 * vertexCount; i++) columns.colours[3 * (lightmapUvs + vertex) + i] = channels[i % 3];
        }
        this.finishGroup(columns, primitive, mesh, group, vertex, index);
        vertex += vertexCount;
        index += group.count;
      }
    });
    return primitive;
  }

  private reserve(
    vertexCount: number,
    indexCount: number,
    material: number | undefined,
    hasLightmap: boolean,
  ): PartPrimitive {
    const { runs } = this.layout;
    const isShort = vertexCount <= MOST_SHORT_VERTICES;
    const form = material === undefined ? undefined : this.materials.forms[material];
    if (form) runs.uvs.reserve(vertexCount);
    if (hasLightmap) runs.colours.reserve(vertexCount);
    return {
      material,
      vertexCount,
      positions: runs.positions.reserve(vertexCount),
      normals: form && runs.normals.reserve(vertexCount),
      tangents: form?.surface.normal && runs.tangents.reserve(vertexCount),
      lightmapUvs: hasLightmap ? runs.lightmapUvs.reserve(vertexCount) : undefined,
      indexStream: isShort ? "shortIndices" : "longIndices",
      firstIndex: (isShort ? runs.shortIndices : runs.longIndices).reserve(indexCount),
      indexCount,
      min: [Infinity, Infinity, Infinity],
      max: [-Infinity, -Infinity, -Infinity],
    };
  }

  /** Writes all that is more than a copy. So many of the primitive's vertices and indices come before the group's. */
  private finishGroup(
    columns: Streams["columns"],
    primitive: PartPrimitive,
    mesh: Mesh,
    group: MeshGroup,
    vertex: number,
    index: number,
  ): void {
    const { material, normals, tangents, firstIndex } = primitive;
    const { indices } = mesh;
    const { start, count, firstVertex, vertexCount } = group;
    const column = columns[primitive.indexStream];
    for (let i = 0; i < count; i++) column[firstIndex + index + i] = indices[start + i] - firstVertex + vertex;
    extendBounds(primitive, mesh.positions, group);
    if (material === undefined || normals === undefined) return;
    const { surface, scalesUvs } = this.materials.forms[material];
    if (scalesUvs)
      for (let i = 0; i < 2 * vertexCount; i++) columns.uvs[2 * (normals + vertex) + i] /= surface.size[i & 1];
    if (tangents !== undefined) columns.tangents.set(tangentsOf(mesh, group), 4 * (tangents + vertex));
  }
}

function extendBounds(
  { min, max }: PartPrimitive,
  positions: Float32Array,
  { firstVertex, vertexCount }: MeshGroup,
): void {
  const end = 3 * (firstVertex + vertexCount);
  for (let axis = 0; axis < 3; axis++) {
    let low = min[axis];
    let high = max[axis];
    for (let i = 3 * firstVertex + axis; i < end; i += 3) {
      if (positions[i] < low) low = positions[i];
      if (positions[i] > high) high = positions[i];
    }
    min[axis] = low;
    max[axis] = high;
  }
}
