import { cyclic } from "../../geometry/lists.js";
import type { Ring } from "../../geometry/ring.js";
import { unit } from "../../geometry/vector3.js";
import { outwardOf } from "../plan/plan.js";
import { heightOn, type Plane } from "./plane.js";
import {
  addFace,
  addFaces,
  addVertex,
  emptyShell,
  type FaceLabel,
  leaningNormal,
  type Normal,
  type Shell,
} from "./shell.js";

/** The closed shell with upright sides over some rings, between two planes. Outlines are counter-clockwise. */
export function prism(
  rings: readonly Ring[],
  bottom: Plane,
  top: Plane,
  labelOf: (normal: Normal) => FaceLabel,
): Shell {
  const shell = emptyShell();
  const [low, high] = [bottom, top].map((plane) =>
    rings.map((ring) => ring.map((corner) => addVertex(shell, corner, heightOn(plane, corner)))),
  );
  rings.forEach((ring, r) => {
    ring.forEach((from, i) => {
      const normal = leaningNormal(outwardOf({ from, to: cyclic(ring, i + 1) }), 0);
      addFace(shell, [[low[r][i], cyclic(low[r], i + 1), cyclic(high[r], i + 1), high[r][i]]], labelOf(normal));
    });
  });
  addFaces(shell, high, labelOf(unit([0 - top.east, 0 - top.north, 1])));
  for (const loop of low) loop.reverse();
  addFaces(shell, low, labelOf(unit([bottom.east, bottom.north, -1])));
  return shell;
}
