import { isCut, lowestFloorOf, volumesOf } from "../../document/parts.js";
import type { Building, Volume } from "../../document/types.js";
import { RoofwrightError } from "../../geometry/error.js";
import { range } from "../../geometry/lists.js";
import type { Point, Ring } from "../../geometry/ring.js";
import { meshOf } from "../../mesh/build.js";
import type { Mesh, Model } from "../../mesh/types.js";
import { solidOf } from "../../roof/build.js";
import { centreLineFootprint } from "../../roof/plan/centre-line.js";
import { checkPlan, SkeletonError } from "../../skeleton/index.js";
import { cornerCount } from "../edit/outline.js";
import { MAIN, mapVolumes, partName, volumeAt } from "../edit/volumes.js";
import { reasonOf } from "../state/reason.js";

/** Past this many corners, building on the page's own thread would stall it, so the worker does it. */
export const LIVE_CORNERS = 3000;

export interface Fault {
  message: string;
  point?: Point;
  /** The volume whose plan is at fault, where that is known. */
  partIndex?: number;
}

export interface Built {
  /** With a fault, the last good model of the building, if it has had one. */
  model?: Model;
  fault?: Fault;
}

/** Remembers a function's result for as long as its argument lives. Buildings never change, so nothing goes stale. */
export function remembered<Key extends object, Value>(
  compute: (key: Key) => Value,
): ((key: Key) => Value) & Known<Key> {
  const results = new WeakMap<Key, Value>();
  const recall = (key: Key): Value => {
    if (!results.has(key)) results.set(key, compute(key));
    return results.get(key) as Value;
  };
  return Object.assign(recall, { knows: (key: Key) => results.has(key) });
}

interface Known<Key> {
  knows(key: Key): boolean;
}

/** Without a model for a building past `LIVE_CORNERS`. The facade is left to `shownOf`, as only the 3D view needs it. */
export const builtOf = remembered((building: Building): Built => {
  try {
    if (cornerCount(building) <= LIVE_CORNERS) return { model: { building, solid: solidOf(building) } };
    return { fault: planFaultOf(building) };
  } catch (error) {
    return { fault: faultOf(building, error) };
  }
});

export function describeFault({ fault, model }: Built): string | undefined {
  return fault && `Not built: ${fault.message}.${model ? " The last good model stays." : ""}`;
}

/** The solid alone, in materials that need no assets. */
export const meshOfModel = remembered(({ building, solid }: Model): Mesh =>
  meshOf({ building: mapVolumes(building, (volume) => ({ ...volume, style: undefined, materials: {} })), solid }),
);

/** The outline of one volume. It is empty for a centre line that is faulty, or too long to work out here. */
export const footprintOf = remembered(({ centreLine, footprint }: Volume): readonly Ring[] => {
  if (!centreLine) return footprint;
  try {
    return centreLine.lines.flat().length <= LIVE_CORNERS ? centreLineFootprint(centreLine) : [];
  } catch (error) {
    if (error instanceof RoofwrightError) return [];
    throw error;
  }
});

/** The heights above the ground between which a building lies; a guess for one that is not built here. */
export function heightRange(building: Building): [bottom: number, top: number] {
  const bottom = lowestFloorOf(building);
  const model = modelIfBuilt(building);
  if (model)
    return [bottom, model.solid.vertices.reduce((top, z, i) => (i % 3 === 2 ? Math.max(top, z) : top), bottom)];
  const topOf = ({ baseHeight, height, wallHeight, roof }: Volume): number =>
    baseHeight + (height ?? wallHeight + (roof.height ?? 5));
  return [bottom, range(volumesOf(building), (volume) => (isCut(volume) ? bottom : topOf(volume)))[1]];
}

/** The height of the top of a volume's walls above the ground. */
export function wallTop(building: Building, partIndex: number): number {
  const [volume, solid] = [volumeAt(building, partIndex), modelIfBuilt(building)?.solid];
  const built = partIndex === MAIN ? solid : solid?.parts[partIndex];
  return volume.baseHeight + (built ?? volume).wallHeight;
}

/** The height above the ground of the lowest eave of any volume. */
export function lowestEave(building: Building): number {
  const eaves = volumesOf(building).flatMap((volume, i) => {
    if (isCut(volume)) return [];
    return [
      wallTop(building, i - 1),
      ...volume.edges.map(({ wallHeight = Infinity }) => volume.baseHeight + wallHeight),
    ];
  });
  return range(eaves, (height) => height)[0];
}

/** The builder numbers parts from 0, as the file does, and the studio from 1. */
export function withPartNumber(message: string): string {
  return message.replace(/^parts\[(\d+)\]/, (_, index: string) => `part ${Number(index) + 1}`);
}

function modelIfBuilt(building: Building): Model | undefined {
  return builtOf.knows(building) ? builtOf(building).model : undefined;
}

/** What can be told of a building without building it. */
function planFaultOf(building: Building): Fault | undefined {
  for (const [i, { centreLine, footprint }] of volumesOf(building).entries()) {
    try {
      if (!centreLine) checkPlan(footprint);
    } catch (error) {
      return faultOf(building, error, i - 1);
    }
  }
  return undefined;
}

function faultOf(building: Building, error: unknown, partIndex: number = Object(error).partIndex ?? MAIN): Fault {
  const reason = withPartNumber(reasonOf(error));
  if (!(error instanceof SkeletonError)) return { message: reason };
  const outline = partIndex === MAIN ? "the outline" : `the outline of ${partName(building, partIndex)}`;
  const message = error.code === "crossing-edges" ? `${outline} crosses itself` : reason;
  return { message, point: error.point, partIndex };
}
