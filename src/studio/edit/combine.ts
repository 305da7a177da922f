import { LIMITS } from "../../document/limits.js";
import { statedMaterials } from "../../document/parts.js";
import { fillFromStyle } from "../../document/style-fields.js";
import { facadeOf, trimOf } from "../../document/style.js";
import type { Building, EdgeAddress, EdgeOverride, Part, Volume } from "../../document/types.js";
import { MATERIAL_ROLES } from "../../document/vocabulary.js";
import { repairPlan } from "../../geometry/repair.js";
import type { Point, Ring } from "../../geometry/ring.js";
import { distance } from "../../geometry/vector2.js";
import { endsAt } from "../models/faces.js";
import { isCrossGable, reseated } from "./entries.js";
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
    (building.parts ?? []).map((part) => (i === 0 ? part : withOwnLook(building, part))),
  );
  if (!whole?.style) return whole && withParts(whole, parts);
  // A part that had no style now has this one, which decides what the part leaves open.
  const styled = structuredClone(withParts(whole, parts));
  fillFromStyle(styled, styled);
  return styled;
}

/** Writes out what a part takes from its building, so that it keeps that look in another one. */
function withOwnLook(building: Building, part: Part): Part {
  if (part.style) return part;
  // The style goes along as it is, so only what lies over it is written out.
  const unstyled = { ...building, style: undefined };
  const [stated, trim] = [statedMaterials(unstyled, part), trimOf(part, unstyled)];
  const dressed = withFields(part, {
    style: building.style,
    facade: facadeOf(part, unstyled),
    trim: Object.keys(trim).length > 0 ? trim : undefined,
  });
  return MATERIAL_ROLES.reduce((result, role) => withMaterial(result, role, stated[role] ?? {}), dressed);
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
      if (isCrossGable(entry) && heirs.length > 0) return [reseated(entry, volume.footprint, footprint, heirs)];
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
  const openings = volumes.flatMap((volume) =>
    (volume.openings ?? []).flatMap((opening) => {
      const heirs = heirsOf(volume, opening);
      return heirs.length > 0 ? [reseated(opening, volume.footprint, footprint, heirs)] : [];
    }),
  );
  const [dormers, chimneys] = [carried((volume) => volume.dormers), carried((volume) => volume.chimneys)];
  return withFields(volumes[0], {
    footprint,
    edges,
    // An empty list may be one that is left to the style.
    ...(dormers.length + volumes[0].dormers.length > 0 && { dormers }),
    ...(chimneys.length + volumes[0].chimneys.length > 0 && { chimneys }),
    skylights: skylights.length > 0 ? skylights : undefined,
    openings: openings.length > 0 ? openings.slice(0, LIMITS.placedOpenings) : undefined,
  });
}

function overlaps(a: [Point, Point], b: [Point, Point]): boolean {
  const liesOn = (part: [Point, Point], whole: [Point, Point]): boolean =>
    part.every((end) => distance(end, nearestOnSegment(end, ...whole)) < ON_EDGE);
  return liesOn(a, b) || liesOn(b, a);
}
