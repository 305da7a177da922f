import { COVERINGS, ROOF_SHAPES, STYLE_NAMES } from "../../src/document/vocabulary.js";
import { seededRandom } from "../../src/geometry/random.js";
import { varyBuilding } from "../../src/index.js";
import { placed, PLANS, polygon, rectangle } from "../plans/buildings.js";
import { joinedBuilding } from "../plans/joined.js";
import { starRing } from "../plans/seeded.js";

/** A variation of a style on a joined building, or on a plain, round, spiky or tiny plan with awkward settings. */
export function styledBuilding(seed) {
  const random = seededRandom(seed + 13_000);
  const pick = (choices) => choices[Math.floor(random() * choices.length)];
  const maybe = (...choices) => (random() < 0.3 ? pick(choices) : undefined);
  const style = STYLE_NAMES[seed % STYLE_NAMES.length];
  const plans = [...Object.values(PLANS), [polygon(40, 3)], [rectangle(2, 1.6)], [rectangle(9, 0.3)]];
  const spiky = starRing(random, 9).map(([x, y]) => [x, y]);
  const scale = 9 / Math.max(...spiky.flat().map(Math.abs));
  const single = {
    footprint: placed(
      pick([pick(plans), pick(plans), [spiky.map(([x, y]) => [x * scale, y * scale])]]),
      maybe(1, 2.5) ?? 0,
      maybe([385_000, 6_672_000]),
    ),
    wallHeight: maybe(2.3, 4, 9),
    wallProfile: maybe(
      [
        [0, 2.8],
        [-0.5, 2.8],
      ],
      [[0.4, 4]],
      [
        [0, 3],
        [0.3, 3.3],
      ],
    ),
    roof: {
      shape: maybe(...ROOF_SHAPES),
      overhang: maybe(0, 1.2),
      covering: random() < 0.1 ? pick(COVERINGS) : undefined,
    },
    edges: maybe([{ edge: 1, partyWall: pick([true, 3]) }], [{ edge: 2, wallHeight: 2.4 }]),
    facade: maybe(
      { windows: { shape: pick(["arched", "pointed", "round"]), shutters: true } },
      { windows: { kind: "ribbon" } },
    ),
  };
  return varyBuilding({ ...(random() < 0.5 ? joinedBuilding(seed) : single), style }, { seed, amount: pick([0, 0.5]) });
}
