import { expect } from "vitest";
import { extentAlong } from "../../src/geometry/vertices.js";
import { buildMesh, measureBuilding } from "../../src/index.js";
import { STREET } from "../write/street.js";

/** What an engine made of a file. Lengths are in its own units, with Y up. */
export interface Survey {
  drawn: {
    building: string;
    name: string;
    /** Equal where the engine shares the geometry. */
    mesh: string | number;
    min: number[];
    max: number[];
    hasLightmapUvs: boolean;
    surfaces: SurveyedSurface[];
  }[];
  colliders: { building: string; volume: number }[];
}

export interface SurveyedSurface {
  material: string;
  /** Those of "colour", "normal" and "roughness" that have an image. */
  maps: string[];
  /** The distinct colours, in linear light, that the material takes from the vertices. */
  colours: number[][];
  /** The side of one copy of the images. */
  repeat: number;
}

/** The walls that the street asks for, #b06040 and #4060b0. */
const BRICK = { Georgian: [0.434, 0.117, 0.051], Twin: [0.051, 0.117, 0.434] };

const near = (values: number[]) => values.map((value) => expect.closeTo(value, 2));

/** Checks the scale, materials and colliders of the street. */
export function expectStreet({ drawn, colliders }: Survey) {
  for (const building of STREET.buildings) {
    const own = drawn.filter((thing) => thing.building === building.name);
    const { positions, origin } = buildMesh(building);
    for (const axis of [0, 1, 2]) {
      const extent = [Math.min(...own.map(({ min }) => min[axis])), Math.max(...own.map(({ max }) => max[axis]))];
      expect(extent).toEqual(near(extentAlong(positions, axis, 3).map((end) => end + origin[axis])));
    }
    const bodies = own.filter(({ name }) => !name.includes("_piece"));
    expect(bodies.map(({ name }) => name.replace("_LOD0", ""))).toEqual([building.name]);
    const volumes = colliders.filter((collider) => collider.building === building.name).map(({ volume }) => volume);
    expect(volumes.map((volume) => volume / measureBuilding(building).volume)).toEqual(near([1]));
  }

  expect(drawn.filter(({ hasLightmapUvs }) => !hasLightmapUvs)).toEqual([]);
  expect(new Set(drawn.map(({ mesh }) => mesh)).size).toBeLessThan(drawn.length / 2);
  const materials = new Set(drawn.flatMap(({ surfaces }) => surfaces.map(({ material }) => material)));
  expect(materials.size).toBeLessThanOrEqual(16);
  for (const [name, colour] of Object.entries(BRICK)) {
    const body = drawn.find((thing) => thing.building === name && !thing.name.includes("_piece"))!;
    expect(body.surfaces.find(({ material }) => material === "brick-pbr")).toEqual({
      material: "brick-pbr",
      maps: ["colour", "normal", "roughness"],
      colours: expect.arrayContaining([near(colour)]),
      repeat: expect.closeTo(2.25, 1),
    });
  }
}
