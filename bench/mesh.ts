import earcut, { flatten } from "earcut";
import { readFileSync } from "node:fs";
import { readBuildings } from "../src/formats/read/index.js";
import { writeModels } from "../src/formats/write/formats.js";
import { seededRandom } from "../src/geometry/random.js";
import { createBuilding, type Building, type Point, type RoofShape } from "../src/index.js";
import { meshOf } from "../src/mesh/build.js";
import { modelOf } from "../src/mesh/detail.js";

/** Exports drop each solid once it is meshed. Holding a whole town's would measure the garbage collector. */
const SAMPLE = 2000;

/** Meshing and writing a town, and rebuilding one large building. Arguments: a file of footprints, or none. */
export default async function run([path]: string[]): Promise<void> {
  const all = path ? (await readBuildings(readFileSync(path), path)).document.buildings : town(SAMPLE);
  const buildings = all.filter((_, i) => i % Math.ceil(all.length / SAMPLE) === 0);
  const models = buildings.map((building) => modelOf({ ...building, roof: { ...building.roof, shape: "hipped" } }));
  const peer = await fastest(30, () => {
    for (const { footprint } of buildings) {
      const { vertices, holes } = flatten(footprint);
      earcut(vertices, holes);
    }
  });
  const steps = {
    meshes: () => models.forEach(meshOf),
    "meshes to .glb, merged": () => writeModels("glb", models, { fileName: "town.glb", merge: true }),
    "meshes to .glb, a node each": () => writeModels("glb", models, { fileName: "town.glb" }),
  };
  const rows = [];
  for (const [step, work] of Object.entries(steps)) {
    const ms = await fastest(15, work);
    rows.push({
      step,
      "µs a building": Math.round((1000 * ms) / models.length),
      "times earcut on the bare footprints": Math.round(ms / peer),
    });
  }
  console.log(`${models.length} hipped buildings, from their solids`);
  console.table(rows);

  console.log("One building of 200 corners, from its settings to its mesh");
  const rebuilds = [];
  for (const shape of ["hipped", "gabled", "mansard"] satisfies RoofShape[]) {
    const building = createBuilding({
      footprint: [blob(200, 40, [0, 0], seededRandom(1))],
      roof: { shape, overhang: 0.4 },
    });
    const model = modelOf(building);
    const [whole, mesh] = [await fastest(40, () => meshOf(modelOf(building))), await fastest(40, () => meshOf(model))];
    rebuilds.push({ shape, ms: +whole.toFixed(2), "of which meshing": +mesh.toFixed(2) });
  }
  console.table(rebuilds);
}

/** The least processor time of some runs, in milliseconds. */
async function fastest(runs: number, work: () => unknown): Promise<number> {
  let best = Infinity;
  for (let run = 0; run < runs; run++) {
    const start = process.cpuUsage();
    await work();
    const { user, system } = process.cpuUsage(start);
    best = Math.min(best, (user + system) / 1000);
  }
  return best;
}

function blob(corners: number, radius: number, [x, y]: Point, random: () => number): Point[] {
  return Array.from({ length: corners }, (_, i) => {
    const [angle, reach] = [(2 * Math.PI * i) / corners, radius * (0.7 + 0.3 * random())];
    return [x + reach * Math.cos(angle), y + reach * Math.sin(angle)];
  });
}

/** Houses of four to ten corners on a grid. */
function town(count: number): Building[] {
  const random = seededRandom(2);
  return Array.from({ length: count }, (_, i) => {
    const footprint = [blob(4 + (i % 7), 8, [(i % 150) * 20, Math.floor(i / 150) * 20], random)];
    return createBuilding({ name: `House ${i}`, footprint });
  });
}
