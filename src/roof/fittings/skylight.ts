import type { Skylight } from "../../document/types.js";
import { dot } from "../../geometry/vector2.js";
import { band, type Corner, type Fitting, rectangle, type Seat } from "./fitting.js";

/** In metres: how far the frame stands above the roof, and its width unless the skylight is very small. */
const CURB = 0.09;
const FRAME = 0.07;
/** The glass lies at this share of the frame's height. */
const GLASS_SHARE = 0.7;

/** A pane in a raised frame, parallel to the face that it lies in. Undefined where the roof is not one face. */
export function skylightOn({ gradient }: Seat, skylight: Skylight, scale: number): Fitting | undefined {
  if (!gradient) return undefined;
  const [half, depth] = [(scale * skylight.width) / 2, (scale * skylight.length) / Math.hypot(1, gradient[1])];
  const rise = CURB * Math.hypot(1, ...gradient);
  const frame = Math.min(FRAME, half / 3, depth / 6);
  const above = (growth: number, up: number): Corner[] =>
    rectangle(half, depth, growth).map((point) => [...point, dot(gradient, point) + up]);
  const [foot, outer, inner, pane] = [
    above(0, 0),
    above(0, rise),
    above(-frame, rise),
    above(-frame, GLASS_SHARE * rise),
  ];
  const outline = rectangle(half, depth).slice(1, 3);
  return {
    faces: [
      ...band("trim", foot, outer),
      ...band("trim", outer, inner),
      ...band("trim", inner, pane),
      { role: "glass", corners: pane },
      { role: "trim", corners: foot.toReversed() },
    ],
    clearance: outline,
    base: outline,
  };
}
