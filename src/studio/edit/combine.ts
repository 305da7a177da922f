import { LIMITS } from "../../document/limits.js";
import { statedMaterials } from "../../document/parts.js";
import type { Building, EdgeAddress, EdgeOverride, Part, Volume } from "../../document/types.js";
import { ROLES } from "../../document/vocabulary.js";
import { repairPlan } from "../../geometry/repair.js";
import type { Point, Ring } from "../../geometry/ring.js";
import { distance } from "../../geometry/vector2.js";
import { endsAt } from "../models/faces.js";
import { isCrossGable, reseatCrossGable } from "./entries.js";
import { withFields, withMaterial } from "./settings.js";
import { nearestOnSegment } from "./vector.js";
import { withParts } from "./volumes.js";

/** Metres by which a point may miss an edge and still lie on it. */
const ON_EDGE = 2e-3;

/**
 * One building whose main volume covers the main volumes of all, with the settings of the first and the parts of
 * each. Undefined if they have no area.
 */
export function joined(buildings: readonly Building[]): Building | undefined {
  const footprints = buildings.map(({ footprint }) => footprint);
  const whole = refitted(buildings, repairPlan(footprints, "evenodd").rings);
  const parts = buildings.flatMap((building, i) =>
    (building.parts ?? []).map((part) => (i === 0 ? part : withOwnMaterials(building, part))),
  );
  return whole && withParts(whole, parts);
}

/** Writes out what a part takes from its building, so that it keeps those materials in another one. */
function withOwnMaterials(building: Building, part: Part): Part {
  const stated = statedMaterials(building, part);
  return ROLES.reduce((result, role) => withMaterial(result, role, stated[role] ?? {}), part);
}

/** The volume less what a ring encloses: a notch, where the ring reaches past the outline. */
export function cutOut<V extends Volume>(volume: V, ring: Ring): V | undefined {
  const union = repairPlan([volume.footprint, [ring]], "evenodd").rings;
  // Whatever is in both or in neither goes, which leaves of their union just what the ring does not cover.
  return refitted([volume], repairPlan([[...union, ring]], "evenodd").rings);
}

/** The first volume on a new footprint. What stood on an edge of any of them stays, if that edge does. */
function refitted<V extends Volume>(volumes: readonly V[], footprint: Ring[]): V | undefined {
  if (footprint.length === 0) return undefined;
  const addresses = footprint.flatMap((corners, ring) => corners.map((_, edge) => ({ ring, edge })));
  const heirsOf = (volume: Volume, entry: EdgeAddress): EdgeAddress[] =>
    addresses.filter((address) => overlaps(endsAt(volume.footprint, entry), endsAt(footprint, address)));
  const edges = volumes.flatMap((volume) =>
    volume.edges.flatMap((entry): EdgeOverride[] => {
      const heirs = heirsOf(volume, entry);
      if (isCrossGable(entry) && heirs.length > 0) return [reseatCrossGable(entry, volume.footprint, footprint, heirs)];
      return heirs.map((heir) => ({ ...entry, ...heir }));
    }),
  );
  const carried = <T extends EdgeAddress>(fittingsOf: (volume: Volume) => T[]): T[] =>
    volumes
      .flatMap((volume) =>
        fittingsOf(volume).flatMap((row) =>
          heirsOf(volume, row)
            .slice(0, 1)
            .map((heir) => ({ ...row, ...heir })),
        ),
      )
      .slice(0, LIMITS.placements);
  const skylights = carried((volume) => volume.skylights ?? []);
  return withFields(volumes[0], {
    footprint,
    edges,
    dormers: carried((volume) => volume.dormers),
    chimneys: carried((volume) => volume.chimneys),
    skylights: skylights.length > 0 ? skylights : undefined,
  });
}

function overlaps(a: [Point, Point], b: [Point, Point]): boolean {
  const liesOn = (part: [Point, Point], whole: [Point, Point]): boolean =>
    part.every((end) => distance(end, nearestOnSegment(end, ...whole)) < ON_EDGE);
  return liesOn(a, b) || liesOn(b, a);
}
