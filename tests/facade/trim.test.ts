import { describe, expect, test } from "vitest";
import { COVERINGS } from "../../src/document/vocabulary.js";
import { extentOf, indexExtents } from "../../src/geometry/extent.js";
import { seededRandom } from "../../src/geometry/random.js";
import { encloses } from "../../src/geometry/ring.js";
import { buildMesh, buildOpenings, buildSolid } from "../../src/index.js";
import { firstHit } from "../../src/roof/shell/ray.js";
import { trianglesOf, twiceArea, volumeOf } from "../mesh/inspect.js";
import { placed, PLANS, rectangle } from "../plans/buildings.js";
import { meshFaultOf } from "./check.js";

/** The triangles of the materials that are meant, in the document's coordinates. */
function trianglesIn(building, isMeant) {
  const mesh = buildMesh(building);
  expect(meshFaultOf(mesh)).toBeUndefined();
  const groups = mesh.groups.filter(({ material }) =>
    typeof isMeant === "string" ? material.role === isMeant : isMeant(material),
  );
  const triangles = groups.flatMap(({ start, count }) =>
    trianglesOf(mesh.positions, mesh.indices.subarray(start, start + count)),
  );
  return triangles.map((corners) => corners.map(([x, y, z]) => [x + mesh.origin[0], -z - mesh.origin[2], y]));
}

const boundsOf = (triangles) =>
  [0, 1, 2].map((axis) =>
    [Math.min, Math.max].map(
      (pick) =>
        +triangles
          .flat()
          .reduce((most, point) => pick(most, point[axis]), pick())
          .toFixed(3) + 0,
    ),
  );

const box = (trim, more = {}) => ({ footprint: [rectangle(10, 8)], trim, ...more });

test("a cornice is mitred round outer and inner corners, so its volume is its section times its length", () => {
  const volume = (footprint) => volumeOf(trianglesIn({ footprint, trim: { cornice: 0.3 } }, "dressing"));
  // The L is as long round as the rectangle that holds it, and a ring's extra length at the corners is the same.
  expect(volume(PLANS.L)).toBeCloseTo(volume([rectangle(16, 14)]), 3);
  expect(boundsOf(trianglesIn(box({ cornice: 0.3 }), "dressing")).slice(0, 2)).toEqual([
    [-0.3, 10.3],
    [-0.3, 8.3],
  ]);
});

test("a plinth runs on round a part, stops at the door, and is not on a part above the ground", () => {
  const parts = [
    { footprint: [rectangle(4, 4, 10, 2)], wallHeight: 3 },
    { footprint: [rectangle(3, 3, -2, 2)], baseHeight: 3, wallHeight: 2 },
  ];
  const building = box({ plinth: 0.6 }, { parts, openings: [{ edge: 0, kind: "garage-door" }] });
  const plinth = trianglesIn(building, "plinth").filter((corners) => corners.some(([, , z]) => z > 0.1));
  expect(boundsOf(plinth)).toEqual([
    [-0.055, 14.055],
    [-0.055, 8.055],
    [-0.006, 0.6],
  ]);
  const spansDoor = (corners) =>
    corners.every(([, y]) => y < 0.1) &&
    Math.min(...corners.map(([x]) => x)) < 5 &&
    Math.max(...corners.map(([x]) => x)) > 5;
  expect(plinth.filter(spansDoor)).toEqual([]);
});

test("a cladding stands out from its wall right down to the ground at medium detail too", () => {
  const { positions, groups } = buildMesh(box({ plinth: 3 }), { detail: "medium" });
  const { firstVertex, vertexCount } = groups.find(({ material }) => material.role === "plinth");
  const own = positions.subarray(3 * firstVertex, 3 * (firstVertex + vertexCount));
  expect(Math.max(...own.filter((_, i) => i % 3 === 0 && own[i + 1] < 0.01))).toBeCloseTo(5.02);
});

test("quoins stand on the outer corners alone", () => {
  const corners = new Set(
    trianglesIn({ footprint: PLANS.L, trim: { corners: "quoins" } }, "dressing")
      .flat()
      .map(([x, y]) => `${Math.round(x) + 0} ${Math.round(y) + 0}`),
  );
  expect([...corners].sort()).toEqual(["0 0", "0 14", "16 0", "16 6", "6 14"]);
});

test("trim is the same however the building is turned", () => {
  const count = (angle) => buildMesh({ footprint: placed(PLANS.L, angle), style: "georgian" }).indices.length;
  for (const angle of [0.3, 1, 2.2, 4]) expect(Math.abs(count(angle) / count(0) - 1)).toBeLessThan(0.005);
});

test("no timber crosses an opening", () => {
  const building = { footprint: [rectangle(10, 8)], style: "half-timbered", trim: { rafterTails: false } };
  const holes = buildOpenings(building)
    .openings.map(({ outline }) => boundsOf([outline]))
    .filter(([, y]) => y[1] === 0);
  const front = trianglesIn(building, "timber").filter((corners) => corners.every(([, y]) => y < 0.01));
  const middles = front.map((corners) =>
    [0, 2].map((axis) => (corners[0][axis] + corners[1][axis] + corners[2][axis]) / 3),
  );
  expect(holes.length).toBeGreaterThan(5);
  expect(
    middles.filter(([x, z]) =>
      holes.some(
        ([across, , up]) => x > across[0] + 0.03 && x < across[1] - 0.03 && z > up[0] + 0.03 && z < up[1] - 0.03,
      ),
    ),
  ).toEqual([]);
});

describe("downpipes", () => {
  const feet = (building) =>
    new Set(
      trianglesIn(building, "metalwork")
        .flat()
        .filter(([, , z]) => z < 0.01)
        .map(([x, y]) => `${Math.round(x) + 0} ${Math.round(y) + 0}`),
    );

  test("stand under the eaves that rain reaches, and more of them under a larger roof", () => {
    const shed = (width) =>
      box(
        { gutters: true },
        { footprint: [rectangle(width, 8)], roof: { shape: "skillion", direction: 0, overhang: 0.3 } },
      );
    expect([...feet(shed(6))]).toEqual([expect.stringMatching(/^(0|6) 8$/)]);
    expect([...feet(shed(40))].map((foot) => foot.split(" ")[1])).toEqual(Array(5).fill("8"));
  });

  test("stand at the ends of a butterfly's valley", () => {
    expect([...feet(box({ gutters: true }, { roof: { shape: "butterfly" } }))].sort()).toEqual(["0 4", "10 4"]);
  });
});

test.each([
  ["bargeboards", "trim"],
  ["rafterTails", "timber"],
  ["ridgeTiles", "roof"],
  ["chimneyPots", "chimney"],
  ["pilasters", "wall"],
  ["stringCourses", "dressing"],
])("%s add to the %s", (field, role) => {
  const more = { roof: { shape: "gabled", overhang: 0.5 }, chimneys: [{ edge: 0 }], facade: {} };
  const volume = (trim) => volumeOf(trianglesIn(box(trim, more), role));
  expect(volume({ [field]: true }) - volume({})).toBeGreaterThan(0.01);
});

test.each(COVERINGS.filter((kind) => kind !== "none"))(
  "%s cover the slopes, and are cut at hips, valleys and dormers",
  (covering) => {
    const building = { footprint: PLANS.L, wallHeight: 3, roof: { pitch: 45, covering }, dormers: [{ edge: 0 }] };
    const roof = trianglesIn(building, "roof");
    const { vertices, faces } = buildSolid(building);
    const tops = roof.filter((corners) => twiceArea(corners)[2] > 0);
    const search = indexExtents(tops.map((corners) => extentOf([corners])));
    const random = seededRandom(1);
    // How far the highest triangle lies above the solid's roof, at points all over it.
    const lifts = Array.from({ length: 1500 }, () => [16 * random(), 14 * random()]).flatMap(([x, y]) => {
      const hit = firstHit(vertices, faces, [x, y, 20], [0, 0, -1]);
      if (hit?.face.role !== "roof") return [];
      const over = search([x, y, x, y])
        .map((i) => tops[i])
        .filter((corners) => encloses(corners, [x, y]));
      const heights = over.map(([corner], i) => {
        const normal = twiceArea(over[i]);
        return corner[2] - (normal[0] * (x - corner[0]) + normal[1] * (y - corner[1])) / normal[2];
      });
      return Math.max(...heights) - (20 - hit.distance);
    });
    expect(lifts.filter((lift) => lift > 0.003).length / lifts.length).toBeGreaterThan(0.92);
    expect(Math.max(...lifts)).toBeLessThan(covering === "thatch" ? 1.5 : 0.4);
    const [across, along] = boundsOf(roof);
    expect(Math.max(-across[0], -along[0], across[1] - 16, along[1] - 14)).toBeLessThan(
      covering === "thatch" ? 0.8 : 0.3,
    );
    expect(buildMesh(building, { detail: "medium" }).indices.length / 3).toBeLessThan(100);
  },
);

test("a flat roof says that it takes no covering", () => {
  expect(buildMesh(box({}, { roof: { shape: "flat", covering: "slates" } })).warnings).toMatchObject([
    { code: "setting-ignored" },
  ]);
});
