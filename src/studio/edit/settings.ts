import { STOREY_HEIGHT } from "../../document/defaults.js";
import type { EdgeAddress, EdgeOverride, Material, MaterialRole, Roof, Volume } from "../../document/types.js";
import { isCrossGable, overrideAt } from "./entries.js";
import { stating } from "./left-to-style.js";

/** The metres between which a storey is an ordinary one. */
const LOW_STOREY = 2.3;
const HIGH_STOREY = 4.5;

/** A copy with the changes made; a field changed to undefined is left out. */
export function patched<T extends object>(object: T, changes: Partial<T>): T {
  return Object.fromEntries(Object.entries({ ...object, ...changes }).filter(([, value]) => value !== undefined)) as T;
}

/** As `patched`, for the fields that a building and a part have in common. */
export function withFields<V extends Volume>(volume: V, changes: Partial<Volume>): V {
  return patched(stating(volume, Object.keys(changes)), changes as Partial<V>);
}

export function withRoof<V extends Volume>(volume: V, changes: Partial<Roof>): V {
  return { ...stating(volume, Object.keys(changes)), roof: patched(volume.roof, changes) };
}

/** Changes the settings of a whole edge. An entry that is left with nothing to say goes. */
export function withOverride<V extends Volume>(volume: V, address: EdgeAddress, changes: Partial<EdgeOverride>): V {
  const old = overrideAt(volume, address);
  const override = patched<EdgeOverride>(old ?? address, changes);
  const kept = Object.keys(override).some((key) => key !== "ring" && key !== "edge") ? [override] : [];
  const edges = old ? volume.edges.flatMap((entry) => (entry === old ? kept : entry)) : [...volume.edges, ...kept];
  return { ...volume, edges };
}

/** A role that is left with nothing to say goes, so that a part takes the building's material again. */
export function withMaterial<V extends Volume>(volume: V, role: MaterialRole, changes: Material): V {
  const material = patched(volume.materials[role] ?? {}, changes);
  const materials = patched(volume.materials, { [role]: Object.keys(material).length > 0 ? material : undefined });
  return { ...volume, materials };
}

/** An edge's profile would win over its kind, and a gable has no pitch, so these go. */
export function withKind<V extends Volume>(volume: V, address: EdgeAddress, kind: EdgeOverride["kind"]): V {
  return withOverride(volume, address, { kind, profile: undefined, ...(kind !== "hip" && { pitch: undefined }) });
}

/** The gables on party walls, and the eaves that go with them, were chosen for one ridge. The walls stay party walls. */
export function withoutInferredGables<V extends Volume>(volume: V): V {
  const isPartyGable = (entry: EdgeOverride): boolean =>
    entry.kind === "gable" && Boolean(overrideAt(volume, entry)?.partyWall);
  if (!volume.edges.some(isPartyGable)) return volume;
  const edges = volume.edges.flatMap((entry) => {
    if (entry.kind !== "hip" && !isPartyGable(entry)) return entry;
    const rest = patched(entry, { kind: undefined });
    return !isCrossGable(entry) && Object.keys(rest).length > 2 ? rest : [];
  });
  return { ...volume, edges };
}

/** A count of storeys that suited the walls is let go when it no longer does, or their windows would be stretched. */
export function withWallHeight<V extends Volume>(volume: V, wallHeight: number): V {
  const { storeys = 1 } = volume;
  const suits = (height: number): boolean => height >= storeys * LOW_STOREY && height <= storeys * HIGH_STOREY;
  const outgrown = suits(volume.wallHeight) && !suits(wallHeight);
  return withFields(volume, { wallHeight, height: undefined, ...(outgrown && { storeys: undefined }) });
}

/** Walls that are too low for so many storeys grow. Those that are left to a style follow by its storey height. */
export function withStoreys<V extends Volume>(volume: V, storeys: number): V {
  if (volume.height === undefined && volume.leftToStyle?.includes("wallHeight")) return withFields(volume, { storeys });
  const cramped = (volume.height ?? volume.wallHeight) < storeys * LOW_STOREY;
  return withFields(volume, { storeys, ...(cramped && { wallHeight: storeys * STOREY_HEIGHT, height: undefined }) });
}
