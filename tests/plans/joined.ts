import { ROOF_SHAPES } from "../../src/document/index.js";
import { seededRandom } from "../../src/geometry/random.js";
import { placed, PLANS, rectangle } from "./buildings.js";

const HOSTS = [[rectangle(14, 8)], PLANS.L, PLANS.U, PLANS.courtyard];

/**
 * A building with wings, porches, towers and passages on a half-metre grid, so that many faces are flush. Most are then
 * turned, and rounded as a file would round them, so that those faces are only nearly flush.
 */
export function joinedBuilding(seed) {
  const random = seededRandom(seed);
  const pick = (choices) => choices[Math.floor(random() * choices.length)];
  const sometimes = (value, share = 0.25) => (random() < share ? value : undefined);
  const halves = (least, most) => least + Math.round(2 * random() * (most - least)) / 2;
  const [angle, digits] = [pick([0, random(), random()]), pick([2, 3, 4, 5, 6, 15, 15])];
  const place = (rings) =>
    placed(rings, angle).map((ring) => ring.map((point) => point.map((x) => +x.toFixed(digits))));
  const [wallHeight, pitch, overhang] = [halves(3, 7), pick([30, 45]), pick([0, 0.4])];
  const roof = () => ({
    shape: pick([pick(ROOF_SHAPES), "gabled", "hipped"]),
    pitch: pick([pitch, pitch, 55]),
    overhang,
  });
  const fittings = () => ({
    dormers: sometimes([{ edge: 0, shape: pick(["gabled", "hipped", "shed"]), breaksEave: sometimes(true, 0.4) }]),
    chimneys: sometimes([{ edge: pick([0, 1]), at: pick([0, 0.3, 0.5]), setback: halves(0, 4) }]),
    skylights: sometimes([{ edge: 0, spacing: 3 }]),
  });
  const wing = () => {
    const depth = halves(2.5, 8);
    return {
      footprint: place([rectangle(halves(3, 8), depth, pick([0, halves(-2, 10)]), pick([0, 0, 0.5, -0.5]) - depth)]),
      wallHeight: pick([wallHeight, halves(2.5, 8)]),
      roof: roof(),
      edges: sometimes([{ edge: 2, kind: "join" }], 0.7),
      ...sometimes({ roofOnly: true, posts: true }),
      ...fittings(),
    };
  };
  const box = () => place([rectangle(halves(2, 4), halves(2, 10), halves(0, 10), pick([-1, 0, 2]))]);
  const tower = () => ({
    footprint: box(),
    baseHeight: pick([0, wallHeight]),
    wallHeight: halves(3, 10),
    roof: roof(),
  });
  const passage = () => ({
    footprint: box(),
    baseHeight: pick([0, 0, 2]),
    wallHeight: 2,
    roof: { shape: pick(["flat", "round"]) },
    cut: true,
  });
  return {
    footprint: place(pick(HOSTS)),
    wallHeight,
    roof: roof(),
    edges: sometimes([
      pick([
        { edge: 0, wallHeight: 2 },
        { edge: 0, kind: "gable", width: 4, at: 0.7 },
      ]),
    ]),
    ...fittings(),
    parts: Array.from({ length: pick([1, 2, 3, 4]) }, () => pick([wing, wing, tower, passage])()),
  };
}
