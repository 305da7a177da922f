import { cyclic, flatten, range } from "../../geometry/lists.js";
import { planPoint } from "../../geometry/vertices.js";
import { type Skeleton, type SkeletonPolicies, straightSkeleton } from "../../skeleton/index.js";
import { cornersOf, type Plan, type Segment } from "../plan/plan.js";
import { bevelled, outwardBevels } from "../plan/sharp-corners.js";
import { BEVEL_START } from "../tolerances.js";

/** The skeleton of a plan whose sides each move inward at a speed, in metres for each metre of height. */
export function sweep<S extends Segment>(
  plan: Plan<S>,
  speedOf: (side: S) => number,
  maxHeight?: number,
  policies: SkeletonPolicies = {},
): Skeleton {
  const theta = plan.map((ring) => ring.map((side) => Math.atan(speedOf(side))));
  const { pce, dominance, bias } = policies;
  return straightSkeleton(plan.map(cornersOf), { theta, maxHeight, pce, dominance, bias });
}

/** The plan left at the top of a sweep. Each side keeps all that was known of the side whose face it ends. */
export function capOf<S extends Segment>(plan: Plan<S>, { vertices, faces, cap }: Skeleton): Plan<S> {
  if (cap.length === 0) return [];
  const sides = flatten(plan);
  const count = vertices.length / 3;
  const onCap = new Uint8Array(count);
  for (const vertex of flatten(cap)) onCap[vertex] = 1;
  const owners = new Map<number, S>();
  for (const { edges, loops } of faces) {
    for (const loop of loops) {
      for (let i = 0, to = loop[loop.length - 1]; i < loop.length; to = loop[i++]) {
        if (onCap[to] && onCap[loop[i]]) owners.set(loop[i] * count + to, sides[edges[0]]);
      }
    }
  }
  return cap.map((loop) =>
    loop.map((from, i) => {
      const to = cyclic(loop, i + 1);
      return { ...owners.get(from * count + to)!, from: planPoint(vertices, from), to: planPoint(vertices, to) };
    }),
  );
}

/** Moves each side inward by its own distance, or outward by a negative one. */
export function shifted<S extends Segment>(
  plan: Plan<S>,
  distanceOf: (side: S) => number,
  policies?: SkeletonPolicies,
): Plan<S> {
  const [, farthest] = range(flatten(plan), (side) => Math.abs(distanceOf(side)));
  if (!(farthest > 0)) return plan;
  return capOf(
    plan,
    sweep(plan, (side) => distanceOf(side) / farthest, farthest, policies),
  );
}

/** As `shifted`, but a sharp corner that moves outward is cut off instead of mitred. */
export function stepped<S extends Segment>(
  plan: Plan<S>,
  distanceOf: (side: S) => number,
  policies?: SkeletonPolicies,
): Plan<S> {
  const cut = plan.map((ring) => bevelled(ring, outwardBevels(ring, distanceOf), BEVEL_START));
  return shifted(cut, distanceOf, policies);
}
