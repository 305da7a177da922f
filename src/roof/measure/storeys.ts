import { storeyCount } from "../../document/defaults.js";
import { isCut, lowestFloorOf, volumesOf, withoutFittings } from "../../document/parts.js";
import type { Building, Volume } from "../../document/types.js";
import { type Extent, extentOf, indexExtents } from "../../geometry/extent.js";
import { best, cyclic } from "../../geometry/lists.js";
import type { Point } from "../../geometry/ring.js";
import { cross, minus, moved } from "../../geometry/vector2.js";
import { between, heightOf, planPoint } from "../../geometry/vertices.js";
import { solidOf } from "../build.js";
import { bordersOf, cellArea, overlay } from "../plan/overlay.js";
import { planOf, type Segment } from "../plan/plan.js";
import { WELD_DISTANCE } from "../tolerances.js";
import type { BuiltVolume, Solid } from "../types.js";

export interface Storey {
  /** Above the building's lowest floor. */
  level: number;
  area: number;
}

/** A part with lower walls than this, in metres, is a terrace or a spire, and has no storey unless it says so. */
const LEAST_PART_WALL = 2;

/** A volume, as far as floors go. */
interface Space {
  isCut: boolean;
  /** The heights of its floors, and of the top of its walls. */
  floors: number[];
  top: number;
  extent: Extent;
  /** Its outline just above a height, with the inside on the left. */
  outlineAt(z: number): readonly Segment[];
}

/** Each volume has its own floors. Where volumes overlap, only those of the one with the highest walls count. */
export function storeysOf(building: Building, solid: Solid): Storey[] {
  const built = [solid, ...solid.parts];
  const spaces = volumesOf(building).map((volume, i) => spaceOf(volume, built[i], i > 0));
  const search = indexExtents(spaces.map(({ extent }) => extent));
  const floors = spaces.flatMap(({ floors }, space) => floors.map((z) => ({ z, space }))).sort((a, b) => a.z - b.z);
  const levels: { z: number; owners: Set<number> }[] = [];
  for (const { z, space } of floors) {
    if (!(z - (levels.at(-1)?.z ?? -Infinity) < WELD_DISTANCE)) levels.push({ z, owners: new Set() });
    levels.at(-1)!.owners.add(space);
  }
  const lowest = lowestFloorOf(building);
  return levels.flatMap(({ z, owners }) => {
    const reaches = ({ isCut, floors, top }: Space): boolean => isCut || (floors[0] < z && z < top - WELD_DISTANCE);
    const near = [...owners].flatMap((owner) => search(spaces[owner].extent)).filter((other) => reaches(spaces[other]));
    const area = floorArea(
      spaces,
      [...new Set([...owners, ...near])].sort((a, b) => a - b),
      owners,
      z,
    );
    return area > 0 || spaces.length === 1 ? [{ level: z - lowest, area }] : [];
  });
}

function floorArea(spaces: Space[], present: number[], owners: Set<number>, z: number): number {
  const outlines = present.map((space) => spaces[space].outlineAt(z));
  if (present.length === 1) return areaWithin(outlines[0]);
  const { arrangement, regions } = overlay(outlines.flatMap((outline, i) => bordersOf(outline, present[i])));
  return regions.reduce((sum, around, cell) => {
    const inside = around.filter((space) => space >= 0).sort((a, b) => a - b);
    const counts =
      !inside.some((space) => spaces[space].isCut) && owners.has(best(inside, (space) => spaces[space].top));
    return counts ? sum + cellArea(arrangement, cell) : sum;
  }, 0);
}

function spaceOf(volume: Volume, { footprint, wallHeight }: BuiltVolume, isPart: boolean): Space {
  const { baseHeight, edges } = volume;
  const isTooLow = isPart && volume.storeys === undefined && wallHeight < LEAST_PART_WALL;
  const count = volume.roofOnly || isCut(volume) || isTooLow ? 0 : storeyCount(volume, wallHeight);
  const floors = Array.from({ length: count }, (_, storey) => baseHeight + (storey * wallHeight) / count);
  const space = { isCut: isCut(volume), floors, top: baseHeight + wallHeight };
  const isPrism = !volume.wallProfile && !edges.some((edge) => (edge.wallProfile ?? edge.wallHeight) !== undefined);
  if (!isCut(volume) && (isPrism || count === 0)) {
    const outline = planOf(footprint, [], [0, 0]).flat();
    return { ...space, extent: extentOf(footprint), outlineAt: () => outline };
  }
  const alone = solidOf({
    ...(isCut(volume) ? volume : withoutEaves(volume, wallHeight)),
    name: "",
    attributes: {},
    parts: [],
  });
  const corners = Array.from({ length: alone.vertices.length / 3 }, (_, vertex) => planPoint(alone.vertices, vertex));
  // Just above the floor, so that a jetty at that very level counts and a setback's terrace does not.
  return { ...space, extent: extentOf([corners]), outlineAt: (z) => sectionOf(alone, z, z + 2 * WELD_DISTANCE) };
}

/** A low eave or a dormer would add to a section what is no floor. */
function withoutEaves(volume: Volume, wallHeight: number): Volume {
  const edges = volume.edges.map((edge) => ({ ...edge, overhang: undefined }));
  const roof = { ...volume.roof, overhang: 0, vergeOverhang: 0 };
  return { ...withoutFittings(volume), wallHeight, height: undefined, roof, edges };
}

/** The segments in which a level plane cuts the faces that it meets at `probe`, carried along them to `z`. */
function sectionOf({ vertices, faces }: Solid, z: number, probe: number): Segment[] {
  const segments: Segment[] = [];
  for (const { loops } of faces) {
    let first: Point | undefined;
    for (const loop of loops) {
      loop.forEach((from, i) => {
        const to = cyclic(loop, i + 1);
        if (heightOf(vertices, from) < probe === heightOf(vertices, to) < probe) return;
        const [dx, dy, dz] = between(vertices, from, to);
        const share = Math.min(1, Math.max(0, (z - heightOf(vertices, from)) / dz));
        const cut = moved(planPoint(vertices, from), [dx, dy], share);
        // A face's cuts are in line, so each can be joined to the first, unsorted: what overlaps cancels.
        if (first) segments.push(dz > 0 ? { from: first, to: cut } : { from: cut, to: first });
        first ??= cut;
      });
    }
  }
  return segments;
}

/** The shoelace formula, for an outline whose segments come in any order. */
export function areaWithin(outline: readonly Segment[]): number {
  const origin = outline[0]?.from;
  return outline.reduce((sum, { from, to }) => sum + cross(minus(from, origin), minus(to, origin)) / 2, 0);
}
