import { LIMITS } from "../../document/limits.js";
import { hasFittings } from "../../document/parts.js";
import type { Placement, Volume } from "../../document/types.js";
import { extentOf, grown, indexExtents } from "../../geometry/extent.js";
import { best, flatten, groupBy } from "../../geometry/lists.js";
import type { Ring } from "../../geometry/ring.js";
import { dot } from "../../geometry/vector2.js";
import { extentAlong } from "../../geometry/vertices.js";
import type { BuildContext, VolumeShell } from "../parts/volume-shell.js";
import { toPlan } from "../plan/axes.js";
import { lengthOf, runsBackward, type Side } from "../plan/plan.js";
import { overhangOf } from "../shapes/roof-surface.js";
import { levelPlane } from "../shell/plane.js";
import { prism } from "../shell/prism.js";
import { faceLabel, type Shell } from "../shell/shell.js";
import type { Operand } from "../union/operands.js";
import { edgeName } from "../wording.js";
import { fittingsByStyle } from "./by-style.js";
import { chimneyOn } from "./chimney.js";
import { dormerOn } from "./dormer.js";
import { type Fitting, type Seat, shellOf } from "./fitting.js";
import { Hosts, MIN_PITCH } from "./hosts.js";
import { postsUnder } from "./posts.js";
import { MARGIN } from "./room.js";
import { findSites, type Request, type Site, type Station } from "./sites.js";
import { skylightOn } from "./skylight.js";

const OVER_LIMIT = `passes the limit of ${LIMITS.fittings} dormers, chimneys, skylights and posts`;

/** A volume's chimneys, dormers, skylights and posts, as small solids to be joined to it. */
export function fittingsOf(built: VolumeShell, volumes: VolumeShell[], context: BuildContext): Operand[] {
  const operands = hasFittings(built.volume) ? onRoof(built, volumes, context) : [];
  return built.volume.posts ? operands.concat(posts(built, context)) : operands;
}

function onRoof(own: VolumeShell, volumes: VolumeShell[], context: BuildContext): Operand[] {
  const { volume, shell, plan, warn } = own;
  const stated = requestsOf(volume, false);
  const byStyle = volume.leftToStyle ? requestsOf(fittingsByStyle(own, volumes[0].volume), true) : [];
  if (stated.length + byStyle.length === 0) return [];
  const isClear = clearOf(byStyle.length > 0 ? volumes.filter((other) => other !== own) : []);
  const hosts = new Hosts(shell, plan);
  const walls = groupBy(flatten(plan), ({ source }) => `${source.ring} ${source.edge}`);
  const operands: Operand[] = [];
  for (const request of [...stated, ...byStyle]) {
    const { ring, edge, count = 1 } = request.placement;
    const wall = best(walls.get(`${ring} ${edge}`) ?? [], lengthOf);
    const station = wall && stationOn(wall, request.placement, volume.footprint);
    const { sites, changed } = station ? findSites(request, station, hosts) : { sites: [], changed: true };
    const built = (request.isOptional ? sites.filter(isClear) : sites).slice(0, context.fittingsLeft);
    context.fittingsLeft -= built.length;
    for (const site of built) {
      hosts.take(outlineOf(site));
      operands.push({
        shell: shellOf(site.fitting, site, site.level, request.kind, request.placement),
        effect: "add",
        standsOn: site.face,
      });
      if (request.breaksEave) operands.push({ shell: gapInEave(site, wall, volume), effect: "cut" });
    }

    if (request.isOptional) continue;
    const place = `${request.name}, on ${edgeName(request.placement)},`;
    if (built.length < sites.length) warn("placement-changed", `${place} ${OVER_LIMIT}`);
    else if (built.length === 0) warn("placement-changed", `${place} has no room on the roof and is left out`);
    else if (built.length < count) warn("placement-changed", `${place} has room for only ${built.length} of ${count}`);
    else if (changed) warn("placement-changed", `${place} is moved or made smaller to fit on the roof`);
  }
  return operands;
}

/** Chimneys go first, since a row of dormers can make way for them, and skylights go last. */
function requestsOf(lists: Pick<Volume, "chimneys" | "dormers" | "skylights">, isOptional: boolean): Request[] {
  const { chimneys, dormers, skylights = [] } = lists;
  const requests = <P extends Placement & { breaksEave?: boolean }>(
    kind: Request["kind"],
    placements: P[],
    shapeOn: (seat: Seat, placement: P, scale: number) => Fitting | undefined,
    maxDepthOf: (placement: P) => number,
  ): Request[] =>
    placements.map((placement, i) => ({
      name: `${kind}s[${i}]`,
      kind,
      placement,
      isOptional,
      breaksEave: placement.breaksEave ?? false,
      maxDepth: maxDepthOf(placement),
      shapeOn: (seat, scale) => shapeOn(seat, placement, scale),
    }));
  return [
    ...requests("chimney", chimneys, chimneyOn, ({ depth }) => depth),
    ...requests("dormer", dormers, dormerOn, ({ width, height }) => (height + width) / Math.tan(MIN_PITCH)),
    ...requests("skylight", skylights, skylightOn, ({ length }) => length),
  ];
}

/** Makes the test of whether a fitting keeps well away, in plan, from all that some other volumes have above its foot. */
function clearOf(others: VolumeShell[]): (site: Site) => boolean {
  const boxes = others.map(({ shell }) => [0, 1, 2].map((axis) => extentAlong(shell.vertices, axis, 3)));
  const search = indexExtents(boxes.map(([x, y]) => [x[0], y[0], x[1], y[1]]));
  return (site) => search(grown(extentOf([outlineOf(site)]), MARGIN)).every((i) => boxes[i][2][1] < site.level);
}

function stationOn(wall: Side, { at }: Placement, footprint: readonly Ring[]): Station {
  return { wall, middle: lengthOf(wall) * (runsBackward(wall, footprint) ? 1 - at : at) };
}

function outlineOf(site: Site): Ring {
  const { clearance } = site.fitting;
  const leftHalf = clearance.map(([right, depth]) => [-right, depth]).reverse();
  return [...clearance, ...leftHalf].map((point) => toPlan(site, point));
}

/** The overhang in front of a wall dormer. Cutting it away bares the wall behind it, and the eave's two ends. */
function gapInEave(site: Site, wall: Side, { roof }: Volume): Shell {
  const [[half]] = site.fitting.base;
  const reach = overhangOf(wall, false, roof) + MARGIN;
  const ring = [
    [-half, -reach],
    [half, -reach],
    [half, 0],
    [-half, 0],
  ].map((point) => toPlan(site, point));
  // An overhang is never steeper than the roof behind it.
  const bottom = site.level - reach * site.slope - roof.thickness - MARGIN;
  const top = site.level + MARGIN;
  return prism([ring], levelPlane(bottom), levelPlane(top), (normal) =>
    faceLabel(dot([normal[0], normal[1]], site.back) > Math.SQRT1_2 ? "wall" : "trim", normal, wall.source),
  );
}

function posts({ volume, shell, plan, warn }: VolumeShell, context: BuildContext): Operand[] {
  if (!volume.roofOnly) {
    warn("setting-ignored", "posts stand only under a roof without walls, and roofOnly is not set");
    return [];
  }
  const operands: Operand[] = [];
  for (const post of postsUnder(shell, plan, volume)) {
    if (context.fittingsLeft === 0) {
      warn("placement-changed", `the row of posts ${OVER_LIMIT}`);
      return operands;
    }
    context.fittingsLeft--;
    operands.push({ shell: post, effect: "add" });
  }
  if (operands.length === 0) warn("placement-changed", "posts have no room under the roof and are left out");
  return operands;
}
