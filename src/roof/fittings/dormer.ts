import type { Dormer } from "../../document/types.js";
import type { Point } from "../../geometry/ring.js";
import { DEGREE } from "../../geometry/vector2.js";
import { type Corner, type Fitting, rectangle, type Seat } from "./fitting.js";

const DEFAULT_PITCH = { gabled: 40, hipped: 35, shed: 12 };
/** Its overhang and the thickness of its roof, as a share of its smaller size, and at most in metres. */
const TRIM_SHARE = 0.11;
const MAX_TRIM = 0.25;
/** A shed roof must be this much flatter than the main roof to run into it. */
const SHED_SHARE = 0.6;
/** The shares of its pitch that are tried where the main roof bends. */
const FLATTER = [1, 0.7, 0.45, 0.25];

/** A dormer is its front view, swept back until it meets the roof. Undefined if some of it never does. */
export function dormerOn(seat: Seat, dormer: Dormer, scale: number): Fitting | undefined {
  const { shape } = dormer;
  const [half, height] = [(scale * dormer.width) / 2, scale * dormer.height];
  const asked = Math.tan((dormer.pitch ?? DEFAULT_PITCH[shape]) * DEGREE);
  const pitch = shape === "shed" ? shedPitch(seat, height, asked) : asked;
  if (!(pitch > 0)) return undefined;
  const trim = Math.min(MAX_TRIM, TRIM_SHARE * Math.min(2 * half, height), (0.4 * height) / pitch);
  const { outer, inner } = frontView(dormer, half, height, pitch, trim);
  const climb = shape === "shed" ? pitch : 0;
  const depths = outer.map((point) => seat.depthAt(point, climb) ?? Infinity);
  const deepest = Math.max(...depths);
  if (!(deepest < Infinity && Math.min(...depths) > 0)) return undefined;

  // On one face the dormer ends on that face's plane. Across several it runs into the roof, and ends square.
  const at = ([right, up]: Point, back: number): Corner => [right, back, up + climb * back];
  const backs = outer.map((point, i) => at(point, seat.gradient ? depths[i] : deepest));
  const sill = seat.gradient ? 0 : seat.under(half, deepest).low;
  const sills = [-half, half].map((right): Corner => [right, 0, sill]);
  const backSills = seat.gradient ? sills : sills.map(([right]): Corner => [right, deepest, sill]);
  const fronts = outer.map((point) => at(point, -trim));
  if (shape === "hipped") fronts[3] = at(outer[3], Math.min(half, depths[3] / 2));
  const wallTop = [outer[0], ...inner, outer.at(-1)!].map((point) => at(point, 0));
  const lip = [fronts[0], ...inner.map((point) => at(point, -trim)), fronts.at(-1)!];

  const crest = backs.slice(2, 4).map(([right, back]): Point => [Math.abs(right), back]);
  return {
    faces: [
      { role: "wall", corners: [...sills, ...wallTop] },
      { role: "gable", corners: [sills[1], backSills[1], backs[0], wallTop[0]] },
      { role: "gable", corners: [sills[0], wallTop.at(-1)!, backs.at(-1)!, backSills[0]] },
      { role: "gable", corners: [...backSills, ...backs].reverse() },
      { role: "trim", corners: [sills[0], ...backSills, sills[1]] },
      ...roofFaces(dormer, fronts, backs, wallTop, lip),
    ],
    clearance: [[half + trim, -trim], ...crest],
    base: rectangle(half, deepest).slice(1, 3),
    altered: dormer.pitch !== undefined && pitch < asked,
  };
}

/** The steepest pitch, up to the one asked for, at which a shed roof from some height runs into the main roof. */
function shedPitch(seat: Seat, height: number, asked: number): number {
  if (seat.gradient) return Math.min(asked, SHED_SHARE * seat.gradient[1]);
  const meets = (share: number): boolean => seat.depthAt([0, height], (share * asked) / SHED_SHARE) !== undefined;
  return asked * (FLATTER.find(meets) ?? 0);
}

/** The slopes, fascias and soffits, between the front view at the verge (`fronts`) and where it ends (`backs`). */
function roofFaces(
  { shape }: Dormer,
  fronts: Corner[],
  backs: Corner[],
  wallTop: Corner[],
  lip: Corner[],
): Fitting["faces"] {
  const last = fronts.length - 1;
  const verge = [...fronts.filter((_, i) => shape !== "hipped" || i !== 3), ...lip.slice(1, -1).reverse()];
  const faces: Fitting["faces"] = [{ role: "trim", corners: verge }];
  if (shape === "hipped") faces.push({ role: "roof", corners: fronts.slice(2, 5) });
  for (let i = 0; i < last; i++) {
    const [start, end] = [i === 0 ? [wallTop[0]] : [], i === last - 1 ? [wallTop.at(-1)!] : []];
    const corners = [fronts[i], ...start, backs[i], backs[i + 1], ...end, fronts[i + 1]];
    faces.push({ role: i >= 2 && i < last - 2 ? "roof" : "trim", corners });
  }
  for (let i = 1; i < lip.length; i++) {
    faces.push({ role: "trim", corners: [lip[i], wallTop[i], wallTop[i - 1], lip[i - 1]] });
  }
  return faces;
}

/**
 * The edge of its roof as seen from the front, right and up: `outer` goes from the top of the right cheek round the
 * eaves to the top of the left one, and `inner` is what lies between the two along the underside.
 */
function frontView(
  { shape }: Dormer,
  half: number,
  height: number,
  pitch: number,
  trim: number,
): { outer: Point[]; inner: Point[] } {
  const eave = shape === "gabled" ? height - trim * pitch : height;
  const side: Point[] = [
    [half, height - trim],
    [half + trim, eave - trim],
    [half + trim, eave],
  ];
  const ridge = eave + (half + trim) * pitch;
  const apex: Point[] = shape === "shed" ? [] : [[0, ridge]];
  const mirrored = side.map(([right, up]): Point => [-right, up]).reverse();
  return { outer: [...side, ...apex, ...mirrored], inner: shape === "gabled" ? [[0, ridge - trim]] : [] };
}
