import { decode } from "fast-png";
import { unzipSync } from "fflate";
import { readdirSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { signedArea } from "../../src/geometry/ring.js";
import { exportDocument, type Point } from "../../src/index.js";
import { house, HOUSE_VOLUME } from "../mesh/inspect.js";
import { rectangle } from "../plans/buildings.js";
import { district } from "./district.js";
import { gpuUse } from "./gpu.js";
import { useStudio } from "./session.js";
import { near, solidsOf } from "./solids.js";
import { middleOf, type Studio } from "./studio.js";

const open = useStudio();

async function openHouse(options?: Parameters<typeof open>[0]) {
  const studio = await open(options);
  await studio.openModel({ buildings: [house()] });
  return studio;
}

const shifted = ([x, y]: Point, right: number, down: number): Point => [x + right, y + down];
const planPixels = (studio: Studio) =>
  studio.page.locator(".plan canvas").evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());

describe("from plan to file", () => {
  it("opens on an example, and a change of pitch reaches the .glb", async () => {
    const studio = await open();
    expect((await gpuUse(studio.page)).drawCalls).toBeGreaterThan(4);
    await studio.look("first-visit");
    const [steep] = await solidsOf((await studio.export()).data);
    await studio.type("Pitch", 30);
    const [shallow] = await solidsOf((await studio.export()).data);
    expect(shallow.height).toBeLessThan(steep.height - 1);

    await studio.openModel({ buildings: [house()] });
    expect(await solidsOf((await studio.export()).data)).toMatchObject([
      { height: near(5), volume: near(HOUSE_VOLUME) },
    ]);
    await studio.type("Pitch", 60);
    await studio.type("Wall height", "4,25");
    const { name, data } = await studio.export();
    expect(name).toBe("model.glb");
    expect(await solidsOf(data)).toMatchObject([{ height: near(4.25 + 2 * Math.sqrt(3)) }]);
    const [library] = await exportDocument(await studio.model(), { fileName: name });
    // Not the same bytes, since two engines may round a colour's last digit differently.
    expect([data.length, await solidsOf(data)]).toEqual([
      expect.closeTo(library.data.length, -2),
      await solidsOf(library.data),
    ]);
  });

  it("draws an L with a courtyard, gables an edge, edits a profile, undoes, reloads and shares", async () => {
    const studio = await open();
    const { page } = studio;
    await studio.button("New").click();
    await studio.look("empty");
    const outline: Point[] = [
      [-10, -10],
      [10, -10],
      [10, -4],
      [4, -4],
      [4, 8],
      [-10, 8],
    ];
    await studio.clickPlan(...outline);
    await studio.look("drawing");
    await studio.clickPlan(outline[0]);
    await studio.button("Cut a courtyard").click();
    await studio.drag(await studio.pixelOf([-5, -3]), await studio.pixelOf([-1, 3]));
    expect((await studio.building()).footprint).toEqual([outline, rectangle(4, 6, -5, -3)]);
    await studio.look("courtyard");

    await studio.type("Overhang", 0);
    await studio.type("Pitch", 45);
    const [hipped] = await solidsOf((await studio.export()).data);
    await studio.clickPlan([10, -6]);
    await studio.button("Gable").click();
    await studio.look("gable");
    // A gable over 6 m at 45° adds two pyramids of 3 by 3 by 3 m, each a sixth of that box.
    const [gabled] = await solidsOf((await studio.export()).data);
    expect(gabled).toMatchObject({ width: near(20), depth: near(18), volume: near(hipped.volume + 9) });

    await studio.clickPlan([-3, -10]);
    const point = await middleOf(page.getByRole("group", { name: "Edge profile" }).getByRole("button").first());
    await studio.drag(point, shifted(point, -32, -6));
    await studio.look("profile");
    const profiled = await studio.building();
    const [[inward, height]] = profiled.edges.find(({ edge }) => edge === 0)!.profile!;
    expect(height / inward).toBeGreaterThan(1.5);

    await studio.keys("Control+z");
    expect((await studio.building()).edges).toEqual([{ ring: 0, edge: 1, kind: "gable" }]);
    await studio.button("Redo").click();
    await studio.autosaved();
    await page.reload();
    expect(await studio.building()).toEqual(profiled);

    const guest = await open({ link: await studio.link() });
    expect(await guest.building()).toEqual(profiled);
    const [shared] = await solidsOf((await guest.export()).data);
    expect(shared.volume).toBeGreaterThan(gabled.volume + 1);
    expect(shared).toMatchObject({ width: near(20), depth: near(18) });
  });

  it("imports a district in a worker, draws it in few calls, edits one house and exports all", async () => {
    const studio = await openHouse();
    await studio.choose("town.geojson", district(20_000));
    await studio.message("Building 20,000 roofs").locator("progress[value]").waitFor();
    await studio.look("progress");
    await studio.button("Cancel").click();
    await studio.page.locator(".job").waitFor({ state: "detached" });
    expect((await studio.model()).buildings).toMatchObject([house()]);

    await studio.choose("district.geojson", district(600));
    await studio.message("Opened 600 buildings").getByRole("button", { name: "Details" }).click();
    await studio.look("import");
    await studio.button("Close").click();
    expect((await gpuUse(studio.page)).drawCalls).toBeLessThan(20);
    await studio.look("district");
    await studio.field("Find by name").fill("house 313");
    await studio.button(/House 313/).click();
    await studio.type("Wall height", 30);
    await studio.look("district-edit");
    const solids = await solidsOf((await studio.export()).data);
    expect(solids).toHaveLength(600);
    expect(solids.filter(({ height }) => height > 30).map(({ name }) => name)).toEqual(["House 313"]);
  });

  it("reads a dropped file and writes every format with the network gone", async () => {
    const studio = await open();
    await studio.page.waitForLoadState("networkidle");
    await studio.page.context().setOffline(true);
    const dataTransfer = await studio.page.evaluateHandle(() => {
      const transfer = new DataTransfer();
      transfer.items.add(new File(["POLYGON ((0 0, 30 0, 30 12, 0 12, 0 0))"], "hall.wkt"));
      return transfer;
    });
    await studio.page.dispatchEvent("main", "dragover", { dataTransfer });
    await studio.look("drop");
    await studio.page.dispatchEvent("main", "drop", { dataTransfer });
    await studio.message("Opened 1 building from hall.wkt").getByLabel("Dismiss").click();
    await studio.button("Export").click();
    await studio.look("export");
    await studio.keys("Escape");

    const text = async (format: string) => Buffer.from((await studio.export(format)).data).toString();
    expect(await solidsOf((await studio.export("glTF as JSON")).data)).toMatchObject([{ width: near(30) }]);
    expect(Object.keys(unzipSync((await studio.export("OBJ")).data))).toEqual(
      expect.arrayContaining(["hall.obj", "hall.mtl"]),
    );
    const stl = Buffer.from((await studio.export("STL")).data);
    expect(stl.length).toBe(84 + 50 * stl.readUInt32LE(80));
    expect(await text("SVG")).toContain("<svg");
    expect(await text("DXF")).toContain("ENTITIES");
    expect(JSON.parse(await text("CityJSON")).type).toBe("CityJSON");
    const picture = decode((await studio.export("Picture")).data);
    expect(Math.max(picture.width, picture.height)).toBeGreaterThan(2000);
    const reddish = picture.data.filter((red, i) => i % picture.channels === 0 && red > picture.data[i + 2] + 50);
    expect(reddish.length / (picture.width * picture.height)).toBeGreaterThan(0.03);
  });

  it("opens each example of the gallery", async () => {
    const studio = await open();
    const count = readdirSync("examples").filter((name) => name.endsWith(".roof.json")).length;
    await studio.button("Gallery").click();
    await studio.page
      .locator(".thumbnail img")
      .nth(count - 1)
      .waitFor();
    await studio.look("gallery");
    for (let i = 0; i < count; i++) {
      if (i > 0) await studio.button("Gallery").click();
      const card = studio.page.locator(".gallery button").nth(i);
      const name = await card.innerText();
      await card.click();
      expect(await studio.field("Model name").inputValue()).toBe(name);
      expect(await studio.page.locator(".faulty, .failure, .warnings").count()).toBe(0);
    }
  });
});

describe("the plan editor", () => {
  it("drags, inserts and deletes corners, pushes an edge and takes a typed length", async () => {
    const studio = await openHouse();
    const at = (point: Point) => studio.pixelOf(point, [5, 2]);
    const ring = async () => (await studio.building()).footprint[0];
    await studio.drag(await studio.corner(2), await at([9.05, 6.05]));
    expect((await ring())[2]).toEqual([9, 6]);
    await studio.keys("Control+z");
    expect(await ring()).toEqual(rectangle(10, 4));

    await studio.page.mouse.dblclick(...(await at([6, 0])));
    await studio.drag(await at([8, 0]), await at([8, -3]), () => studio.look("push"));
    expect(await ring()).toEqual([
      [0, 0],
      [6, 0],
      [6, -3],
      [10, -3],
      [10, 4],
      [0, 4],
    ]);
    await studio.button(/^Length of edge 4/).click();
    await studio.type("Length of edge 4", "8.5");
    expect((await ring()).slice(4)).toEqual([
      [10, 5.5],
      [0, 5.5],
    ]);
    await studio.page.mouse.click(...(await studio.corner(1)));
    await studio.keys("Delete");
    expect(await ring()).toEqual([
      [0, 0],
      [6, -3],
      [10, -3],
      [10, 5.5],
      [0, 5.5],
    ]);
  });

  it("marks where an outline crosses itself, and keeps the last good model", async () => {
    const studio = await openHouse();
    const at = (point: Point) => studio.pixelOf(point, [5, 2]);
    const { drawCalls } = await gpuUse(studio.page);
    await studio.drag(await studio.corner(2), await at([5, -4]));
    await studio.page.getByRole("alert").getByText("crosses itself").waitFor();
    await studio.look("crossing");
    const [mark, crossing] = [await middleOf(studio.page.locator(".fault-mark")), await at([2.5, 0])];
    expect(Math.hypot(mark[0] - crossing[0], mark[1] - crossing[1])).toBeLessThan(3);
    expect((await gpuUse(studio.page)).drawCalls).toBeGreaterThanOrEqual(drawCalls);
    await studio.button("Export").click();
    await studio.button("Download .glb").click();
    await studio
      .message(/could not be written: House: .*cross/)
      .getByLabel("Dismiss")
      .click();
    await studio.drag(await studio.corner(2), await at([10, 4]));
    expect(await studio.page.locator(".faulty").count()).toBe(0);
  });

  it("duplicates, moves, turns, stacks, renames and deletes buildings", async () => {
    const studio = await openHouse();
    const at = (point: Point) => studio.pixelOf(point, [11.5, 2]);
    await studio.button("Duplicate").click();
    await studio.drag(await at([18, 2]), await at([5, 2]));
    const [handle, centre] = [await middleOf(studio.page.locator(".turn-handle > circle")), await at([5, 2])];
    await studio.drag(handle, shifted(centre, handle[1] - centre[1], centre[0] - handle[0]));
    await studio.button("Stack on the building below").click();
    await studio.type("Building name", "Loft");
    await studio.look("stacked");
    expect(await studio.building(1)).toMatchObject({
      name: "Loft",
      baseHeight: 3,
      footprint: [
        [
          [7, -3],
          [7, 7],
          [3, 7],
          [3, -3],
        ],
      ],
    });
    await studio.keys("Control+a");
    await studio.button("Join under one roof").click();
    expect((await studio.model()).buildings.map(({ footprint }) => footprint[0].length)).toEqual([12]);
    await studio.button("Delete").click();
    expect((await studio.model()).buildings).toEqual([]);
  });

  it("selects an edge by its face in 3D, and gives it a pitch, an overhang and dormers", async () => {
    const studio = await open();
    await studio.openModel({ buildings: [house({ footprint: [rectangle(14, 9)] })] });
    await studio.button("Front").click();
    await gpuUse(studio.page);
    await studio.page.mouse.click(...(await middleOf(studio.page.locator(".scene canvas"))));
    await studio.type("Pitch", 50);
    await studio.type("Overhang", 0.8);
    await studio.button("Add a dormer").click();
    await studio.type("Count", 2);
    await studio.look("dormers");
    expect(await studio.building()).toMatchObject({
      edges: [{ edge: 0, pitch: 50, overhang: 0.8 }],
      dormers: [{ edge: 0, count: 2 }],
    });
  });

  it("makes one step of a slider's drag", async () => {
    const studio = await openHouse();
    const slider = await middleOf(
      studio.page.locator(".lil-controller", { has: studio.field("Pitch") }).locator(".lil-slider"),
    );
    await studio.drag(shifted(slider, 5, 0), shifted(slider, 30, 0));
    expect((await studio.building()).roof.pitch).toBeGreaterThan(60);
    await studio.button("Undo").click();
    expect((await studio.building()).roof.pitch).toBe(45);
  });

  it("roofs a building drawn by its centre line", async () => {
    const studio = await open();
    await studio.button("New").click();
    await studio.button("Draw a centre line").click();
    await studio.clickPlan([-8, 6], [-8, -5], [6, -5]);
    await studio.look("centre-line-drawing");
    await studio.button("Finish").click();
    await studio.type("Width", 4);
    await studio.type("Overhang", 0);
    await studio.look("centre-line");
    expect(await solidsOf((await studio.export()).data)).toMatchObject([{ width: near(18), depth: near(15) }]);
    await studio.button("Turn into an outline").click();
    expect((await studio.building()).footprint.map(signedArea)).toEqual([near(4 * 29)]);
  });

  it("scales a picture by two points, and keeps it across a reload", async () => {
    const studio = await open();
    const picture = await studio.page.locator(".plan").screenshot();
    await studio.button("New").click();
    await studio.choose("survey.png", picture, "Trace a picture");
    await studio.page.getByText("Click one end").waitFor();
    const metresAcross = async () => 1 / ((await studio.pixelOf([1, 0]))[0] - (await studio.pixelOf([0, 0]))[0]);
    const before = await metresAcross();
    await studio.clickPlan([-5, 0], [5, 0]);
    await studio.look("trace");
    await studio.keys("2", "5", "Enter");
    // The view fits the picture before and after, so its scale tells the picture's.
    expect((await metresAcross()) / before).toBeCloseTo(2.5, 1);
    await studio.autosaved();
    await studio.page.reload();
    await studio.button("Scene").click();
    expect(await studio.field("Opacity").inputValue()).toBe("60");
  });

  it("works by keyboard alone, and every control has a name", async () => {
    const studio = await open();
    await studio.button("New").press("Enter");
    await studio.keys("r", "Space", ..."12x8", "Enter", "f", "e", "e", "g", "ArrowRight");
    const { footprint, edges } = await studio.building();
    expect(footprint).toEqual([rectangle(12.5, 8)]);
    expect(edges).toEqual([{ ring: 0, edge: 1, kind: "gable" }]);
    const controls = (await studio.page.locator("body").ariaSnapshot()).match(
      /- (button|textbox|combobox|checkbox|slider)\b.*/g,
    )!;
    expect(controls.length).toBeGreaterThan(60);
    expect(controls.filter((line) => !/^- \w+ "\S/.test(line))).toEqual([]);
    await studio.keys("?");
    await studio.page.getByRole("dialog", { name: "Keys and gestures" }).waitFor();
    await studio.look("help");
  });

  it.each([
    [768, 1024],
    [1024, 768],
  ])("works by touch on a tablet of %i by %i", async (width, height) => {
    const studio = await open({ viewport: { width, height }, hasTouch: true, isMobile: true });
    const { page } = studio;
    await studio.look(`tablet-${width}`);
    const input = await page.context().newCDPSession(page);
    const swipe = async (from: Point[], to: Point[]) => {
      const steps = [
        ["touchStart", from],
        ["touchMove", to],
        ["touchEnd", []],
      ] as const;
      for (const [type, points] of steps) {
        // A finger that is lifted on the move is a fling, and the next tap would only stop that.
        if (type === "touchEnd") await page.waitForTimeout(300);
        await input.send("Input.dispatchTouchEvent", { type, touchPoints: points.map(([x, y], id) => ({ x, y, id })) });
      }
    };
    await studio.button("New").tap();
    for (const corner of [...rectangle(16, 10, -8, -5), [-8, -5] as const])
      await page.touchscreen.tap(...(await studio.pixelOf(corner)));
    await swipe([await studio.pixelOf([8, 0])], [await studio.pixelOf([11, 0])]);
    await studio.button("Gable").tap();
    await studio.look(`tablet-${width}-edge`);
    expect(await studio.building()).toMatchObject({
      footprint: [rectangle(19, 10, -8, -5)],
      edges: [{ edge: 1, kind: "gable" }],
    });

    await studio.button(/^Length of edge 1/).tap();
    await studio.field("Length of edge 1").press("Escape");

    const length = async () => (await studio.corner(1))[0] - (await studio.corner(0))[0];
    const before = await length();
    const [west, east] = [await middleOf(studio.button(/^Length of edge 4/)), await studio.between(1, 2)];
    const closer = (east[0] - west[0]) / 8;
    await swipe([west, east], [shifted(west, closer, 0), shifted(east, -closer, 0)]);
    await expect.poll(async () => (await length()) / before, { timeout: 30_000 }).toBeCloseTo(0.75, 1);
    expect((await studio.building()).footprint).toEqual([rectangle(19, 10, -8, -5)]);

    for (const control of await page.locator(".top-bar button, .pane .icon-button").all()) {
      const box = (await control.boundingBox())!;
      expect([box.x >= 0, box.x + box.width <= width, box.y + box.height <= height, box.height >= 36]).not.toContain(
        false,
      );
    }
  });
});

describe("the picture", () => {
  const dumbbell: Point[] = [
    [0, 0],
    [8, 0],
    [8, 3],
    [12, 3],
    [12, 0],
    [20, 0],
    [20, 8],
    [12, 8],
    [12, 5],
    [8, 5],
    [8, 8],
    [0, 8],
  ];

  it("floods the roof, counts its islands, measures it and draws each overlay", async () => {
    const studio = await open();
    await studio.openModel({ buildings: [house({ footprint: [dumbbell] })] });
    await studio.button("Flood the roof").click();
    await studio.button("Quantities").click();
    const readout = studio.page.locator(".flood-bar output");
    expect(await readout.innerText()).toContain("2 islands · 1 of 2 events");
    await studio.look("flood");
    await studio.field("Flood height").fill("3.5");
    expect(await readout.innerText()).toContain("1 island · 0 of 2 events");
    expect(await studio.page.getByRole("row", { name: "Roof area" }).first().innerText()).toContain(
      (136 * Math.SQRT2).toFixed(2),
    );
    await studio.button("Flood the roof").click();

    await studio.button("Scene").click();
    const pictures = new Set([await planPixels(studio)]);
    for (const overlay of ["Rain paths", "Catchments", "Triangulation axis", "Spine", "Monotone direction"]) {
      await studio.field(overlay).check();
      await studio.look(`overlay-${overlay.split(" ")[0].toLowerCase()}`);
      pictures.add(await planPixels(studio));
      await studio.field(overlay).uncheck();
    }
    expect(pictures.size).toBe(6);
    await studio.field("Catchments").check();
    expect(await studio.page.locator(".overlay-labels span").allInnerTexts()).toContain("16.0 m²");
  });

  it("casts the morning's shadow to the west and the evening's to the east", async () => {
    const studio = await openHouse();
    await studio.button("Scene").click();
    await studio.field("Look").selectOption("White model");
    await studio.field("Roof lines").check();
    await studio.look("white");
    await studio.button("Top").click();
    const westLessEast = async (hour: number) => {
      await studio.type("Hour", hour);
      await gpuUse(studio.page);
      const { data, width, height, channels } = decode(await studio.page.locator(".scene canvas").screenshot());
      const light = (part: number) => data[channels * (width * (height >> 1) + Math.round(part * width))];
      return light(0.1) - light(0.9);
    };
    expect(await westLessEast(8)).toBeLessThan(-15);
    await studio.look("top");
    expect(await westLessEast(16)).toBeGreaterThan(15);
  });

  it("holds no more on the GPU after many edits than before", async () => {
    const studio = await openHouse();
    await studio.keys("k", "e");
    const round = async () => {
      await studio.keys("ArrowDown", "g", "Control+d", "Delete", "Control+z", "Control+z", "Control+z", "Control+z");
      return { ...(await gpuUse(studio.page)), frames: 0 };
    };
    const before = await round();
    for (let i = 0; i < 4; i++) await round();
    expect(await round()).toEqual(before);
  });
});

describe("nothing is lost", () => {
  it("leaves the work alone when a file or a link is broken", async () => {
    const studio = await openHouse();
    const [model, link] = [await studio.model(), await studio.link()];
    await studio.choose("torn.geojson", '{"type": "FeatureCollection", "features": [{');
    await studio.message("torn.geojson could not be opened").waitFor();
    await studio.choose("later.roof.json", '{"version": 2, "buildings": []}');
    await studio.message("update Roofwright").waitFor();
    await studio.page.goto(link.slice(0, -30));
    await studio.message("cut short or damaged").waitFor();
    await studio.look("problems");
    await studio.choose("torn.png", "not a picture");
    await studio.message("could not be opened as a picture").waitFor();
    expect(await studio.model()).toEqual(model);
  });

  it("says so when storage is full, and saves again once there is room", async () => {
    const studio = await open();
    const devtools = await studio.page.context().newCDPSession(studio.page);
    const { origin } = new URL(studio.page.url());
    await devtools.send("Storage.overrideQuotaForOrigin", { origin, quotaSize: 1 });
    await studio.type("Pitch", 20);
    await studio.message("storage is full").waitFor();
    expect((await studio.building()).roof.pitch).toBe(20);
    await devtools.send("Storage.overrideQuotaForOrigin", { origin });
    await studio.type("Pitch", 25);
    await studio.autosaved();
    await studio.page.reload();
    expect((await studio.building()).roof.pitch).toBe(25);
  });

  it("still draws, saves and exports in a browser without WebGL", async () => {
    const studio = await openHouse();
    await studio.autosaved();
    await studio.page.addInitScript(`{
      const { getContext } = HTMLCanvasElement.prototype;
      HTMLCanvasElement.prototype.getContext = function (kind) {
        return kind === "2d" ? getContext.call(this, kind) : null;
      };
    }`);
    await studio.page.reload();
    await studio.page.getByText("needs WebGL 2").waitFor();

    await studio.type("Wall height", 4);
    expect(await solidsOf((await studio.export()).data)).toMatchObject([{ height: near(6) }]);
    expect(studio.errors.splice(0).filter((error) => !error.includes("WebGL"))).toEqual([]);
  });

  it("keeps the edits of two tabs", async () => {
    const first = await openHouse();
    await first.autosaved();
    const second = await open({ beside: first });
    await second.type("Pitch", 20);
    await second.autosaved();
    await first.type("Pitch", 70);
    await first.message("Another tab").waitFor();
    await first.autosaved();
    for (const [studio, pitch] of [
      [first, 70],
      [second, 20],
    ] as const) {
      await studio.page.reload();
      expect((await studio.building()).roof.pitch).toBe(pitch);
    }
  });

  it("keeps names as text, whatever is in them", async () => {
    const names = [
      '<img src=x onerror="window.ran=1">',
      "=1+1\n\"two\" & 'lines'",
      "</script><b>",
      "__proto__",
      "W".repeat(400),
    ];
    const studio = await open();
    await studio.openModel({
      name: `../${names[0]}`,
      buildings: names.map((name, i) => house({ name, footprint: [rectangle(10, 4, 0, 6 * i)] })),
    });
    await studio.keys("b", "Control+d");
    await studio.field("Building name").click();
    await studio.button("All buildings").click();
    expect(await studio.page.locator(".building-list li span").allTextContents()).toEqual([...names, `${names[1]} 2`]);
    await studio.look("names");
    const { name, data } = await studio.export();
    expect(name).toBe("img-src-x-onerror-window-ran-1.glb");
    expect((await solidsOf(data)).map(({ name }) => name).slice(0, 5)).toEqual(names);
    await studio.choose(`${names[0]}.csv`, names[2]);
    await studio.message(names[0]).waitFor();
    const guest = await open({ link: await studio.link() });
    expect(await guest.model()).toEqual(await studio.model());
    await guest.button("Gallery").click();
    await guest.page.locator(".drafts").getByText(names[0]).waitFor();
    for (const { page } of [studio, guest]) {
      expect(await page.title()).toBe(`../${names[0]} · Roofwright`);
      expect(await page.evaluate("[window.ran, document.querySelector('img[src=x], b')]")).toEqual([undefined, null]);
    }
  });
});
