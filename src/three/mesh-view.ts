import { BufferGeometry, Mesh as ThreeMesh, type MeshStandardMaterial } from "three";
import { surfaceOf } from "../mesh/surface.js";
import type { Mesh } from "../mesh/types.js";
import { DrawnMaterial } from "./drawn-material.js";
import { createGeometry, type Look } from "./geometry.js";

/** Shows one mesh after another, and owns the geometry, materials and textures that it makes for them. */
export class MeshView extends ThreeMesh<BufferGeometry, MeshStandardMaterial[]> {
  private drawn: DrawnMaterial[] = [];

  constructor() {
    super(new BufferGeometry(), []);
    this.castShadow = this.receiveShadow = true;
  }

  /**
   * Takes the mesh at once, and resolves when its textures are in, or rejects if one cannot be read. Materials are kept
   * where they fit, so that a drag compiles no shader and uploads no image.
   */
  async show(mesh: Mesh, look: Look = "textured"): Promise<void> {
    const { geometry, materials } = createGeometry(mesh, look);
    const vertexColors = geometry.hasAttribute("color");
    const spare = this.drawn;
    this.drawn = materials.map((material) => {
      const surface = surfaceOf(material);
      const fitting = spare.findIndex((old) => old.fits(surface, vertexColors));
      const each = fitting >= 0 ? spare.splice(fitting, 1)[0] : new DrawnMaterial(surface, vertexColors);
      each.material.setValues({ name: material.role, color: material.colour });
      return each;
    });
    for (const each of spare) each.dispose();
    this.geometry.dispose();

    this.geometry = geometry;
    this.material = this.drawn.map(({ material }) => material);
    this.name = mesh.name;
    this.position.set(...mesh.origin);
    await Promise.all(this.drawn.map(({ ready }) => ready));
  }

  /** Frees what it holds on the GPU. It can be given another mesh afterwards. */
  override dispose(): void {
    for (const each of this.drawn.splice(0)) each.dispose();
    this.geometry.dispose();
    // Older releases of three have no such method.
    super.dispose?.();
  }
}
