// The mapped roof shapes that are written as one of ours with further settings.
import { LIMITS } from "../../../document/limits.js";
import type { Building } from "../../../document/types.js";
import { best, cyclic } from "../../../geometry/lists.js";
import { DEGREE, dot, minus } from "../../../geometry/vector2.js";
import { directionBeside, endWall, type Wall, wallFacing, wallsOf } from "../../../site/gable-end.js";
import { markGuessed } from "../../../site/guess.js";
import type { PlanSize } from "../../../site/plan-size.js";
import { runOf, slopeOf } from "../../../site/roof-room.js";
import type { ComposedShape } from "./words.js";

/** The share of the way from eave to middle that a double or quadruple saltbox slopes for. */
const SLOPING_SHARE = 2 / 3;
/** Where the lower slope of a roof with a stepped ridge ends, as a share of the roof's height. */
const LOWER_SLOPE = 0.6;

/** Turns a roof of the shape that a composed one starts from, with its size settled, into that shape. */
export function compose(building: Building, shape: ComposedShape, size: PlanSize): void {
  if (shape === "double-saltbox" || shape === "quadruple-saltbox") return flattenTop(building, size);
  if (building.centreLine) return;
  const walls = wallsOf(building.footprint);
  const isQuadrangle = walls.length === 4 && building.footprint.length === 1;
  if (shape === "cross-gabled") {
    // On a plan with wings, the wings' own gables cross.
    if (isQuadrangle) crossGables(building, walls);
  } else if (shape === "gabled-height-moved") {
    if (isQuadrangle) stepRidge(building, walls, size);
    else building.roof.shape = "saltbox";
  } else gableOneEnd(building, walls, shape === "half-dome" || shape === "apse-gabled");
  if (building.edges.length > 0) markGuessed(building, ["edges"]);
}

/** The direction is the way that the hip or the apse faces, and the gable is at its back. */
function gableOneEnd(building: Building, walls: Wall[], isApse: boolean): void {
  const { shape, direction, orientation } = building.roof;
  const wall =
    direction === undefined ? endWall(walls, isApse || orientation === "across") : wallFacing(walls, direction + 180);
  building.edges.push({ ring: wall.ring, edge: wall.edge, kind: "gable" });
  // A half-hipped roof finds its own ends, and on a square they need not include this one.
  if (direction !== undefined || (shape === "half-hipped" && walls.length === 4))
    building.roof.direction = directionBeside(wall);
}

function flattenTop(building: Building, size: PlanSize): void {
  const { roof } = building;
  const run = SLOPING_SHARE * runOf(roof, size);
  const rise = roof.height ?? run * slopeOf(roof);
  if (roof.height !== undefined) setPitch(building, rise / run);
  roof.cutOff = Math.max(0.01, rise);
  markGuessed(building, ["cutOff"]);
}

/** Two roofs of one height lie across each other, each as wide as its gables. */
function crossGables(building: Building, walls: Wall[]): void {
  const { roof } = building;
  // A cross gable stands on one edge, so it goes on the walls that are least divided, and of those the longer.
  const wholeness = (i: number): number => Math.min(...[i, i + 2].map((k) => walls[k].edgeLength / walls[k].length));
  const first = best([0, 1], (i) => wholeness(i) + (0.01 * walls[i].length) / (walls[0].length + walls[1].length));
  const [front, back] = [walls[first], cyclic(walls, first + 2)];
  const run = dot(minus(front.middle, back.middle), front.outward) / 2;
  const rise = roof.height ?? run * slopeOf(roof);
  roof.direction = directionBeside(walls[first + 1]);
  for (const { ring, edge, edgeLength: width } of [front, back])
    building.edges.push({ ring, edge, kind: "gable", width, pitch: pitchOf(rise / (width / 2)) });
}

/** The front slope ends under the ridge, at an upright step. */
function stepRidge(building: Building, walls: Wall[], size: PlanSize): void {
  const { roof } = building;
  const front =
    roof.direction === undefined ? endWall(walls, roof.orientation === "along") : wallFacing(walls, roof.direction);
  const back = cyclic(walls, walls.indexOf(front) + 2);
  const run = dot(minus(front.middle, back.middle), front.outward) / 2;
  const rise = roof.height ?? Math.min(run, runOf(roof, size)) * slopeOf(roof);
  setPitch(building, rise / run);
  const profile = [
    [run, LOWER_SLOPE * rise],
    [run, rise],
  ] as const;
  building.edges.push({ ring: front.ring, edge: front.edge, profile });
}

function setPitch(building: Building, slope: number): void {
  const wasGuessed =
    building.guessed?.includes("height") || (building.roof.height ?? building.roof.pitch) === undefined;
  delete building.roof.height;
  building.roof.pitch = pitchOf(slope);
  building.guessed &&= building.guessed.filter((field) => field !== "height");
  if (wasGuessed) markGuessed(building, ["pitch"]);
}

function pitchOf(slope: number): number {
  return Math.min(LIMITS.maxPitch, Math.max(LIMITS.minPitch, Math.atan(slope) / DEGREE));
}
