import { best, cyclic, flatten, range } from "../../geometry/lists.js";
import type { Point } from "../../geometry/ring.js";
import { cross, dot as dotInPlan, minus } from "../../geometry/vector2.js";
import { addScaled, dot, subtract, type Vector } from "../../geometry/vector3.js";
import { vertexAt } from "../../geometry/vertices.js";
import { type Plane, planeOf } from "../shell/plane.js";
import { distanceToPlane, firstHit } from "../shell/ray.js";
import { DOWN } from "../shell/shell.js";
import { WELD_DISTANCE } from "../tolerances.js";
import type { EndSection } from "./end-section.js";
import type { VolumeShell } from "./volume-shell.js";

/** What a point of a wing's roofline comes to as it runs on. Distances are measured outward from the wing's end. */
export interface Meeting {
  start: Vector;
  host: VolumeShell;
  /** To where it is first over the host's walls. */
  gap: number;
  /** To where it enters the host or, if it passes over, to the host's crest. */
  distance: number;
  /** Undefined if it enters the host. */
  crest?: Crest;
}

/** The host's highest stretch under a line that passes over it. */
export interface Crest {
  z: number;
  end: number;
  /** The slope that falls away from its end, if there is one, and the distance at which that slope ends in turn. */
  farSlope: Plane | undefined;
  foot: number;
}

interface Ray {
  from: Vector;
  direction: Vector;
}

/** Lines are followed this far inside the wing's outline, so that one in a flush wall or at a level ridge hits. */
const INSET = 20 * WELD_DISTANCE;

/** One meeting for each end and middle of a side of the roofline that has a volume in front of it. */
export function meetingsOf({ shell, outline, directions }: EndSection, others: VolumeShell[]): Meeting[] {
  return outline
    .filter(({ across }) => shell.faces[across].normal[2] > 0)
    .flatMap(({ from, to }) => {
      const first = vertexAt(shell.vertices, from);
      const side = subtract(vertexAt(shell.vertices, to), first);
      const turning = subtract(directions.get(to)!, directions.get(from)!);
      return [0, 0.5, 1].flatMap((share) => {
        const start = addScaled(first, side, share);
        const inset = addScaled([0, 0, -INSET], side, ((1 - 2 * share) * INSET) / Math.hypot(...side));
        const ray = { from: addScaled(start, inset, 1), direction: addScaled(directions.get(from)!, turning, share) };
        return nearestOf(others.flatMap((host) => meetingWith(host, start, ray) ?? [])) ?? [];
      });
    });
}

/** The meeting with the nearest host, unless the line enters another before it has passed that one's crest. */
function nearestOf(meetings: Meeting[]): Meeting | undefined {
  const nearest = best(meetings, ({ gap }) => -gap);
  const buried = meetings.filter(
    ({ crest, distance }) => !crest && distance <= (nearest.crest?.end ?? nearest.distance),
  );
  return best(buried, ({ distance }) => -distance) ?? nearest;
}

function meetingWith(host: VolumeShell, start: Vector, ray: Ray): Meeting | undefined {
  const walls = flatten(host.plan).flatMap(({ from, to }) => crossingUnder(ray, [...from, 0], [...to, 0]) ?? []);
  const ahead = walls
    .map(({ distance }) => distance)
    .filter((distance) => distance > INSET)
    .sort((a, b) => a - b);
  if (ahead.length === 0) return undefined;
  const [gap, far] = ahead.length % 2 === 1 ? [0, ahead[0]] : ahead;

  const { vertices, faces } = host.shell;
  const hit = firstHit(vertices, faces, addScaled(ray.from, ray.direction, gap + INSET), ray.direction);
  if (hit && gap + hit.distance < far + INSET) {
    const isInside = dot(hit.face.normal, ray.direction) > 0;
    const distance = isInside ? gap : Math.max(gap, distanceToPlane(vertices, hit.face, start, ray.direction));
    return { start, host, gap, distance };
  }
  const profile = faces
    .flatMap(({ loops }) => loops)
    .flatMap((loop) =>
      loop.flatMap((a, i) => crossingUnder(ray, vertexAt(vertices, a), vertexAt(vertices, cyclic(loop, i + 1))) ?? []),
    )
    .filter(({ distance }) => distance < far + INSET);
  const [, z] = range(profile, (point) => (point.distance > gap - INSET ? point.z : -Infinity));
  if (!(z < ray.from[2] + INSET + far * Math.max(0, ray.direction[2]))) return undefined;
  const [begin, end] = range(
    profile.filter((point) => Math.abs(point.z - z) < WELD_DISTANCE),
    ({ distance }) => distance,
  );
  const [x, y] = addScaled(ray.from, ray.direction, end + INSET);
  const beyond = end + INSET < far ? firstHit(vertices, faces, [x, y, z + 1], DOWN) : undefined;
  const [foot] = range(profile, ({ distance }) => (distance > end + INSET ? distance : far));
  const crest = { z, end, farSlope: beyond && planeOf(vertices, beyond.face), foot };
  return { start, host, gap, distance: Math.max(gap, begin), crest };
}

/** Where the segment from `a` to `b` passes through the upright plane of a ray, if it does. */
function crossingUnder({ from, direction }: Ray, a: Vector, b: Vector): { distance: number; z: number } | undefined {
  const heading: Point = [direction[0], direction[1]];
  const offsetOf = ([x, y]: Vector): Point => minus([x, y], [from[0], from[1]]);
  const [before, after] = [cross(heading, offsetOf(a)), cross(heading, offsetOf(b))];
  if (before > 0 === after > 0) return undefined;
  const point = addScaled(a, subtract(b, a), before / (before - after));
  return { distance: dotInPlan(offsetOf(point), heading) / dotInPlan(heading, heading), z: point[2] };
}
