import type { Profile, RoofShape } from "../../document/types.js";
import { cyclic } from "../../geometry/lists.js";
import { DEGREE, turn } from "../../geometry/vector2.js";
import type { Section } from "../extrusion/section.js";
import { directionOf, type Plan, type Segment } from "../plan/plan.js";

/** A mansard's steep part holds one storey, however deep the building is. */
const ATTIC_HEIGHT = 3.2;
/** A curve is smooth across a corner of the plan that turns by less than this. */
const GENTLE = 31 * DEGREE;
/** The lowest piece of a curved or broken section that is steeper than this flares out into its overhang. */
const STEEP = Math.tan(55 * DEGREE);
const FLARE = Math.tan(30 * DEGREE);
/** A section that starts with a ledge still sheds water from its overhang. */
const FALL = Math.tan(3 * DEGREE);

/** The profile of a shape that rises by `rise` over `run`, or undefined if the shape is one straight slope. */
export function profileOf(shape: RoofShape, run: number, rise: number, curveSteps: number): Profile | undefined {
  return unitProfile(shape, rise, curveSteps)?.map(([inward, height]) => [inward * run, height * rise]);
}

export function isBent(shape: RoofShape): boolean {
  return unitProfile(shape, 1, 1) !== undefined;
}

export function isCurved(shape: RoofShape): boolean {
  return shape === "round" || shape === "dome" || shape === "onion" || shape === "cone";
}

function unitProfile(shape: RoofShape, rise: number, steps: number): Profile | undefined {
  switch (shape) {
    case "gambrel":
      return [
        [0.35, 0.62],
        [1, 1],
      ];
    case "mansard": {
      const curb = Math.min(0.72, ATTIC_HEIGHT / rise);
      return [
        [curb / 4, curb],
        [1, 1],
      ];
    }
    case "round":
    case "dome":
      return sample(steps, (t) => [1 - Math.cos((t * Math.PI) / 2), Math.sin((t * Math.PI) / 2)]);
    case "onion":
      return onion(steps);
    default:
      return undefined;
  }
}

/** A quarter circle that swells past the wall, then a hollow curve that leaves it on its tangent and ends in a point. */
function onion(steps: number): Profile {
  const [from, to, tip] = [-35 * DEGREE, 55 * DEGREE, 2.75];
  const radius = 1 / Math.cos(from);
  const bulb = sample(steps, (t) => {
    const angle = from + t * (to - from);
    return [1 - radius * Math.cos(angle), radius * (Math.sin(angle) - Math.sin(from))];
  });
  const [x, z] = bulb[steps - 1];
  const control = [x + 0.72 * Math.sin(to), z + 0.72 * Math.cos(to)];
  const bezier = (t: number, a: number, b: number, c: number): number =>
    (1 - t) ** 2 * a + 2 * t * (1 - t) * b + t * t * c;
  const spike = sample(Math.ceil(steps / 2), (t) => [bezier(t, x, control[0], 1), bezier(t, z, control[1], tip)]);
  return [...bulb, ...spike].map(([inward, height]) => [inward, height / tip]);
}

function sample(steps: number, pointAt: (t: number) => Profile[number]): Profile {
  return Array.from({ length: steps }, (_, i) => pointAt((i + 1) / steps));
}

/** The slope at which a section that does not start upright goes on into its overhang. */
export function eaveSlope(section: Section): number {
  const [{ step, speed }] = section;
  if (step !== 0) return FALL;
  return speed <= 0 || (section.length > 1 && 1 / speed > STEEP) ? FLARE : 1 / speed;
}

/** For each side, a number above 0 that it shares with the neighbours that it curves gently into. */
export function smoothingGroups(plan: Plan<Segment>): number[][] {
  let group = 0;
  return plan.map((ring) => {
    const sharp = ring.map((side, i) => Math.abs(turn(directionOf(cyclic(ring, i - 1)), directionOf(side))) > GENTLE);
    const first = ++group;
    const groups = sharp.map((startsGroup) => (startsGroup ? ++group : group));
    return groups.map((number) => (number === first ? group : number));
  });
}
