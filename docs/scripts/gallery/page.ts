// Runs in Chromium, and draws buildings as a user's own three.js scene would.
import * as THREE from "three";
import type { BuildingInput } from "../../../src/index.js";
import { type BuildingObjectOptions, createBuildingObject } from "../../../src/three/index.js";
import type { View } from "./scene.js";

const renderer = new THREE.WebGLRenderer({ antialias: true, preserveDrawingBuffer: true });
renderer.shadowMap.enabled = true;

function skyTexture(): THREE.Texture {
  const canvas = Object.assign(document.createElement("canvas"), { width: 256, height: 128 });
  const pen = canvas.getContext("2d")!;
  const gradient = pen.createLinearGradient(0, 0, 0, 128);
  const stops = { 0: "#6f9bd6", 0.33: "#a3c2e8", 0.495: "#eef1f2", 0.505: "#9a968c", 1: "#858178" };
  for (const [at, colour] of Object.entries(stops)) gradient.addColorStop(Number(at), colour);
  pen.fillStyle = gradient;
  pen.fillRect(0, 0, 256, 128);
  return Object.assign(new THREE.CanvasTexture(canvas), {
    mapping: THREE.EquirectangularReflectionMapping,
    colorSpace: THREE.SRGBColorSpace,
  });
}

const sky = skyTexture();
const yUp = ([x, y, z]: number[]): THREE.Vector3 => new THREE.Vector3(x, z, -y);

async function draw(
  buildings: BuildingInput[],
  view: View,
  size: { width: number; height: number },
  sunward: number[],
  options: BuildingObjectOptions = {},
  hillside?: { positions: number[]; indices: number[] },
): Promise<string> {
  const scene = Object.assign(new THREE.Scene(), { background: sky, environment: sky, environmentIntensity: 0.72 });
  const objects = buildings.map((building) => createBuildingObject(building, options));
  const ground = new THREE.Mesh<THREE.BufferGeometry, THREE.MeshStandardMaterial>(
    new THREE.PlaneGeometry(4000, 4000).rotateX(-Math.PI / 2),
    new THREE.MeshStandardMaterial({ color: "#a09b8f" }),
  );
  if (hillside) {
    ground.geometry = new THREE.BufferGeometry().setIndex(hillside.indices);
    ground.geometry.setAttribute("position", new THREE.Float32BufferAttribute(hillside.positions, 3));
    ground.geometry.computeVertexNormals();
    ground.material.color.set("#8c9a6c");
  }
  ground.receiveShadow = true;
  const bounds = new THREE.Box3();
  for (const object of objects) bounds.expandByObject(object);
  const { center, radius } = bounds.getBoundingSphere(new THREE.Sphere());
  const sun = new THREE.DirectionalLight("#fff1dc", 2.8);
  sun.position.copy(center).addScaledVector(yUp(sunward), 2 * radius);
  sun.target.position.copy(center);
  sun.castShadow = true;
  Object.assign(sun.shadow, { normalBias: 0.02, bias: -1e-4 }).mapSize.setScalar(4096);
  Object.assign(sun.shadow.camera, { left: -radius, right: radius, top: radius, bottom: -radius, far: 5 * radius });
  scene.add(ground, sun, sun.target, ...objects);

  const camera = new THREE.PerspectiveCamera();
  camera.position.copy(yUp(view.eye));
  camera.lookAt(yUp([view.towards[0], view.towards[1], view.towards[2] ?? view.eye[2]]));
  const half = (view.spread * size.height) / size.width;
  camera.projectionMatrix.makePerspective(-view.spread, view.spread, view.shift + half, view.shift - half, 1, 3000);
  camera.projectionMatrixInverse.copy(camera.projectionMatrix).invert();
  await Promise.all(objects.map(({ ready }) => ready));
  renderer.setSize(size.width, size.height);
  renderer.render(scene, camera);
  for (const each of [...objects, sun]) each.dispose();
  return renderer.domElement.toDataURL("image/jpeg", 0.86).split(",")[1];
}

Object.assign(window, { draw });
