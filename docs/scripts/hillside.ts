// Draws the hillside of docs/terrain.md. Run by `npm run pictures:terrain`; with a folder, it also draws the street there.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { type BuildingInput, createBuilding, placeOnTerrain, type StyleName } from "../../src/index.js";
import { inferFromNeighbours } from "../../src/site/neighbours/infer.js";
import { rectangle } from "../../tests/plans/buildings.js";
import { asciiGrid } from "../../tests/terrain/hill.js";
import { openPage } from "./gallery/chromium.js";
import { SUN } from "./gallery/scene.js";

const groundAt = (x: number, y: number): number =>
  300 + 0.19 * y + 0.06 * x + 1.2 * Math.sin(x / 23) * Math.cos(y / 31);
const house = (style: StyleName, plan: number[], more: BuildingInput = {}): BuildingInput => ({
  style,
  footprint: [rectangle(plan[0], plan[1], plan[2], plan[3])],
  ...more,
});

const buildings = inferFromNeighbours(
  [
    ...[0, 1, 2, 3, 4, 5].map((i) =>
      house("georgian", [9, 7, -15, 7 * i - 22], { wallHeight: 6.4, roof: { shape: "gabled" } }),
    ),
    house("half-timbered", [9, 12, 6, -24]),
    house("mediterranean", [12, 9, 6, -4], { openings: [{ edge: 0, at: 0.5, kind: "door" }] }),
    house("nordic", [11, 8, 7, 14]),
    house("suburban", [12, 8, 26, -18], {
      parts: [{ footprint: [rectangle(5, 6, 38, -17)], wallHeight: 2.6, roofOnly: true, posts: true }],
    }),
    house("modern", [14, 9, 28, 4]),
    house("parisian", [44, 11, -14, 34], { wallHeight: 12 }),
    house("japanese", [10, 8, -36, -12]),
    house("nordic", [9, 7, -38, 12]),
  ].map(createBuilding),
);
// A margin of empty plots makes the ground reach the picture's edges.
const plots = [-1, 1].map((side) => ({ footprint: [rectangle(1, 1, 300 * side, 260 * side)] }));
const grid = asciiGrid(groundAt, { from: [-340, -300], columns: 170, rows: 150, cell: 4 });
const { document, ground } = await placeOnTerrain({ document: { buildings: [...buildings, ...plots] } }, grid, {
  mesh: 60_000,
});
const hillside = {
  positions: Array.from(ground!.positions, (value, i) => value + ground!.origin[i % 3]),
  indices: [...ground!.indices],
};

const page = await openPage();
const draw = (eye: number[], towards: number[], spread: number, shift = 0): Promise<Buffer> =>
  page.draw(
    document.buildings.slice(0, -2),
    { eye, towards, spread, shift },
    { width: 1100, height: 560 },
    SUN,
    {},
    hillside,
  );
writeFileSync(new URL("../images/terrain.jpg", import.meta.url), await draw([58, -82, 334], [4, 2, 308], 0.52));
if (process.argv[2]) {
  writeFileSync(join(process.argv[2], "street.jpg"), await draw([2, -40, groundAt(2, -40) + 1.7], [-1, 0], 0.7, 0.22));
  writeFileSync(join(process.argv[2], "side.jpg"), await draw([30, -32, 302], [12, -2, 301], 0.6));
}
await page.close();
