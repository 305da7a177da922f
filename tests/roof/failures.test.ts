import { expect, test, vi } from "vitest";
import { buildSolid } from "../../src/roof/index.js";
import { SkeletonError, straightSkeleton } from "../../src/skeleton/index.js";
import { box } from "./placed.js";

vi.mock(import("../../src/skeleton/index.js"), async (original) => {
  const engine = await original();
  return { ...engine, straightSkeleton: vi.fn(engine.straightSkeleton) };
});

/** The engine fails only once, so a hipped roof could be built in the shape's place. */
function failOnce(code: SkeletonError["code"]): void {
  vi.mocked(straightSkeleton).mockImplementationOnce(() => {
    throw new SkeletonError(code, "the engine gave up");
  });
}

test.each(["gabled", "mansard", "round"] as const)("an unresolved %s roof is an error", (shape) => {
  failOnce("unresolved");
  expect(() => buildSolid({ footprint: [box(9, 5)], roof: { shape } })).toThrow(
    expect.objectContaining({ code: "unresolved" }),
  );
});

test("a shape that passes a limit is hipped, with a warning", () => {
  failOnce("too-many-corners");
  const { warnings, faces } = buildSolid({ footprint: [box(9, 5)], roof: { shape: "gabled" } });
  expect(warnings).toMatchObject([{ code: "shape-replaced" }]);
  expect(faces.filter(({ role }) => role === "roof")).toHaveLength(4);
});
