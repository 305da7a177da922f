import type { Point } from "../../geometry/ring.js";
import { isEven } from "../body/overhang.js";
import { shifted } from "../extrusion/sweep-plan.js";
import { cornersOf, type Plan, reversed, type Side } from "../plan/plan.js";
import { addFaces, addVertex, emptyShell, faceLabel, UP } from "../shell/shell.js";
import type { RoofParameters } from "./parameters.js";
import { frameOf, stripOf } from "./frame.js";
import { cutSurface, marginOf } from "./plane-cut.js";
import { overhangOf, type RoofSurface } from "./roof-surface.js";

const PARAPET_WIDTH = 0.25;

/** A deck, with a parapet round it if one is asked for. */
export function flat(plan: Plan, { roof }: RoofParameters): RoofSurface {
  const overhang = (side: Side): number => overhangOf(side, false, roof);
  const shell = emptyShell();
  const loopsAt = (rings: readonly (readonly Point[])[], z: number): number[][] =>
    rings.map((ring) => ring.map((corner) => addVertex(shell, corner, z)));
  const holesOf = (inner: Plan): Point[][] => inner.map((ring) => cornersOf(reversed(ring)));
  const walls = plan.map(cornersOf);
  if (roof.parapet === 0) {
    addFaces(shell, loopsAt(walls, 0), faceLabel("roof", UP));
    const eaves = plan.map((ring) =>
      ring.map(({ from, to, source }) => ({ from, to, source, slope: 0, smoothing: 0 })),
    );
    const reach = overhang(plan[0][0]);
    const isPlain = reach === 0 ? marginOf(plan, overhang) === 1 : isEven(eaves, reach, overhang);
    if (isPlain) return { ...cutSurface(shell, overhang), eaves, standsOnPlan: true };
  } else {
    const deck = shifted(plan, () => PARAPET_WIDTH);
    addFaces(shell, loopsAt([...walls, ...holesOf(deck)], roof.parapet), faceLabel("trim", UP));
    addFaces(shell, loopsAt(deck.map(cornersOf), 0), faceLabel("roof", UP));
  }
  const margin = marginOf(plan, overhang);
  if (margin > 1) {
    const frame = frameOf(plan, roof);
    const around = stripOf(frame, -margin, frame.depth + margin, margin);
    addFaces(shell, loopsAt([around, ...holesOf(plan)], 0), faceLabel("roof", UP));
  }
  return cutSurface(shell, overhang);
}
