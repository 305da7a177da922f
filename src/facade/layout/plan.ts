import { LIMITS } from "../../document/limits.js";
import { partLabel } from "../../document/parts.js";
import type { Building } from "../../document/types.js";
import { RoofwrightError } from "../../geometry/error.js";
import { type Extent, grown } from "../../geometry/extent.js";
import { FLUSH_DISTANCE } from "../../roof/tolerances.js";
import type { RoofWarning, RoofWarningCode, Solid } from "../../roof/types.js";
import { GroundProfile } from "../ground.js";
import { areaOf, type Design, type Railing } from "../openings/design.js";
import type { Flight } from "../openings/steps.js";
import type { Span } from "../pieces.js";
import { OUTLOOK, QUOIN_LENGTH } from "../trim/sizes.js";
import type { Elevation, Wall } from "../walls.js";
import { Room } from "./room.js";

export interface LaidOpening {
  wall: Wall;
  design: Design;
  /** Where its middle lies across the wall, and its foot up it. */
  middle: number;
  foot: number;
  storey: number;
  /** A door's steps, where the ground falls away from it. */
  flight?: Flight | undefined;
}

export interface LaidBalcony {
  wall: Wall;
  span: Span;
  /** Of its floor, up the wall. */
  level: number;
  depth: number;
  railing: Railing;
  /** It is built of this many equal lengths. */
  bays: number;
}

/** In metres: the least wall between an opening and a corner. */
const CORNER_MARGIN = 0.04;
export const RAILING_HEIGHT = 1;

/** The openings and balconies that have found room so far. */
export class FacadePlan {
  readonly openings: LaidOpening[] = [];
  readonly balconies: LaidBalcony[] = [];
  readonly warnings: RoofWarning[] = [];
  readonly room: Room;
  readonly ground: GroundProfile;

  constructor(
    private readonly building: Building,
    solid: Solid,
  ) {
    this.room = new Room(solid);
    this.ground = new GroundProfile(building.ground);
  }

  warn({ partIndex }: Elevation, message: string, code: RoofWarningCode = "placement-changed"): void {
    const place = partIndex < 0 ? "" : `${partLabel(this.building, partIndex)}: `;
    this.warnings.push({ code, message: place + message });
  }

  /** Whether an opening would lie whole in its wall, with nothing in front of it, behind it or in its place. */
  fits({ wall, design, middle, foot }: LaidOpening, outlook = OUTLOOK): boolean {
    const { room } = this;
    const area = areaOf(design, middle, foot);
    const hasQuoins = wall.kind === "wall" && wall.gap === undefined && wall.elevation.trim.corners === "quoins";
    const hole: Extent = [middle - design.width / 2, foot, middle + design.width / 2, foot + design.height];
    const margin = Math.max(CORNER_MARGIN, hasQuoins && outlook > 0 ? QUOIN_LENGTH : 0);
    if (!room.isOnWall(wall, [area[0] - margin, area[1], area[2] + margin, area[3]])) return false;
    if (!room.isFree(wall, area) || !room.isClear(wall, area, [FLUSH_DISTANCE, Math.max(0.05, outlook)])) return false;
    // Twice its depth, since the other side of a thin wing may have an opening too.
    const depth = 2 * design.reveal + 0.05;
    return wall.gap !== undefined || room.isClear(wall, grown(hole, FLUSH_DISTANCE), [-depth, -FLUSH_DISTANCE]);
  }

  add(opening: LaidOpening): void {
    if (this.openings.push(opening) > LIMITS.openings) {
      throw new RoofwrightError("too-large", `its facade has more than the limit of ${LIMITS.openings} openings`);
    }
    this.room.take(opening.wall, areaOf(opening.design, opening.middle, opening.foot));
  }

  /** Whether a balcony keeps clear of the solid, and of any balcony on a wall that faces or adjoins its own. */
  fitsBalcony({ wall, span, level, depth }: LaidBalcony): boolean {
    const area: Extent = [span[0], level + 0.05, span[1], level + RAILING_HEIGHT];
    const around: Extent = [span[0] - depth, level - 0.3, span[1] + depth, level + RAILING_HEIGHT];
    return (
      wall.gap === undefined && this.room.isOnWall(wall, area) && this.room.isClear(wall, around, [0.05, 2 * depth])
    );
  }
}
