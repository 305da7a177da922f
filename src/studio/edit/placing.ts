import { volumesOf } from "../../document/parts.js";
import { LIMITS } from "../../document/limits.js";
import type { Building, Volume } from "../../document/types.js";
import { cornersOf, type Extent, extentOf, grown } from "../../geometry/extent.js";
import type { Point } from "../../geometry/ring.js";
import { plus } from "../../geometry/vector2.js";
import { pathsOf, withPaths } from "./outline.js";
import { withRoof } from "./settings.js";
import { clamp, tidy, tidyPoint, turned } from "./vector.js";
import { mapVolumes, type WithParts } from "./volumes.js";

const extents = new WeakMap<Volume, Extent>();

/** Of one outline, without any parts. */
export function extentOfVolume(volume: Volume): Extent {
  let extent = extents.get(volume);
  if (!extent) {
    extent = grown(extentOf(pathsOf(volume)), (volume.centreLine?.width ?? 0) / 2);
    extents.set(volume, extent);
  }
  return extent;
}

export function extentWithParts(whole: WithParts): Extent {
  return whole.parts ? extentOf(volumesOf(whole).map(extentOfVolume).map(cornersOf)) : extentOfVolume(whole);
}

export function extentOfAll(wholes: readonly WithParts[]): Extent {
  return extentOf(wholes.map(extentWithParts).map(cornersOf));
}

export function moveWithParts<V extends WithParts>(whole: V, by: Point): V {
  return mapVolumes(whole, (volume) => mapCorners(volume, (point) => plus(point, by)));
}

/** Counter-clockwise. A roof that faces a compass bearing turns along. */
export function turnWithParts<V extends WithParts>(whole: V, centre: Point, degrees: number): V {
  return mapVolumes(whole, (volume) => {
    const result = mapCorners(volume, (point) => turned(point, centre, degrees));
    const { direction } = volume.roof;
    if (direction === undefined) return result;
    return withRoof(result, { direction: tidy((((direction - degrees) % 360) + 360) % 360) });
  });
}

/** Sets the height of the floor. Parts measure theirs from the ground, so they are lifted by as much. */
export function withBaseHeight<V extends WithParts>(whole: V, baseHeight: number): V {
  const lifted = (volume: Volume): number => tidy(baseHeight + (volume.baseHeight - whole.baseHeight));
  return mapVolumes(whole, (volume) => ({
    ...volume,
    baseHeight: clamp(lifted(volume), -LIMITS.length, LIMITS.length),
  }));
}

/** Returns a function that gives "House 2" for "House", and never a name that is taken or that it gave before. */
export function namer(named: readonly { name?: string }[]): (name: string) => string {
  const taken = new Set(named.map(({ name }) => name));
  const counts = new Map<string, number>();
  return (wanted) => {
    const stem = wanted.replace(/ \d{1,4}$/, "");
    let count = counts.get(stem) ?? 1;
    let name = wanted;
    while (taken.has(name)) name = `${stem} ${++count}`;
    counts.set(stem, count);
    taken.add(name);
    return name;
  };
}

function mapCorners<V extends Volume>(volume: V, map: (point: Point) => Point): V {
  const paths = pathsOf(volume).map((path) => path.map((point) => tidyPoint(map(point))));
  const moved = withPaths(volume, paths);
  const { ground } = volume as Partial<Building>;
  if (!ground?.lines) return moved;
  // Without its terrain, a building takes its slope along.
  const lines = ground.lines.map((line) => line.map(([x, y, height]) => [...tidyPoint(map([x, y])), height] as const));
  return { ...moved, ground: { ...ground, lines } };
}
