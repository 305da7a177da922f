import {
  Mesh,
  NeutralToneMapping,
  PerspectiveCamera,
  PlaneGeometry,
  Scene,
  ShadowMaterial,
  WebGLRenderer,
} from "three";
import type { RoofDocument } from "../../document/types.js";
import { MeshView } from "../../three/mesh-view.js";
import { builtOf } from "../models/built.js";
import { shownOf } from "../models/shown.js";
import { Daylight } from "./lighting.js";
import { boxAround, sphereAround, standBack, USUAL_BEARING } from "./space.js";

const [WIDTH, HEIGHT] = [400, 280];

/** Pictures of documents as data URLs, one after another, so that the page stays alive in between. */
export async function* thumbnailsOf(documents: readonly RoofDocument[]): AsyncGenerator<[RoofDocument, string]> {
  const renderer = new WebGLRenderer({ antialias: true, alpha: true });
  renderer.setSize(WIDTH, HEIGHT, false);
  renderer.toneMapping = NeutralToneMapping;
  renderer.shadowMap.enabled = true;
  const camera = new PerspectiveCamera(24, WIDTH / HEIGHT, 1, 5000);
  const lights = new Daylight(1024);
  lights.setSun([-0.42, 0.68, 0.6]);
  const ground = new Mesh(new PlaneGeometry(2000, 2000).rotateX(-Math.PI / 2), new ShadowMaterial({ opacity: 0.16 }));
  ground.receiveShadow = true;
  // Reused from one document to the next, so that their shaders are compiled once.
  const views: MeshView[] = [];
  try {
    for (const document of documents) {
      const models = document.buildings.flatMap((building) => builtOf(building).model ?? []);
      const meshes = models.map((model) => shownOf(model, document.assets).mesh);
      await Promise.all(meshes.map((mesh, i) => (views[i] ??= new MeshView()).show(mesh)));
      const box = boxAround(document.buildings);
      standBack(camera, box, USUAL_BEARING, 1.08);
      lights.cover(sphereAround(box), 1.5 * sphereAround(box).radius);
      renderer.render(new Scene().add(lights, ground, ...views.slice(0, meshes.length)), camera);
      yield [document, renderer.domElement.toDataURL()];
      await new Promise((resolve) => setTimeout(resolve));
    }
  } finally {
    for (const owned of [...views, renderer]) owned.dispose();
    renderer.forceContextLoss();
  }
}
