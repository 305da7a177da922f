import { best, range } from "../../geometry/lists.js";
import type { Point } from "../../geometry/ring.js";
import { cross, dot as dotInPlan, minus } from "../../geometry/vector2.js";
import { addScaled, dot, subtract, type Vector } from "../../geometry/vector3.js";
import { heightOf, planPoint, vertexAt } from "../../geometry/vertices.js";
import { distanceToPlane, firstHit } from "../shell/ray.js";
import { WELD_DISTANCE } from "../tolerances.js";
import type { EndSection } from "./end-section.js";
import type { VolumeShell } from "./volume-shell.js";

/** What a point of a wing's roofline comes to as it runs on. Distances are measured outward from the wing's end. */
export interface Meeting {
  start: Vector;
  host: VolumeShell;
  /** To where it is first over the host's walls. */
  gap: number;
  /** It enters the host. Otherwise it passes over. */
  isBuried: boolean;
  /** Where it enters, or else the nearest of the host's highest points under it. */
  distance: number;
  z: number;
}

/** Lines are followed this far inside the wing's outline, so that one in a flush wall or at a level ridge hits. */
const INSET = 20 * WELD_DISTANCE;

/** One meeting for each end and middle of a side of the roofline that has a volume in front of it. */
export function meetingsOf({ shell, outline, directions }: EndSection, others: VolumeShell[]): Meeting[] {
  return outline
    .filter(({ across }) => shell.faces[across].normal[2] > 0)
    .flatMap(({ from, to }) => {
      const [a, b] = [from, to].map((vertex) => vertexAt(shell.vertices, vertex));
      const length = Math.hypot(...subtract(b, a));
      const turning = subtract(directions.get(to)!, directions.get(from)!);
      return [0, 0.5, 1].flatMap((share) => {
        const start = addScaled(a, subtract(b, a), share);
        const inset = addScaled([0, 0, -INSET], subtract(b, a), ((1 - 2 * share) * INSET) / length);
        const direction = addScaled(directions.get(from)!, turning, share);
        const found = others.flatMap((host) => meetingWith(host, start, addScaled(start, inset, 1), direction) ?? []);
        return nearestOf(found) ?? [];
      });
    });
}

/** The first host that a line is buried in, if it is not clear of the hosts before that, or else the first of all. */
function nearestOf(meetings: Meeting[]): Meeting | undefined {
  const nearest = best(meetings, ({ gap }) => -gap);
  const buried = meetings.filter(({ isBuried, distance }) => isBuried && distance <= nearest.distance + WELD_DISTANCE);
  return best(buried, ({ distance }) => -distance) ?? nearest;
}

function meetingWith(host: VolumeShell, start: Vector, inside: Vector, direction: Vector): Meeting | undefined {
  const [from, heading]: Point[] = [inside, direction].map(([x, y]) => [x, y]);
  const distanceOf = (point: Point): number => dotInPlan(minus(point, from), heading) / dotInPlan(heading, heading);
  const crossingOf = (a: Point, b: Point): number | undefined => {
    const [before, after] = [cross(heading, minus(a, from)), cross(heading, minus(b, from))];
    return before > 0 === after > 0 ? undefined : before / (before - after);
  };
  const walls = host.plan.flat().flatMap(({ from: a, to: b }) => {
    const share = crossingOf(a, b);
    return share === undefined ? [] : [distanceOf(a) + share * (distanceOf(b) - distanceOf(a))];
  });
  const ahead = walls.filter((distance) => distance > INSET).sort((a, b) => a - b);
  if (ahead.length === 0) return undefined;
  const [gap, far] = ahead.length % 2 === 1 ? [0, ahead[0]] : ahead;

  const { vertices, faces } = host.shell;
  const hit = firstHit(vertices, faces, addScaled(inside, direction, gap + INSET), direction);
  if (hit && gap + hit.distance < far + INSET) {
    const isInside = dot(hit.face.normal, direction) > 0;
    const distance = isInside ? gap : Math.max(gap, distanceToPlane(vertices, hit.face, start, direction));
    return { start, host, gap, isBuried: true, distance, z: start[2] + distance * direction[2] };
  }
  const under = faces.flatMap(({ loops }) =>
    loops.flatMap((loop) =>
      loop.flatMap((a, i) => {
        const b = loop[(i + 1) % loop.length];
        const share = crossingOf(planPoint(vertices, a), planPoint(vertices, b));
        if (share === undefined) return [];
        const [near, next] = [a, b].map((vertex) => distanceOf(planPoint(vertices, vertex)));
        const z = heightOf(vertices, a) + share * (heightOf(vertices, b) - heightOf(vertices, a));
        return [{ distance: near + share * (next - near), z }];
      }),
    ),
  );
  const over = under.filter(({ distance }) => distance < far + INSET);
  const [, top] = range(over, ({ distance, z }) => (distance > gap - INSET ? z : -Infinity));
  const [crest] = range(over, ({ distance, z }) => (z > top - WELD_DISTANCE ? distance : Infinity));
  return top < inside[2] + INSET
    ? { start, host, gap, isBuried: false, distance: Math.max(gap, crest), z: top }
    : undefined;
}
