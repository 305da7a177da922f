import { LIMITS } from "../../document/limits.js";
import type { Placement } from "../../document/types.js";
import type { Ring } from "../../geometry/ring.js";
import { moved } from "../../geometry/vector2.js";
import { type Axes, toAxes, toPlan } from "../plan/axes.js";
import { directionOf, lengthOf, outwardOf, type Side } from "../plan/plan.js";
import { LENGTH_ROUNDOFF } from "../tolerances.js";
import type { SolidFace } from "../types.js";
import type { Fitting, Seat } from "./fitting.js";
import type { FittingKind, Host, Hosts } from "./hosts.js";
import { type Interval, MARGIN, placesOfRow, roomInside, roomOutside } from "./room.js";

/** One entry of a volume's dormers, chimneys or skylights. */
export interface Request {
  name: string;
  kind: FittingKind;
  placement: Placement;
  breaksEave: boolean;
  /** It comes from a style, and is left out in silence unless it has room just as it is asked for. */
  isOptional: boolean;
  /** It reaches no further back from its front than this. */
  maxDepth: number;
  shapeOn(seat: Seat, scale: number): Fitting | undefined;
}

/** A fitting, the middle of its front, and the height and slope of the roof there. */
export interface Site extends Axes {
  /** The one face that it is inside of, if there is one. */
  face: SolidFace | undefined;
  fitting: Fitting;
  level: number;
  slope: number;
}

export interface Row {
  sites: Site[];
  /** It is not just as it was asked for. */
  changed: boolean;
}

/** A wall, and how far along it the middle of a row stands. */
export interface Station {
  wall: Side;
  middle: number;
}

/** What is tried for a fitting that has no room: shares of its size, and for each, shares of its setback. */
const SCALES = [1, 0.85, 0.7, 0.55];
const SETBACKS = [1, 0.6, 0.3];

/**
 * Where a request stands: as asked inside one face, or else as asked across several. Failing that, it is the first
 * smaller or nearer way, in the same order, that has room for all of it, or the one with room for the most.
 */
export function findSites(request: Request, station: Station, roof: Hosts): Row {
  const { kind, breaksEave, placement } = request;
  const { count = 1 } = placement;
  const setback = breaksEave ? 0 : placement.setback;
  const faces = breaksEave ? [] : roof.faces(kind, station.wall, setback);
  const onFace = rowAlong(request, station, faces, setback, 1);
  if (onFace.sites.length >= count && !onFace.changed) return onFace;
  // Where the roof is one face, spanning several cannot help.
  if (request.isOptional && kind === "dormer" && !roof.bendsAbove(station.wall)) return { sites: [], changed: true };
  const spanning = roof.spanning(kind, station.wall, setback + request.maxDepth);
  const across = rowAlong(request, station, spanning, setback, 1);
  if (across.sites.length >= count && !across.changed) return across;
  if (request.isOptional) return { sites: [], changed: true };

  let most: Site[] = [];
  for (const hosts of [faces, spanning]) {
    for (const scale of SCALES) {
      for (const share of setback > 0 ? SETBACKS : [1]) {
        const asAsked = hosts === faces ? onFace : across;
        const { sites } = scale * share === 1 ? asAsked : rowAlong(request, station, hosts, setback * share, scale);
        if (sites.length >= count) return { sites, changed: true };
        if (sites.length > most.length) most = sites;
      }
    }
  }
  return { sites: most, changed: true };
}

function rowAlong(request: Request, station: Station, hosts: Host[], setback: number, scale: number): Row {
  const { wall, middle } = station;
  const origin = moved(moved(wall.from, directionOf(wall), middle), outwardOf(wall), -setback);
  function siteAt(host: Host, right: number, known?: Fitting): Site | undefined {
    const { back, face } = host;
    const axes = { origin: toPlan({ origin, back }, [right, 0]), back };
    const seat = host.seatAt(axes);
    // On one face a fitting has the same shape everywhere.
    const fitting = seat && ((face && known) ?? request.shapeOn(seat, scale));
    return fitting && { origin: axes.origin, back, face, fitting, level: seat.level, slope: seat.slope };
  }
  const rooms = hosts.flatMap((host) => {
    // A fitting across several faces takes its shape from them, which at a wall's very end it may not be able to.
    const sample = siteAt(host, 0) ?? siteAt(host, lengthOf(wall) / 2 - middle);
    if (!sample) return [];
    const intervals = roomOn(host, sample.fitting, { origin, back: host.back }, station);
    return intervals.map((room) => ({ host, room, fitting: sample.fitting }));
  });
  if (rooms.length === 0) return { sites: [], changed: false };

  const { count, spacing } = request.placement;
  const leastSpacing = 2 * (rooms[0].fitting.clearance[0][0] + MARGIN);
  const intervals = rooms.map(({ room }) => room);
  const places = placesOfRow({ count, spacing, leastSpacing }, intervals, LIMITS.placements);
  const sites = rooms.flatMap(({ host, fitting }, i) =>
    places[i].flatMap((right) => siteAt(host, right, fitting) ?? []),
  );
  // A row that was left to find its own count or spacing has no set place to be moved from.
  const isPinned = (count === undefined) === (spacing === undefined) || count === 1;
  const offset = places.flat().reduce((sum, right) => sum + right, 0) / sites.length;
  const isMoved = isPinned && Math.abs(offset) > MARGIN && !isFlushWithEnd(sites, rooms[0].host, station, offset);
  const isSpread = sites.length > 1 && leastSpacing > (spacing ?? Infinity);
  return { sites, changed: isMoved || isSpread || sites.some(({ fitting }) => fitting.altered) };
}

/** Inside a face, all of a fitting keeps a margin from its edges. Across faces, its base may reach the very edge. */
function roomOn(host: Host, { clearance, base }: Fitting, axes: Axes, { wall, middle }: Station): Interval[] {
  const local = (rings: readonly Ring[]): Ring[] => rings.map((ring) => ring.map((point) => toAxes(axes, point)));
  const outline = host.face ? clearance : base;
  // It stays above its wall, and off the overhang at the wall's ends.
  const inset = Math.min(outline[0][0], lengthOf(wall) / 2 - MARGIN);
  const span: Interval = [inset - middle, lengthOf(wall) - inset - middle];
  const obstacles = local(host.obstacles);
  const rooms = roomInside(outline, local(host.rings), span, host.face ? MARGIN : -LENGTH_ROUNDOFF);
  return rooms.flatMap((room) => roomOutside(clearance, obstacles, room));
}

/** One fitting that is put at the end of its wall is meant to stand flush with that end, as a gable's chimney does. */
function isFlushWithEnd(sites: Site[], host: Host, { wall, middle }: Station, offset: number): boolean {
  if (host.face || sites.length !== 1) return false;
  const toEnd = offset > 0 ? middle + offset : lengthOf(wall) - middle - offset;
  return toEnd < sites[0].fitting.base[0][0] + MARGIN;
}
