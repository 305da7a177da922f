import { isCut, lowestFloorOf } from "../../document/parts.js";
import type { Building } from "../../document/types.js";
import { heightOf, planPoint } from "../../geometry/vertices.js";
import type { VolumeShell } from "../parts/volume-shell.js";
import { outwardOf } from "../plan/plan.js";
import { seamsOf } from "../shell/seams.js";
import { addFace, addVertex, leaningNormal, type Shell } from "../shell/shell.js";
import { FLUSH_DISTANCE, WELD_DISTANCE } from "../tolerances.js";
import type { SolidFace } from "../types.js";

/**
 * Carries a volume that stands on the ground down to the building's `ground.depth`: its walls, or else its posts. A cut
 * that leaves no floor under it goes down too, so that a passage stays open.
 */
export function carryDown(built: VolumeShell, building: Building): void {
  const { volume, shell } = built;
  const { baseHeight } = volume;
  const bottom = -(building.ground?.depth ?? 0);
  const highest = isCut(volume) ? Math.min(0, lowestFloorOf(building)) : 0;
  if (baseHeight > highest + WELD_DISTANCE || baseHeight < bottom + FLUSH_DISTANCE) return;
  const feet = shell.faces.filter(
    ({ role, part, normal, loops }) =>
      role === "floor" &&
      normal[2] < 0 &&
      part === (volume.roofOnly ? "post" : "body") &&
      Math.abs(heightOf(shell.vertices, loops[0][0]) - baseHeight) < WELD_DISTANCE,
  );
  const corners = feet.flatMap(({ loops }) => loops.flat());
  if (volume.roofOnly) for (const vertex of corners) shell.vertices[3 * vertex + 2] = bottom;
  else lowerFloors(shell, new Set(feet), bottom);
  // Under a corner that two outlines share, they now touch along a line.
  built.isPieced ||= new Set(corners).size < corners.length;
}

/** The new walls are faces of their own, so that storeys, windows and trim still start at the floor. */
function lowerFloors(shell: Shell, floors: Set<SolidFace>, bottom: number): void {
  const { vertices, faces } = shell;
  const lowered = new Map<number, number>();
  const below = (vertex: number): number => {
    if (!lowered.has(vertex)) lowered.set(vertex, addVertex(shell, planPoint(vertices, vertex), bottom));
    return lowered.get(vertex)!;
  };
  for (const { from, to, face, across } of seamsOf(shell)) {
    if (!floors.has(faces[across]) || floors.has(faces[face])) continue;
    const normal = leaningNormal(outwardOf({ from: planPoint(vertices, from), to: planPoint(vertices, to) }), 0);
    const label = { ...faces[face], normal, role: "wall", part: "foundation", smoothing: 0 } as const;
    addFace(shell, [[below(from), below(to), to, from]], label);
  }
  for (const floor of floors) floor.loops = floor.loops.map((loop) => loop.map(below));
}
