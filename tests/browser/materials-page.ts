// Runs in the page of materials.test.ts.
import * as THREE from "three";
import type { MeshMaterial } from "../../src/mesh/types.js";
import { MeshView } from "../../src/three/mesh-view.js";
import { panels } from "../three/panels.js";

export interface Lighting {
  sun?: [number, number, number];
  ambient?: number;
  /** The one colour of an environment map. */
  environment?: string;
}

const renderer = new THREE.WebGLRenderer();
renderer.setSize(1, 1);

/** The red, green and blue of the middle of a panel, seen from the height `eye`. */
export async function colourOf(material: MeshMaterial, { sun, ambient = 0, environment }: Lighting, eye = 0.5) {
  const view = new MeshView();
  await view.show(panels([material]));
  const scene = new THREE.Scene().add(view, new THREE.AmbientLight("white", ambient));
  if (sun)
    scene
      .add(new THREE.DirectionalLight("white", 2))
      .children.at(-1)!
      .position.set(...sun);
  if (environment) {
    const surroundings = Object.assign(new THREE.Scene(), { background: new THREE.Color(environment) });
    scene.environment = new THREE.PMREMGenerator(renderer).fromScene(surroundings, 0, 0.1, 10, { size: 16 }).texture;
  }
  const camera = new THREE.OrthographicCamera(-0.01, 0.01, 0.01, -0.01);
  camera.position.set(0.5, eye, 3);
  camera.lookAt(0.5, 0.5, 0);
  renderer.render(scene, camera);
  const [gl, pixel] = [renderer.getContext(), new Uint8Array(4)];
  gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
  view.dispose();
  return [...pixel.subarray(0, 3)];
}
