import type { Point } from "../../geometry/ring.js";
import { extentOf } from "../../geometry/extent.js";
import { ByteSink } from "./bytes.js";
import { PLAN_STYLES, roofPlanOf, type RoofPlan } from "./plan.js";
import { decimal, escapeXml } from "./text.js";
import type { Writer } from "./types.js";

/** Sizes on paper, in millimetres. */
const SHEET = { drawing: 380, leastWidth: 225, margin: 12, legend: 20 };

/** A roof plan at the largest of the usual scales that fits an A2 sheet, north up, with a legend and a scale bar. */
export const writeSvg: Writer = (models, { fileName, name }) => {
  const plans = Array.from(models, (model) => roofPlanOf(model));
  const [west, south, east, north] = extentOf(
    plans.flatMap(({ walls, lines }) => [...walls, ...lines.map(({ ends }) => ends)]),
  );
  const scale = roundUp((Math.max(east - west, north - south) * 1000) / SHEET.drawing);
  const perMetre = 1000 / scale;
  const width = Math.max((east - west) * perMetre + 2 * SHEET.margin, SHEET.leastWidth);
  const height = (north - south) * perMetre + 2 * SHEET.margin + SHEET.legend;
  const left = (width - (east - west) * perMetre) / 2;
  const place = ([x, y]: Point): string =>
    `${mm(left + (x - west) * perMetre)} ${mm(SHEET.margin + (north - y) * perMetre)}`;

  const sink = new ByteSink().text(`<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" width="${mm(width)}mm" height="${mm(height)}mm" viewBox="0 0 ${mm(width)} ${mm(height)}">
<title>${escapeXml(name ?? "Roof plan")}</title>
<rect width="100%" height="100%" fill="#fff"/>
<g fill="none" stroke-width="${scale > 500 ? 0.13 : 0.35}" stroke-linecap="round" stroke-linejoin="round">
`);
  for (const plan of plans) sink.text(drawPlan(plan, place));
  sink.text(`</g>\n${drawLegend(scale, height - SHEET.legend)}</svg>\n`);
  return [{ name: fileName, mediaType: "image/svg+xml", data: sink.finish() }];
};

const mm = (length: number): string => decimal(length, 3);

/** The next of 1, 2, 5, 10, 20 and so on. */
function roundUp(value: number): number {
  const power = 10 ** Math.floor(Math.log10(Math.max(1, value)));
  return [1, 2, 5].map((step) => step * power).find((round) => round >= value) ?? 10 * power;
}

function strokeOf(kind: string, colour: string): string {
  return `stroke="${colour}"${kind === "wall" ? ' stroke-dasharray="1.2 0.9"' : ""}`;
}

function drawPlan({ name, walls, lines }: RoofPlan, place: (point: Point) => string): string {
  const paths = Object.entries(PLAN_STYLES).map(([kind, { colour }]) => {
    const outlines = kind === "wall" ? walls.map((ring) => `M${ring.map(place).join("L")}Z`) : [];
    const strokes = lines.filter((line) => line.kind === kind).map(({ ends }) => `M${ends.map(place).join("L")}`);
    const data = [...outlines, ...strokes].join("");
    const fill = kind === "wall" ? ' fill="#917340" fill-opacity="0.1" fill-rule="evenodd"' : "";
    return data && `<path class="${kind}" ${strokeOf(kind, colour)}${fill} d="${data}"/>\n`;
  });
  return `<g class="building"><title>${escapeXml(name)}</title>\n${paths.join("")}</g>\n`;
}

function drawLegend(scale: number, top: number): string {
  const keys = Object.entries(PLAN_STYLES).map(([kind, { colour }], i) => {
    return `<path ${strokeOf(kind, colour)} d="M${25 * i} 0h8"/><text x="${25 * i + 10}" y="1">${kind}</text>\n`;
  });
  const metres = roundUp(scale * 20) / 1000;
  const bar = (metres * 1000) / scale;
  return `<g class="legend" transform="translate(${SHEET.margin} ${mm(top)})" font-family="sans-serif" font-size="3" stroke-width="0.35">
${keys.join("")}<path fill="none" stroke="#222" d="M0 7.5v1.5h${mm(bar)}v-1.5"/>
<text x="${mm(bar + 2)}" y="9">${metres} m · 1:${scale} · north is up</text>
</g>
`;
}
