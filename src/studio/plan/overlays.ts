import { type AxisOptions, axisPaths, spine, triangulationAxis } from "../../axis/index.js";
import { RoofwrightError } from "../../geometry/error.js";
import { centreOf, extentOf, longerSide } from "../../geometry/extent.js";
import { range } from "../../geometry/lists.js";
import type { Point, Ring } from "../../geometry/ring.js";
import { left, moved } from "../../geometry/vector2.js";
import { catchments } from "../../roof/drainage/catchments.js";
import { rainPaths } from "../../roof/drainage/rain.js";
import type { Solid } from "../../roof/types.js";
import { monotoneDirection } from "../../skeleton/special/monotone.js";
import { formatNumber } from "../edit/numbers.js";
import { angleOf, direction } from "../edit/vector.js";
import { remembered } from "../models/built.js";
import type { Settings } from "../state/settings.js";

export const OVERLAY_NAMES = ["rain", "catchments", "axis", "spine", "monotone"] as const;

export type OverlayName = (typeof OVERLAY_NAMES)[number];

/** Lines and words to lay over the plan. Widths are pixels. */
export interface Overlay {
  strokes: { paths: readonly (readonly (readonly number[])[])[]; width: number; faint?: boolean }[];
  labels?: { at: Point; text: string }[];
}

type Drawer = (solid: Solid, options: AxisOptions) => Overlay;

export const OVERLAYS: Record<OverlayName, { label: string; colour: string; draw: Drawer }> = {
  rain: { label: "Rain paths", colour: "#1783c7", draw: rainOverlay },
  catchments: { label: "Catchments", colour: "#0b7285", draw: catchmentOverlay },
  axis: { label: "Triangulation axis", colour: "#9c36b5", draw: axisOverlay },
  spine: { label: "Spine", colour: "#c2255c", draw: spineOverlay },
  monotone: { label: "Monotone direction", colour: "#2b7a3b", draw: monotoneOverlay },
};

export const rainOf = remembered((solid: Solid) => rainPaths(solid));

const drawnOn = remembered<Solid, Map<string, Overlay>>(() => new Map());

/** Those that are switched on. */
export function overlaysOn(solid: Solid, settings: Settings): (Overlay & { colour: string })[] {
  const names = OVERLAY_NAMES.filter((name) => settings[name]);
  return names.map((name) => ({ ...overlayOf(name, solid, settings), colour: OVERLAYS[name].colour }));
}

/** One that cannot be had for this plan says why. */
function overlayOf(name: OverlayName, solid: Solid, { triangulation, prune }: AxisOptions): Overlay {
  const [drawn, key] = [drawnOn(solid), `${name} ${triangulation} ${prune}`];
  try {
    if (!drawn.has(key)) drawn.set(key, OVERLAYS[name].draw(solid, { triangulation, prune }));
  } catch (error) {
    if (!(error instanceof RoofwrightError)) throw error;
    drawn.set(key, { strokes: [], labels: [{ at: centreOf(extentOf(solid.groundPlan)), text: error.message }] });
  }
  return drawn.get(key)!;
}

function rainOverlay(solid: Solid): Overlay {
  return { strokes: [{ paths: rainOf(solid), width: 1 }] };
}

/** Each gutter is drawn as thick as its load, which is written on the slope above it. */
function catchmentOverlay(solid: Solid): Overlay {
  const gutters = catchments(solid);
  const [, largest] = range(gutters, ({ area }) => area);
  return {
    strokes: gutters.map(({ kind, points, area }) => ({
      paths: [kind === "flat" ? [...points, points[0]] : points],
      width: kind === "flat" ? 1.5 : 2 + (7 * area) / largest,
    })),
    labels: gutters
      .toSorted((a, b) => b.area - a.area)
      .map(({ points, area, length, face }) => {
        const [x, y] = solid.faces[face].normal;
        const uphill = x === 0 && y === 0 ? ([0, 0] as const) : direction([x, y], [0, 0]);
        const middle = centreOf(extentOf([points.map(([x, y]) => [x, y])]));
        return {
          at: moved(middle, uphill, Math.min((0.6 * area) / (length || Infinity), Math.sqrt(area) / 4)),
          text: `${formatNumber(area, 1)} m²`,
        };
      }),
  };
}

function axisOverlay({ groundPlan }: Solid, options: AxisOptions): Overlay {
  const axis = triangulationAxis(groundPlan, options);
  const triangles = axis.triangles.map(({ corners }) => [...corners, corners[0]].map((corner) => axis.corners[corner]));
  return {
    strokes: [
      { paths: triangles, width: 1, faint: true },
      { paths: axisPaths(axis), width: 2.5 },
    ],
  };
}

function spineOverlay({ groundPlan }: Solid): Overlay {
  return { strokes: [{ paths: spine(groundPlan), width: 3.5 }] };
}

function monotoneOverlay({ groundPlan }: Solid): Overlay {
  const extent = extentOf(groundPlan);
  const middle = centreOf(extent);
  const along = monotoneDirection(groundPlan);
  if (!along) return { strokes: [], labels: [{ at: middle, text: "Not monotone" }] };
  const bearing = Math.round(450 - angleOf([0, 0], along)) % 180;
  return {
    strokes: [{ paths: doubleArrow(middle, along, 0.42 * longerSide(extent)), width: 2 }],
    labels: [{ at: middle, text: `Monotone along ${bearing}°` }],
  };
}

function doubleArrow(middle: Point, along: Point, reach: number): Ring[] {
  return [reach, -reach].flatMap((length) => {
    const [tip, neck] = [moved(middle, along, length), moved(middle, along, 0.9 * length)];
    return [
      [middle, tip],
      [moved(neck, left(along), 0.05 * length), tip, moved(neck, left(along), -0.05 * length)],
    ];
  });
}
