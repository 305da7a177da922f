import { isCut, volumesOf } from "../../document/parts.js";
import type { Building, Volume } from "../../document/types.js";
import { LINE_STYLES } from "../../formats/write/plan.js";
import { grown, longerSide, overlap } from "../../geometry/extent.js";
import { range } from "../../geometry/lists.js";
import type { Vector } from "../../geometry/vector3.js";
import { vertexAt } from "../../geometry/vertices.js";
import type { Model } from "../../mesh/types.js";
import type { Solid } from "../../roof/types.js";
import { pathsOf } from "../edit/outline.js";
import { byLevel } from "../edit/pick.js";
import { extentOfVolume, extentWithParts } from "../edit/placing.js";
import { traceExtent } from "../edit/trace.js";
import { MAIN } from "../edit/volumes.js";
import { type Built, builtOf, footprintOf, remembered } from "../models/built.js";
import { eventsOf, partUnder, shoreAt } from "../models/flood.js";
import { LINE_KINDS, linesByKind } from "../models/lines.js";
import { COLOURS } from "../shell/colours.js";
import type { Settings } from "../state/settings.js";
import { selectedBuildings, type Work } from "../state/work.js";
import { overlaysOn } from "./overlays.js";
import type { Pen } from "./pen.js";
import { gridStep, toScreen, visibleExtent } from "./view.js";

export interface Sheet {
  work: Work;
  /** What the flood and the overlays are drawn on. */
  studied: readonly Model[];
  settings: Settings;
  flood: number | undefined;
  picture: HTMLImageElement | undefined;
}

/** Roofs are drawn on buildings at least this many pixels long, and only while no more than so many are in view. */
const ROOF_PIXELS = 24;
const MAX_ROOFS = 400;

/** What one frame may spend on building roofs that it has not met before. */
const BUILD_MILLISECONDS = 12;
/** Metres that a roof may reach past its footprint and still be drawn when only that part is in view. */
const EAVES_MARGIN = 5;

/** The pixels of dash and gap in the outline of a cut. */
export const CUT_DASH = [8, 5];

/** Paints all but the handles. Returns false if some roofs were left for another frame. */
export function paintPlan(pen: Pen, sheet: Sheet): boolean {
  const { work, settings } = sheet;
  paintGrid(pen);
  paintTrace(pen, sheet);

  const around = grown(visibleExtent(pen.view), EAVES_MARGIN);
  const visible = work.document.buildings.filter((one) => overlap(extentWithParts(one), around)).sort(byLevel);
  const large = visible.filter((one) => longerSide(extentWithParts(one)) * pen.view.scale >= ROOF_PIXELS);
  const selected = new Set(selectedBuildings(work));
  // A few roofs among many bare footprints would look like a selection.
  const roofed = new Set(
    large.length <= MAX_ROOFS && 2 * large.length >= visible.length ? large : selected.size === 1 ? selected : [],
  );
  let spent = 0;

  // An axis is another way to draw the middle of a plan, and would be lost among the roof's coloured lines.
  const rivalled = settings.axis || settings.spine;
  let complete = true;
  for (const building of visible) {
    const ready = roofed.has(building) && (builtOf.knows(building) || spent < BUILD_MILLISECONDS);
    const start = performance.now();
    const { model, fault } = ready ? builtOf(building) : {};
    spent += performance.now() - start;
    const inFocus = selected.size === 0 || selected.has(building);
    const faded = fault !== undefined || work.trace !== undefined;
    if (model) paintRoofFaces(pen, model.solid, faded);
    if (!model || fault) paintFootprints(pen, building, { model, fault }, selected.has(building));
    // These go under the roof's lines, since an abutment runs along a wall.
    if (building.parts?.length && roofed.has(building)) {
      paintVolumeOutlines(pen, building, selected.has(building) && work.partIndex === MAIN);
    }
    if (model) paintRoofLines(pen, model.solid, { inFocus: inFocus && !rivalled, faded });
    if (model && !fault && selected.size > 1 && inFocus)
      pen.shape(model.solid.groundPlan, { stroke: COLOURS.accent, width: 2 });
    complete &&= ready || !roofed.has(building);
  }
  for (const { solid } of sheet.studied) paintStudies(pen, solid, sheet);
  return complete;
}

function paintGrid(pen: Pen): void {
  const [west, south, east, north] = visibleExtent(pen.view);
  const fine = gridStep(pen.view.scale);
  const coarse = gridStep(pen.view.scale, 3 * fine * pen.view.scale);

  const { context, view } = pen;
  for (const [step, colour] of [[fine, COLOURS.fineGrid] as const, [coarse, COLOURS.coarseGrid] as const]) {
    context.fillStyle = colour;
    for (let x = Math.ceil(west / step); x * step < east; x++) {
      context.fillRect(Math.floor(toScreen(view, [x * step, 0])[0]), 0, 1, view.size[1]);
    }
    for (let y = Math.ceil(south / step); y * step < north; y++) {
      context.fillRect(0, Math.floor(toScreen(view, [0, y * step])[1]), view.size[0], 1);
    }
  }
}

function paintTrace({ context, view }: Pen, { work: { trace }, picture }: Sheet): void {
  if (!trace || !picture) return;
  const [west, , , north] = traceExtent(trace);
  context.globalAlpha = trace.opacity;
  context.drawImage(picture, ...toScreen(view, [west, north]), trace.size[0] * view.scale, trace.size[1] * view.scale);
  context.globalAlpha = 1;
}

const FOOTPRINT_INKS = {
  plain: { fill: "#dedad2", stroke: "#8f8a80", width: 0.75 },
  selected: { fill: `${COLOURS.accent}33`, stroke: COLOURS.accent, width: 1 },
  fault: { fill: `${COLOURS.fault}14`, stroke: COLOURS.fault, width: 1.5 },
};

/** Marks the volume that is at fault, or all if that is not known. Without a model, the others are bare footprints. */
function paintFootprints(pen: Pen, building: Building, { model, fault }: Built, selected: boolean): void {
  volumesOf(building).forEach((volume, i) => {
    if (fault && (fault.partIndex === undefined || fault.partIndex === i - 1)) paintFootprint(pen, volume, "fault");
    else if (!model && !isCut(volume)) paintFootprint(pen, volume, selected ? "selected" : "plain");
  });
}

function paintFootprint(pen: Pen, volume: Volume, state: keyof typeof FOOTPRINT_INKS): void {
  const ink = FOOTPRINT_INKS[state];
  const extent = extentOfVolume(volume);
  const pixels = longerSide(extent) * pen.view.scale;
  if (pixels < 4) {
    pen.context.fillStyle = ink.stroke;
    pen.context.fillRect(...toScreen(pen.view, [extent[0], extent[3]]), Math.max(1, pixels), Math.max(1, pixels));
  } else if (volume.centreLine) {
    pen.lines(pathsOf(volume), { stroke: ink.fill, width: volume.centreLine.width * pen.view.scale });
  } else {
    pen.shape(volume.footprint, ink);
  }
}

/** While the whole building is selected, all its outlines have the selection's colour, since all would move. */
function paintVolumeOutlines(pen: Pen, building: Building, selected: boolean): void {
  for (const volume of volumesOf(building)) {
    const dash = isCut(volume) ? CUT_DASH : [];
    pen.shape(footprintOf(volume), { stroke: selected ? COLOURS.accent : COLOURS.part, dash, opacity: 0.75 });
  }
}

/** The faces that are seen from above, lowest first, each as light as a sun in the north-west would make it. */
const shadedFaces = remembered(({ vertices, faces }: Solid): { rings: Vector[][]; fill: string; stroke?: string }[] =>
  faces

    .filter(({ normal }) => normal[2] > 1e-6)
    .map(({ loops, normal, part, role }) => {
      const rings = loops.map((loop) => loop.map((vertex) => vertexAt(vertices, vertex)));
      const facing = 0.8 * normal[1] - 0.45 * normal[0];
      const stroke = part === "chimney" || part === "skylight" ? LINE_STYLES.wall.colour : undefined;
      const fill = role === "glass" ? COLOURS.glass : `hsl(28 38% ${88 + 10 * facing}%)`;
      return { rings, stroke, fill, top: range(rings[0], ([, , z]) => z)[1] };
    })
    .sort((a, b) => a.top - b.top),
);

function paintRoofFaces(pen: Pen, solid: Solid, faded: boolean): void {
  for (const { rings, ...ink } of shadedFaces(solid)) pen.shape(rings, { ...ink, opacity: faded ? 0.4 : 1 });
}

function paintRoofLines(pen: Pen, solid: Solid, { inFocus, faded }: { inFocus: boolean; faded: boolean }): void {
  const near = pen.view.scale > 8;
  pen.shape(solid.groundPlan, { stroke: LINE_STYLES.wall.colour, dash: [3, 4], opacity: near ? 0.8 : 0 });
  const lines = linesByKind(solid);
  for (const kind of LINE_KINDS.toReversed()) {
    const stroke = inFocus ? LINE_STYLES[kind].colour : LINE_STYLES.wall.colour;
    pen.lines(lines[kind], { stroke, width: near && inFocus ? 1.4 : 0.8, opacity: faded ? 0.55 : 1 });
  }
}

function paintStudies(pen: Pen, solid: Solid, { flood, settings }: Sheet): void {
  if (flood !== undefined) paintFlood(pen, solid, flood);
  for (const { strokes, colour } of overlaysOn(solid, settings)) {
    for (const { paths, width, faint } of strokes)
      pen.lines(paths, { stroke: colour, width, opacity: faint ? 0.4 : 0.9 });
  }
}

/** Water over what is drowned, the shore around what is not, and a dot at each event: full once the water is past it. */
function paintFlood(pen: Pen, solid: Solid, height: number): void {
  const shore = shoreAt(solid, height);
  const drowned = (z: number): boolean => z <= height + 1e-6;
  for (const { rings } of shadedFaces(solid)) {
    pen.shape(
      rings.map((ring) => partUnder(ring, height)),
      { fill: COLOURS.water, opacity: 0.6 },
    );
  }
  pen.shape(shore, { stroke: COLOURS.shore, width: 2 });
  for (const event of eventsOf(solid)) {
    const fill = drowned(event.height) ? COLOURS.shore : "#fff";
    for (const point of event.points) pen.dot(point, 3, { fill, stroke: COLOURS.shore, width: 1.25 });
  }
}
