import { cyclic, flatten, range } from "../../geometry/lists.js";
import { signedArea } from "../../geometry/ring.js";
import { heightOf, planPoint } from "../../geometry/vertices.js";
import type { SkeletonPolicies } from "../../skeleton/index.js";
import { capOf, shifted, sweep } from "../extrusion/sweep-plan.js";
import { cornersOf, outwardOf, type Plan, reversed, type Side } from "../plan/plan.js";
import { bevelled, type Bevels, isSharp } from "../plan/sharp-corners.js";
import { withSteps } from "../plan/steps.js";
import { isValid } from "../shapes/outlines.js";
import type { RoofParameters } from "../shapes/parameters.js";
import { type Eave, isJoin } from "../shapes/roof-surface.js";
import {
  addFace,
  addVertex,
  faceLabel,
  type FaceLabel,
  leaningNormal,
  opposite,
  type Shell,
  UP,
} from "../shell/shell.js";
import { SLOPE_ROUNDOFF } from "../tolerances.js";

interface Overhanging extends Side {
  overhang: number;
}

/** In metres. How far from a sharp corner of the walls the cut across their overhang starts. */
const BEVEL = 0.005;

/** The outline of the roof in plan. Overhangs that meet across a gap join. */
export function eaveLine(plan: Plan, overhangOf: (side: Side) => number): Plan {
  const bevels = (ring: Side[]): Bevels<Side> => ring.map((side, i) => (endsSharply(side, i, ring) ? side : undefined));
  const rings = plan.map((ring) => withOverhangs(bevelled(ring, bevels(ring), BEVEL), overhangOf));
  return shifted(rings, ({ overhang }) => -overhang);
}

/** A join, a cross gable or a party wall keeps its own overhang, where other sides in line all take the widest. */
function withOverhangs(ring: Side[], overhangOf: (side: Side) => number): Overhanging[] {
  const sides = ring.map((side) => ({ from: side.from, to: side.to, source: side.source, overhang: overhangOf(side) }));
  const standsApart = (side: Side): boolean =>
    isJoin(side) || side.source.host !== undefined || Boolean(side.source.override?.partyWall);
  if (!ring.some(standsApart)) return sides;
  const stepped = withSteps(sides, {
    rankOf: ({ overhang }) => overhang,
    needsStep: (a, b) => standsApart(a) || standsApart(b),
  })?.map(({ from, to, side: { source, overhang }, outset, isStep }) => {
    return { from, to, source, overhang: isStep ? 0 : Math.max(0, overhang - outset) };
  });
  return stepped && isValid([signedArea(cornersOf(ring)) > 0 ? stepped : reversed(stepped)]) ? stepped : sides;
}

function endsSharply(side: Side, i: number, ring: Side[]): boolean {
  return isSharp(side, cyclic(ring, i + 1));
}

/**
 * Continues a roof downward and outward from its eaves, by at least `reach` in plan. This is the skeleton of the
 * outside, upside down, so slopes that meet across a gap form a valley.
 */
export function addSkirt(shell: Shell, eaves: Plan<Eave>, reach: number, policies: SkeletonPolicies): void {
  const sides = flatten(eaves);
  const [, steepest] = range(sides, ({ slope }) => (slope < Infinity ? slope : 0));
  if (!(steepest * reach > 0)) return;
  // Upside down and inside out, the other rule lets the same side win a tie as in the roof above.
  const dominance = policies.dominance === "minVolume" ? "maxVolume" : "minVolume";
  const { vertices, faces } = sweep(eaves, ({ slope }) => -1 / slope, steepest * reach, {
    pce: policies.pce,
    dominance,
  });
  const first = shell.vertices.length / 3;
  vertices.forEach((value, i) => shell.vertices.push(i % 3 === 2 ? -value : value));
  for (const { edges, loops } of faces) {
    const mirrored = loops.map((loop) => loop.map((vertex) => first + vertex).reverse());
    addFace(shell, mirrored, facingOf(sides[edges[0]]));
  }
}

function facingOf(side: Eave): FaceLabel {
  const normal = side.slope === 0 ? UP : leaningNormal(outwardOf(side), 1 / side.slope);
  return faceLabel("roof", normal, side.source, side.smoothing);
}

/** Whether all the eaves end at one height and `overhang` from their walls, so that the skirt needs no cutting. */
export function isEven(eaves: Plan<Eave>, overhang: number, overhangOf: (side: Side) => number): boolean {
  const slope = eaves[0]?.[0].slope;
  const isLikeFirst = (side: Eave): boolean =>
    Math.abs(side.slope - slope) < SLOPE_ROUNDOFF && overhangOf(side) === overhang;
  return eaves.length > 0 && eaves.every((ring) => ring.every(isLikeFirst) && !ring.some(endsSharply));
}

/**
 * Adds the top, fascia and soffit of an even overhang to a shell whose first vertices are the corners of `eaves`.
 * Returns the first of the vertices at which the soffit meets the walls, which are in the same order.
 */
export function addEvenOverhang(
  shell: Shell,
  eaves: Plan<Eave>,
  overhang: number,
  { roof, policies }: RoofParameters,
): number {
  const sides = flatten(eaves);
  const skirt = sweep(eaves, () => -1, overhang, { pce: policies.pce });
  const count = skirt.vertices.length / 3;
  const add = (vertex: number, drop: number): number =>
    addVertex(shell, planPoint(skirt.vertices, vertex), -sides[0].slope * heightOf(skirt.vertices, vertex) - drop);
  const tops: number[] = [];
  for (let vertex = 0; vertex < count; vertex++) tops.push(vertex < sides.length ? vertex : add(vertex, 0));
  const under = shell.vertices.length / 3;
  for (let vertex = 0; vertex < count; vertex++) add(vertex, roof.thickness);

  for (const { edges, loops } of skirt.faces) {
    const top = facingOf(sides[edges[0]]);
    const above = loops.map((loop) => loop.map((vertex) => tops[vertex]).reverse());
    const below = loops.map((loop) => loop.map((vertex) => under + vertex));
    addFace(shell, above, top);
    addFace(shell, below, faceLabel("trim", opposite(top.normal), top));
  }
  capOf(eaves, skirt).forEach((ring, r) => {
    ring.forEach((side, i) => {
      const from = skirt.cap[r][i];
      const to = cyclic(skirt.cap[r], i + 1);
      const normal = leaningNormal(outwardOf(side), 0);
      addFace(shell, [[under + from, under + to, tops[to], tops[from]]], faceLabel("trim", normal, side.source));
    });
  });
  return under;
}
