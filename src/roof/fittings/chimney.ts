import type { Chimney } from "../../document/types.js";
import { dot } from "../../geometry/vector2.js";
import { band, type Corner, type Fitting, rectangle, type Seat } from "./fitting.js";

/** How far the cap stands out, and half its height, as a share of the chimney's smallest size. */
const CAP_SHARE = 0.1;

/** A shaft under a projecting cap. */
export function chimneyOn(seat: Seat, chimney: Chimney, scale: number): Fitting {
  const [half, depth] = [(scale * chimney.width) / 2, scale * chimney.depth];
  const { low, high, slope } = seat.under(half, depth);
  const lip = CAP_SHARE * Math.min(2 * half, depth, chimney.height / (1 + slope));
  const level = (growth: number, up: number): Corner[] =>
    rectangle(half, depth, growth).map(([right, back]) => [right, back, up]);
  const { gradient } = seat;
  const foot = rectangle(half, depth).map((point): Corner => [...point, gradient ? dot(gradient, point) : low]);
  const top = high + chimney.height;
  const [neck, rim, crown] = [level(0, top - 2 * lip), level(lip, top - 2 * lip), level(lip, top)];
  return {
    faces: [
      ...band("wall", foot, neck),
      ...band("trim", neck, rim),
      ...band("trim", rim, crown),
      { role: "trim", corners: crown },
      { role: "trim", corners: foot.toReversed() },
    ],
    clearance: rectangle(half, depth, lip).slice(1, 3),
    base: rectangle(half, depth).slice(1, 3),
  };
}
