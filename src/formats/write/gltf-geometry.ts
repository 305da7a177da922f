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

  /** One primitive for each group. */
  addMesh(mesh: Mesh): PartMesh {
    const primitives = mesh.groups.map((group) => this.addPrimitive(mesh, [group], this.materials.add(group.material)));
    return { origin: mesh.origin, primitives };
  }

  /** For a target: one primitive for each surface, with the groups' colours on their vertices. */
  addEngineMesh(mesh: Mesh, lightmap: Lightmap): PartMesh {
    const alike = groupBy(mesh.groups, ({ material }) => this.materials.add(material));
    const primitives = Array.from(alike, ([material, groups]) => this.addPrimitive(mesh, groups, material, lightmap));
    return { origin: mesh.origin, primitives, lightmapSize: lightmap.size };
  }

  addCollider(mesh: Mesh): PartMesh {
    return { origin: mesh.origin, primitives: [this.addPrimitive(mesh, mesh.groups, undefined)] };
  }

  /** Returns where they start in the translations and in the rotations. */
  addInstances(places: SharedPiece["places"]): number {
    const first = this.layout.reserve("translations", places.length);
    this.layout.reserve("rotations", places.length);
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

  private addPrimitive(
    mesh: Mesh,
    groups: MeshGroup[],
    material: number | undefined,
    lightmap?: Lightmap,
  ): PartPrimitive {
    const { layout } = this;
    const vertexCount = groups.reduce((sum, group) => sum + group.vertexCount, 0);
    const indexCount = groups.reduce((sum, group) => sum + group.count, 0);
    const indexStream = vertexCount <= MOST_SHORT_VERTICES ? "shortIndices" : "longIndices";
    const finish = material === undefined ? undefined : this.materials.finishes[material];
    if (finish) layout.reserve("uvs", vertexCount);
    if (lightmap) layout.reserve("colours", vertexCount);
    const primitive: PartPrimitive = {
      material,
      vertexCount,
      positions: layout.reserve("positions", vertexCount),
      normals: finish && layout.reserve("normals", vertexCount),
      tangents: finish?.surface.normal && layout.reserve("tangents", vertexCount),
      lightmapUvs: lightmap && layout.reserve("lightmapUvs", vertexCount),
      indexStream,
      firstIndex: layout.reserve(indexStream, indexCount),
      indexCount,
      min: [Infinity, Infinity, Infinity],
      max: [-Infinity, -Infinity, -Infinity],
    };
    this.writes.push((columns) => {
      let [vertex, index] = [0, primitive.firstIndex];
      for (const group of groups) {
        this.writeVertices(columns, primitive, vertex, mesh, group, lightmap);
        const column = columns[indexStream];
        const shift = vertex - group.firstVertex;
        for (let i = group.start; i < group.start + group.count; i++) column[index++] = mesh.indices[i] + shift;
        vertex += group.vertexCount;
      }
    });
    return primitive;
  }

  /** @param at How many of the primitive's vertices come before the group's. */
  private writeVertices(
    columns: Streams["columns"],
    primitive: PartPrimitive,
    at: number,
    mesh: Mesh,
    group: MeshGroup,
    lightmap: Lightmap | undefined,
  ): void {
    const { material, positions, normals, tangents, lightmapUvs } = primitive;
    copy(mesh.positions, group, 3, columns.positions, positions + at);
    extendBounds(primitive, mesh.positions, group);
    if (material === undefined || normals === undefined) return;
    copy(mesh.normals, group, 3, columns.normals, normals + at);
    copy(mesh.uvs, group, 2, columns.uvs, normals + at);
    const { surface, scalesUvs } = this.materials.finishes[material];
    if (scalesUvs) {
      const end = 2 * (normals + at + group.vertexCount);
      for (let i = 2 * (normals + at); i < end; i++) columns.uvs[i] /= surface.size[i & 1];
    }
    if (tangents !== undefined) columns.tangents.set(tangentsOf(mesh, group), 4 * (tangents + at));
    if (!lightmap || lightmapUvs === undefined) return;
    copy(lightmap.uvs, group, 2, columns.lightmapUvs, lightmapUvs + at);
    const channels = this.channelsOf(group.material.colour);
    for (let i = 0; i < 3 * group.vertexCount; i++) columns.colours[3 * (lightmapUvs + at) + i] = channels[i % 3];
  }
}

/** A loop, since a house's groups are so short that making a view of each would cost more. */
function copy(
  from: Float32Array,
  { firstVertex, vertexCount }: MeshGroup,
  width: number,
  to: Column,
  at: number,
): void {
  const shift = width * (at - firstVertex);
  for (let i = width * firstVertex, end = i + width * vertexCount; i < end; i++) to[i + shift] = from[i];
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
