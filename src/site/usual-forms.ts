// What each kind of building is usually like.
import { STOREY_HEIGHT } from "../document/defaults.js";
import type { RoofShape } from "../document/types.js";
import type { Kind } from "./kinds.js";
import type { PlanSize } from "./plan-size.js";

export interface UsualWalls {
  storeys: number;
  wallHeight: number;
}

export interface UsualRoof {
  shape: RoofShape;
  /** Without it, the shape's default. */
  pitch?: number;
  /** The height above the walls at which the roof of a deep plan ends in a flat top. */
  cap: number;
}

export const FLAT: UsualRoof = { shape: "flat", cap: 0 };
const BLOCK_ROOF: UsualRoof = { shape: "hipped", pitch: 27, cap: 3.5 };

/** Higher blocks have lifts, and nearly always flat roofs. */
const MOST_PITCHED_STOREYS = 7;

export function ofStoreys(storeys: number, storeyHeight: number = STOREY_HEIGHT): UsualWalls {
  return { storeys, wallHeight: Math.round(10 * storeys * storeyHeight) / 10 };
}

export function usualWalls(kind: Kind, { area, depth }: PlanSize): UsualWalls {
  const between = (least: number, value: number, most: number): number => Math.min(most, Math.max(least, value));
  switch (kind) {
    case "house":
      return ofStoreys(2);
    case "block":
      return ofStoreys(area < 450 ? 3 : 4);
    case "office":
    case "civic":
      return ofStoreys(area < 100 ? 1 : area < 400 ? 2 : area < 1000 ? 3 : 4, 3.6);
    case "parking":
      return ofStoreys(area < 600 ? 1 : 3);
    case "shop":
      return ofStoreys(1, between(3, depth / 4, 6));
    case "hall":
      return ofStoreys(1, between(4, depth / 4, 8));
    case "barn":
      return ofStoreys(1, between(3, depth / 3, 5));
    case "church":
    case "temple":
      return ofStoreys(1, between(3, 0.7 * depth, 14));
    case "stadium":
      return ofStoreys(1, between(5, depth / 3, 18));
    case "tower":
      return ofStoreys(Math.round(between(3, depth, 10)));
    case "canopy":
      return ofStoreys(1, between(2.6, 0.4 * depth, 5));
    case "garage":
    case "shed":
    case "greenhouse":
      return ofStoreys(1, 2.6);
    default:
      return ofStoreys(1);
  }
}

export function usualRoof(kind: Kind, size: PlanSize, storeys: number): UsualRoof {
  const { area, depth } = size;
  switch (kind) {
    case "house":
    case "cottage":
      return { shape: area / depth > 1.2 * depth && depth < 14 ? "gabled" : "hipped", cap: 5.5 };
    case "block":
    case "civic":
      return storeys > MOST_PITCHED_STOREYS || depth > 45 ? FLAT : BLOCK_ROOF;
    case "church":
      return { shape: "gabled", pitch: 45, cap: 7.5 };
    case "temple":
      return { shape: "hipped", pitch: 30, cap: 6 };
    case "barn":
      return { shape: "gabled", pitch: depth < 14 ? 35 : 15, cap: 5.5 };
    case "shed":
    case "greenhouse":
      return depth < 12 ? { shape: "gabled", pitch: 22, cap: 2.5 } : FLAT;
    default:
      return FLAT;
  }
}
