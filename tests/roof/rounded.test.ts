import { expect, test } from "vitest";
import { signedArea } from "../../src/geometry/ring.js";
import { buildMesh, buildSolid, createBuilding, measureSolid } from "../../src/index.js";
import { assertClosed } from "../../src/roof/shell/closure.js";
import { inspect, twiceArea } from "../mesh/inspect.js";
import { placed, polygon, rectangle } from "../plans/buildings.js";
import { built } from "./built.js";
import { box } from "./placed.js";

const rounded = (corners, angle, digits) =>
  placed([polygon(corners, 9)], angle).map((ring) => ring.map((point) => point.map((x) => +x.toFixed(digits))));

test.each([{ overhang: 0 }, { kind: "gable" }, { pitch: 60 }])(
  "a regular plan with one edge at %o builds as it does unrounded, whatever its corners are rounded to",
  (override) => {
    for (const corners of [5, 6, 8, 12]) {
      for (const angle of [0.2, 0.9, 1.3]) {
        const volumeAt = (digits) =>
          built({
            footprint: rounded(corners, angle, digits),
            roof: { overhang: 0.6 },
            edges: [{ edge: 2, ...override }],
          }).volume;
        for (const digits of [5, 6, 7]) expect(volumeAt(digits)).toBeCloseTo(volumeAt(15), 1);
      }
    }
  },
);

test("an apex that rounding has split is one vertex", () => {
  const building = { footprint: rounded(7, 0.4, 6) };
  expect(buildSolid(building).vertices).toHaveLength(3 * 15);
  const { open, triangles } = inspect(buildMesh(building));
  expect([open, triangles.length]).toEqual([[], 7 + 14 + 5]);
});

test("a roof that juts out over a setback at the same height leaves no faces back to back", () => {
  // prettier-ignore
  const { volume } = built({ wallProfile: [[0, 2], [1, 2]], height: 3, roof: { profile: [[-0.5, 0], [-0.5, 1], [-0.4, 1]], cutOff: 1 } });
  expect(volume).toBeCloseTo(80 + 9 * 3, 6);
});

test("two blocks that touch along a corner share no edge", () => {
  const block = (x) => ({ footprint: [rectangle(4, 4, x, x)], roof: { shape: "flat" } });
  const { triangles, volume } = inspect(buildMesh({ ...block(0), parts: [block(4)] }));
  const sides = triangles.flatMap((corners) => corners.map((corner, i) => `${corner} ${corners[(i + 1) % 3]}`));
  expect([new Set(sides).size, volume]).toEqual([sides.length, expect.closeTo(192, 2)]);
});

test("a solid with a face missing is refused, and the refusal says where", () => {
  const { vertices, faces } = buildSolid({ footprint: [rectangle(10, 4)] });
  const shell = { vertices: [...vertices], faces };
  expect(() => assertClosed(shell, [0, 0])).not.toThrow();
  faces.forEach((_, missing) => {
    expect(() => assertClosed({ ...shell, faces: faces.toSpliced(missing, 1) }, [1000, 0])).toThrow(
      expect.objectContaining({ code: "unresolved", message: expect.stringMatching(/closed at \(10\d\d, /) }),
    );
  });
});

const circle = (radius, sides) =>
  Array.from({ length: sides }, (_, i) => [Math.cos, Math.sin].map((of) => radius * of((2 * Math.PI * i) / sides)));

test.each([
  ["a circle 0.6 mm across", circle(3e-4, 48), 24 * 9e-8 * Math.sin(Math.PI / 24)],
  ["a circle with sides of 0.04 mm", circle(2e-3, 300), 150 * 4e-6 * Math.sin(Math.PI / 150)],
  ["a strip 0.03 mm wide", box(7, 3e-5), 21e-5],
  ["a strip 0.07 mm wide", box(2, 7e-5), 14e-5],
])("welding does not close up %s", (_, ring, area) => {
  const building = createBuilding({ footprint: [ring], wallHeight: 5 });
  expect(measureSolid(building, buildSolid(building)).volume / (5 * area)).toBeCloseTo(1, 3);
});

test.each([
  [5, [8, 8, 10, 8, 4, 5, 4], 5],
  [3, [10, 4, 2, 6, 2, 4, 9], 4],
  [3, [9, 8, 4, 9, 4, 8, 6, 5, 8, 7, 4], 4],
  [3, [7, 7, 5, 5, 2, 5, 4, 7, 7, 3], 4],
])("welding crosses no face of a rounded star of %i times %j", (times, radii, digits) => {
  const ring = circle(1, times * radii.length).map((direction, i) =>
    direction.map((x) => +(radii[i % radii.length] * x).toFixed(digits)),
  );
  const { triangles } = inspect(buildMesh({ footprint: [ring] }));
  // Seen from above, the roof covers the floor once. A triangle that is turned over adds to that.
  const covered = triangles.reduce((sum, triangle) => sum + Math.abs(twiceArea(triangle)[1]) / 2, 0);
  expect(covered).toBeCloseTo(2 * signedArea(ring), 2);
});
