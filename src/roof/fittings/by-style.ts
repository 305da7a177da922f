import { baysOf, middleOfBay } from "../../document/bays.js";
import { CHIMNEY_DEFAULTS, DORMER_DEFAULTS } from "../../document/defaults.js";
import { LIMITS } from "../../document/limits.js";
import { merged } from "../../document/merge.js";
import { facadeOf, styleOf, wallSettingsOf } from "../../document/style.js";
import type { ChimneyRule, DormerRule, Facade } from "../../document/style-types.js";
import type { Chimney, Dormer, Volume } from "../../document/types.js";
import { best, flatten, numbersBelow } from "../../geometry/lists.js";
import { distance, minus, moved } from "../../geometry/vector2.js";
import { planPoint } from "../../geometry/vertices.js";
import { labelLines } from "../measure/lines.js";
import type { VolumeShell } from "../parts/volume-shell.js";
import { depthBehind, distanceAlong, lengthOf, runsBackward, totalLength } from "../plan/plan.js";
import type { RoofLine } from "../types.js";

/** In metres. A ridge gets a chimney for each such length, if that is more than the style's count. */
const CHIMNEY_SPACING = 14;
/** In metres: how far a chimney's middle stands from the end of its ridge. */
const CHIMNEY_INSET = 0.9;
/** In metres. A chimney stands just below its ridge, inside one face, where it needs no union. */
const RIDGE_CLEARANCE = 0.12;
/** In metres. A shed or a porch, with a lower or narrower roof, has no chimney. */
const LEAST_HALF_SPAN = 2;

/** The dormers and chimneys that a volume leaves to its style. Each is built only if it has room just where it is. */
export function fittingsByStyle(built: VolumeShell, building: Volume): Pick<Volume, "dormers" | "chimneys"> {
  const { volume, plan } = built;
  const style =
    volume.roofOnly || totalLength(flatten(plan)) > LIMITS.detailedPerimeter ? undefined : styleOf(volume, building);
  const isLeft = (field: "dormers" | "chimneys"): boolean =>
    volume[field].length === 0 && (volume.leftToStyle?.includes(field) ?? false);
  const hasOwnStyle = volume === building || volume.style !== undefined;
  return {
    dormers: style?.dormers && isLeft("dormers") ? dormersOver(built, style.dormers, facadeOf(volume, building)) : [],
    chimneys: style?.chimneys && isLeft("chimneys") && hasOwnStyle ? chimneysOn(built, style.chimneys) : [],
  };
}

/** One over each bay, or over every second or third, evenly about the middle of the wall. */
function dormersOver(built: VolumeShell, rule: DormerRule, facade: Facade | false | undefined): Dormer[] {
  const { plan, shell, volume } = built;
  const { spacing = 0, ...shape } = rule;
  const sloping = shell.faces.filter(({ role }) => role === "roof");
  const eaves = new Set(sloping.map(({ ring, edge }) => `${ring} ${edge}`));
  const settings = wallSettingsOf(volume);
  return flatten(plan).flatMap((wall) => {
    const { ring, edge } = wall.source;
    const own = settings.get(`${ring} ${edge}`);
    if (!eaves.has(`${ring} ${edge}`) || own?.partyWall) return [];
    const bays = baysOf(lengthOf(wall), merged(facade, own?.facade) || {});
    const step = Math.max(1, Math.round(spacing / bays.width));
    const fromMiddle = (bay: number): number => Math.floor(Math.abs(bay - (bays.count - 1) / 2));
    const isTaken = (bay: number): boolean => fromMiddle(bay) % step === (step > 1 && bays.count > 2 ? 1 : 0);
    return numbersBelow(bays.count)
      .filter(isTaken)
      .map((bay) => ({ ...DORMER_DEFAULTS, ...shape, ring, edge, at: middleOfBay(bays, bay) / lengthOf(wall) }));
  });
}

function chimneysOn({ plan, shell, footprint }: VolumeShell, { count = 1, ...size }: ChimneyRule): Chimney[] {
  const { vertices, faces } = shell;
  const span = ({ from, to }: RoofLine): number => distance(planPoint(vertices, from), planPoint(vertices, to));
  const lines = labelLines(shell).filter((line) => faces[line.faces[1]].role === "roof");
  const ridges = lines.filter(({ kind }) => kind === "ridge");
  // A pyramid has no ridge, and takes its chimney on a hip.
  const longest = best(ridges.length > 0 ? ridges : lines.filter(({ kind }) => kind === "hip"), span);
  if (!longest || count === 0) return [];
  const walls = new Map(flatten(plan).map((wall) => [`${wall.source.ring} ${wall.source.edge}`, wall]));
  const chimney = { ...CHIMNEY_DEFAULTS, ...size };

  return [longest, ...ridges.filter((line) => line !== longest)].flatMap((line) => {
    const { ring, edge } = faces[line.faces[0]];
    const wall = walls.get(`${ring} ${edge}`);
    if (!wall) return [];
    const ends = [line.from, line.to].map((vertex) => planPoint(vertices, vertex));
    const wanted = Math.max(line === longest ? count : 0, Math.floor(span(line) / CHIMNEY_SPACING));
    if (wanted === 0) return [];
    return sharesAlong(span(line), line.kind === "hip" ? 0 : wanted).flatMap((share) => {
      const middle = moved(ends[0], minus(ends[1], ends[0]), share);
      const depth = depthBehind(wall, middle);
      if (depth < LEAST_HALF_SPAN) return [];
      const along = distanceAlong(wall, middle) / lengthOf(wall);
      const at = runsBackward(wall, footprint) ? 1 - along : along;
      return [{ ...chimney, ring, edge, at, setback: Math.max(0, depth - chimney.depth - RIDGE_CLEARANCE) }];
    });
  });
}

/** Where some chimneys stand along a ridge, from 0 to 1: at its ends and evenly between. A short one takes only one. */
function sharesAlong(length: number, count: number): number[] {
  const inset = (CHIMNEY_INSET + 0.06 * length) / length;
  if (count === 0 || inset > 0.35) return [0.5];
  if (count === 1) return [Math.max(inset, 0.25)];
  return numbersBelow(count).map((i) => inset + ((1 - 2 * inset) * i) / (count - 1));
}
