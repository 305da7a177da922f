import { groundLevelOf } from "../../document/ground.js";
import type { Building, Volume } from "../../document/types.js";
import { sizeOf } from "../plan-size.js";
import { runOf, slopeOf } from "../roof-room.js";

/** A volume, and how high it reaches in the terrain's heights. */
export interface Mass {
  volume: Volume;
  /** Where its walls end, which on a slope is below its floor. */
  foot: number;
  floor: number;
  eaves: number;
  top: number;
}

/** A roof that is given by its pitch is estimated, since building each would double the time that a town takes. */
export function massOf(building: Building, volume: Volume): Mass {
  const { baseHeight, height, wallHeight, roof } = volume;
  const floor = groundLevelOf(building) + baseHeight;
  const foot = baseHeight > 0 ? floor : floor - (building.ground?.depth ?? 0);
  const rise = roof.shape === "flat" && !roof.profile ? roof.parapet : riseOf(volume);
  const top = floor + (height ?? wallHeight + rise);
  return { volume, foot, floor, eaves: Math.max(floor, top - rise), top };
}

function riseOf(volume: Volume): number {
  const { roof, height = Infinity } = volume;
  const rise = roof.height ?? Math.min(height / 2, runOf(roof, sizeOf(volume)) * slopeOf(roof));
  return Math.min(rise, roof.cutOff ?? Infinity);
}
