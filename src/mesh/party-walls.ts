import { wallSettingsOf } from "../document/style.js";
import type { Volume } from "../document/types.js";
import { indexExtents, segmentExtent } from "../geometry/extent.js";
import { cyclic } from "../geometry/lists.js";
import { planPoint } from "../geometry/vertices.js";
import { depthBehind, distanceAlong, lengthOf, type Segment } from "../roof/plan/plan.js";
import type { Panel } from "./walls.js";

/** A length of a wall that a neighbour stands against, and the height above the floor that it reaches. */
export interface Cover {
  length: number;
  height: number;
}

export type CoversOf = (panel: Panel, vertices: Float64Array) => Cover[];

/** In metres. A face whose ends are this near to an edge's line stands on that edge. */
const IN_LINE = 0.01;

/** Finds a volume's party walls in a face, which may span several edges. Undefined if it has none. */
export function partyWallsOf(volume: Volume): CoversOf | undefined {
  const { footprint, edges } = volume;
  if (!edges.some(({ partyWall }) => partyWall)) return undefined;
  const walls = [...wallSettingsOf(volume)].flatMap(([key, { partyWall }]) => {
    const [ring, edge] = key.split(" ").map(Number);
    const from = footprint[ring]?.[edge];
    if (!partyWall || !from) return [];
    return { from, to: cyclic(footprint[ring], edge + 1), height: partyWall === true ? Infinity : partyWall };
  });
  const search = indexExtents(walls.map(({ from, to }) => segmentExtent(from, to, IN_LINE)));
  return ({ leftFoot, rightFoot }, vertices) => {
    const foot: Segment = { from: planPoint(vertices, leftFoot), to: planPoint(vertices, rightFoot) };
    return search(segmentExtent(foot.from, foot.to)).flatMap((i) => {
      const wall = walls[i];
      if (!(Math.abs(depthBehind(wall, foot.from)) < IN_LINE && Math.abs(depthBehind(wall, foot.to)) < IN_LINE))
        return [];
      const [a, b] = [distanceAlong(wall, foot.from), distanceAlong(wall, foot.to)];
      const length = Math.min(lengthOf(wall), Math.max(a, b)) - Math.max(0, Math.min(a, b));
      return length > 0 ? { length, height: wall.height } : [];
    });
  };
}
