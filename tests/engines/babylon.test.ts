import {
  type AbstractMesh,
  AppendSceneAsync,
  InstancedMesh,
  type Node,
  NullEngine,
  type PBRMaterial,
  Scene,
  SceneLoader,
  type Texture,
  Vector3,
} from "@babylonjs/core";
import "@babylonjs/loaders/glTF/2.0/index.js";
import type { GLTFFileLoader } from "@babylonjs/loaders/glTF/glTFFileLoader.js";
import { expect, it } from "vitest";
import { groupBy } from "../../src/geometry/lists.js";
import { extentAlong } from "../../src/geometry/vertices.js";
import { exportDocument } from "../../src/index.js";
import { trianglesOf, twiceArea, volumeOf } from "../mesh/inspect.js";
import { STREET } from "../write/street.js";
import { expectStreet, type Survey, type SurveyedSurface } from "./survey.js";

async function openInBabylon(glb: Uint8Array): Promise<Scene> {
  const scene = new Scene(new NullEngine());
  scene.useRightHandedSystem = true;
  // Babylon.js shows the coarsest level first, and replaces it as the finer ones come in.
  const complete = new Promise((resolve) => {
    SceneLoader.OnPluginActivatedObservable.addOnce((loader) =>
      resolve((loader as GLTFFileLoader).whenCompleteAsync()),
    );
  });
  await Promise.all([AppendSceneAsync(glb, scene, { pluginExtension: ".glb" }), complete]);
  return scene;
}

function worldPositions(mesh: AbstractMesh): number[] {
  const [local, place] = [mesh.getVerticesData("position")!, mesh.computeWorldMatrix(true)];
  const pointAt = (i: number) => Vector3.TransformCoordinates(Vector3.FromArray(local, 3 * i), place).asArray();
  return Array.from({ length: local.length / 3 }, (_, i) => pointAt(i)).flat();
}

function describeSurface(mesh: AbstractMesh): SurveyedSurface {
  const { name, albedoTexture, bumpTexture, metallicTexture } = mesh.material as PBRMaterial;
  const maps = {
    colour: albedoTexture,
    normal: mesh.isVerticesDataPresent("tangent") && bumpTexture,
    roughness: metallicTexture,
  };
  const rows = (kind: string) => {
    const values = Array.from(mesh.getVerticesData(kind)!);
    const width = values.length / mesh.getTotalVertices();
    return Array.from({ length: mesh.getTotalVertices() }, (_, i) => values.slice(width * i, width * (i + 1)));
  };
  const areaOf = (points: number[]) =>
    trianglesOf(points, mesh.getIndices()!).reduce((sum, triangle) => sum + Math.hypot(...twiceArea(triangle)), 0);
  const uvArea = areaOf(rows("uv").flatMap(([u, v]) => [u, v, 0]));
  return {
    material: name,
    maps: Object.entries(maps).flatMap(([map, texture]) => (texture ? [map] : [])),
    colours: mesh.useVertexColors
      ? [...groupBy(rows("color"), String).values()].map(([first]) => first.slice(0, 3))
      : [],
    repeat: Math.sqrt(areaOf(worldPositions(mesh)) / uvArea) / ((albedoTexture as Texture | null)?.uScale ?? 1),
  };
}

function survey(scene: Scene): Survey {
  const buildingOf = (node: Node): string => (node.parent!.name === "__root__" ? node.name : buildingOf(node.parent!));
  const meshes = scene.meshes.filter((mesh) => mesh.getTotalVertices() > 0 && mesh.isEnabled());
  const isClear = ({ material }: AbstractMesh) => material!.alpha === 0;
  // Each primitive is a mesh of its own, under a node for them all.
  const byNode = groupBy(
    meshes.filter((mesh) => !isClear(mesh)),
    (mesh) => (/_primitive\d+$/.test(mesh.name) ? mesh.parent! : mesh),
  );
  return {
    drawn: Array.from(byNode, ([node, primitives]) => {
      const extents = [0, 1, 2].map((axis) => extentAlong(primitives.flatMap(worldPositions), axis, 3));
      return {
        building: buildingOf(node),
        name: node.name,
        mesh: (primitives[0] instanceof InstancedMesh ? primitives[0].sourceMesh : primitives[0]).uniqueId,
        min: extents.map(([low]) => low),
        max: extents.map(([, high]) => high),
        hasLightmapUvs: primitives.every((mesh) => mesh.isVerticesDataPresent("uv2")),
        surfaces: primitives.map(describeSurface),
      };
    }),
    colliders: meshes.filter(isClear).map((mesh) => ({
      building: buildingOf(mesh),
      volume: volumeOf(trianglesOf(worldPositions(mesh), mesh.getIndices()!)),
    })),
  };
}

it("imports a styled street", async () => {
  const [{ data }] = await exportDocument(STREET, { target: "three" });
  expectStreet(survey(await openInBabylon(data)));
});

it("draws the pieces of a tile as instances", async () => {
  const [apart, merged] = await Promise.all(
    [false, true].map((merge) => exportDocument(STREET, { target: "three", lods: false, merge })),
  );
  const trianglesIn = ({ meshes }: Scene) =>
    meshes.reduce(
      (sum, mesh) =>
        sum + (mesh.getTotalIndices() / 3) * ("thinInstanceCount" in mesh ? Number(mesh.thinInstanceCount) || 1 : 1),
      0,
    );
  const [before, after] = [await openInBabylon(apart[0].data), await openInBabylon(merged[0].data)];
  expect(trianglesIn(after) / trianglesIn(before)).toBeCloseTo(1, 3);
  expect(after.meshes.length).toBeLessThan(before.meshes.length / 3);
});
