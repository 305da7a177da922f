import { best } from "../../geometry/lists.js";
import { dot, midpoint, moved } from "../../geometry/vector2.js";
import { depthBehind, directionOf, distanceAlong, lengthOf, type Plan, segmentsOf, type Side } from "../plan/plan.js";
import { SURVEY_NOISE } from "../tolerances.js";
import { type Frame, stripOf } from "./frame.js";
import { isUpright, wallHeightOf } from "./roof-surface.js";
import { type OutlineSide, representativeOf } from "./straighten.js";

/** The rectangle round a plan, with the ridge along its front. Each wall belongs to the side that faces its way. */
export function boxOutline(plan: Plan, frame: Frame): OutlineSide[] {
  const box = segmentsOf(stripOf(frame, 0, frame.depth));
  const walls = plan.flat();
  return box.flatMap((side, i) => {
    const alignment = (wall: Side, other = side): number => dot(directionOf(wall), directionOf(other));
    const members = walls.filter((wall) => best(box, (other) => alignment(wall, other)) === side);
    const { source } = members.length > 0 ? representativeOf(members) : best(walls, (wall) => alignment(wall));
    const whole = { ...side, source, members, isEnd: i % 2 === 1 };
    const isSplit = members.some((wall) => wallHeightOf(wall) !== wallHeightOf(whole));
    return isSplit && !whole.isEnd && !isUpright(whole) ? splitByEaveHeight(whole) : whole;
  });
}

/** Divides a side wherever the wall nearest to it changes its height. */
function splitByEaveHeight(side: OutlineSide): OutlineSide[] {
  const middleOf = ({ from, to }: Side): number => distanceAlong(side, midpoint(from, to));
  const starts: { at: number; wallHeight: number | undefined }[] = [];
  const stations = stationsOf(side);
  for (let k = 1; k < stations.length; k++) {
    const wall = nearestWallAt(side, (stations[k - 1] + stations[k]) / 2);
    if (!wall || (starts.length > 0 && wallHeightOf(wall) === starts.at(-1)!.wallHeight)) continue;
    starts.push({ at: starts.length > 0 ? stations[k - 1] : 0, wallHeight: wallHeightOf(wall) });
  }
  if (starts.length === 0) return [side];
  const corners = [side.from, ...starts.slice(1).map(({ at }) => moved(side.from, directionOf(side), at)), side.to];
  return starts.map(({ wallHeight }, k) => {
    const isUnder = (wall: Side): boolean =>
      Math.max(
        0,
        starts.findLastIndex(({ at }) => at <= middleOf(wall)),
      ) === k;
    const members = side.members.filter(isUnder);
    const level = (walls: Side[]): Side[] => walls.filter((wall) => wallHeightOf(wall) === wallHeight);
    const { source } = representativeOf(level(members).length > 0 ? level(members) : level(side.members));
    return { from: corners[k], to: corners[k + 1], source, members, isEnd: false };
  });
}

/** The distances along a side at which its walls start and end, leaving out those that only noise keeps apart. */
function stationsOf(side: OutlineSide): number[] {
  const ends = side.members.flatMap(({ from, to }) => [from, to]).map((point) => distanceAlong(side, point));
  const stations = [0];
  for (const at of ends.sort((a, b) => a - b)) {
    if (at - stations.at(-1)! > SURVEY_NOISE && lengthOf(side) - at > SURVEY_NOISE) stations.push(at);
  }
  return [...stations, lengthOf(side)];
}

function nearestWallAt(side: OutlineSide, at: number): Side | undefined {
  const across = side.members.filter(
    ({ from, to }) => distanceAlong(side, from) <= at && at <= distanceAlong(side, to),
  );
  return best(across, ({ from, to }) => -depthBehind(side, midpoint(from, to)));
}
