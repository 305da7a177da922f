import { volumesOf } from "../../document/parts.js";
import type { Building, Volume } from "../../document/types.js";
import type { Vector } from "../../geometry/vector3.js";
import type { Model } from "../../mesh/types.js";
import { distanceToPlane, holds } from "../../roof/shell/ray.js";
import type { Solid, SolidFace } from "../../roof/types.js";
import { isCrossGable } from "../edit/entries.js";
import { asBuilding, isPart, type WithParts } from "../edit/volumes.js";
import { type Built, builtOf, remembered } from "./built.js";

// The joined solid hides, cuts and merges a volume's faces, so what is shown of one volume comes from building it alone.

/** Metres by which a clicked point, which comes from a float32 mesh, may miss the plane of its face. */
const ON_FACE = 2e-3;

const standAlone = remembered(asBuilding);

/** A part, or a building's main volume, as it would stand alone. */
export function builtAloneOf(volume: WithParts): Built {
  const hasParts = (volume.parts?.length ?? 0) > 0;
  return builtOf(hasParts || isPart(volume) ? standAlone(volume) : (volume as Building));
}

const withoutCrossGables = remembered((volume: Volume): Volume => {
  const edges = volume.edges.filter((entry) => !isCrossGable(entry));
  return edges.length === volume.edges.length ? volume : { ...volume, edges };
});

/** The model that pitches and sections are read from. The slopes of cross gables would pass for those of their edges. */
export function sectionModelOf(volume: Volume): Model | undefined {
  return builtAloneOf(withoutCrossGables(volume)).model;
}

/**
 * The volume that a point on a face belongs to, and that volume's own face there. Flush faces of several volumes are
 * merged under the label of the earliest, so the point may lie on a later one.
 */
export function ownerAt(building: Building, face: SolidFace, point: Vector): { partIndex: number; face: SolidFace } {
  const volumes = face.part === "body" && building.parts ? volumesOf(building) : [];
  for (let partIndex = face.partIndex; partIndex + 1 < volumes.length; partIndex++) {
    const solid = builtAloneOf(volumes[partIndex + 1]).model?.solid;
    const own = solid?.faces.find((other) => liesOn(solid, other, point));
    if (own) return { partIndex, face: own };
  }
  return { partIndex: face.partIndex, face };
}

function liesOn({ vertices }: Solid, face: SolidFace, point: Vector): boolean {
  return Math.abs(distanceToPlane(vertices, face, point, face.normal)) <= ON_FACE && holds(vertices, face, point);
}
