import { volumesOf } from "../../document/parts.js";
import type { Building, Volume } from "../../document/types.js";
import { grown, overlap } from "../../geometry/extent.js";
import { cyclic } from "../../geometry/lists.js";
import type { Point } from "../../geometry/ring.js";
import { distance } from "../../geometry/vector2.js";
import { pathsOf } from "../edit/outline.js";
import { extentOfVolume, extentWithParts } from "../edit/placing.js";
import type { Guide, SnapTargets } from "../edit/snap.js";
import { direction, nearestOnSegment } from "../edit/vector.js";
import { footprintOf } from "../models/built.js";
import { useSettings } from "../state/settings.js";
import type { Pointer } from "./tool.js";
import { gridStep, useView } from "./view.js";

/** Unsnapped points are still rounded, to the round step next above this part of a pixel. */
const FREE_PIXELS = 0.2;
/** With more corners or walls than this, lining up with each would leave no place free, and cost too much. */
export const MAX_ALIGNED = 40;

export function snaps({ free }: Pointer): boolean {
  return useSettings.getState().snap !== free;
}

/** What attracts the pointer: the given corners and guides and the grid, or nothing when snapping is off. */
export function magnets(pointer: Pointer, corners: readonly Point[], guides: readonly Guide[] = []): SnapTargets {
  const { scale } = useView.getState();
  if (!snaps(pointer)) return { reach: 0, grid: gridStep(scale, FREE_PIXELS), corners: [], guides: [] };
  return { reach: pointer.reach, grid: gridStep(scale), corners, guides };
}

/** The corners that were drawn, and for a centre line also those of the walls around it. */
export function snappingCorners(volume: Volume): Point[] {
  return [...pathsOf(volume), ...(volume.centreLine ? footprintOf(volume) : [])].flat();
}

/** The volumes of some buildings, main ones and parts alike, that come within `reach` of a point. */
export function volumesAround(buildings: readonly Building[], point: Point, reach: number): Volume[] {
  const around = grown([...point, ...point], reach);
  return buildings
    .filter((building) => overlap(extentWithParts(building), around))
    .flatMap(volumesOf)
    .filter((volume) => overlap(extentOfVolume(volume), around));
}

/**
 * The lines of the longest walls near a point. A wall also attracts for its own length past its ends, since a wing is
 * as often in line with a wall as against it.
 */
export function wallsAround(volumes: readonly Volume[], point: Point, reach: number): Guide[] {
  return volumes
    .flatMap((volume) => footprintOf(volume).flatMap((ring) => ring.map((from, i) => [from, cyclic(ring, i + 1)])))
    .filter(([from, to]) => distance(point, nearestOnSegment(point, from, to)) <= reach + distance(from, to))
    .sort((a, b) => distance(b[0], b[1]) - distance(a[0], a[1]))
    .slice(0, MAX_ALIGNED)
    .map(([from, to]) => ({ through: from, along: direction(from, to) }));
}
