import { Box3, Sphere, Vector3, type PerspectiveCamera } from "three";
import { groundLevelOf } from "../../document/ground.js";
import { isCut, volumesOf } from "../../document/parts.js";
import type { Building } from "../../document/types.js";
import { cornersOf, extentOf } from "../../geometry/extent.js";
import { range } from "../../geometry/lists.js";
import { DEGREE } from "../../geometry/vector2.js";
import { extentOfVolume } from "../edit/placing.js";
import { heightRange } from "../models/built.js";

/** From the south-east and a little above. */
export const USUAL_BEARING = new Vector3(0.56, 0.4, 0.8).normalize();

/** The document has z up and north along y; the scene has y up and north along −z. */
export function toScene([x, y, z]: readonly number[]): Vector3 {
  return new Vector3(x, z, -y);
}

/** Around the buildings and the ground under them, or around an empty site. */
export function boxAround(buildings: readonly Building[]): Box3 {
  if (buildings.length === 0) return new Box3(new Vector3(-10, 0, -10), new Vector3(10, 6, 10));
  const standing = buildings.flatMap(volumesOf).filter((volume) => !isCut(volume));
  const [west, south, east, north] = extentOf(standing.map(extentOfVolume).map(cornersOf));
  const [bottom, top] = range(buildings.flatMap(heightsInTerrain), (height) => height);
  return new Box3(toScene([west, north, bottom]), toScene([east, south, top])).expandByVector(new Vector3(0.5, 0, 0.5));
}

function heightsInTerrain(building: Building): number[] {
  return [-(building.ground?.depth ?? 0), ...heightRange(building)].map((height) => groundLevelOf(building) + height);
}

export function sphereAround(box: Box3): Sphere {
  return box.getBoundingSphere(new Sphere());
}

export function cornersOfBox({ min, max }: Box3): Vector3[] {
  return [min.x, max.x].flatMap((x) => [min.y, max.y].flatMap((y) => [min.z, max.z].map((z) => new Vector3(x, y, z))));
}

/** Moves a camera along a bearing from the box's middle until the box just fits its picture. */
export function standBack(camera: PerspectiveCamera, box: Box3, bearing: Vector3, margin: number): void {
  const middle = box.getCenter(new Vector3());
  camera.position.copy(middle).add(bearing);
  camera.lookAt(middle);
  const toCamera = camera.quaternion.clone().invert();
  const slope = Math.tan((camera.fov * DEGREE) / 2) / margin;
  const [, distance] = range(cornersOfBox(box), (corner) => {
    const { x, y, z } = corner.sub(middle).applyQuaternion(toCamera);
    return z + Math.max(Math.abs(x) / camera.aspect, Math.abs(y)) / slope;
  });
  camera.position.copy(middle).addScaledVector(bearing, distance);
  camera.updateMatrixWorld();
}
