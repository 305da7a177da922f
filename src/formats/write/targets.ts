import { WriteError } from "./error.js";

export const TARGETS = ["blender", "godot", "unity", "unreal", "three"] as const;

/** The program that a glTF file is made ready for. */
export type Target = (typeof TARGETS)[number];

/** What one importer expects. docs/engines.md gives the reasons. */
export interface Engine {
  /**
   * How coarser levels are kept from being drawn: "listed" outside the scene, in MSFT_lod; "collapsed" to a scale of
   * zero; or not at all, as "siblings" for the engine to group.
   */
  levels: "listed" | "collapsed" | "siblings";
  /** The engine makes its own levels, so ours are written only when asked for. */
  makesLevels?: true;
  /** How colliders are kept from being drawn: "named" so that the importer takes them out, "collapsed", or "clear". */
  colliders: "named" | "collapsed" | "clear";
  convex?: true;
  /** @param mesh The name of the finest level. */
  colliderName(building: string, mesh: string, index: number): string;
  /** It reads EXT_mesh_gpu_instancing, so a tile needs no node for each window. */
  instancing?: true;
  /** It shows vertex colours only in a material whose name ends so, and then takes them for sRGB. */
  srgbSuffix?: string;
  /** Takes out of a user's name what the importer would act on. */
  plainName?(name: string): string;
}

const colliderName = (building: string): string => `${building}_collider`;

export const ENGINES: Record<Target, Engine> = {
  blender: { levels: "collapsed", colliders: "collapsed", colliderName, plainName: shortName },
  godot: {
    levels: "listed",
    makesLevels: true,
    colliders: "named",
    colliderName: (building) => `${colliderName(building)}-colonly`,
    srgbSuffix: "-vcol",
    plainName: withoutGodotSuffix,
  },
  unity: { levels: "siblings", colliders: "clear", colliderName, instancing: true },
  unreal: {
    levels: "listed",
    colliders: "named",
    convex: true,
    colliderName: (_, mesh, index) => `UCX_${mesh}_${String(index).padStart(2, "0")}`,
    plainName: staticMeshName,
  },
  three: { levels: "listed", colliders: "clear", colliderName, instancing: true },
};

/** @param heeded The settings that the file's format has a use for. */
export function checkTarget(target: Target | undefined, heeded: readonly string[]): void {
  if (target === undefined) return;
  if (!TARGETS.includes(target)) {
    throw new WriteError("invalid-option", `the target must be one of ${TARGETS.join(", ")}, not ${String(target)}`);
  }
  if (!heeded.includes("target")) {
    throw new WriteError("invalid-option", `the target ${target} needs a .glb or .gltf file`);
  }
}

/** Gives names that differ in more than letter case, and that cannot be taken for a level, a collider or a piece. */
export function engineNames({ plainName = (name) => name }: Engine): (name: string) => string {
  const taken = new Set<string>();
  const repeats = new Map<string, number>();
  // three.js turns spaces into underscores.
  const safe = (name: string): string => plainName(name.replace(/[_\s](?=LOD\d|collider|piece\d)/gi, "-"));
  return (given) => {
    const name = given || "Building";
    let [unique, count] = [safe(name), repeats.get(name) ?? 1];
    while (taken.has(unique.toLowerCase())) unique = safe(`${name}_${++count}`);
    taken.add(unique.toLowerCase());
    repeats.set(name, count);
    return unique;
  };
}

/** Blender cuts names off at 63 bytes. This leaves room for our endings, and keeps the number of a repeat. */
function shortName(name: string): string {
  const [number] = /_\d{1,7}$/.exec(name) ?? [""];
  const stem = name.slice(0, name.length - number.length);
  return stem.slice(0, new TextEncoder().encodeInto(stem, new Uint8Array(50 - number.length)).read) + number;
}

const GODOT_SUFFIX = /^(noimp|(conv)?col(only)?|occ(only)?|rigid|navmesh|vehicle|wheel|loop|cycle|alpha|vcol)$/i;

/** Godot acts on such a word after "$" anywhere, and after "-" or "_" at the end, once it has dropped other signs. */
function withoutGodotSuffix(name: string): string {
  return name.replace(/[-_$.]/g, (sign, at: number) =>
    sign === "$" || GODOT_SUFFIX.test(name.slice(at).replace(/[^a-z]/gi, "")) ? " " : sign,
  );
}

/** The usual prefix keeps a name from starting as a collider's does, and the hyphen from ending as one does. */
function staticMeshName(name: string): string {
  const plain = `SM_${name.replace(/[^\p{L}\p{N}-]+/gu, "_")}`;
  return plain.replace(/_(?=\d{2,}$|LOD\d|piece\d)/gi, "-");
}
