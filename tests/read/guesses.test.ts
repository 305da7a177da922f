import { expect, test } from "vitest";
import { parseDocument, serialiseDocument, STYLE_NAMES } from "../../src/index.js";
import { refineGuesses } from "../../src/site/guesses.js";
import { built, mapped, near, readMap } from "./mapped.js";
import { box, feature } from "./reading.js";

test("a bare plan stays hipped on walls of 6 m, and nothing is guessed", async () => {
  const hall = await mapped({ name: "Hall" }, [200, 100]);
  expect(hall).toMatchObject({ roof: { shape: "hipped" }, walls: 6, rise: near(35.01), guesses: [] });
});

test.each([
  ["house", [12, 8], "gabled", 2],
  ["house", [9, 9], "hipped", 2],
  ["bungalow", [12, 8], "gabled", 1],
  ["garage", [6, 3], "flat", 1],
  ["warehouse", [200, 100], "flat", 1],
  ["office", [40, 20], "flat", 3],
  ["church", [30, 12], "gabled", 1],
  ["yes", [4, 3], "gabled", 1],
  ["yes", [120, 80], "flat", 1],
])("building=%s of %j is %s with %d storeys", async (building, size, shape, storeys) => {
  const { guesses, ...guessed } = await mapped({ building }, size);
  expect(guessed).toMatchObject({ roof: { shape }, storeys, warned: [] });
  expect(guesses.map(({ code }) => code)).toEqual(["guessed-roof", "guessed-height"]);
});

test("a deep block's roof is capped", async () => {
  expect(await mapped({ building: "apartments", "building:levels": 5 }, [60, 30])).toMatchObject({
    walls: 15,
    rise: near(3.5),
  });
});

test("what is stated is not guessed", async () => {
  const tags = { building: "warehouse", height: 30, "roof:shape": "gabled", "roof:height": 20 };
  expect(await mapped(tags, [200, 100])).toMatchObject({ walls: near(10), top: near(30), guesses: [] });
  expect(await mapped({ building: "office", height: 12, "roof:height": 4 })).toMatchObject({ rise: near(4) });
  expect((await mapped({ building: "garage" }, [6, 3], { defaultRoof: "gambrel" })).roof.shape).toBe("gambrel");
});

test.each([undefined, "auto", ...STYLE_NAMES])(
  "in style %s, a guessed roof gives way to stated storeys",
  async (style) => {
    for (const shape of [undefined, "gabled", "mansard", "skillion", "flat"]) {
      for (const [height, levels] of [
        [13, 4],
        [10, 4],
        [2.5, 1],
      ]) {
        const tags = { building: "yes", height, "building:levels": levels, "roof:shape": shape };
        const { walls, top } = await mapped(tags, [30, 18], { style });
        expect(walls / levels, JSON.stringify(tags)).toBeGreaterThanOrEqual(2.4 - 1e-3);
        if (!style) expect(top).toBeCloseTo(height, 2);
      }
    }
  },
);

test("a stated shape with no size keeps its ridge, at no more than 8 m", async () => {
  const hall = await mapped({ building: "yes", "roof:shape": "gabled" }, [200, 100]);
  expect(hall.rise).toBeCloseTo(8);
  expect(hall.solid.lines.filter(({ kind }) => kind === "ridge")).toHaveLength(1);
});

test("a style's storeys and roof win where they suit", async () => {
  const style = "parisian";
  expect(await mapped({ building: "apartments" }, [30, 14], { style })).toMatchObject({
    storeys: 5,
    roof: { shape: "mansard" },
  });
  expect(await mapped({ building: "garage" }, [6, 3], { style })).toMatchObject({
    storeys: 1,
    roof: { shape: "flat" },
  });
});

test.each([undefined, "nordic", "auto"])("in style %s, guesses are saved as ordinary settings", async (style) => {
  const { document } = await readMap([feature([box(0, 0, 60, 30)], { building: "yes", height: 14 })], { style });
  const text = serialiseDocument(document);
  expect(text).not.toContain("guessed");
  expect(built(parseDocument(text).buildings[0]).solid.vertices).toEqual(built(document.buildings[0]).solid.vertices);
});

async function beside(own, size, theirs, options = {}) {
  const [[building], [neighbour]] = await Promise.all(
    [feature([box(0, 0, ...size)], own), feature([box(-20, 0, 20, 14)], theirs)].map(
      async (each) => (await readMap([each], options)).buildings,
    ),
  );
  refineGuesses(building, [{ building: neighbour, sharedLength: size[1] }]);
  return built(building);
}

test("neighbours revise what was guessed, and only that", async () => {
  const block = { building: "yes", "building:levels": 5 };
  expect(await beside({ building: "yes" }, [15, 14], block)).toMatchObject({ storeys: 5, walls: 15, rise: near(3.5) });
  expect(await beside({ building: "yes" }, [8, 5], block)).toMatchObject({ storeys: 1, roof: { shape: "flat" } });
  expect(await beside({ building: "garage" }, [15, 14], block)).toMatchObject({ storeys: 1 });
  expect(await beside({ ...block, "building:levels": 2 }, [15, 14], block)).toMatchObject({ walls: 6 });
  expect(await beside({ building: "yes" }, [15, 14], { building: "office" })).toMatchObject({ storeys: 2 });
  expect((await beside({ building: "yes" }, [15, 14], { ...block, "roof:shape": "flat" })).rise).toBe(0);
});

test("a house that its neighbours show to be a block is styled as one", async () => {
  const options = { style: "auto", origin: { longitude: 18, latitude: 59.3 } };
  const { style } = await beside({ building: "yes" }, [15, 14], { building: "yes", "building:levels": 6 }, options);
  expect(style.name).toMatch(/^nordic (town|plain)$/);
});

test.each(["side_hipped", "side_half-hipped"])("a %s roof turns its gable to the other half", async (shape) => {
  const half = await beside({ building: "house", "roof:shape": shape }, [7, 9], { building: "house" });
  expect(half.gables).toEqual(shape === "side_hipped" ? [3] : [1, 3]);
  expect(half.edges).toEqual([{ ring: 0, edge: 3, kind: "gable" }]);
});
