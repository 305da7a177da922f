import { describe, expect, it } from "vitest";
import { createBuilding, type Point } from "../../src/index.js";
import { house } from "../mesh/inspect.js";
import { rectangle } from "../plans/buildings.js";
import { HALL, HALL_VOLUME } from "../studio/hall.js";
import { gpuUse } from "./gpu.js";
import { useStudio } from "./session.js";
import { near, solidsOf } from "./solids.js";
import { middleOf, type Studio } from "./studio.js";

const open = useStudio();
const hall = createBuilding(HALL);
const [garage, passage, buried] = hall.parts!;

async function openHall(options?: Parameters<typeof open>[0]) {
  const studio = await open(options);
  await studio.openModel({ buildings: [HALL] });
  return { studio, at: (point: Point) => studio.pixelOf(point, [8, 4]) };
}

const volumes = (studio: Studio) => studio.page.getByRole("group", { name: "Volume being edited" });
const edited = (studio: Studio) => volumes(studio).getByRole("button", { pressed: true }).innerText();
const folder = (studio: Studio, name: string) => studio.page.getByRole("group", { name, exact: true });

describe("a building with parts", () => {
  it("has a part dragged, reshaped and set, moves as a whole, and is undone, reloaded, shared and exported", async () => {
    // An arrow key moves by one step of the grid, which in a window of this size is 1 m.
    const { studio, at } = await openHall({ viewport: { width: 1280, height: 760 } });
    const { page } = studio;
    await studio.look("parts-whole");
    expect(await studio.building()).toEqual(hall);
    expect(await solidsOf((await studio.export()).data)).toMatchObject([{ name: "Hall", volume: near(HALL_VOLUME) }]);

    await page.mouse.click(...(await at([13, 2])));
    expect(await edited(studio)).toBe("Garage");
    await studio.drag(await at([13, 2]), await at([13.1, 4]));
    await studio.keys("ArrowDown");
    await studio.drag(await studio.corner(2), await at([16, 8]));
    await studio.type("Wall height", 4);
    await studio.look("parts-garage");
    const footprint = [rectangle(6, 5, 10, 1).with(2, [16, 8])];
    const reshaped = { ...hall, parts: [{ ...garage, footprint, wallHeight: 4 }, passage, buried] };
    expect(await studio.building()).toEqual(reshaped);

    await studio.button("Whole building").click();
    await studio.drag(await at([13, 4]), await at([12, 2]));
    const shifted = await studio.building();
    expect([shifted, ...shifted.parts!].map(({ footprint }) => footprint[0][0])).toEqual([
      [-1, -2],
      [9, -1],
      [1, -2],
      [6, 3],
    ]);
    await studio.keys("Control+z");
    expect(await studio.building()).toEqual(reshaped);
    await studio.keys(...Array(4).fill("Control+z"));
    expect(await studio.building()).toEqual(hall);
    await studio.keys(...Array(5).fill("Control+y"));

    await studio.autosaved();
    await page.reload();
    expect(await studio.building()).toEqual(shifted);
    const guest = await open({ link: await studio.link() });
    expect(await guest.building()).toEqual(shifted);
    // The garage is now a trapezium 6 m wide with sides of 5 and 7 m, and 4 m high.
    const volume = HALL_VOLUME - 6 * 5 * 3 + 6 * 6 * 4;
    expect(await solidsOf((await guest.export()).data)).toMatchObject([{ volume: near(volume), width: near(16) }]);
  });

  it("has a part and then its edge selected in 3D, and a buried part from the list", async () => {
    const { studio } = await openHall();
    const { page } = studio;
    await studio.button("Front").click();
    await gpuUse(page);
    // From the front the building fills most of the width, and the garage is the lower half of its right third.
    const canvas = page.locator(".scene canvas");
    const [[x, y], { width }] = [await middleOf(canvas), (await canvas.boundingBox())!];
    await page.mouse.click(x + 0.25 * width, y + 0.07 * width);
    expect(await edited(studio)).toBe("Garage");
    await page.mouse.click(x + 0.25 * width, y + 0.07 * width);
    await studio.type("Length", 7);
    expect((await studio.building()).parts![0].footprint).toEqual([rectangle(7, 5, 10, 0)]);
    await page.mouse.click(x, y);
    expect(await edited(studio)).toBe("Whole building");

    await studio.button("Orbit").click();
    await studio.button("All buildings").click();
    await studio.look("parts-list");
    await page.getByRole("list", { name: "Parts of Hall" }).getByRole("button", { name: "Part 3" }).click();
    await studio.type("Part name", "<b>Vault</b>");
    expect(await edited(studio)).toBe("<b>Vault</b>");
    await studio.look("parts-buried");
    await studio.field("Cut away").check();
    await studio.button("Quantities").click();
    const volume = HALL_VOLUME + 1 * 5 * 3 - 2 * 2 * 2;
    await expect.poll(() => page.getByRole("row", { name: "Volume" }).innerText()).toContain(volume.toFixed(2));
    expect(await page.getByRole("row", { name: "Garage" }).innerText()).toContain("35.00");
    await studio.keys("Control+d", "a", "a", "Delete");
    expect((await studio.building()).parts!.map(({ name }) => name)).toEqual([
      "Passage",
      "<b>Vault</b>",
      "<b>Vault</b> 2",
    ]);
  });

  it("snaps a part, its corner and its edge to a wall that is off the grid", async () => {
    const studio = await open();
    const shed = { footprint: [rectangle(4, 3, 12, 2)], wallHeight: 2.5 };
    await studio.openModel({ buildings: [house({ footprint: [rectangle(10.13, 8)], parts: [shed] })] });
    const at = (point: Point) => studio.pixelOf(point, [8, 4]);
    const ring = async () => (await studio.building()).parts![0].footprint[0];
    await studio.keys("a");
    await studio.drag(await at([14, 3.5]), await at([12.05, 3.5]));
    expect((await ring())[0]).toEqual([10.13, 2]);
    await studio.keys("Control+z");
    await studio.drag(await at([12, 3.5]), await at([10.05, 3.5]));
    expect((await ring())[3]).toEqual([10.13, 5]);
    await studio.keys("Control+z");
    await studio.drag(await studio.corner(0), await at([10.05, 2]));
    expect((await ring())[0]).toEqual([10.13, 2]);
  });

  it("marks the part whose outline crosses itself", async () => {
    const { studio, at } = await openHall();
    await studio.keys("a");
    await studio.drag(await studio.corner(2), await at([13, -5]));
    await studio.page.getByRole("alert").getByText("the outline of Garage crosses itself").waitFor();
    await studio.look("parts-crossing");
    const [mark, crossing] = [await middleOf(studio.page.locator(".fault-mark")), await at([11.5, 0])];
    expect(Math.hypot(mark[0] - crossing[0], mark[1] - crossing[1])).toBeLessThan(3);
    expect(await studio.page.locator(".outline.faulty").count()).toBe(1);
    await studio.button("Whole building").click();
    expect(await studio.page.locator(".outline.faulty").count()).toBe(0);
  });

  it("sets an eave height, a join, cross gables, a wall dormer, a skylight and posts", async () => {
    const studio = await open();
    const porch = {
      name: "Porch",
      footprint: [rectangle(4, 4, 16, 2)],
      wallHeight: 2.4,
      roof: { shape: "gabled" as const },
    };
    await studio.openModel({ buildings: [house({ footprint: [rectangle(16, 8)], wallHeight: 5, parts: [porch] })] });
    await studio.keys("e");
    await studio.button("Add a cross gable").click();
    await studio.type("Width", 4);
    await studio.type("Along", 25);
    await studio.button("Add a cross gable").click();
    await folder(studio, "Cross gables").getByRole("button", { name: "Remove" }).last().click();
    await studio.look("parts-cross-gable");
    await studio.button("Add a dormer").click();
    await studio.field("Breaks the eave").check();
    await studio.keys("e", "e");
    await studio.type("Eave height", 3);
    await studio.button("Add a skylight").click();
    await studio.type("Up the slope", 1.5);

    await studio.button("Porch").click();
    await studio.field("Roof only").check();
    await studio.field("Posts").check();
    await studio.type("Post spacing", 2);
    await studio.type("Post width", 0.2);
    await studio.keys("e", "Shift+E");
    await studio.button("Join").click();
    await studio.look("parts-fields");
    expect(await studio.building()).toMatchObject({
      edges: [
        { edge: 0, kind: "gable", width: 4, at: 0.25 },
        { edge: 2, wallHeight: 3 },
      ],
      dormers: [{ edge: 0, breaksEave: true }],
      skylights: [{ edge: 2, length: 1.5 }],
      roofOnly: false,
      parts: [{ roofOnly: true, posts: true, postSpacing: 2, postWidth: 0.2, edges: [{ edge: 3, kind: "join" }] }],
    });
    expect(await solidsOf((await studio.export()).data)).toHaveLength(1);
  });

  it("has its parts within reach on a phone", async () => {
    const { studio } = await openHall({ viewport: { width: 400, height: 820 }, hasTouch: true, isMobile: true });
    await studio.button("Passage").tap();
    await studio.look("parts-narrow");
    await studio.button("Part 3").tap();
    await studio.type("Wall height", 9);
    expect((await studio.building()).parts![2].wallHeight).toBe(9);
  });
});
