import { expect, it } from "vitest";
import { buildMesh, exportDocument } from "../../src/index.js";
import { expectStreet } from "../engines/survey.js";
import { inspect } from "../mesh/inspect.js";
import { STREET } from "../write/street.js";
import { openInBlender } from "./blender.js";

it("opens a styled street, and draws neither its coarser levels nor its colliders", async () => {
  const objects = openInBlender(await exportDocument(STREET, { target: "blender" }));
  const hidden = objects.filter(({ volume }) => volume === 0);
  const names = STREET.buildings.flatMap(({ name }) => [`${name}_LOD1`, `${name}_LOD2`, `${name}_collider`]);
  expect(hidden.map(({ name }) => name).sort()).toEqual(names.sort());
  expectStreet({
    drawn: objects
      .filter((thing) => !hidden.includes(thing))
      .map(({ root, min, max, uvLayers, ...thing }) => ({
        ...thing,
        building: root,
        min: [min[0], min[2], -max[1]],
        max: [max[0], max[2], -min[1]],
        hasLightmapUvs: uvLayers === 2,
      })),
    colliders: hidden
      .filter(({ name }) => name.endsWith("_collider"))
      .map(({ root, ownVolume }) => ({ building: root, volume: ownVolume })),
  });
});

it("opens a styled building from an OBJ, with all its maps at their scale", async () => {
  const [building] = STREET.buildings;
  const [{ volume, surfaces }] = openInBlender(await exportDocument({ buildings: [building] }, { format: "obj" }));
  expect(volume).toBeCloseTo(inspect(buildMesh(building)).volume, 1);
  expect(surfaces.find(({ material }) => material === "wall")).toMatchObject({
    maps: ["colour", "normal", "roughness"],
    repeat: expect.closeTo(2.25, 1),
  });
});
