import { MeshStandardMaterial, NoColorSpace, SRGBColorSpace, type Texture } from "three";
import type { Surface, SurfaceImage } from "../mesh/surface.js";
import { addReflection } from "./glass.js";
import { createTexture } from "./textures.js";

const MAPS = [
  ["colour", "colour image"],
  ["normal", "normal map"],
  ["roughnessMap", "roughness map"],
] as const;

/** A material, and the textures that it has or is waiting for. */
export class DrawnMaterial {
  // The offset lets lines drawn on a face show.
  readonly material = new MeshStandardMaterial({ polygonOffset: true, polygonOffsetFactor: 1, polygonOffsetUnits: 1 });
  readonly ready: Promise<void>;
  private readonly textures: Texture[] = [];
  private state: "sound" | "failed" | "disposed" = "sound";

  constructor(
    private readonly surface: Surface,
    vertexColors: boolean,
  ) {
    this.material.setValues({ roughness: surface.roughness, metalness: surface.metalness, vertexColors });
    // Without tangents, three takes green to lean the way that v grows. Our v runs down the image, and green leans up.
    this.material.normalScale.set(1, -1);
    if (surface.key === "glass") addReflection(this.material);
    this.ready = this.load();
  }

  /** One that failed fits nothing, so that the next mesh tries its images again. */
  fits(surface: Surface, vertexColors: boolean): boolean {
    return this.state === "sound" && this.surface.key === surface.key && this.material.vertexColors === vertexColors;
  }

  dispose(): void {
    this.state = "disposed";
    this.freeTextures();
    this.material.dispose();
  }

  /** The maps go in together, so that the shader is compiled only once more. */
  private async load(): Promise<void> {
    const loads = MAPS.map(([field, name]) => this.loadMap(this.surface[field], name, field === "colour"));
    const failure = (await Promise.allSettled(loads)).find((result) => result.status === "rejected");
    if (failure && this.state === "sound") this.state = "failed";
    if (this.state !== "sound") this.freeTextures();
    const [map, normalMap, roughnessMap] = await Promise.all(loads);
    if (this.textures.length === 0) return;
    const metalnessMap = this.surface.metalness > 0 ? roughnessMap : null;
    this.material.setValues({ map, normalMap, roughnessMap, metalnessMap });
    this.material.needsUpdate = true;
  }

  private async loadMap(image: SurfaceImage | undefined, name: string, isColour: boolean): Promise<Texture | null> {
    if (!image) return null;
    const texture = await createTexture(image).catch((cause: unknown) => {
      const reason = cause instanceof Error ? cause.message : String(cause);
      throw new Error(`The ${name} of the "${this.material.name}" material did not load: ${reason}`, { cause });
    });
    if (!texture) return null;
    texture.colorSpace = isColour ? SRGBColorSpace : NoColorSpace;
    texture.repeat.set(1 / this.surface.size[0], 1 / this.surface.size[1]);
    this.textures.push(texture);
    return texture;
  }

  private freeTextures(): void {
    for (const texture of this.textures.splice(0)) texture.dispose();
  }
}
