import type { Origin } from "../../document/types.js";
import type { Mesh, Model } from "../../mesh/types.js";
import type { Target } from "./targets.js";

/** What can be asked of a writer. Each format heeds the settings that it has a use for. */
export interface WriteSettings {
  /** Join the buildings into square tiles, each with one primitive for each material. Default false. */
  merge?: boolean | undefined;
  /** The side of a tile, in metres. Default 500. */
  tileSize?: number | undefined;
  /** Compress the geometry with EXT_meshopt_compression. Default false. */
  compress?: boolean | undefined;
  /** False leaves plain colours. Default true. */
  textures?: boolean | undefined;
  /**
   * Write each building or tile at all three levels of detail, as NAME_LOD0 to NAME_LOD2. Default false, but
   * true for a target other than Godot when no `detail` is given.
   */
  lods?: boolean | undefined;
  /** Make a glTF file ready for this program: colliders, lightmap UVs, shared pieces and few materials. */
  target?: Target | undefined;
  /**
   * Write a window or other piece that repeats as one mesh with a node for each place. Default true with a target, or for
   * more than 50 buildings, whose copies would make a file several times as large.
   */
  share?: boolean | undefined;
  /** The ground from `placeOnTerrain`, to be written with the buildings in a 3D format. */
  ground?: Mesh | undefined;
}

export interface WriteOptions extends WriteSettings {
  /** The name of the main file. Files that go beside it are named after it. */
  fileName: string;
  /** The document's name and origin. */
  name?: string | undefined;
  origin?: Origin | undefined;
}

export interface OutputFile {
  name: string;
  mediaType: string;
  data: Uint8Array<ArrayBuffer>;
}

/** Reads the models once, in order. The first file is the main one. */
export type Writer = (models: Iterable<Model>, options: WriteOptions) => OutputFile[] | Promise<OutputFile[]>;
