import type * as Library from "../src/index.js";

const TURNS = 10;
/** In each turn a house is built this many times in a row, as it is during a drag. */
const BUILDS = 20;
/** In milliseconds: what a styled house may take, unless ten times the plain one is more. */
const ALLOWED = 5;

/** A two-storey house of 10 by 8 m in each style, from its settings to its mesh, beside the same house with no style. */
export default async function run(): Promise<void> {
  const { buildMesh, STYLE_NAMES }: typeof Library = await import(new URL("../dist/index.js", import.meta.url).href);
  // prettier-ignore
  const plain: Library.BuildingInput = { footprint: [[[0, 0], [10, 0], [10, 8], [0, 8]]], storeys: 2 };
  const houses = [plain, ...STYLE_NAMES.map((style) => ({ ...plain, style }))];
  const times = houses.map((): number[] => []);
  // The houses take turns, so that a slow moment falls on all alike. The first half of the turns only warms up.
  for (let turn = -TURNS; turn < TURNS; turn++) {
    houses.forEach((house, i) => {
      for (let build = 0; build < BUILDS; build++) {
        const start = performance.now();
        buildMesh(house);
        if (turn >= 0) times[i].push(performance.now() - start);
      }
    });
  }
  const medians = times.map((own) => own.sort((a, b) => a - b)[own.length / 2]);
  const triangles = (house: Library.BuildingInput, detail: Library.Detail): number =>
    buildMesh(house, { detail }).indices.length / 3;
  console.table(
    houses.map((house, i) => ({
      style: house.style ?? "none",
      high: triangles(house, "high"),
      medium: triangles(house, "medium"),
      low: triangles(house, "low"),
      "median ms": +medians[i].toFixed(2),
      "times plain": Math.round(medians[i] / medians[0]),
      "share of allowed": +(medians[i] / Math.max(ALLOWED, 10 * medians[0])).toFixed(2),
    })),
  );
}
