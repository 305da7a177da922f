import type { Command } from "commander";
import { LIMITS } from "../document/limits.js";
import type { Profile } from "../document/types.js";
import { DORMER_SHAPES, ROLES, ROOF_SHAPES, TEXTURES } from "../document/vocabulary.js";
import { parseBearing, parseColour } from "../formats/read/tags/values.js";
import { addGroup, among, between, choice, expecting, option, parsePair, whole } from "./arguments.js";
import { addStyleOptions } from "./style-options.js";

const length = between(0, LIMITS.length);
const size = between(0.01, LIMITS.length);
const bearing = expecting("degrees from north, or a compass point", (text) => parseBearing(text.toLowerCase()));
const colour = expecting("a colour such as b5533c or white", (text) => parseColour(text.toLowerCase()));
const profile = expecting('points of inward offset and height that never fall, such as "1,2 4,3"', parseProfile);

/** The flags that override what the file says. `BuildingFlags` lists what they become. */
export function addBuildingOptions(command: Command): Command {
  addGroup(command, "Roof:", [
    choice("--roof <shape>", "the shape of every roof", ROOF_SHAPES),
    option(
      "--pitch <deg>",
      "the slope, from horizontal (default: 35 for most shapes)",
      between(LIMITS.minPitch, LIMITS.maxPitch),
    ),
    option("--roof-height <m>", "from the top of the walls to the top of the roof", size).conflicts("pitch"),
    option("--overhang <m>", "how far the eaves reach past the walls (default: 0)", length),
    option("--verge-overhang <m>", "how far the roof reaches past gables (default: as the eaves)", length),
    option("--thickness <m>", "the depth of an overhang", size),
    choice("--orientation <way>", "how the ridge lies to the longer side", ["along", "across"]),
    option("--direction <bearing>", "the way that the main slope faces", bearing).conflicts("orientation"),
    option("--cut-off <m>", "cut the roof flat at this height above the walls", size),
    option("--parapet <m>", "the height of the wall around a flat roof", length),
    option("--tooth-width <m>", "the width of each tooth of a sawtooth roof", between(0.5, LIMITS.length)),
    option("--profile <points>", 'the section of the roof, as "inward,height ..."', profile),
    option("--caps", "cover ridges and hips with caps"),
    choice("--dormers <shape>", "a row of dormers on each long eave", DORMER_SHAPES),
    option("--dormer-spacing <m>", "from centre to centre (default: 4)", between(2, LIMITS.length)),
    option("--chimneys <n>", "chimneys along the longest edge", whole(0, LIMITS.placements)),
  ]);
  addGroup(command, "Walls:", [
    option("--wall-height <m>", "from the floor to the top of the walls (default: 6)", length),
    option("--height <m>", "from the floor to the top of the roof", size).conflicts("wallHeight"),
    option("--base-height <m>", "from the ground to the floor", between(-LIMITS.length, LIMITS.length)),
    option("--storeys <n>", "how many storeys the walls hold", whole(1, LIMITS.storeys)),
    option("--wall-profile <points>", 'setbacks and jetties, as "inward,height ..."', profile),
    option("--roof-only", "leave out the walls"),
    option("--posts", "stand a roof without walls on posts").implies({ roofOnly: true }),
  ]);
  addGroup(command, "Materials and variation:", [
    ...ROLES.flatMap((role) => [
      role === "roof"
        ? choice("--roof-texture <name>", "the texture of the roof", TEXTURES)
        : option(`--${role}-texture <name>`, `the texture of the ${role}, as for --roof-texture`, among(TEXTURES)),
      option(`--${role}-colour <colour>`, `the colour of the ${role}`, colour),
    ]),
    option("--vary <seed>", "vary each building; the same seed gives the same result", whole(0, 2 ** 31)),
    option("--vary-amount <share>", "from 0 to 1 (default: 0.5)", between(0, 1)).implies({ vary: 0 }),
  ]);
  return addPolicyOptions(addStyleOptions(command));
}

export function addPolicyOptions(command: Command): Command {
  return addGroup(command, "Ties in the skeleton:", [
    choice("--pce <policy>", "parallel consecutive edges of one pitch", ["merge", "separate"]),
    choice("--dominance <policy>", "those of different pitch", ["maxVolume", "minVolume"]),
    choice("--bias <policy>", "an odd number of coincident edges", ["interior", "exterior"]),
  ]);
}

function parseProfile(text: string): Profile | undefined {
  const points = text.split(/[\s;]+/).map(parsePair);
  const fits = (point: number[] | undefined, i: number): point is [number, number] =>
    point !== undefined && point[1] >= (points[i - 1]?.[1] ?? 0) && point.every((n) => Math.abs(n) <= LIMITS.length);
  return points.length <= LIMITS.profilePoints && points.every(fits) ? points : undefined;
}
