import type { Covering } from "../../document/style-types.js";
import type { TextureName, Volume } from "../../document/types.js";
import type { Point } from "../../geometry/ring.js";
import type { Finish } from "../pieces.js";

/** One unit of a covering, in metres: a tile, a sheet, or a whole course of thatch. */
export interface CoveringUnit {
  width: number;
  /** From one course to the next, up the slope. */
  gauge: number;
  /** Its top from side to side: shares of its width, and heights above the roof at its head. */
  profile: readonly Point[];
  /** How much higher its tail lies, on the course below. */
  lap: number;
  /** Every second course is set over by half a unit. */
  isStaggered: boolean;
  /** The greatest height of the covering above the roof. */
  rise: number;
  /** How much larger than usual the ridge tiles must be to cover it. */
  ridgeScale: number;
  /** Its ridges are one long roll in this finish, and its units are all alike. */
  roll?: Finish;
  /** What stands for it from further away. */
  texture: TextureName;
}

const flat = (height: number, joint: number): Point[] => [
  [joint, height],
  [1 - joint, height],
];

const UNITS: Record<Exclude<Covering, "none">, CoveringUnit> = {
  pantiles: {
    width: 0.25,
    gauge: 0.33,
    profile: [
      [0, 0.035],
      [0.16, 0.014],
      [0.4, 0.012],
      [0.62, 0.045],
      [0.78, 0.068],
      [0.92, 0.066],
      [1.06, 0.038],
    ],
    lap: 0.03,
    isStaggered: false,
    rise: 0.1,
    ridgeScale: 1.45,
    texture: "pantile",
  },
  shingles: {
    width: 0.17,
    gauge: 0.17,
    profile: flat(0.006, 0.025),
    lap: 0.024,
    isStaggered: true,
    rise: 0.03,
    ridgeScale: 0.9,
    texture: "shingle",
  },
  slates: {
    width: 0.3,
    gauge: 0.22,
    profile: flat(0.005, 0.012),
    lap: 0.014,
    isStaggered: true,
    rise: 0.02,
    ridgeScale: 0.9,
    texture: "slate",
  },
  "standing-seam": {
    width: 0.5,
    gauge: 4,
    profile: [
      [0, 0.04],
      [0.03, 0.04],
      [0.036, 0.006],
      [0.998, 0.006],
    ],
    lap: 0.006,
    isStaggered: false,
    rise: 0.05,
    ridgeScale: 0.8,
    roll: "tile",
    texture: "metal",
  },
  thatch: {
    width: Infinity,
    gauge: 0.8,
    profile: flat(0.2, 0),
    lap: 0.025,
    isStaggered: false,
    rise: 0.25,
    ridgeScale: 4.2,
    roll: "roof",
    texture: "thatch",
  },
};

export function coveringOf({ roof: { covering = "none" } }: Volume): CoveringUnit | undefined {
  return covering === "none" ? undefined : UNITS[covering];
}
