import { cyclic } from "../../geometry/lists.js";
import { heightOf } from "../../geometry/vertices.js";
import { hasStraightCorner, outwardOf, type Plan } from "../plan/plan.js";
import type { RoofParameters } from "../shapes/parameters.js";
import type { RoofSurface } from "../shapes/roof-surface.js";
import {
  appendShell,
  addFace,
  addFaces,
  addVertex,
  DOWN,
  emptyShell,
  faceLabel,
  leaningNormal,
  peakOf,
  type Shell,
  UP,
} from "../shell/shell.js";
import { LENGTH_ROUNDOFF } from "../tolerances.js";
import { heightFieldOf, heightsOf, wallAlong } from "./height-field.js";
import { addEvenOverhang, addSkirt, eaveLine, isEven } from "./overhang.js";
import { raise } from "./raise.js";

/** A roof on its plan, waiting to be told how tall its walls are. Heights are measured from the top of the walls. */
export interface FittedRoof {
  /** The highest point of the roof, which may be on its overhang. */
  top: number;
  /** The lowest point at which the roof meets the walls, and the lowest of all. */
  springing: number;
  bottom: number;
  /** Some of the roof lies flat on the top of the walls, and has no volume without them. */
  hasDeck: boolean;
  /** The shell will have pieces to stitch and merge. */
  needsMerging: boolean;
  /** Call it once. */
  close(floor: number): Shell;
}

/** A mitred corner of an overhang reaches this many times further than its sides. */
const MITRE = 2.5;

/** Puts a surface on its walls. Undefined if it does not cover them. */
export function fitToWalls(surface: RoofSurface, plan: Plan, parameters: RoofParameters): FittedRoof | undefined {
  const { shell } = surface;
  const hasDeck = shell.faces.some(
    ({ normal, loops }) => normal[2] === 1 && heightOf(shell.vertices, loops[0][0]) < LENGTH_ROUNDOFF,
  );
  let overhang = 0;
  for (const ring of plan) for (const side of ring) overhang = Math.max(overhang, surface.overhangOf(side));
  if (surface.standsOnPlan && overhang === 0) {
    const needsMerging = surface.needsMerging || hasStraightCorner(plan);
    const close = (floor: number): Shell => addPrism(shell, plan, 0, floor);
    return { top: peakOf(shell), springing: 0, bottom: 0, hasDeck, needsMerging, close };
  }
  if (surface.standsOnPlan && isEven(surface.eaves, overhang, surface.overhangOf)) {
    const soffit = addEvenOverhang(shell, surface.eaves, overhang, parameters);
    const springing = -parameters.roof.thickness;
    const bottom = springing - overhang * surface.eaves[0][0].slope;
    const close = (floor: number): Shell => addPrism(shell, plan, soffit, floor);
    return { top: peakOf(shell), springing, bottom, hasDeck, needsMerging: true, close };
  }
  if (!shell.faces.some(({ normal }) => normal[2] < 0))
    return cutToWalls(shell, surface, plan, overhang, parameters, hasDeck);

  // A roof that leans out is no height over the plan. The overhang is built round a lid, and the roof replaces the lid.
  const lid = emptyShell();
  addFace(
    lid,
    plan.map((ring) => ring.map(({ from }) => addVertex(lid, from, 0))),
    faceLabel("floor", UP),
  );
  const lower = cutToWalls(lid, surface, plan, overhang, parameters, hasDeck);
  if (!lower) return undefined;
  const close = (floor: number): Shell => {
    const whole = lower.close(floor);
    whole.faces = whole.faces.filter(({ role, normal }) => role !== "floor" || normal[2] < 0);
    appendShell(whole, shell);
    return whole;
  };
  return { ...lower, top: peakOf(shell), close };
}

/** Walls and floor under a shell that has the plan's corners as its vertices from `first` on. */
function addPrism(shell: Shell, plan: Plan, first: number, floor: number): Shell {
  const hasWalls = floor < heightOf(shell.vertices, first) - LENGTH_ROUNDOFF;
  const floors = plan.map((ring) => {
    const low = ring.map(({ from }, i) => (hasWalls ? addVertex(shell, from, floor) : first + i));
    for (let i = 0; hasWalls && i < ring.length; i++) {
      const loop = [low[i], cyclic(low, i + 1), first + ((i + 1) % ring.length), first + i];
      addFace(shell, [loop], faceLabel("wall", leaningNormal(outwardOf(ring[i]), 0), ring[i].source));
    }
    first += ring.length;
    return low.reverse();
  });
  addFaces(shell, floors, faceLabel("floor", DOWN));
  return shell;
}

function cutToWalls(
  shell: Shell,
  surface: RoofSurface,
  plan: Plan,
  overhang: number,
  parameters: RoofParameters,
  hasDeck: boolean,
): FittedRoof | undefined {
  addSkirt(shell, surface.eaves, MITRE * overhang + surface.maxWallOffset, parameters.policies);
  const field = heightFieldOf(shell, plan, overhang > 0 ? eaveLine(plan, surface.overhangOf) : []);
  if (!field) return undefined;
  const { thickness } = parameters.roof;
  const [lowest, topInside] = heightsOf(field, ({ inside }) => inside);
  const [, top] = heightsOf(field, () => true);
  const [abutting] = heightsOf(field, (_, half) => wallAlong(field, half ^ 1) !== undefined);
  const springing = Math.min(0, lowest, abutting - thickness);
  const bottom = Math.min(springing, heightsOf(field, ({ inside }) => !inside)[0] - thickness);
  const gableRise = Math.min(0.5, 0.15 * topInside) + LENGTH_ROUNDOFF;
  return {
    top,
    springing,
    bottom,
    hasDeck,
    needsMerging: true,
    close: (floor) => raise(field, { floor, thickness, gableRise, eaveHeightOf: surface.eaveHeightOf }),
  };
}
